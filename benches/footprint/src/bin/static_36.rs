//! `blocking_36` with the driver in a `static`, whose first value is stored in flash.
#![no_std]
#![no_main]

use sn3236::{AdPin, Sn3236};

#[cortex_m_rt::entry]
fn main() -> ! {
    // `entry` turns this into a safe `&'static mut`.
    static mut LEDS: Sn3236<footprint::Bus> = Sn3236::new(footprint::Bus, AdPin::Gnd);
    footprint::link_baseline();
    loop {
        let input = footprint::input();
        LEDS.set_frame(&input.frame);
        LEDS.set_pwm(input.channel, input.duty).ok();
        LEDS.flush().ok();
    }
}
