//! The constant layout, RGBW, and one firmware for three chips.

use smart_leds::SmartLedsWrite;
use sn3236::{AdPin, CurrentScale, rgb::Curve, sim::Model};

use super::{SN3236, assert_lit_at, board, counting_colours};
use crate::common::take_bytes;
use crate::firmware::const_layout::new_ring;
use crate::firmware::one_firmware::{light_last_channel, new_driver};
use crate::firmware::rgbw::{new_lamps, show_rgbw};

#[test]
fn the_constant_layout_is_twelve_rgb_leds_within_the_chips_limit() {
    let (bus, [chip]) = board([SN3236]);
    bus.fail_at(0);
    let mut ring = new_ring(bus);
    assert!(ring.write(counting_colours::<12>(1)).is_err());
    ring.flush().unwrap();
    assert_eq!(chip.duties(), Vec::from_iter(1..=36));
    assert_lit_at(&chip, CurrentScale::Half);
}

#[test]
fn white_and_colour_change_in_one_step() {
    let (bus, [chip]) = board([Model::Sn3218a]);
    bus.fail_at(5);
    let mut lamps = new_lamps(bus);
    assert!(show_rgbw(&mut lamps, counting_colours(1), [90, 80]).is_err());
    show_rgbw(&mut lamps, counting_colours(1), [90, 80]).unwrap();
    assert_eq!(chip.duties()[..8], [1, 2, 3, 90, 4, 5, 6, 80]);
    assert_eq!(chip.take_pictures().len(), 1);
}

#[test]
fn one_firmware_writes_the_update_register_after_shutdown_ends_on_each_of_three_chips() {
    for fitted in [Model::Sn3236, Model::Htr3236, Model::Aip33236] {
        let (bus, [chip]) = board([fitted(AdPin::Gnd)]);
        let mut leds = new_driver(bus.clone());
        bus.fail_at(0);
        assert!(light_last_channel(&mut leds).is_err());
        light_last_channel(&mut leds).unwrap();
        assert_eq!((chip.duties()[35], chip.violations()), (128, vec![]));
        // The simulator latches in shutdown too, so only the order of the writes shows this.
        assert!(take_bytes(&bus).ends_with(&[vec![0x00, 1], vec![0x25, 0]]));
    }
}

#[test]
fn the_whites_are_plain_pwm_values() {
    let (bus, [chip]) = board([Model::Sn3218a]);
    let mut lamps = new_lamps(bus);
    lamps.set_brightness(0);
    lamps.set_curve(Curve::PERCEPTUAL);
    show_rgbw(&mut lamps, counting_colours(200), [90, 80]).unwrap();
    assert_eq!(chip.duties()[..8], [0, 0, 0, 90, 0, 0, 0, 80]);
}
