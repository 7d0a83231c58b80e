//! The calls that use a blocking bus.

use embedded_hal::i2c::I2c;

use super::planner::Goal;
use crate::{Chip, Driver, Error, ShutdownPin};

impl<C: Chip, I2C: I2c, SDB: ShutdownPin> Driver<C, I2C, SDB> {
    /// Sends all changed settings to the chip over I2C, so that the LEDs show them.
    ///
    /// The setters change only the driver's copy of the registers in RAM. This method compares that
    /// copy with what it sent before, and sends the difference. If nothing changed, nothing is
    /// sent.
    ///
    /// One write can include up to two unchanged registers between two changed ones, because that
    /// is faster than a second write. Without [`with_max_burst`](Self::with_max_burst), the flush
    /// takes the least bus time that its latch mode and the order below allow.
    ///
    /// The first flush writes all registers. It does not reset the chip or turn the LEDs off first.
    /// So the LEDs do not flicker when your firmware restarts, if SDB stays high and the firmware
    /// sets the same values again.
    ///
    /// If the driver has an SDB pin, it raises the pin before the first write. After
    /// [`enter_hardware_shutdown`](Self::enter_hardware_shutdown), this method sends nothing and
    /// returns `Ok`, until you leave hardware shutdown. The changes are kept for a later flush.
    ///
    /// # Order of the writes
    ///
    /// After every byte, the LEDs show the old frame, the new frame or nothing, even if a write
    /// fails. But if the chip [loses power](Self::invalidate) during a flush or between flushes,
    /// the LEDs can show part of a frame. The enable bits and the current scales change together
    /// with the PWM values. The flush writes the registers in this order:
    ///
    /// 1. The Global Control and Shutdown registers, if their new values turn the LEDs off.
    /// 2. The PWM and LED Control registers. The chip does not show these values yet.
    /// 3. The Update register, which makes the chip show the new values.
    /// 4. The Global Control and Shutdown registers, if their new values turn the LEDs on.
    /// 5. With [`Latch::AfterWake`](crate::Latch::AfterWake) only: the Update register again, if
    ///    step 4 wrote the Shutdown register.
    ///
    /// The frequency register is written in step 1, 2 or 4, wherever it adds the least bus time.
    ///
    /// The flush writes no undocumented register, and it sends 0 in reserved bits. Each I2C write
    /// is one [`I2c::write`] call, with one buffer in RAM.
    ///
    /// # Errors
    ///
    /// - [`Error::Bus`]: an I2C write failed, for example with a NACK. The call stops at that
    ///   write. The next flush rewrites all registers.
    /// - [`Error::Pin`]: the driver could not raise SDB. Nothing was sent.
    pub fn flush(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.send(Goal::Flush, |own| own)
    }

    /// Sends the changed PWM and LED Control registers to the chip, but does not show the new
    /// values yet.
    ///
    /// The next [`flush`](Self::flush) then needs only one short write, to the Update register. To
    /// make several chips change together, first preload all chips, and then flush all chips.
    ///
    /// That flush needs more writes if:
    ///
    /// - You also changed software shutdown, blanking or the PWM frequency.
    /// - You called [`reset`](Self::reset), so the flush must end software shutdown.
    /// - The driver must rewrite all registers. That happens in the first flush, and for example
    ///   after a bus error or [`invalidate`](Self::invalidate).
    ///
    /// After [`enter_hardware_shutdown`](Self::enter_hardware_shutdown), this method sends nothing
    /// and returns `Ok`, until you leave hardware shutdown.
    ///
    /// # Errors
    ///
    /// - [`Error::Bus`]: an I2C write failed, for example with a NACK. The call stops at that
    ///   write. The next flush rewrites all registers.
    /// - [`Error::Pin`]: the driver could not raise SDB. Nothing was sent.
    pub fn preload(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.send(Goal::Preload, |own| own)
    }

    /// Resets the chip with one I2C write, which turns all LEDs off.
    ///
    /// This method also sets all PWM values in the driver's RAM to 0, even if the write fails. The
    /// driver keeps all other settings, and the next [`flush`](Self::flush) sends them again. So a
    /// current scale that protects your LEDs still applies after a reset.
    ///
    /// After [`enter_hardware_shutdown`](Self::enter_hardware_shutdown), this method sends nothing
    /// and returns `Ok`, until you leave hardware shutdown.
    ///
    /// # Errors
    ///
    /// - [`Error::Bus`]: an I2C write failed, for example with a NACK. The call stops at that
    ///   write. The next flush rewrites all registers.
    /// - [`Error::Pin`]: the driver could not raise SDB. Nothing was sent.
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
