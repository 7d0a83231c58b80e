//! `blocking_36` with a `Fade`.
#![no_std]
#![no_main]

use sn3236::{AdPin, Sn3236, effects::Fade};

#[cortex_m_rt::entry]
fn main() -> ! {
    footprint::link_baseline();
    let mut leds = Sn3236::new(footprint::Bus, AdPin::Gnd);
    let mut fade = Fade::new(0, footprint::input().duty, 1000);
    loop {
        let input = footprint::input();
        leds.set_frame(&input.frame);
        leds.set_pwm(input.channel, fade.level(input.now_ms)).ok();
        leds.flush().ok();
    }
}
