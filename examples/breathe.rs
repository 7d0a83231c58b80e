//! A wave of breathing LEDs, drawn from what a simulated chip shows.
//!
//! `cargo run --example breathe --features sim [CHIP]`

#[path = "support/chips.rs"]
mod chips;
#[path = "support/terminal.rs"]
mod terminal;

use std::process::ExitCode;

use sn3236::sim::Bus;
use sn3236::{AdPin, effects::Breath, gamma};
use terminal::{Frame, Outcome};

/// The chip knows nothing of colour. These are the LEDs that we imagine on each row of outputs.
const ROW_COLOURS: [[u8; 3]; 4] = [[1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 1, 1]];
const ROW_LENGTH: usize = 9;

fn main() -> ExitCode {
    terminal::main(run)
}

fn run(arguments: &[String]) -> Outcome<ExitCode> {
    let part = match arguments {
        [] => chips::named("sn3236")?,
        [name] if !name.starts_with('-') => chips::named(name)?,
        _ => return Err(format!("usage: breathe [CHIP]\n{}", chips::choices::<Bus>()).into()),
    };
    let bus = Bus::new();
    let chip = bus.attach((part.model)(AdPin::Gnd));
    let mut leds = (part.driver)(bus.clone(), AdPin::Gnd);
    let mut breath = Breath::new(1000, 300, 1000, 700);

    terminal::play(&format!("Simulated {}", part.name), |now| {
        // Moves `breath` on to `now`, so that the copies below are in step.
        breath.level(now);
        for (duty, offset) in leds.duties().iter_mut().rev().zip((0..).step_by(25)) {
            *duty = gamma::perceptual(breath.with_offset(offset).level(now));
        }
        leds.flush()?;

        let duties = chip.duties();
        Ok(Frame {
            drawing: draw(&duties),
            duties: vec![duties],
            bus_cost: terminal::take_cost(&bus),
        })
    })
}

fn draw(duties: &[u8]) -> Vec<String> {
    let rows = duties.chunks(ROW_LENGTH).zip(ROW_COLOURS);
    rows.flat_map(|(row, colour)| {
        let leds = row
            .iter()
            .map(|duty| terminal::led(colour.map(|on| on * duty)) + &format!(" {duty:<4}"));
        [leds.collect(), String::new()]
    })
    .collect()
}
