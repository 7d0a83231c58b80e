//! `blocking_36` with a `Breath`.
#![no_std]
#![no_main]

use sn3236::{AdPin, Sn3236, effects::Breath};

#[cortex_m_rt::entry]
fn main() -> ! {
    footprint::link_baseline();
    let mut leds = Sn3236::new(footprint::Bus, AdPin::Gnd);
    let mut breath = Breath::new(1000, 500, 1000, 500);
    loop {
        let input = footprint::input();
        leds.set_frame(&input.frame);
        leds.set_pwm(input.channel, breath.level(input.now_ms)).ok();
        leds.flush().ok();
    }
}
