//! The I2C adapter, which may limit the length of a write.

use std::num::NonZeroU8;

use embedded_hal::i2c::I2c;
use sn3236::{Error, Latch};

use crate::chips::Leds;
use crate::request::Request;
use crate::watched_bus::WatchedBus;

const SHUT_DOWN: [u8; 2] = [0x00, 0x00];

/// Every write goes through here, and its error is advice for the user.
pub struct Adapter<'a, I: I2c> {
    request: &'a Request<I>,
    bus: WatchedBus<I>,
    burst_limit: Option<NonZeroU8>,
}

impl<'a, I: I2c + 'static> Adapter<'a, I> {
    pub fn new(request: &'a Request<I>, bus: I) -> Self {
        Self {
            request,
            bus: WatchedBus::new(bus),
            burst_limit: None,
        }
    }

    /// The most data bytes in a write, if the adapter has refused more.
    pub fn burst_limit(&self) -> Option<NonZeroU8> {
        self.burst_limit
    }

    /// Shows a duty with the first flush of a new driver, and returns that driver.
    ///
    /// A first flush has the longest writes, so this is where the adapter's limit is found. A refused
    /// write ends its flush before update, so only the try that fits lights anything.
    pub fn show(
        &mut self,
        latch: Latch,
        channel: usize,
        duty: u8,
    ) -> Result<Box<dyn Leds<I>>, String> {
        loop {
            let max_burst = self.burst_limit.unwrap_or(NonZeroU8::MAX);
            let mut leds = (self.request.part.driver)(self.request.ad, latch, max_burst);
            leds.duties()[channel] = duty;
            let Err(error) = leds.flush(&mut self.bus) else {
                return Ok(leds);
            };
            match self.bus.find_burst_limit() {
                Ok(Some(shorter)) => self.burst_limit = Some(shorter),
                Ok(None) => return Err(self.request.explain_bus_error(error)),
                // The long write's error may be the limit's, and hide that the chip is missing.
                Err(short) => return Err(self.request.explain_bus_error(Error::Bus(short))),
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
            (Err(cause), Err(_)) if self.bus.has_answered() => {
                Err(format!("{cause}\nThe LED may still be on."))
            }
            (outcome, darkened) => outcome.and(darkened),
        }
    }
}
