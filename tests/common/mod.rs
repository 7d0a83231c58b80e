//! What the tests share. Nothing here takes an expected value from the crate.
#![allow(
    dead_code,
    unused_imports,
    unused_macros,
    reason = "each test file uses a part"
)]

mod facts;
pub mod minimum;
mod parts;
mod wanted;

use sn3236::Latch;

pub use facts::Facts;
pub use parts::Part;
pub use wanted::Wanted;

pub const LATCHES: [Latch; 3] = [Latch::Separate, Latch::InBurst, Latch::AfterWake];

/// Runs each generic test function on every chip, as `on::sn3236::the_test` and so on.
macro_rules! on_every_chip {
    ($($test:ident),+ $(,)?) => {
        common::on_chips!(on [
            sn3236: Sn3236, htr3236: Htr3236, aip33236: Aip33236, sn3218a: Sn3218a,
            sn3112_09: Sn3112_09, sn3112_12: Sn3112_12, is31fl3218: Is31fl3218,
            is31fl3235: Is31fl3235, is31fl3235a: Is31fl3235a,
            is31fl3236: Is31fl3236, is31fl3236a: Is31fl3236a
        ] [$($test),+]);
    };
}

/// The same for some chips, in a module called `$group`.
macro_rules! on_chips {
    ($group:ident [$($module:ident: $chip:ident),+] $tests:tt) => {
        mod $group {
            $(mod $module {
                crate::common::on_chips!($chip $tests);
            })+
        }
    };
    ($chip:ident [$($test:ident),+]) => {
        $(#[test]
        fn $test() {
            crate::$test::<::sn3236::chip::$chip>();
        })+
    };
}

pub(crate) use {on_chips, on_every_chip};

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

/// The bus time since the last look, in SCL periods.
#[cfg(feature = "sim")]
pub fn take_periods(bus: &sn3236::sim::Bus) -> usize {
    bus.take_writes().iter().map(|write| write.periods()).sum()
}

/// A frame in which every channel is lit, and no two alike.
pub fn ramp(channels: usize) -> Vec<u8> {
    (1..=channels).map(|n| 7 * n as u8).collect()
}
