//! The driver. Its calls are spread over these modules; the rest is private to them.

// In the order that rustdoc should list their methods. The blank lines keep rustfmt from sorting.
mod edit;
mod scales;

mod blocking;

#[cfg(feature = "async")]
mod asynchronous;

mod staleness;
mod via;

mod connection;
mod hardware_shutdown;
mod options;

pub mod aliases;

mod planner;
mod sdb;
mod shadow;

use core::fmt::{self, Debug, Formatter};

use planner::Planner;
use sdb::Sdb;
use shadow::Shadow;

use crate::Chip;

#[cfg(feature = "smart-leds")]
pub(crate) use planner::Goal;
pub use sdb::{NoPin, ShutdownPin};
pub use via::Via;

/// Drives one chip. Setters edit a shadow of its registers; [`flush`](Self::flush) makes the
/// chip match it.
///
/// Build one through its chip's alias, such as [`Sn3236`](crate::Sn3236). A new driver's shadow
/// is awake at 3 kHz, with every channel enabled at full scale and duty 0. Channels count from
/// 0, which is the pin OUT1.
///
/// `new` is `const`, so a driver with `()` as its bus can be a `static`: see [`via`](Self::via),
/// and [`with_shutdown_pin`](Self::with_shutdown_pin) if it has an SDB pin.
pub struct Driver<C: Chip, I2C, SDB = NoPin> {
    i2c: I2C,
    address: u8,
    sdb: Sdb<SDB>,
    shadow: Shadow<C>,
    planner: Planner<C>,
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
