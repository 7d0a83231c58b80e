use std::io::{self, ErrorKind};

use sn3236::AdPin;
use sn3236::sim::{Bus, Model};

use crate::chips;
use crate::request::Request;
use crate::walk::{DUTY, light_each_channel};

fn parse(line: &str) -> Result<Request<Bus>, String> {
    Request::parse(line.split_whitespace().map(Into::into).collect())
}

#[test]
fn each_channel_is_lit_alone_while_its_number_is_the_last_printed() {
    for part in chips::all::<Bus>() {
        let ad = if part.has_ad_pin { "SDA" } else { "" };
        let request = parse(&format!("/dev/i2c-1 {} {ad}", part.name)).unwrap();
        let bus = Bus::new();
        let chip = bus.attach(part.model(AdPin::Sda));
        let (mut printed, mut shown) = (Vec::new(), Vec::new());
        let wait = || {
            shown.push(chip.duties());
            true
        };
        light_each_channel(&request, bus, &mut printed, wait).unwrap();

        let dark = vec![0; chip.leds().len()];
        let printed = String::from_utf8(printed).unwrap();
        assert_eq!([shown.len(), printed.lines().count()], [dark.len(); 2]);
        for (channel, (line, duties)) in printed.lines().zip(shown).enumerate() {
            let mut expected = dark.clone();
            expected[channel] = DUTY;
            assert_eq!(duties, expected);
            assert_eq!(line, format!("channel {channel} (OUT{})", channel + 1));
        }
        assert_eq!(chip.duties(), dark);
    }
}

#[test]
fn an_interrupted_walk_ends_dark() {
    let bus = Bus::new();
    let chip = bus.attach(Model::Sn3112_09);
    light_each_channel(
        &parse("bus SN3112_09").unwrap(),
        bus,
        &mut io::sink(),
        || false,
    )
    .unwrap();
    assert_eq!((chip.take_pictures().len(), chip.duties()), (2, vec![0; 9]));
}

#[test]
fn a_silent_chip_gets_a_checklist() {
    for (line, hint) in [
        ("bus sn3236 vcc", "AD is wired to Vcc"),
        ("bus sn3218a", "at 54"),
    ] {
        let bus = Bus::new();
        bus.attach(Model::Sn3236(AdPin::Gnd));
        let mut printed = Vec::new();
        let message =
            light_each_channel(&parse(line).unwrap(), bus, &mut printed, || true).unwrap_err();
        for text in ["on bus does not answer", "pull-ups", "SDB", hint] {
            assert!(message.contains(text), "{message}");
        }
        assert!(printed.is_empty());
    }
}

#[test]
fn a_device_that_does_not_open_gets_advice() {
    let request = parse("/dev/i2c-7 sn3236").unwrap();
    for (kind, hint) in [
        (ErrorKind::NotFound, "modprobe i2c-dev"),
        (ErrorKind::PermissionDenied, "usermod -aG i2c"),
        (ErrorKind::Other, "is an I2C bus"),
    ] {
        let message = request.explain_open_error(&kind.into());
        assert!(
            message.contains("/dev/i2c-7") && message.contains(hint),
            "{message}"
        );
    }
}

#[test]
fn a_bad_argument_is_named() {
    for (line, hint) in [
        ("--help", "usage: bring_up"),
        (
            "bus sn9999",
            "unknown chip `sn9999`\nchips: sn3236, htr3236",
        ),
        ("bus sn3236 3c", "not `3c`"),
        ("bus sn3218a gnd", "has no AD pin"),
    ] {
        let message = parse(line).err().unwrap();
        assert!(message.contains(hint), "{message}");
    }
}
