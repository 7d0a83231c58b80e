use super::{Chip, Map, Registers, Small};

/// The Si-En SN3112-12: an SN3112-09 with three more channels.
///
/// The map comes from other drivers, among them the `pwm-sn3112` driver proposed for Linux.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sn3112_12;

impl Chip for Sn3112_12 {
    type Frame = [u8; 12];
}

impl Registers for Sn3112_12 {
    type Size = Small;
    const MAP: Map = Map {
        channels: 12,
        ..super::Sn3112_09::MAP
    };
}
