//! What the user asked for.

use std::num::NonZeroU8;
use std::path::PathBuf;

use embedded_hal::i2c::I2c;
use pico_args::Arguments;
use sn3236::{AdPin, Latch};

use crate::chips::{self, Leds, Part};

const USAGE: &str = "usage: bring_up DEVICE CHIP [gnd|scl|sda|vcc] [--check CHANNEL]
DEVICE is /dev/i2c-N, with N from `i2cdetect -l`. Do not guess: on a PC it may be a monitor's bus.
The third argument is what the AD pin is wired to, if the chip has one. The default is gnd.
It lights each channel in turn. With --check it asks you what one channel's LED does instead,
and reports which of the driver's assumptions hold on your chip. Use a red LED for that.
It writes to whatever has the chip's address: an EEPROM at 50 to 57 would be overwritten.";

pub fn usage<I: I2c + 'static>() -> String {
    format!("{USAGE}\n{}", chips::choices::<I>())
}

pub struct Request<I: I2c> {
    pub device: PathBuf,
    pub part: Part<I>,
    pub ad: AdPin,
    /// The channel after `--check`.
    pub check: Option<usize>,
}

impl<I: I2c + 'static> Request<I> {
    pub fn parse(mut arguments: Arguments) -> Result<Self, String> {
        let channel: Option<String> = arguments.opt_value_from_str("--check").map_err(
            |_| "--check needs the channel that has the LED, as in `--check 0` for OUT1",
        )?;
        let arguments = arguments.finish();
        let (device, chip, ad) = match arguments.as_slice() {
            [device, chip] => (device, chip, None),
            [device, chip, ad] => (device, chip, Some(ad.to_string_lossy().to_lowercase())),
            _ => return Err(usage::<I>()),
        };
        let part = chips::named(&chip.to_string_lossy())?;
        let ad = match ad.as_deref() {
            Some(flag) if flag.starts_with('-') => {
                return Err(format!("unknown option `{flag}`\n{USAGE}"));
            }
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
        let mut request = Self {
            device: device.into(),
            part,
            ad,
            check: None,
        };
        request.check = channel.map(|text| request.channel(&text)).transpose()?;
        Ok(request)
    }

    /// A new driver with the default options.
    pub fn driver(&self) -> Box<dyn Leds<I>> {
        (self.part.driver)(self.ad, Latch::default(), NonZeroU8::MAX)
    }

    fn channel(&self, text: &str) -> Result<usize, String> {
        let channels = self.driver().duties().len();
        match text.parse() {
            Ok(channel) if channel < channels => Ok(channel),
            _ => Err(format!(
                "the {} has no channel `{text}`: its channels are 0 (OUT1) to {} (OUT{channels})",
                self.part.name,
                channels - 1
            )),
        }
    }
}
