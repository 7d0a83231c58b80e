//! Drivers that the compiler builds, as for a `static` or an RTIC task's `local`.
#![cfg(feature = "sim")]

use std::num::NonZeroU8;
use std::sync::Mutex;

use sn3236::chip::HasCurrentScale;
use sn3236::sim::{Bus, Model};
use sn3236::{AdPin, CurrentScale, Latch, Sn3236};

use crate::common::{Part, Wanted, board, on_chips_with, on_every_chip, take_bytes};

on_every_chip!(a_const_driver_starts_out_of_shutdown_and_enabled);
on_chips_with!(scales: a_const_driver_starts_at_its_current_limit_and_keeps_it);

fn a_const_driver_starts_out_of_shutdown_and_enabled<P: Part>() {
    let mut leds = P::CONST_DRIVER;
    let mut bus = Bus::new();
    bus.attach(P::MODEL);
    leds.via(&mut bus).flush().unwrap();
    let writes = bus.take_writes().into_iter();
    let written = writes.flat_map(|write| (write.bytes[0]..).zip(write.bytes.into_iter().skip(1)));
    let mut expected = Wanted::new(P::FACTS).registers();
    expected.insert(P::FACTS.update, 0);
    assert_eq!(expected, written.collect());
}

fn a_const_driver_starts_at_its_current_limit_and_keeps_it<P: Part + HasCurrentScale>() {
    let (divisor, mut leds) = const {
        let mut leds = P::CONST_DRIVER;
        leds.limit_current(CurrentScale::Third);
        (leds.current_limit().divisor(), leds)
    };
    assert_eq!(divisor, 3);

    let (mut bus, [chip]) = board([P::MODEL]);
    leds.fill(255);
    leds.via(&mut bus).flush().unwrap();
    leds.fill_current(CurrentScale::Full);
    leds.via(&mut bus).flush().unwrap();
    let shown = chip.take_pictures().concat();
    let shown = Vec::from_iter(shown.iter().map(|led| (led.duty, led.scale)));
    assert_eq!(shown, vec![(255, CurrentScale::Third); P::CHANNELS]);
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

    let writes = take_bytes(&bus);
    assert_eq!(writes.iter().map(Vec::len).max(), Some(11));
    assert!(writes.ends_with(&[vec![0x00, 0x01], vec![0x25, 0x00]]));
}
