//! A channel as an [`embedded_hal::pwm::SetDutyCycle`], for crates written for an MCU's PWM pins.
//!
//! The channels share the driver through a [`RefCell`], so any number can be alive at once.
//!
//! ```
//! use core::cell::RefCell;
//! use embedded_hal::{i2c::I2c, pwm::SetDutyCycle};
//! use sn3236::{Sn3218a, pwm};
//!
//! fn orange<I: I2c>(i2c: I) -> Result<(), pwm::Error<I::Error>> {
//!     let leds = RefCell::new(Sn3218a::new(i2c));
//!     let mut red = pwm::Channel::new(&leds, 0)?;
//!     let mut green = pwm::Channel::new(&leds, 1)?;
//!     red.set_duty_cycle_fully_on()?;
//!     green.set_duty_cycle_percent(30)
//! }
//! # #[cfg(feature = "sim")] {
//! # let bus = sn3236::sim::Bus::new();
//! # let chip = bus.attach(sn3236::sim::Model::Sn3218a);
//! # bus.fail_at(0);
//! # assert!(orange(bus.clone()).is_err() && orange(bus).is_ok());
//! # assert_eq!(chip.duties()[..3], [255, 76, 0]);
//! # }
//! ```

use core::cell::RefCell;
use core::convert::Infallible;
use core::fmt::{self, Debug, Display, Formatter};

use embedded_hal::i2c::I2c;
use embedded_hal::pwm::{ErrorKind, ErrorType, SetDutyCycle};

use crate::{ChannelOutOfRange, Chip, Driver, NoPin, ShutdownPin};

/// One output, with duties from 0 to 255.
///
/// Setting its duty flushes the driver, so any other pending change is sent too.
///
/// It is blocking, and it stays in one task, because a `RefCell` cannot be shared between threads
/// or interrupts. For several tasks, let one own the driver and send it their changes.
pub struct Channel<'a, C: Chip, I2C, SDB = NoPin> {
    driver: &'a RefCell<Driver<C, I2C, SDB>>,
    channel: usize,
}

impl<'a, C: Chip, I2C, SDB> Channel<'a, C, I2C, SDB> {
    /// One of the driver's channels, where 0 is OUT1. No I/O.
    pub fn new(
        driver: &'a RefCell<Driver<C, I2C, SDB>>,
        channel: usize,
    ) -> Result<Self, ChannelOutOfRange> {
        ChannelOutOfRange::check(channel, C::CHANNELS)?;
        Ok(Self { driver, channel })
    }
}

// By hand, because few buses and pins are `Debug`.
impl<C: Chip, I2C, SDB> Debug for Channel<'_, C, I2C, SDB> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Channel")
            .field("driver", &self.driver)
            .field("channel", &self.channel)
            .finish()
    }
}

impl<C: Chip, I2C: I2c, SDB: ShutdownPin> ErrorType for Channel<'_, C, I2C, SDB> {
    type Error = Error<I2C::Error, SDB::Error>;
}

impl<C: Chip, I2C: I2c, SDB: ShutdownPin> SetDutyCycle for Channel<'_, C, I2C, SDB> {
    fn max_duty_cycle(&self) -> u16 {
        u8::MAX.into()
    }

    fn set_duty_cycle(&mut self, duty: u16) -> Result<(), Self::Error> {
        let duty = u8::try_from(duty).map_err(|_| Error::DutyOutOfRange {
            numerator: duty,
            denominator: self.max_duty_cycle(),
        })?;
        let mut driver = self.driver.try_borrow_mut().map_err(|_| Error::Borrowed)?;
        driver.set_pwm(self.channel, duty)?;
        driver.flush().map_err(Error::Driver)
    }

    // The trait's own version panics on a bad fraction.
    fn set_duty_cycle_fraction(
        &mut self,
        numerator: u16,
        denominator: u16,
    ) -> Result<(), Self::Error> {
        let scaled = u32::from(numerator) * u32::from(self.max_duty_cycle());
        match scaled.checked_div(denominator.into()) {
            Some(duty) if numerator <= denominator => self.set_duty_cycle(duty as u16),
            _ => Err(Error::DutyOutOfRange {
                numerator,
                denominator,
            }),
        }
    }
}

/// Why a duty was not set. `E` is the bus's error and `P` the SDB pin's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E, P = Infallible> {
    /// The driver failed. After a failed flush the duty waits for the next one.
    Driver(crate::Error<E, P>),
    /// The duty is not between off and fully on. Nothing was changed.
    DutyOutOfRange {
        /// The duty, percentage or numerator asked for.
        numerator: u16,
        /// What it was out of.
        denominator: u16,
    },
    /// Other code has the driver's `RefCell` borrowed. Nothing was changed.
    Borrowed,
}

impl<E, P> From<ChannelOutOfRange> for Error<E, P> {
    fn from(error: ChannelOutOfRange) -> Self {
        Self::Driver(error.into())
    }
}

impl<E: Debug, P: Debug> Display for Error<E, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Driver(error) => Display::fmt(error, f),
            Self::DutyOutOfRange {
                numerator,
                denominator,
            } => {
                write!(f, "duty {numerator}/{denominator} is not between 0 and 1")
            }
            Self::Borrowed => f.write_str("the driver is borrowed elsewhere"),
        }
    }
}

impl<E: Debug, P: Debug> core::error::Error for Error<E, P> {}

impl<E: Debug, P: Debug> embedded_hal::pwm::Error for Error<E, P> {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}
