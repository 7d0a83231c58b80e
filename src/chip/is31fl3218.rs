use super::{Chip, Formula, HasCurrentFormula, Map, Registers, Small};

/// The marker type for the Lumissil IS31FL3218 and the Si-En SN3218. These 18-channel chips have
/// the SN3218A's registers.
///
/// Both datasheets give the same register map and the same current formula. The limits differ:
///
/// | Limit | IS31FL3218 | SN3218 |
/// | --- | --- | --- |
/// | Absolute maximum voltage at an OUT pin | VCC + 0.3 V | 5 V |
/// | LED supply | At or below VCC | Below 5 V, with a margin |
/// | Maximum current of a channel | 38 mA | 23 mA |
/// | Lowest R_EXT | 2 kΩ | 3.3 kΩ |
///
/// [`RExt`](crate::current::RExt) accepts 2 kΩ for both chips, so it does not enforce the limit
/// of the SN3218.
///
/// See the [absolute maximum ratings](crate::hardware#limits) and
/// [troubleshooting](crate::troubleshooting).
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
