//! A driver for the SN3236 family of I2C LED dimmers.
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "sim")]
extern crate std;

mod aliases;
mod bytes;
pub mod chip;
mod driver;
mod error;
mod planner;
pub mod register;
mod sdb;
mod settings;
mod shadow;
#[cfg(feature = "sim")]
pub mod sim;

pub use aliases::*;
pub use chip::Chip;
pub use driver::Driver;
pub use error::{ChannelOutOfRange, Error};
pub use sdb::{NoPin, ShutdownPin};
pub use settings::{AdPin, CurrentScale, Frequency, Latch};
