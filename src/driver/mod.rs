//! The driver: how it is built and taken apart.

// In the order that rustdoc should list their methods.
mod edit;

mod blocking;

#[cfg(feature = "async")]
mod asynchronous;
mod hardware_shutdown;

use core::fmt::{self, Debug, Formatter};
use core::num::NonZeroU8;

use embedded_hal::digital::OutputPin;

use crate::planner::Planner;
use crate::sdb::Sdb;
use crate::shadow::Shadow;
use crate::{Chip, Latch, NoPin};

/// Drives one chip. Setters edit a shadow of its registers; [`flush`](Self::flush) makes the
/// chip match it.
///
/// Build one through its chip's alias, such as [`Sn3236`](crate::Sn3236). A new driver's shadow
/// is awake at 3 kHz, with every channel enabled at full scale and duty 0. Channels count from
/// 0, which is the pin OUT1.
pub struct Driver<C: Chip, I2C, SDB = NoPin> {
    i2c: I2C,
    address: u8,
    sdb: Sdb<SDB>,
    pub(crate) shadow: Shadow<C>,
    planner: Planner<C>,
}

impl<C: Chip, I2C, SDB> Driver<C, I2C, SDB> {
    /// Limits the data bytes in one write. The register address adds one byte, so a bridge with
    /// a 32-byte buffer needs 31.
    ///
    /// Short writes also free a shared bus sooner, which matters when it masks interrupts, as
    /// `embedded-hal-bus`'s `CriticalSectionDevice` does. The picture still changes at once.
    #[must_use]
    pub fn with_max_burst(mut self, data_bytes: NonZeroU8) -> Self {
        self.planner.max_burst = data_bytes;
        self
    }

    /// Chooses how the update register is written. The default is [`Latch::Separate`].
    #[must_use]
    pub fn with_latch(mut self, latch: Latch) -> Self {
        self.planner.latch = latch;
        self
    }

    /// Whether the chip may differ from the shadow.
    ///
    /// In hardware shutdown this stays true, because a flush sends nothing there. So a loop on it
    /// must also check [`hardware_shutdown`](Self::hardware_shutdown), or it never ends.
    pub fn needs_flush(&self) -> bool {
        self.planner.has_work(&self.shadow)
    }

    /// Forgets what the chip holds, so that the next flush rewrites everything. No I/O.
    ///
    /// The chip cannot be read, so a brown-out that fails no write goes unnoticed. Call this
    /// when you suspect one, or every second or so: the rewrite does not flicker.
    pub fn invalidate(&mut self) {
        self.planner.forget();
    }

    /// Whether blanking or either shutdown hides the frame.
    pub(crate) fn is_dark(&self) -> bool {
        self.sdb.is_held_low() || self.shadow.shut_down() || self.shadow.flag(C::MAP.global)
    }
}

impl<C: Chip, I2C> Driver<C, I2C> {
    pub(crate) fn at_address(i2c: I2C, address: u8) -> Self {
        Self {
            i2c,
            address,
            sdb: Sdb::new(NoPin),
            shadow: Shadow::new(),
            planner: Planner::new(),
        }
    }

    /// Takes the pin wired to SDB, and raises it before the first write. No I/O.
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

// By hand, because few buses and pins are `Debug`.
impl<C: Chip, I2C, SDB> Debug for Driver<C, I2C, SDB> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Driver")
            .field("address", &self.address)
            .field("frame", self.frame())
            .finish_non_exhaustive()
    }
}
