//! A strip of SN3236 with 4.7 kΩ, and a current budget for each chip.

use std::array::from_fn;
use std::iter::repeat_n;

use smart_leds::colors::WHITE;
use sn3236::current::RExt;
use sn3236::rgb::{Layout, Order, Pixels, Strip};
use sn3236::sim::{Bus, Model};
use sn3236::{AdPin, CurrentScale, Latch, Sn3236, chip};

use crate::common::board;

const OHMS: u32 = 4700;
const AD_PINS: [AdPin; 4] = [AdPin::Gnd, AdPin::Vcc, AdPin::Scl, AdPin::Sda];

fn models<const N: usize>() -> [Model; N] {
    from_fn(|index| Model::Sn3236(AD_PINS[index]))
}

fn new_strip<const N: usize>(
    bus: &Bus,
    pixel_counts: [usize; N],
    latch: Latch,
) -> Strip<chip::Sn3236, Bus, N> {
    Strip::new(from_fn(|index| {
        let leds = Sn3236::new(bus.clone(), AD_PINS[index]).with_latch(latch);
        let layout = Layout::consecutive(0, pixel_counts[index], Order::Rgb).unwrap();
        Pixels::new(leds, layout)
    }))
}

#[test]
fn white_across_two_chips_has_no_seam() {
    let (bus, [first, second]) = board(models());
    let mut keypad = new_strip(&bus, [12, 12], Latch::Separate);
    for leds in keypad.drivers_mut() {
        leds.fill_current(CurrentScale::Third);
    }
    keypad.draw(repeat_n(WHITE, 18));
    let r_ext = RExt::from_ohms(OHMS).unwrap();
    r_ext.scale_together(keypad.drivers_mut(), [116_000; 2]);
    assert_eq!(bus.take_writes(), []);

    keypad.flush().unwrap();
    // 116 mA / (36 × 16.18 mA / 3) × 256 = 152.9
    assert_eq!(first.duties(), [152; 36]);
    assert_eq!(second.duties(), [[152; 18], [0; 18]].concat());
}

#[cfg(feature = "async")]
mod with_faults {
    use embassy_futures::poll_once;
    use fastrand::Rng;
    use smart_leds::RGB8;
    use sn3236::CurrentScale::{Half, Third};
    use sn3236::sim::Led;

    use super::*;
    use crate::common::{LATCHES, SCALES, twelfths};

    /// The library rounds IMAX and the average down to whole microamps.
    const ROUNDING_UA: f64 = 37.0;

    /// From the datasheet's formula.
    fn average_ua(picture: &[Led]) -> f64 {
        let imax_ua = 58.5 * 1.3e6 / f64::from(OHMS);
        let each = picture.iter().map(|led| {
            let on_ua = imax_ua * f64::from(twelfths(led.scale)) / 12.0;
            on_ua * f64::from(led.duty) / 256.0
        });
        each.sum()
    }

    fn draw_at_random<const N: usize>(strip: &mut Strip<chip::Sn3236, Bus, N>, rng: &mut Rng) {
        for part in strip.parts_mut() {
            let lowest = rng.choice([0, 200, 255]).unwrap();
            let some = rng.usize(..12);
            let lit = rng.choice([0, some, 12, 12]).unwrap();
            part.draw((0..12).map(|pixel| match pixel < lit {
                true => [(); 3].map(|()| rng.u8(lowest..)).into(),
                false => RGB8::default(),
            }));

            let leds = part.driver_mut();
            for _ in 0..rng.usize(..36) {
                let scale = rng.choice(SCALES).unwrap();
                leds.set_current(rng.usize(..36), scale).unwrap();
            }
            if rng.bool() {
                leds.fill_current(Third);
            }
            leds.set_blanked(rng.u8(..12) == 0);
            leds.set_software_shutdown(rng.u8(..12) == 0);
        }
    }

    fn the_sum_holds_and_is_nearly_reached<const N: usize>(pixel_counts: [usize; N]) {
        let budgets_ua = pixel_counts.map(|count| count as u32 * 9_000);
        let r_ext = RExt::from_ohms(OHMS).unwrap();
        let mut rng = Rng::with_seed(N as u64);
        let (bus, chips) = board(models::<N>());
        let mut strip = new_strip(&bus, pixel_counts, Latch::Separate);
        let (mut highest_sum_ua, mut failures) = (0.0_f64, 0);

        for round in 0..300 {
            if rng.u8(..10) == 0 {
                // The microcontroller restarts, and the chips keep their registers.
                strip = new_strip(&bus, pixel_counts, rng.choice(LATCHES).unwrap());
            }
            draw_at_random(&mut strip, &mut rng);
            if rng.u8(..8) == 0 {
                // An even load uses every budget at once, which random frames rarely do.
                strip.draw(repeat_n(WHITE, 12 * N));
                for leds in strip.drivers_mut() {
                    leds.fill_current(Half);
                }
            }
            r_ext.scale_together(strip.drivers_mut(), budgets_ua);

            match rng.u8(..4) {
                0 => bus.fail_at(rng.usize(..80 * N)),
                1 => bus.stall_at(rng.usize(..80 * N)),
                _ => {}
            }
            // A stall cancels the async flush, and makes one blocking write time out.
            let succeeded = match rng.bool() {
                true => poll_once(strip.flush_async()) == Ok(()).into(),
                false => strip.flush().is_ok(),
            };
            failures += usize::from(!succeeded);
            bus.clear_fault();

            // There is a picture for every byte that changed the LEDs. If each is within its chip's
            // budget, the sum holds after every write, in whatever order the chips changed.
            for (chip, budget_ua) in chips.iter().zip(budgets_ua) {
                for shown_ua in chip.take_pictures().iter().map(|leds| average_ua(leds)) {
                    let limit_ua = f64::from(budget_ua) + ROUNDING_UA;
                    assert!(shown_ua <= limit_ua, "round {round}: {shown_ua} uA");
                }
            }
            let sum_ua = chips.iter().map(|chip| average_ua(&chip.leds())).sum();
            highest_sum_ua = highest_sum_ua.max(sum_ua);
        }

        assert!(failures > 50, "only {failures} flushes failed");
        let used = highest_sum_ua / f64::from(budgets_ua.iter().sum::<u32>());
        assert!((0.99..=1.0).contains(&used), "{used} of the budgets");
    }

    #[test]
    fn two_chips_stay_within_the_sum_of_their_budgets() {
        the_sum_holds_and_is_nearly_reached([12, 8]);
    }

    #[test]
    fn four_chips_stay_within_the_sum_of_their_budgets() {
        the_sum_holds_and_is_nearly_reached([9, 12, 6, 12]);
    }
}
