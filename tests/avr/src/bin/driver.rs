//! The workload of the driver, the curves, the effects and the currents.
#![no_std]
#![no_main]

use core::hint::black_box;
use core::num::NonZeroU8;

use sn3236::current::RExt;
use sn3236::effects::{Breath, Fade};
use sn3236::{AdPin, Chip, CurrentScale, Driver, Frequency, Htr3236, Latch};
use sn3236::{Sn3112_09, Sn3218a, chip, gamma};
use workload::log::{self, Bus};

/// Highest first, because a current limit can only fall.
const SCALES: [CurrentScale; 4] = [
    CurrentScale::Full,
    CurrentScale::Half,
    CurrentScale::Third,
    CurrentScale::Quarter,
];

#[unsafe(no_mangle)]
extern "C" fn main() -> core::ffi::c_int {
    workload::start(run)
}

#[inline(never)]
fn run() {
    small_chip();
    cut_down_chip();
    large_chip();
    effects();
    intensity();
    every_level();
    current();
    budgets();
    peak_limit();
    current_limit();
}

/// The bus fails one of these writes.
fn frames<C: Chip>(leds: &mut Driver<C, Bus>) {
    for round in 0..4 {
        leds.fill(10 + round);
        log::outcome(leds.set_pwm(round.into(), 128));
        log::outcome(leds.flush());
    }
    log::outcome(leds.set_enabled(C::CHANNELS - 1, false));
    log::outcome(leds.set_pwm(black_box(C::CHANNELS), 1));
    log::outcome(leds.preload());
    log::outcome(leds.flush());
    log::outcome(leds.reset());
    log::outcome(leds.flush());
}

#[inline(never)]
fn small_chip() {
    frames(&mut Sn3218a::new(Bus::default()));
}

#[inline(never)]
fn cut_down_chip() {
    frames(&mut Sn3112_09::new(Bus::default()).with_max_burst(NonZeroU8::new(4).unwrap()));
}

#[inline(never)]
fn large_chip() {
    let mut leds = Htr3236::new(Bus::default(), AdPin::Vcc).with_latch(Latch::InBurst);
    frames(&mut leds);
    leds.set_frequency(Frequency::Khz22);
    leds.set_blanked(true);
    leds.set_software_shutdown(true);
    log::outcome(leds.set_current(35, CurrentScale::Third));
    log::outcome(leds.flush());
}

/// Every scale, on a lent bus at another address.
#[inline(never)]
fn intensity() {
    let mut bus = Bus::default();
    let mut leds = Htr3236::new((), AdPin::Gnd).with_latch(Latch::AfterWake);
    log::outcome(leds.set_address(black_box(0x78)));
    log::outcome(leds.set_address(black_box(0x1C)));
    leds.fill_current(black_box(CurrentScale::Half));
    for level in [0, 1, 100, 125, 160, 255] {
        log::outcome(leds.set_intensity(7, gamma::perceptual_fine(black_box(level))));
        log::outcome(leds.via(&mut bus).flush());
    }
}

/// Checksums of each curve over all its inputs, since a wrong carry shows only in some.
#[inline(never)]
fn every_level() {
    let mix = |sum: u32, value: u16| sum.rotate_left(3) ^ u32::from(value);
    let levels = || (0..=u8::MAX).map(black_box);
    let coarse = levels().map(|level| gamma::perceptual(level).into());
    log::number("perceptual", coarse.fold(0, mix));
    log::number("fine", levels().map(gamma::perceptual_fine).fold(0, mix));

    let mut leds = Htr3236::new((), AdPin::Gnd);
    for limit in SCALES {
        leds.limit_current(black_box(limit));
        let settings = (0..=u16::MAX).map(|intensity| {
            leds.set_intensity(0, black_box(intensity)).unwrap();
            u16::from_be_bytes([leds.current(0).unwrap() as u8, leds.frame()[0]])
        });
        log::number("intensity", settings.fold(0, mix));
    }
}

/// Times and durations exceed 16 bits, and the clock wraps.
#[inline(never)]
fn effects() {
    let mut leds = Sn3218a::new(Bus::default());
    let mut fade = black_box(Fade::new(250, 3, 100_000).started_at(u32::MAX - 40_000));
    let mut breath = black_box(Breath::new(70_000, 200, 1000, 800).with_offset(300));
    breath = breath.started_at(black_box(u32::MAX - 35_000));
    for step in 0..12_u32 {
        let now = (step * 9973).wrapping_sub(30_000);
        let levels = [
            fade.level(now),
            breath.level(now),
            breath.level_ahead(now, 66_000),
        ];
        leds.frame_mut()[..3].copy_from_slice(&levels.map(gamma::perceptual));
        log::outcome(leds.flush());
        log::number("fade", fade.next_change_in(now).unwrap_or(0));
        log::number("breath", breath.next_change_in(now).unwrap_or(0));
    }
}

#[inline(never)]
fn current() {
    let mut leds = Htr3236::new(Bus::default(), AdPin::Gnd);
    let r_ext = RExt::for_imax_ua(black_box(38_000)).unwrap();
    leds.fill(black_box(255));
    log::outcome(leds.set_current(1, CurrentScale::Half));
    log::number("peak", r_ext.peak_ua(&leds));
    log::number("average", r_ext.average_ua(&leds));
    r_ext.scale_to_budget(&mut leds, black_box(300_000));
    log::outcome(leds.flush());
}

/// Each chip sets the factor in turn. With 600 and 400 mA, a comparison in 32 bits would choose
/// the wrong chip.
#[inline(never)]
fn budgets() {
    let r_ext = RExt::from_ohms(black_box(2000)).unwrap();
    let mut chips = [AdPin::Gnd, AdPin::Vcc].map(|ad| Htr3236::new(Bus::default(), ad));
    let budgets_ua: &[[u32; 2]] = &[
        [600_000, 400_000],
        [400_000, 600_000],
        [u32::MAX, u32::MAX],
        [u32::MAX, 0],
    ];
    for &budgets_ua in black_box(budgets_ua) {
        chips[0].fill(black_box(255));
        chips[1].fill(black_box(250));
        r_ext.scale_together(chips.each_mut(), budgets_ua);
        for leds in &mut chips {
            log::outcome(leds.flush());
        }
    }
}

/// Both sides of each scale's boundary.
#[inline(never)]
fn peak_limit() {
    let mut leds = Htr3236::new(Bus::default(), AdPin::Gnd);
    let r_ext = RExt::<chip::Htr3236>::from_ohms(black_box(3300)).unwrap();
    log::outcome(leds.set_current(1, CurrentScale::Third));
    for divisor in 1..=4 {
        let boundary_ua = 36 * r_ext.imax_ua() / divisor;
        for peak_ua in [boundary_ua, boundary_ua - 1] {
            match r_ext.highest_scale(black_box(36), black_box(peak_ua)) {
                Some(scale) => leds.lower_current_to(scale),
                None => log::line("no scale", &[]),
            }
            log::outcome(leds.flush());
        }
    }
}

/// Under each limit, every setter asks for the full current.
#[inline(never)]
fn current_limit() {
    let mut leds = Htr3236::new(Bus::default(), AdPin::Gnd);
    for limit in SCALES {
        leds.limit_current(black_box(limit));
        leds.limit_current(black_box(CurrentScale::Full));
        log::number("divisor", leds.current_limit().divisor());
        log::outcome(leds.flush());
        leds.fill_current(black_box(CurrentScale::Full));
        log::outcome(leds.set_current(1, black_box(CurrentScale::Full)));
        log::outcome(leds.set_intensity(2, black_box(u16::MAX)));
        log::outcome(leds.flush());
    }
}
