//! `blocking_36` with `flush_async`.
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
        leds.set_pwm(input.channel, input.duty).ok();
        embassy_futures::block_on(leds.flush_async()).ok();
    }
}
