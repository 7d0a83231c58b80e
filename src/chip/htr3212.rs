use super::{Chip, HasBlanking, HasCurrentScale, HasFrequency, Large, Map, Registers};

/// The Heroic HTR3212: an HTR3236 cut down to 12 channels.
///
/// The map comes from Radxa's and AYN's drivers for Linux. It was seen only at address 0x3C; the
/// other addresses are inferred from the HTR3236.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Htr3212;

impl Chip for Htr3212 {
    type Frame = [u8; 12];
}

impl Registers for Htr3212 {
    type Size = Large;
    const MAP: Map = Map {
        channels: 12,
        first_pwm: 0x0D,
        first_control: 0x32,
        ..super::Htr3236::MAP
    };
}

impl HasBlanking for Htr3212 {}
impl HasCurrentScale for Htr3212 {}
impl HasFrequency for Htr3212 {}
