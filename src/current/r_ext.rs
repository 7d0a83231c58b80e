//! The resistor R_EXT, and the currents that follow from it.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;
use core::num::NonZeroU32;

use crate::CurrentScale::{self, Full, Half, Quarter, Third};
use crate::Driver;
use crate::chip::{HasCurrentFormula, HasCurrentScale};

const MIN_OHMS: NonZeroU32 = NonZeroU32::new(2000).unwrap();

/// What the datasheets state for [`MIN_OHMS`]. Their formulas give within 25 µA of it.
const RATED_UA: u32 = 38_000;

/// The sums count in twelfths of IMAX, so that every scale is a whole number.
pub(super) const TWELFTHS: u32 = 12;

/// The resistor on the R_EXT pin of chip `C`. This resistor sets IMAX, the maximum output current
/// of one channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct RExt<C: HasCurrentFormula> {
    ohms: NonZeroU32,
    chip: PhantomData<C>,
}

impl<C: HasCurrentFormula> RExt<C> {
    /// Creates an `RExt` from a resistance in ohms.
    ///
    /// **The SN3218 needs 3.3 kΩ or more**, because its maximum current is 23 mA. This function
    /// does not check that limit.
    ///
    /// # Errors
    ///
    /// Returns [`OutOfRange::Resistance`] if `ohms` is below 2000.
    pub const fn from_ohms(ohms: u32) -> Result<Self, OutOfRange> {
        match NonZeroU32::new(ohms) {
            Some(ohms) if ohms.get() >= MIN_OHMS.get() => Ok(Self::new(ohms)),
            _ => Err(OutOfRange::Resistance { ohms }),
        }
    }

    /// Returns the smallest resistor that keeps IMAX, the output current of one channel, at or
    /// below `microamps`.
    ///
    /// **The result has no margin.** IMAX is a typical value, and a real resistor can be below its
    /// nominal value. Choose a larger resistor. On the SN3218, use 3.3 kΩ or more.
    ///
    /// # Errors
    ///
    /// Returns [`OutOfRange::Current`] if `microamps` is 0, or is above the chip's maximum of about
    /// 38 mA.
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

    /// Returns the resistance in ohms.
    pub const fn ohms(self) -> u32 {
        self.ohms.get()
    }

    /// Returns IMAX in microamps. IMAX is the current of one channel while its output is on, at the
    /// full current scale.
    pub const fn imax_ua(self) -> u32 {
        C::IMAX_TIMES_R_EXT_UV / self.ohms.get()
    }

    /// Returns the average current of all LEDs together, in microamps.
    ///
    /// The result is calculated from the driver's settings, including changes that are not sent
    /// yet. It is 0 if blanking, software shutdown or hardware shutdown turns the LEDs off.
    pub fn average_ua<I2C, SDB>(self, leds: &Driver<C, I2C, SDB>) -> u32 {
        if leds.leds_are_off() {
            return 0;
        }
        self.average_of(load(leds, u32::from))
    }

    /// Returns the peak current of all LEDs together, in microamps.
    ///
    /// The calculation assumes that all enabled channels with a PWM value above 0 are on together,
    /// at the start of each PWM period.
    ///
    /// The result is calculated from the driver's settings, including changes that are not sent
    /// yet. It is 0 if blanking, software shutdown or hardware shutdown turns the LEDs off.
    ///
    /// To limit the peak current of several chips, give each chip its own
    /// [fixed limit](Driver::limit_current), as [`scale_together`](Self::scale_together) explains
    /// for budgets.
    pub fn peak_ua<I2C, SDB>(self, leds: &Driver<C, I2C, SDB>) -> u32 {
        if leds.leds_are_off() {
            return 0;
        }
        self.imax_ua() * load(leds, |duty| u32::from(duty > 0)) / TWELFTHS
    }

    /// Returns the highest current scale at which `channels` channels, all on together, have a
    /// [peak current](Self::peak_ua) of at most `peak_ua` microamps. Returns `None` if the peak
    /// current is too high even at [`CurrentScale::Quarter`].
    ///
    /// Pass the scale to [`limit_current`](Driver::limit_current). If you call `expect` in a
    /// `const`, a limit that is too low for every scale is a compile error:
    ///
    /// ```
    /// use sn3236::{CurrentScale, chip, current::RExt};
    ///
    /// const R_EXT: RExt<chip::Sn3236> = match RExt::from_ohms(3300) {
    ///     Ok(r_ext) => r_ext,
    ///     Err(_) => panic!("R_EXT must be at least 2000 ohms"),
    /// };
    /// const MAX_SCALE: CurrentScale = R_EXT
    ///     .highest_scale(36, 450_000)
    ///     .expect("the peak current is too high at every scale");
    /// assert_eq!(MAX_SCALE, CurrentScale::Half);
    /// ```
    ///
    /// **The result has no margin, so pass a limit that is below the rating of your chip and your
    /// supply.** IMAX is a typical value, and [a real chip can deliver more](crate::current). The
    /// chip's own supply current is not included.
    ///
    /// If several chips of this type have this R_EXT and share a supply, pass their total number of
    /// channels. That limits only their sum, so also check the limit of each chip.
    pub const fn highest_scale(self, channels: usize, peak_ua: u32) -> Option<CurrentScale>
    where
        C: HasCurrentScale,
    {
        let at_full_ua = (channels as u64).saturating_mul(self.imax_ua() as u64);
        // `Self::peak_ua` rounds down, so any current below the next microamp is within the limit.
        let too_high_ua = peak_ua as u64 + 1;
        let mut scales: &[CurrentScale] = &[Full, Half, Third, Quarter];
        while let [scale, lower @ ..] = scales {
            if at_full_ua < scale.divisor() as u64 * too_high_ua {
                return Some(*scale);
            }
            scales = lower;
        }
        None
    }

    pub(super) fn average_of(self, load: u32) -> u32 {
        self.imax_ua() * load / (TWELFTHS * C::DUTY_STEPS)
    }

    const fn new(ohms: NonZeroU32) -> Self {
        Self {
            ohms,
            chip: PhantomData,
        }
    }
}

/// Sums the `weight` of the PWM value × the current scale in twelfths over the enabled channels.
///
/// That is at most 36 × 255 × 12, which still fits 32 bits when multiplied by the highest IMAX.
pub(super) fn load<C: HasCurrentFormula, I2C, SDB>(
    leds: &Driver<C, I2C, SDB>,
    weight: impl Fn(u8) -> u32,
) -> u32 {
    // A constant in each arm, because a small core divides slowly.
    let twelfths = |channel| match leds.scale(channel) {
        Ok(Half) => const { TWELFTHS / Half.divisor() },
        Ok(Third) => const { TWELFTHS / Third.divisor() },
        Ok(Quarter) => const { TWELFTHS / Quarter.divisor() },
        _ => TWELFTHS,
    };
    (leds.frame().as_ref().iter().enumerate())
        .filter(|&(channel, _)| leds.enabled(channel) == Ok(true))
        .map(|(channel, &duty)| weight(duty) * twelfths(channel))
        .sum()
}

/// The error for a resistance or a current outside the range that the datasheet allows.
///
/// The `?` operator cannot convert this error into the driver's [`Error`](crate::Error). In
/// firmware, call `unwrap`, or create the `RExt` in a `const` with `match`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum OutOfRange {
    /// The resistance is below 2 kΩ.
    Resistance {
        /// The resistance that you passed, in ohms.
        ohms: u32,
    },
    /// The current is 0, or above 38 mA.
    Current {
        /// The current that you passed, in microamps.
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
