use super::{Chip, FIXED_ADDRESS, Map, Registers, Small};
use crate::Driver;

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

impl<I2C> Driver<Sn3112_12, I2C> {
    /// A driver for the SN3112-12, whose address is always 0x54. No I/O.
    pub fn new(i2c: I2C) -> Self {
        Self::at_address(i2c, FIXED_ADDRESS)
    }
}
