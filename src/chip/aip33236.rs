use super::{
    Chip, Formula, HasBlanking, HasCurrentFormula, HasCurrentScale, HasFrequency, Large, Map,
    Registers,
};

/// The I-Core AiP33236, which has the HTR3236's registers.
///
/// Its datasheet wakes the chip before it writes update, so build the driver with
/// [`Latch::AfterWake`](crate::Latch::AfterWake).
///
/// It does not answer on the bus while SDB is low. If your board has a capacitor on SDB, call
/// `leave_hardware_shutdown` and let it charge before you flush. Duty 255 is fully on, where the
/// other chips reach 255/256.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Aip33236;

impl Chip for Aip33236 {
    type Frame = [u8; 36];
}

impl Registers for Aip33236 {
    type Size = Large;
    const MAP: Map = super::Htr3236::MAP;
}

impl HasBlanking for Aip33236 {}
impl HasCurrentScale for Aip33236 {}
impl HasFrequency for Aip33236 {}

impl HasCurrentFormula for Aip33236 {}

impl Formula for Aip33236 {
    const IMAX_TIMES_R_EXT_UV: u32 = 76_000_000;
    const DUTY_STEPS: u32 = 255;
}
