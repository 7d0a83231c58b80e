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

use smart_leds::RGB8;
use sn3236::sim::{Device, Led, Model};
use sn3236::{AdPin, CurrentScale};

use crate::common::{board, twelfths};

const SN3236: Model = Model::Sn3236(AdPin::Gnd);

/// From the datasheet's formula, with 3.3 kΩ.
const IMAX_MA: f64 = 58.5 * 1.3 / 3.3;

fn red(level: u8) -> RGB8 {
    RGB8::new(level, 0, 0)
}

/// The current of all LEDs that are on, in the part of the PWM period in which they all conduct.
fn peak_ma(picture: &[Led]) -> f64 {
    let lit = picture.iter().filter(|led| led.duty > 0);
    IMAX_MA * f64::from(lit.map(|led| twelfths(led.scale)).sum::<u32>()) / 12.0
}

/// `Half` and lower are within the SN3236's 500 mA: 36 × 23 mA / 2 is 414 mA.
fn assert_lit_at(chip: &Device, scale: CurrentScale) {
    let mut lit = chip.leds();
    lit.retain(|led| led.duty > 0);
    assert!(!lit.is_empty());
    assert!(lit.iter().all(|led| led.scale == scale));
}
