//! What the tests share. Nothing here takes an expected value from the crate.
#![allow(
    dead_code,
    unused_imports,
    unused_macros,
    reason = "each test file uses a part"
)]

#[cfg(feature = "sim")]
mod bridge;
#[cfg(feature = "sim")]
mod current;
pub mod effects;
mod facts;
pub mod gamma;
pub mod minimum;
#[cfg(feature = "sim")]
mod old_frame;
mod part;
mod parts;
mod scales;
mod wakes;
mod wanted;

use sn3236::Latch;

#[cfg(feature = "sim")]
pub use bridge::Bridge;
#[cfg(feature = "sim")]
pub use current::{IMAX_MA, average_current, peak_ma};
pub use facts::{Facts, Formula};
#[cfg(feature = "sim")]
pub use old_frame::{OLD_FRAME_PERIODS, old_frame_periods};
pub use part::Part;
pub(crate) use parts::{on_chips, on_chips_with, on_every_chip};
pub use scales::{SCALES, twelfths};
pub use wakes::Wakes;
pub use wanted::Wanted;

pub const LATCHES: [Latch; 3] = [Latch::Separate, Latch::InBurst, Latch::AfterWake];

/// A driver on a simulated chip.
#[cfg(feature = "sim")]
pub fn simulated<P: Part>() -> (
    sn3236::Driver<P, sn3236::sim::Bus>,
    sn3236::sim::Bus,
    sn3236::sim::Device,
) {
    let bus = sn3236::sim::Bus::new();
    let device = bus.attach(P::MODEL);
    (P::driver(bus.clone()), bus, device)
}

/// A driver with a current limit, on a simulated SN3236.
#[cfg(feature = "sim")]
pub fn limited_to(
    limit: sn3236::CurrentScale,
) -> (sn3236::Sn3236<sn3236::sim::Bus>, sn3236::sim::Device) {
    let (mut leds, _, device) = simulated::<sn3236::chip::Sn3236>();
    leds.limit_current(limit);
    (leds, device)
}

/// A bus with these chips on it.
#[cfg(feature = "sim")]
pub fn board<const N: usize>(
    models: [sn3236::sim::Model; N],
) -> (sn3236::sim::Bus, [sn3236::sim::Device; N]) {
    let bus = sn3236::sim::Bus::new();
    let chips = models.map(|model| bus.attach(model));
    (bus, chips)
}

/// The bus time since the last look, in SCL periods.
#[cfg(feature = "sim")]
pub fn take_periods(bus: &sn3236::sim::Bus) -> usize {
    bus.take_writes().iter().map(|write| write.periods()).sum()
}

/// The bytes of each write since the last look.
#[cfg(feature = "sim")]
pub fn take_bytes(bus: &sn3236::sim::Bus) -> Vec<Vec<u8>> {
    Vec::from_iter(bus.take_writes().into_iter().map(|write| write.bytes))
}

/// A frame in which every channel is lit, and no two alike.
pub fn ramp(channels: usize) -> Vec<u8> {
    (1..=channels).map(|n| 7 * n as u8).collect()
}
