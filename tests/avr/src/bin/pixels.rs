//! The workload of the `rgb` module.
#![no_std]
#![no_main]

use core::hint::black_box;

use smart_leds_trait::{RGB8, SmartLedsWrite};
use sn3236::current::RExt;
use sn3236::rgb::{Curve, Layout, Order, Pixels, Strip};
use sn3236::{Latch, Sn3218a, chip};
use workload::log::{self, Bus};

#[unsafe(no_mangle)]
extern "C" fn main() -> core::ffi::c_int {
    workload::start(run)
}

#[inline(never)]
fn run() {
    pixels();
    strip();
    one_pixel();
    lent_strip();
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
    pixels.draw(colours().skip(1));
    log::outcome(pixels.flush());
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
    strip.draw(colours().skip(2));
    log::outcome(strip.flush());
    let r_ext = RExt::from_ohms(black_box(3300)).unwrap();
    r_ext.scale_together(strip.drivers_mut(), black_box([50_000, 20_000]));
    log::outcome(strip.flush());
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
        log::outcome(panel.via(&mut bus).flush());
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
        log::outcome(strip.via(&mut bus).flush());
    }
    log::outcome(strip.via(&mut bus).write(colours().skip(1)));
}
