use embedded_hal::i2c::I2c;
use sn3236::rgb::{Layout, Order, Pixels};
use sn3236::{AdPin, CurrentScale, Sn3236, chip};

// Twelve RGB LEDs, starting at channel 0.
const LAYOUT: Layout<chip::Sn3236> = match Layout::consecutive(0, 12, Order::Rgb) {
    Ok(layout) => layout,
    Err(_) => panic!("the ring does not fit the chip"),
};

pub fn new_ring<I: I2c>(i2c: I) -> Pixels<chip::Sn3236, I> {
    let mut leds = Sn3236::new(i2c, AdPin::Gnd);
    // At full current, 36 channels would exceed the SN3236's absolute maximum of 500 mA.
    leds.limit_current(CurrentScale::Half);
    Pixels::new(leds, LAYOUT)
}
