use super::{
    Chip, Formula, HasBlanking, HasCurrentFormula, HasCurrentScale, HasFrequency, Large, Map,
    Registers,
};

/// The Heroic HTR3236: an SN3236 with a choice of PWM frequency.
///
/// All outputs switch on together, so a lower duty does not lower the peak current. A rising edge
/// on SDB resets its I2C logic but not its registers.
///
/// Its datasheet swaps the Chinese for SDA and SCL in the pin table, and misprints a step of
/// [`STEPS_64`](crate::gamma::STEPS_64).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Htr3236;

impl Chip for Htr3236 {
    type Frame = [u8; 36];
}

impl Registers for Htr3236 {
    type Size = Large;
    const MAP: Map = Map {
        frequency: Some(0x4B),
        ..super::Sn3236::MAP
    };
}

impl HasBlanking for Htr3236 {}
impl HasCurrentScale for Htr3236 {}
impl HasFrequency for Htr3236 {}

impl HasCurrentFormula for Htr3236 {}

impl Formula for Htr3236 {
    const IMAX_TIMES_R_EXT_UV: u32 = 75_960_000; // 63.3 × 1.2 V
    const DUTY_STEPS: u32 = 256;
}
