//! The current limit: no call, fault or restart puts a channel above it.
#![cfg(feature = "sim")]

use std::cmp::min_by_key;
use std::num::NonZeroU8;

use fastrand::Rng;
use sn3236::CurrentScale::{self, Full, Half, Quarter, Third};
use sn3236::chip::{self, HasBlanking, HasCurrentScale};
use sn3236::sim::{Bus, Device, Led, SdbPin};
use sn3236::{Driver, Latch};

use crate::common::{
    LATCHES, Part, SCALES, average_current, limited_to, on_chips_with, ramp, simulated, take_bytes,
    twelfths,
};

on_chips_with!(scales:
    the_limit_lowers_the_higher_scales_at_the_next_flush,
    a_setter_that_asks_for_more_gets_the_lowest_limit,
    the_limit_survives_a_new_pin_shutdown_reset_and_errors,
    no_random_call_fault_or_restart_shows_a_channel_above_the_limit
);

type WithPin<P> = Driver<P, Bus, SdbPin>;

fn lower(a: CurrentScale, b: CurrentScale) -> CurrentScale {
    min_by_key(a, b, |&scale| twelfths(scale))
}

fn scales_of(picture: &[Led]) -> Vec<CurrentScale> {
    picture.iter().map(|led| led.scale).collect()
}

fn the_limit_lowers_the_higher_scales_at_the_next_flush<P: Part + HasCurrentScale>() {
    let before = |channel: usize| SCALES[channel % 4];
    for limit in SCALES {
        let (mut leds, bus, device) = simulated::<P>();
        for (channel, duty) in ramp(P::CHANNELS).into_iter().enumerate() {
            leds.set_pwm(channel, duty).unwrap();
            leds.set_current(channel, before(channel)).unwrap();
        }
        leds.flush().unwrap();
        bus.take_writes();

        leds.limit_current(limit);
        assert_eq!(bus.take_writes(), []);
        assert_eq!(leds.needs_flush(), limit != Full);

        leds.flush().unwrap();
        let expected = (0..P::CHANNELS).map(|channel| lower(before(channel), limit));
        assert_eq!(scales_of(&device.leds()), Vec::from_iter(expected));
        assert_eq!(device.duties(), ramp(P::CHANNELS));
    }
}

fn a_setter_that_asks_for_more_gets_the_lowest_limit<P: Part + HasCurrentScale>() {
    for (first, second) in SCALES.into_iter().flat_map(|a| SCALES.map(|b| (a, b))) {
        let mut leds = P::driver(());
        assert_eq!(leds.current_limit(), Full);
        leds.limit_current(first);
        leds.limit_current(second);
        for asked in SCALES {
            let expected = Ok(lower(asked, lower(first, second)));
            leds.set_current(1, asked).unwrap();
            assert_eq!(leds.current(1), expected);
            leds.fill_current(asked);
            assert!((0..P::CHANNELS).all(|channel| leds.current(channel) == expected));
            assert_eq!(leds.current_limit(), lower(first, second));
        }
    }
}

fn the_limit_survives_a_new_pin_shutdown_reset_and_errors<P: Part + HasCurrentScale>() {
    let events: [fn(&mut WithPin<P>); 6] = [
        |_| {},
        |leds| leds.reset().unwrap(),
        |leds| leds.invalidate(),
        |leds| {
            leds.enter_hardware_shutdown().unwrap();
            leds.leave_hardware_shutdown().unwrap();
        },
        |leds| {
            leds.set_software_shutdown(true);
            leds.flush().unwrap();
            leds.set_software_shutdown(false);
        },
        |leds| {
            leds.bus_mut().fail_at(5);
            leds.flush().unwrap_err();
        },
    ];
    for event in events {
        let (mut leds, _, device) = simulated::<P>();
        leds.limit_current(Third);
        let leds = leds.with_latch(Latch::InBurst);
        let mut leds = leds.with_shutdown_pin(device.connect_sdb());
        event(&mut leds);

        leds.fill_current(Full);
        leds.fill(255);
        leds.flush().unwrap();
        assert_eq!(scales_of(&device.leds()), vec![Third; P::CHANNELS]);
    }
}

#[test]
fn a_call_that_the_limit_makes_needless_sends_nothing() {
    let (mut leds, bus, _) = simulated::<chip::Sn3236>();
    leds.limit_current(Half);
    leds.flush().unwrap();
    bus.take_writes();

    leds.limit_current(Half);
    leds.fill_current(Full);
    leds.flush().unwrap();
    assert_eq!(bus.take_writes(), []);

    // OUT1's LED Control register with SL = 11 and OUT = 1, and then the Update register.
    leds.set_current(0, Quarter).unwrap();
    leds.flush().unwrap();
    assert_eq!(take_bytes(&bus), [[0x26, 0b111], [0x25, 0x00]]);
}

/// The average current of an SN3236's output at 3.3 kΩ, by the datasheet's formula.
fn average_ma(duty: u8, scale: CurrentScale) -> f64 {
    let formula = chip::Sn3236::FACTS.formula.unwrap();
    formula.volts / 3.3 * f64::from(twelfths(scale)) / 12.0 * f64::from(duty) / formula.steps
}

/// What the chip shows for each intensity.
fn every_intensity_under(limit: CurrentScale) -> Vec<Led> {
    let (mut leds, device) = limited_to(limit);
    let mut shown: Vec<Led> = Vec::new();
    for intensities in Vec::from_iter(0..=u16::MAX).chunks(36) {
        for (channel, &intensity) in intensities.iter().enumerate() {
            leds.set_intensity(channel, intensity).unwrap();
        }
        leds.flush().unwrap();
        shown.extend(&device.leds()[..intensities.len()]);
    }
    shown
}

#[test]
fn the_intensities_spread_evenly_from_off_to_pwm_value_255_at_the_limit() {
    for limit in SCALES {
        let shown = every_intensity_under(limit);
        assert_eq!(shown[0].duty, 0);
        assert_eq!((shown[65535].duty, shown[65535].scale), (255, limit));
        // In whole numbers, because two equal currents can differ as floats.
        assert!(shown.is_sorted_by_key(|&led| average_current(led)));

        for (intensity, led) in (0..=u16::MAX).zip(shown).skip(1) {
            let case = format!("{intensity} under {limit:?} is {led:?}");
            assert!(twelfths(led.scale) <= twelfths(limit), "{case}");

            let exact_ma = average_ma(255, limit) * f64::from(intensity) / 65535.0;
            let wanted_ma = exact_ma.max(average_ma(1, Quarter));
            // The margin lets a value midway between two PWM values go to either.
            let half_step_ma = |scale: CurrentScale| average_ma(1, scale) * 0.500_001;
            let error_ma = (average_ma(led.duty, led.scale) - wanted_ma).abs();
            assert!(error_ma <= half_step_ma(led.scale), "{case}");

            let has_finer_steps = |scale: CurrentScale| twelfths(scale) < twelfths(led.scale);
            let reaches = |scale: CurrentScale| wanted_ma <= average_ma(255, scale);
            let is_better = |scale: CurrentScale| has_finer_steps(scale) && reaches(scale);
            assert!(!SCALES.into_iter().any(is_better), "{case}");
        }
    }
}

/// Firmware that sets a limit at start-up, and then does anything.
struct Firmware<P: Part> {
    leds: WithPin<P>,
    device: Device,
    limit: CurrentScale,
}

impl<P: Part + HasCurrentScale + HasBlanking> Firmware<P> {
    fn start(bus: &Bus, device: &Device, rng: &mut Rng) -> Self {
        let limit = rng.choice(SCALES).unwrap();
        let max_burst = NonZeroU8::new(rng.choice([255, 31, 2]).unwrap()).unwrap();
        let mut leds = P::driver(bus.clone());
        leds.limit_current(limit);
        let leds = leds.with_latch(rng.choice(LATCHES).unwrap());
        let leds = leds.with_max_burst(max_burst);
        let leds = leds.with_shutdown_pin(device.connect_sdb());
        let device = device.clone();
        let mut firmware = Self {
            leds,
            device,
            limit,
        };
        firmware.raise_sdb();
        firmware
    }

    /// This sends no byte. The chip shows its old picture, which may be older than the limit.
    fn raise_sdb(&mut self) {
        self.leds.leave_hardware_shutdown().unwrap();
        self.device.take_pictures();
    }

    fn call_at_random(&mut self, rng: &mut Rng) {
        let leds = &mut self.leds;
        let (channel, scale) = (rng.usize(..P::CHANNELS), rng.choice(SCALES).unwrap());
        match rng.u8(..40) {
            0 => {
                leds.limit_current(scale);
                self.limit = lower(self.limit, scale);
            }
            1 => leds.lower_current_to(scale),
            2..5 => leds.fill_current(scale),
            5..9 => leds.set_current(channel, scale).unwrap(),
            9..14 => leds.set_intensity(channel, rng.u16(..)).unwrap(),
            14..18 => leds.fill(rng.u8(..)),
            18 => leds.set_enabled(channel, rng.bool()).unwrap(),
            19 => leds.set_blanked(rng.u8(..4) == 0),
            20 => leds.set_software_shutdown(rng.u8(..4) == 0),
            21 => leds.enter_hardware_shutdown().unwrap(),
            22..26 => self.raise_sdb(),
            26 => leds.invalidate(),
            // The bus may fail each of these.
            27 => _ = leds.reset(),
            28..31 => _ = leds.preload(),
            _ => _ = leds.flush(),
        }
    }
}

fn no_random_call_fault_or_restart_shows_a_channel_above_the_limit<P>()
where
    P: Part + HasCurrentScale + HasBlanking,
{
    let mut lit_pictures: usize = 0;
    for seed in 0..20 {
        let mut rng = Rng::with_seed(seed);
        let (_, bus, device) = simulated::<P>();
        let mut firmware = Firmware::<P>::start(&bus, &device, &mut rng);
        for step in 0..400 {
            match rng.u8(..60) {
                0 => firmware = Firmware::start(&bus, &device, &mut rng),
                // The chip restarts, and the firmware does not know.
                1 => {
                    device.power_off();
                    device.power_on();
                }
                2..5 => bus.fail_at(rng.usize(..100)),
                5..7 => bus.stall_at(rng.usize(..100)),
                _ => firmware.call_at_random(&mut rng),
            }

            assert_eq!(firmware.leds.current_limit(), firmware.limit);
            let is_allowed = |scale: CurrentScale| twelfths(scale) <= twelfths(firmware.limit);
            let reported = |channel: usize| firmware.leds.current(channel).unwrap();
            assert!((0..P::CHANNELS).map(reported).all(is_allowed));
            for mut lit in device.take_pictures() {
                lit.retain(|led| led.duty > 0);
                let is_within = scales_of(&lit).into_iter().all(is_allowed);
                assert!(is_within, "seed {seed}, step {step}: {lit:?}");
                lit_pictures += usize::from(!lit.is_empty());
            }
        }
    }
    assert!(lit_pictures > 200, "only {lit_pictures} pictures were lit");
}
