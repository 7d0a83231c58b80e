//! The gamma tables against the SN3236's datasheet, and the curve against the tables.

use sn3236::gamma::{STEPS_32, STEPS_64, perceptual, perceptual_fine};

#[test]
fn the_32_steps_are_the_datasheets() {
    let rows = [
        [0, 1, 2, 4, 6, 10, 13, 18],
        [22, 28, 33, 39, 46, 53, 61, 69],
        [78, 86, 96, 106, 116, 126, 138, 149],
        [161, 173, 186, 199, 212, 226, 240, 255],
    ];
    assert_eq!(STEPS_32, rows.as_flattened());
}

#[test]
fn the_64_steps_are_the_datasheets_without_the_misprint() {
    let rows = [
        [0, 1, 2, 3, 4, 5, 6, 7],
        [8, 10, 12, 14, 16, 18, 20, 22],
        [24, 26, 29, 32, 35, 38, 41, 44],
        [47, 50, 53, 57, 61, 65, 69, 73],
        [77, 81, 85, 89, 94, 99, 104, 109],
        [114, 119, 124, 129, 134, 140, 146, 152],
        [158, 164, 170, 176, 182, 188, 195, 202],
        [209, 216, 223, 230, 237, 244, 251, 255],
    ];
    assert_eq!(STEPS_64, rows.as_flattened());
}

#[test]
fn every_curve_runs_from_0_to_255_and_never_falls() {
    let levels: Vec<u8> = (0..=255).map(perceptual).collect();
    for curve in [&STEPS_32[..], &STEPS_64, &levels] {
        assert_eq!((curve[0], curve[curve.len() - 1]), (0, 255));
        assert!(curve.is_sorted() && curve[1] > 0);
    }
}

#[test]
fn the_perceptual_curve_is_the_line_through_the_64_steps() {
    for level in 1..255 {
        let position = f64::from(level) * 63.0 / 255.0;
        let [below, above] = [0, 1].map(|next| f64::from(STEPS_64[position as usize + next]));
        let exact = below + (above - below) * position.fract();
        let coarse = f64::from(perceptual(level)) - exact.max(1.0);
        let fine = f64::from(perceptual_fine(level)) - exact * 65535.0 / 255.0;
        assert!(coarse.abs() < 0.51 && fine.abs() < 2.0, "level {level}");
    }
    assert_eq!([0, 255].map(perceptual_fine), [0, 65535]);
}
