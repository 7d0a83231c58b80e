//! The current budget keeps the peak at or below 450 mA, on a ring with any current scales.

use smart_leds::RGB8;
use smart_leds::colors::{BLACK, WHITE};
use sn3236::CurrentScale::{self, Full, Half, Quarter, Third};
use sn3236::rgb::Pixels;
use sn3236::sim::{Bus, Device};
use sn3236::{AdPin, Sn3236, chip};

use super::{SN3236, assert_lit_at, board, peak_ma, ring_of, ring_without_limit};
use crate::common::LATCHES;
use crate::firmware::current_budget::show_within_budget;

/// Each scale, and what it is after any frame: 36 × 23 mA is too much, and half of that is not.
const AFTER_A_FRAME: [(CurrentScale, CurrentScale); 4] = [
    (Full, Half),
    (Half, Half),
    (Third, Third),
    (Quarter, Quarter),
];

fn ring_at(scale: CurrentScale) -> (Pixels<chip::Sn3236, Bus>, Device) {
    let (mut ring, chip) = ring_without_limit();
    ring.driver_mut().fill_current(scale);
    (ring, chip)
}

fn assert_never_above_450_ma(chip: &Device) {
    for picture in chip.take_pictures() {
        assert!(peak_ma(&picture) <= 450, "{} mA", peak_ma(&picture));
    }
}

#[test]
fn white_is_within_the_limit_from_each_scale_and_after_any_frame() {
    for (before, after) in AFTER_A_FRAME {
        // Black leaves the chip in software shutdown.
        for earlier in [None, Some(BLACK), Some(RGB8::new(255, 0, 0))] {
            let (mut ring, chip) = ring_at(before);
            for colour in earlier.into_iter().chain([WHITE]) {
                show_within_budget(&mut ring, [colour; 12]).unwrap();
            }
            assert_never_above_450_ma(&chip);
            assert_lit_at(&chip, after);
        }
    }
}

#[test]
fn a_frame_that_was_drawn_during_blanking_is_within_the_limit_afterwards() {
    for (before, after) in AFTER_A_FRAME {
        let (mut ring, chip) = ring_at(before);
        ring.driver_mut().set_blanked(true);
        show_within_budget(&mut ring, [WHITE; 12]).unwrap();
        assert_eq!(chip.duties(), [0; 36]);

        ring.driver_mut().set_blanked(false);
        ring.flush().unwrap();
        assert_lit_at(&chip, after);
    }
}

#[test]
fn a_colour_does_not_depend_on_the_earlier_frames() {
    for (before, after) in AFTER_A_FRAME {
        let (mut ring, chip) = ring_at(before);
        let mut one_red = [BLACK; 12];
        one_red[0] = RGB8::new(255, 0, 0);
        show_within_budget(&mut ring, one_red).unwrap();
        assert_lit_at(&chip, after);

        let first = chip.leds();
        show_within_budget(&mut ring, [WHITE; 12]).unwrap();
        show_within_budget(&mut ring, one_red).unwrap();
        assert_eq!(chip.leds(), first);
    }
}

#[test]
fn a_scale_that_protects_an_led_is_never_raised() {
    let (mut ring, chip) = ring_at(Full);
    ring.driver_mut().set_current(0, Quarter).unwrap();
    ring.driver_mut().set_current(1, Third).unwrap();
    show_within_budget(&mut ring, [WHITE; 12]).unwrap();
    let scales = Vec::from_iter(chip.leds().iter().map(|led| led.scale));
    assert_eq!(scales, [&[Quarter, Third][..], &[Half; 34]].concat());
}

#[test]
fn random_scales_frames_and_bus_errors_never_exceed_the_limit() {
    let mut rng = fastrand::Rng::with_seed(450);
    let mut rounds_at_full_on_a_lit_chip: usize = 0;
    for latch in LATCHES.repeat(30) {
        let (bus, [chip]) = board([SN3236]);
        let start = || ring_of(Sn3236::new(bus.clone(), AdPin::Gnd).with_latch(latch));
        let mut ring = start();
        for _ in 0..20 {
            // The recipe's limit stays, so only a new driver can have `Full` again.
            if rng.bool() {
                ring = start();
            }
            for _ in 0..rng.usize(..36) {
                let scale = rng
                    .choice([Full, Full, Full, Half, Third, Quarter])
                    .unwrap();
                let leds = ring.driver_mut();
                leds.set_current(rng.usize(..36), scale).unwrap();
            }
            let has_full = (0..36).any(|channel| ring.driver().current(channel) == Ok(Full));
            rounds_at_full_on_a_lit_chip += usize::from(has_full && chip.duties() != [0; 36]);

            let mut colours = [BLACK; 12];
            colours[..rng.usize(..=12)].fill(RGB8::new(rng.u8(..), rng.u8(..), rng.u8(..)));
            bus.fail_at(rng.usize(..150));
            if show_within_budget(&mut ring, colours).is_err() {
                show_within_budget(&mut ring, colours).unwrap();
            }
        }
        assert_never_above_450_ma(&chip);
    }
    assert!(rounds_at_full_on_a_lit_chip > 500);
}
