use embedded_hal::i2c::I2c;
use smart_leds::RGB8;
use sn3236::rgb::{Layout, Order, Pixels};
use sn3236::{AdPin, CurrentScale, Error, Sn3218a, Sn3236, chip};

pub type RingAndBar = (Pixels<chip::Sn3236, ()>, Pixels<chip::Sn3218a, ()>);

pub fn new_ring_and_bar() -> RingAndBar {
    let (mut ring, bar) = (Sn3236::new((), AdPin::Gnd), Sn3218a::new(()));
    // At full current, 36 channels would exceed the SN3236's absolute maximum of 500 mA.
    ring.limit_current(CurrentScale::Half);
    (
        Pixels::new(ring, Layout::consecutive(0, 12, Order::Rgb).unwrap()),
        Pixels::new(bar, Layout::consecutive(0, 6, Order::Rgb).unwrap()),
    )
}

pub fn show_together<I: I2c>(
    (ring, bar): &mut RingAndBar,
    i2c: &mut I,
    colours: [RGB8; 18],
) -> Result<(), Error<I::Error>> {
    let mut colours = colours.into_iter();
    ring.draw(&mut colours);
    bar.draw(&mut colours);
    // Do not use `?` here: if one chip fails, the other chip must still get its frame.
    let ring_loaded = ring.driver_mut().via(i2c).preload();
    let bar_loaded = bar.driver_mut().via(i2c).preload();
    let ring_shown = ring_loaded.and_then(|()| ring.via(i2c).flush());
    let bar_shown = bar_loaded.and_then(|()| bar.via(i2c).flush());
    ring_shown.and(bar_shown)
}
