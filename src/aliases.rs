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

/// The [`Driver`] for the 36-channel [IS31FL3236](chip::Is31fl3236).
pub type Is31fl3236<I2C, SDB = NoPin> = Driver<chip::Is31fl3236, I2C, SDB>;

/// The [`Driver`] for the 36-channel [IS31FL3236A](chip::Is31fl3236a).
pub type Is31fl3236a<I2C, SDB = NoPin> = Driver<chip::Is31fl3236a, I2C, SDB>;

/// The [`Driver`] for the 28-channel [IS31FL3235](chip::Is31fl3235).
pub type Is31fl3235<I2C, SDB = NoPin> = Driver<chip::Is31fl3235, I2C, SDB>;

/// The [`Driver`] for the 28-channel [IS31FL3235A](chip::Is31fl3235a).
pub type Is31fl3235a<I2C, SDB = NoPin> = Driver<chip::Is31fl3235a, I2C, SDB>;

/// The [`Driver`] for the 18-channel [IS31FL3218](chip::Is31fl3218) and the SN3218.
pub type Is31fl3218<I2C, SDB = NoPin> = Driver<chip::Is31fl3218, I2C, SDB>;

/// The [`Driver`] for the 12-channel [SN3112-12](chip::Sn3112_12).
pub type Sn3112_12<I2C, SDB = NoPin> = Driver<chip::Sn3112_12, I2C, SDB>;
