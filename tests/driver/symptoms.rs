//! What goes wrong for people who use these chips, and must not with this driver.
#![cfg(feature = "sim")]

use std::num::NonZeroU8;

use sn3236::sim::Bus;
use sn3236::{CurrentScale, Frequency, Latch, chip};

use crate::common::{
    Bridge, LATCHES, OLD_FRAME_PERIODS, Part, old_frame_periods, on_every_chip, ramp, simulated,
    take_bytes,
};

on_every_chip!(
    three_lines_give_light,
    disabling_a_channel_leaves_its_neighbours,
    the_frequency_and_the_scales_survive_reset,
    a_replugged_module_gets_its_frame_back,
    a_missing_chip_costs_one_write_a_flush,
    a_clean_flush_is_silent,
    a_frame_passes_a_32_byte_bridge,
    restarted_firmware_does_not_flicker,
    the_leds_outlast_the_driver_until_a_flush_of_zeros,
    leaving_software_shutdown_never_shows_a_stale_frame,
    after_wake_lights_a_chip_whether_or_not_it_latches_in_shutdown,
    every_write_is_sent_from_the_driver_in_ram,
);

fn three_lines_give_light<P: Part>() {
    for channel in 0..P::CHANNELS {
        let (leds, _, device) = simulated::<P>();
        let mut leds = leds.with_shutdown_pin(device.connect_sdb());
        leds.set_pwm(channel, 128).unwrap();
        leds.flush().unwrap();

        let mut expected = vec![0; P::CHANNELS];
        expected[channel] = 128;
        assert_eq!(device.duties(), expected);
    }
}

fn disabling_a_channel_leaves_its_neighbours<P: Part>() {
    let (mut leds, _, device) = simulated::<P>();
    leds.fill(5);
    let mut expected = vec![5; P::CHANNELS];
    for enabled in [false, true] {
        for channel in 0..P::CHANNELS {
            leds.set_enabled(channel, enabled).unwrap();
            leds.flush().unwrap();
            expected[channel] = if enabled { 5 } else { 0 };
            assert_eq!(device.duties(), expected);
        }
    }
}

fn the_frequency_and_the_scales_survive_reset<P: Part>() {
    let (mut leds, _, device) = simulated::<P>();
    P::set_frequency(&mut leds, Frequency::Khz22);
    P::set_current(&mut leds, 0, CurrentScale::Quarter);
    leds.set_enabled(1, false).unwrap();
    leds.flush().unwrap();
    leds.reset().unwrap();
    assert_eq!(device.frequency(), Frequency::Khz3);

    leds.fill(255);
    leds.flush().unwrap();
    assert_eq!(device.duties()[..3], [255, 0, 255]);
    assert_eq!(
        device.frequency() == Frequency::Khz22,
        P::FACTS.frequency.is_some()
    );
    assert_eq!(
        device.leds()[0].scale == CurrentScale::Quarter,
        P::FACTS.packed.is_none()
    );
}

fn a_replugged_module_gets_its_frame_back<P: Part>() {
    let (mut leds, _, device) = simulated::<P>();
    leds.fill(10);
    leds.flush().unwrap();
    device.power_off();
    leds.set_pwm(0, 20).unwrap();
    assert!(leds.flush().is_err());

    device.power_on();
    leds.flush().unwrap();
    assert_eq!(
        device.duties(),
        [vec![20], vec![10; P::CHANNELS - 1]].concat()
    );
}

fn a_missing_chip_costs_one_write_a_flush<P: Part>() {
    let bus = Bus::new();
    let mut leds = P::driver(bus.clone()).with_max_burst(NonZeroU8::MIN);
    for _ in 0..3 {
        assert!(leds.flush().is_err());
        assert_eq!(bus.take_writes().len(), 1);
    }
}

fn a_clean_flush_is_silent<P: Part>() {
    let (mut leds, bus, _) = simulated::<P>();
    leds.fill(1);
    leds.flush().unwrap();
    bus.take_writes();
    leds.fill(1);
    leds.flush().unwrap();
    assert_eq!(bus.take_writes(), []);
}

fn a_frame_passes_a_32_byte_bridge<P: Part>() {
    let (_, bus, device) = simulated::<P>();
    let bridge = Bridge(bus, |bytes: &[u8]| bytes.len().min(32));
    let mut leds = P::driver(bridge).with_max_burst(NonZeroU8::new(31).unwrap());
    leds.frame_mut()
        .as_mut()
        .copy_from_slice(&ramp(P::CHANNELS));
    leds.flush().unwrap();
    assert_eq!(device.duties(), ramp(P::CHANNELS));
}

#[test]
fn an_sn3218a_behind_a_16_byte_bridge_stays_off_until_the_bursts_are_limited() {
    for (max_burst, expected) in [(None, vec![0; 18]), (NonZeroU8::new(15), ramp(18))] {
        let (_, bus, device) = simulated::<chip::Sn3218a>();
        let mut leds = chip::Sn3218a::driver(Bridge(bus, |bytes: &[u8]| bytes.len().min(16)));
        if let Some(data_bytes) = max_burst {
            leds = leds.with_max_burst(data_bytes);
        }
        leds.frame_mut().copy_from_slice(&ramp(18));
        assert_eq!((leds.flush(), device.duties()), (Ok(()), expected));
    }
}

fn restarted_firmware_does_not_flicker<P: Part>() {
    let (_, bus, device) = simulated::<P>();
    for latch in [LATCHES, LATCHES].concat() {
        let mut leds = P::driver(bus.clone()).with_latch(latch);
        leds.fill(77);
        P::set_current(&mut leds, 2, CurrentScale::Half);
        leds.flush().unwrap();
    }
    assert_eq!(device.take_pictures().len(), 1);
    assert_eq!(device.duties(), vec![77; P::CHANNELS]);
}

fn the_leds_outlast_the_driver_until_a_flush_of_zeros<P: Part>() {
    let (_, bus, device) = simulated::<P>();
    let run_program = |pwm_values: &[u8]| {
        let mut leds = P::driver(bus.clone());
        for &pwm_value in pwm_values {
            leds.fill(pwm_value);
            leds.flush().unwrap();
        }
    };
    run_program(&[77, 0]);
    assert_eq!(device.duties(), vec![0; P::CHANNELS]);
    run_program(&[77]);
    assert_eq!(device.duties(), vec![77; P::CHANNELS]);

    P::driver(bus).flush().unwrap();
    assert_eq!(device.duties(), vec![0; P::CHANNELS]);
}

fn leaving_software_shutdown_never_shows_a_stale_frame<P: Part>() {
    let (mut earlier, bus, device) = simulated::<P>();
    earlier.fill(255);
    earlier.set_software_shutdown(true);
    earlier.flush().unwrap();

    let mut leds = P::driver(bus);
    leds.fill(1);
    leds.flush().unwrap();
    assert_eq!(device.take_pictures(), [device.leds()]);
}

#[test]
fn after_a_restart_reset_shortens_the_old_frame_from_717_periods_to_29() {
    for (resets, expected_periods) in OLD_FRAME_PERIODS {
        let (mut before_restart, bus, device) = simulated::<chip::Sn3236>();
        before_restart.set_pwm(0, 200).unwrap();
        before_restart.flush().unwrap();

        let mut leds = chip::Sn3236::driver(()).with_shutdown_pin(device.connect_sdb());
        let shows_old_frame = || device.duties()[0] == 200;
        let periods = old_frame_periods(&bus, shows_old_frame, |i2c| {
            if resets {
                leds.via(i2c).reset().unwrap();
            }
            leds.set_pwm(1, 10).unwrap();
            leds.via(i2c).flush().unwrap();
        });
        assert_eq!(device.duties()[..2], [0, 10]);
        assert_eq!(periods, expected_periods);
    }
}

#[test]
fn a_power_loss_during_a_flush_shows_a_wrong_frame_until_invalidate() {
    let (_, bus, device) = simulated::<chip::Sn3236>();
    let mut writes: usize = 0;
    let weak_supply = Bridge(bus, |bytes: &[u8]| {
        writes += 1;
        if writes == 2 {
            device.power_off();
            device.power_on();
        }
        bytes.len()
    });
    let mut leds = chip::Sn3236::driver(weak_supply).with_max_burst(NonZeroU8::new(10).unwrap());
    leds.fill(9);
    leds.flush().unwrap();
    assert_eq!(device.duties(), [&[0; 10][..], &[9; 26]].concat());

    leds.invalidate();
    leds.flush().unwrap();
    assert_eq!(device.duties(), [9; 36]);
}

#[test]
fn a_power_loss_between_flushes_shows_a_wrong_frame_until_invalidate() {
    let (mut leds, _, device) = simulated::<chip::Sn3236>();
    leds.set_pwm(0, 9).unwrap();
    leds.set_software_shutdown(true);
    leds.flush().unwrap();
    device.power_off();
    device.power_on();

    leds.set_intensity(35, 16384).unwrap();
    leds.set_software_shutdown(false);
    leds.flush().unwrap();
    assert_eq!([device.duties()[0], device.duties()[35]], [0, 255]);

    leds.invalidate();
    leds.flush().unwrap();
    assert_eq!([device.duties()[0], device.duties()[35]], [9, 255]);
}

fn after_wake_lights_a_chip_whether_or_not_it_latches_in_shutdown<P: Part>() {
    for (latch, latches_in_shutdown, lights) in [
        (Latch::AfterWake, true, true),
        (Latch::AfterWake, false, true),
        (Latch::Separate, true, true),
        (Latch::Separate, false, false),
    ] {
        let (_, bus, device) = simulated::<P>();
        let chip = Bridge(bus, |bytes: &[u8]| {
            let ignored = bytes[0] == P::FACTS.update && device.is_shut_down();
            if ignored && !latches_in_shutdown {
                0
            } else {
                bytes.len()
            }
        });
        let mut leds = P::driver(chip).with_latch(latch);
        let expect = |duty: u8| {
            let duty = if lights { duty } else { 0 };
            assert_eq!(device.duties(), vec![duty; P::CHANNELS], "{latch:?}");
        };

        leds.fill(10);
        leds.flush().unwrap();
        expect(10);

        // The flush that ends software shutdown has no PWM value of its own to latch.
        leds.set_software_shutdown(true);
        leds.fill(20);
        leds.flush().unwrap();
        leds.set_software_shutdown(false);
        leds.flush().unwrap();
        expect(20);

        leds.reset().unwrap();
        leds.fill(30);
        leds.preload().unwrap();
        leds.flush().unwrap();
        expect(30);

        device.power_off();
        device.power_on();
        leds.invalidate();
        leds.flush().unwrap();
        expect(30);
    }
}

/// Some DMA engines cannot read flash, where a literal would be.
fn every_write_is_sent_from_the_driver_in_ram<P: Part>() {
    let (_, bus, _) = simulated::<P>();
    let mut sources = Vec::new();
    let mut leds = P::driver(Bridge(bus, |bytes: &[u8]| {
        sources.push(bytes.as_ptr().addr());
        bytes.len()
    }));
    leds.flush().unwrap();
    leds.reset().unwrap();

    let start = (&raw const leds).addr();
    let driver = start..start + size_of_val(&leds);
    assert!(sources.len() > 2 && sources.iter().all(|source| driver.contains(source)));
}

#[test]
fn the_first_flush_detects_a_missing_chip_except_in_hardware_shutdown() {
    let (leds, _, device) = simulated::<chip::Sn3236>();
    let mut leds = leds.with_shutdown_pin(device.connect_sdb());
    device.power_off();
    assert!(leds.flush().is_err());
    leds.enter_hardware_shutdown().unwrap();
    assert_eq!(leds.flush(), Ok(()));
}

#[test]
fn after_reset_a_preloaded_flush_must_also_end_software_shutdown() {
    let (mut leds, bus, _) = simulated::<chip::Sn3236>();
    leds.flush().unwrap();
    leds.reset().unwrap();
    assert!(leds.needs_flush());
    leds.preload().unwrap();
    bus.take_writes();
    leds.flush().unwrap();
    assert_eq!(take_bytes(&bus), [[0x25, 0x00], [0x00, 0x01]]);
}

#[cfg(feature = "async")]
#[test]
fn a_future_that_is_never_polled_does_nothing() {
    let (mut leds, _, device) = simulated::<chip::Sn3218a>();
    leds.fill(9);
    leds.flush().unwrap();
    drop(leds.reset_async());
    assert_eq!(device.duties(), [9; 18]);
    assert!(!leds.needs_flush());
}
