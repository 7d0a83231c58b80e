//! The current of simulated LEDs.

use sn3236::sim::Led;

use super::twelfths;

/// From the datasheet's formula, with 3.3 kΩ.
pub const IMAX_MA: f64 = 58.5 * 1.3 / 3.3;

/// The current of all LEDs that are on, in the part of the PWM period in which they all conduct.
/// It is rounded to the nearest milliamp.
pub fn peak_ma(picture: &[Led]) -> u32 {
    let lit = picture.iter().filter(|led| led.duty > 0);
    let sum: u32 = lit.map(|led| twelfths(led.scale)).sum();
    (IMAX_MA * f64::from(sum) / 12.0).round() as u32
}

/// The average current of one LED, in twelfths of one PWM step at IMAX.
pub fn average_current(led: Led) -> u32 {
    u32::from(led.duty) * twelfths(led.scale)
}
