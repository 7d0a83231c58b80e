//! Breathing and fading, as functions of a time that you pass in.
//!
//! An effect never blocks and owns no timer, so it fits a superloop, RTIC or Embassy. Its level
//! depends only on the time, so a late frame causes no drift.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use sn3236::{CurrentScale, Error, Sn3236, effects::Fade, gamma};
//!
//! fn fade_in<I: I2c>(
//!     leds: &mut Sn3236<I>,
//!     millis: impl Fn() -> u32,
//!     delay: &mut impl DelayNs,
//! ) -> Result<(), Error<I::Error>> {
//!     // 207 mA for all 36. At full scale they would exceed the chip's limit of 500 mA.
//!     leds.fill_current(CurrentScale::Quarter);
//!     let mut fade = Fade::new(0, 255, 2000).started_at(millis());
//!     loop {
//!         let now = millis();
//!         leds.fill(gamma::perceptual(fade.level(now)));
//!         leds.flush()?;
//!         match fade.next_change_in(now) {
//!             Some(ms) => delay.delay_ms(ms),
//!             None => return Ok(()),
//!         }
//!     }
//! }
//! # #[cfg(feature = "sim")] {
//! # use sn3236::{AdPin, current::RExt, sim};
//! # let (bus, now) = (sim::Bus::new(), core::cell::Cell::new(0));
//! # let chip = bus.attach(sim::Model::Sn3236(AdPin::Gnd));
//! # let mut leds = Sn3236::new(bus.clone(), AdPin::Gnd);
//! # let mut delay = embedded_hal_mock::eh1::delay::NoopDelay;
//! # let mut run = || fade_in(&mut leds, || now.replace(now.get() + 100), &mut delay);
//! # bus.fail_at(200);
//! # assert!(run().is_err() && run().is_ok());
//! # assert_eq!(chip.duties(), [255; 36]);
//! # assert_eq!(RExt::from_ohms(3300).unwrap().peak_ua(&leds) / 1000, 207);
//! # }
//! ```
//!
//! # Time
//!
//! Times are milliseconds of any clock that counts up and wraps at 2³²; cast a wider one with
//! `as u32`. An effect follows the clock through its wrap if it is polled at least every 49 days.
//! A time up to a minute older than the last, such as one read just before an interrupt, counts
//! as the last.
//!
//! Without `started_at`, an effect starts at its first poll. Effects are `Copy`, so polling a
//! fresh copy each frame, as `for mut fade in fades` does, would then show the start for ever.

mod breath;
mod clock;
mod fade;
mod ramp;

pub use breath::Breath;
pub use fade::Fade;
