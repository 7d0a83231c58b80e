//! Prints the bytes of a workload, on the host or on an ATmega328P. `../run` compares them.
//!
//! Each program in `bin/` is a workload, because together they overflow that chip's flash. Their
//! drivers live on the stack, and `black_box` makes the target do the sums.
#![cfg_attr(target_arch = "avr", no_std, feature(asm_experimental_arch))]

#[cfg(target_arch = "avr")]
mod atmega328p;
pub mod log;

#[cfg(target_arch = "avr")]
use atmega328p::put;
#[cfg(target_arch = "avr")]
pub use atmega328p::start;

#[cfg(not(target_arch = "avr"))]
fn put(character: u8) {
    print!("{}", char::from(character));
}

#[cfg(not(target_arch = "avr"))]
pub fn start(workload: fn()) -> ! {
    workload();
    std::process::exit(0)
}
