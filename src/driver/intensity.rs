//! One brightness from a PWM value and a current scale together.

use crate::chip::HasCurrentScale;
use crate::{ChannelOutOfRange, Chip, CurrentScale, Driver};

impl<C: Chip, I2C, SDB> Driver<C, I2C, SDB> {
    /// Sets the brightness of one channel, from 0 to 65535, by choosing both its PWM value and its
    /// current scale. Nothing is sent until [`flush`](Self::flush).
    ///
    /// The average LED current is proportional to `intensity`, apart from rounding. An intensity of
    /// 65535 gives PWM value 255 at the full current. Only an intensity of 0 turns the LED off.
    ///
    /// The method selects the lowest current scale that can reach the brightness, and then the
    /// nearest PWM value. At low brightness, the steps are therefore four times finer than with
    /// [`set_pwm`](Self::set_pwm). The chip applies the current scale and the PWM value together,
    /// so the LED does not flicker.
    ///
    /// ```
    /// # use sn3236::*;
    /// # let mut leds = Sn3236::new((), AdPin::Gnd);
    /// leds.set_intensity(0, gamma::perceptual_fine(1))?;
    /// assert_eq!((leds.pwm(0)?, leds.current(0)?), (1, CurrentScale::Quarter));
    /// # Ok::<(), ChannelOutOfRange>(())
    /// ```
    ///
    /// **This method overwrites the channel's current scale**, even if you set that scale to
    /// protect the LED or the chip. To keep such a limit, limit the intensity. For example, an
    /// intensity of 16384 or less always selects [`CurrentScale::Quarter`].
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
        let (scale, duty) = scale_and_duty(intensity);
        self.set_current(channel, scale)?;
        self.set_pwm(channel, duty)
    }
}

fn scale_and_duty(intensity: u16) -> (CurrentScale, u8) {
    use CurrentScale::{Full, Half, Quarter, Third};
    // Rounding comes before the choice of scale. The other way round, the brightness would fall
    // from 255 quarters to 191 thirds.
    let duty_at = |scale: CurrentScale| {
        // Divides by 257 and rounds, without linking a division.
        (u32::from(intensity) * scale.divisor() * 255 + 32_896) >> 16
    };
    let mut scale = Quarter;
    for higher in [Third, Half, Full] {
        if duty_at(scale) > u8::MAX.into() {
            scale = higher;
        }
    }
    (scale, (duty_at(scale) as u8).max(u8::from(intensity > 0)))
}
