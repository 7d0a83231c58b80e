//! The driver's type under each chip's name, with its constructor.

use crate::{AdPin, Driver, NoPin, chip};

/// The bus address of every chip without an AD pin.
const FIXED_ADDRESS: u8 = 0x54;

const fn address_for(ad: AdPin) -> u8 {
    match ad {
        AdPin::Gnd => 0x3C,
        AdPin::Scl => 0x3D,
        AdPin::Sda => 0x3E,
        AdPin::Vcc => 0x3F,
    }
}

/// The [`Driver`] for the 36-channel SN3236.
///
/// Its ground pins cannot carry all 36 channels at the usual current: see [`chip::Sn3236`].
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Sn3236::new(i2c, AdPin::Gnd);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
pub type Sn3236<I2C, SDB = NoPin> = Driver<chip::Sn3236, I2C, SDB>;

impl<I2C> Sn3236<I2C> {
    /// A driver for the SN3236 whose AD pin is wired as given. No I/O.
    pub const fn new(i2c: I2C, ad: AdPin) -> Self {
        Self::at_address(i2c, address_for(ad))
    }
}

/// The [`Driver`] for the 36-channel HTR3236.
///
/// An SN3236 with a choice of PWM frequency. [`chip::Htr3236`] has its quirks.
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Htr3236::new(i2c, AdPin::Gnd);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
pub type Htr3236<I2C, SDB = NoPin> = Driver<chip::Htr3236, I2C, SDB>;

impl<I2C> Htr3236<I2C> {
    /// A driver for the HTR3236 whose AD pin is wired as given. No I/O.
    pub const fn new(i2c: I2C, ad: AdPin) -> Self {
        Self::at_address(i2c, address_for(ad))
    }
}

/// The [`Driver`] for the 36-channel AiP33236.
///
/// Its datasheet wakes it before update, and it ignores the bus while SDB is low: see
/// [`chip::Aip33236`].
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Aip33236::new(i2c, AdPin::Gnd).with_latch(Latch::AfterWake);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
pub type Aip33236<I2C, SDB = NoPin> = Driver<chip::Aip33236, I2C, SDB>;

impl<I2C> Aip33236<I2C> {
    /// A driver for the AiP33236 whose AD pin is wired as given. No I/O.
    pub const fn new(i2c: I2C, ad: AdPin) -> Self {
        Self::at_address(i2c, address_for(ad))
    }
}

/// The [`Driver`] for the 18-channel SN3218A.
///
/// [`chip::Sn3218a`] has its quirks.
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Sn3218a::new(i2c);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
pub type Sn3218a<I2C, SDB = NoPin> = Driver<chip::Sn3218a, I2C, SDB>;

impl<I2C> Sn3218a<I2C> {
    /// A driver for the SN3218A, at address 0x54. No I/O.
    pub const fn new(i2c: I2C) -> Self {
        Self::at_address(i2c, FIXED_ADDRESS)
    }
}

/// The [`Driver`] for the 9-channel SN3112-09.
///
/// [`chip::Sn3112_09`] has its quirks.
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Sn3112_09::new(i2c);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
pub type Sn3112_09<I2C, SDB = NoPin> = Driver<chip::Sn3112_09, I2C, SDB>;

impl<I2C> Sn3112_09<I2C> {
    /// A driver for the SN3112-09, at address 0x54. No I/O.
    pub const fn new(i2c: I2C) -> Self {
        Self::at_address(i2c, FIXED_ADDRESS)
    }
}

/// The [`Driver`] for the 36-channel IS31FL3236 and BCT3236.
///
/// [`chip::Is31fl3236`] says what is confirmed for each.
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Is31fl3236::new(i2c, AdPin::Gnd);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
#[doc(alias = "BCT3236")]
pub type Is31fl3236<I2C, SDB = NoPin> = Driver<chip::Is31fl3236, I2C, SDB>;

impl<I2C> Is31fl3236<I2C> {
    /// A driver for the IS31FL3236 whose AD pin is wired as given. No I/O.
    pub const fn new(i2c: I2C, ad: AdPin) -> Self {
        Self::at_address(i2c, address_for(ad))
    }
}

/// The [`Driver`] for the 36-channel IS31FL3236A and IS32FL3236A.
///
/// [`chip::Is31fl3236a`] has its quirks.
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Is31fl3236a::new(i2c, AdPin::Gnd);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
#[doc(alias = "IS32FL3236A")]
pub type Is31fl3236a<I2C, SDB = NoPin> = Driver<chip::Is31fl3236a, I2C, SDB>;

impl<I2C> Is31fl3236a<I2C> {
    /// A driver for the IS31FL3236A whose AD pin is wired as given. No I/O.
    pub const fn new(i2c: I2C, ad: AdPin) -> Self {
        Self::at_address(i2c, address_for(ad))
    }
}

/// The [`Driver`] for the 28-channel IS31FL3235.
///
/// [`chip::Is31fl3235`] says where its map comes from.
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Is31fl3235::new(i2c, AdPin::Gnd);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
pub type Is31fl3235<I2C, SDB = NoPin> = Driver<chip::Is31fl3235, I2C, SDB>;

impl<I2C> Is31fl3235<I2C> {
    /// A driver for the IS31FL3235 whose AD pin is wired as given. No I/O.
    pub const fn new(i2c: I2C, ad: AdPin) -> Self {
        Self::at_address(i2c, address_for(ad))
    }
}

/// The [`Driver`] for the 28-channel IS31FL3235A.
///
/// [`chip::Is31fl3235a`] has its quirks.
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Is31fl3235a::new(i2c, AdPin::Gnd);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
pub type Is31fl3235a<I2C, SDB = NoPin> = Driver<chip::Is31fl3235a, I2C, SDB>;

impl<I2C> Is31fl3235a<I2C> {
    /// A driver for the IS31FL3235A whose AD pin is wired as given. No I/O.
    pub const fn new(i2c: I2C, ad: AdPin) -> Self {
        Self::at_address(i2c, address_for(ad))
    }
}

/// The [`Driver`] for the 18-channel IS31FL3218 and SN3218.
///
/// Their limits differ: see [`chip::Is31fl3218`].
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Is31fl3218::new(i2c);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
#[doc(alias = "SN3218")]
pub type Is31fl3218<I2C, SDB = NoPin> = Driver<chip::Is31fl3218, I2C, SDB>;

impl<I2C> Is31fl3218<I2C> {
    /// A driver for the IS31FL3218, at address 0x54. No I/O.
    pub const fn new(i2c: I2C) -> Self {
        Self::at_address(i2c, FIXED_ADDRESS)
    }
}

/// The [`Driver`] for the 12-channel SN3112-12.
///
/// [`chip::Sn3112_12`] says where its map comes from.
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Sn3112_12::new(i2c);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
pub type Sn3112_12<I2C, SDB = NoPin> = Driver<chip::Sn3112_12, I2C, SDB>;

impl<I2C> Sn3112_12<I2C> {
    /// A driver for the SN3112-12, at address 0x54. No I/O.
    pub const fn new(i2c: I2C) -> Self {
        Self::at_address(i2c, FIXED_ADDRESS)
    }
}

/// The [`Driver`] for the 18-channel HTR3218.
///
/// A cut-down HTR3236, and no SN3218. [`chip::Htr3218`] says what is known and what is inferred.
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Htr3218::new(i2c, AdPin::Gnd);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
pub type Htr3218<I2C, SDB = NoPin> = Driver<chip::Htr3218, I2C, SDB>;

impl<I2C> Htr3218<I2C> {
    /// A driver for the HTR3218 whose AD pin is wired as given. No I/O.
    pub const fn new(i2c: I2C, ad: AdPin) -> Self {
        Self::at_address(i2c, address_for(ad))
    }
}

/// The [`Driver`] for the 12-channel HTR3212.
///
/// A cut-down HTR3236. [`chip::Htr3212`] says what is known and what is inferred.
///
/// ```
/// # use sn3236::*;
/// # fn light<I: embedded_hal::i2c::I2c>(i2c: I) -> Result<(), Error<I::Error>> {
/// let mut leds = Htr3212::new(i2c, AdPin::Gnd);
/// leds.set_pwm(0, 128)?;
/// leds.flush()
/// # }
/// ```
pub type Htr3212<I2C, SDB = NoPin> = Driver<chip::Htr3212, I2C, SDB>;

impl<I2C> Htr3212<I2C> {
    /// A driver for the HTR3212 whose AD pin is wired as given. No I/O.
    pub const fn new(i2c: I2C, ad: AdPin) -> Self {
        Self::at_address(i2c, address_for(ad))
    }
}
