//! PWM value and current scale together, as one brightness.

use std::collections::BTreeSet;

use sn3236::chip::HasCurrentScale;
use sn3236::gamma::{perceptual, perceptual_fine};
use sn3236::{AdPin, CurrentScale, Sn3236};

use crate::common::{Part, SCALES, on_chips_with, twelfths};

on_chips_with!(scales:
    fill_current_scales_every_channel_and_nothing_else,
    lower_current_to_lowers_the_higher_scales_and_nothing_else,
    intensity_sets_one_channel
);

fn setting(intensity: u16) -> (u8, CurrentScale) {
    let mut leds = Sn3236::new((), AdPin::Gnd);
    leds.set_intensity(0, intensity).unwrap();
    (leds.pwm(0).unwrap(), leds.current(0).unwrap())
}

/// In twelfths of PWM value 1 at full scale.
fn brightness(intensity: u16) -> u32 {
    let (duty, scale) = setting(intensity);
    u32::from(duty) * twelfths(scale)
}

#[test]
fn the_brightness_is_monotonic_and_only_0_is_off() {
    let brightnesses: Vec<u32> = (0..=u16::MAX).map(brightness).collect();
    assert!(brightnesses.is_sorted());
    assert_eq!(
        (brightnesses[0], setting(1)),
        (0, (1, CurrentScale::Quarter))
    );
    assert_eq!(setting(u16::MAX), (255, CurrentScale::Full));
}

#[test]
fn each_intensity_gets_the_nearest_pwm_value_at_the_lowest_scale_that_has_it() {
    use CurrentScale::{Full, Half, Quarter, Third};
    for intensity in 1..=u16::MAX {
        let exact = f64::from(intensity) / 65535.0 * 255.0 * 12.0;
        let expected = [Quarter, Third, Half, Full].into_iter().find_map(|scale| {
            let duty = (exact / f64::from(twelfths(scale))).round().max(1.0);
            (duty <= 255.0).then_some((duty as u8, scale))
        });
        assert_eq!(Some(setting(intensity)), expected, "{intensity}");
    }
}

#[test]
fn a_quarter_or_less_never_uses_more_than_the_quarter_scale() {
    assert!((0..=16384).all(|intensity| setting(intensity).1 == CurrentScale::Quarter));
}

#[test]
fn all_256_perceived_levels_differ() {
    let coarse: BTreeSet<u8> = (0..=255).map(perceptual).collect();
    let fine: BTreeSet<u32> = (0..=255).map(perceptual_fine).map(brightness).collect();
    assert_eq!((coarse.len(), fine.len()), (203, 256));
}

#[cfg(feature = "sim")]
#[test]
fn the_leds_never_show_an_old_scale_with_a_new_pwm_value() {
    for latch in crate::common::LATCHES {
        let (leds, _, device) = crate::common::simulated::<sn3236::chip::Sn3236>();
        let mut leds = leds.with_latch(latch);
        for level in 0..=255 {
            leds.set_intensity(35, perceptual_fine(level)).unwrap();
            leds.flush().unwrap();
        }
        let brightnesses: Vec<u32> = (device.take_pictures().iter())
            .map(|leds| crate::common::average_current(leds[35]))
            .collect();
        assert!(brightnesses.len() == 255 && brightnesses.is_sorted_by(|a, b| a < b));
    }
}

fn intensity_sets_one_channel<P: Part + HasCurrentScale>() {
    let mut leds = P::driver(());
    leds.set_enabled(2, false).unwrap();
    leds.set_intensity(2, 257 * 100).unwrap();
    for channel in [P::CHANNELS, usize::MAX] {
        assert_eq!(leds.set_intensity(channel, 9).unwrap_err().channel, channel);
    }
    for channel in 0..P::CHANNELS {
        let expected = match channel {
            2 => (Ok(200), Ok(CurrentScale::Half), Ok(false)),
            _ => (Ok(0), Ok(CurrentScale::Full), Ok(true)),
        };
        let found = (
            leds.pwm(channel),
            leds.current(channel),
            leds.enabled(channel),
        );
        assert_eq!(found, expected);
    }
}

fn fill_current_scales_every_channel_and_nothing_else<P: Part + HasCurrentScale>() {
    let mut leds = P::driver(());
    leds.fill(9);
    leds.set_enabled(1, false).unwrap();
    for scale in [CurrentScale::Quarter, CurrentScale::Half] {
        leds.fill_current(scale);
        for channel in 0..P::CHANNELS {
            let found = (
                leds.pwm(channel),
                leds.current(channel),
                leds.enabled(channel),
            );
            assert_eq!(found, (Ok(9), Ok(scale), Ok(channel != 1)));
        }
    }
}

fn lower_current_to_lowers_the_higher_scales_and_nothing_else<P: Part + HasCurrentScale>() {
    // The first and the last channel are both `Full` in some round.
    for first in 0..4 {
        let before = |channel: usize| SCALES[(first + channel) % 4];
        for limit in SCALES {
            let mut leds = P::driver(());
            for channel in 0..P::CHANNELS {
                leds.set_pwm(channel, channel as u8).unwrap();
                leds.set_current(channel, before(channel)).unwrap();
            }
            leds.set_enabled(1, false).unwrap();
            leds.lower_current_to(limit);
            for channel in 0..P::CHANNELS {
                let lower = twelfths(before(channel)).min(twelfths(limit));
                assert_eq!(leds.current(channel).map(twelfths), Ok(lower));
                assert_eq!(leds.pwm(channel), Ok(channel as u8));
                assert_eq!(leds.enabled(channel), Ok(channel != 1));
            }
        }
    }
}

#[test]
fn the_divisor_of_each_scale_is_that_of_the_datasheets() {
    for scale in SCALES {
        assert_eq!(scale.divisor(), 12 / twelfths(scale));
    }
}

#[test]
fn each_setter_of_a_scale_can_raise_it_after_lower_current_to() {
    let setters: [fn(&mut Sn3236<()>); 3] = [
        |leds| leds.set_current(0, CurrentScale::Full).unwrap(),
        |leds| leds.fill_current(CurrentScale::Full),
        |leds| leds.set_intensity(0, u16::MAX).unwrap(),
    ];
    for raise in setters {
        let mut leds = Sn3236::new((), AdPin::Gnd);
        leds.lower_current_to(CurrentScale::Quarter);
        raise(&mut leds);
        assert_eq!(leds.current(0), Ok(CurrentScale::Full));
    }
}

#[test]
fn set_intensity_ignores_the_old_scale_and_its_own_scale_stays_until_fill_current() {
    use CurrentScale::{Full, Half, Quarter};
    for limit in [Full, Half] {
        let mut leds = Sn3236::new((), AdPin::Gnd);
        let scales = |leds: &Sn3236<()>| [0, 1, 2].map(|channel| leds.current(channel).unwrap());
        leds.limit_current(limit);
        leds.fill_current(Quarter);
        for (channel, intensity) in [u16::MAX, 0, 0].into_iter().enumerate() {
            leds.set_intensity(channel, intensity).unwrap();
        }
        leds.fill(255);
        assert_eq!(scales(&leds), [limit, Quarter, Quarter]);

        leds.fill_current(Full);
        assert_eq!(scales(&leds), [limit; 3]);
    }
}
