//! Runs in the emulator, which counts the cycles and the stack between two breakpoints.
//! `../../runtime.mjs` is the other half.
#![no_std]
#![no_main]

use core::arch::asm;
use core::hint::black_box;

use footprint::Bus;
use sn3236::{AdPin, Chip, Driver, Htr3236, Latch, Sn3218a};

const RANDOM_FRAMES: usize = 2000;

/// What a breakpoint tells the emulator.
enum Signal {
    Chip,
    Start,
    Stop,
    Bytes,
    Exit,
}

#[inline(always)]
fn signal(signal: Signal, label: &str, value: usize) {
    // SAFETY: the emulator only reads the registers and the label.
    unsafe {
        asm!("bkpt", in("r0") signal as u32, in("r1") label.as_ptr(), in("r2") label.len(), in("r3") value);
    }
}

#[inline(never)]
fn flush<C: Chip>(leds: &mut Driver<C, Bus>) {
    leds.flush().ok();
}

#[inline(never)]
fn measure<C: Chip>(label: &str, leds: &mut Driver<C, Bus>) {
    signal(Signal::Start, label, 0);
    flush(black_box(leds));
    signal(Signal::Stop, "", 0);
}

fn measure_frame<C: Chip>(
    label: &str,
    leds: &mut Driver<C, Bus>,
    mut changes: impl FnMut(usize) -> bool,
) {
    for (channel, duty) in leds.frame_mut().as_mut().iter_mut().enumerate() {
        *duty ^= u8::from(changes(channel));
    }
    measure(label, leds);
}

fn measure_chip<C: Chip>(mut leds: Driver<C, Bus>) {
    signal(Signal::Chip, "", C::CHANNELS);
    signal(Signal::Bytes, "driver", size_of_val(&leds));
    signal(Signal::Bytes, "future", size_of_val(&leds.flush_async()));

    let mut rng = fastrand::Rng::with_seed(3236);
    for latch in [Latch::Separate, Latch::InBurst, Latch::AfterWake] {
        leds = leds.with_latch(latch);
        leds.invalidate();
        measure("full rewrite", &mut leds);
        measure_frame("nothing changed", &mut leds, |_| false);
        for only in 0..C::CHANNELS {
            measure_frame("one channel", &mut leds, |channel| channel == only);
        }
        measure_frame("all channels", &mut leds, |_| true);

        // Regular patterns give the most bursts and the longest ones; random ones fill in.
        for period in 1..=8 {
            for run in 1..=period {
                for shift in 0..period {
                    measure_frame("worst frame", &mut leds, |c| (c + shift) % period < run);
                }
            }
        }
        for _ in 0..RANDOM_FRAMES {
            let density = rng.u8(..);
            measure_frame("worst frame", &mut leds, |_| rng.u8(..) < density);
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // The HTR3236 has the most registers.
    measure_chip(Htr3236::new(Bus, AdPin::Gnd));
    measure_chip(Sn3218a::new(Bus));
    loop {
        signal(Signal::Exit, "", 0);
    }
}
