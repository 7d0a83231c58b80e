//! The three lines that the README and each alias show, on every chip and after a bus error.
#![cfg(feature = "sim")]

use embedded_hal::i2c::ErrorKind;
use sn3236::Error;
use sn3236::sim::Bus;

use crate::common::{LATCHES, Part, on_every_chip, simulated};

on_every_chip!(light_lights_the_first_channel);

fn light_lights_the_first_channel<P: Part>() {
    for latch in LATCHES {
        let light = |i2c: Bus| -> Result<(), Error<ErrorKind>> {
            let mut leds = P::driver(i2c).with_latch(latch);
            leds.set_pwm(0, 128)?;
            leds.flush()
        };
        let (_, bus, chip) = simulated::<P>();
        let mut expected = vec![0; P::FACTS.channels];
        bus.fail_at(5);
        assert!(light(bus.clone()).is_err());
        assert_eq!(chip.duties(), expected);

        light(bus).unwrap();
        expected[0] = 128;
        assert_eq!((chip.duties(), chip.violations()), (expected, vec![]));
    }
}
