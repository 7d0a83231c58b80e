//! Breathing and fading effects, which calculate a brightness level from the time that you pass in.
//!
//! An effect never blocks and does not need its own timer. So it works in a main loop, in RTIC and
//! in Embassy. The level depends only on the time, so a late call does not slow the effect down.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use sn3236::{Error, Sn3236, effects::Fade, gamma};
//!
//! fn fade_in<I: I2c>(
//!     leds: &mut Sn3236<I>,
//!     millis: impl Fn() -> u32,
//!     delay: &mut impl DelayNs,
//! ) -> Result<(), Error<I::Error>> {
//!     let mut fade = Fade::new(0, 255, 2000).started_at(millis());
//!     loop {
//!         let now = millis();
//!         leds.set_pwm(0, gamma::perceptual(fade.level(now)))?;
//!         leds.flush()?;
//!         match fade.next_change_in(now) {
//!             Some(ms) => delay.delay_ms(ms),
//!             None => return Ok(()),
//!         }
//!     }
//! }
//! # #[cfg(feature = "sim")] {
//! # use sn3236::{AdPin, CurrentScale::Full, sim};
//! # let (bus, now) = (sim::Bus::new(), core::cell::Cell::new(0));
//! # let chip = bus.attach(sim::Model::Sn3236(AdPin::Gnd));
//! # let mut leds = Sn3236::new(bus.clone(), AdPin::Gnd);
//! # use embedded_hal_mock::eh1::delay::{CheckedDelay, Transaction};
//! # let mut delay = CheckedDelay::new(&vec![Transaction::delay_ms(8); 3]);
//! # let mut run = || fade_in(&mut leds, || now.replace(now.get() + 667), &mut delay);
//! # bus.fail_at(85); // In the second flush.
//! # assert!(run().is_err() && run().is_ok());
//! # delay.done();
//! # // One, two and three thirds of the datasheet's 64-step gamma table.
//! # assert!(chip.take_pictures().iter().map(|leds| leds[0].duty).eq([38, 124, 255]));
//! # assert_eq!(chip.duties(), [&[255][..], &[0; 35]].concat());
//! # assert_eq!((chip.leds()[0].scale, leds.current_limit()), (Full, Full));
//! # }
//! ```
//!
//! # Time
//!
//! Pass the time as `now_ms`, in milliseconds. You can use any clock that counts up and wraps
//! around at 2³². Convert a 64-bit time with `as u32`. An effect handles the wrap-around correctly
//! if you pass it the time at least once every 49 days.
//!
//! If `now_ms` is up to one minute earlier than the latest time that you passed, the effect uses
//! that latest time. This can happen if an interrupt handler uses the effect just after your main
//! code has read the clock. A time that is more than one minute earlier counts as a wrap-around,
//! so the effect jumps forwards.
//!
//! # When an effect starts
//!
//! Call `started_at` to set the start time. Otherwise, the effect starts when you first pass it the
//! time.
//!
//! Effects are `Copy`, so it is easy to use a copy by mistake, as in `for mut fade in fades`.
//! Without `started_at`, each new copy starts again, and the level never changes. Even with
//! `started_at`, write `for fade in &mut fades`, because the original effect must get the time.

mod breath;
mod clock;
mod fade;
mod ramp;

pub use breath::Breath;
pub use fade::Fade;
