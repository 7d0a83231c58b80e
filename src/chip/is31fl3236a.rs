use super::{
    Chip, Formula, HasBlanking, HasCurrentFormula, HasCurrentScale, HasFrequency, Large, Map,
    Registers,
};

/// The Lumissil IS31FL3236A and IS32FL3236A, which have the HTR3236's registers.
///
/// The map comes from the IS31FL3236A's datasheet, which asks for 0 as the data of update and
/// reset. The driver sends 0 to every chip. A rising edge on SDB resets its I2C logic but not its
/// registers.
#[doc(alias = "IS32FL3236A")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Is31fl3236a;

impl Chip for Is31fl3236a {
    type Frame = [u8; 36];
}

impl Registers for Is31fl3236a {
    type Size = Large;
    const MAP: Map = super::Htr3236::MAP;
}

impl HasBlanking for Is31fl3236a {}
impl HasCurrentScale for Is31fl3236a {}
impl HasFrequency for Is31fl3236a {}

impl HasCurrentFormula for Is31fl3236a {}

impl Formula for Is31fl3236a {
    const IMAX_TIMES_R_EXT_UV: u32 = 76_050_000; // 58.5 × 1.3 V
    const DUTY_STEPS: u32 = 256;
}
