//! How long an SN3236 shows its old frame after SDB rises.

use embedded_hal::i2c::{ErrorKind, I2c};
use sn3236::sim::{Bus, Write};

use super::Bridge;

/// Whether `reset` comes before the flush, and the SCL periods until the old frame is gone. The
/// PWM, LED Control and Update registers take 344 + 344 + 29 periods, and a reset takes 29.
pub const OLD_FRAME_PERIODS: [(bool, usize); 2] = [(false, 717), (true, 29)];

/// Lends the bus to `send`, and returns the SCL periods of the writes that start on the old frame.
pub fn old_frame_periods(
    bus: &Bus,
    shows_old_frame: impl Fn() -> bool,
    send: impl FnOnce(&mut dyn I2c<Error = ErrorKind>),
) -> usize {
    let mut starts_on_old_frame: Vec<bool> = Vec::new();
    bus.take_writes();
    send(&mut Bridge(bus.clone(), |bytes: &[u8]| {
        starts_on_old_frame.push(shows_old_frame());
        bytes.len()
    }));
    let periods = |(write, counts): (&Write, bool)| counts.then(|| write.periods());
    let writes = bus.take_writes();
    writes
        .iter()
        .zip(starts_on_old_frame)
        .filter_map(periods)
        .sum()
}
