//! Prints the bytes of one workload, on the host or on an ATmega328P. `../run` compares them.
#![cfg_attr(target_arch = "avr", no_std, no_main, feature(asm_experimental_arch))]

#[cfg(target_arch = "avr")]
mod atmega328p;
mod log;
mod workload;

#[cfg(target_arch = "avr")]
use atmega328p::put;

#[cfg(not(target_arch = "avr"))]
fn put(character: u8) {
    print!("{}", char::from(character));
}

#[cfg(not(target_arch = "avr"))]
fn main() {
    workload::run();
}
