//! 144 channels on four simulated chips that share a bus and change together.
//!
//! `cargo run --example four_chips --features sim`

#[path = "support/terminal.rs"]
mod terminal;

use std::cell::RefCell;
use std::process::ExitCode;

use embedded_hal_bus::i2c::RefCellDevice;
use sn3236::sim::{Bus, Model};
use sn3236::{AdPin, CurrentScale, Sn3236, effects::Breath, gamma};
use terminal::{Frame, Outcome};

const USAGE: &str = "usage: four_chips";
const AD_PINS: [AdPin; 4] = [AdPin::Gnd, AdPin::Scl, AdPin::Sda, AdPin::Vcc];

fn main() -> ExitCode {
    terminal::main(USAGE, run)
}

fn run(arguments: &[String]) -> Outcome<ExitCode> {
    if !arguments.is_empty() {
        return Err(USAGE.into());
    }
    let bus = Bus::new();
    let chips = AD_PINS.map(|ad| bus.attach(Model::Sn3236(ad)));
    let shared = RefCell::new(bus.clone());
    let mut rows = AD_PINS.map(|ad| Sn3236::new(RefCellDevice::new(&shared), ad));
    // At full current, the wave would exceed each chip's absolute maximum of 500 mA.
    for leds in &mut rows {
        leds.limit_current(CurrentScale::Quarter);
    }
    let mut wave = Breath::new(600, 0, 600, 600).started_at(0);

    terminal::play("Four simulated sn3236 on one bus", |now| {
        // First send the PWM values to all chips. The LEDs do not change yet.
        for (leds, row_offset) in rows.iter_mut().zip((0..).step_by(100)) {
            for (duty, offset) in leds.frame_mut().iter_mut().zip((row_offset..).step_by(50)) {
                *duty = gamma::perceptual(wave.level_ahead(now, offset));
            }
            leds.preload()?;
        }
        let loading = terminal::take_cost(&bus);

        // Then one short write to each chip makes the LEDs show the new values.
        for leds in &mut rows {
            leds.flush()?;
        }
        let showing = terminal::take_cost(&bus);

        let duties = chips.each_ref().map(|chip| chip.duties());
        let draw = |row: &Vec<u8>| {
            row.iter()
                .map(|&duty| terminal::led([0, duty, duty]))
                .collect()
        };
        Ok(Frame {
            drawing: duties.iter().map(draw).collect(),
            chips: chips.iter().map(|chip| chip.leds()).collect(),
            bus_cost: format!("\n  preload {loading}\n  flush   {showing}"),
        })
    })
}
