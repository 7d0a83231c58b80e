//! `--check`, with an honest observer and chips that break each assumption in turn.

use std::num::NonZeroU8;
use std::time::Duration;

use embedded_hal::i2c::I2c;
use sn3236::register::Register;
use sn3236::sim::Bus;
use sn3236::{AdPin, Latch};

use super::odd_chip::Oddity;
use super::rig::{NOT_APPLICABLE, Rig};
use crate::chips::{self, Part};

/// The result of each check, as printed.
const ALL_HOLD: [&str; 7] = ["yes"; 7];

const NOT_REACHED: &str = "not tested: the check stopped earlier";

/// Asks the simulator, which reports a write to an undocumented address.
fn has_hole_below_update_register(part: &Part<Bus>) -> bool {
    let mut bus = Bus::new();
    let chip = bus.attach(part.model(AdPin::Gnd));
    let leds = (part.driver)(AdPin::Gnd, Latch::Separate, NonZeroU8::MAX);
    let update = leds.address_of(Register::Update).unwrap();
    bus.write(leds.address(), &[update - 1, 0]).unwrap();
    !chip.violations().is_empty()
}

#[test]
fn every_simulated_chip_passes_and_some_right_answers_are_no() {
    for part in chips::all::<Bus>() {
        let mut rig = Rig::new(part.name);
        assert_eq!(rig.run(), Ok(()));
        rig.assert_off_and_only_the_channel_was_lit();

        let mut expected = ALL_HOLD;
        if has_hole_below_update_register(&part) {
            expected[3] = NOT_APPLICABLE;
        }
        if !part.has_ad_pin {
            expected[4..].fill(NOT_APPLICABLE);
        }
        assert_eq!(rig.results(), expected, "{}", part.name);
        assert_eq!(
            rig.observer.printed.starts_with("Use a red LED"),
            part.has_ad_pin
        );
        assert!(rig.observer.answers.contains(&false));
        assert!(rig.observer.time < Duration::from_secs(35));

        let model = format!("{:?}", part.model(AdPin::Gnd));
        let alias = model.trim_end_matches("(Gnd)");
        assert!(rig.advice()[0].starts_with(&format!("{alias}::new(i2c")));
    }
}

#[test]
fn the_report_can_be_pasted() {
    let mut rig = Rig::new("sn3218");
    rig.run().unwrap();
    let expected = concat!(
        "sn3236 ",
        env!("CARGO_PKG_VERSION"),
        ", chip sn3218 at 0x54, channel 4
  LED turns on if software shutdown ends first   yes
  First flush works with the default latch mode  yes
  First flush works with Latch::AfterWake        yes
  Latch::InBurst works                           yes
  set_blanked works without an Update write      does not apply
  Each lower current scale is dimmer             does not apply
  set_intensity is monotonic                     does not apply

On this board use:
  Is31fl3218::new(i2c).with_latch(Latch::InBurst)
"
    );
    assert_eq!(rig.report(), expected);
}

#[test]
fn each_broken_assumption_is_reported_and_no_other() {
    use Oddity::*;
    const PLAIN: &str = "Sn3236::new(i2c, AdPin::Gnd)";
    const IN_BURST: &str = "Sn3236::new(i2c, AdPin::Gnd).with_latch(Latch::InBurst)";
    const AFTER_WAKE: &str = "Sn3236::new(i2c, AdPin::Gnd).with_latch(Latch::AfterWake)";
    const NO_INTENSITY: &str = "set_pwm instead of set_intensity";
    let no_scales = [
        IN_BURST,
        "a larger R_EXT instead of limit_current or set_current, to limit the current",
        NO_INTENSITY,
    ];
    let flush_twice = "invalidate() and flush() again after the first flush, and after each later one that ends software shutdown";

    let cases: [(Oddity, &[usize], &[&str]); 11] = [
        (None, &[], &[IN_BURST]),
        (IgnoresReset, &[], &[IN_BURST]),
        (IgnoresUpdateInShutdown, &[1], &[AFTER_WAKE]),
        (ShutsDownOnUpdateRightAfterShutdownEnds, &[2], &[IN_BURST]),
        (
            IgnoresUpdateUnlessShutdownEndedEarlier,
            &[1, 2],
            &[PLAIN, flush_twice],
        ),
        (IgnoresUpdateInBurst, &[3], &[PLAIN]),
        (
            BlanksOnlyAtUpdate,
            &[4],
            &[IN_BURST, "set_software_shutdown instead of set_blanked"],
        ),
        (LacksScale(1), &[5], &no_scales),
        (LacksScale(2), &[5], &no_scales),
        (LacksScale(3), &[5], &no_scales),
        (WeakThirdScale, &[6], &[IN_BURST, NO_INTENSITY]),
    ];
    for (oddity, broken, advice) in cases {
        let mut rig = Rig::new("sn3236");
        assert_eq!(rig.run_with(oddity, 0x25), Ok(()));
        let mut expected = ALL_HOLD;
        broken.iter().for_each(|&check| expected[check] = "NO");
        if matches!(oddity, LacksScale(_)) {
            expected[6] = "not tested: it needs working current scales";
        }
        assert_eq!(rig.results(), expected, "{oddity:?}");
        assert_eq!(rig.advice(), advice, "{oddity:?}");
        // To the observer, a blue LED on 3.3 V is a chip that lacks the half scale.
        let names_the_led = rig.report().contains("blue or green LED on 3.3 V");
        assert_eq!(names_the_led, advice.contains(&NO_INTENSITY), "{oddity:?}");
        rig.assert_off_and_only_the_channel_was_lit();
    }
}

#[test]
fn the_burst_really_reaches_the_update_register_on_the_small_chips_too() {
    for name in ["sn3218a", "sn3112-12"] {
        let mut rig = Rig::new(name);
        rig.run_with(Oddity::IgnoresUpdateInBurst, 0x16).unwrap();
        assert_eq!(rig.results()[..4], ["yes", "yes", "yes", "NO"]);
    }
}

#[test]
fn an_led_that_stays_off_gets_the_wiring_advice() {
    let mut rig = Rig::new("sn3236");
    let message = rig.run_with(Oddity::NeverLeavesShutdown, 0x25).unwrap_err();
    assert!(message.contains("cathode is on OUT5"), "{message}");
    assert_eq!(rig.results(), [&["NO"][..], &[NOT_REACHED; 6]].concat());
    assert!(rig.advice().is_empty());
}

#[test]
fn holding_down_y_proves_nothing() {
    let mut rig = Rig::new("sn3236");
    rig.observer.typed_first = ["y"; 50].into();
    assert!(rig.run().unwrap_err().contains("its PWM value is 0"));
    assert!(!rig.results().contains(&"yes"));
    rig.assert_off_and_only_the_channel_was_lit();

    let mut rig = Rig::new("sn3236");
    rig.observer.typed_first = "y n y y n y n y y y y y y".split(' ').collect();
    rig.run().unwrap();
    assert!(rig.results()[5].starts_with("UNCLEAR"));
}

#[test]
fn a_strange_answer_is_asked_again_and_r_repeats() {
    let mut rig = Rig::new("sn3218a");
    rig.observer.typed_first = ["", "maybe", "r", " YES\r", "No"].into();
    rig.run().unwrap();
    let printed = &rig.observer.printed;
    assert_eq!(printed.matches("Type y for yes, n for no").count(), 2);
    assert_eq!(printed.matches(" 1. ").count(), 2);
    assert_eq!(rig.results()[..4], ALL_HOLD[..4]);
}

#[test]
fn it_turns_the_leds_off_wherever_the_console_stops() {
    for patience in (0..45).chain([100, 250]) {
        let mut rig = Rig::new("htr3236");
        rig.observer.patience = patience;
        assert_eq!(rig.run(), Err("interrupted".into()));
        assert_eq!(rig.results()[6], NOT_REACHED);
        rig.assert_off_and_only_the_channel_was_lit();
    }
}

#[test]
fn it_turns_the_leds_off_wherever_the_bus_loses_a_byte() {
    let mut clean = Rig::new("sn3218a");
    clean.run().unwrap();
    let bytes = clean.take_byte_count();
    for byte in 0..bytes {
        let mut rig = Rig::new("sn3218a");
        rig.bus.fail_at(byte);
        assert!(rig.run().unwrap_err().contains("unreliable"), "byte {byte}");
        assert!(!rig.results().contains(&"NO"));
        rig.assert_off_and_only_the_channel_was_lit();
    }
}

#[test]
fn a_dead_bus_is_named_and_the_leds_are_not_said_to_be_off() {
    let mut rig = Rig::new("sn3236");
    rig.bus.stall_at(200);
    let message = rig.run().unwrap_err();
    assert!(message.contains("unreliable") && message.ends_with("may still be on."));
}
