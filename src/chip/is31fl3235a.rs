use super::{Chip, HasBlanking, HasCurrentScale, HasFrequency, Large, Map, Registers};

/// The Lumissil IS31FL3235A: an IS31FL3235 with a choice of PWM frequency.
///
/// The map comes from other drivers, among them the `is31fl3236` crate.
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
