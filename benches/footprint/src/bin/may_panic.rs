//! Must fail to link with `forbid-panic`, which shows that the check can fail.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    footprint::link_baseline();

    loop {
        let input = footprint::input();
        core::hint::black_box(input.frame[input.channel]);
    }
}
