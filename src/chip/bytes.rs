//! Byte arrays whose length depends on the chip.

/// `[u8; N]` for any `N`, so that generic code can make one and borrow one from a slice.
pub(crate) trait Bytes: AsRef<[u8]> + AsMut<[u8]> + Send + Sync + Sized {
    const ZERO: Self;

    fn at(bytes: &[u8], start: usize) -> &Self;
    fn at_mut(bytes: &mut [u8], start: usize) -> &mut Self;

    /// A byte beyond the end reads as 0.
    fn byte(&self, index: usize) -> u8 {
        self.as_ref().get(index).copied().unwrap_or(0)
    }

    /// A byte beyond the end is ignored.
    fn set_byte(&mut self, index: usize, value: u8) {
        if let Some(byte) = self.as_mut().get_mut(index) {
            *byte = value;
        }
    }

    fn word(&self, index: usize) -> Option<u32> {
        let bytes = self.as_ref().get(index..)?.first_chunk()?;
        Some(u32::from_ne_bytes(*bytes))
    }
}

// `start` is a constant that `Shadow::new` checks at compile time, so no panic is linked.
impl<const N: usize> Bytes for [u8; N] {
    const ZERO: Self = [0; N];

    #[inline(always)]
    fn at(bytes: &[u8], start: usize) -> &Self {
        bytes[start..].first_chunk().expect("in range")
    }

    #[inline(always)]
    fn at_mut(bytes: &mut [u8], start: usize) -> &mut Self {
        bytes[start..].first_chunk_mut().expect("in range")
    }
}
