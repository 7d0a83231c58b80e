use super::{
    Chip, Formula, HasBlanking, HasCurrentFormula, HasCurrentScale, Large, Map, Registers,
};

/// The Lumissil IS31FL3236 and the BCT3236, which have the SN3236's registers.
///
/// The map comes from other drivers: Linux's and the `is31fl3236` crate, and for the BCT3236
/// CoreELEC's.
///
/// The current formula is the IS31FL3236's: that crate cites it from the datasheet, whose first
/// page agrees. **It is unconfirmed for the BCT3236**, for which no datasheet was found.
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

impl HasCurrentFormula for Is31fl3236 {}

impl Formula for Is31fl3236 {
    const IMAX_TIMES_R_EXT_UV: u32 = 76_050_000; // 58.5 × 1.3 V
    const DUTY_STEPS: u32 = 256;
}
