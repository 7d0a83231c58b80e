//! Shows a wave of breathing LEDs on a simulated chip, in the terminal.
//!
//! Each LED is printed with its PWM value. If the chip has current scales, ½, ⅓ or ¼ shows the
//! scale that `set_intensity` selected.
//!
//! `cargo run --example breathe --features sim [CHIP]`

#[path = "support/chips.rs"]
mod chips;
#[path = "support/terminal.rs"]
mod terminal;

use std::num::NonZeroU8;
use std::process::ExitCode;

use sn3236::sim::{Bus, Led};
use sn3236::{AdPin, CurrentScale, Latch, effects::Breath, gamma};
use terminal::{Frame, Outcome};

/// The colour in which each row of LEDs is drawn. The chip itself has no colours.
const ROW_COLOURS: [[f64; 3]; 4] = [[1., 0., 0.], [1., 1., 0.], [0., 1., 0.], [0., 1., 1.]];
const ROW_LENGTH: usize = 9;

fn main() -> ExitCode {
    terminal::main(&usage(), run)
}

fn usage() -> String {
    format!("usage: breathe [CHIP]\n{}", chips::choices::<Bus>())
}

fn run(arguments: &[String]) -> Outcome<ExitCode> {
    let part: chips::Part<Bus> = match arguments {
        [] => chips::named("sn3236")?,
        [name] if !name.starts_with('-') => chips::named(name)?,
        _ => return Err(usage().into()),
    };
    let mut bus = Bus::new();
    let chip = bus.attach(part.model(AdPin::Gnd));
    let mut leds = (part.driver)(AdPin::Gnd, Latch::default(), NonZeroU8::MAX);
    if let Some(leds) = leds.extras() {
        // At full current, 36 channels would exceed the SN3236's absolute maximum of 500 mA.
        leds.limit_current(CurrentScale::Half);
    }
    let mut breath = Breath::new(1000, 300, 1000, 700).started_at(0);

    terminal::play(&format!("Simulated {}", part.name), |now| {
        for (channel, offset) in (0..leds.duties().len()).rev().zip((0..).step_by(25)) {
            let level = breath.level_ahead(now, offset);
            match leds.extras() {
                Some(leds) => leds.set_intensity(channel, gamma::perceptual_fine(level))?,
                None => leds.duties()[channel] = gamma::perceptual(level),
            }
        }
        leds.flush(&mut bus)?;

        Ok(Frame {
            drawing: draw(&chip.leds()),
            chips: vec![chip.leds()],
            bus_cost: terminal::take_cost(&bus),
        })
    })
}

fn draw(leds: &[Led]) -> Vec<String> {
    let rows = leds.chunks(ROW_LENGTH).zip(ROW_COLOURS);
    rows.flat_map(|(row, colour)| {
        let leds = row.iter().map(|led| {
            let (fraction, sign) = terminal::fraction_of_imax(led.scale);
            let light = colour.map(|on| on * fraction * f64::from(led.duty));
            format!("{} {:>3}{sign:2}", terminal::led(light), led.duty)
        });
        [leds.collect(), String::new()]
    })
    .collect()
}
