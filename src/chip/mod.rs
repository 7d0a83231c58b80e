//! A marker type for each chip, and traits for what it can do.
//!
//! A marker names the chip in other types, as in `Pixels<chip::Sn3236, I>`, `Layout` and `RExt`.
//! To build a driver, use the alias of the same name at the crate root. The traits are for code
//! that is generic over the chip:
//!
//! ```
//! use embedded_hal::i2c::I2c;
//! use sn3236::{Chip, Driver, Error};
//!
//! fn chase<C: Chip, I: I2c>(leds: &mut Driver<C, I>, step: usize) -> Result<(), Error<I::Error>> {
//!     leds.fill(0);
//!     leds.set_pwm(step % C::CHANNELS, 255)?;
//!     leds.flush()
//! }
//! # #[cfg(feature = "sim")] {
//! # use sn3236::{AdPin, Sn3236, current::RExt, sim};
//! # let bus = sim::Bus::new();
//! # let chip = bus.attach(sim::Model::Sn3236(AdPin::Gnd));
//! # bus.fail_at(100);
//! # let mut leds = Sn3236::new(bus, AdPin::Gnd);
//! # assert_eq!((0..40).filter(|&step| chase(&mut leds, step).is_err()).count(), 1);
//! # assert_eq!(chip.duties(), [&[0, 0, 0, 255][..], &[0; 32]].concat());
//! # assert_eq!(RExt::from_ohms(3300).unwrap().peak_ua(&leds) / 1000, 23);
//! # }
//! ```

mod aip33236;
mod bytes;
mod htr3212;
mod htr3218;
mod htr3236;
mod is31fl3218;
mod is31fl3235;
mod is31fl3235a;
mod is31fl3236;
mod is31fl3236a;
mod map;
mod size;
mod sn3112_09;
mod sn3112_12;
mod sn3218a;
mod sn3236;

use core::fmt::Debug;

pub use self::{
    aip33236::Aip33236, htr3212::Htr3212, htr3218::Htr3218, htr3236::Htr3236,
    is31fl3218::Is31fl3218, is31fl3235::Is31fl3235, is31fl3235a::Is31fl3235a,
    is31fl3236::Is31fl3236, is31fl3236a::Is31fl3236a, sn3112_09::Sn3112_09, sn3112_12::Sn3112_12,
    sn3218a::Sn3218a, sn3236::Sn3236,
};
pub(crate) use bytes::Bytes;
pub(crate) use map::{Control, Map};
pub(crate) use size::{Large, Size, Small};

use crate::register::Register;

/// A supported chip. This trait is sealed.
#[expect(private_bounds, reason = "seals the trait and hides the map")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a chip's marker type",
    note = "name the chip as `chip::Sn3236`; `sn3236::Sn3236`, at the crate root, is its driver"
)]
pub trait Chip: Registers + Copy + Debug + Eq + Send + Sync + 'static {
    /// One duty for each channel: `[u8; CHANNELS]`.
    type Frame: Bytes + AsRef<[u8]> + AsMut<[u8]> + Copy + Debug + Eq + Send + Sync;

    /// How many LED outputs the chip has.
    const CHANNELS: usize = Self::MAP.channels;

    /// The address of a register, or `None` if the chip lacks it.
    fn address_of(register: Register) -> Option<u8> {
        Self::MAP.address_of(register).map(|address| address as u8)
    }
}

/// What the driver needs to know about a chip.
pub(crate) trait Registers {
    type Size: Size;

    const MAP: Map;
}

/// A chip that can scale each channel's current: see [`set_current`](crate::Driver::set_current).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no current scales",
    note = "the chips with an AD pin have them; the SN3218A, IS31FL3218 and SN3112 do not"
)]
pub trait HasCurrentScale: Chip {}

/// A chip that can turn all its LEDs off at once: see [`set_blanked`](crate::Driver::set_blanked).
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot blank its LEDs",
    note = "the chips with an AD pin can; `set_software_shutdown` darkens any chip"
)]
pub trait HasBlanking: Chip {}

/// A chip with two PWM frequencies: see [`set_frequency`](crate::Driver::set_frequency).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has only one PWM frequency",
    note = "the HTR chips, AiP33236, IS31FL3235A and IS31FL3236A have two"
)]
pub trait HasFrequency: Chip {}

/// A chip whose datasheet gives its output current: see [`current`](crate::current).
#[expect(private_bounds, reason = "hides the formula")]
#[diagnostic::on_unimplemented(
    message = "no datasheet confirms the output current of `{Self}`",
    note = "it is known for the SN3236, HTR3236, AiP33236, SN3218A, SN3218, SN3112-09, IS31FL3218, IS31FL3235A, IS31FL3236 and IS31FL3236A"
)]
pub trait HasCurrentFormula: Chip + Formula {}

pub(crate) trait Formula {
    /// IMAX × R_EXT in microvolts, that is in microamps × ohms.
    const IMAX_TIMES_R_EXT_UV: u32;
    /// The duty that would be on all the time.
    const DUTY_STEPS: u32;
}
