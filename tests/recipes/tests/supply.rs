//! With all its LEDs on, no recipe draws more than 830 mA. The recipes for one SN3112-09 or one
//! channel cannot come near that, and the current budget has its own tests.

use std::cell::RefCell;

use embassy_futures::block_on;
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex};
use embedded_hal_mock::eh1::delay::NoopDelay;
use smart_leds::{SmartLedsWrite, colors::WHITE};
use sn3236::AdPin;
use sn3236::sim::{Device, Model};

use super::{SN3236, board, peak_ma};
use crate::firmware::{
    const_layout, different_chips, key_order, locked_bus, rgbw, shared_sdb, two_buses,
};

const TWO_SN3236: [Model; 2] = [SN3236, Model::Sn3236(AdPin::Vcc)];

fn total_ma(chips: &[Device]) -> u32 {
    peak_ma(&Vec::from_iter(chips.iter().flat_map(Device::leds)))
}

#[test]
fn the_recipes_for_one_chip_draw_up_to_415_ma() {
    let (bus, chips) = board([SN3236]);
    const_layout::new_ring(bus).write([WHITE; 12]).unwrap();
    assert_eq!(total_ma(&chips), 415);

    let (bus, chips) = board([SN3236]);
    let bus: Mutex<NoopRawMutex, _> = Mutex::new(bus);
    let mut ring = locked_bus::new_ring_without_bus();
    block_on(locked_bus::show_on_locked_bus(&mut ring, &bus, [WHITE; 12])).unwrap();
    assert_eq!(total_ma(&chips), 415);

    let (bus, chips) = board([Model::Sn3218a]);
    rgbw::show_rgbw(&mut rgbw::new_lamps(bus), [WHITE; 2], [255; 2]).unwrap();
    assert_eq!(total_ma(&chips), 184);
}

#[test]
fn the_recipes_for_two_chips_draw_up_to_830_ma() {
    let (bus, chips) = board(TWO_SN3236);
    key_order::show_keys(&mut key_order::new_keys(&RefCell::new(bus)), [WHITE; 4]).unwrap();
    assert_eq!(total_ma(&chips), 277);

    // The pin belongs to a spare chip, so that these two stay on after the recipe.
    let (mut bus, chips) = board(TWO_SN3236);
    let mut pin = board([SN3236]).1[0].connect_sdb();
    let (mut drivers, frames) = (shared_sdb::new_drivers(), [[255; 36]; 2]);
    shared_sdb::show_for_a_second(&mut drivers, &mut bus, &mut pin, &mut NoopDelay, &frames)
        .unwrap();
    assert_eq!(total_ma(&chips), 415);

    let (mut bus, chips) = board([SN3236, Model::Sn3218a]);
    let mut both = different_chips::new_ring_and_bar();
    different_chips::show_together(&mut both, &mut bus, [WHITE; 18]).unwrap();
    assert_eq!(total_ma(&chips), 830);

    let [(mut i2c0, [first]), (mut i2c1, [second])] = [(); 2].map(|()| board([Model::Sn3218a]));
    two_buses::show_strip(&mut two_buses::new_strip(&mut i2c0, &mut i2c1), [WHITE; 12]).unwrap();
    assert_eq!(total_ma(&[first, second]), 830);
}
