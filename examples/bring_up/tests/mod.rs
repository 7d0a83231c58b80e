//! The arguments, the walk and the advice.

mod check;
#[cfg(target_os = "linux")]
mod noisy_bus;
mod observer;
mod odd_chip;
mod rig;
#[cfg(target_os = "linux")]
mod short_writes;

use std::io::ErrorKind;

use embedded_hal::i2c::I2c;
use sn3236::AdPin;
use sn3236::sim::{Bus, Model};

use crate::chips;
use crate::request::Request;
use crate::walk::{DUTY, light_each_channel};
use observer::Observer;
use rig::Rig;

fn parse<I: I2c + 'static>(line: &str) -> Result<Request<I>, String> {
    let words = line.split_whitespace().map(Into::into).collect();
    Request::parse(pico_args::Arguments::from_vec(words))
}

#[test]
fn each_channel_is_lit_alone_while_its_number_is_the_last_printed() {
    for part in chips::all::<Bus>() {
        let ad = if part.has_ad_pin { "SDA" } else { "" };
        let request = parse(&format!("/dev/i2c-1 {} {ad}", part.name)).unwrap();
        let bus = Bus::new();
        let chip = bus.attach(part.model(AdPin::Sda));
        let mut observer = Observer::new(&chip, 0);
        light_each_channel(&request, bus, &mut observer).unwrap();

        let off = vec![0; chip.leds().len()];
        let Observer { printed, seen, .. } = observer;
        assert_eq!([seen.len(), printed.lines().count()], [off.len(); 2]);
        for (channel, (line, duties)) in printed.lines().zip(seen).enumerate() {
            let mut expected = off.clone();
            expected[channel] = DUTY;
            assert_eq!(duties, expected);
            assert_eq!(line, format!("channel {channel} (OUT{})", channel + 1));
        }
        assert_eq!(chip.duties(), off);
    }
}

#[test]
fn a_good_adapter_sees_only_the_drivers_writes() {
    let mut rig = Rig::new("sn3112-09");
    rig.observer.patience = 1;
    rig.walk_on(rig.bus.clone()).unwrap();
    let writes = Vec::from_iter(rig.bus.take_writes().into_iter().map(|write| write.bytes));
    let update: &[u8] = &[0x16, 0];
    let first_flush = [
        &[0x04, 64, 0, 0, 0, 0, 0, 0, 0, 0],
        &[0x13, 0x38, 0x3F][..],
        update,
        &[0x00, 1],
        update,
    ];
    let next_then_off = [&[0x04, 0, 64], update, &[0x05, 0], update];
    assert_eq!(writes, [&first_flush[..], &next_then_off].concat());
}

#[test]
fn help_and_errors_say_how_to_find_the_bus() {
    let request = parse::<Bus>("/dev/i2c-1 sn3236").unwrap();
    for message in [
        crate::request::usage::<Bus>(),
        request.explain_open_error(&ErrorKind::NotFound.into()),
        request.explain_open_error(&ErrorKind::Other.into()),
        request.explain_silence(sn3236::Error::Bus(embedded_hal::i2c::ErrorKind::Other)),
        request.explain_no_light(0),
    ] {
        assert!(message.contains("`i2cdetect -l`"), "{message}");
    }
}

#[test]
fn an_interrupted_walk_turns_the_leds_off() {
    let bus = Bus::new();
    let chip = bus.attach(Model::Sn3112_09);
    let mut observer = Observer::new(&chip, 0);
    observer.patience = 0;
    light_each_channel(&parse("bus SN3112_09").unwrap(), bus, &mut observer).unwrap();
    assert_eq!((chip.take_pictures().len(), chip.duties()), (2, vec![0; 9]));
}

#[test]
fn a_walk_turns_the_leds_off_wherever_the_bus_loses_a_byte() {
    let mut clean = Rig::new("sn3218a");
    clean.walk_on(clean.bus.clone()).unwrap();
    for byte in 0..clean.take_byte_count() {
        let mut rig = Rig::new("sn3218a");
        rig.bus.fail_at(byte);
        let message = rig.walk_on(rig.bus.clone()).unwrap_err();
        assert!(message.contains("unreliable") && !message.contains("still be on"));
        assert_eq!(rig.chip.duties(), [0; 18], "byte {byte}");
    }
}

#[test]
fn a_silent_chip_gets_a_checklist() {
    for (line, hint) in [
        ("/dev/i2c-12 sn3236 vcc", "`i2cdetect 12 0x3c 0x3f`"),
        ("/dev/i2c-12 sn3236 vcc", "used vcc"),
        ("/dev/i2c-1 sn3218a", "`i2cdetect -q 1 0x54 0x54`"),
        ("/dev/i2c-leds sn3218a", "`i2cdetect -q BUS 0x54 0x54`"),
        ("bus sn3218a", "EEPROM"),
        ("/dev/i2c-2 sn3236 vcc", "`i2cset -y 2 0x3c 0 0`"),
        ("/dev/i2c-2 sn3218a", "`i2cset -y 2 0x54 0 0`"),
        ("bus sn3218a", "similar names are at other addresses"),
    ] {
        let bus = Bus::new();
        let mut observer = Observer::new(&bus.attach(Model::Sn3236(AdPin::Gnd)), 0);
        let message = light_each_channel(&parse(line).unwrap(), bus, &mut observer).unwrap_err();
        for text in ["does not answer", "pull-ups", "SDB", "SMBus Quick", hint] {
            assert!(message.contains(text), "{message}");
        }
        assert!(observer.printed.is_empty());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_smbus_only_adapter_is_not_blamed_on_the_wiring() {
    use linux_embedded_hal::{I2cdev, i2cdev::linux::LinuxI2CError};
    let request = parse::<I2cdev>("/dev/i2c-3 sn3236").unwrap();
    for (number, smbus_only) in [(libc::EOPNOTSUPP, true), (libc::ENXIO, false)] {
        let io_error = std::io::Error::from_raw_os_error(number);
        for error in [LinuxI2CError::Errno(number), LinuxI2CError::Io(io_error)] {
            let message = request.explain_silence(sn3236::Error::Bus(error.into()));
            assert_eq!(message.contains("`i2cdetect -F 3`"), smbus_only);
            assert_eq!(message.contains("pull-ups"), !smbus_only);
        }
    }
}

#[test]
fn check_takes_its_channel_before_or_after_the_rest() {
    for (line, channel) in [
        ("bus sn3236 vcc --check 35", Some(35)),
        ("--check 0 bus sn3218a", Some(0)),
        ("bus sn3236 gnd --check=0", Some(0)),
        ("bus --check=17 sn3218a", Some(17)),
        ("bus sn3236 --check +5 vcc", Some(5)),
        ("bus sn3218a", None),
        ("-a-link-to-the-bus sn3218a", None),
    ] {
        assert_eq!(parse::<Bus>(line).unwrap().check, channel);
    }
}

#[test]
fn the_bct3236_is_driven_as_an_is31fl3236() {
    assert_eq!(
        parse::<Bus>("bus BCT3236").unwrap().part.alias,
        "Is31fl3236"
    );
}

#[test]
fn a_device_that_does_not_open_gets_advice() {
    let request = parse::<Bus>("/dev/i2c-7 sn3236").unwrap();
    for (kind, hint) in [
        (ErrorKind::NotFound, "modprobe i2c-dev"),
        // A Raspberry Pi 4 can list other buses while bus 1 is disabled.
        (ErrorKind::NotFound, "not listed"),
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
        ("bus", "usage: bring_up"),
        ("bus sn3236 --check 0 --check 1", "usage: bring_up"),
        ("bus sn3236 --check=", "--check needs the channel"),
        (
            "bus sn9999",
            "unknown chip `sn9999`\nchips: sn3236, htr3236",
        ),
        ("bus sn3236 3c", "not `3c`"),
        ("bus sn3218a gnd", "has no AD pin"),
        ("bus sn3218a --chek", "unknown option `--chek`"),
        ("bus sn3236 --check", "--check needs the channel"),
        (
            "bus sn3218a --check 18",
            "no channel `18`: its channels are 0 (OUT1) to 17 (OUT18)",
        ),
        ("bus sn3236 --check -1", "no channel `-1`"),
    ] {
        let message = parse::<Bus>(line).err().unwrap();
        assert!(message.contains(hint), "{message}");
    }
}
