//! The three lines that the README and each alias show, on every chip and after a bus error.
#![cfg(feature = "sim")]

use embedded_hal::i2c::ErrorKind;
use sn3236::Error;
use sn3236::sim::Bus;

use crate::common::{LATCHES, Part, on_every_chip, simulated};

on_every_chip!(light_lights_the_first_channel);

fn light_lights_the_first_channel<P: Part>() {
    for latch in LATCHES {
        let light = |i2c: Bus| -> Result<(), Error<ErrorKind>> {
            let mut leds = P::driver(i2c).with_latch(latch);
            leds.set_pwm(0, 128)?;
            leds.flush()
        };
        let (_, bus, chip) = simulated::<P>();
        let mut expected = vec![0; P::FACTS.channels];
        bus.fail_at(5);
        assert!(light(bus.clone()).is_err());
        assert_eq!(chip.duties(), expected);

        light(bus).unwrap();
        expected[0] = 128;
        assert_eq!((chip.duties(), chip.violations()), (expected, vec![]));
    }
}

/// The three lines that create a driver and flush, for each place in `source`, without comments.
fn three_lines(source: &str) -> Vec<[&str; 3]> {
    let code = source.lines().map(|line| {
        let line = line.trim().trim_start_matches("/// ");
        line.split_once(" //").map_or(line, |(code, _)| code)
    });
    let code = Vec::from_iter(code);
    let starts = code
        .windows(3)
        .filter(|lines| lines[0].starts_with("let mut leds = "));
    Vec::from_iter(starts.map(|lines| [lines[0], lines[1], lines[2]]))
}

/// A doctest only compiles these snippets, and a README cannot hide the lines that would run one.
#[test]
fn the_readme_and_each_alias_show_the_lines_that_run_above() {
    let [_, set_pwm, flush] = three_lines(include_str!("first_light.rs"))[0];
    let aliases = include_str!("../../src/driver/aliases.rs");
    let names = aliases.split("pub type ").skip(1);
    let names = names.map(|rest| rest.split_once('<').unwrap().0);
    let names = Vec::from_iter(["Sn3236"].into_iter().chain(names));
    let snippets = [include_str!("../../README.md"), aliases]
        .map(three_lines)
        .concat();
    assert_eq!(snippets.len(), names.len());

    for (name, snippet) in names.into_iter().zip(snippets) {
        // The compiler checks whether the chip has an AD pin.
        let constructor = snippet[0].replace(", AdPin::Gnd", "");
        let latch = if name == "Aip33236" {
            ".with_latch(Latch::AfterWake)"
        } else {
            ""
        };
        assert_eq!(
            constructor,
            format!("let mut leds = {name}::new(i2c){latch};")
        );
        assert_eq!(snippet[1..], [set_pwm, flush], "{name}");
    }
}
