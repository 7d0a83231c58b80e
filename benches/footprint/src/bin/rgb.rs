//! `blocking_36` with its frame written through `rgb::Pixels`.
#![no_std]
#![no_main]

use smart_leds_trait::{RGB8, SmartLedsWrite};
use sn3236::rgb::{Layout, Order, Pixels};
use sn3236::{AdPin, Sn3236, chip};

const RING: Layout<chip::Sn3236> = match Layout::consecutive(0, 12, Order::Rgb) {
    Ok(layout) => layout,
    Err(_) => panic!(),
};

#[cortex_m_rt::entry]
fn main() -> ! {
    footprint::link_baseline();
    let mut ring = Pixels::new(Sn3236::new(footprint::Bus, AdPin::Gnd), RING);
    loop {
        let input = footprint::input();
        ring.driver_mut().set_pwm(input.channel, input.duty).ok();
        let colours = input
            .frame
            .chunks_exact(3)
            .map(|c| RGB8::new(c[0], c[1], c[2]));
        ring.write(colours).ok();
    }
}
