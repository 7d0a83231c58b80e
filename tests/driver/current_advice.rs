//! What users meet around the current limit, and what the advice for it does to the light.
#![cfg(feature = "sim")]

use sn3236::CurrentScale::{self, Full, Half, Quarter, Third};
use sn3236::sim::{Bus, Device, Write};
use sn3236::{Sn3236, chip};

use crate::common::{Bridge, Part, light, limited_to, peak_ma, simulated};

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

#[test]
fn a_limit_and_a_cap_on_the_intensity_dim_twice_until_the_cap_is_removed() {
    for (limit, cap, capped_duty) in [(Half, 32768, 255), (Quarter, 16384, 64)] {
        let (mut leds, device) = limited_to(Full);
        set_intensities(&mut leds, &[cap]);
        assert_eq!(show(&mut leds, &device)[0], (255, limit));

        let (mut leds, device) = limited_to(limit);
        set_intensities(&mut leds, &[cap, u16::MAX]);
        let expected = [(capped_duty, Quarter), (255, limit)];
        assert_eq!(show(&mut leds, &device), expected);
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
    // Without `reset`: the PWM, LED Control and Update registers, in 344 + 344 + 29 periods.
    for (resets, expected_periods) in [(false, 717), (true, 29)] {
        let (_, bus, device) = simulated::<chip::Sn3236>();
        let mut writes_above_limit: usize = 0;
        let watched = Bridge(bus.clone(), |bytes: &[u8]| {
            writes_above_limit += usize::from(peak_ma(&device.leds()) > 415.0);
            bytes.len()
        });
        let mut leds = chip::Sn3236::driver(watched).with_shutdown_pin(device.connect_sdb());
        leds.fill(255);
        leds.flush().unwrap();
        leds.enter_hardware_shutdown().unwrap();
        leds.limit_current(Half);
        leds.flush().unwrap();
        bus.take_writes();

        leds.leave_hardware_shutdown().unwrap();
        assert_eq!(peak_ma(&device.leds()).floor(), 829.0);
        if resets {
            leds.reset().unwrap();
            leds.fill(255);
        }
        leds.flush().unwrap();
        assert_eq!(device.duties(), [255; 36]);
        assert_eq!(peak_ma(&device.leds()).floor(), 414.0);
        let writes = &bus.take_writes()[..writes_above_limit];
        let periods: usize = writes.iter().map(Write::periods).sum();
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
        (by_pwm, 829.0),
        (|leds| leds.fill_current(Quarter), 207.0),
        (|leds| set_intensities(leds, &[16384; 36]), 207.0),
    ] {
        let (mut leds, device) = limited_to(Full);
        leds.fill(255);
        dim(&mut leds);
        leds.flush().unwrap();
        assert_eq!(peak_ma(&device.leds()).floor(), expected_ma);
        for led in device.leds() {
            let brightness = f64::from(light(led)) / (255.0 * 12.0);
            assert!((brightness - 0.25).abs() < 0.001, "{led:?}");
        }
    }
}
