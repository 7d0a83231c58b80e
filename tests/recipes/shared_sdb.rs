use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use sn3236::{AdPin, CurrentScale, Error, Sn3236};

#[derive(Debug, PartialEq)]
pub enum ShowError<E, P> {
    Flush(Error<E>),
    Sdb(P),
}

pub fn new_drivers() -> [Sn3236<()>; 2] {
    [AdPin::Gnd, AdPin::Vcc].map(|ad| {
        let mut leds = Sn3236::new((), ad);
        // At full current, 36 channels would exceed the SN3236's absolute maximum of 500 mA.
        leds.limit_current(CurrentScale::Quarter);
        leds
    })
}

pub fn show_for_a_second<I: I2c, P: OutputPin>(
    drivers: &mut [Sn3236<()>; 2],
    i2c: &mut I,
    sdb: &mut P,
    delay: &mut impl DelayNs,
    frames: &[[u8; 36]; 2],
) -> Result<(), ShowError<I::Error, P::Error>> {
    sdb.set_high().map_err(ShowError::Sdb)?;
    let mut flushed = Ok(());
    for (leds, frame) in drivers.iter_mut().zip(frames) {
        // For an AiP33236, call `leds.invalidate()` here.
        leds.set_frame(frame);
        // Do not use `?` here: the other chip needs its frame, and SDB must go low again.
        flushed = flushed.and(leds.via(i2c).flush());
    }
    delay.delay_ms(1000);
    sdb.set_low().map_err(ShowError::Sdb)?;
    flushed.map_err(ShowError::Flush)
}
