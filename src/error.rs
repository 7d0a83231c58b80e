//! The driver's errors.

use core::convert::Infallible;
use core::fmt::{self, Debug, Display, Formatter};

/// What can go wrong in the driver. `E` is the bus's error and `P` the SDB pin's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E, P = Infallible> {
    /// A write failed. The next flush rewrites the whole chip.
    Bus(E),
    /// SDB could not be raised, so nothing was sent.
    Pin(P),
    /// A setter's error, converted by `?`.
    Channel(ChannelOutOfRange),
}

impl<E, P> From<ChannelOutOfRange> for Error<E, P> {
    fn from(error: ChannelOutOfRange) -> Self {
        Self::Channel(error)
    }
}

// Only `Debug` is asked of `E` and `P`, because most HALs' errors offer no more.
impl<E: Debug, P: Debug> Display for Error<E, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "I2C write failed: {error:?}"),
            Self::Pin(error) => write!(f, "SDB pin failed: {error:?}"),
            Self::Channel(error) => Display::fmt(error, f),
        }
    }
}

impl<E: Debug, P: Debug> core::error::Error for Error<E, P> {}

/// The chip has no such channel. Nothing was changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ChannelOutOfRange {
    /// The channel asked for, where 0 is OUT1.
    pub channel: usize,
    /// How many channels the chip has.
    pub channels: usize,
}

impl ChannelOutOfRange {
    pub(crate) const fn check(channel: usize, channels: usize) -> Result<(), Self> {
        if channel < channels {
            Ok(())
        } else {
            Err(Self { channel, channels })
        }
    }
}

impl Display for ChannelOutOfRange {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { channel, channels } = self;
        write!(
            f,
            "channel {channel} is out of range: the chip has {channels}, counted from 0"
        )
    }
}

impl core::error::Error for ChannelOutOfRange {}
