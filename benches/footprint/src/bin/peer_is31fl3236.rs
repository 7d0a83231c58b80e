//! The same drawing with the `is31fl3236` crate.
#![no_std]
#![no_main]

use is31fl3236::{LedControl, OutputCurrent};

#[cortex_m_rt::entry]
fn main() -> ! {
    footprint::link_baseline();
    let mut leds = is31fl3236::Is31fl3236::new(footprint::Bus, 0x3C);
    leds.enable().ok();
    leds.set_all_led_controls(LedControl {
        on: true,
        current: OutputCurrent::Full,
    })
    .ok();
    loop {
        let input = footprint::input();
        leds.set_frame(&input.frame).ok();
        leds.set_pwm(input.channel, input.duty).ok();
        leds.update().ok();
    }
}
