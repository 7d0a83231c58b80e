//! The `rgb` module, on simulated chips.
#![cfg(all(feature = "sim", feature = "smart-leds"))]

#[path = "../common/mod.rs"]
mod common;

mod budgets;
mod changing_supply;
mod flush;
mod lent_bus;
mod one_pixel;
mod pixels;
mod statics;
mod strip;
mod twins;
