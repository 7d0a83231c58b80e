//! The same drawing with the async `is31fl3218` crate.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    footprint::link_baseline();
    let mut leds = is31fl3218::Is31Fl3218::new(footprint::Bus);
    embassy_futures::block_on(leds.enable_device()).ok();
    loop {
        let input = footprint::input();
        embassy_futures::block_on(async {
            leds.set_all(input.frame.first_chunk().unwrap()).await.ok();
            leds.set(input.channel, input.duty).await.ok();
        });
    }
}
