//! The map from a colour's level to a duty.

use core::fmt::{self, Display, Formatter};

use crate::gamma;

/// Maps each colour's level to a duty. Every curve maps 0 to 0 and never falls.
// Not an enum, so that a table is linked only by firmware that names it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Curve(Option<&'static [u8; 256]>);

static PERCEPTUAL: [u8; 256] = {
    let mut table = [0; 256];
    let mut level = 0;
    while level < table.len() {
        table[level] = gamma::perceptual(level as u8);
        level += 1;
    }
    table
};

impl Curve {
    /// The duty is the level. This is the default, because smart-leds code brings its own gamma.
    pub const LINEAR: Self = Self(None);

    /// [`gamma::perceptual`].
    pub const PERCEPTUAL: Self = Self(Some(&PERCEPTUAL));

    /// Your own table of a duty for each level.
    ///
    /// One that glows at 0 or falls anywhere is refused as a likely typo. It may end below 255, as
    /// tables with a white balance built in do.
    pub const fn from_table(table: &'static [u8; 256]) -> Result<Self, CurveError> {
        if table[0] != 0 {
            return Err(CurveError::GlowsAtZero);
        }
        let mut level = 1;
        while level < table.len() {
            if table[level] < table[level - 1] {
                return Err(CurveError::FallsAt(level as u8));
            }
            level += 1;
        }
        Ok(Self(Some(table)))
    }

    pub(super) fn duty(self, level: u8) -> u8 {
        self.0.map_or(level, |table| table[usize::from(level)])
    }
}

/// Why a table was refused.
///
/// `?` does not turn it into the driver's [`Error`](crate::Error). In firmware, build the curve as a
/// `const` or `unwrap` it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CurveError {
    /// Level 0 is not duty 0.
    GlowsAtZero,
    /// This level's duty is below that of the level before.
    FallsAt(u8),
    /// Never returned: a table may end below 255.
    StopsShort,
}

impl Display for CurveError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::GlowsAtZero => f.write_str("the curve does not map 0 to 0"),
            Self::FallsAt(level) => write!(f, "the curve falls at level {level}"),
            Self::StopsShort => f.write_str("the curve does not map 255 to 255"),
        }
    }
}

impl core::error::Error for CurveError {}
