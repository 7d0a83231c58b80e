//! The setters and getters of the current scales. They touch only the shadow registers.

use crate::chip::HasCurrentScale;
use crate::{ChannelOutOfRange, Chip, CurrentScale, Driver};

// The bound stays on the `impl`, so that a user's trait may give other chips these two names.
impl<C: HasCurrentScale, I2C, SDB> Driver<C, I2C, SDB> {
    /// Sets the current scale of one channel, which is its output current as a fraction of IMAX.
    /// Nothing is sent until [`flush`](Self::flush).
    ///
    /// A lower current scale lowers both the average current and the peak current. A lower PWM
    /// value lowers only the average current.
    ///
    /// ```
    /// # use sn3236::*;
    /// # let i2c = ();
    /// Sn3236::new(i2c, AdPin::Gnd).set_current(0, CurrentScale::Half)?;
    /// # Ok::<(), ChannelOutOfRange>(())
    /// ```
    ///
    /// On a chip without current scales, the call does not compile:
    ///
    /// ```compile_fail,E0599
    /// # use sn3236::*;
    /// # let i2c = ();
    /// Sn3218a::new(i2c).set_current(0, CurrentScale::Half)?;
    /// # Ok::<(), ChannelOutOfRange>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Returns [`ChannelOutOfRange`] if the chip has no such channel. Nothing is changed then.
    pub fn set_current(
        &mut self,
        channel: usize,
        scale: CurrentScale,
    ) -> Result<(), ChannelOutOfRange> {
        self.shadow.set_current(channel, scale)
    }

    /// Returns the current scale of one channel, which is its output current as a fraction of IMAX.
    /// The value comes from the driver's RAM, so it includes changes that are not sent yet.
    ///
    /// # Errors
    ///
    /// Returns [`ChannelOutOfRange`] if the chip has no such channel.
    pub fn current(&self, channel: usize) -> Result<CurrentScale, ChannelOutOfRange> {
        self.shadow.current(channel)
    }
}

// A bound on the method makes the compiler say which chips have scales.
impl<C: Chip, I2C, SDB> Driver<C, I2C, SDB> {
    /// Sets the output current of all channels to the same fraction of IMAX. Nothing is sent until
    /// [`flush`](Self::flush).
    ///
    /// This lowers both the average current and the peak current. It is one way to set the
    /// [overall brightness](Driver#overall-brightness).
    #[doc(alias = "brightness")]
    pub fn fill_current(&mut self, scale: CurrentScale)
    where
        C: HasCurrentScale,
    {
        for channel in 0..C::CHANNELS {
            self.set_current(channel, scale).ok();
        }
    }

    /// Lowers the current scale of each channel that is above `scale` to `scale`. The other
    /// channels keep their current scales. Nothing is sent until [`flush`](Self::flush).
    ///
    /// Unlike [`fill_current`](Self::fill_current), this method never raises a channel's current.
    /// [`RExt::highest_scale`](crate::current::RExt::highest_scale) finds the scale for a peak
    /// current limit.
    ///
    /// ```
    /// # use sn3236::*;
    /// # let mut leds = Sn3236::new((), AdPin::Gnd);
    /// leds.set_current(0, CurrentScale::Quarter)?;
    /// leds.lower_current_to(CurrentScale::Half);
    /// assert_eq!(leds.current(0)?, CurrentScale::Quarter);
    /// assert_eq!(leds.current(1)?, CurrentScale::Half);
    /// # Ok::<(), ChannelOutOfRange>(())
    /// ```
    ///
    /// **This method acts once, and the driver does not remember the limit.** A later
    /// [`set_current`](Self::set_current), `fill_current` or [`set_intensity`](Self::set_intensity)
    /// can raise a channel's current again. To keep the limit, call this method after those calls
    /// and before you flush.
    pub fn lower_current_to(&mut self, scale: CurrentScale)
    where
        C: HasCurrentScale,
    {
        for channel in 0..C::CHANNELS {
            let current = self.current(channel);
            if current.is_ok_and(|current| current.divisor() < scale.divisor()) {
                self.set_current(channel, scale).ok();
            }
        }
    }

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

    /// [`Self::current`] on any chip. One without scales is always at full scale.
    pub(crate) fn scale(&self, channel: usize) -> Result<CurrentScale, ChannelOutOfRange> {
        self.shadow.current(channel)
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
