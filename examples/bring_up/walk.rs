//! The walk over the channels, on any bus.

use std::io::Write;

use embedded_hal::i2c::I2c;
use sn3236::Latch;

use crate::request::Request;

/// Easy to see, and easy on the eyes.
pub const DUTY: u8 = 64;

/// Calls `wait` while each channel is lit, stops early if it returns `false`, and ends dark.
pub fn light_each_channel<I: I2c + 'static>(
    request: &Request<I>,
    mut bus: I,
    out: &mut impl Write,
    mut wait: impl FnMut() -> bool,
) -> Result<(), String> {
    // The one mode that lights every chip, whichever way it latches.
    let mut leds = (request.part.driver)(request.ad, Latch::AfterWake);
    for channel in 0..leds.duties().len() {
        leds.duties()[channel] = DUTY;
        leds.flush(&mut bus)
            .map_err(|error| request.explain_bus_error(error))?;
        leds.duties()[channel] = 0;
        if writeln!(out, "channel {channel} (OUT{})", channel + 1).is_err() || !wait() {
            break;
        }
    }
    leds.flush(&mut bus)
        .map_err(|error| request.explain_bus_error(error))
}
