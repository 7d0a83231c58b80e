//! The register maps, copied from the datasheets.

#[derive(Clone, Copy)]
pub struct Facts {
    /// With AD on GND, if there is an AD pin.
    pub address: u8,
    pub channels: usize,
    pub pwm: u8,
    pub update: u8,
    pub control: u8,
    /// The control registers with every channel on, if they pack several channels each.
    pub packed: Option<&'static [u8]>,
    pub global: Option<u8>,
    pub frequency: Option<u8>,
    pub reset: u8,
}

impl Facts {
    pub const SN3236: Self = Self {
        address: 0x3C,
        channels: 36,
        pwm: 0x01,
        update: 0x25,
        control: 0x26,
        packed: None,
        global: Some(0x4A),
        frequency: None,
        reset: 0x4F,
    };
    pub const HTR3236: Self = Self {
        frequency: Some(0x4B),
        ..Self::SN3236
    };
    pub const IS31FL3235: Self = Self {
        channels: 28,
        pwm: 0x05,
        control: 0x2A,
        ..Self::SN3236
    };
    pub const IS31FL3235A: Self = Self {
        frequency: Some(0x4B),
        ..Self::IS31FL3235
    };
    pub const SN3218A: Self = Self {
        address: 0x54,
        channels: 18,
        pwm: 0x01,
        update: 0x16,
        control: 0x13,
        packed: Some(&[0x3F, 0x3F, 0x3F]),
        global: None,
        frequency: None,
        reset: 0x17,
    };
    pub const SN3112_09: Self = Self {
        channels: 9,
        pwm: 0x04,
        packed: Some(&[0x38, 0x3F]),
        ..Self::SN3218A
    };
    pub const SN3112_12: Self = Self {
        channels: 12,
        packed: Some(&[0x38, 0x3F, 0x07]),
        ..Self::SN3112_09
    };

    /// The control registers with every channel on at full scale.
    pub fn all_on(self) -> Vec<u8> {
        self.packed.map_or(vec![0x01; self.channels], Vec::from)
    }

    /// Each channel's control register and enable mask.
    pub fn enable_bits(self) -> Vec<(u8, u8)> {
        (self.control..)
            .zip(self.all_on())
            .flat_map(|(register, on)| (0..8).map(move |bit| (register, on & (1 << bit))))
            .filter(|&(_, mask)| mask != 0)
            .collect()
    }
}
