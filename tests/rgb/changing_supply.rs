//! The advice on `limit_current` for a supply that changes: a new driver, with its own limit.

use smart_leds::RGB8;
use sn3236::CurrentScale::{self, Half, Quarter};
use sn3236::rgb::{Layout, Order, Pixels};
use sn3236::sim::{Bus, Model, SdbPin};
use sn3236::{AdPin, Latch, Sn3236, chip};

use crate::common::{LATCHES, board, peak_ma};

type Lamp = Pixels<chip::Sn3236, Bus, SdbPin>;

/// Eleven pixels, and three more LEDs at the highest intensity.
fn new_lamp((bus, sdb): (Bus, SdbPin), latch: Latch, limit: CurrentScale) -> Lamp {
    let leds = Sn3236::new(bus, AdPin::Gnd).with_shutdown_pin(sdb);
    let mut leds = leds.with_latch(latch);
    leds.limit_current(limit);
    for channel in 33..36 {
        leds.set_intensity(channel, u16::MAX).unwrap();
    }
    let mut lamp = Pixels::new(leds, Layout::consecutive(0, 11, Order::Rgb).unwrap());
    lamp.draw([RGB8::new(200, 100, 50); 11]);
    lamp
}

#[test]
fn a_new_driver_takes_the_peak_from_415_to_207_and_415_ma_with_nothing_in_between() {
    let duties: Vec<u8> = [[200, 100, 50].repeat(11), vec![255; 3]].concat();
    for latch in LATCHES {
        // A first flush has at least 83 bytes, with its address bytes.
        for failing_byte in 0..83 {
            let (bus, [chip]) = board([Model::Sn3236(AdPin::Gnd)]);
            let mut bus_and_sdb = (bus.clone(), chip.connect_sdb());
            for (limit, expected_ma) in [(Half, 415), (Quarter, 207), (Half, 415)] {
                let mut lamp = new_lamp(bus_and_sdb, latch, limit);
                bus.fail_at(failing_byte);
                assert!(lamp.flush().is_err());
                lamp.flush().unwrap();
                bus_and_sdb = lamp.release().release();

                assert_eq!(chip.take_pictures(), [chip.leds()]);
                assert_eq!(chip.duties(), duties);
                assert_eq!(peak_ma(&chip.leds()), expected_ma);
            }
        }
    }
}
