//! The setters and getters of the current scales. They touch only the shadow registers.

use crate::chip::HasCurrentScale;
use crate::{ChannelOutOfRange, Chip, CurrentScale, Driver};

// The bound stays on the `impl`, so that a user's trait may give other chips these two names.
impl<C: HasCurrentScale, I2C, SDB> Driver<C, I2C, SDB> {
    /// Sets the current scale of one channel, which is its output current as a fraction of IMAX.
    /// Nothing is sent until [`flush`](Self::flush).
    ///
    /// A lower current scale lowers both the average current and the peak current. A lower PWM
    /// value lowers only the average current. The scale never exceeds the
    /// [current limit](Self::limit_current).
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
        // Every call that can raise a scale comes through here.
        let scale = scale.lower(self.current_limit);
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
    /// [overall brightness](Driver#overall-brightness). The scale never exceeds the
    /// [current limit](Self::limit_current).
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
    /// **This method acts once.** A later [`set_current`](Self::set_current) or `fill_current` can
    /// raise a channel's current again, and [`set_intensity`](Self::set_intensity) chooses its own
    /// scale. For a permanent limit, use [`limit_current`](Self::limit_current).
    pub fn lower_current_to(&mut self, scale: CurrentScale)
    where
        C: HasCurrentScale,
    {
        self.shadow.lower_current_to(scale);
    }

    /// Sets the *current limit*, the highest current scale that any channel can have. Nothing is
    /// sent until [`flush`](Self::flush).
    ///
    /// **Call this method first, when you create the driver.** Choose a scale that
    /// [your chip](crate::hardware#limits), your LEDs and your supply all allow, with a margin.
    ///
    /// Each channel above `scale` is lowered, and keeps its PWM value. Later calls that ask for a
    /// higher scale get the limit. [`RExt::highest_scale`](crate::current::RExt::highest_scale)
    /// finds the scale for a peak current.
    ///
    /// ```
    /// # use sn3236::*;
    /// # let i2c = ();
    /// let mut leds = Sn3236::new(i2c, AdPin::Gnd);
    /// leds.limit_current(CurrentScale::Half);
    /// leds.fill_current(CurrentScale::Full);
    /// assert_eq!(leds.current(0)?, CurrentScale::Half);
    /// # Ok::<(), ChannelOutOfRange>(())
    /// ```
    ///
    /// **You cannot raise the limit again.** The lowest limit stays, even after
    /// [`reset`](Self::reset), shutdown or an error. Only a new driver has no limit.
    ///
    /// - A limit makes [`set_intensity`](Self::set_intensity) darker, because 65535 then means the
    ///   limit.
    /// - After you lower the limit, set the intensities again. Otherwise, a higher intensity can be
    ///   darker than a lower one.
    /// - The driver never *sends* a scale above the limit. The chip keeps its earlier scales until
    ///   a flush succeeds, and
    ///   [shows them when SDB rises](crate::troubleshooting#old-pwm-values-flash-when-sdb-rises).
    /// - If your supply changes, create a new driver, choose its limit in the same way, and set all
    ///   values again. `release` returns the bus and any SDB pin.
    /// - The limit is for all channels. A scale from [`set_current`](Self::set_current) protects an
    ///   LED only until `fill_current` or `set_intensity` overwrites it.
    pub const fn limit_current(&mut self, scale: CurrentScale)
    where
        C: HasCurrentScale,
    {
        self.current_limit = self.current_limit.lower(scale);
        self.shadow.lower_current_to(scale);
    }

    /// Returns the [current limit](Self::limit_current), which is `Full` on a new driver.
    pub const fn current_limit(&self) -> CurrentScale
    where
        C: HasCurrentScale,
    {
        self.current_limit
    }

    /// [`Self::current`] on any chip. One without scales is always at full scale.
    pub(crate) fn scale(&self, channel: usize) -> Result<CurrentScale, ChannelOutOfRange> {
        self.shadow.current(channel)
    }
}
