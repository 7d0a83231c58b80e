//! The simulated bus as a test sees it: its chips, its log and its faults.

use core::task::Waker;
use std::sync::{Arc, Mutex};
use std::vec::Vec;

use super::{Device, Model, lock};

/// A simulated I2C bus, with both the blocking and the async `I2c` trait. Clones share it.
///
/// Its error is [`ErrorKind`](embedded_hal::i2c::ErrorKind). No chip acknowledges a read.
#[derive(Clone, Debug, Default)]
pub struct Bus(pub(super) Arc<Mutex<Wire>>);

#[derive(Debug, Default)]
pub(super) struct Wire {
    pub devices: Vec<Device>,
    pub writes: Vec<Write>,
    /// A fault, and how many bytes pass before it.
    pub fault: Option<(Fault, usize)>,
    /// Whether a write is under way, which any other must wait for.
    pub busy: bool,
    pub waiting: Vec<Waker>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Fault {
    Fail,
    Stall,
}

/// One write on the bus, as far as it got.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Write {
    /// The 7-bit address.
    pub address: u8,
    /// The register address and then the data, including a last byte that was refused.
    pub bytes: Vec<u8>,
    /// Whether every byte was sent and acknowledged.
    pub completed: bool,
}

impl Write {
    /// The bus time in SCL periods: one each for START and STOP, and nine for each byte.
    pub fn periods(&self) -> usize {
        2 + 9 * (1 + self.bytes.len())
    }
}

impl Bus {
    /// A bus with no chips on it.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a chip that has just been powered up. As on a real bus, two chips with one address
    /// both take every write to it.
    pub fn attach(&self, model: Model) -> Device {
        let device = Device::new(model);
        lock(&self.0).devices.push(device.clone());
        device
    }

    /// The writes that have ended since the last call, failed ones included.
    pub fn take_writes(&self) -> Vec<Write> {
        core::mem::take(&mut lock(&self.0).writes)
    }

    /// Lets `byte` more bytes pass and then loses one, which fails its write.
    ///
    /// The count runs on across writes and includes address bytes, so 0 fails the next write at
    /// its address. The fault happens once, and replaces any other that was waiting.
    pub fn fail_at(&self, byte: usize) {
        self.set_fault(Some((Fault::Fail, byte)));
    }

    /// Lets `byte` more bytes pass, counted as for [`fail_at`](Self::fail_at), and then stalls
    /// until [`clear_fault`](Self::clear_fault).
    ///
    /// An async write stays pending, so a test can drop it. A blocking write cannot wait, and
    /// times out with `ErrorKind::Other`.
    pub fn stall_at(&self, byte: usize) {
        self.set_fault(Some((Fault::Stall, byte)));
    }

    /// Cancels a waiting fault and ends a stall. A pending write goes on.
    pub fn clear_fault(&self) {
        self.set_fault(None);
    }

    fn set_fault(&self, fault: Option<(Fault, usize)>) {
        lock(&self.0).fault = fault;
        self.wake_writers();
    }

    pub(super) fn wake_writers(&self) {
        let waiting = core::mem::take(&mut lock(&self.0).waiting);
        waiting.into_iter().for_each(Waker::wake);
    }
}
