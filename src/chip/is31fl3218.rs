use super::{Chip, Formula, HasCurrentFormula, Map, Registers, Small};

/// The Lumissil IS31FL3218 and the Si-En SN3218, which have the SN3218A's registers.
///
/// Their datasheets give one map and one current formula, but differ in their limits:
///
/// - The IS31FL3218's OUT pins take VCC + 0.3 V at most, which is 3.6 V on a 3.3 V supply. The
///   SN3218's take 5 V.
/// - The IS31FL3218 allows an R_EXT of 2 kΩ. The SN3218 advises 3.3 kΩ or more, which
///   [`RExt`](crate::current::RExt) does not enforce.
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

impl HasCurrentFormula for Is31fl3218 {}

impl Formula for Is31fl3218 {
    const IMAX_TIMES_R_EXT_UV: u32 = 76_050_000; // 58.5 × 1.3 V
    const DUTY_STEPS: u32 = 256;
}
