//! `blocking_36` with two calls of `flush`, as most firmware has. It is then not inlined, so the
//! optimiser keeps the code for every option.
#![no_std]
#![no_main]

use sn3236::{AdPin, Sn3236};

#[cortex_m_rt::entry]
fn main() -> ! {
    footprint::link_baseline();
    let mut leds = Sn3236::new(footprint::Bus, AdPin::Gnd);
    loop {
        let input = footprint::input();
        leds.set_frame(&input.frame);
        leds.flush().ok();
        leds.set_pwm(input.channel, input.duty).ok();
        leds.flush().ok();
    }
}
