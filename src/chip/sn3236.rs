use super::{
    Chip, Control, Formula, HasBlanking, HasCurrentFormula, HasCurrentScale, Large, Map, Registers,
};

/// The marker type for the Si-En SN3236. This chip has 36 channels, current scales and a Global
/// Control register.
///
/// **The absolute maximum ground current is 500 mA.** With the usual R_EXT of 3.3 kΩ, each channel
/// sinks 23 mA, so 36 channels sink 828 mA. If many channels are on together, use a larger R_EXT,
/// or lower the current with [`limit_current`](crate::Driver::limit_current).
/// [`highest_scale`](crate::current::RExt::highest_scale) finds the current scale for your limit.
/// Choose a limit below 500 mA, with a margin.
///
/// See the [absolute maximum ratings](crate::hardware#limits) and
/// [troubleshooting](crate::troubleshooting).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sn3236;

impl Chip for Sn3236 {
    type Frame = [u8; 36];
}

impl Registers for Sn3236 {
    type Size = Large;
    const MAP: Map = Map {
        channels: 36,
        shutdown: 0x00,
        first_pwm: 0x01,
        update: 0x25,
        first_control: 0x26,
        control: Control::PerChannel,
        global: Some(0x4A),
        frequency: None,
        reset: 0x4F,
    };
}

impl HasBlanking for Sn3236 {}
impl HasCurrentScale for Sn3236 {}

impl HasCurrentFormula for Sn3236 {}

impl Formula for Sn3236 {
    const IMAX_TIMES_R_EXT_UV: u32 = 76_050_000; // 58.5 × 1.3 V
    const DUTY_STEPS: u32 = 256;
}
