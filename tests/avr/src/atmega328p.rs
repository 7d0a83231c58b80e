//! Runs a workload at four stack depths, and prints through the UART.

use core::hint::black_box;

use crate::log;

const UART_STATUS: *mut u8 = 0xC0 as _;
const UART_CONTROL: *mut u8 = 0xC1 as _;
const UART_DATA: *mut u8 = 0xC6 as _;
const STACK_POINTER_LOW: *mut u8 = 0x5D as _;
const READY: u8 = 1 << 5;
const TRANSMIT: u8 = 1 << 3;

pub fn put(character: u8) {
    // SAFETY: these are the UART's registers, and nothing else uses them.
    unsafe {
        while UART_STATUS.read_volatile() & READY == 0 {}
        UART_DATA.write_volatile(character);
    }
}

/// The AVR's stack has no alignment, so code that assumes one fails at only some depths.
#[inline(never)]
fn run_below<const PADDING: usize>(workload: fn()) {
    let padding = [0_u8; PADDING];
    black_box(&padding);
    // SAFETY: reading the stack pointer has no effect.
    log::line("stack", &[unsafe { STACK_POINTER_LOW.read_volatile() } % 4]);
    workload();
    black_box(&padding);
}

pub fn start(workload: fn()) -> ! {
    // SAFETY: as in `put`.
    unsafe { UART_CONTROL.write_volatile(TRANSMIT) };
    run_below::<1>(workload);
    run_below::<2>(workload);
    run_below::<3>(workload);
    run_below::<4>(workload);
    exit()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    log::line("panic", &[]);
    exit()
}

/// simavr ends when the core sleeps with interrupts off.
fn exit() -> ! {
    loop {
        // SAFETY: this touches no memory.
        unsafe { core::arch::asm!("cli", "sleep") };
    }
}
