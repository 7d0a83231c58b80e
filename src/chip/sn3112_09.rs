use super::{Chip, Control, Formula, HasCurrentFormula, Map, Registers, Small};

/// The Si-En SN3112-09: 9 channels.
///
/// Its registers are those of an SN3218A's OUT4 to OUT12. An undocumented address lies just below
/// update, so [`Latch::InBurst`](crate::Latch::InBurst) saves nothing on this chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sn3112_09;

impl Chip for Sn3112_09 {
    type Frame = [u8; 9];
}

impl Registers for Sn3112_09 {
    type Size = Small;
    const MAP: Map = Map {
        channels: 9,
        first_pwm: 0x04,
        control: Control::Packed { first_bit: 3 },
        ..super::Sn3218a::MAP
    };
}

impl HasCurrentFormula for Sn3112_09 {}

impl Formula for Sn3112_09 {
    const IMAX_TIMES_R_EXT_UV: u32 = 76_050_000; // 58.5 × 1.3 V
    const DUTY_STEPS: u32 = 256;
}
