use super::{
    Chip, Formula, HasBlanking, HasCurrentFormula, HasCurrentScale, Large, Map, Registers,
};

/// The marker type for the Lumissil IS31FL3236 and for the BCT3236. These 36-channel chips have the
/// SN3236's registers.
///
/// For the IS31FL3236, the register map and the current formula come from the datasheet (rev. F).
/// The datasheet also says:
///
/// - The absolute maximum voltage at an OUT pin is VCC + 0.3 V. So we advise an LED supply at or
///   below VCC.
/// - The registers keep their values during shutdown.
/// - A write to the Update or Reset register should have the value 0x00. The driver always sends
///   that value.
///
/// The datasheet does not mention a thermal shutdown.
///
/// We found no datasheet for the BCT3236. Its register map comes from other drivers, including the
/// Linux driver in CoreELEC. **The current formula is unconfirmed for the BCT3236.**
///
/// See the [absolute maximum ratings](crate::hardware#limits) and
/// [troubleshooting](crate::troubleshooting).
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
