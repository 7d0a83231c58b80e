//! A recipe with an SDB pin, changed as the top of the page says: the only bound is `OutputPin`.

use embedded_hal::{digital::OutputPin, i2c::I2c};
use smart_leds::colors::RED;
use sn3236::rgb::{Layout, Order, Pixels};
use sn3236::{AdPin, CurrentScale, Error, Sn3236, chip};

use super::{SN3236, board};

fn new_ring<I: I2c, P: OutputPin>(i2c: I, sdb: P) -> Pixels<chip::Sn3236, I, P> {
    let mut leds = Sn3236::new(i2c, AdPin::Gnd).with_shutdown_pin(sdb);
    leds.limit_current(CurrentScale::Half);
    Pixels::new(leds, Layout::consecutive(0, 12, Order::Rgb).unwrap())
}

fn show_red<I: I2c, P: OutputPin>(
    ring: &mut Pixels<chip::Sn3236, I, P>,
) -> Result<(), Error<I::Error, P::Error>> {
    ring.draw([RED; 12]);
    ring.flush()
}

fn sleep<I: I2c, P: OutputPin>(
    ring: &mut Pixels<chip::Sn3236, I, P>,
) -> Result<(), Error<I::Error, P::Error>> {
    let leds = ring.driver_mut();
    leds.enter_hardware_shutdown().map_err(Error::Pin)
}

#[test]
fn a_ring_with_a_pin_is_created_shown_and_shut_down() {
    let (bus, [chip]) = board([SN3236]);
    bus.fail_at(0);
    let mut ring = new_ring(bus, chip.connect_sdb());
    assert!(show_red(&mut ring).is_err());
    show_red(&mut ring).unwrap();
    assert_eq!(chip.duties(), [255, 0, 0].repeat(12));

    sleep(&mut ring).unwrap();
    assert!(chip.is_shut_down());
}
