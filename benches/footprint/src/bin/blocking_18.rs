//! The minimal use of this crate, on a chip with packed enable bits.
#![no_std]
#![no_main]

use sn3236::Sn3218a;

#[cortex_m_rt::entry]
fn main() -> ! {
    footprint::link_baseline();
    let mut leds = Sn3218a::new(footprint::Bus);
    loop {
        let input = footprint::input();
        leds.set_frame(input.frame.first_chunk().unwrap());
        leds.set_pwm(input.channel, input.duty).ok();
        leds.flush().ok();
    }
}
