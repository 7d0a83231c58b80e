//! The driver's type under each chip's name.

use crate::{Driver, NoPin, chip};

/// The [`Driver`] for the 36-channel [SN3236](chip::Sn3236).
pub type Sn3236<I2C, SDB = NoPin> = Driver<chip::Sn3236, I2C, SDB>;

/// The [`Driver`] for the 36-channel [HTR3236](chip::Htr3236).
pub type Htr3236<I2C, SDB = NoPin> = Driver<chip::Htr3236, I2C, SDB>;

/// The [`Driver`] for the 36-channel [AiP33236](chip::Aip33236).
pub type Aip33236<I2C, SDB = NoPin> = Driver<chip::Aip33236, I2C, SDB>;

/// The [`Driver`] for the 18-channel [SN3218A](chip::Sn3218a).
pub type Sn3218a<I2C, SDB = NoPin> = Driver<chip::Sn3218a, I2C, SDB>;

/// The [`Driver`] for the 9-channel [SN3112-09](chip::Sn3112_09).
pub type Sn3112_09<I2C, SDB = NoPin> = Driver<chip::Sn3112_09, I2C, SDB>;
