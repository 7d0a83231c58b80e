//! A bus that is lent for one call.

use core::fmt::{self, Debug, Formatter};

use super::planner::Goal;
use crate::{Chip, Driver, Error, NoPin, ShutdownPin};

impl<C: Chip, SDB> Driver<C, (), SDB> {
    /// Lends a bus for one call to a driver that was built with `()` as its bus.
    ///
    /// This suits a bus behind a lock, or one that is switched off between uses. The driver keeps
    /// its shadow, so a flush still sends only what changed.
    ///
    /// ```
    /// # use sn3236::*;
    /// # fn light<I: embedded_hal::i2c::I2c>(mut i2c: I) -> Result<(), Error<I::Error>> {
    /// let mut leds = Sn3236::new((), AdPin::Gnd);
    /// leds.set_pwm(0, 128)?;
    /// leds.via(&mut i2c).flush()
    /// # }
    /// # #[cfg(feature = "sim")] {
    /// # let bus = sim::Bus::new();
    /// # let chip = bus.attach(sim::Model::Sn3236(AdPin::Gnd));
    /// # bus.fail_at(0);
    /// # assert!(light(bus.clone()).is_err() && light(bus).is_ok());
    /// # assert_eq!(chip.duties()[..2], [128, 0]);
    /// # }
    /// ```
    pub fn via<'a, I2C: ?Sized>(&'a mut self, bus: &'a mut I2C) -> Via<'a, C, I2C, SDB> {
        Via { driver: self, bus }
    }
}

/// A driver and the bus that [`Driver::via`] lent it for one call.
#[must_use = "nothing is sent until you call `flush`, `preload` or `reset`"]
pub struct Via<'a, C: Chip, I2C: ?Sized, SDB = NoPin> {
    driver: &'a mut Driver<C, (), SDB>,
    bus: &'a mut I2C,
}

impl<C: Chip, I2C: embedded_hal::i2c::I2c + ?Sized, SDB: ShutdownPin> Via<'_, C, I2C, SDB> {
    /// [`Driver::flush`] on the lent bus.
    pub fn flush(self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.driver.send(Goal::Flush, |()| self.bus)
    }

    /// [`Driver::preload`] on the lent bus.
    pub fn preload(self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.driver.send(Goal::Preload, |()| self.bus)
    }

    /// [`Driver::reset`] on the lent bus.
    pub fn reset(self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.driver.send_reset(|()| self.bus)
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: embedded_hal_async::i2c::I2c + ?Sized, SDB: ShutdownPin> Via<'_, C, I2C, SDB> {
    /// [`Driver::flush_async`] on the lent bus.
    pub async fn flush_async(self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.driver.send_async(Goal::Flush, |()| self.bus).await
    }

    /// [`Driver::preload_async`] on the lent bus.
    pub async fn preload_async(self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.driver.send_async(Goal::Preload, |()| self.bus).await
    }

    /// [`Driver::reset_async`] on the lent bus.
    pub async fn reset_async(self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.driver.send_reset_async(|()| self.bus).await
    }
}

impl<C: Chip, I2C: ?Sized, SDB> Debug for Via<'_, C, I2C, SDB> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Via").field(&self.driver).finish()
    }
}
