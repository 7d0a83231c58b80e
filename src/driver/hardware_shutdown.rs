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
    ///     // So that no old picture shows when SDB rises. No `?`: SDB must fall even if this fails.
    ///     let flushed = leds.flush();
    ///     leds.enter_hardware_shutdown().map_err(Error::Pin)?;
    ///     flushed
    /// }
    /// # #[cfg(feature = "sim")]
    /// # for byte in 0..=6 { // The flush has six, with its two address bytes.
    /// #     use sn3236::{AdPin, sim::*};
    /// #     let bus = Bus::new();
    /// #     let chip = bus.attach(Model::Sn3236(AdPin::Gnd));
    /// #     let mut leds = Sn3236::new(bus.clone(), AdPin::Gnd).with_shutdown_pin(chip.connect_sdb());
    /// #     assert!(leds.set_pwm(0, 200).is_ok() && leds.flush().is_ok());
    /// #     bus.fail_at(byte);
    /// #     assert_eq!((sleep(&mut leds).is_err(), chip.is_shut_down()), (byte < 6, true));
    /// #     leds.leave_hardware_shutdown().unwrap();
    /// #     assert_eq!(chip.duties()[0], if byte < 6 { 200 } else { 0 });
    /// # }
    /// ```
    pub fn enter_hardware_shutdown(&mut self) -> Result<(), SDB::Error> {
        // Not every datasheet says that the registers survive.
        self.invalidate();
        self.sdb.hold_low()
    }

    /// Raises SDB at once. A chip that kept its registers shows its old picture until the next
    /// flush, which rewrites everything. If the pin fails, hardware shutdown is not left.
    ///
    /// ```
    /// # use embedded_hal::{digital::OutputPin, i2c::I2c};
    /// # use sn3236::{Error, Sn3236};
    /// fn wake<I: I2c, P: OutputPin>(leds: &mut Sn3236<I, P>) -> Result<(), Error<I::Error, P::Error>> {
    ///     leds.leave_hardware_shutdown().map_err(Error::Pin)?;
    ///     // No datasheet asks for a wait here, but a capacitor on SDB needs one.
    ///     leds.flush()
    /// }
    /// # #[cfg(feature = "sim")] {
    /// # use sn3236::{AdPin, sim::*};
    /// # let bus = Bus::new();
    /// # let chip = bus.attach(Model::Sn3236(AdPin::Gnd));
    /// # let mut leds = Sn3236::new(bus.clone(), AdPin::Gnd).with_shutdown_pin(chip.connect_sdb());
    /// # assert!(leds.enter_hardware_shutdown().is_ok() && leds.set_pwm(0, 200).is_ok());
    /// # bus.fail_at(0);
    /// # assert!(wake(&mut leds).is_err() && wake(&mut leds).is_ok());
    /// # assert_eq!(chip.duties()[..2], [200, 0]);
    /// # }
    /// ```
    pub fn leave_hardware_shutdown(&mut self) -> Result<(), SDB::Error> {
        self.sdb.set_high()
    }

    /// Whether the driver is in hardware shutdown, and so holds SDB low.
    pub fn hardware_shutdown(&self) -> bool {
        self.sdb.is_held_low()
    }
}
