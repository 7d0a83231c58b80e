//! The calls that use a blocking bus.

use embedded_hal::i2c::I2c;

use super::planner::Goal;
use crate::{Chip, Driver, Error, ShutdownPin};

impl<C: Chip, I2C: I2c, SDB: ShutdownPin> Driver<C, I2C, SDB> {
    /// Makes the chip match the shadow.
    ///
    /// 1. **Least bus time.** Only what differs from the last flush is sent, in the cheapest
    ///    bursts. No change costs nothing.
    /// 2. **No torn picture.** After every byte the LEDs show the old picture, the new one, or
    ///    nothing. What darkens goes first, then the latched registers, update, and what lights.
    ///    [`Latch::AfterWake`](crate::Latch::AfterWake) adds an update after a wake.
    /// 3. **Repair.** It stops at the first error, and the next flush rewrites everything.
    /// 4. **No flicker on take-over.** The first flush also writes everything, without reset or
    ///    shutdown, so firmware that restarts with the same picture leaves the LEDs steady.
    /// 5. **Only documented registers** are written, with reserved bits as 0.
    /// 6. **Each burst is one [`I2c::write`]** of a buffer in RAM.
    /// 7. **SDB rises before the first write.** In hardware shutdown nothing is sent and the
    ///    changes wait.
    pub fn flush(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.send(Goal::Flush, |own| own)
    }

    /// Sends the duties, enables and current scales without showing them.
    ///
    /// The next [`flush`](Self::flush) is then one short write, so several chips can change
    /// together. It is longer only if it must also wake, shut down or blank the chip or set its
    /// frequency. A full rewrite does that: the first flush, and the one after an error or
    /// [`invalidate`](Self::invalidate).
    pub fn preload(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.send(Goal::Preload, |own| own)
    }

    /// Resets the chip, which goes dark, and zeroes the frame, even if the write fails.
    ///
    /// Every other setting stays in the shadow and returns with the next
    /// [`flush`](Self::flush), so current scales go on protecting the LEDs.
    pub fn reset(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.send_reset(|own| own)
    }
}

// `pick` turns the driver's own bus into the one to use, so a lent bus runs the same code.
impl<C: Chip, I2C, SDB: ShutdownPin> Driver<C, I2C, SDB> {
    pub(crate) fn send<'a, B: I2c + ?Sized + 'a>(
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
            bus.write(self.address, burst).map_err(Error::Bus)?;
        }
        Ok(())
    }

    pub(super) fn send_reset<'a, B: I2c + ?Sized + 'a>(
        &'a mut self,
        pick: impl FnOnce(&'a mut I2C) -> &'a mut B,
    ) -> Result<(), Error<B::Error, SDB::Error>> {
        self.fill(0);
        if self.sdb.ready_for_writes()? {
            let (bus, command) = (pick(&mut self.i2c), self.planner.reset_command());
            bus.write(self.address, command).map_err(Error::Bus)?;
            self.planner.confirm_reset();
        }
        Ok(())
    }
}
