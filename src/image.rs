//! A copy of a chip's registers, indexed by address.

use crate::Chip;

/// A byte array of any length, for code that is generic over the chip.
pub(crate) trait Bytes: Sized {
    const ZERO: Self;

    fn at(bytes: &[u8], start: usize) -> &Self;
    fn at_mut(bytes: &mut [u8], start: usize) -> &mut Self;
}

// `start` is a constant that `Image::zeroed` checks at compile time, so no panic is linked.
impl<const N: usize> Bytes for [u8; N] {
    const ZERO: Self = [0; N];

    #[inline(always)]
    fn at(bytes: &[u8], start: usize) -> &Self {
        bytes[start..].first_chunk().expect("checked when compiled")
    }

    #[inline(always)]
    fn at_mut(bytes: &mut [u8], start: usize) -> &mut Self {
        bytes[start..].first_chunk_mut().expect("checked when compiled")
    }
}

/// Aligned so that two images compare a word at a time.
#[repr(align(4))]
pub(crate) struct Image<C: Chip>(C::Image);

impl<C: Chip> Image<C> {
    /// The registers after power-up or reset.
    pub fn zeroed() -> Self {
        const {
            let size = size_of::<C::Image>();
            assert!(size % 4 == 0 && size >= C::MAP.globals().end);
            assert!(size_of::<C::Frame>() == C::CHANNELS && C::MAP.pwm().end <= size);
        }
        Self(Bytes::ZERO)
    }

    /// Addresses beyond the image read as 0.
    pub fn get(&self, address: usize) -> u8 {
        self.0.as_ref().get(address).copied().unwrap_or(0)
    }

    /// Addresses beyond the image are ignored.
    pub fn set(&mut self, address: usize, value: u8) {
        if let Some(byte) = self.0.as_mut().get_mut(address) {
            *byte = value;
        }
    }

    pub fn frame(&self) -> &C::Frame {
        Bytes::at(self.0.as_ref(), C::MAP.first_pwm)
    }

    pub fn frame_mut(&mut self) -> &mut C::Frame {
        Bytes::at_mut(self.0.as_mut(), C::MAP.first_pwm)
    }

    pub fn first_two(&self) -> &[u8; 2] {
        Bytes::at(self.0.as_ref(), 0)
    }

    // `==` on the arrays would call `memcmp`, which takes a byte at a time on small cores.
    pub fn differs_from(&self, other: &Self) -> bool {
        (0..size_of::<C::Image>() / 4).any(|index| self.word(index) != other.word(index))
    }

    fn word(&self, index: usize) -> Option<u32> {
        let bytes = self.0.as_ref().get(index * 4..)?.first_chunk()?;
        Some(u32::from_ne_bytes(*bytes))
    }
}
