//! Gamma correction, which converts a perceived brightness to a PWM value.
//!
//! The eye does not see brightness linearly. If the PWM value increases at a constant rate, the LED
//! seems to get bright quickly and then to change very little. With these curves, a fade looks
//! even.
//!
//! ```
//! use sn3236::gamma;
//!
//! assert_eq!(gamma::perceptual(0), 0);
//! assert_eq!(gamma::perceptual(128), 75); // Looks about half as bright as 255.
//! assert_eq!(gamma::perceptual(255), 255);
//! ```

/// The 32-step gamma table from the datasheets. Each entry is a PWM value. The datasheets advise
/// this table for a fade-in of one second.
pub const STEPS_32: [u8; 32] = [
    0, 1, 2, 4, 6, 10, 13, 18, 22, 28, 33, 39, 46, 53, 61, 69, 78, 86, 96, 106, 116, 126, 138, 149,
    161, 173, 186, 199, 212, 226, 240, 255,
];

/// The 64-step gamma table from the datasheets. Each entry is a PWM value. The datasheets advise
/// this table for a fade-in of two seconds.
///
/// The HTR3236's datasheet misprints the entry at index 58 as 233. The three other datasheets with
/// this table give 223, which is the value here.
pub const STEPS_64: [u8; 64] = [
    0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 29, 32, 35, 38, 41, 44, 47, 50,
    53, 57, 61, 65, 69, 73, 77, 81, 85, 89, 94, 99, 104, 109, 114, 119, 124, 129, 134, 140, 146,
    152, 158, 164, 170, 176, 182, 188, 195, 202, 209, 216, 223, 230, 237, 244, 251, 255,
];

/// Converts a perceived brightness, from 0 to 255, to a PWM value.
///
/// The curve is interpolated from [`STEPS_64`], and is monotonic. Level 0 gives 0, and level 255
/// gives 255. Every level above 0 gives a PWM value of at least 1.
pub const fn perceptual(level: u8) -> u8 {
    let (below, excess) = interpolate(level);
    // Rounded before the sum: LLVM 22 for AVR gets the carry wrong the other way round.
    let duty = below + ((excess + 0x8000) >> 16) as u8;
    if duty == 0 && level > 0 { 1 } else { duty }
}

/// Converts a perceived brightness, from 0 to 255, to an intensity for
/// [`set_intensity`](crate::Driver::set_intensity), from 0 to 65535.
///
/// The curve is the same as for [`perceptual`], but it is not rounded to 8 bits. With
/// `set_intensity` and no current limit, the 256 inputs give 256 different brightness levels. With
/// `perceptual` and `set_pwm`, they give only 203 different brightness levels.
pub const fn perceptual_fine(level: u8) -> u16 {
    let (below, excess) = interpolate(level);
    let duty = ((below as u32) << 16) + excess;
    (duty * 257).div_ceil(1 << 16) as u16
}

/// The PWM value of the step below this level, and how far the curve is above it in 65,536ths.
const fn interpolate(level: u8) -> (u8, u32) {
    // level × 63 / 255 with 16 fractional bits, since 257 / 65536 is a hair under 1 / 255.
    let position = level as u32 * 63 * 257;
    let (step, fraction) = ((position >> 16) as usize, position & 0xFFFF);
    let (below, above) = (STEPS_64[step], STEPS_64[step + 1]);
    (below, (above - below) as u32 * fraction)
}
