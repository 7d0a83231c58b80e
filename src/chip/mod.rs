//! A marker type for each chip, and traits for the features that a chip has.
//!
//! Each trait's page lists the chips that have the feature, under "Implementors".
//!
//! A marker type names the chip in other types, for example in `Pixels<chip::Sn3236, I>`. A marker
//! type is not a driver. To create a driver, use the alias of the same name at the crate root, such
//! as [`sn3236::Sn3236`](crate::Sn3236).
//!
//! Use the traits in code that is generic over the chip:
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

/// A chip that this crate supports.
///
/// This trait is sealed, so you cannot implement it yourself.
#[expect(private_bounds, reason = "seals the trait and hides the register map")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a chip's marker type",
    note = "use a marker type, such as `chip::Sn3236`; `sn3236::Sn3236`, at the crate root, is a driver"
)]
pub trait Chip: Registers + Copy + Debug + Eq + Send + Sync + 'static {
    /// The array that holds one PWM value for each channel: `[u8; CHANNELS]`.
    ///
    /// Code that is generic over the chip cannot index a frame directly. Call `as_ref()` to read
    /// the frame as a `&[u8]`, and `as_mut()` to change it as a `&mut [u8]`:
    ///
    /// ```
    /// use sn3236::{Chip, Driver};
    ///
    /// fn copy_first_channel_to_last<C: Chip, I>(leds: &mut Driver<C, I>) {
    ///     let first: u8 = leds.frame().as_ref()[0];
    ///     leds.frame_mut().as_mut()[C::CHANNELS - 1] = first;
    /// }
    /// # let mut leds = sn3236::Sn3112_09::new(());
    /// # leds.set_pwm(0, 7).unwrap();
    /// # copy_first_channel_to_last(&mut leds);
    /// # assert_eq!(*leds.frame(), [7, 0, 0, 0, 0, 0, 0, 0, 7]);
    /// ```
    type Frame: Bytes + AsRef<[u8]> + AsMut<[u8]> + Copy + Debug + Eq + Send + Sync;

    /// The number of channels, or LED outputs, that the chip has.
    const CHANNELS: usize = Self::MAP.channels;

    /// Returns the address of a register, or `None` if the chip does not have that register.
    fn address_of(register: Register) -> Option<u8> {
        Self::MAP.address_of(register).map(|address| address as u8)
    }
}

/// What the driver needs to know about a chip.
pub(crate) trait Registers {
    type Size: Size;

    const MAP: Map;
}

/// A chip that can set each channel's output current to a fraction of IMAX. See
/// [`set_current`](crate::Driver::set_current).
#[expect(private_bounds, reason = "lets a `const fn` index the registers")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no current scales",
    note = "only the chips with an AD pin have current scales"
)]
pub trait HasCurrentScale: Chip + Registers<Size = Large> {}

/// A chip with a Global Control register, which turns all LEDs off with one write. See
/// [`set_blanked`](crate::Driver::set_blanked).
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot blank its LEDs",
    note = "only the chips with an AD pin have blanking; `set_software_shutdown` turns the LEDs off on any chip"
)]
pub trait HasBlanking: Chip {}

/// A chip with a choice of two PWM frequencies. See
/// [`set_frequency`](crate::Driver::set_frequency).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has only one PWM frequency",
    note = "these chips have two PWM frequencies: AiP33236, HTR3212, HTR3218, HTR3236, IS31FL3235A, IS31FL3236A"
)]
pub trait HasFrequency: Chip {}

/// A chip whose datasheet gives a formula for the output current. The [`current`](crate::current)
/// module works only with these chips.
#[expect(private_bounds, reason = "hides the formula")]
#[diagnostic::on_unimplemented(
    message = "no datasheet confirms the output current of `{Self}`",
    note = "these chips have a confirmed current formula: AiP33236, HTR3236, IS31FL3218, IS31FL3235A, IS31FL3236, IS31FL3236A, SN3112-09, SN3218, SN3218A, SN3236"
)]
pub trait HasCurrentFormula: Chip + Formula {}

pub(crate) trait Formula {
    /// IMAX × R_EXT in microvolts, that is in microamps × ohms.
    const IMAX_TIMES_R_EXT_UV: u32;
    /// The PWM value that would give a duty cycle of 100 %.
    const DUTY_STEPS: u32;
}
