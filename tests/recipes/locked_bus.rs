use embassy_sync::{blocking_mutex::raw::RawMutex, mutex::Mutex};
use embedded_hal_async::i2c::I2c;
use smart_leds::RGB8;
use sn3236::rgb::{Layout, Order, Pixels};
use sn3236::{AdPin, CurrentScale, Error, Sn3236, chip};

const LAYOUT: Layout<chip::Sn3236> = match Layout::consecutive(0, 12, Order::Rgb) {
    Ok(layout) => layout,
    Err(_) => panic!("the ring does not fit the chip"),
};

pub const fn new_ring_without_bus() -> Pixels<chip::Sn3236, ()> {
    let mut leds = Sn3236::new((), AdPin::Gnd);
    // At full current, 36 channels would exceed the SN3236's absolute maximum of 500 mA.
    leds.limit_current(CurrentScale::Half);
    Pixels::new(leds, LAYOUT)
}

pub async fn show_on_locked_bus<I: I2c>(
    ring: &mut Pixels<chip::Sn3236, ()>,
    bus: &Mutex<impl RawMutex, I>,
    colours: [RGB8; 12],
) -> Result<(), Error<I::Error>> {
    ring.draw(colours);
    let mut i2c = bus.lock().await;
    ring.via(&mut *i2c).flush_async().await
}
