//! Output current: what a resistor sets, what a frame draws, and how to stay in a budget.
//!
//! ```
//! use sn3236::{AdPin, CurrentScale, Sn3236, current::RExt};
//!
//! # let i2c = ();
//! let mut leds = Sn3236::new(i2c, AdPin::Gnd);
//! let r_ext = RExt::from_ohms(3300).unwrap();
//! assert_eq!(r_ext.imax_ua(), 23_045);
//!
//! leds.fill(255);
//! assert_eq!(r_ext.peak_ua(&leds), 829_620); // Too much: do not flush this.
//!
//! leds.fill_current(CurrentScale::Quarter);
//! r_ext.scale_to_budget(&mut leds, 100_000);
//! assert_eq!(r_ext.peak_ua(&leds), 207_405);
//! assert!(r_ext.average_ua(&leds) <= 100_000);
//! ```
//!
//! <div class="warning">
//!
//! 36 channels at 23 mA draw 828 mA, and the SN3236's ground pins take 500 mA at most. The
//! outputs switch on together, so a lower duty lowers only the average. To lower the peak, use a
//! larger R_EXT, [`set_current`](Driver::set_current), or fewer channels at a time.
//!
//! </div>
//!
//! Currents are in microamps, and are the datasheets' typical values for the LEDs alone. Leave a
//! margin: the AiP33236's datasheet allows 17.5 to 28.5 mA for a nominal 23.
//!
//! For a chip whose formula is unconfirmed, none of this compiles:
//!
//! ```compile_fail,E0277
//! let r_ext = sn3236::current::RExt::<sn3236::chip::Is31fl3235>::from_ohms(3300);
//! ```

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;
use core::num::NonZeroU32;

use crate::chip::HasCurrentFormula;
use crate::{CurrentScale, Driver};

const MIN_OHMS: NonZeroU32 = NonZeroU32::new(2000).unwrap();

/// What the datasheets state for [`MIN_OHMS`]. Their formulas give within 25 µA of it.
const RATED_UA: u32 = 38_000;

/// The sums count in twelfths of IMAX, so that every scale is a whole number.
const TWELFTHS: u32 = 12;

/// The resistor on a chip's R_EXT pin, which sets IMAX, the current of a channel at full scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct RExt<C: HasCurrentFormula> {
    ohms: NonZeroU32,
    chip: PhantomData<C>,
}

impl<C: HasCurrentFormula> RExt<C> {
    /// A resistor of 2 kΩ or more. The [SN3218](crate::chip::Is31fl3218) advises 3.3 kΩ or more.
    pub const fn from_ohms(ohms: u32) -> Result<Self, OutOfRange> {
        match NonZeroU32::new(ohms) {
            Some(ohms) if ohms.get() >= MIN_OHMS.get() => Ok(Self::new(ohms)),
            _ => Err(OutOfRange::Resistance { ohms }),
        }
    }

    /// The smallest resistor whose IMAX is no more than `microamps`, which may be up to 38 mA.
    pub const fn for_imax_ua(microamps: u32) -> Result<Self, OutOfRange> {
        let too_high = microamps > RATED_UA && microamps > Self::new(MIN_OHMS).imax_ua();
        if microamps == 0 || too_high {
            return Err(OutOfRange::Current { microamps });
        }
        match Self::from_ohms(C::IMAX_TIMES_R_EXT_UV.div_ceil(microamps)) {
            // The HTR3236's formula falls just short of the rated current.
            Err(_) => Ok(Self::new(MIN_OHMS)),
            found => found,
        }
    }

    /// The resistance.
    pub const fn ohms(self) -> u32 {
        self.ohms.get()
    }

    /// The current of a channel at full scale while it is on.
    pub const fn imax_ua(self) -> u32 {
        C::IMAX_TIMES_R_EXT_UV / self.ohms.get()
    }

    /// The average current of the picture in the driver's shadow. It is 0 while the chip is
    /// blanked or shut down.
    pub fn average_ua<I2C, SDB>(self, leds: &Driver<C, I2C, SDB>) -> u32 {
        if leds.is_dark() {
            return 0;
        }
        self.average_of(load(leds, u32::from))
    }

    /// The current while every lit channel is on, as at the start of each PWM period. It is 0
    /// while the chip is blanked or shut down.
    pub fn peak_ua<I2C, SDB>(self, leds: &Driver<C, I2C, SDB>) -> u32 {
        if leds.is_dark() {
            return 0;
        }
        self.imax_ua() * load(leds, |duty| u32::from(duty > 0)) / TWELFTHS
    }

    /// Dims every channel by one factor until the average current is within the budget. A frame
    /// that is within it already stays as it is. Duties round down, so a faint one can reach 0.
    ///
    /// **It leaves the [peak](Self::peak_ua) alone**, except for a channel that reaches 0. So it
    /// does not keep an SN3236 within its 500 mA: [`fill_current`](Driver::fill_current) does.
    ///
    /// It edits the frame, so calls compound: a channel that you do not redraw is dimmed again on
    /// every frame that exceeds the budget, until it is dark. Set every channel before each call.
    ///
    /// Blanking and shutdown are ignored, so the budget still holds when the light returns.
    pub fn scale_to_budget<I2C, SDB>(self, leds: &mut Driver<C, I2C, SDB>, average_ua: u32) {
        let load = load(leds, u32::from);
        if self.average_of(load) <= average_ua {
            return;
        }
        // The budget is now below the average, so this is below `load` and cannot overflow.
        let allowed = (average_ua * TWELFTHS * C::DUTY_STEPS).checked_div(self.imax_ua());
        for duty in leds.frame_mut().as_mut() {
            let scaled = allowed.and_then(|allowed| (u32::from(*duty) * allowed).checked_div(load));
            *duty = scaled.unwrap_or(0) as u8;
        }
    }

    fn average_of(self, load: u32) -> u32 {
        self.imax_ua() * load / (TWELFTHS * C::DUTY_STEPS)
    }

    const fn new(ohms: NonZeroU32) -> Self {
        Self {
            ohms,
            chip: PhantomData,
        }
    }
}

/// Sums `weight(duty)` × current scale in twelfths over the enabled channels.
///
/// That is at most 36 × 255 × 12, which still fits 32 bits when multiplied by the highest IMAX.
fn load<C: HasCurrentFormula, I2C, SDB>(
    leds: &Driver<C, I2C, SDB>,
    weight: impl Fn(u8) -> u32,
) -> u32 {
    let twelfths = |channel| match leds.scale(channel) {
        Ok(CurrentScale::Half) => TWELFTHS / 2,
        Ok(CurrentScale::Third) => TWELFTHS / 3,
        Ok(CurrentScale::Quarter) => TWELFTHS / 4,
        _ => TWELFTHS,
    };
    (leds.frame().as_ref().iter().enumerate())
        .filter(|&(channel, _)| leds.enabled(channel) == Ok(true))
        .map(|(channel, &duty)| weight(duty) * twelfths(channel))
        .sum()
}

/// A value outside the datasheet's range.
///
/// `?` does not turn it into the driver's [`Error`](crate::Error). In firmware, build the `RExt` as a
/// `const` or `unwrap` it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum OutOfRange {
    /// The resistance is below 2 kΩ.
    Resistance {
        /// The resistance asked for.
        ohms: u32,
    },
    /// The current is 0, or above 38 mA.
    Current {
        /// The current asked for.
        microamps: u32,
    },
}

impl Display for OutOfRange {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Resistance { ohms } => {
                write!(f, "R_EXT of {ohms} ohms is below the minimum of {MIN_OHMS}")
            }
            Self::Current { microamps } => {
                write!(f, "IMAX of {microamps} uA is outside 1 to {RATED_UA}")
            }
        }
    }
}

impl core::error::Error for OutOfRange {}
