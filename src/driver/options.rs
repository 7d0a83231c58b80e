//! How a driver is set up and taken apart.

use core::num::NonZeroU8;

use embedded_hal::digital::OutputPin;

use super::planner::Planner;
use super::sdb::Sdb;
use super::shadow::Shadow;
use crate::chip::Size;
use crate::{Chip, Driver, Latch, NoPin};

impl<C: Chip, I2C, SDB> Driver<C, I2C, SDB> {
    /// Limits the data bytes in one write. The register address adds one byte, so an adapter that
    /// takes 26 bytes needs 25. On Linux, the `bring_up` example finds an adapter's number.
    ///
    /// Short writes also free a shared bus sooner, which matters when it masks interrupts, as
    /// `embedded-hal-bus`'s `CriticalSectionDevice` does. The picture still changes at once.
    #[must_use]
    pub const fn with_max_burst(mut self, data_bytes: NonZeroU8) -> Self {
        self.planner.max_burst = data_bytes;
        self
    }

    /// Chooses how the update register is written. The default is [`Latch::Separate`].
    #[must_use]
    pub const fn with_latch(mut self, latch: Latch) -> Self {
        self.planner.latch = latch;
        self
    }
}

impl<C: Chip, I2C> Driver<C, I2C> {
    pub(super) const fn at_address<const N: usize>(i2c: I2C, address: u8) -> Self
    where
        C::Size: Size<Wanted = [u8; N]>,
    {
        Self {
            i2c,
            address,
            sdb: Sdb::new(NoPin),
            shadow: Shadow::new(),
            planner: Planner::new(),
        }
    }

    /// Takes the pin wired to SDB, and raises it before the first write. No I/O.
    ///
    /// It changes the driver's type, and a pin exists only at run time. So a `static` cannot gain
    /// one later: hold an `Option`, or give the driver no pin and drive SDB yourself.
    ///
    /// ```
    /// # #[cfg(feature = "sim")] {
    /// # use std::sync::Mutex;
    /// # use sn3236::{AdPin, Sn3236, sim::{Bus, Model, SdbPin as Pin}};
    /// # let mut i2c = Bus::new();
    /// # let chip = i2c.attach(Model::Sn3236(AdPin::Gnd));
    /// # let pin = chip.connect_sdb();
    /// static LEDS: Mutex<Option<Sn3236<(), Pin>>> = Mutex::new(None);
    ///
    /// *LEDS.lock().unwrap() = Some(Sn3236::new((), AdPin::Gnd).with_shutdown_pin(pin));
    /// if let Some(leds) = LEDS.lock().unwrap().as_mut() {
    /// #   i2c.fail_at(0);
    /// #   assert!(leds.via(&mut i2c).flush().is_err());
    ///     leds.via(&mut i2c).flush()?;
    /// }
    /// # assert!(!chip.is_shut_down());
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_shutdown_pin<SDB: OutputPin>(mut self, pin: SDB) -> Driver<C, I2C, SDB> {
        // The pin may have been low, and not every datasheet says that the registers survive it.
        self.invalidate();
        Driver {
            i2c: self.i2c,
            address: self.address,
            sdb: Sdb::new(pin),
            shadow: self.shadow,
            planner: self.planner,
        }
    }

    /// Gives back the bus. No I/O: the LEDs stay as they are.
    pub fn release(self) -> I2C {
        self.i2c
    }
}

impl<C: Chip, I2C, SDB: OutputPin> Driver<C, I2C, SDB> {
    /// Gives back the bus and the SDB pin. No I/O: the LEDs stay as they are.
    pub fn release(self) -> (I2C, SDB) {
        (self.i2c, self.sdb.pin)
    }
}
