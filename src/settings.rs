//! The values that constructors and setters take.

/// What the chip's AD pin is wired to, which sets its I2C address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum AdPin {
    /// Address 0x3C, which the datasheets print in its 8-bit form, 0x78.
    Gnd,
    /// Address 0x3D (8-bit form 0x7A).
    Scl,
    /// Address 0x3E (8-bit form 0x7C).
    Sda,
    /// Address 0x3F (8-bit form 0x7E).
    Vcc,
}

/// A channel's current while it is on, as a share of the IMAX that R_EXT sets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum CurrentScale {
    /// IMAX.
    #[default]
    Full,
    /// IMAX / 2.
    Half,
    /// IMAX / 3.
    Third,
    /// IMAX / 4.
    Quarter,
}

/// The PWM frequency of all channels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Frequency {
    /// 3 kHz, which can make ceramic capacitors hum.
    #[default]
    Khz3,
    /// 22 kHz, above hearing.
    Khz22,
}

/// How a flush writes the update register, which makes the chip show new duties.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Latch {
    /// In a write of its own, as nearly every other driver does.
    #[default]
    Separate,
    /// At the end of the last burst where that is cheaper, which saves up to 20 SCL periods.
    ///
    /// No datasheet promises this, but auto-increment implies it, and such bursts have worked on
    /// real IS31FL3236As, by their owner's report. It is unconfirmed on the other chips. The
    /// `bring_up` example's `--check` tries it on your board.
    InBurst,
    /// As [`Separate`](Self::Separate), and a flush that wakes the chip writes update once more
    /// afterwards, which takes 29 SCL periods. Recommended for the AiP33236.
    ///
    /// The other modes need a chip that takes update in software shutdown. That was seen on an
    /// SN3218, but on no 28- or 36-channel part. This mode works either way. A chip that does
    /// ignore it shows the picture it had before the shutdown for those 29 periods.
    AfterWake,
}
