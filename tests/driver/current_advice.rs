//! What users meet around the current limit, and what the advice for it does to the light.
#![cfg(feature = "sim")]

use sn3236::CurrentScale::{self, Full, Half, Quarter, Third};
use sn3236::sim::{Bus, Device};
use sn3236::{Sn3236, chip};

use crate::common::{
    OLD_FRAME_PERIODS, Part, average_current, limited_to, old_frame_periods, peak_ma, simulated,
    twelfths,
};

/// Flushes, and returns what the first two channels show.
fn show(leds: &mut Sn3236<Bus>, device: &Device) -> [(u8, CurrentScale); 2] {
    leds.flush().unwrap();
    [0, 1].map(|channel| (device.leds()[channel].duty, device.leds()[channel].scale))
}

fn set_intensities(leds: &mut Sn3236<Bus>, intensities: &[u16]) {
    for (channel, &intensity) in intensities.iter().enumerate() {
        leds.set_intensity(channel, intensity).unwrap();
    }
}

/// The changelog's upgrade step for a capped intensity.
fn multiplied(intensity: u16, limit: CurrentScale) -> u16 {
    intensity.saturating_mul(limit.divisor() as u16)
}

#[test]
fn under_a_limit_a_cap_dims_twice_unless_the_intensity_is_multiplied() {
    for (limit, cap, duty_at_quarter) in [(Half, 32768, 255), (Quarter, 16384, 64)] {
        let (mut leds, device) = limited_to(limit);
        set_intensities(&mut leds, &[cap, multiplied(cap, limit)]);
        let expected = [(duty_at_quarter, Quarter), (255, limit)];
        assert_eq!(show(&mut leds, &device), expected);
    }
}

#[test]
fn a_multiplied_cap_gives_the_old_light_at_every_intensity_and_no_higher_scale() {
    const CHANNEL: usize = 7;
    let caps = [
        (32767, Half),
        (32768, Half),
        (21845, Third),
        (16384, Quarter),
    ];
    for (cap, scale_of_cap) in caps {
        // A cap for the supply can be below the limit for the chip.
        let limits = [Half, Third, Quarter].into_iter();
        for limit in limits.filter(|&limit| twelfths(limit) >= twelfths(scale_of_cap)) {
            let (mut old_leds, old_device) = limited_to(Full);
            let (mut new_leds, new_device) = limited_to(limit);
            for intensity in 0..=u16::MAX {
                let capped: u16 = intensity.min(cap);
                old_leds.set_intensity(CHANNEL, capped).unwrap();
                new_leds
                    .set_intensity(CHANNEL, multiplied(capped, limit))
                    .unwrap();
                old_leds.flush().and(new_leds.flush()).unwrap();
                let (old, new) = (old_device.take_pictures(), new_device.take_pictures());
                assert_eq!(new, old, "{intensity}, capped at {cap} under {limit:?}");
            }
            let brightest = new_device.leds()[CHANNEL];
            assert_eq!((brightest.duty, brightest.scale), (255, scale_of_cap));
        }
    }
}

#[test]
fn after_a_late_limit_a_higher_intensity_is_darker_until_it_is_set_again() {
    let (mut leds, device) = limited_to(Full);
    set_intensities(&mut leds, &[32768, 33000]);
    leds.limit_current(Half);
    assert_eq!(show(&mut leds, &device), [(255, Half), (128, Half)]);

    // 33000 / 65535 of PWM value 255 at `Half` is 192.6 at `Third`.
    set_intensities(&mut leds, &[32768, 33000]);
    assert_eq!(show(&mut leds, &device), [(255, Quarter), (193, Third)]);
}

#[test]
fn the_old_scales_show_when_sdb_rises_and_reset_shortens_that_to_29_periods() {
    for (resets, expected_periods) in OLD_FRAME_PERIODS {
        let (_, mut bus, device) = simulated::<chip::Sn3236>();
        let mut leds = chip::Sn3236::driver(()).with_shutdown_pin(device.connect_sdb());
        leds.fill(255);
        leds.via(&mut bus).flush().unwrap();
        leds.enter_hardware_shutdown().unwrap();
        leds.limit_current(Half);
        leds.via(&mut bus).flush().unwrap();

        leds.leave_hardware_shutdown().unwrap();
        assert_eq!(peak_ma(&device.leds()), 830);
        let is_above_limit = || peak_ma(&device.leds()) > 415;
        let periods = old_frame_periods(&bus, is_above_limit, |i2c| {
            if resets {
                leds.via(i2c).reset().unwrap();
                leds.fill(255);
            }
            leds.via(i2c).flush().unwrap();
        });
        assert_eq!(device.duties(), [255; 36]);
        assert_eq!(peak_ma(&device.leds()), 415);
        assert_eq!(periods, expected_periods);
    }
}

#[test]
fn the_chip_keeps_its_old_scales_until_a_flush_succeeds() {
    let (mut leds, device) = limited_to(Full);
    leds.set_pwm(0, 255).unwrap();
    leds.flush().unwrap();
    leds.limit_current(Half);
    leds.bus_mut().fail_at(10);
    leds.flush().unwrap_err();
    assert_eq!(device.leds()[0].scale, Full);
    assert_eq!(show(&mut leds, &device)[0], (255, Half));
}

#[test]
fn the_lower_scale_of_one_led_lasts_until_fill_current_or_set_intensity() {
    let overwriters: [fn(&mut Sn3236<Bus>); 2] = [
        |leds| leds.fill_current(Half),
        |leds| leds.set_intensity(0, u16::MAX).unwrap(),
    ];
    for overwrite in overwriters {
        let (mut leds, device) = limited_to(Half);
        leds.set_current(0, Quarter).unwrap();
        leds.fill(255);
        assert_eq!(show(&mut leds, &device), [(255, Quarter), (255, Half)]);
        overwrite(&mut leds);
        assert_eq!(show(&mut leds, &device), [(255, Half); 2]);
    }
}

#[test]
fn a_quarter_of_the_brightness_switches_207_ma_unless_pwm_dims_it() {
    let by_pwm: fn(&mut Sn3236<Bus>) = |leds| leds.fill(64);
    for (dim, expected_ma) in [
        (by_pwm, 830),
        (|leds| leds.fill_current(Quarter), 207),
        (|leds| set_intensities(leds, &[16384; 36]), 207),
    ] {
        let (mut leds, device) = limited_to(Full);
        leds.fill(255);
        dim(&mut leds);
        leds.flush().unwrap();
        assert_eq!(peak_ma(&device.leds()), expected_ma);
        for led in device.leds() {
            let brightness = f64::from(average_current(led)) / (255.0 * 12.0);
            assert!((brightness - 0.25).abs() < 0.001, "{led:?}");
        }
    }
}
