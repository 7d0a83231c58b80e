//! A driver without its chip in its type, for programs that learn the chip at run time.
#![allow(dead_code, reason = "each example uses some of the calls")]

use embedded_hal::i2c::I2c;
use sn3236::chip::{HasBlanking, HasCurrentScale};
use sn3236::register::Register;
use sn3236::{ChannelOutOfRange, Chip, CurrentScale, Driver, Error};

/// The calls of every chip.
pub trait Leds<I: I2c> {
    fn duties(&mut self) -> &mut [u8];
    fn flush(&mut self, bus: &mut dyn I2c<Error = I::Error>) -> Result<(), Error<I::Error>>;
    fn reset(&mut self, bus: &mut dyn I2c<Error = I::Error>) -> Result<(), Error<I::Error>>;
    fn address(&self) -> u8;
    fn address_of(&self, register: Register) -> Option<u8>;
    /// `None` on a chip without them.
    fn extras(&mut self) -> Option<&mut dyn Extras>;
}

/// The calls of the chips with current scales and blanking.
pub trait Extras {
    fn set_current(&mut self, channel: usize, scale: CurrentScale)
    -> Result<(), ChannelOutOfRange>;
    fn set_intensity(&mut self, channel: usize, intensity: u16) -> Result<(), ChannelOutOfRange>;
    fn limit_current(&mut self, scale: CurrentScale);
    fn set_blanked(&mut self, blanked: bool);
}

pub struct AnyChip<C: Chip> {
    pub driver: Driver<C, ()>,
    pub extras: fn(&mut Driver<C, ()>) -> Option<&mut dyn Extras>,
}

impl<C: Chip, I: I2c> Leds<I> for AnyChip<C> {
    fn duties(&mut self) -> &mut [u8] {
        self.driver.frame_mut().as_mut()
    }

    fn flush(&mut self, bus: &mut dyn I2c<Error = I::Error>) -> Result<(), Error<I::Error>> {
        self.driver.via(bus).flush()
    }

    fn reset(&mut self, bus: &mut dyn I2c<Error = I::Error>) -> Result<(), Error<I::Error>> {
        self.driver.via(bus).reset()
    }

    fn address(&self) -> u8 {
        self.driver.address()
    }

    fn address_of(&self, register: Register) -> Option<u8> {
        C::address_of(register)
    }

    fn extras(&mut self) -> Option<&mut dyn Extras> {
        (self.extras)(&mut self.driver)
    }
}

impl<C: HasCurrentScale + HasBlanking> Extras for Driver<C, ()> {
    fn set_current(
        &mut self,
        channel: usize,
        scale: CurrentScale,
    ) -> Result<(), ChannelOutOfRange> {
        Driver::set_current(self, channel, scale)
    }

    fn set_intensity(&mut self, channel: usize, intensity: u16) -> Result<(), ChannelOutOfRange> {
        Driver::set_intensity(self, channel, intensity)
    }

    fn limit_current(&mut self, scale: CurrentScale) {
        Driver::limit_current(self, scale);
    }

    fn set_blanked(&mut self, blanked: bool) {
        Driver::set_blanked(self, blanked);
    }
}
