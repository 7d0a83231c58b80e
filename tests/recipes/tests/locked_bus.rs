//! A bus behind a lock.

use std::pin::pin;
use std::task::Poll;

use embassy_futures::{block_on, poll_once};
use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, mutex::Mutex};
use smart_leds::colors::{RED, WHITE};
use sn3236::{CurrentScale, chip, rgb::Pixels};

use super::{SN3236, assert_lit_at, board, counting_colours, peak_ma};
use crate::firmware::locked_bus::{new_ring_without_bus, show_on_locked_bus};

#[test]
fn the_ring_waits_for_the_lock_and_frees_it_after_an_error_too() {
    let (bus, [chip]) = board([SN3236]);
    bus.fail_at(0);
    let bus: Mutex<CriticalSectionRawMutex, _> = Mutex::new(bus);
    let mut ring = new_ring_without_bus();
    assert!(block_on(show_on_locked_bus(&mut ring, &bus, [RED; 12])).is_err());

    let sensor_task = bus.try_lock().unwrap();
    let mut show = pin!(show_on_locked_bus(&mut ring, &bus, counting_colours(1)));
    assert!(poll_once(&mut show).is_pending());
    assert_eq!(chip.duties(), [0; 36]);

    drop(sensor_task);
    assert_eq!(poll_once(&mut show), Poll::Ready(Ok(())));
    assert_eq!(chip.duties(), Vec::from_iter(1..=36));
    assert_lit_at(&chip, CurrentScale::Half);
    assert!(bus.try_lock().is_ok());
}

#[test]
fn a_ring_in_a_static_has_its_limit() {
    static RING: Mutex<CriticalSectionRawMutex, Pixels<chip::Sn3236, ()>> =
        Mutex::new(new_ring_without_bus());
    let (bus, [chip]) = board([SN3236]);
    bus.fail_at(50);
    let bus: Mutex<CriticalSectionRawMutex, _> = Mutex::new(bus);
    let mut ring = RING.try_lock().unwrap();
    ring.driver_mut().fill_current(CurrentScale::Full);
    assert!(block_on(show_on_locked_bus(&mut ring, &bus, [WHITE; 12])).is_err());
    block_on(show_on_locked_bus(&mut ring, &bus, [WHITE; 12])).unwrap();

    assert_eq!(chip.take_pictures(), [chip.leds()]);
    assert_eq!(peak_ma(&chip.leds()), 415);
}
