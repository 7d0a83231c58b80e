use super::{Chip, Map, Registers, Small};

/// The Lumissil IS31FL3218 and the Si-En SN3218, which have the SN3218A's registers.
///
/// The map comes from the 2010 SN3218 datasheet, which advises an R_EXT of 3.3 kΩ or more.
#[doc(alias = "SN3218")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Is31fl3218;

impl Chip for Is31fl3218 {
    type Frame = [u8; 18];
}

impl Registers for Is31fl3218 {
    type Size = Small;
    const MAP: Map = super::Sn3218a::MAP;
}
