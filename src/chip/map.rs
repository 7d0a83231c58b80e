//! Where a chip keeps its registers.

use core::ops::Range;

use crate::bytes::Bytes;
use crate::register::Register;

/// How much the driver stores for a chip.
pub(crate) trait Size {
    /// A byte for each address that a flush may write, rounded up to whole words.
    type Wanted: Bytes;
    /// One byte more.
    type Sent: Bytes;
}

/// For a map that ends at 0x4B or before, not counting reset.
pub(crate) struct Large;

impl Size for Large {
    type Wanted = [u8; 0x4C];
    type Sent = [u8; 0x4D];
}

/// For a map that ends at 0x17 or before.
pub(crate) struct Small;

impl Size for Small {
    type Wanted = [u8; 0x18];
    type Sent = [u8; 0x19];
}

/// The one source of a chip's register addresses.
#[derive(Clone, Copy)]
pub(crate) struct Map {
    pub channels: usize,
    pub shutdown: usize,
    pub first_pwm: usize,
    pub update: usize,
    pub first_control: usize,
    pub control: Control,
    pub global: Option<usize>,
    pub frequency: Option<usize>,
    pub reset: usize,
}

/// How the LED control registers hold the enable bits.
#[derive(Clone, Copy)]
pub(crate) enum Control {
    /// A register for each channel, with the enable bit in bit 0 and the current scale above it.
    PerChannel,
    /// Bits 0 to 5 of each register, with OUT1 in `first_bit` of the first.
    Packed { first_bit: usize },
}

// Always inlined, so that a map folds into constants and is never stored in flash.
impl Map {
    pub fn address_of(self, register: Register) -> Option<usize> {
        match register {
            Register::Pwm(channel) | Register::LedControl(channel) if channel >= self.channels => {
                None
            }
            Register::Shutdown => Some(self.shutdown),
            Register::Pwm(channel) => Some(self.first_pwm + channel),
            Register::Update => Some(self.update),
            Register::LedControl(channel) => Some(self.enable_bit(channel).0),
            Register::GlobalControl => self.global,
            Register::Frequency => self.frequency,
            Register::Reset => Some(self.reset),
        }
    }

    /// The address and the mask of a valid channel's enable bit.
    #[inline(always)]
    pub const fn enable_bit(self, channel: usize) -> (usize, u8) {
        match self.control {
            Control::PerChannel => (self.first_control + channel, 1),
            Control::Packed { first_bit } => {
                let bit = first_bit + channel;
                (self.first_control + bit / 6, 1 << (bit % 6))
            }
        }
    }

    #[inline(always)]
    pub const fn pwm(self) -> Range<usize> {
        self.first_pwm..self.first_pwm + self.channels
    }

    #[inline(always)]
    pub const fn controls(self) -> Range<usize> {
        self.first_control..self.enable_bit(self.channels - 1).0 + 1
    }

    /// The global control and frequency registers, which end the map where a chip has them.
    #[inline(always)]
    pub const fn globals(self) -> Range<usize> {
        match (self.global, self.frequency) {
            (Some(global), Some(frequency)) => global..frequency + 1,
            (Some(global), None) => global..global + 1,
            (None, _) => self.update + 1..self.update + 1,
        }
    }

    /// The address after the last register that a flush may write.
    #[inline(always)]
    pub const fn end(self) -> usize {
        self.globals().end
    }

    /// Whether an address below [`Self::end`] has a register.
    #[inline(always)]
    pub fn is_documented(self, address: usize) -> bool {
        // The count is a constant, so a chip without holes pays nothing for the search.
        let documented = 2 + self.channels + self.controls().len() + self.globals().len();
        documented == self.end()
            || address == self.shutdown
            || address == self.update
            || self.pwm().contains(&address)
            || self.controls().contains(&address)
            || self.globals().contains(&address)
    }
}
