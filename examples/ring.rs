//! Shows a smart-leds animation on a ring of twelve RGB LEDs, with a simulated SN3236.
//!
//! `cargo run --example ring --features sim,smart-leds`
//!
//! Add `-- --svg` to print one frame as an SVG image.

#[path = "support/terminal.rs"]
mod terminal;

use std::io::{self, Write};
use std::process::ExitCode;

use smart_leds::hsv::{Hsv, hsv2rgb};
use smart_leds::{RGB8, SmartLedsWrite};
use sn3236::rgb::{Curve, Layout, Order, Pixels};
use sn3236::sim::{Bus, Model};
use sn3236::{AdPin, CurrentScale, Sn3236};
use terminal::{Frame, Outcome};

const USAGE: &str = "usage: ring [--svg]";
const PIXELS: usize = 12;

/// A rainbow comet that moves by one pixel every 100 ms. You can use any smart-leds animation.
fn comet(now_ms: u32) -> impl Iterator<Item = RGB8> {
    let head = (now_ms / 100) as usize % PIXELS;
    (0..PIXELS).map(move |pixel| {
        let behind = ((head + PIXELS - pixel) % PIXELS) as u8;
        hsv2rgb(Hsv {
            hue: (pixel * 256 / PIXELS) as u8,
            sat: 255,
            val: 255 - 23 * behind,
        })
    })
}

fn main() -> ExitCode {
    terminal::main(USAGE, run)
}

fn run(arguments: &[String]) -> Outcome<ExitCode> {
    let bus = Bus::new();
    let chip = bus.attach(Model::Sn3236(AdPin::Gnd));
    let mut leds = Sn3236::new(bus.clone(), AdPin::Gnd);
    // At full current, 22 channels would already exceed the chip's absolute maximum of 500 mA.
    leds.limit_current(CurrentScale::Quarter);
    let mut ring = Pixels::new(leds, Layout::consecutive(0, PIXELS, Order::Rgb)?);
    ring.set_curve(Curve::PERCEPTUAL);

    match arguments {
        [] => terminal::play("Simulated sn3236 with twelve RGB LEDs", |now| {
            ring.write(comet(now))?;
            Ok(Frame {
                drawing: draw(&chip.duties()),
                chips: vec![chip.leds()],
                bus_cost: terminal::take_cost(&bus),
            })
        }),
        [flag] if flag == "--svg" => {
            ring.write(comet(1100))?;
            write_svg(&mut io::stdout(), &chip.duties())?;
            Ok(ExitCode::SUCCESS)
        }
        _ => Err(USAGE.into()),
    }
}

/// Each LED's place on a circle around (`radius`, `radius`), clockwise from the top.
fn around(radius: f64, duties: &[u8]) -> impl Iterator<Item = (usize, usize, [u8; 3])> {
    duties.chunks(3).enumerate().map(move |(pixel, rgb)| {
        let (sin, cos) = (pixel as f64 / PIXELS as f64 * std::f64::consts::TAU).sin_cos();
        let [x, y] = [sin, -cos].map(|unit| (radius + (radius * unit).round()) as usize);
        (x, y, [rgb[0], rgb[1], rgb[2]])
    })
}

fn draw(duties: &[u8]) -> Vec<String> {
    let mut grid = vec![vec!["  ".to_string(); 13]; 13];
    for (x, y, rgb) in around(6.0, duties) {
        grid[y][x] = terminal::led(rgb);
    }
    grid.iter().map(|row| row.concat()).collect()
}

fn write_svg(out: &mut impl Write, duties: &[u8]) -> io::Result<()> {
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="140" height="140" viewBox="-20 -20 140 140">"#
    )?;
    writeln!(out, r##"<circle cx="50" cy="50" r="70" fill="#111"/>"##)?;
    for (x, y, rgb) in around(50.0, duties) {
        let [r, g, b] = terminal::srgb(rgb);
        writeln!(
            out,
            r#"<circle cx="{x}" cy="{y}" r="10" fill="rgb({r},{g},{b})"/>"#
        )?;
    }
    writeln!(out, "</svg>")
}
