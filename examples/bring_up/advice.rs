//! What to tell the user when the chip cannot be reached.

use std::any::Any;
use std::io;

use embedded_hal::i2c::I2c;
use sn3236::Error;

use crate::request::Request;

impl<I: I2c + 'static> Request<I> {
    pub fn explain_open_error(&self, error: &io::Error) -> String {
        let advice = match error.kind() {
            io::ErrorKind::NotFound => {
                "List the buses with `ls /dev/i2c-*`. If there are none, enable I2C on your board\n\
                 and run `sudo modprobe i2c-dev`."
            }
            io::ErrorKind::PermissionDenied => {
                "Join the device's group, usually with `sudo usermod -aG i2c $USER`, and log in again."
            }
            _ => "Check that it is an I2C bus: `ls /dev/i2c-*` lists them.",
        };
        format!("cannot open {}: {error}\n{advice}", self.device.display())
    }

    pub fn explain_bus_error(&self, error: Error<I::Error>) -> String {
        let (device, bus) = (self.device.display(), self.bus_number());
        if matches!(&error, Error::Bus(error) if is_unsupported(error)) {
            return format!(
                "the adapter of {device} cannot make this write ({error})\n\
                 That is no wiring fault. If `i2cdetect -F {bus}` says no to I2C, the adapter speaks\n\
                 only SMBus: use another bus."
            );
        }
        let address = if self.part.has_ad_pin {
            format!(
                "that AD is wired to {:?}: `i2cdetect {bus} 0x3c 0x3f` shows the chip's address",
                self.ad
            )
        } else {
            format!(
                "that `i2cdetect -q {bus} 0x54 0x54` shows the chip at 54. Keep to that range, and\n  \
                 skip this if an EEPROM may be there: -q can corrupt one"
            )
        };
        format!(
            "the {} on {device} does not answer ({error})\nCheck:\n\
             - its power and ground, and that SDB is high\n\
             - that SDA and SCL have pull-ups and are not swapped\n\
             - {address}\n\
             - that no kernel driver holds the address, which `i2cdetect` shows as UU",
            self.part.name,
        )
    }

    pub fn explain_darkness(&self, channel: usize) -> String {
        format!(
            "the {} answers, but the LED stays dark\nCheck:\n\
             - that its cathode is on OUT{}, which is channel {channel}, and its anode on the supply\n\
             - that SDB is high, and that R_EXT has its resistor to ground\n\
             - that the chip is not hot, which shuts it down\n\
             - the chip's name: one with other registers answers all the same",
            self.part.name,
            channel + 1,
        )
    }

    /// The N of `/dev/i2c-N`, or a placeholder.
    fn bus_number(&self) -> &str {
        let name = self.device.file_name().and_then(|name| name.to_str());
        name.and_then(|name| name.strip_prefix("i2c-"))
            .filter(|number| number.parse::<u32>().is_ok())
            .unwrap_or("BUS")
    }
}

#[cfg(target_os = "linux")]
fn is_unsupported(error: &dyn Any) -> bool {
    use linux_embedded_hal::{I2CError, i2cdev::linux::LinuxI2CError};
    let number = match error.downcast_ref().map(I2CError::inner) {
        Some(LinuxI2CError::Errno(number)) => Some(*number),
        Some(LinuxI2CError::Io(error)) => error.raw_os_error(),
        None => None,
    };
    number == Some(libc::EOPNOTSUPP)
}

#[cfg(not(target_os = "linux"))]
fn is_unsupported(_: &dyn Any) -> bool {
    false
}
