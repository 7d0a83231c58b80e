//! The setters and getters of the current scales. They touch only the shadow.

use crate::chip::HasCurrentScale;
use crate::{ChannelOutOfRange, Chip, CurrentScale, Driver};

// The bound stays on the `impl`, so that a user's trait may give other chips these two names.
impl<C: HasCurrentScale, I2C, SDB> Driver<C, I2C, SDB> {
    /// Scales a channel's current. Unlike the duty, this lowers the peak too.
    ///
    /// ```
    /// # use sn3236::*;
    /// # let i2c = ();
    /// Sn3236::new(i2c, AdPin::Gnd).set_current(0, CurrentScale::Half)?;
    /// # Ok::<(), ChannelOutOfRange>(())
    /// ```
    ///
    /// On a chip without current scales it does not compile:
    ///
    /// ```compile_fail,E0599
    /// # use sn3236::*;
    /// # let i2c = ();
    /// Sn3218a::new(i2c).set_current(0, CurrentScale::Half)?;
    /// # Ok::<(), ChannelOutOfRange>(())
    /// ```
    pub fn set_current(
        &mut self,
        channel: usize,
        scale: CurrentScale,
    ) -> Result<(), ChannelOutOfRange> {
        self.shadow.set_current(channel, scale)
    }

    /// A channel's current scale.
    pub fn current(&self, channel: usize) -> Result<CurrentScale, ChannelOutOfRange> {
        self.shadow.current(channel)
    }
}

// A bound on the method makes the compiler say which chips have scales.
impl<C: Chip, I2C, SDB> Driver<C, I2C, SDB> {
    /// Scales every channel's current.
    pub fn fill_current(&mut self, scale: CurrentScale)
    where
        C: HasCurrentScale,
    {
        for channel in 0..C::CHANNELS {
            self.set_current(channel, scale).ok();
        }
    }

    /// Sets a channel's light as a linear share of full brightness, where 65535 is duty 255 at
    /// full scale. Only 0 is dark.
    ///
    /// It takes the lowest current scale that reaches that light, to the nearest duty. So dim
    /// light has steps four times finer than [`set_pwm`](Self::set_pwm) gives. Scale and duty
    /// latch together, so nothing flickers.
    ///
    /// ```
    /// # use sn3236::*;
    /// # let mut leds = Sn3236::new((), AdPin::Gnd);
    /// leds.set_intensity(0, gamma::perceptual_fine(1))?;
    /// assert_eq!((leds.pwm(0)?, leds.current(0)?), (1, CurrentScale::Quarter));
    /// # Ok::<(), ChannelOutOfRange>(())
    /// ```
    ///
    /// **It overwrites the channel's scale**, even one that you set to protect the LED or the
    /// chip. To keep such a limit, divide the intensity: a quarter (16384) or less never uses more
    /// than [`Quarter`](CurrentScale::Quarter).
    ///
    /// A real chip's scales may be off by enough to show a small step where they change.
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
    // Rounding comes before the choice of scale. The other way round, the light would fall from
    // 255 quarters to 191 thirds.
    let duty_at = |scale: CurrentScale| {
        let divisor = scale as u32 + 1;
        // Divides by 257 and rounds, without linking a division.
        (u32::from(intensity) * divisor * 255 + 32_896) >> 16
    };
    let mut scale = Quarter;
    for higher in [Third, Half, Full] {
        if duty_at(scale) > u8::MAX.into() {
            scale = higher;
        }
    }
    (scale, (duty_at(scale) as u8).max(u8::from(intensity > 0)))
}
