use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};

pub fn free_bus<E>(
    scl: &mut impl OutputPin<Error = E>,
    sda: &mut (impl OutputPin<Error = E> + InputPin),
    delay: &mut impl DelayNs,
) -> Result<bool, E> {
    // A pin error in an earlier call can leave SCL low.
    scl.set_high()?;
    delay.delay_us(5);
    if sda.is_high()? {
        // The next START makes devices discard an unfinished byte.
        return Ok(true);
    }
    // Each pulse ends with a STOP. Plain pulses could write 0xFF.
    for _ in 0..9 {
        scl.set_low()?;
        delay.delay_us(5);
        sda.set_low()?;
        delay.delay_us(5);
        scl.set_high()?;
        delay.delay_us(5);
        sda.set_high()?;
        delay.delay_us(5);
        if sda.is_high()? {
            return Ok(true);
        }
    }
    Ok(false)
}
