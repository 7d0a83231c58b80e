//! The calls that move the SDB pin.

use embedded_hal::digital::OutputPin;

use crate::{Chip, Driver};

impl<C: Chip, I2C, SDB: OutputPin> Driver<C, I2C, SDB> {
    /// Pulls SDB low at once, which darkens the chip even when the bus is stuck.
    ///
    /// Until you leave, `flush`, `preload` and `reset` send nothing and return `Ok`, and changes
    /// wait in the shadow. If the pin fails, hardware shutdown is not entered.
    ///
    /// The error is the pin's own. [`Error::Pin`](crate::Error::Pin) joins it to the driver's:
    ///
    /// ```
    /// # use embedded_hal::{digital::OutputPin, i2c::I2c};
    /// # use sn3236::{Error, Sn3236};
    /// fn sleep<I: I2c, P: OutputPin>(leds: &mut Sn3236<I, P>) -> Result<(), Error<I::Error, P::Error>> {
    ///     leds.fill(0);
    ///     leds.flush()?; // So that no old picture shows when SDB rises.
    ///     leds.enter_hardware_shutdown().map_err(Error::Pin)
    /// }
    /// ```
    pub fn enter_hardware_shutdown(&mut self) -> Result<(), SDB::Error> {
        // Not every datasheet says that the registers survive.
        self.invalidate();
        self.sdb.hold_low()
    }

    /// Raises SDB at once. A chip that kept its registers shows its old picture until the next
    /// flush, which rewrites everything. If the pin fails, hardware shutdown is not left.
    ///
    /// No datasheet asks for a wait here, but a capacitor on SDB needs one before you flush.
    ///
    /// ```
    /// # use embedded_hal::{digital::OutputPin, i2c::I2c};
    /// # use sn3236::{Error, Sn3236};
    /// fn wake<I: I2c, P: OutputPin>(leds: &mut Sn3236<I, P>) -> Result<(), Error<I::Error, P::Error>> {
    ///     leds.leave_hardware_shutdown().map_err(Error::Pin)?;
    ///     leds.flush()
    /// }
    /// ```
    pub fn leave_hardware_shutdown(&mut self) -> Result<(), SDB::Error> {
        self.sdb.set_high()
    }

    /// Whether the driver is in hardware shutdown, and so holds SDB low.
    pub fn hardware_shutdown(&self) -> bool {
        self.sdb.is_held_low()
    }
}
