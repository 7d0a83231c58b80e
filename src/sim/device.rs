//! A simulated chip seen from outside: its power, its SDB pin and its I2C interface.

use core::convert::Infallible;
use std::sync::{Arc, Mutex};
use std::vec::Vec;

use embedded_hal::digital::{ErrorType, OutputPin};

use super::model::{SdbEffect, Spec};
use super::registers::Registers;
use super::{Led, Model, Violation, lock};
use crate::Frequency;

/// A handle to one simulated chip, from [`Bus::attach`](super::Bus::attach). Clones share it.
#[derive(Clone, Debug)]
pub struct Device(Arc<Mutex<State>>);

#[derive(Debug)]
struct State {
    spec: Spec,
    registers: Registers,
    powered: bool,
    sdb_high: bool,
    interface: Interface,
    shown: Vec<Led>,
    pictures: Vec<Vec<Led>>,
    violations: Vec<Violation>,
}

#[derive(Clone, Copy, Debug)]
enum Interface {
    Idle,
    AwaitsRegister,
    WritesTo(u8),
}

impl Device {
    /// What each output shows now, from OUT1.
    pub fn leds(&self) -> Vec<Led> {
        lock(&self.0).shown.clone()
    }

    /// The duty that each output shows now, which is 0 if it is dark for any reason.
    pub fn duties(&self) -> Vec<u8> {
        self.leds().iter().map(|led| led.duty).collect()
    }

    /// Each picture that the LEDs changed to since the last call, if only for one byte's time.
    pub fn take_pictures(&self) -> Vec<Vec<Led>> {
        core::mem::take(&mut lock(&self.0).pictures)
    }

    /// Whether the chip is in software or hardware shutdown, as it is after power-up and without
    /// power. A chip that is only dark or blanked is not, and draws milliamps.
    pub fn is_shut_down(&self) -> bool {
        let state = lock(&self.0);
        !(state.sdb_high && state.registers.is_awake())
    }

    /// The PWM frequency. It is always 3 kHz on a chip without a frequency register.
    pub fn frequency(&self) -> Frequency {
        lock(&self.0).registers.frequency()
    }

    /// Every write so far to an undocumented register or a reserved bit.
    pub fn violations(&self) -> Vec<Violation> {
        lock(&self.0).violations.clone()
    }

    /// Wires SDB to a pin, which starts low. Until then SDB is tied high.
    pub fn connect_sdb(&self) -> SdbPin {
        self.set_sdb(false);
        SdbPin(self.clone())
    }

    /// Cuts the power. The chip goes dark, loses its registers and stops acknowledging.
    pub fn power_off(&self) {
        self.change(|state| {
            state.powered = false;
            state.registers = Registers::new(state.spec);
            state.interface = Interface::Idle;
        });
    }

    /// Restores the power.
    pub fn power_on(&self) {
        self.change(|state| state.powered = true);
    }

    pub(super) fn new(model: Model) -> Self {
        let spec = model.spec();
        let registers = Registers::new(spec);
        Self(Arc::new(Mutex::new(State {
            spec,
            shown: registers.leds(true),
            registers,
            powered: true,
            sdb_high: true,
            interface: Interface::Idle,
            pictures: Vec::new(),
            violations: Vec::new(),
        })))
    }

    /// A START and the address of a write. Returns whether the chip acknowledges.
    pub(super) fn select(&self, address: u8) -> bool {
        let mut state = lock(&self.0);
        let deaf = state.spec.sdb == SdbEffect::DeafWhileLow && !state.sdb_high;
        let selected = state.powered && !deaf && address == state.spec.bus_address;
        state.interface = if selected {
            Interface::AwaitsRegister
        } else {
            Interface::Idle
        };
        selected
    }

    /// A byte after the address. Returns whether the chip acknowledges.
    pub(super) fn receive(&self, byte: u8) -> bool {
        self.change(|state| {
            let next = match state.interface {
                Interface::Idle => return false,
                Interface::AwaitsRegister => byte,
                Interface::WritesTo(register) => {
                    let violation = state.registers.write(register, byte).err();
                    state.violations.extend(violation);
                    register.wrapping_add(1)
                }
            };
            state.interface = Interface::WritesTo(next);
            true
        })
    }

    fn set_sdb(&self, high: bool) {
        self.change(|state| {
            let ends_write = match state.spec.sdb {
                SdbEffect::None => false,
                SdbEffect::ResetOnRise => high && !state.sdb_high,
                SdbEffect::DeafWhileLow => !high,
            };
            if ends_write {
                state.interface = Interface::Idle;
            }
            state.sdb_high = high;
        });
    }

    /// Makes a change, and records the picture if it is a new one.
    fn change<T>(&self, change: impl FnOnce(&mut State) -> T) -> T {
        let mut state = lock(&self.0);
        let result = change(&mut state);
        let picture = state.registers.leds(state.sdb_high);
        if picture != state.shown {
            state.pictures.push(picture.clone());
            state.shown = picture;
        }
        result
    }
}

/// The pin that drives a simulated chip's SDB, from [`Device::connect_sdb`].
#[derive(Clone, Debug)]
pub struct SdbPin(Device);

impl ErrorType for SdbPin {
    type Error = Infallible;
}

impl OutputPin for SdbPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set_sdb(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.set_sdb(true);
        Ok(())
    }
}
