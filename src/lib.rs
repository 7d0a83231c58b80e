//! A driver for the SN3236 family of I2C LED dimmers.
#![no_std]
#![forbid(unsafe_code)]

mod aliases;
pub mod chip;
mod driver;
mod error;
mod image;
mod planner;
pub mod register;
mod sdb;
mod settings;
mod shadow;

pub use aliases::*;
pub use chip::Chip;
pub use driver::Driver;
pub use error::{ChannelOutOfRange, Error};
pub use sdb::{NoPin, ShutdownPin};
pub use settings::{AdPin, CurrentScale, Frequency, Latch};
