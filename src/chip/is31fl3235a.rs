use super::{
    Chip, Formula, HasBlanking, HasCurrentFormula, HasCurrentScale, HasFrequency, Large, Map,
    Registers,
};

/// The Lumissil IS31FL3235A: an IS31FL3235 with a choice of PWM frequency.
///
/// The map comes from its datasheet, which asks for 0 as the data of update and reset. The driver
/// sends 0 to every chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Is31fl3235a;

impl Chip for Is31fl3235a {
    type Frame = [u8; 28];
}

impl Registers for Is31fl3235a {
    type Size = Large;
    const MAP: Map = Map {
        frequency: Some(0x4B),
        ..super::Is31fl3235::MAP
    };
}

impl HasBlanking for Is31fl3235a {}
impl HasCurrentScale for Is31fl3235a {}
impl HasFrequency for Is31fl3235a {}

impl HasCurrentFormula for Is31fl3235a {}

impl Formula for Is31fl3235a {
    const IMAX_TIMES_R_EXT_UV: u32 = 76_050_000; // 58.5 × 1.3 V
    const DUTY_STEPS: u32 = 256;
}
