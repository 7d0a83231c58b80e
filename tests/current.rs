//! Currents against the datasheets' formulas and worked examples.

mod common;

use common::{Formula, Part, SCALES, Wanted, on_chips_with, twelfths};
use fastrand::Rng;
use sn3236::CurrentScale::{Full, Half, Quarter, Third};
use sn3236::chip::{self, HasCurrentFormula, HasCurrentScale};
use sn3236::current::{OutOfRange, RExt};
use sn3236::{AdPin, NoPin, Sn3236};

on_chips_with!(formula:
    imax_follows_the_formula,
    the_resistor_for_a_current_is_the_smallest_that_stays_below_it,
    values_out_of_range_are_rejected,
    the_average_and_the_peak_follow_what_the_leds_show,
    scaling_meets_the_budget_and_keeps_the_proportions,
    one_chip_gets_the_same_exact_values_from_both_methods,
    several_chips_get_the_highest_factor_that_meets_every_budget,
    extreme_budgets_and_resistors_are_met
);

fn formula<P: Part>() -> Formula {
    P::FACTS.formula.expect("the chip's facts have no formula")
}

fn r_ext<P: HasCurrentFormula>(ohms: u32) -> RExt<P> {
    RExt::from_ohms(ohms).unwrap()
}

fn assert_near(microamps: u32, exact: f64, tolerance: f64) {
    assert!(
        (f64::from(microamps) - exact).abs() <= tolerance,
        "{microamps} is not {exact}"
    );
}

fn imax_follows_the_formula<P: Part + HasCurrentFormula>() {
    assert_near(r_ext::<P>(2000).imax_ua(), 38_000.0, 25.0);
    assert_near(r_ext::<P>(3300).imax_ua(), 23_000.0, 50.0);
    for ohms in [2000, 3300, 4700, 100_000, u32::MAX] {
        assert_eq!(r_ext::<P>(ohms).ohms(), ohms);
        assert_near(
            r_ext::<P>(ohms).imax_ua(),
            formula::<P>().volts * 1e6 / f64::from(ohms),
            1.0,
        );
    }
}

fn the_resistor_for_a_current_is_the_smallest_that_stays_below_it<P: Part + HasCurrentFormula>() {
    for microamps in [1, 777, 7_777, 23_000, 37_901] {
        let exact = formula::<P>().volts * 1e6 / f64::from(microamps);
        let ohms = RExt::<P>::for_imax_ua(microamps).unwrap().ohms();
        assert_near(ohms, exact + 0.5, 0.5001);
    }
    assert_near(RExt::<P>::for_imax_ua(38_000).unwrap().ohms(), 2001.0, 1.0);
    assert_eq!(
        RExt::for_imax_ua(r_ext::<P>(2000).imax_ua()),
        Ok(r_ext::<P>(2000))
    );
}

fn values_out_of_range_are_rejected<P: Part + HasCurrentFormula>() {
    for ohms in [0, 1999] {
        assert_eq!(
            RExt::<P>::from_ohms(ohms),
            Err(OutOfRange::Resistance { ohms })
        );
    }
    for microamps in [0, 38_026, u32::MAX] {
        assert_eq!(
            RExt::<P>::for_imax_ua(microamps),
            Err(OutOfRange::Current { microamps })
        );
    }
}

fn the_average_and_the_peak_follow_what_the_leds_show<P: Part + HasCurrentFormula>() {
    let Formula { volts, steps } = formula::<P>();
    let mut rng = Rng::with_seed(4);
    let mut wanted = Wanted::new(P::FACTS);
    let mut leds = P::driver(());
    // The highest sum there is comes first.
    wanted.duties.fill(255);
    for _ in 0..200 {
        wanted.apply(&mut leds);
        let (mut average, mut peak) = (0.0, 0.0);
        for (duty, scale) in wanted.shown().into_iter().flatten() {
            let on = volts * 1e6 / 2000.0 * f64::from(twelfths(scale)) / 12.0;
            peak += on;
            average += on * f64::from(duty) / steps;
        }
        assert_near(r_ext(2000).average_ua(&leds), average, 1.0);
        assert_near(r_ext(2000).peak_ua(&leds), peak, 1.0);
        wanted.edit_at_random(&mut rng);
    }
}

fn scaling_meets_the_budget_and_keeps_the_proportions<P: Part + HasCurrentFormula>() {
    let mut rng = Rng::with_seed(5);
    let mut wanted = Wanted::new(P::FACTS);
    let mut leds = P::driver(());
    for _ in 0..300 {
        let r_ext = r_ext(rng.choice([2000, 3300, 10_000]).unwrap());
        wanted.edit_at_random(&mut rng);
        wanted.blanked = false;
        wanted.apply(&mut leds);
        leds.set_software_shutdown(false);
        let before = r_ext.average_ua(&leds);
        let some = rng.u32(0..=before);
        let budget = rng.choice([0, some, some, before, u32::MAX]).unwrap();

        leds.set_software_shutdown(wanted.shut_down);
        r_ext.scale_to_budget(&mut leds, budget);
        leds.set_software_shutdown(false);

        assert!(r_ext.average_ua(&leds) <= budget);
        if budget >= before {
            assert_eq!(leds.frame().as_ref(), wanted.duties);
            continue;
        }
        let factor = f64::from(budget) / f64::from(before);
        for (&duty, &old) in leds.frame().as_ref().iter().zip(&wanted.duties) {
            assert_near(duty.into(), f64::from(old) * factor - 0.5, 0.75);
        }
    }
}

/// The sum of PWM value × current scale in twelfths, as if the chip were on.
fn twelfths_when_on(wanted: &Wanted) -> u32 {
    let mut on = wanted.clone();
    (on.shut_down, on.blanked) = (false, false);
    let lit = on.shown().into_iter().flatten();
    lit.map(|(duty, scale)| u32::from(duty) * twelfths(scale))
        .sum()
}

/// Users' mock tests spell these values out, so each rounding is part of the API.
fn one_chip_gets_the_same_exact_values_from_both_methods<P: Part + HasCurrentFormula>() {
    let Formula { volts, steps } = formula::<P>();
    let mut rng = Rng::with_seed(6);
    let mut wanted = Wanted::new(P::FACTS);
    let [mut alone, mut together] = [(); 2].map(|()| P::driver(()));
    for _ in 0..300 {
        let ohms = rng.choice([2000, 3300, 4700, 1_000_000]).unwrap();
        wanted.edit_at_random(&mut rng);
        let imax_ua = (volts * 1e6).round() as u64 / u64::from(ohms);
        let (load, full_load) = (u64::from(twelfths_when_on(&wanted)), 12 * steps as u64);
        let average_ua = imax_ua * load / full_load;
        let budgets_ua = [rng.u64(..=average_ua), average_ua.max(1) - 1, average_ua];
        let budget_ua = rng.choice(budgets_ua).unwrap();
        let mut expected = wanted.duties.clone();
        if budget_ua < average_ua {
            for duty in &mut expected {
                *duty = (u64::from(*duty) * (budget_ua * full_load / imax_ua) / load) as u8;
            }
        }

        wanted.apply(&mut alone);
        wanted.apply(&mut together);
        r_ext(ohms).scale_to_budget(&mut alone, budget_ua as u32);
        r_ext(ohms).scale_together([&mut together], [budget_ua as u32]);
        assert_eq!(alone.frame().as_ref(), expected);
        assert_eq!(together.frame().as_ref(), expected);
    }
}

fn several_chips_get_the_highest_factor_that_meets_every_budget<P: Part + HasCurrentFormula>() {
    let Formula { volts, steps } = formula::<P>();
    let mut rng = Rng::with_seed(7);
    let mut wanted = [(); 3].map(|()| Wanted::new(P::FACTS));
    let mut chips = [(); 3].map(|()| P::driver(()));
    for round in 0..300 {
        let ohms = rng.choice([2000, 3300, 4700]).unwrap();
        let imax_ua = volts * 1e6 / f64::from(ohms);
        let budgets_ua = [(); 3].map(|()| rng.u32(20_000..imax_ua as u32 * P::CHANNELS as u32));
        let mut factor: f64 = 1.0;
        for ((wanted, leds), budget_ua) in wanted.iter_mut().zip(&mut chips).zip(budgets_ua) {
            if round < 50 {
                // With 36 channels this bright, comparing two factors takes more than 32 bits.
                wanted.duties.fill(rng.u8(230..));
            } else {
                wanted.edit_at_random(&mut rng);
            }
            wanted.apply(leds);
            let average_ua = imax_ua * f64::from(twelfths_when_on(wanted)) / 12.0 / steps;
            factor = factor.min(f64::from(budget_ua) / average_ua);
        }

        r_ext(ohms).scale_together(chips.each_mut(), budgets_ua);

        for (wanted, leds) in wanted.iter().zip(&chips) {
            for (&duty, &old) in leds.frame().as_ref().iter().zip(&wanted.duties) {
                // Rounded down twice: the factor by a little, and then the PWM value.
                let exact = f64::from(old) * factor;
                let allowed = exact - 1.2..exact + 0.02;
                assert!(allowed.contains(&f64::from(duty)), "{duty} is not {exact}");
            }
            assert!(factor < 1.0 || leds.frame().as_ref() == wanted.duties);
        }
    }
}

fn extreme_budgets_and_resistors_are_met<P: Part + HasCurrentFormula>() {
    let scaled = |ohms: u32, duties: [u8; 2], budgets_ua: [u32; 2]| {
        let mut chips = duties.map(|duty| {
            let mut leds = P::driver(());
            leds.fill(duty);
            leds
        });
        r_ext(ohms).scale_together(chips.each_mut(), budgets_ua);
        chips.map(|leds| leds.pwm(P::CHANNELS - 1).unwrap())
    };
    // IMAX is 1 µA with the last resistor.
    for ohms in [2000, 3300, 75_000_000] {
        r_ext::<P>(ohms).scale_together::<(), NoPin, 0>([], []);
        assert_eq!(scaled(ohms, [255, 255], [u32::MAX; 2]), [255, 255]);
        assert_eq!(scaled(ohms, [255, 255], [u32::MAX, 0]), [0, 0]);
        assert_eq!(scaled(ohms, [255, 255], [0, 0]), [0, 0]);
        // A dark chip meets any budget, so it does not dim the other.
        assert_eq!(scaled(ohms, [0, 255], [0, u32::MAX]), [0, 255]);
        assert_eq!(scaled(ohms, [0, 0], [0, 0]), [0, 0]);
    }
    // IMAX rounds down to 0 µA.
    assert_eq!(scaled(u32::MAX, [255, 255], [0, 0]), [255, 255]);
}

#[test]
fn the_highest_scale_agrees_with_the_peak_at_every_boundary() {
    fn check<P: Part + HasCurrentFormula + HasCurrentScale>() {
        let scales = [Some(Full), Some(Half), Some(Third), Some(Quarter), None];
        for ohms in [2000, 2001, 2700, 3300, 4700, 6800, 1_000_000] {
            let (r_ext, mut leds) = (r_ext::<P>(ohms), P::driver(()));
            for channels in 1..=P::CHANNELS {
                leds.set_pwm(channels - 1, 255).unwrap();
                for pair in scales.windows(2) {
                    leds.fill_current(pair[0].unwrap());
                    let peak_ua = r_ext.peak_ua(&leds);
                    let found = [peak_ua, peak_ua - 1].map(|ua| r_ext.highest_scale(channels, ua));
                    assert_eq!(found, pair, "{channels} channels with {ohms} ohms");
                }
            }
        }
    }
    // One chip for each formula.
    check::<chip::Sn3236>();
    check::<chip::Htr3236>();
    check::<chip::Aip33236>();
}

#[test]
fn the_highest_scale_follows_the_datasheets_currents() {
    // 36 channels sink 1369 mA with 2 kΩ, 1014 mA with 2.7 kΩ, 830 mA with 3.3 kΩ and 403 mA with
    // 6.8 kΩ.
    for (ohms, channels, peak_ma, scale) in [
        (2000, 36, 450, Some(Quarter)),
        (2700, 36, 450, Some(Third)),
        (3300, 36, 450, Some(Half)),
        (6800, 36, 450, Some(Full)),
        (3300, 36, 300, Some(Third)),
        (3300, 36, 200, None),
        (3300, 4 * 36, 2000, Some(Half)),
    ] {
        let found = r_ext::<chip::Sn3236>(ohms).highest_scale(channels, peak_ma * 1000);
        assert_eq!(found, scale, "{ohms} ohms and {peak_ma} mA");
    }
}

#[test]
fn the_highest_scale_overflows_for_no_input() {
    let counts = [0, 1, 112_950, 112_951, 451_804, 451_805, 1 << 31];
    // An even IMAX times this count wraps around to 0.
    let top_bit = usize::MAX / 2 + 1;
    for channels in counts.into_iter().chain([top_bit, usize::MAX]) {
        for ohms in [2000, 2028, 76_050_000, u32::MAX] {
            for peak_ua in [0, 1, u32::MAX - 1, u32::MAX] {
                let at_full_ua = channels as u128 * u128::from(76_050_000 / ohms);
                let expected = (SCALES.into_iter().zip(1..))
                    .find(|&(_, divisor)| at_full_ua / divisor <= peak_ua.into())
                    .map(|(scale, _)| scale);
                let found = r_ext::<chip::Sn3236>(ohms).highest_scale(channels, peak_ua);
                assert_eq!(found, expected, "{channels}, {ohms} ohms, {peak_ua} uA");
            }
        }
    }
}

#[test]
fn the_sn3236_datasheets_worked_examples() {
    let r_ext = r_ext::<chip::Sn3236>(3300);
    let mut leds = Sn3236::new((), AdPin::Gnd);
    leds.set_pwm(0, 0b1011_0101).unwrap();
    assert_near(r_ext.average_ua(&leds), 23_000.0 * 181.0 / 256.0, 50.0);
    leds.set_current(0, Half).unwrap();
    assert_near(r_ext.peak_ua(&leds), 11_500.0, 50.0);
}

#[test]
fn the_lumissil_parts_give_23_045_microamps_at_the_usual_resistor() {
    assert_eq!(r_ext::<chip::Is31fl3218>(3300).imax_ua(), 23_045);
    assert_eq!(r_ext::<chip::Is31fl3236>(3300).imax_ua(), 23_045);
    assert_eq!(r_ext::<chip::Is31fl3235a>(3300).imax_ua(), 23_045);
}

#[cfg(feature = "sim")]
#[test]
fn hardware_shutdown_draws_nothing() {
    let (leds, _, device) = common::simulated::<chip::Sn3236>();
    let mut leds = leds.with_shutdown_pin(device.connect_sdb());
    leds.fill(255);
    assert_near(r_ext(3300).peak_ua(&leds), 828_000.0, 2_000.0);
    leds.enter_hardware_shutdown().unwrap();
    assert_eq!(
        (r_ext(3300).average_ua(&leds), r_ext(3300).peak_ua(&leds)),
        (0, 0)
    );
}

#[test]
fn errors_name_the_value_and_the_limit() {
    let errors = [
        OutOfRange::Resistance { ohms: 33 },
        OutOfRange::Current { microamps: 50_000 },
    ];
    assert_eq!(
        errors.map(|error| error.to_string()),
        [
            "R_EXT of 33 ohms is below the minimum of 2000",
            "IMAX of 50000 uA is outside 1 to 38000"
        ]
    );
}

#[test]
fn scaling_compounds_on_a_channel_that_is_not_redrawn() {
    let status_led = |redrawn: bool| {
        let mut leds = Sn3236::new((), AdPin::Gnd);
        leds.set_pwm(35, 200).unwrap();
        [(); 3].map(|()| {
            leds.frame_mut()[..35].fill(255);
            if redrawn {
                leds.set_pwm(35, 200).unwrap();
            }
            r_ext(3300).scale_to_budget(&mut leds, 100_000);
            leds.frame()[35]
        })
    };
    assert_eq!(status_led(false), [24, 2, 0]);
    assert_eq!(status_led(true), [24, 24, 24]);
}

#[test]
fn with_different_resistors_the_smallest_keeps_every_chip_within_its_budget() {
    let averages_ma = |passed_ohms: u32| {
        let mut chips = [(); 2].map(|()| Sn3236::new((), AdPin::Gnd));
        chips.iter_mut().for_each(|leds| leds.fill(255));
        r_ext(passed_ohms).scale_together(chips.each_mut(), [100_000; 2]);
        let Formula { volts, steps } = formula::<chip::Sn3236>();
        [(0, 3.3), (1, 10.0)].map(|(index, kilohms)| {
            let duty = f64::from(chips[index].frame()[0]);
            (36.0 * volts / kilohms * duty / steps).round()
        })
    };
    assert_eq!(averages_ma(10_000), [301.0, 99.0]);
    assert_eq!(averages_ma(3300), [97.0, 32.0]);
}

#[test]
fn the_budget_does_not_count_a_channel_that_is_enabled_later() {
    let mut leds = Sn3236::new((), AdPin::Gnd);
    leds.fill(255);
    (18..36).for_each(|channel| leds.set_enabled(channel, false).unwrap());
    r_ext(3300).scale_to_budget(&mut leds, 100_000);
    (18..36).for_each(|channel| leds.set_enabled(channel, true).unwrap());
    // 100 mA / (18 × 23.05 mA) × 256 = 61.7, and half of that for 36 channels.
    assert_eq!(leds.frame(), &[61; 36]);
    r_ext(3300).scale_to_budget(&mut leds, 100_000);
    assert_eq!(leds.frame(), &[30; 36]);
}
