//! The calls that move the SDB pin.

use embedded_hal::digital::OutputPin;

use crate::{Chip, Driver};

impl<C: Chip, I2C, SDB: OutputPin> Driver<C, I2C, SDB> {
    /// Pulls the SDB pin low immediately, which turns all LEDs off. This works even if the I2C bus
    /// is stuck.
    ///
    /// Hardware shutdown lasts until you call
    /// [`leave_hardware_shutdown`](Self::leave_hardware_shutdown). During that time, `flush`,
    /// `preload` and `reset` send nothing and return `Ok`. The driver keeps your changes for a
    /// later flush.
    ///
    /// ```
    /// # use embedded_hal::{digital::OutputPin, i2c::I2c};
    /// # use sn3236::{Error, Sn3236};
    /// fn sleep<I: I2c, P: OutputPin>(leds: &mut Sn3236<I, P>) -> Result<(), Error<I::Error, P::Error>> {
    ///     // Clear the PWM values, so that the old ones do not show when SDB rises again.
    ///     leds.fill(0);
    ///     // Do not use `?` here: SDB must go low even if the flush fails.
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
    /// #     assert!(leds.set_pwm(7, 200).is_ok() && leds.flush().is_ok());
    /// #     bus.fail_at(byte);
    /// #     assert_eq!((sleep(&mut leds).is_err(), chip.is_shut_down()), (byte < 6, true));
    /// #     leds.leave_hardware_shutdown().unwrap();
    /// #     assert_eq!(chip.duties()[7], if byte < 6 { 200 } else { 0 });
    /// # }
    /// # #[cfg(feature = "sim")] {
    /// # use sn3236::{AdPin, sim::Bus};
    /// # let bus = Bus::new();
    /// # use embedded_hal_mock::eh1::{MockError, digital::{Mock, State, Transaction}};
    /// # let fails = |level| Transaction::set(level).with_error(MockError::Io(std::io::ErrorKind::Other));
    /// # let mut pin = Mock::new(&[Transaction::set(State::High), fails(State::Low)]);
    /// # let mut leds = Sn3236::new(bus, AdPin::Gnd).with_shutdown_pin(pin.clone());
    /// # assert!(matches!(sleep(&mut leds), Err(Error::Pin(_))));
    /// # pin.done();
    /// # }
    /// ```
    ///
    /// # Errors
    ///
    /// Returns the pin's own error if setting the pin fails. The driver does not enter hardware
    /// shutdown then. To convert the error into the driver's error type, use
    /// `.map_err(Error::Pin)`.
    pub fn enter_hardware_shutdown(&mut self) -> Result<(), SDB::Error> {
        // Not every datasheet says that the registers survive.
        self.invalidate();
        self.sdb.hold_low()
    }

    /// Raises the SDB pin immediately, which ends hardware shutdown.
    ///
    /// If the chip kept its registers, the LEDs show the old PWM values until the next
    /// [`flush`](Self::flush). After hardware shutdown, that flush rewrites all registers.
    ///
    /// ```
    /// # use embedded_hal::{digital::OutputPin, i2c::I2c};
    /// # use sn3236::{Error, Sn3236};
    /// fn wake<I: I2c, P: OutputPin>(leds: &mut Sn3236<I, P>) -> Result<(), Error<I::Error, P::Error>> {
    ///     leds.leave_hardware_shutdown().map_err(Error::Pin)?;
    ///     // No datasheet asks for a delay here. If SDB has a capacitor, wait for it to charge.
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
    /// # use embedded_hal_mock::eh1::{MockError, digital::{Mock, State, Transaction}};
    /// # let fails = |level| Transaction::set(level).with_error(MockError::Io(std::io::ErrorKind::Other));
    /// # let mut pin = Mock::new(&[fails(State::High)]);
    /// # let mut leds = Sn3236::new(bus, AdPin::Gnd).with_shutdown_pin(pin.clone());
    /// # assert!(matches!(wake(&mut leds), Err(Error::Pin(_))));
    /// # pin.done();
    /// # }
    /// ```
    ///
    /// # Errors
    ///
    /// Returns the pin's own error if setting the pin fails. The driver stays in hardware shutdown
    /// then. To convert the error into the driver's error type, use `.map_err(Error::Pin)`.
    pub fn leave_hardware_shutdown(&mut self) -> Result<(), SDB::Error> {
        self.sdb.set_high()
    }

    /// Returns whether the driver is in hardware shutdown, which means that it holds the SDB pin
    /// low.
    pub fn hardware_shutdown(&self) -> bool {
        self.sdb.is_held_low()
    }
}
