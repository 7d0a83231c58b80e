//! What the driver knows of the chip's contents.

use crate::{Chip, Driver};

impl<C: Chip, I2C, SDB> Driver<C, I2C, SDB> {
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
}
