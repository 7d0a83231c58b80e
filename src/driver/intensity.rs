//! One brightness from a PWM value and a current scale together.

use crate::chip::HasCurrentScale;
use crate::{ChannelOutOfRange, Chip, CurrentScale, Driver};

impl<C: Chip, I2C, SDB> Driver<C, I2C, SDB> {
    /// Sets the brightness of one channel, from 0 to 65535, by choosing both its PWM value and its
    /// current scale. Nothing is sent until [`flush`](Self::flush).
    ///
    /// The average LED current is proportional to `intensity`, apart from rounding. An intensity of
    /// 65535 gives PWM value 255 at the full current, or at the
    /// [current limit](Self::limit_current) if there is one. Only an intensity of 0 turns the LED
    /// off.
    ///
    /// The method selects the lowest current scale that can reach the brightness, and then the
    /// nearest PWM value. At low brightness, the steps are therefore up to four times finer than
    /// with [`set_pwm`](Self::set_pwm). The chip applies the current scale and the PWM value
    /// together, so the LED does not flicker.
    ///
    /// ```
    /// # use sn3236::*;
    /// # let mut leds = Sn3236::new((), AdPin::Gnd);
    /// leds.set_intensity(0, gamma::perceptual_fine(1))?;
    /// assert_eq!((leds.pwm(0)?, leds.current(0)?), (1, CurrentScale::Quarter));
    /// # Ok::<(), ChannelOutOfRange>(())
    /// ```
    ///
    /// **This method overwrites the channel's current scale.** To dim, multiply the intensity by a
    /// fraction instead of lowering the scale.
    ///
    /// The selected scale stays, and an intensity of 0 selects [`CurrentScale::Quarter`]. So call
    /// [`fill_current`](Self::fill_current) before you use PWM values or pixels again.
    ///
    /// The current scales of a real chip may be inexact. You may then see a small jump in
    /// brightness at an intensity where the method selects the next scale.
    ///
    /// # Errors
    ///
    /// Returns [`ChannelOutOfRange`] if the chip has no such channel. Nothing is changed then.
    pub fn set_intensity(&mut self, channel: usize, intensity: u16) -> Result<(), ChannelOutOfRange>
    where
        C: HasCurrentScale,
    {
        let (scale, duty) = scale_and_duty(intensity, self.current_limit);
        self.set_current(channel, scale)?;
        self.set_pwm(channel, duty)
    }
}

/// A brightness counts in quarters of a PWM step at full current. In that unit, PWM value 255 is a
/// whole number at every scale.
const QUARTERS_AT_FULL: u32 = 4 * 255;

/// The brightness of 65535 is PWM value 255 at `limit`, so no intensity needs a higher scale.
fn scale_and_duty(intensity: u16, limit: CurrentScale) -> (CurrentScale, u8) {
    use CurrentScale::{Full, Half, Quarter, Third};
    // A constant in each arm, so that no division is linked.
    let quarters_at_limit: u32 = match limit {
        Full => QUARTERS_AT_FULL,
        Half => const { QUARTERS_AT_FULL / Half.divisor() },
        Third => const { QUARTERS_AT_FULL / Third.divisor() },
        Quarter => const { QUARTERS_AT_FULL / Quarter.divisor() },
    };
    // Divides by 65535, and keeps 16 fractional bits.
    let product: u32 = u32::from(intensity) * quarters_at_limit;
    let quarters: u32 = product + (product >> 16);
    // Rounding comes before the choice of scale. The other way round, the brightness would fall
    // from 255 at `Quarter` to 191 at `Third`.
    let duty_at = |scale: CurrentScale| (quarters * scale.divisor() + (1 << 17)) >> 18;
    let mut scale = Quarter;
    for higher in [Third, Half, Full] {
        if duty_at(scale) > u8::MAX.into() {
            scale = higher;
        }
    }
    (scale, (duty_at(scale) as u8).max(u8::from(intensity > 0)))
}
