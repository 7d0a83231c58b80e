//! The script. Each driver lives on the stack, and `black_box` makes the target do the sums.

use core::hint::black_box;
use core::num::NonZeroU8;

use smart_leds_trait::{RGB8, SmartLedsWrite};
use sn3236::current::RExt;
use sn3236::effects::{Breath, Fade};
use sn3236::rgb::{Curve, Layout, Order, Pixels, Strip};
use sn3236::{AdPin, Chip, CurrentScale, Driver, Frequency, Htr3236, Latch};
use sn3236::{Sn3112_09, Sn3218a, chip, gamma};

use crate::log::{self, Bus};

#[inline(never)]
pub fn run() {
    small_chip();
    cut_down_chip();
    large_chip();
    effects();
    intensity();
    every_level();
    pixels();
    strip();
    one_pixel();
    lent_strip();
    current();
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
    let settings = (0..=u16::MAX).map(|intensity| {
        leds.set_intensity(0, black_box(intensity)).unwrap();
        u16::from_be_bytes([leds.current(0).unwrap() as u8, leds.frame()[0]])
    });
    log::number("intensity", settings.fold(0, mix));
}

/// Times and durations pass 16 bits, and the clock wraps.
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

// Not computed, because LLVM 22 for AVR loses an 8-bit product that it stores far up the stack.
fn colours() -> impl Iterator<Item = RGB8> {
    let colours: &[(u8, u8, u8)] = &[(255, 80, 0), (1, 1, 1), (0, 200, 31), (255, 255, 255)];
    black_box(colours).iter().cycle().map(|&rgb| rgb.into())
}

#[inline(never)]
fn pixels() {
    let layout = Layout::consecutive(black_box(3), 5, Order::Grb).unwrap();
    let mut pixels = Pixels::new(Sn3218a::new(Bus::default()), layout);
    pixels.set_curve(Curve::PERCEPTUAL);
    pixels.set_white_balance(RGB8::new(182, 159, 255));
    for brightness in [255, 13] {
        pixels.set_brightness(brightness);
        log::outcome(pixels.write(colours()));
    }
}

#[inline(never)]
fn strip() {
    let layout = Layout::consecutive(0, 3, Order::Rgb).unwrap();
    let part = || Pixels::new(Sn3218a::new(Bus::default()), layout);
    let mut strip = Strip::new([part(), part()]);
    for brightness in [255, 1, 90, 2] {
        let [_, second] = strip.parts_mut();
        second.set_keep_lit(true);
        second.set_brightness(brightness);
        log::outcome(strip.write(colours()));
    }
    strip.parts_mut()[0].draw(colours().skip(1));
    log::outcome(strip.write(colours().take(0)));
}

/// Built by the compiler, so its image has the target's layout.
const PANEL: Pixels<chip::Sn3218a, ()> = match Layout::consecutive(2, 5, Order::Bgr) {
    Ok(layout) => Pixels::new(Sn3218a::new(()).with_latch(Latch::InBurst), layout),
    Err(_) => panic!("five pixels fit"),
};

/// Three times the last index wraps to 2.
fn indices() -> impl Iterator<Item = usize> {
    black_box([4, 0, 5, 9, 10, 256, usize::MAX / 3 + 1]).into_iter()
}

#[inline(never)]
fn one_pixel() {
    let (mut panel, mut bus) = (black_box(PANEL), Bus::default());
    panel.set_brightness(black_box(200));
    log::number("pixels", panel.pixel_count() as u32);
    log::outcome(panel.via(&mut bus).write(colours()));
    for (index, colour) in indices().zip(colours().skip(2)) {
        log::outcome(panel.set_pixel(index, colour));
        log::outcome(panel.driver_mut().via(&mut bus).flush());
    }
}

#[inline(never)]
fn lent_strip() {
    let mut strip = black_box(const { Strip::new([PANEL, PANEL]) });
    let mut bus = Bus::default();
    log::outcome(strip.parts_mut()[1].driver_mut().set_address(0x14));
    log::number("pixels", strip.pixel_count() as u32);
    strip.draw(colours());
    for (index, colour) in indices().zip(colours().skip(2)) {
        log::outcome(strip.set_pixel(index, colour));
        log::outcome(strip.via(&mut bus).write(colours().take(0)));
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
