//! Lights each channel of a chip in turn and prints its number, so that you can map a board.
//! Linux only.
//!
//! `cargo run --example bring_up -- /dev/i2c-1 sn3236 gnd`
#![cfg_attr(
    not(target_os = "linux"),
    allow(dead_code, reason = "only the tests use it there")
)]

#[path = "../support/chips.rs"]
mod chips;
mod request;
#[cfg(all(test, feature = "sim"))]
mod tests;
mod walk;

use std::process::ExitCode;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(target_os = "linux")]
fn run() -> Result<(), String> {
    use std::sync::mpsc;
    use std::time::Duration;

    let request = request::Request::parse(std::env::args_os().skip(1).collect())?;
    let bus = linux_embedded_hal::I2cdev::new(&request.device)
        .map_err(|error| request.explain_open_error(&error.into()))?;

    // Ctrl-C ends the walk instead of the process, so that no LED is left on.
    let (interrupt, interrupted) = mpsc::channel();
    ctrlc::set_handler(move || interrupt.send(()).unwrap_or_default())
        .map_err(|e| e.to_string())?;
    let wait = || interrupted.recv_timeout(Duration::from_secs(1)).is_err();
    walk::light_each_channel(&request, bus, &mut std::io::stdout(), wait)
}

#[cfg(not(target_os = "linux"))]
fn run() -> Result<(), String> {
    Err("bring_up needs Linux's /dev/i2c-* devices".into())
}
