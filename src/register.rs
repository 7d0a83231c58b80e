//! The registers, by name.
//!
//! The driver writes them for you. The names help when you spell out the bytes that a mock bus
//! should see, or read a logic analyser's trace.
//!
//! ```
//! use sn3236::{Chip, chip, register::Register};
//!
//! assert_eq!(chip::Sn3236::address_of(Register::Update), Some(0x25));
//! assert_eq!(chip::Sn3112_09::address_of(Register::Pwm(0)), Some(0x04));
//! assert_eq!(chip::Sn3218a::address_of(Register::Frequency), None);
//! ```

/// A register. All are write-only and power up as 0.
///
/// A *latched* register waits for [`Update`](Self::Update); the others act at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Register {
    /// Bit 0: 1 runs, 0 is software shutdown.
    Shutdown,
    /// The duty of this channel, where 0 is OUT1. Latched.
    Pwm(usize),
    /// Any write shows the latched registers.
    Update,
    /// The register with this channel's enable bit. Latched.
    ///
    /// Chips with a current scale have one for each channel: bit 0 enables, bits 2:1 scale.
    /// The others pack up to six channels into one.
    LedControl(usize),
    /// Bit 0: 1 turns every LED *off*.
    GlobalControl,
    /// Bit 0: 0 is 3 kHz, 1 is 22 kHz.
    Frequency,
    /// Any write returns every register to 0.
    Reset,
}
