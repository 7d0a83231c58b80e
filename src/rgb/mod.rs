//! RGB LEDs through the smart-leds traits, so that existing animations run unchanged.
//!
//! ```
//! use embedded_hal::i2c::I2c;
//! use smart_leds::{SmartLedsWrite, colors};
//! use sn3236::rgb::{Curve, Layout, Order, Pixels};
//! use sn3236::{AdPin, Error, Sn3236, chip};
//!
//! // As a constant, a wrong layout stops the build.
//! const RING: Layout<chip::Sn3236> = match Layout::consecutive(0, 12, Order::Rgb) {
//!     Ok(layout) => layout,
//!     Err(_) => panic!("the ring does not fit the chip"),
//! };
//!
//! fn all_orange<I: I2c>(i2c: I) -> Result<(), Error<I::Error>> {
//!     let mut ring = Pixels::new(Sn3236::new(i2c, AdPin::Gnd), RING);
//!     ring.set_curve(Curve::PERCEPTUAL);
//!     ring.write(core::iter::repeat(colors::ORANGE))
//! }
//! ```

mod curve;
mod layout;
mod pixels;
mod strip;

pub use curve::{Curve, CurveError};
pub use layout::{Layout, LayoutError, Order};
pub use pixels::Pixels;
pub use strip::Strip;
