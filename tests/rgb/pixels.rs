//! Pixels through the smart-leds traits, on real boards' wirings.

use std::iter::repeat;

use smart_leds::hsv::{Hsv, hsv2rgb};
use smart_leds::{RGB8, SmartLedsWrite, brightness, colors::WHITE, gamma};
use sn3236::chip::{Is31fl3218, Sn3236};
use sn3236::rgb::{Curve, CurveError, Layout, LayoutError, Order, Pixels};
use sn3236::sim::{Bus, Device, Led};

use crate::common::{IMAX_MA, Part, on_every_chip, simulated};

on_every_chip!(
    each_order_puts_the_colours_where_its_name_says,
    a_channel_out_of_range_or_used_twice_is_named,
    a_bus_error_reaches_the_caller,
);

fn pixels<P: Part>(layout: Result<Layout<P>, LayoutError>) -> (Pixels<P, Bus>, Device) {
    let (leds, _, device) = simulated::<P>();
    (Pixels::new(leds, layout.unwrap()), device)
}

fn ring() -> (Pixels<Sn3236, Bus>, Device) {
    pixels(Layout::consecutive(0, 12, Order::Rgb))
}

/// (11, 12, 13), (21, 22, 23) and so on: the tens are the pixel and the units the colour.
fn numbered() -> impl Iterator<Item = RGB8> {
    (1..).map(|n| RGB8::new(10 * n + 1, 10 * n + 2, 10 * n + 3))
}

fn rainbow() -> impl Iterator<Item = RGB8> {
    (0..12).map(|n| {
        hsv2rgb(Hsv {
            hue: 21 * n,
            sat: 240,
            val: 250,
        })
    })
}

fn flatten(colours: impl Iterator<Item = RGB8>) -> Vec<u8> {
    colours
        .flat_map(|colour| [colour.r, colour.g, colour.b])
        .collect()
}

fn each_order_puts_the_colours_where_its_name_says<P: Part>() {
    use Order::{Bgr, Brg, Gbr, Grb, Rbg, Rgb};
    let count = P::CHANNELS / 3;
    for order in [Rgb, Rbg, Grb, Gbr, Brg, Bgr] {
        let (mut strip, device) = pixels::<P>(Layout::consecutive(0, count, order));
        strip.write(numbered()).unwrap();

        let name = format!("{order:?}").to_lowercase();
        let units = name
            .chars()
            .map(|letter| "rgb".find(letter).unwrap() as u8 + 1);
        let expected = (1..=count as u8).flat_map(|n| units.clone().map(move |unit| 10 * n + unit));
        assert_eq!(device.duties()[..3 * count], expected.collect::<Vec<_>>());
    }
}

fn a_channel_out_of_range_or_used_twice_is_named<P: Part>() {
    let n = P::CHANNELS;
    for (layout, channel) in [
        (Layout::<P>::consecutive(n - 2, 1, Order::Rgb), n),
        (Layout::consecutive(0, usize::MAX, Order::Rgb), n),
        (Layout::consecutive(usize::MAX, 2, Order::Bgr), usize::MAX),
        (Layout::custom(&[[0, 1, 2], [3, 256, 4]]), 256),
    ] {
        let Err(LayoutError::OutOfRange(error)) = layout else {
            panic!("{layout:?}");
        };
        assert_eq!(error.channel, channel);
        assert_eq!(layout.unwrap_err().to_string(), error.to_string());
    }

    let mut overfull: Vec<_> = (0..n / 3).map(|p| [3 * p, 3 * p + 1, 3 * p + 2]).collect();
    overfull.push([n / 3 * 3 - 1, 0, 1]);
    for (triples, channel) in [
        (vec![[5, 1, 5]], 5),
        (vec![[0, 1, 2], [3, 4, 0]], 0),
        (overfull, n / 3 * 3 - 1),
    ] {
        let error = Layout::<P>::custom(&triples).unwrap_err();
        assert_eq!(error, LayoutError::UsedTwice(channel));
        assert_eq!(
            error.to_string(),
            format!("channel {channel} is used twice")
        );
    }
}

fn a_bus_error_reaches_the_caller<P: Part>() {
    let (mut strip, device) = pixels::<P>(Layout::consecutive(1, 1, Order::Rgb));
    device.power_off();
    assert!(matches!(strip.write([WHITE]), Err(sn3236::Error::Bus(_))));
    device.power_on();
    strip.release().flush().unwrap();
    assert_eq!(device.duties()[..5], [0, 255, 255, 255, 0]);
}

#[test]
fn the_gfx_hat_has_six_bgr_zones_out_of_order() {
    const ZONES: Result<Layout<Is31fl3218>, LayoutError> = Layout::custom(&[
        [8, 7, 6],
        [5, 4, 3],
        [2, 1, 0],
        [17, 16, 15],
        [14, 13, 12],
        [11, 10, 9],
    ]);
    let (mut hat, device) = pixels(ZONES);
    hat.write(numbered()).unwrap();
    for (start, tens) in [6, 3, 0, 15, 12, 9]
        .into_iter()
        .zip([10, 20, 30, 40, 50, 60])
    {
        assert_eq!(
            device.duties()[start..][..3],
            [tens + 3, tens + 2, tens + 1]
        );
    }
}

#[test]
fn the_display_o_tron_has_two_batches_a_bar_graph_and_a_white_balance() {
    // 255 / 1.4 and 255 / 1.6.
    let white = RGB8::new(182, 159, 255);
    for (order, zone) in [(Order::Rgb, [182, 159, 255]), (Order::Rbg, [182, 255, 159])] {
        let (mut backlight, device) = pixels::<Is31fl3218>(Layout::consecutive(0, 3, order));
        backlight.set_white_balance(white);
        backlight.driver_mut().frame_mut()[9..].fill(33);
        backlight.write(repeat(WHITE)).unwrap();
        assert_eq!(device.duties(), [zone.repeat(3), vec![33; 9]].concat());
        assert_eq!(backlight.driver().pwm(17), Ok(33));
    }
}

#[test]
fn the_piglow_has_a_red_green_and_blue_on_each_arm() {
    let arms = [
        [6, 7, 8, 5, 4, 9],
        [17, 16, 15, 13, 11, 10],
        [0, 1, 2, 3, 14, 12],
    ];
    let triples = arms.map(|[red, _, _, green, blue, _]| [red, green, blue]);
    let (mut piglow, device) = pixels::<Is31fl3218>(Layout::custom(&triples));
    piglow.write(numbered()).unwrap();
    assert_eq!(
        arms.map(|arm| arm.map(|channel| device.duties()[channel])),
        [
            [11, 0, 0, 12, 13, 0],
            [21, 0, 0, 22, 23, 0],
            [31, 0, 0, 32, 33, 0]
        ]
    );
}

#[test]
fn smart_leds_helpers_run_unchanged_on_the_ring() {
    let (mut ring, device) = ring();
    ring.write(brightness(gamma(rainbow()), 100)).unwrap();
    assert_eq!(device.duties(), flatten(brightness(gamma(rainbow()), 100)));
}

#[test]
fn brightness_and_a_table_match_the_smart_leds_helpers() {
    let greys = gamma((0..=255).map(|level| RGB8::new(level, level, level)));
    let table: [u8; 256] = greys
        .map(|grey| grey.r)
        .collect::<Vec<_>>()
        .try_into()
        .unwrap();
    let (mut ring, device) = ring();
    ring.set_curve(Curve::from_table(Box::leak(Box::new(table))).unwrap());
    for level in 0..=255 {
        ring.set_brightness(level);
        ring.write(rainbow()).unwrap();
        assert_eq!(
            device.duties(),
            flatten(brightness(gamma(rainbow()), level))
        );
    }
}

#[test]
fn the_smart_leds_helper_dims_before_the_curve_and_is_much_darker() {
    let red = RGB8::new(255, 42, 31);
    let (mut ring, device) = ring();
    ring.set_curve(Curve::PERCEPTUAL);
    ring.write(brightness([red].into_iter(), 32)).unwrap();
    assert_eq!(device.duties()[..3], [8, 1, 1]);

    ring.set_brightness(32);
    ring.write([red]).unwrap();
    assert_eq!(device.duties()[..3], [32, 1, 1]);
}

#[test]
fn the_perceptual_curve_hits_the_datasheets_steps() {
    let (mut ring, device) = ring();
    ring.set_curve(Curve::PERCEPTUAL);
    // Levels 85 and 170 fall exactly on steps 21 and 42 of 63.
    ring.write([(0, 1, 85), (170, 255, 0)]).unwrap();
    assert_eq!(device.duties()[..5], [0, 1, 38, 124, 255]);
}

#[test]
fn a_mistyped_table_is_rejected() {
    let edited = |level: usize, duty| {
        let mut table = std::array::from_fn(|level| level as u8);
        table[level] = duty;
        Curve::from_table(Box::leak(Box::new(table)))
    };
    for (level, duty, error, text) in [
        (
            0,
            1,
            CurveError::GlowsAtZero,
            "the curve does not map 0 to 0",
        ),
        (
            58,
            233,
            CurveError::FallsAt(59),
            "the curve falls at level 59",
        ),
    ] {
        assert_eq!(edited(level, duty), Err(error));
        assert_eq!(error.to_string(), text);
    }
}

#[test]
fn pimoronis_tables_end_below_255_and_are_followed_exactly() {
    // The SN3218 library's table, and the Display-o-Tron's red, green and bar graph.
    for (divisor, last) in [(1.0, 249), (1.4, 177), (1.6, 155), (24.0, 10)] {
        let table: [u8; 256] = std::array::from_fn(|level| {
            (255_f64.powf((level as f64 - 1.0) / 255.0).floor() / divisor) as u8
        });
        assert_eq!(table[255], last);
        let (mut ring, device) = ring();
        ring.set_curve(Curve::from_table(Box::leak(Box::new(table))).unwrap());
        for (level, duty) in (0..=255).zip(table) {
            ring.write([(level, level, level)]).unwrap();
            assert_eq!(device.duties()[..3], [duty; 3]);
        }
    }
    assert_eq!(
        CurveError::StopsShort.to_string(),
        "the curve does not map 255 to 255"
    );
}

#[test]
fn drawing_first_keeps_what_the_leds_show_within_a_budget() {
    let r_ext = sn3236::current::RExt::from_ohms(3300).unwrap();
    let highest_ma = |shows_before_scaling: bool| {
        let (mut ring, device) = ring();
        for frame in 0..20 {
            let colours = repeat(RGB8::new(255, 255, 255 - frame));
            if shows_before_scaling {
                ring.write(colours).unwrap();
            } else {
                ring.draw(colours);
            }
            r_ext.scale_to_budget(ring.driver_mut(), 100_000);
            ring.driver_mut().flush().unwrap();
        }
        let duty_sum = |leds: Vec<Led>| leds.iter().map(|led| u32::from(led.duty)).sum::<u32>();
        let highest = device.take_pictures().into_iter().map(duty_sum).max();
        IMAX_MA * f64::from(highest.unwrap()) / 256.0
    };
    assert_eq!(highest_ma(true).round(), 826.0);
    assert!((95.0..=100.0).contains(&highest_ma(false)));
}

#[test]
fn keep_lit_keeps_the_faintest_grey_grey() {
    let (mut ring, device) = ring();
    ring.set_curve(Curve::PERCEPTUAL);
    ring.set_white_balance(RGB8::new(182, 159, 255));
    ring.write([(1, 1, 1)]).unwrap();
    assert_eq!(device.duties()[..3], [0, 0, 1]);
    ring.set_keep_lit(true);
    ring.write([(1, 1, 1)]).unwrap();
    assert_eq!(device.duties()[..3], [1, 1, 1]);
}

#[test]
fn keep_lit_turns_the_dimmest_orange_white() {
    for (keep_lit, duties) in [(false, [1, 1, 0]), (true, [1, 1, 1])] {
        let (mut ring, device) = ring();
        ring.set_brightness(1);
        ring.set_keep_lit(keep_lit);
        ring.write([(255, 128, 13)]).unwrap();
        assert_eq!(device.duties()[..3], duties);
    }
}

#[test]
fn each_setting_applies_to_what_is_drawn_afterwards() {
    type Setting = fn(&mut Pixels<Sn3236, Bus>);
    let settings: [(Setting, [u8; 3]); 4] = [
        (|ring| ring.set_brightness(0), [0, 0, 0]),
        (|ring| ring.set_white_balance(RGB8::new(0, 0, 0)), [0, 0, 0]),
        // The datasheets' 64 steps have 73 and 77 around the middle.
        (|ring| ring.set_curve(Curve::PERCEPTUAL), [0, 127, 37]),
        (|ring| ring.set_keep_lit(true), [1, 127, 64]),
    ];
    for (setting, redrawn) in settings {
        let (mut ring, device) = ring();
        ring.set_brightness(127);
        ring.set_pixel(0, (1, 255, 128)).unwrap();
        setting(&mut ring);
        ring.flush().unwrap();
        assert_eq!(device.duties()[..3], [0, 127, 64]);
        ring.write([(1, 255, 128)]).unwrap();
        assert_eq!(device.duties()[..3], redrawn);
    }
}

#[test]
fn keep_lit_keeps_a_dim_fade_orange() {
    let off_and_red_frames = |keep_lit: bool| {
        let (mut ring, device) = ring();
        ring.set_curve(Curve::PERCEPTUAL);
        ring.set_brightness(13);
        ring.set_keep_lit(keep_lit);
        let mut fade = sn3236::effects::Fade::new(0, 255, 2000).started_at(0);
        let mut counts = [0; 2];
        for frame in 0..=120 {
            let level = fade.level(frame * 1000 / 60);
            let orange = brightness([RGB8::new(255, 80, 0)].into_iter(), level);
            ring.write(orange).unwrap();
            match device.duties()[..3] {
                [0, 0, 0] => counts[0] += 1,
                [_, 0, 0] => counts[1] += 1,
                _ => {}
            }
        }
        counts
    };
    // Frame 0 is black, and frame 1 asks for (2, 0, 0).
    assert_eq!(off_and_red_frames(true), [1, 1]);
    assert_eq!(off_and_red_frames(false), [26, 55]);
}

#[test]
fn keep_lit_changes_only_what_would_round_to_0() {
    let mut ring = Pixels::new(
        Sn3236::driver(()),
        Layout::consecutive(0, 1, Order::Rgb).unwrap(),
    );
    let off_below_10 = std::array::from_fn(|level| level.saturating_sub(9) as u8);
    let late = Curve::from_table(Box::leak(Box::new(off_below_10))).unwrap();
    ring.set_white_balance(RGB8::new(0, 1, 159));
    for (curve, first_lit) in [(Curve::LINEAR, 1), (Curve::PERCEPTUAL, 1), (late, 10)] {
        ring.set_curve(curve);
        for (level, brightness) in (0..=255).flat_map(|n| [0, 1, 13, 255].map(|b| (n, b))) {
            ring.set_brightness(brightness);
            let [plain, kept] = [false, true].map(|keep_lit| {
                ring.set_keep_lit(keep_lit);
                ring.draw([(level, level, level)]);
                ring.driver().frame()[..3].to_vec()
            });
            let least = u8::from(level >= first_lit && brightness > 0);
            assert_eq!(kept, [0, plain[1].max(least), plain[2].max(least)]);
        }
    }
}

#[test]
fn a_write_takes_at_most_one_colour_for_each_pixel() {
    let (mut ring, device) = ring();
    let mut colours = numbered();
    ring.write(&mut colours).unwrap();
    ring.write(colours.take(1)).unwrap();
    let expected = numbered()
        .skip(12)
        .take(1)
        .chain(numbered().take(12).skip(1));
    assert_eq!(device.duties(), flatten(expected));
}

#[cfg(feature = "async")]
#[test]
fn the_async_write_shows_the_same() {
    let (mut ring, device) = ring();
    embassy_futures::block_on(smart_leds::SmartLedsWriteAsync::write(&mut ring, rainbow()))
        .unwrap();
    assert_eq!(device.duties(), flatten(rainbow()));
}
