//! Curves from perceived brightness to duty.
//!
//! Duty is linear and the eye is not: a plain ramp seems to jump up and then stall.
//!
//! ```
//! use sn3236::gamma;
//!
//! assert_eq!(gamma::perceptual(0), 0);
//! assert_eq!(gamma::perceptual(128), 75); // Half as bright, to the eye.
//! assert_eq!(gamma::perceptual(255), 255);
//! ```

/// The datasheets' 32 steps, which they advise for a rise of one second.
pub const STEPS_32: [u8; 32] = [
    0, 1, 2, 4, 6, 10, 13, 18, 22, 28, 33, 39, 46, 53, 61, 69, 78, 86, 96, 106, 116, 126, 138, 149,
    161, 173, 186, 199, 212, 226, 240, 255,
];

/// The datasheets' 64 steps, which they advise for a rise of two seconds.
///
/// The HTR3236's datasheet misprints step 58 as 233. The other three have 223.
pub const STEPS_64: [u8; 64] = [
    0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 29, 32, 35, 38, 41, 44, 47, 50,
    53, 57, 61, 65, 69, 73, 77, 81, 85, 89, 94, 99, 104, 109, 114, 119, 124, 129, 134, 140, 146,
    152, 158, 164, 170, 176, 182, 188, 195, 202, 209, 216, 223, 230, 237, 244, 251, 255,
];

/// The duty for a perceived brightness from 0 to 255, interpolated from [`STEPS_64`].
///
/// It never decreases, maps 0 to 0 and 255 to 255, and gives light at every level but 0.
pub const fn perceptual(level: u8) -> u8 {
    let (below, excess) = interpolate(level);
    // Rounded before the sum: LLVM 22 for AVR gets the carry wrong the other way round.
    let duty = below + ((excess + 0x8000) >> 16) as u8;
    if duty == 0 && level > 0 { 1 } else { duty }
}

/// The [`perceptual`] curve before rounding, from 0 to 65535, for
/// [`set_intensity`](crate::Driver::set_intensity).
///
/// Through `set_intensity` each of the 256 levels gives a different light. `perceptual` and
/// `set_pwm` give 203.
pub const fn perceptual_fine(level: u8) -> u16 {
    let (below, excess) = interpolate(level);
    let duty = ((below as u32) << 16) + excess;
    (duty * 257).div_ceil(1 << 16) as u16
}

/// The duty of the step below this level, and how far the curve is above it in 65,536ths.
const fn interpolate(level: u8) -> (u8, u32) {
    // level × 63 / 255 with 16 fractional bits, since 257 / 65536 is a hair under 1 / 255.
    let position = level as u32 * 63 * 257;
    let (step, fraction) = ((position >> 16) as usize, position & 0xFFFF);
    let (below, above) = (STEPS_64[step], STEPS_64[step + 1]);
    (below, (above - below) as u32 * fraction)
}
