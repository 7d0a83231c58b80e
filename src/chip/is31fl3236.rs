use super::{Chip, HasBlanking, HasCurrentScale, Large, Map, Registers};

/// The Lumissil IS31FL3236 and the BCT3236, which have the SN3236's registers.
///
/// The map comes from other drivers: Linux's and the `is31fl3236` crate, and for the BCT3236
/// CoreELEC's.
#[doc(alias = "BCT3236")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Is31fl3236;

impl Chip for Is31fl3236 {
    type Frame = [u8; 36];
}

impl Registers for Is31fl3236 {
    type Size = Large;
    const MAP: Map = super::Sn3236::MAP;
}

impl HasBlanking for Is31fl3236 {}
impl HasCurrentScale for Is31fl3236 {}
