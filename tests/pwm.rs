//! Channels as `SetDutyCycle`.
#![cfg(feature = "sim")]

mod common;

use std::cell::RefCell;

use common::{Part, on_every_chip, ramp, simulated};
use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};
use embedded_hal::pwm::{self, Error as _, SetDutyCycle};
use sn3236::pwm::{Channel, Error};

on_every_chip!(
    every_channel_can_be_alive_at_once,
    fractions_and_percentages_are_shares_of_255,
    bad_input_is_named_and_changes_nothing,
    a_bus_error_reaches_the_caller,
);

fn every_channel_can_be_alive_at_once<P: Part>() {
    let (leds, _, device) = simulated::<P>();
    let leds = RefCell::new(leds);
    let mut channels: Vec<_> = (0..P::CHANNELS)
        .map(|n| Channel::new(&leds, n).unwrap())
        .collect();
    for (channel, duty) in channels.iter_mut().zip(ramp(P::CHANNELS)) {
        channel.set_duty_cycle(duty.into()).unwrap();
    }
    assert_eq!(device.duties(), ramp(P::CHANNELS));
}

fn fractions_and_percentages_are_shares_of_255<P: Part>() {
    let (leds, _, device) = simulated::<P>();
    let leds = RefCell::new(leds);
    let channel = |n| Channel::new(&leds, n).unwrap();
    channel(0).set_duty_cycle_fully_on().unwrap();
    channel(1).set_duty_cycle_percent(20).unwrap();
    channel(2).set_duty_cycle_fraction(2, 3).unwrap();
    channel(3)
        .set_duty_cycle_fraction(u16::MAX, u16::MAX)
        .unwrap();
    assert_eq!(device.duties()[..5], [255, 51, 170, 255, 0]);
}

fn bad_input_is_named_and_changes_nothing<P: Part>() {
    let (leds, bus, _) = simulated::<P>();
    let leds = RefCell::new(leds);
    let missing = Channel::new(&leds, P::CHANNELS).unwrap_err();
    assert_eq!(Error::<()>::from(missing).to_string(), missing.to_string());
    assert_eq!(missing.channel, P::CHANNELS);

    let mut channel = Channel::new(&leds, 0).unwrap();
    let borrow = leds.borrow();
    let busy = channel.set_duty_cycle(1);
    drop(borrow);
    let results = [
        busy,
        channel.set_duty_cycle(256),
        channel.set_duty_cycle_percent(101),
        channel.set_duty_cycle_fraction(1001, 1000),
        channel.set_duty_cycle_fraction(0, 0),
    ];
    assert_eq!(
        results.map(|result| result.unwrap_err().to_string()),
        [
            "the driver is borrowed elsewhere",
            "duty 256/255 is not between 0 and 1",
            "duty 101/100 is not between 0 and 1",
            "duty 1001/1000 is not between 0 and 1",
            "duty 0/0 is not between 0 and 1",
        ]
    );
    assert_eq!((leds.borrow().pwm(0), bus.take_writes()), (Ok(0), vec![]));
}

fn a_bus_error_reaches_the_caller<P: Part>() {
    let (leds, bus, device) = simulated::<P>();
    let leds = RefCell::new(leds);
    bus.fail_at(1);
    let error = Channel::new(&leds, 0)
        .unwrap()
        .set_duty_cycle(9)
        .unwrap_err();
    let nack = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data);
    assert_eq!(error, Error::Driver(sn3236::Error::Bus(nack)));
    assert_eq!(error.kind(), pwm::ErrorKind::Other);

    Channel::new(&leds, 1).unwrap().set_duty_cycle(8).unwrap();
    assert_eq!(device.duties()[..2], [9, 8]);
}
