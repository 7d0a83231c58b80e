//! A bus that prints its writes. `core::fmt` is left out, to fit the AVR's flash.

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};

use crate::put;

pub fn line(label: &str, bytes: &[u8]) {
    label.bytes().for_each(put);
    for &byte in bytes {
        put(b' ');
        hex(byte);
    }
    put(b'\n');
}

pub fn number(label: &str, value: u32) {
    line(label, &value.to_be_bytes());
}

pub fn outcome<E>(result: Result<(), E>) {
    line(if result.is_ok() { "ok" } else { "error" }, &[]);
}

fn hex(byte: u8) {
    for digit in [byte >> 4, byte & 0xF] {
        put(b"0123456789abcdef"[usize::from(digit)]);
    }
}

#[derive(Default)]
pub struct Bus {
    writes: u8,
}

impl Bus {
    /// Counted from 1. It is past the first flush of every chip.
    const FAILING_WRITE: u8 = 7;
}

impl ErrorType for Bus {
    type Error = ErrorKind;
}

impl I2c for Bus {
    fn transaction(&mut self, address: u8, operations: &mut [Operation]) -> Result<(), ErrorKind> {
        let [Operation::Write(bytes)] = operations else {
            panic!("each burst must be one write");
        };
        hex(address);
        line(":", bytes);
        self.writes = self.writes.saturating_add(1);
        if self.writes == Self::FAILING_WRITE {
            Err(ErrorKind::Other)
        } else {
            Ok(())
        }
    }
}
