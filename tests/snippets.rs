//! People paste the docs' snippets onto real boards, so each one that does I/O must run.
//!
//! Most run as doctests. `light`, which stands in the README and on every alias, runs here.
#![cfg(feature = "sim")]

use std::fs;
use std::path::Path;

use embedded_hal::i2c::ErrorKind;
use sn3236::sim::{Bus, Model};
use sn3236::*;

/// A snippet with any of these does I/O.
const IO_CALLS: [&str; 7] = [
    ".flush",
    ".preload",
    ".reset",
    ".write(",
    ".set_duty_cycle",
    ".enter_hardware_shutdown",
    ".leave_hardware_shutdown",
];

/// The code blocks of the Markdown and the doc comments below `path`, without their comments.
fn snippets(path: &Path) -> Vec<Vec<String>> {
    if let Ok(entries) = fs::read_dir(path) {
        return Vec::from_iter(entries.flat_map(|entry| snippets(&entry.unwrap().path())));
    }
    let code = |line: &str| {
        let line = line.trim_start().trim_start_matches(['/', '!']);
        line.split("//").next().unwrap().trim().to_owned()
    };
    let text = fs::read_to_string(path).unwrap();
    let blocks = text.split("```").skip(1).step_by(2);
    Vec::from_iter(blocks.map(|block| block.lines().map(code).collect()))
}

/// Whether the snippet is `light`, with a constructor that this file runs.
fn is_light(snippet: &[String]) -> bool {
    let source = include_str!("snippets.rs");
    let opens = |line: &String| line.contains("fn light<");
    let body = snippet.iter().skip_while(|line| !opens(line)).skip(1);
    let body = Vec::from_iter(body.take_while(|line| !line.ends_with('}')));
    let [first, second, third] = body[..] else {
        return false;
    };
    let constructor = first.trim_start_matches("let mut leds = ");
    source.contains(&format!("|i2c| {})", constructor.trim_end_matches(';')))
        && [second, third] == ["leds.set_pwm(0, 128)?;", "leds.flush()"]
}

#[test]
fn every_snippet_that_does_io_runs_and_asserts() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let paths = ["README.md", "docs", "src"].map(|path| root.join(path));
    let mut lights = 0;
    for snippet in paths.iter().flat_map(|path| snippets(path)) {
        let text = snippet.join("\n");
        let has = |words: &[&str]| words.iter().any(|word| text.contains(word));
        if is_light(&snippet) {
            lights += 1;
        } else if has(&IO_CALLS) {
            let runs = has(&[".attach(", "Mock::new("]) && has(&["assert", ".done()"]);
            assert!(runs && !has(&["no_run", "ignore"]), "not run:\n{text}");
        }
    }
    // The README, the crate's front page and the aliases.
    assert_eq!(lights, 1 + 1 + 13);
}

fn assert_lights<C: Chip>(model: Model, new: fn(Bus) -> Driver<C, Bus>) {
    let light = |i2c: Bus| -> Result<(), Error<ErrorKind>> {
        let mut leds = new(i2c);
        leds.set_pwm(0, 128)?;
        leds.flush()
    };
    let bus = Bus::new();
    let chip = bus.attach(model);
    let mut expected = vec![0; chip.leds().len()];
    bus.fail_at(5);
    assert!(light(bus.clone()).is_err());
    assert_eq!(chip.duties(), expected);

    light(bus).unwrap();
    expected[0] = 128;
    assert_eq!((chip.duties(), chip.violations()), (expected, vec![]));
}

#[test]
#[rustfmt::skip] // `is_light` looks for each closure on one line.
#[expect(clippy::redundant_closure, reason = "each is spelt as in its snippet")]
fn light_lights_the_first_channel_of_every_chip() {
    let ad = AdPin::Gnd;
    assert_lights(Model::Sn3236(ad), |i2c| Sn3236::new(i2c, AdPin::Gnd));
    assert_lights(Model::Htr3236(ad), |i2c| Htr3236::new(i2c, AdPin::Gnd));
    assert_lights(Model::Aip33236(ad), |i2c| Aip33236::new(i2c, AdPin::Gnd).with_latch(Latch::AfterWake));
    assert_lights(Model::Is31fl3236(ad), |i2c| Is31fl3236::new(i2c, AdPin::Gnd));
    assert_lights(Model::Is31fl3236a(ad), |i2c| Is31fl3236a::new(i2c, AdPin::Gnd));
    assert_lights(Model::Is31fl3235(ad), |i2c| Is31fl3235::new(i2c, AdPin::Gnd));
    assert_lights(Model::Is31fl3235a(ad), |i2c| Is31fl3235a::new(i2c, AdPin::Gnd));
    assert_lights(Model::Htr3218(ad), |i2c| Htr3218::new(i2c, AdPin::Gnd));
    assert_lights(Model::Htr3212(ad), |i2c| Htr3212::new(i2c, AdPin::Gnd));
    assert_lights(Model::Sn3218a, |i2c| Sn3218a::new(i2c));
    assert_lights(Model::Is31fl3218, |i2c| Is31fl3218::new(i2c));
    assert_lights(Model::Sn3112_09, |i2c| Sn3112_09::new(i2c));
    assert_lights(Model::Sn3112_12, |i2c| Sn3112_12::new(i2c));
}
