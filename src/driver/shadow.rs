//! The registers as the user wants them, and how each setting is encoded there.

use crate::chip::{Bytes, Control, HasCurrentScale, Size};
use crate::{ChannelOutOfRange, Chip, CurrentScale};

const SCALE_SHIFT: u8 = 1;
const SCALE_MASK: u8 = 0b110;

/// Aligns a struct as the target aligns a `u32`, so that comparing by words is fast.
///
/// `repr(align(4))` would be wrong: on AVR the compiler relies on it but does not align the stack.
pub(super) type WordAligned = [u32; 0];

pub(super) struct Shadow<C: Chip> {
    _aligned: WordAligned,
    /// Indexed by address.
    pub registers: <C::Size as Size>::Wanted,
}

impl<C: Chip> Shadow<C> {
    /// Software shutdown off, every channel enabled at full scale with PWM value 0, 3 kHz.
    // A `const fn` cannot call `Bytes`, so it names the array. A stored image would cost flash.
    pub const fn new<const N: usize>() -> Self
    where
        C::Size: Size<Wanted = [u8; N]>,
    {
        const {
            assert!(
                size_of::<C::Frame>() == C::CHANNELS,
                "the length of the chip's `Frame` must equal `channels` in its register map"
            );
            assert!(
                C::MAP.pwm().end <= C::MAP.update,
                "the chip's PWM registers must be below its Update register"
            );
            assert!(
                C::MAP.end() <= size_of::<Self>(),
                "the chip's register map does not fit in its `Size`"
            );
        }
        let mut shadow = Self {
            _aligned: [],
            registers: [0; N],
        };
        shadow.registers[C::MAP.shutdown] = 1;
        let mut channel = 0;
        while channel < C::CHANNELS {
            let (address, mask) = C::MAP.enable_bit(channel);
            if address < N {
                shadow.registers[address] |= mask;
            }
            channel += 1;
        }
        shadow
    }

    pub fn frame(&self) -> &C::Frame {
        Bytes::at(self.registers.as_ref(), C::MAP.first_pwm)
    }

    pub fn frame_mut(&mut self) -> &mut C::Frame {
        Bytes::at_mut(self.registers.as_mut(), C::MAP.first_pwm)
    }

    pub fn pwm(&self, channel: usize) -> Result<u8, ChannelOutOfRange> {
        ChannelOutOfRange::check(channel, C::CHANNELS)?;
        Ok(self.registers.byte(C::MAP.first_pwm + channel))
    }

    pub fn set_pwm(&mut self, channel: usize, duty: u8) -> Result<(), ChannelOutOfRange> {
        ChannelOutOfRange::check(channel, C::CHANNELS)?;
        self.registers.set_byte(C::MAP.first_pwm + channel, duty);
        Ok(())
    }

    pub fn enabled(&self, channel: usize) -> Result<bool, ChannelOutOfRange> {
        let (address, mask) = Self::enable_bit(channel)?;
        Ok(self.registers.byte(address) & mask != 0)
    }

    pub fn set_enabled(&mut self, channel: usize, on: bool) -> Result<(), ChannelOutOfRange> {
        let (address, mask) = Self::enable_bit(channel)?;
        self.set_bits(address, mask, if on { mask } else { 0 });
        Ok(())
    }

    /// Always full scale on a chip that has no other.
    pub fn current(&self, channel: usize) -> Result<CurrentScale, ChannelOutOfRange> {
        let (address, _) = Self::enable_bit(channel)?;
        let bits = self.registers.byte(address) >> SCALE_SHIFT;
        Ok(match (C::MAP.control, bits) {
            (Control::PerChannel, 1) => CurrentScale::Half,
            (Control::PerChannel, 2) => CurrentScale::Third,
            (Control::PerChannel, 3) => CurrentScale::Quarter,
            _ => CurrentScale::Full,
        })
    }

    pub fn set_current(
        &mut self,
        channel: usize,
        scale: CurrentScale,
    ) -> Result<(), ChannelOutOfRange> {
        let (address, _) = Self::enable_bit(channel)?;
        self.set_bits(address, SCALE_MASK, (scale as u8) << SCALE_SHIFT);
        Ok(())
    }

    pub const fn lower_current_to(&mut self, scale: CurrentScale)
    where
        C: HasCurrentScale,
    {
        let bits: u8 = (scale as u8) << SCALE_SHIFT;
        let mut channel: usize = 0;
        while channel < C::CHANNELS {
            let register: &mut u8 = &mut self.registers[C::MAP.enable_bit(channel).0];
            // A higher value selects a lower current.
            if *register & SCALE_MASK < bits {
                *register = *register & !SCALE_MASK | bits;
            }
            channel += 1;
        }
    }

    pub fn shut_down(&self) -> bool {
        self.registers.byte(C::MAP.shutdown) == 0
    }

    pub fn set_shut_down(&mut self, shut_down: bool) {
        self.registers
            .set_byte(C::MAP.shutdown, u8::from(!shut_down));
    }

    /// Reads a one-bit register. One that the chip lacks is clear.
    pub fn flag(&self, address: Option<usize>) -> bool {
        address.is_some_and(|address| self.registers.byte(address) != 0)
    }

    pub fn set_flag(&mut self, address: Option<usize>, set: bool) {
        if let Some(address) = address {
            self.registers.set_byte(address, u8::from(set));
        }
    }

    fn enable_bit(channel: usize) -> Result<(usize, u8), ChannelOutOfRange> {
        ChannelOutOfRange::check(channel, C::CHANNELS)?;
        Ok(C::MAP.enable_bit(channel))
    }

    fn set_bits(&mut self, address: usize, mask: u8, bits: u8) {
        let others = self.registers.byte(address) & !mask;
        self.registers.set_byte(address, others | bits);
    }
}
