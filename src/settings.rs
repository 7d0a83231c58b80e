//! The values that constructors and setters take.

/// The connection of the chip's address pin, AD. This connection selects the chip's I2C address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum AdPin {
    /// AD is wired to GND. The 7-bit address is 0x3C, which the datasheets print in 8-bit form as
    /// 0x78.
    Gnd,
    /// AD is wired to SCL. The 7-bit address is 0x3D, which the datasheets print in 8-bit form as
    /// 0x7A.
    Scl,
    /// AD is wired to SDA. The 7-bit address is 0x3E, which the datasheets print in 8-bit form as
    /// 0x7C.
    Sda,
    /// AD is wired to VCC. The 7-bit address is 0x3F, which the datasheets print in 8-bit form as
    /// 0x7E.
    Vcc,
}

/// The output current of one channel, as a fraction of IMAX. IMAX is the maximum output current,
/// which the resistor R_EXT sets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum CurrentScale {
    /// The output current is IMAX.
    #[default]
    Full,
    /// The output current is IMAX / 2.
    Half,
    /// The output current is IMAX / 3.
    Third,
    /// The output current is IMAX / 4.
    Quarter,
}

impl CurrentScale {
    /// Returns the number that this scale divides IMAX by: 1, 2, 3 or 4.
    pub const fn divisor(self) -> u32 {
        self as u32 + 1
    }

    /// The scale with the lower current.
    pub(crate) const fn lower(self, other: Self) -> Self {
        if self.divisor() < other.divisor() {
            other
        } else {
            self
        }
    }
}

/// The PWM frequency of all channels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Frequency {
    /// PWM at 3 kHz. This frequency can cause audible noise in ceramic capacitors.
    #[default]
    Khz3,
    /// PWM at a typical 22 kHz, which is above the range of human hearing. A real chip can be
    /// slower, and then audible: the AiP33236's datasheet gives 16 to 28 kHz.
    Khz22,
}

/// Selects how a flush writes the Update register. The chip shows new PWM values only after that
/// register is written.
///
/// Pass the mode to [`with_latch`](crate::Driver::with_latch).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Latch {
    /// The flush writes the Update register in a separate I2C write. This is the default, and
    /// nearly all other drivers do the same.
    #[default]
    Separate,
    /// The flush extends its last burst to include the Update register, if that saves bus time. A
    /// burst is one I2C write to several consecutive registers. This mode saves up to 20 I2C clock
    /// periods for each flush.
    ///
    /// No datasheet says that this works, but it follows from the address auto-increment. One user
    /// reports that it works on the IS31FL3236A. It is unconfirmed on the other chips. To test your
    /// board, run the `bring_up` example with `--check`.
    InBurst,
    /// The flush writes the Update register a second time, after the chip has left software
    /// shutdown. We advise this mode for the [AiP33236](crate::hardware#the-aip33236).
    ///
    /// The extra write takes 29 I2C clock periods. A flush sends that write only if it ends
    /// software shutdown or rewrites all registers, as the first flush does. In all other ways,
    /// this mode is the same as [`Separate`](Self::Separate).
    ///
    /// A chip is in software shutdown after power-up. The other modes write the Update register
    /// before they end software shutdown, so they work only if that write takes effect during
    /// software shutdown. One user reports that this works on the SN3218. We found no test of a
    /// 28-channel or 36-channel chip.
    ///
    /// `AfterWake` also works on a chip that ignores the Update register during shutdown. Such a
    /// chip shows its previous PWM values until the extra write is complete.
    AfterWake,
}
