//! What the user asked for, and what to tell them when it does not work.

use std::ffi::OsString;
use std::io;
use std::path::PathBuf;

use embedded_hal::i2c::I2c;
use sn3236::{AdPin, Error};

use crate::chips::{self, Part};

const USAGE: &str = "usage: bring_up DEVICE CHIP [gnd|scl|sda|vcc]
The last argument is what the AD pin is wired to, if the chip has one. The default is gnd.";

pub struct Request<I: I2c> {
    pub device: PathBuf,
    pub part: Part<I>,
    pub ad: AdPin,
}

impl<I: I2c + 'static> Request<I> {
    pub fn parse(arguments: Vec<OsString>) -> Result<Self, String> {
        let (device, chip, ad) = match arguments.as_slice() {
            [device, chip] => (device, chip, None),
            [device, chip, ad] => (device, chip, Some(ad.to_string_lossy().to_lowercase())),
            _ => return Err(format!("{USAGE}\n{}", chips::choices::<I>())),
        };
        let part = chips::named(&chip.to_string_lossy())?;
        let ad = match ad.as_deref() {
            Some(_) if !part.has_ad_pin => {
                return Err(format!(
                    "the {} has no AD pin: leave that argument out",
                    part.name
                ));
            }
            None | Some("gnd") => AdPin::Gnd,
            Some("scl") => AdPin::Scl,
            Some("sda") => AdPin::Sda,
            Some("vcc") => AdPin::Vcc,
            Some(other) => {
                return Err(format!(
                    "AD is wired to gnd, scl, sda or vcc, not `{other}`"
                ));
            }
        };
        Ok(Self {
            device: device.into(),
            part,
            ad,
        })
    }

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
        let address = if self.part.has_ad_pin {
            format!(
                "that AD is wired to {:?}; `i2cdetect -q` shows the chip at 3c to 3f",
                self.ad
            )
        } else {
            "that `i2cdetect -q` shows the chip at 54".into()
        };
        format!(
            "the {} on {} does not answer ({error})\nCheck:\n\
             - its power and ground, and that SDB is high\n\
             - that SDA and SCL have pull-ups and are not swapped\n\
             - {address}\n\
             - that no kernel driver holds the address, which `i2cdetect` shows as UU",
            self.part.name,
            self.device.display(),
        )
    }
}
