//! The current of simulated LEDs.

use sn3236::sim::Led;

use super::twelfths;

/// From the datasheet's formula, with 3.3 kΩ.
pub const IMAX_MA: f64 = 58.5 * 1.3 / 3.3;

/// The current of all LEDs that are on, in the part of the PWM period in which they all conduct.
pub fn peak_ma(picture: &[Led]) -> f64 {
    let lit = picture.iter().filter(|led| led.duty > 0);
    IMAX_MA * f64::from(lit.map(|led| twelfths(led.scale)).sum::<u32>()) / 12.0
}

/// The average current of one LED, in twelfths of one PWM step at IMAX.
pub fn light(led: Led) -> u32 {
    u32::from(led.duty) * twelfths(led.scale)
}
