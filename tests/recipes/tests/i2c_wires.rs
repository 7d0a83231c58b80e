//! SCL and SDA with their pull-ups, between a controller's open-drain pins and one target.

use std::cell::RefCell;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorKind, ErrorType, InputPin, OutputPin};

use super::i2c_target::Target;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Line {
    Scl,
    Sda,
}

/// The controller releases a line (`true`) or pulls it low.
pub type Step = (Line, bool);

#[derive(Default)]
pub struct Wires {
    pub target: Target,
    pub sda_shorted: bool,
    /// The number of pin calls that succeed before one fails.
    pub fail_after: Option<usize>,
    /// When each pin call came, in nanoseconds.
    pub write_times: Vec<u32>,
    pub read_times: Vec<u32>,
    pub edges: usize,
    pub pulses: usize,
    now_ns: u32,
    scl_pulled_low: bool,
    sda_pulled_low: bool,
}

impl Wires {
    pub fn new(target: Target) -> Self {
        Self {
            target,
            ..Self::default()
        }
    }

    pub fn is_high(&self, line: Line) -> bool {
        match line {
            Line::Scl => !self.scl_pulled_low,
            Line::Sda => !(self.sda_pulled_low || self.sda_shorted || self.target.holds_sda_low()),
        }
    }

    pub fn is_idle(&self) -> bool {
        self.is_high(Line::Scl) && self.is_high(Line::Sda) && self.target.is_idle()
    }

    pub fn play(&mut self, steps: &[Step]) {
        for &(line, released) in steps {
            let was_high = self.is_high(line);
            match line {
                Line::Scl => self.scl_pulled_low = !released,
                Line::Sda => self.sda_pulled_low = !released,
            }
            self.edges += usize::from(was_high != self.is_high(line));
            match (line, was_high, self.is_high(line)) {
                (Line::Scl, false, true) => self.target.scl_rises(self.is_high(Line::Sda)),
                (Line::Scl, true, false) => {
                    self.pulses += 1;
                    self.target.scl_falls();
                }
                (Line::Sda, true, false) if self.is_high(Line::Scl) => self.target.start(),
                (Line::Sda, false, true) if self.is_high(Line::Scl) => self.target.stop(),
                _ => {}
            }
        }
    }

    pub fn calls(&self) -> usize {
        self.write_times.len() + self.read_times.len()
    }

    fn result_of_last_call(&self) -> Result<(), ErrorKind> {
        let fails = self.fail_after == Some(self.calls() - 1);
        if fails { Err(ErrorKind::Other) } else { Ok(()) }
    }
}

/// A whole transfer from START to STOP. Each byte comes with whether the controller acknowledges
/// it. For a byte that it reads, the controller releases SDA, which is the byte 0xFF.
pub fn transfer(bytes: impl IntoIterator<Item = (u8, bool)>) -> Vec<Step> {
    let pulse = |sda: bool| [(Line::Scl, false), (Line::Sda, sda), (Line::Scl, true)];
    let mut steps = vec![(Line::Sda, false)];
    for (byte, acknowledges) in bytes {
        steps.extend((0..8).rev().flat_map(|bit| pulse(byte & (1 << bit) != 0)));
        steps.extend(pulse(!acknowledges));
    }
    steps.extend(pulse(false));
    steps.push((Line::Sda, true));
    steps
}

pub struct Pin<'a>(pub &'a RefCell<Wires>, pub Line);

impl Pin<'_> {
    fn set(&mut self, released: bool) -> Result<(), ErrorKind> {
        let wires = &mut *self.0.borrow_mut();
        wires.write_times.push(wires.now_ns);
        wires.result_of_last_call()?;
        wires.play(&[(self.1, released)]);
        Ok(())
    }
}

impl ErrorType for Pin<'_> {
    type Error = ErrorKind;
}

impl OutputPin for Pin<'_> {
    fn set_low(&mut self) -> Result<(), ErrorKind> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), ErrorKind> {
        self.set(true)
    }
}

impl InputPin for Pin<'_> {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        let wires = &mut *self.0.borrow_mut();
        wires.read_times.push(wires.now_ns);
        wires.result_of_last_call()?;
        Ok(wires.is_high(self.1))
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        self.is_high().map(|high| !high)
    }
}

pub struct Delay<'a>(pub &'a RefCell<Wires>);

impl DelayNs for Delay<'_> {
    fn delay_ns(&mut self, ns: u32) {
        self.0.borrow_mut().now_ns += ns;
    }
}
