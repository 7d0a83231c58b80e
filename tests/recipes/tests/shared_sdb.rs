//! Several chips on one SDB line.

use std::array::from_fn;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, ErrorType, OutputPin};
use embedded_hal::i2c::ErrorKind;
use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use embedded_hal_mock::eh1::{MockError, delay::NoopDelay};
use sn3236::sim::{Bus, Device, Model, SdbPin};
use sn3236::{AdPin, CurrentScale, Error, Sn3236};

use super::{assert_lit_at, board};
use crate::common::take_periods;
use crate::firmware::shared_sdb::{ShowError, new_drivers, show_for_a_second};

/// One GPIO that is wired to both chips.
struct Line([SdbPin; 2]);

impl ErrorType for Line {
    // Not `Infallible`, because the recipe must accept any pin.
    type Error = digital::ErrorKind;
}

impl OutputPin for Line {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        let Ok(()) = self.0.iter_mut().try_for_each(SdbPin::set_low);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        let Ok(()) = self.0.iter_mut().try_for_each(SdbPin::set_high);
        Ok(())
    }
}

/// Looks at the LEDs while the recipe waits.
struct Watcher<F>(F);

impl<F: FnMut(u32)> DelayNs for Watcher<F> {
    fn delay_ns(&mut self, ns: u32) {
        self.0(ns);
    }
}

/// PWM values that count up from `first`, or all LEDs off for 0.
fn frame(first: u8) -> [u8; 36] {
    from_fn(|channel| if first == 0 { 0 } else { first + channel as u8 })
}

struct Rig {
    bus: Bus,
    chips: [Device; 2],
    line: Line,
    drivers: [Sn3236<()>; 2],
}

type Shown = Result<(), ShowError<ErrorKind, digital::ErrorKind>>;

impl Rig {
    fn new() -> Self {
        let (bus, chips) = board([AdPin::Gnd, AdPin::Vcc].map(Model::Sn3236));
        Self {
            bus,
            line: Line(chips.each_ref().map(Device::connect_sdb)),
            chips,
            drivers: new_drivers(),
        }
    }

    /// Shows a [`frame`] on each chip, and checks what shows during the second.
    fn show(&mut self, first_duties: [u8; 2], expected: [u8; 2]) -> Shown {
        let (mut seen, mut waited_ns) = (None, 0);
        let mut watcher = Watcher(|ns: u32| {
            waited_ns += u64::from(ns);
            seen = Some(self.chips.each_ref().map(Device::duties));
            for (chip, _) in self.chips.iter().zip(expected).filter(|pair| pair.1 > 0) {
                assert_lit_at(chip, CurrentScale::Quarter);
            }
        });
        let frames = first_duties.map(frame);
        let (drivers, bus, line) = (&mut self.drivers, &mut self.bus, &mut self.line);
        let shown = show_for_a_second(drivers, bus, line, &mut watcher, &frames);

        assert_eq!(seen, Some(expected.map(|first| frame(first).to_vec())));
        assert_eq!(waited_ns, 1_000_000_000);
        assert!(self.chips.iter().all(Device::is_shut_down));
        shown
    }
}

#[test]
fn after_an_error_the_other_chip_shows_its_frame_and_sdb_falls() {
    let mut rig = Rig::new();
    rig.bus.fail_at(0);
    let shown = rig.show([10, 11], [0, 11]);
    assert!(matches!(shown, Err(ShowError::Flush(Error::Bus(_)))));
    assert_eq!(rig.show([20, 21], [20, 21]), Ok(()));

    rig.chips[1].power_off();
    assert!(rig.show([30, 31], [30, 0]).is_err());
}

#[test]
fn each_error_of_the_pin_is_returned() {
    let error = MockError::Io(std::io::ErrorKind::Other);
    let fails = |level: State| Transaction::set(level).with_error(error.clone());
    let cannot_rise = vec![fails(State::High)];
    let cannot_fall = vec![Transaction::set(State::High), fails(State::Low)];
    for (calls, flushes) in [(cannot_rise, false), (cannot_fall, true)] {
        let (mut bus, _) = board([AdPin::Gnd, AdPin::Vcc].map(Model::Sn3236));
        let (mut drivers, mut pin) = (new_drivers(), Mock::new(&calls));
        let frames = [10, 11].map(frame);
        let shown = show_for_a_second(&mut drivers, &mut bus, &mut pin, &mut NoopDelay, &frames);
        assert_eq!(shown, Err(ShowError::Sdb(error.clone())));
        assert_eq!(take_periods(&bus) > 0, flushes);
        pin.done();
    }
}

#[test]
fn a_frame_costs_373_periods_a_chip_and_775_after_invalidate() {
    let mut rig = Rig::new();
    rig.show([10, 10], [10, 10]).unwrap();
    rig.bus.take_writes();

    rig.show([20, 20], [20, 20]).unwrap();
    assert_eq!(take_periods(&rig.bus), 2 * 373);
    rig.drivers.iter_mut().for_each(Sn3236::invalidate);
    rig.show([30, 30], [30, 30]).unwrap();
    assert_eq!(take_periods(&rig.bus), 2 * 775);
}

#[test]
fn a_chip_whose_flush_fails_shows_its_previous_frame() {
    let mut rig = Rig::new();
    rig.show([10, 11], [10, 11]).unwrap();
    rig.bus.fail_at(20);
    assert!(rig.show([20, 21], [10, 21]).is_err());
}

#[test]
fn a_flush_outside_the_recipe_shows_nothing() {
    let mut rig = Rig::new();
    rig.show([10, 11], [10, 11]).unwrap();
    rig.drivers[0].fill(20);
    assert_eq!(rig.drivers[0].via(&mut rig.bus).flush(), Ok(()));
    assert_eq!(rig.chips[0].duties(), [0; 36]);
}
