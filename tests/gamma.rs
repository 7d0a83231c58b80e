//! The gamma tables against the SN3236's datasheet, and the curve against the tables.

mod common;

use common::gamma::{ROWS_OF_64_STEPS, exact_duty};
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
    assert_eq!(STEPS_64, ROWS_OF_64_STEPS.as_flattened());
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
        let exact = exact_duty(level);
        let coarse = f64::from(perceptual(level)) - exact.max(1.0);
        let fine = f64::from(perceptual_fine(level)) - exact * 65535.0 / 255.0;
        assert!(coarse.abs() < 0.51 && fine.abs() < 2.0, "level {level}");
    }
    assert_eq!([0, 255].map(perceptual_fine), [0, 65535]);
}
