//! The current scales, as the datasheets define them.

use sn3236::CurrentScale::{self, Full, Half, Quarter, Third};

/// In the order of their bit patterns.
pub const SCALES: [CurrentScale; 4] = [Full, Half, Third, Quarter];

/// The datasheets' IMAX, /2, /3 and /4, in twelfths.
pub fn twelfths(scale: CurrentScale) -> u32 {
    match scale {
        Full => 12,
        Half => 6,
        Third => 4,
        Quarter => 3,
    }
}
