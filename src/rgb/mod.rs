//! Controls RGB LEDs through the smart-leds traits, so that existing animations run unchanged.
//!
//! A *pixel* is one RGB LED, which uses three channels. A [`Layout`] says which channels form each
//! pixel. [`Pixels`] controls the pixels of one chip, and a [`Strip`] combines several chips.
//!
//! ```
//! use embedded_hal::i2c::I2c;
//! use smart_leds::{SmartLedsWrite, colors};
//! use sn3236::rgb::{Curve, Layout, Order, Pixels};
//! use sn3236::{AdPin, CurrentScale, Error, Sn3236, chip};
//!
//! // In a constant, a wrong layout is a compile error.
//! const RING: Layout<chip::Sn3236> = match Layout::consecutive(0, 12, Order::Rgb) {
//!     Ok(layout) => layout,
//!     Err(_) => panic!("the ring does not fit the chip"),
//! };
//!
//! fn all_orange<I: I2c>(i2c: I) -> Result<(), Error<I::Error>> {
//!     let mut ring = Pixels::new(Sn3236::new(i2c, AdPin::Gnd), RING);
//!     // Orange uses 24 channels, which then sink 138 mA in total. At full current they would
//!     // exceed the SN3236's absolute maximum of 500 mA.
//!     ring.driver_mut().limit_current(CurrentScale::Quarter);
//!     ring.set_curve(Curve::PERCEPTUAL);
//!     ring.write(core::iter::repeat(colors::ORANGE))
//! }
//! # #[cfg(feature = "sim")] {
//! # let bus = sn3236::sim::Bus::new();
//! # let chip = bus.attach(sn3236::sim::Model::Sn3236(AdPin::Gnd));
//! # bus.fail_at(0);
//! # assert!(all_orange(bus.clone()).is_err() && all_orange(bus).is_ok());
//! # // Orange is (255, 165, 0). Level 165 lies between 114 and 119 in the datasheet's gamma table.
//! # assert_eq!(chip.duties(), [255, 118, 0].repeat(12));
//! # let lit = chip.leds().into_iter().filter(|led| led.duty > 0);
//! # assert_eq!(Vec::from_iter(lit.map(|led| led.scale)), [CurrentScale::Quarter; 24]);
//! # }
//! ```

mod curve;
mod layout;
mod pixels;
mod strip;
mod via;

pub use curve::{Curve, CurveError};
pub use layout::{Layout, LayoutError, Order};
pub use pixels::Pixels;
pub use strip::Strip;
pub use via::PixelsVia;

pub use crate::error::PixelOutOfRange;
