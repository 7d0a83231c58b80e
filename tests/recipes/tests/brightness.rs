//! Night mode and the current budget, alone and together.

use smart_leds::colors::{BLACK, LIME, ORANGE, WHITE};
use smart_leds::{RGB8, SmartLedsWrite};
use sn3236::CurrentScale::{Half, Quarter};
use sn3236::rgb::{Layout, Order, Pixels};
use sn3236::sim::{Bus, Device};
use sn3236::{chip, current::RExt};

use super::{IMAX_MA, SN3236, assert_lit_at, board, counting_colours, peak_ma, ring_without_limit};
use crate::common::limited_to;
use crate::firmware::const_layout::new_ring;
use crate::firmware::current_budget::show_within_budget;
use crate::firmware::different_chips::new_ring_and_bar;
use crate::firmware::locked_bus::new_ring_without_bus;
use crate::firmware::night_mode::set_night_mode;

fn red(level: u8) -> RGB8 {
    RGB8::new(level, 0, 0)
}

fn ring() -> (Pixels<chip::Sn3236, Bus>, Bus, Device) {
    let (bus, [chip]) = board([SN3236]);
    (new_ring(bus.clone()), bus, chip)
}

#[test]
fn night_mode_has_52_steps_where_half_the_current_has_26() {
    let (mut ring, bus, chip) = ring();
    let take_reds = || Vec::from_iter(chip.take_pictures().iter().map(|leds| leds[0].duty));
    ring.set_brightness(26);
    for level in (0..=255).rev() {
        ring.write([red(level)]).unwrap();
    }
    assert_eq!(take_reds(), Vec::from_iter((0..=26).rev()));

    bus.fail_at(500);
    let mut errors = 0;
    for level in (0..=255).rev() {
        set_night_mode(&mut ring, true);
        if ring.write([red(level); 12]).is_err() {
            errors += 1;
            ring.write([red(level); 12]).unwrap();
        }
    }
    assert_eq!((errors, take_reds()), (1, Vec::from_iter((0..=52).rev())));
}

#[test]
fn night_lowers_the_current_and_day_comes_back_exactly_on_each_recipes_ring() {
    for mut ring in [new_ring_without_bus(), new_ring_and_bar().0] {
        let (mut bus, [chip]) = board([SN3236]);
        ring.via(&mut bus).write([ORANGE; 12]).unwrap();
        let day = chip.leds();
        set_night_mode(&mut ring, true);
        set_night_mode(&mut ring, false);
        ring.via(&mut bus).write([ORANGE; 12]).unwrap();
        assert_eq!(chip.take_pictures(), [day]);
    }

    let (mut ring, bus, chip) = ring();
    ring.write([ORANGE; 12]).unwrap();
    let day = chip.leds();
    for night in [false, true, true, false, false, true, false] {
        let frame = *ring.driver().frame();
        bus.take_writes();
        set_night_mode(&mut ring, night);
        assert_eq!((bus.take_writes(), *ring.driver().frame()), (vec![], frame));

        ring.write([ORANGE; 12]).unwrap();
        assert_lit_at(&chip, if night { Quarter } else { Half });
        assert_eq!(chip.leds() == day, !night);
    }
}

#[test]
fn night_mode_overwrites_the_scale_of_an_intensity_until_it_is_set_again() {
    const WHITE_LED: usize = 34;
    // Of PWM value 255 at `Half`, 32000 / 65535 is 249 at `Quarter`, and 60000 / 65535 is 233.
    for (night, intensity, right, overwritten) in [
        (false, 32000, (249, Quarter), (249, Half)),
        (true, 60000, (233, Half), (233, Quarter)),
    ] {
        let (leds, chip) = limited_to(Half);
        let mut ring = Pixels::new(leds, Layout::consecutive(0, 11, Order::Rgb).unwrap());
        let mut show = |sets_intensity: bool| {
            set_night_mode(&mut ring, night);
            ring.draw([ORANGE; 11]);
            if sets_intensity {
                let leds = ring.driver_mut();
                leds.set_intensity(WHITE_LED, intensity).unwrap();
            }
            ring.flush().unwrap();
            (chip.leds()[WHITE_LED].duty, chip.leds()[WHITE_LED].scale)
        };
        let shown = [true, false, true].map(&mut show);
        assert_eq!(shown, [right, overwritten, right]);
    }
}

#[test]
fn day_stays_below_500_ma_with_a_low_resistor_and_the_supply_current() {
    // A limit would hide a scale that is too high.
    let (mut ring, chip) = ring_without_limit();
    set_night_mode(&mut ring, false);
    ring.write([WHITE; 12]).unwrap();
    let day_ma: u32 = peak_ma(&chip.leds());
    assert_eq!(day_ma, 415);
    // R_EXT is 5 % low, and the chip itself uses 9 mA.
    assert!(day_ma * 100 / 95 + 9 < 450);
}

#[test]
fn the_budget_dims_white_and_shuts_down_for_black() {
    let (mut ring, bus, chip) = ring();
    let r_ext = RExt::from_ohms(3300).unwrap();
    // The peak is 36 × 23 mA / 2, or 414 mA. 61 / 256 of that is just under 100 mA.
    for (colour, duty) in [(WHITE, 61), (BLACK, 0), (WHITE, 61)] {
        bus.fail_at(0);
        assert!(show_within_budget(&mut ring, [colour; 12]).is_err());
        show_within_budget(&mut ring, [colour; 12]).unwrap();

        let leds = ring.driver();
        assert!(r_ext.peak_ua(leds) <= 500_000 && r_ext.average_ua(leds) <= 100_000);
        assert_eq!(chip.take_pictures(), [chip.leds()]);
        assert_eq!(chip.duties(), [duty; 36]);
        assert_eq!(chip.is_shut_down(), duty == 0);
    }
}

#[test]
fn the_budget_limits_the_current_before_it_dims_the_first_frame() {
    // White at `Half` needs 414 mA, and green needs 138 mA. At `Full` they need twice that.
    for (colour, duties) in [(WHITE, [61; 3]), (LIME, [0, 185, 0])] {
        let (mut ring, chip) = ring_without_limit();
        show_within_budget(&mut ring, [colour; 12]).unwrap();
        assert_eq!(chip.duties(), duties.repeat(12));
        assert_lit_at(&chip, Half);
    }
}

#[test]
fn the_budget_does_not_shut_down_while_any_one_channel_is_on() {
    let (mut ring, _, chip) = ring();
    for channel in 0..36 {
        let mut duties = [[0; 3]; 12];
        duties.as_flattened_mut()[channel] = 1;
        show_within_budget(&mut ring, duties.map(RGB8::from)).unwrap();
        assert_eq!(chip.duties(), duties.as_flattened());
    }
}

#[test]
fn a_frame_within_the_budget_shows_unchanged() {
    let (mut ring, _, chip) = ring();
    // PWM values 1 to 36 need 666 / 256 × 23 mA / 2, or 30 mA.
    show_within_budget(&mut ring, counting_colours(1)).unwrap();
    assert_eq!(chip.duties(), Vec::from_iter(1..=36));
}

#[test]
fn the_budget_keeps_the_pixels_equal_over_twelve_key_presses() {
    let (mut ring, _, chip) = ring();
    let mut colours = [BLACK; 12];
    for key in 0..12 {
        colours[key] = WHITE;
        show_within_budget(&mut ring, colours).unwrap();

        let lit = 3 * (key + 1);
        let undimmed_ma = lit as f64 * IMAX_MA / 2.0;
        let duty = (256.0 * 100.0 / undimmed_ma).min(255.0) as u8;
        let expected = [vec![duty; lit], vec![0; 36 - lit]].concat();
        assert_eq!(chip.duties(), expected);
    }
}

#[test]
fn the_budget_keeps_the_current_scale_of_night_and_day() {
    let (mut ring, bus, chip) = ring();
    // White at night needs 207 mA × 52 / 256, or 42 mA, so the budget does not dim it.
    for (night, scale, duty) in [(true, Quarter, 52), (false, Half, 61)].repeat(2) {
        set_night_mode(&mut ring, night);
        bus.fail_at(50);
        assert!(show_within_budget(&mut ring, [WHITE; 12]).is_err());
        show_within_budget(&mut ring, [WHITE; 12]).unwrap();
        assert_eq!(chip.take_pictures(), [chip.leds()]);
        assert_eq!(chip.duties(), [duty; 36]);
        assert_lit_at(&chip, scale);
    }
}

#[test]
fn after_a_black_frame_a_plain_write_shows_nothing_until_shutdown_ends() {
    let (mut ring, _, chip) = ring();
    show_within_budget(&mut ring, [BLACK; 12]).unwrap();
    assert_eq!(ring.write([WHITE; 12]), Ok(()));
    assert_eq!(chip.duties(), [0; 36]);

    ring.driver_mut().set_software_shutdown(false);
    ring.write([WHITE; 12]).unwrap();
    assert_eq!(chip.duties(), [255; 36]);
}

#[test]
fn the_budget_ends_software_shutdown_but_not_blanking() {
    let (mut ring, _, chip) = ring();
    ring.driver_mut().set_software_shutdown(true);
    show_within_budget(&mut ring, [WHITE; 12]).unwrap();
    assert_eq!(chip.duties(), [61; 36]);

    ring.driver_mut().set_blanked(true);
    for _ in 0..2 {
        show_within_budget(&mut ring, [WHITE; 12]).unwrap();
        assert_eq!(chip.duties(), [0; 36]);
    }
}

#[test]
fn a_steady_pixel_pulses_under_the_budget_until_the_brightest_frame_fits() {
    let steady_reds = |brightness: u8| {
        let (mut ring, _, chip) = ring();
        ring.set_brightness(brightness);
        [BLACK, WHITE].map(|others| {
            let mut colours = [others; 12];
            colours[0] = WHITE;
            show_within_budget(&mut ring, colours).unwrap();
            chip.duties()[0]
        })
    };
    // Twelve white pixels fit the budget up to PWM value 61.
    assert_eq!(
        [255, 100, 61].map(steady_reds),
        [[255, 61], [100, 61], [61, 61]]
    );
}
