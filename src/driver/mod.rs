//! The driver. Its calls are spread over these modules; the rest is private to them.

// In the order that rustdoc should list their methods. The blank lines keep rustfmt from sorting.
mod edit;
mod scales;

mod intensity;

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

use crate::{Chip, CurrentScale};

#[cfg(feature = "smart-leds")]
pub(crate) use planner::Goal;
pub use sdb::{NoPin, ShutdownPin};
pub use via::Via;

/// The driver for one chip.
///
/// The driver keeps a copy of the chip's registers in RAM, called the *shadow registers*. A setter
/// changes only the shadow registers. [`flush`](Self::flush) sends the changes to the chip.
///
/// Create a driver through the alias for your chip, such as [`Sn3236`](crate::Sn3236). Channel
/// numbers start at 0, and channel 0 is the pin OUT1. A *frame* is the PWM values of all channels.
///
/// # Initial settings
///
/// - All channels are enabled, with a PWM value of 0 and the full output current.
/// - Software shutdown is off.
/// - On a chip with a choice of PWM frequency, the frequency is 3 kHz.
///
/// # Overall brightness
///
/// These chips have no register for the overall brightness. There are three other ways to dim all
/// LEDs:
///
/// - On a chip with current scales, call [`fill_current`](Self::fill_current), unless you use
///   [`set_intensity`](Self::set_intensity).
/// - Scale each PWM value before you pass the frame to [`set_frame`](Self::set_frame).
/// - For RGB LEDs, call `Pixels::set_brightness` from the `rgb` module before you draw.
///
/// # A driver in a `static`
///
/// `new` is a `const fn`, but a HAL creates its bus at run time. So for a `static`, pass `()` in
/// place of the bus, and lend the real bus for each flush with [`via`](Self::via). If the driver
/// needs an SDB pin, see [`with_shutdown_pin`](Self::with_shutdown_pin).
///
/// [`limit_current`](Self::limit_current) is `const` too, so set the limit
/// [in the initial value](crate::recipes#a-bus-behind-a-lock).
pub struct Driver<C: Chip, I2C, SDB = NoPin> {
    i2c: I2C,
    address: u8,
    sdb: Sdb<SDB>,
    /// No channel in `shadow` is above this scale.
    current_limit: CurrentScale,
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
