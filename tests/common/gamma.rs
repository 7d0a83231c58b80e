//! The SN3236 datasheet's 64-step gamma table, without its misprint.

pub const ROWS_OF_64_STEPS: [[u8; 8]; 8] = [
    [0, 1, 2, 3, 4, 5, 6, 7],
    [8, 10, 12, 14, 16, 18, 20, 22],
    [24, 26, 29, 32, 35, 38, 41, 44],
    [47, 50, 53, 57, 61, 65, 69, 73],
    [77, 81, 85, 89, 94, 99, 104, 109],
    [114, 119, 124, 129, 134, 140, 146, 152],
    [158, 164, 170, 176, 182, 188, 195, 202],
    [209, 216, 223, 230, 237, 244, 251, 255],
];

/// The PWM value for a brightness level on the line through the 64 steps, without rounding.
pub fn exact_duty(level: u8) -> f64 {
    let position = f64::from(level) * 63.0 / 255.0;
    let step = |index: f64| f64::from(ROWS_OF_64_STEPS.as_flattened()[index as usize]);
    let (below, above) = (step(position.floor()), step(position.ceil()));
    below + (above - below) * position.fract()
}
