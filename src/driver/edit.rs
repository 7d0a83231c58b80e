//! The setters and getters. They touch only the shadow.

use crate::chip::{HasBlanking, HasFrequency};
use crate::{ChannelOutOfRange, Chip, Driver, Frequency};

impl<C: Chip, I2C, SDB> Driver<C, I2C, SDB> {
    /// Sets a channel's duty, from 0 (off) to 255.
    pub fn set_pwm(&mut self, channel: usize, duty: u8) -> Result<(), ChannelOutOfRange> {
        self.shadow.set_pwm(channel, duty)
    }

    /// A channel's duty.
    pub fn pwm(&self, channel: usize) -> Result<u8, ChannelOutOfRange> {
        self.shadow.pwm(channel)
    }

    /// Sets every channel's duty.
    ///
    /// ```
    /// # let mut leds = sn3236::Sn3218a::new(());
    /// leds.set_frame(&[7; 18]);
    /// ```
    ///
    /// A frame of the wrong length does not compile:
    ///
    /// ```compile_fail,E0308
    /// # let mut leds = sn3236::Sn3218a::new(());
    /// leds.set_frame(&[7; 36]);
    /// ```
    pub fn set_frame(&mut self, frame: &C::Frame) {
        *self.frame_mut() = *frame;
    }

    /// Sets every channel to one duty.
    pub fn fill(&mut self, duty: u8) {
        self.frame_mut().as_mut().fill(duty);
    }

    /// Every channel's duty.
    pub fn frame(&self) -> &C::Frame {
        self.shadow.frame()
    }

    /// Every channel's duty, to edit in place.
    pub fn frame_mut(&mut self) -> &mut C::Frame {
        self.shadow.frame_mut()
    }

    /// Turns a channel on or off. It keeps its duty and its current scale.
    pub fn set_enabled(&mut self, channel: usize, enabled: bool) -> Result<(), ChannelOutOfRange> {
        self.shadow.set_enabled(channel, enabled)
    }

    /// Whether a channel is on.
    pub fn enabled(&self, channel: usize) -> Result<bool, ChannelOutOfRange> {
        self.shadow.enabled(channel)
    }

    /// Enters or leaves software shutdown, where the chip is dark, draws a few microamps and
    /// still takes writes.
    pub fn set_software_shutdown(&mut self, shut_down: bool) {
        self.shadow.set_shut_down(shut_down);
    }

    /// Whether software shutdown is set.
    pub fn software_shutdown(&self) -> bool {
        self.shadow.shut_down()
    }

    /// Whether blanking or either shutdown hides the frame.
    pub(crate) fn is_dark(&self) -> bool {
        self.sdb.is_held_low() || self.shadow.shut_down() || self.shadow.flag(C::MAP.global)
    }
}

impl<C: HasBlanking, I2C, SDB> Driver<C, I2C, SDB> {
    /// Turns every LED off, or back on, with one short write. The picture is kept.
    ///
    /// ```
    /// # use sn3236::*;
    /// # let i2c = ();
    /// Sn3236::new(i2c, AdPin::Gnd).set_blanked(true);
    /// ```
    ///
    /// On a chip without a global control register it does not compile:
    ///
    /// ```compile_fail,E0599
    /// # use sn3236::*;
    /// # let i2c = ();
    /// Sn3112_09::new(i2c).set_blanked(true);
    /// ```
    pub fn set_blanked(&mut self, blanked: bool) {
        self.shadow.set_flag(C::MAP.global, blanked);
    }

    /// Whether blanking is set.
    pub fn blanked(&self) -> bool {
        self.shadow.flag(C::MAP.global)
    }
}

impl<C: HasFrequency, I2C, SDB> Driver<C, I2C, SDB> {
    /// Sets the PWM frequency.
    ///
    /// ```
    /// # use sn3236::*;
    /// # let i2c = ();
    /// Htr3236::new(i2c, AdPin::Gnd).set_frequency(Frequency::Khz22);
    /// ```
    ///
    /// On a chip with one frequency it does not compile:
    ///
    /// ```compile_fail,E0599
    /// # use sn3236::*;
    /// # let i2c = ();
    /// Sn3236::new(i2c, AdPin::Gnd).set_frequency(Frequency::Khz22);
    /// ```
    pub fn set_frequency(&mut self, frequency: Frequency) {
        self.shadow
            .set_flag(C::MAP.frequency, frequency == Frequency::Khz22);
    }

    /// The PWM frequency.
    pub fn frequency(&self) -> Frequency {
        if self.shadow.flag(C::MAP.frequency) {
            Frequency::Khz22
        } else {
            Frequency::Khz3
        }
    }
}
