//! Which channels make up each pixel.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use crate::{ChannelOutOfRange, Chip};

/// The channels of the largest chip.
const MAX_CHANNELS: usize = 36;

/// The colours on three consecutive channels, from the lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Order {
    /// Red, green, blue.
    Rgb,
    /// Red, blue, green.
    Rbg,
    /// Green, red, blue.
    Grb,
    /// Green, blue, red.
    Gbr,
    /// Blue, red, green.
    Brg,
    /// Blue, green, red.
    Bgr,
}

impl Order {
    /// The red, green and blue channels of the triple that starts at `first`.
    const fn channels(self, first: usize) -> [usize; 3] {
        let (second, third) = (first.saturating_add(1), first.saturating_add(2));
        match self {
            Self::Rgb => [first, second, third],
            Self::Rbg => [first, third, second],
            Self::Grb => [second, first, third],
            Self::Gbr => [third, first, second],
            Self::Brg => [second, third, first],
            Self::Bgr => [third, second, first],
        }
    }
}

/// The channels of each pixel on a chip `C`: all in range, and none used twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Layout<C: Chip> {
    /// Red, green and blue of each pixel in turn. The first `len` count.
    channels: [u8; MAX_CHANNELS],
    len: u8,
    chip: PhantomData<C>,
}

impl<C: Chip> Layout<C> {
    const EMPTY: Self = {
        assert!(C::CHANNELS <= MAX_CHANNELS);
        Self {
            channels: [0; MAX_CHANNELS],
            len: 0,
            chip: PhantomData,
        }
    };

    /// `pixels` triples of channels in a row, from `first_channel`.
    ///
    /// In firmware, make it [a `const`](super) or `unwrap` it: `?` cannot give the driver's error.
    pub const fn consecutive(
        first_channel: usize,
        mut pixels: usize,
        order: Order,
    ) -> Result<Self, LayoutError> {
        let mut layout = Self::EMPTY;
        while pixels > 0 {
            // Once one pixel fits, `first_channel` is too small for this to overflow.
            let first = first_channel + layout.len as usize;
            if let Err(error) = layout.push(order.channels(first)) {
                return Err(error);
            }
            pixels -= 1;
        }
        Ok(layout)
    }

    /// Any wiring, as the `[red, green, blue]` channels of each pixel.
    ///
    /// ```
    /// use sn3236::chip::Sn3218a;
    /// use sn3236::rgb::{Layout, LayoutError};
    ///
    /// assert!(Layout::<Sn3218a>::custom(&[[8, 7, 6], [5, 4, 3]]).is_ok());
    /// assert_eq!(Layout::<Sn3218a>::custom(&[[8, 7, 6], [6, 5, 4]]), Err(LayoutError::UsedTwice(6)));
    /// ```
    pub const fn custom(mut pixels: &[[usize; 3]]) -> Result<Self, LayoutError> {
        let mut layout = Self::EMPTY;
        while let [pixel, rest @ ..] = pixels {
            if let Err(error) = layout.push(*pixel) {
                return Err(error);
            }
            pixels = rest;
        }
        Ok(layout)
    }

    /// The red, green and blue channel of each pixel, from pixel `first` on.
    pub(super) fn pixels_from(&self, first: usize) -> impl Iterator<Item = &[u8]> {
        let channels = self.channels.get(first.saturating_mul(3)..self.len.into());
        channels.unwrap_or_default().chunks(3)
    }

    const fn push(&mut self, pixel: [usize; 3]) -> Result<(), LayoutError> {
        let mut channels = pixel.as_slice();
        while let [channel, rest @ ..] = channels {
            if let Err(error) = ChannelOutOfRange::check(*channel, C::CHANNELS) {
                return Err(LayoutError::OutOfRange(error));
            }
            if !self.insert(*channel as u8) {
                return Err(LayoutError::UsedTwice(*channel));
            }
            channels = rest;
        }
        Ok(())
    }

    /// Appends a channel unless it is there already, as every channel is once the layout is full.
    const fn insert(&mut self, channel: u8) -> bool {
        let mut index = 0;
        while index < MAX_CHANNELS {
            if index == self.len as usize {
                self.channels[index] = channel;
                self.len += 1;
                return true;
            }
            if self.channels[index] == channel {
                break;
            }
            index += 1;
        }
        false
    }
}

/// Why a layout was refused.
///
/// `?` does not turn it into the driver's [`Error`](crate::Error). In firmware, build the layout as a
/// `const` or `unwrap` it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LayoutError {
    /// The chip has no such channel.
    OutOfRange(ChannelOutOfRange),
    /// This channel appears twice.
    UsedTwice(usize),
}

impl Display for LayoutError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutOfRange(error) => Display::fmt(error, f),
            Self::UsedTwice(channel) => write!(f, "channel {channel} is used twice"),
        }
    }
}

impl core::error::Error for LayoutError {}
