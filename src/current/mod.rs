//! Calculates the LED current, and dims the LEDs to stay within a current budget.
//!
//! The resistor on the R_EXT pin sets IMAX, the maximum output current of one channel. Start by
//! creating an [`RExt`] with the value of that resistor.
//!
//! ```
//! use sn3236::{AdPin, CurrentScale, Sn3236, current::RExt};
//!
//! # let i2c = ();
//! let mut leds = Sn3236::new(i2c, AdPin::Gnd);
//! let r_ext = RExt::from_ohms(3300).unwrap();
//! assert_eq!(r_ext.imax_ua(), 23_045);
//!
//! leds.fill(255);
//! assert_eq!(r_ext.peak_ua(&leds), 829_620); // Above 500 mA, so do not flush yet.
//!
//! leds.limit_current(CurrentScale::Quarter);
//! r_ext.scale_to_budget(&mut leds, 100_000);
//! assert_eq!(r_ext.peak_ua(&leds), 207_405);
//! assert!(r_ext.average_ua(&leds) <= 100_000);
//! ```
//!
//! <div class="warning">
//!
//! The SN3236's absolute maximum ground current is 500 mA, and 36 channels at 23 mA sink 828 mA.
//! We assume that all outputs switch on together, as the datasheets of three related chips state.
//! So a lower PWM value lowers only the average current. To lower the peak current, use a larger
//! R_EXT, call [`limit_current`](crate::Driver::limit_current), or turn on fewer channels at the
//! same time. [`RExt::highest_scale`] finds the current scale for a peak current limit.
//! For 36 channels at full current, [use 6.8 kΩ or more](crate::hardware#current).
//!
//! </div>
//!
//! All currents are in microamps. They are the typical values from the datasheets, and do not
//! include the chip's own supply current. Leave a margin: an AiP33236 that is set to 23 mA can
//! deliver from 17.5 to 28.5 mA.
//!
//! The formula is unconfirmed for the BCT3236 and IS32FL3236A. Code for these two chips compiles,
//! because each shares its type with a confirmed chip. For the other chips without a confirmed
//! formula, code that uses this module does not compile:
//!
//! ```compile_fail,E0277
//! let r_ext = sn3236::current::RExt::<sn3236::chip::Is31fl3235>::from_ohms(3300);
//! ```

// In the order that rustdoc should list their methods. The blank line keeps rustfmt from sorting.
mod r_ext;

mod budget;

pub use r_ext::{OutOfRange, RExt};
