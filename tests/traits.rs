//! The traits of every public type, so that each fits in a user's struct, task or log line.
#![cfg(all(
    feature = "async",
    feature = "defmt",
    feature = "sim",
    feature = "smart-leds"
))]

mod common;

use std::cell::{Cell, RefCell};
use std::fmt::Debug;
use std::marker::PhantomData;

use common::on_every_chip;
use embedded_hal::i2c::ErrorKind;
use smart_leds::RGB8;
use sn3236::chip::{self, HasCurrentFormula};
use sn3236::register::Register;
use sn3236::rgb::{self, Layout, Order, Pixels, PixelsVia, Strip};
use sn3236::{Chip, Driver, Error, Sn3112_09, Via, current, effects, pwm, sim};

/// A bus or a pin that is `Send`, but neither `Sync` nor `Debug`.
#[derive(Default)]
struct Opaque(PhantomData<Cell<()>>);

fn is_debug<T: Debug>() {}
fn is_like_the_driver<T: Debug + Send>() {}
fn is_shareable<T: Clone + Debug + Send + Sync>() {}
fn is_value<T: Copy + Debug + Eq + Send + Sync + defmt::Format>() {}
fn is_error<T: Copy + Eq + Send + Sync + defmt::Format + std::error::Error>() {}

// Each marker type.
on_every_chip!(is_value);

/// Checked by the compiler.
#[test]
fn each_type_has_the_traits_of_its_kind() {
    /// With no more bounds on the chip than a user's generic code has.
    fn with_any_chip<C: Chip, F: HasCurrentFormula>() {
        is_like_the_driver::<Driver<C, Opaque, Opaque>>();
        is_like_the_driver::<Via<C, Opaque, Opaque>>();
        is_like_the_driver::<Pixels<C, Opaque, Opaque>>();
        is_like_the_driver::<Strip<C, Opaque, 2, Opaque>>();
        is_like_the_driver::<PixelsVia<Pixels<C, (), Opaque>, Opaque>>();
        is_like_the_driver::<PixelsVia<Strip<C, (), 2, Opaque>, Opaque>>();
        // Not `Send`, because it shares a `RefCell`.
        is_debug::<pwm::Channel<C, Opaque, Opaque>>();
        is_value::<(Layout<C>, current::RExt<F>)>();
    }
    with_any_chip::<chip::Htr3212, chip::Sn3236>();

    is_value::<(sn3236::AdPin, sn3236::CurrentScale, sn3236::Frequency)>();
    is_value::<(sn3236::Latch, sn3236::NoPin, Register)>();
    is_value::<(effects::Breath, effects::Fade, rgb::Curve, Order)>();
    is_value::<(sim::Model, sim::Led, sim::Violation)>();

    is_error::<Error<ErrorKind>>();
    is_error::<pwm::Error<ErrorKind>>();
    is_error::<sn3236::ChannelOutOfRange>();
    is_error::<sn3236::InvalidAddress>();
    is_error::<current::OutOfRange>();
    is_error::<rgb::CurveError>();
    is_error::<rgb::LayoutError>();
    is_error::<rgb::PixelOutOfRange>();

    is_shareable::<(sim::Bus, sim::Device, sim::SdbPin, sim::Write)>();
}

#[test]
fn debug_prints_everything_but_the_bus() {
    fn assert_prints(value: impl Debug, text: &str) {
        assert_eq!(format!("{value:?}"), text);
    }
    let (leds, mut bus) = (|| Sn3112_09::new(()), Opaque::default());
    let driver = "Driver { address: 84, frame: [0, 0, 0, 0, 0, 0, 0, 0, 0], .. }";
    assert_prints(Sn3112_09::new(Opaque::default()), driver);
    assert_prints(leds().via(&mut bus), &format!("Via({driver})"));
    assert_prints(
        pwm::Channel::new(&RefCell::new(leds()), 5).unwrap(),
        &format!("Channel {{ driver: RefCell {{ value: {driver} }}, channel: 5 }}"),
    );

    let layout = Layout::consecutive(0, 1, Order::Rgb).unwrap();
    let (mut panel, white) = (Pixels::new(leds(), layout), RGB8::new(1, 2, 3));
    panel.set_white_balance(white);
    panel.set_brightness(4);
    let pixels = format!(
        "Pixels {{ driver: {driver}, layout: {layout:?}, curve: Curve(None), \
         white: {white:?}, brightness: 4, keep_lit: false }}"
    );
    assert_prints(&panel, &pixels);
    let (mut ring, strip) = (
        Strip::new([panel]),
        format!("Strip {{ parts: [{pixels}] }}"),
    );
    assert_prints(&ring, &strip);
    assert_prints(ring.via(&mut bus), &format!("PixelsVia({strip})"));
}
