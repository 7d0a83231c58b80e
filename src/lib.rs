//! A `no_std` [`embedded-hal`](embedded_hal) driver for the SN3236 family of constant-current LED
//! drivers. These write-only I2C chips have 9 to 36 channels, each with 8-bit PWM.
//!
//! The driver keeps a copy of the chip's registers in RAM, called the *shadow registers*. **A
//! setter changes only the shadow registers. [`flush`](Driver::flush) sends the changes to the
//! chip.** There is no `init` call: the first flush writes all registers and takes the chip out of
//! software shutdown.
//!
//! ```
//! use embedded_hal::i2c::I2c;
//! use sn3236::{AdPin, Error, Sn3236};
//!
//! fn light<I: I2c>(i2c: I) -> Result<(), Error<I::Error>> {
//!     let mut leds = Sn3236::new(i2c, AdPin::Gnd);
//!     leds.set_pwm(0, 128)?;
//!     leds.flush()
//! }
//! # #[cfg(feature = "sim")] {
//! # let bus = sn3236::sim::Bus::new();
//! # let chip = bus.attach(sn3236::sim::Model::Sn3236(AdPin::Gnd));
//! # bus.fail_at(0);
//! # assert!(light(bus.clone()).is_err() && light(bus).is_ok());
//! # assert_eq!(chip.duties(), [&[128][..], &[0; 35]].concat());
//! # }
//! ```
//!
//! # Where to look
//!
//! - [`Driver`] lists every method. Each chip's type, such as [`Sn3236`] or [`Sn3218a`], is an
//!   alias of `Driver`.
//! - [`chip`] has notes on each chip.
//! - [`recipes`] has firmware that you can paste.
//! - [`hardware`] covers wiring and the absolute maximum ratings.
//! - [`troubleshooting`] lists causes and fixes by symptom.
//!
//! A module that you do not use costs no flash.
//!
//! # Features
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `async` | `flush_async`, `preload_async` and `reset_async`. The blocking methods stay available |
//! | `defmt` | `defmt::Format` for the value types and error types |
//! | `smart-leds` | The `rgb` module, for RGB pixels |
//! | `sim` | The `sim` module, with simulated chips for host tests. It needs `std` |
//!
//! # Status
//!
//! The crate is tested against the datasheets, a simulator and emulated microcontrollers. It has
//! not run on a real chip.
#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "sim")]
extern crate std;

pub mod chip;
pub mod current;
pub mod effects;
pub mod gamma;
pub mod pwm;
pub mod register;
#[cfg(feature = "smart-leds")]
pub mod rgb;
#[cfg(feature = "sim")]
pub mod sim;

mod driver;
mod error;
mod settings;

pub use chip::Chip;
pub use driver::aliases::*;
pub use driver::{Driver, NoPin, ShutdownPin, Via};
pub use error::{ChannelOutOfRange, Error, InvalidAddress};
pub use settings::{AdPin, CurrentScale, Frequency, Latch};

// Pages of the manual. The link targets here come first, so they replace each page's own, which
// are Markdown files.

/// Choosing and wiring a chip, and its absolute maximum ratings.
///
/// [`highest_scale`]: crate::current::RExt::highest_scale
/// [list of chips]: crate::chip
///
#[doc = include_str!("../docs/chips.md")]
#[cfg(all(doc, not(doctest)))]
pub mod hardware {}

// The blocks are not doctests: `tests/recipes` builds and runs them.
/// Firmware to paste: night mode, a current budget, Embassy tasks, a shared bus and more.
///
/// [cancel safety]: crate::troubleshooting#cancel-safety
/// [`highest_scale`]: crate::current::RExt::highest_scale
/// [`limit_current`]: crate::Driver::limit_current
/// [`scale_together`]: crate::current::RExt::scale_together
/// [peak current]: crate::hardware#current
/// [AiP33236]: crate::hardware#the-aip33236
///
#[doc = include_str!("../docs/recipes.md")]
#[cfg(all(doc, not(doctest)))]
pub mod recipes {}

/// Causes and fixes, listed by symptom.
///
/// [addresses]: crate::hardware#addresses
/// [AiP33236]: crate::hardware#the-aip33236
/// [bring_up]: crate::hardware#test-your-own-chip
/// [budget]: crate::recipes#a-current-budget-and-shutdown-when-all-leds-are-off
/// [current]: crate::hardware#current
/// [evidence]: crate::hardware#evidence
/// [`free_bus`]: crate::recipes#freeing-the-bus
/// [list of chips]: crate::chip
/// [night mode]: crate::recipes#night-mode
/// [overall brightness]: crate::Driver#overall-brightness
/// [power dissipation]: crate::hardware#power-dissipation
/// [run once]: crate::recipes#a-program-that-runs-once-and-exits
/// [similar names]: crate::hardware#similar-names
///
#[doc = include_str!("../docs/troubleshooting.md")]
#[cfg(all(doc, not(doctest)))]
pub mod troubleshooting {}

/// Runs the snippets in the README and the docs.
#[cfg(all(doctest, feature = "sim"))]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/chips.md")]
#[doc = include_str!("../docs/internals.md")]
#[doc = include_str!("../docs/performance.md")]
#[doc = include_str!("../docs/testing.md")]
#[doc = include_str!("../docs/troubleshooting.md")]
struct Manual;
