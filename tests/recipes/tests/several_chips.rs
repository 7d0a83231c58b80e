//! Keys in any order, different chips, and two buses.

use std::cell::RefCell;

use embedded_hal_bus::i2c::RefCellDevice;
use sn3236::rgb::{Layout, Order, Pixels, Strip};
use sn3236::sim::{Device, Model};
use sn3236::{AdPin, CurrentScale, Error, Sn3236};

use super::{SN3236, assert_lit_at, board, counting_colours};
use crate::common::take_bytes;
use crate::firmware::different_chips::{new_ring_and_bar, show_together};
use crate::firmware::key_order::{new_keys, show_keys};
use crate::firmware::two_buses::{new_strip, show_strip};

fn on_ring(first: u8) -> Vec<u8> {
    Vec::from_iter(first..first + 36)
}

fn on_bar(first: u8) -> Vec<u8> {
    Vec::from_iter(first + 36..first + 54)
}

#[test]
fn the_keys_alternate_between_the_chips() {
    let (bus, chips) = board([AdPin::Gnd, AdPin::Vcc].map(Model::Sn3236));
    let shown = || (chips.each_ref()).map(|chip| chip.duties()[..6].to_vec());
    bus.fail_at(0);
    let bus = RefCell::new(bus);
    let mut keys = new_keys(&bus);

    assert!(show_keys(&mut keys, counting_colours(1)).is_err());
    assert_eq!(shown(), [[0; 6], [4, 5, 6, 10, 11, 12]]);
    show_keys(&mut keys, counting_colours(1)).unwrap();
    assert_eq!(shown(), [[1, 2, 3, 7, 8, 9], [4, 5, 6, 10, 11, 12]]);
}

#[test]
fn a_key_whose_pixel_does_not_exist_is_an_error() {
    let (bus, [chip]) = board([SN3236]);
    let one_pixel = Layout::consecutive(0, 1, Order::Rgb).unwrap();
    let drivers = [AdPin::Gnd, AdPin::Vcc].map(|ad| Sn3236::new(bus.clone(), ad));
    let mut keys = Strip::new(drivers.map(|leds| Pixels::new(leds, one_pixel)));
    let shown = show_keys(&mut keys, counting_colours(1));
    assert!(matches!(shown, Err(Error::Pixel(_))));
    assert_eq!(chip.duties(), [0; 36]);
}

#[test]
fn different_chips_change_together_and_neither_stops_the_other() {
    let (bus, chips) = board([SN3236, Model::Sn3218a]);
    let mut both = new_ring_and_bar();
    let mut show = |first: u8| {
        let shown = show_together(&mut both, &mut bus.clone(), counting_colours(first));
        (shown.is_ok(), chips.each_ref().map(Device::duties))
    };

    bus.fail_at(0);
    assert_eq!(show(1), (false, [vec![0; 36], on_bar(1)]));
    assert_eq!(show(51), (true, [on_ring(51), on_bar(51)]));
    assert_eq!(show(101), (true, [on_ring(101), on_bar(101)]));
    // One Update register is written straight after the other.
    assert!(take_bytes(&bus).ends_with(&[vec![0x25, 0], vec![0x16, 0]]));
    assert_lit_at(&chips[0], CurrentScale::Half);

    chips[1].power_off();
    assert_eq!(show(151), (false, [on_ring(151), vec![0; 18]]));
}

#[test]
fn different_chips_return_a_nack_at_any_byte_and_the_other_chip_shows_its_frame() {
    let frames = |first: u8| [on_ring(first), on_bar(first)];
    // Each write has an address and a register. Two writes carry 36 and 18 PWM values, and two more
    // carry one byte for an Update register.
    for failing_byte in 0..4 * 2 + 36 + 18 + 2 {
        let (bus, chips) = board([SN3236, Model::Sn3218a]);
        let mut both = new_ring_and_bar();
        let mut show = |first: u8| {
            let shown = show_together(&mut both, &mut bus.clone(), counting_colours(first));
            (shown.is_ok(), chips.each_ref().map(Device::duties))
        };
        assert_eq!(show(1), (true, frames(1)));

        bus.fail_at(failing_byte);
        let failed_chip = usize::from(matches!(failing_byte, 38..58 | 61..));
        let mut expected = frames(101);
        expected[failed_chip] = frames(1)[failed_chip].clone();
        assert_eq!(show(101), (false, expected), "byte {failing_byte}");
        assert_eq!(show(101), (true, frames(101)));
    }
}

#[test]
fn buses_of_two_types_make_one_strip() {
    let [(mut i2c0, [first]), (i2c1, [second])] = [(); 2].map(|()| board([Model::Sn3218a]));
    i2c0.fail_at(0);
    let shared = RefCell::new(i2c1);
    let mut i2c1 = RefCellDevice::new(&shared);
    let mut strip = new_strip(&mut i2c0, &mut i2c1);
    let colours = counting_colours(1);
    let [on_first, on_second] = [1..=18, 19..=36].map(Vec::from_iter);

    assert!(show_strip(&mut strip, colours).is_err());
    assert_eq!(
        [first.duties(), second.duties()],
        [&[0; 18], &on_second[..]]
    );
    show_strip(&mut strip, colours).unwrap();
    assert_eq!([first.duties(), second.duties()], [on_first, on_second]);
}
