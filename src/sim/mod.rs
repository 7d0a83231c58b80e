//! Simulated chips on a simulated bus, for testing firmware logic on the host. Needs `std`.
//!
//! Give a clone of a [`Bus`] to the driver, and keep the bus and its [`Device`]s to see what
//! happened and to inject faults.
//!
//! ```
//! use sn3236::sim::{Bus, Model};
//! use sn3236::{AdPin, Sn3236};
//!
//! let bus = Bus::new();
//! let chip = bus.attach(Model::Sn3236(AdPin::Gnd));
//! let mut leds = Sn3236::new(bus.clone(), AdPin::Gnd);
//!
//! leds.set_pwm(0, 128)?;
//! bus.fail_at(5);
//! assert!(leds.flush().is_err());
//! assert_eq!(chip.duties()[0], 0);
//!
//! leds.flush()?;
//! assert_eq!(chip.duties()[0], 128);
//! assert_eq!(chip.violations(), []);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The model works at the level of registers and follows the datasheets. It knows nothing of
//! timing or voltages, and has not been compared with a real chip. Where a datasheet is silent,
//! it assumes that:
//!
//! - registers keep their values while SDB is low, and only the AiP33236 ignores the bus then;
//! - update latches in software shutdown too;
//! - auto-increment reaches the update register like any other;
//! - an undocumented address acknowledges, and changes nothing.

// The simulator is the tests' oracle, so it takes no address from the driver's maps.

mod bus;
mod device;
mod model;
mod registers;
mod transfer;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use bus::{Bus, Write};
pub use device::{Device, SdbPin};
pub use model::Model;
pub use registers::{Led, Violation};

/// A test that failed on another thread should not hide its cause behind a poisoned lock.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
