//! The I2C adapter, which may limit the length of a write.

use std::any::Any;
use std::num::NonZeroU8;

use embedded_hal::i2c::I2c;
use sn3236::{Error, Latch};

use crate::chips::Leds;
use crate::request::Request;

/// No chip's burst has more data bytes: shutdown, 36 duties and update.
const LONGEST_BURST: NonZeroU8 = NonZeroU8::new(38).unwrap();

const SHUT_DOWN: [u8; 2] = [0x00, 0x00];

/// Every write goes through here, and its error is advice for the user.
pub struct Adapter<'a, I: I2c> {
    request: &'a Request<I>,
    bus: I,
    max_burst: NonZeroU8,
}

impl<'a, I: I2c + 'static> Adapter<'a, I> {
    pub fn new(request: &'a Request<I>, bus: I) -> Self {
        Self {
            request,
            bus,
            max_burst: LONGEST_BURST,
        }
    }

    /// The most data bytes in a write, if the adapter has refused more.
    pub fn burst_limit(&self) -> Option<NonZeroU8> {
        (self.max_burst < LONGEST_BURST).then_some(self.max_burst)
    }

    /// Shows a duty with the first flush of a new driver, and returns that driver.
    ///
    /// Linux does not tell an adapter's limit, so this tries ever shorter bursts. A refused write
    /// is not sent and ends its flush before update, so only the try that fits lights anything.
    pub fn show(
        &mut self,
        latch: Latch,
        channel: usize,
        duty: u8,
    ) -> Result<Box<dyn Leds<I>>, String> {
        let mut max_burst = self.max_burst;
        loop {
            let mut leds = (self.request.part.driver)(self.request.ad, latch, max_burst);
            leds.duties()[channel] = duty;
            let Err(error) = leds.flush(&mut self.bus) else {
                self.max_burst = max_burst;
                return Ok(leds);
            };
            match NonZeroU8::new(max_burst.get() - 1) {
                Some(shorter) if is_unsupported(&error) => max_burst = shorter,
                _ => return Err(self.request.explain_bus_error(error)),
            }
        }
    }

    pub fn flush(&mut self, leds: &mut dyn Leds<I>) -> Result<(), String> {
        let flushed = leds.flush(&mut self.bus);
        flushed.map_err(|error| self.request.explain_bus_error(error))
    }

    pub fn write(&mut self, bytes: [u8; 2]) -> Result<(), String> {
        let address = self.request.driver().address();
        let written = self.bus.write(address, &bytes).map_err(Error::Bus);
        written.map_err(|error| self.request.explain_bus_error(error))
    }

    pub fn reset(&mut self) -> Result<(), String> {
        // Shutdown is at 0 on every chip, so this darkens even one whose reset lies elsewhere.
        self.write(SHUT_DOWN)?;
        let reset = self.request.driver().reset(&mut self.bus);
        reset.map_err(|error| self.request.explain_bus_error(error))
    }

    /// Darkens the chip after a run that ended with `outcome`, and returns the first error.
    pub fn end_dark(&mut self, outcome: Result<(), String>) -> Result<(), String> {
        // Twice, in case the bus loses a write.
        match (outcome, self.reset().or_else(|_| self.reset())) {
            (Err(cause), Err(_)) => Err(format!("{cause}\nThe LED may still be on.")),
            (outcome, darkened) => outcome.and(darkened),
        }
    }
}

/// Whether the adapter refused to make the write at all.
pub fn is_unsupported<E: Any>(error: &Error<E>) -> bool {
    matches!(error, Error::Bus(error) if is_eopnotsupp(error))
}

#[cfg(target_os = "linux")]
fn is_eopnotsupp(error: &dyn Any) -> bool {
    use linux_embedded_hal::{I2CError, i2cdev::linux::LinuxI2CError};
    let number = match error.downcast_ref().map(I2CError::inner) {
        Some(LinuxI2CError::Errno(number)) => Some(*number),
        Some(LinuxI2CError::Io(error)) => error.raw_os_error(),
        None => None,
    };
    number == Some(libc::EOPNOTSUPP)
}

#[cfg(not(target_os = "linux"))]
fn is_eopnotsupp(_: &dyn Any) -> bool {
    false
}
