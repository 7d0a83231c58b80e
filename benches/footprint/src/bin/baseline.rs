//! A program with no driver.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    footprint::link_baseline();

    loop {
        let input = footprint::input();
        core::hint::black_box(input);
    }
}
