use super::{Chip, HasBlanking, HasCurrentScale, HasFrequency, Large, Map, Registers};

/// The Heroic HTR3218: an HTR3236 cut down to 18 channels. It is no SN3218, whose registers differ.
///
/// The map comes from other drivers, among them Radxa's for Linux. It was seen only at address
/// 0x3C; the other addresses and the current scales are inferred from the HTR3236.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Htr3218;

impl Chip for Htr3218 {
    type Frame = [u8; 18];
}

impl Registers for Htr3218 {
    type Size = Large;
    const MAP: Map = Map {
        channels: 18,
        first_pwm: 0x0A,
        first_control: 0x2F,
        ..super::Htr3236::MAP
    };
}

impl HasBlanking for Htr3218 {}
impl HasCurrentScale for Htr3218 {}
impl HasFrequency for Htr3218 {}
