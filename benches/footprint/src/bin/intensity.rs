//! `blocking_36` with `set_intensity` and `gamma::perceptual_fine`.
#![no_std]
#![no_main]

use sn3236::{AdPin, Sn3236, gamma};

#[cortex_m_rt::entry]
fn main() -> ! {
    footprint::link_baseline();
    let mut leds = Sn3236::new(footprint::Bus, AdPin::Gnd);
    loop {
        let input = footprint::input();
        leds.set_frame(&input.frame);
        leds.set_intensity(input.channel, gamma::perceptual_fine(input.duty))
            .ok();
        leds.flush().ok();
    }
}
