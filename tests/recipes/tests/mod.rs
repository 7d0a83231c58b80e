//! The tests of the recipes, a file a topic.

mod brightness;
mod budget_peak;
mod current_limit;
mod free_bus;
mod i2c_target;
mod i2c_wires;
mod led_task;
mod locked_bus;
mod one_chip;
mod page;
mod run_once;
mod several_chips;
mod several_tasks;
mod shared_sdb;
mod shutdown_pin;
mod slow_bus;
mod supply;

use std::array::from_fn;

use smart_leds::RGB8;
use sn3236::rgb::{Layout, Order, Pixels};
use sn3236::sim::{Bus, Device, Model};
use sn3236::{AdPin, CurrentScale, Sn3236, chip};

use crate::common::{IMAX_MA, board, peak_ma};

const SN3236: Model = Model::Sn3236(AdPin::Gnd);

/// Colours whose parts count up from `first`, so that any swap of channels or pixels shows.
fn counting_colours<const N: usize>(first: u8) -> [RGB8; N] {
    from_fn(|pixel| RGB8::from(from_fn(|part| first + (3 * pixel + part) as u8)))
}

fn ring_of(leds: Sn3236<Bus>) -> Pixels<chip::Sn3236, Bus> {
    Pixels::new(leds, Layout::consecutive(0, 12, Order::Rgb).unwrap())
}

fn ring_without_limit() -> (Pixels<chip::Sn3236, Bus>, Device) {
    let (bus, [chip]) = board([SN3236]);
    (ring_of(Sn3236::new(bus, AdPin::Gnd)), chip)
}

/// `Half` and lower are within the SN3236's 500 mA: 36 × 23 mA / 2 is 414 mA.
fn assert_lit_at(chip: &Device, scale: CurrentScale) {
    let mut lit = chip.leds();
    lit.retain(|led| led.duty > 0);
    assert!(!lit.is_empty());
    assert!(lit.iter().all(|led| led.scale == scale));
}
