//! The calls that use an async bus.

use embedded_hal_async::i2c::I2c;

use super::planner::Goal;
use crate::{Chip, Driver, Error, ShutdownPin};

impl<C: Chip, I2C: I2c, SDB: ShutdownPin> Driver<C, I2C, SDB> {
    /// [`flush`](Self::flush) over an async bus, with the same bytes.
    ///
    /// If the future is dropped midway, the next flush rewrites everything. Some HALs leave the
    /// bus without a STOP when a write is dropped, and need a recovery of their own.
    pub async fn flush_async(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.send_async(Goal::Flush, |own| own).await
    }

    /// [`preload`](Self::preload) over an async bus. It can be dropped like
    /// [`flush_async`](Self::flush_async).
    pub async fn preload_async(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.send_async(Goal::Preload, |own| own).await
    }

    /// [`reset`](Self::reset) over an async bus. It can be dropped like
    /// [`flush_async`](Self::flush_async).
    pub async fn reset_async(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.send_reset_async(|own| own).await
    }
}

// The twins of those in `blocking`.
impl<C: Chip, I2C, SDB: ShutdownPin> Driver<C, I2C, SDB> {
    pub(crate) async fn send_async<'a, B: I2c + ?Sized + 'a>(
        &'a mut self,
        goal: Goal,
        pick: impl FnOnce(&'a mut I2C) -> &'a mut B,
    ) -> Result<(), Error<B::Error, SDB::Error>> {
        if !self.sdb.ready_for_writes()? {
            return Ok(());
        }
        let Some(mut bursts) = self.planner.plan(&self.shadow, goal) else {
            return Ok(());
        };
        let bus = pick(&mut self.i2c);
        while let Some(burst) = bursts.next() {
            bus.write(self.address, burst).await.map_err(Error::Bus)?;
        }
        Ok(())
    }

    pub(super) async fn send_reset_async<'a, B: I2c + ?Sized + 'a>(
        &'a mut self,
        pick: impl FnOnce(&'a mut I2C) -> &'a mut B,
    ) -> Result<(), Error<B::Error, SDB::Error>> {
        self.fill(0);
        if self.sdb.ready_for_writes()? {
            let (bus, command) = (pick(&mut self.i2c), self.planner.reset_command());
            bus.write(self.address, command).await.map_err(Error::Bus)?;
            self.planner.confirm_reset();
        }
        Ok(())
    }
}
