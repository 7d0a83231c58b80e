//! Drivers, pixels and strips that the compiler builds, as for a `static` or an RTIC task's `local`.
#![cfg(feature = "sim")]

mod common;

use std::num::NonZeroU8;
use std::sync::Mutex;

use common::{Part, Wanted};
use sn3236::sim::{Bus, Model};
use sn3236::{AdPin, Driver, Latch, Sn3236};

fn assert_starts_awake_and_enabled<P: Part>(mut leds: Driver<P, ()>) {
    let mut bus = Bus::new();
    bus.attach(P::MODEL);
    leds.via(&mut bus).flush().unwrap();
    let writes = bus.take_writes().into_iter();
    let written = writes.flat_map(|write| (write.bytes[0]..).zip(write.bytes.into_iter().skip(1)));
    let mut expected = Wanted::new(P::FACTS).registers();
    expected.insert(P::FACTS.update, 0);
    assert_eq!(expected, written.collect());
}

#[test]
fn every_chips_new_is_const() {
    use AdPin::Gnd;
    assert_starts_awake_and_enabled(const { sn3236::Sn3236::new((), Gnd) });
    assert_starts_awake_and_enabled(const { sn3236::Htr3236::new((), Gnd) });
    assert_starts_awake_and_enabled(const { sn3236::Htr3218::new((), Gnd) });
    assert_starts_awake_and_enabled(const { sn3236::Htr3212::new((), Gnd) });
    assert_starts_awake_and_enabled(const { sn3236::Aip33236::new((), Gnd) });
    assert_starts_awake_and_enabled(const { sn3236::Is31fl3235::new((), Gnd) });
    assert_starts_awake_and_enabled(const { sn3236::Is31fl3235a::new((), Gnd) });
    assert_starts_awake_and_enabled(const { sn3236::Is31fl3236::new((), Gnd) });
    assert_starts_awake_and_enabled(const { sn3236::Is31fl3236a::new((), Gnd) });
    assert_starts_awake_and_enabled(const { sn3236::Is31fl3218::new(()) });
    assert_starts_awake_and_enabled(const { sn3236::Sn3218a::new(()) });
    assert_starts_awake_and_enabled(const { sn3236::Sn3112_09::new(()) });
    assert_starts_awake_and_enabled(const { sn3236::Sn3112_12::new(()) });
}

#[test]
fn a_static_driver_keeps_its_options() {
    static LEDS: Mutex<Sn3236<()>> = Mutex::new(
        Sn3236::new((), AdPin::Vcc)
            .with_latch(Latch::AfterWake)
            .with_max_burst(NonZeroU8::new(10).unwrap()),
    );
    let mut bus = Bus::new();
    let chip = bus.attach(Model::Sn3236(AdPin::Vcc));
    LEDS.lock().unwrap().set_pwm(35, 128).unwrap();
    LEDS.lock().unwrap().via(&mut bus).flush().unwrap();
    assert_eq!(chip.duties()[35], 128);

    let writes = Vec::from_iter(bus.take_writes().into_iter().map(|write| write.bytes));
    assert_eq!(writes.iter().map(Vec::len).max(), Some(11));
    assert!(writes.ends_with(&[vec![0x00, 0x01], vec![0x25, 0x00]]));
}

#[cfg(feature = "smart-leds")]
#[test]
fn a_strip_can_be_a_static() {
    use smart_leds::SmartLedsWrite;
    use sn3236::chip;
    use sn3236::rgb::{Layout, Order, Pixels, Strip};

    const HALF: Layout<chip::Sn3236> = match Layout::consecutive(0, 12, Order::Rgb) {
        Ok(layout) => layout,
        Err(_) => panic!("twelve pixels fit"),
    };
    static RING: Mutex<Strip<chip::Sn3236, (), 2>> = Mutex::new(Strip::new([
        Pixels::new(Sn3236::new((), AdPin::Gnd), HALF),
        Pixels::new(Sn3236::new((), AdPin::Vcc), HALF),
    ]));

    let mut bus = Bus::new();
    let chips = [AdPin::Gnd, AdPin::Vcc].map(|ad| bus.attach(Model::Sn3236(ad)));
    RING.lock()
        .unwrap()
        .via(&mut bus)
        .write([(255, 0, 7); 24])
        .unwrap();
    assert!(
        chips
            .iter()
            .all(|chip| chip.duties() == [255, 0, 7].repeat(12))
    );
}
