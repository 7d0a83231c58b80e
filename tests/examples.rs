//! What the terminal examples print when their output is not a terminal.
#![cfg(feature = "sim")]

mod common;

use std::process::Command;

use common::effects::breath_line;
use common::gamma::exact_duty;

const FRAMES_MS: [u64; 6] = [0, 300, 600, 600, 900, 1200];

/// A PWM value, and the number that the current scale divides IMAX by.
type Led = (u8, u8);

fn output_of(example: &str, arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--all-features", "--example", example])
        .args(arguments)
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

fn rows_of_leds(output: &str) -> Vec<Vec<Led>> {
    let lines = output.lines().map(str::split_whitespace);
    Vec::from_iter(lines.filter_map(|words| words.map(parse_led).collect()))
}

fn parse_led(word: &str) -> Option<Led> {
    let (hex, sign) = word.split_at_checked(2)?;
    let index = ["", "½", "⅓", "¼"].iter().position(|&s| s == sign)?;
    Some((u8::from_str_radix(hex, 16).ok()?, index as u8 + 1))
}

/// Checks that `led` has the PWM value that is nearest to `level`, where level 255 is PWM value 255
/// at IMAX / `limit_divisor`.
fn assert_shows(led @ (duty, divisor): Led, level: u8, limit_divisor: u8) {
    let exact = exact_duty(level) * f64::from(divisor) / f64::from(limit_divisor);
    let is_right = match level {
        0 => duty == 0,
        _ => (f64::from(duty) - exact.max(1.0)).abs() < 0.55 && divisor >= limit_divisor,
    };
    assert!(is_right, "{led:?} for level {level}, which is {exact}");
}

#[test]
fn breathe_shows_a_wave_in_the_finest_steps_that_the_chip_has() {
    for (arguments, channels, limit_divisor) in [(&[][..], 36, 2), (&["sn3112-09"], 9, 1)] {
        let frames = rows_of_leds(&output_of("breathe", arguments));
        assert_eq!(frames.len(), FRAMES_MS.len());
        for (leds, now_ms) in frames.iter().zip(FRAMES_MS) {
            assert_eq!(leds.len(), channels);
            for (&led, ahead_ms) in leds.iter().rev().zip((0..).step_by(25)) {
                let level = breath_line([1000, 300, 1000, 700], 0, 255, now_ms + ahead_ms);
                assert_shows(led, level, limit_divisor);
                let is_dim_with_scales = limit_divisor > 1 && (1..128).contains(&level);
                assert!(!is_dim_with_scales || led.1 == 4, "{led:?}");
            }
        }
    }
}

#[test]
fn four_chips_shows_the_wave_on_each_chip_with_one_short_write() {
    let output = output_of("four_chips", &[]);
    let rows = rows_of_leds(&output);
    assert_eq!(rows.len(), 4 * FRAMES_MS.len());
    for (chips, now_ms) in rows.chunks(4).zip(FRAMES_MS) {
        for (leds, first_ms) in chips.iter().zip((now_ms..).step_by(100)) {
            assert_eq!(leds.len(), 36);
            for (&led, ms) in leds.iter().zip((first_ms..).step_by(50)) {
                assert_shows(led, breath_line([600, 0, 600, 600], 0, 255, ms), 4);
            }
        }
    }
    // A write to the Update register takes 29 SCL periods. The first flush also sets the chips up.
    let costs = output
        .lines()
        .filter_map(|line| line.trim().strip_prefix("flush"));
    let periods = Vec::from_iter(costs.filter_map(|cost| cost.split_whitespace().next()));
    assert_eq!(periods[1..], ["116", "116", "0", "116", "116"]);
}

#[test]
fn ring_moves_its_brightest_pixel_by_one_place_every_100_ms() {
    let frames = rows_of_leds(&output_of("ring", &[]));
    let heads = frames.iter().map(|leds| {
        let brightest = leds.iter().position(|&led| led == (255, 4));
        brightest.map(|channel| channel / 3)
    });
    assert_eq!(Vec::from_iter(heads), [0, 3, 6, 6, 9, 0].map(Some));
}
