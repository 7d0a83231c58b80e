//! A bus that remembers how its writes ended, to tell a length limit from other faults.

use std::num::NonZeroU8;

use embedded_hal::i2c::{ErrorType, I2c, Operation};

/// A register address and one data byte.
const SHORTEST_WRITE: usize = 2;

pub struct WatchedBus<I> {
    bus: I,
    /// The address and the bytes of the last write that failed.
    failed: Option<(u8, Vec<u8>)>,
    has_answered: bool,
}

impl<I: I2c> WatchedBus<I> {
    pub fn new(bus: I) -> Self {
        Self {
            bus,
            failed: None,
            has_answered: false,
        }
    }

    /// Whether any write has succeeded.
    pub fn has_answered(&self) -> bool {
        self.has_answered
    }

    /// The most data bytes that the adapter takes, if the last failed write was too long for it.
    ///
    /// Linux does not tell that limit, and any error may stand for it. So this sends the start of
    /// that write, and then all of it again. The start of a burst lights nothing, because update
    /// comes last. An error means that even the shortest write fails.
    pub fn find_burst_limit(&mut self) -> Result<Option<NonZeroU8>, I::Error> {
        let failed = self.failed.take();
        let Some((address, bytes)) = failed.filter(|(_, bytes)| bytes.len() > SHORTEST_WRITE)
        else {
            return Ok(None);
        };
        self.write(address, &bytes[..SHORTEST_WRITE])?;
        // Twice, because one failed write is no limit.
        let fits = |&length: &usize| (0..2).any(|_| self.write(address, &bytes[..length]).is_ok());
        let longest = (SHORTEST_WRITE..=bytes.len()).rev().find(fits);
        let limit = longest.filter(|&length| length < bytes.len());
        Ok(limit.and_then(|length| NonZeroU8::new(u8::try_from(length - 1).ok()?)))
    }
}

impl<I: I2c> ErrorType for WatchedBus<I> {
    type Error = I::Error;
}

impl<I: I2c> I2c for WatchedBus<I> {
    fn transaction(&mut self, address: u8, operations: &mut [Operation]) -> Result<(), I::Error> {
        let outcome = self.bus.transaction(address, operations);
        self.has_answered |= outcome.is_ok();
        if let (Err(_), [Operation::Write(bytes)]) = (&outcome, operations) {
            self.failed = Some((address, bytes.to_vec()));
        }
        outcome
    }
}
