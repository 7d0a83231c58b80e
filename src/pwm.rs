//! Lets you use one channel as an [`embedded_hal::pwm::SetDutyCycle`], for crates that expect a PWM
//! pin.
//!
//! The channels share the driver through a [`RefCell`], so you can use any number of channels at
//! the same time.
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
//! # for byte in [0, 30] { // In the flush for red, and in the flush for green.
//! #     bus.fail_at(byte);
//! #     assert!(orange(bus.clone()).is_err() && orange(bus.clone()).is_ok());
//! # }
//! # assert_eq!(chip.duties()[..3], [255, 76, 0]);
//! # }
//! ```

use core::cell::RefCell;
use core::convert::Infallible;
use core::fmt::{self, Debug, Display, Formatter};

use embedded_hal::i2c::I2c;
use embedded_hal::pwm::{ErrorKind, ErrorType, SetDutyCycle};

use crate::{ChannelOutOfRange, Chip, Driver, NoPin, ShutdownPin};

/// One LED output that implements [`SetDutyCycle`], with PWM values from 0 to 255.
///
/// Each call that sets the duty cycle also flushes the driver, with blocking I2C writes. That flush
/// sends all other changed settings too.
///
/// A `Channel` must stay in one task, because threads and interrupt handlers cannot share a
/// `RefCell`. If several tasks control the LEDs, use the
/// [recipe for several tasks](crate::recipes#several-tasks).
pub struct Channel<'a, C: Chip, I2C, SDB = NoPin> {
    driver: &'a RefCell<Driver<C, I2C, SDB>>,
    channel: usize,
}

impl<'a, C: Chip, I2C, SDB> Channel<'a, C, I2C, SDB> {
    /// Creates a `Channel` for one of the driver's channels. Channel 0 is the pin OUT1. Nothing is
    /// sent.
    ///
    /// # Errors
    ///
    /// Returns [`ChannelOutOfRange`] if the chip has no such channel.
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

    /// Sets the channel's PWM value, from 0 to 255, and flushes the driver.
    ///
    /// # Errors
    ///
    /// - [`Error::DutyOutOfRange`]: `duty` is above 255. Nothing was changed.
    /// - [`Error::Borrowed`]: other code has borrowed the driver's `RefCell`. Nothing was changed.
    /// - [`Error::Driver`]: the flush failed. The next flush sends the new value.
    fn set_duty_cycle(&mut self, duty: u16) -> Result<(), Self::Error> {
        let duty = u8::try_from(duty).map_err(|_| Error::DutyOutOfRange {
            numerator: duty,
            denominator: self.max_duty_cycle(),
        })?;
        let mut driver = self.driver.try_borrow_mut().map_err(|_| Error::Borrowed)?;
        driver.set_pwm(self.channel, duty)?;
        driver.flush().map_err(Error::Driver)
    }

    /// Sets the channel's duty cycle to `numerator / denominator`, and flushes the driver.
    ///
    /// # Errors
    ///
    /// - [`Error::DutyOutOfRange`]: the fraction is above 1, or `denominator` is 0. Nothing was
    ///   changed.
    /// - [`Error::Borrowed`]: other code has borrowed the driver's `RefCell`. Nothing was changed.
    /// - [`Error::Driver`]: the flush failed. The next flush sends the new value.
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

/// An error from setting the duty cycle of a [`Channel`]. `E` is the error type of the I2C bus, and
/// `P` is the error type of the SDB pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E, P = Infallible> {
    /// The driver returned an error. If the flush failed, the driver keeps the new PWM value, and
    /// the next flush sends it.
    Driver(crate::Error<E, P>),
    /// The duty cycle `numerator / denominator` is not in the range from 0 to 1. Nothing was
    /// changed.
    DutyOutOfRange {
        /// The PWM value, percentage or numerator that you passed.
        numerator: u16,
        /// The denominator: 255 for a PWM value, 100 for a percentage, or the denominator that you
        /// passed.
        denominator: u16,
    },
    /// Other code has borrowed the driver's `RefCell`. Nothing was changed.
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
