//! What to tell the user when the chip cannot be reached.

use std::any::Any;
use std::io;
use std::num::NonZeroU8;

use embedded_hal::i2c::I2c;
use sn3236::Error;

use crate::request::Request;

const CHECK_THE_BUS: &str = "that the chip is on this bus: `i2cdetect -l` lists all buses";

pub fn explain_burst_limit(max_burst: NonZeroU8) -> String {
    format!(
        "This I2C adapter accepts at most {} bytes in one write, including the register address.\n\
         In programs that use this adapter, pass {max_burst} to `with_max_burst`.\n",
        u16::from(max_burst.get()) + 1
    )
}

impl<I: I2c + 'static> Request<I> {
    pub fn explain_open_error(&self, error: &io::Error) -> String {
        let advice = match error.kind() {
            io::ErrorKind::NotFound => {
                "List the buses with `i2cdetect -l`. If your bus is not listed, enable I2C on your\n\
                 board and run `sudo modprobe i2c-dev`."
            }
            io::ErrorKind::PermissionDenied => {
                "Add your user to the group that owns this file, usually with\n\
                 `sudo usermod -aG i2c $USER`. Then log in again."
            }
            _ => "Check that this file is an I2C bus: `i2cdetect -l` lists all buses.",
        };
        format!("cannot open {}: {error}\n{advice}", self.device.display())
    }

    pub fn explain_unreliable_bus(&self, error: Error<I::Error>) -> String {
        format!(
            "the bus is unreliable: the {} on {} answered some writes, but not all\n({error})\nCheck:\n\
             - that no wire is loose, and that the wires are short\n\
             - that SDA and SCL each have a pull-up resistor, usually 4.7 kΩ\n\
             - that the chip and the I2C adapter share a ground\n\
             - that the chip's supply voltage is stable\n\
             - that the I2C clock is 400 kHz or less; try 100 kHz",
            self.part.name,
            self.device.display(),
        )
    }

    /// For a chip that has never answered. `error` is that of a two-byte write.
    pub fn explain_silence(&self, error: Error<I::Error>) -> String {
        let (device, bus) = (self.device.display(), self.bus_number());
        if is_unsupported(&error) {
            return format!(
                "the I2C adapter of {device} cannot send even a two-byte write\n({error})\n\
                 The wiring is not the cause. Run `i2cdetect -F {bus}`, and find the first line that\n\
                 starts with I2C. If that line ends in \"no\", the adapter supports only SMBus. Use\n\
                 another bus then: `i2cdetect -l` lists the buses."
            );
        }
        let address = if self.part.has_ad_pin {
            format!(
                "that the AD argument matches the wiring of the AD pin. This run used {}.\n  \
                 The choices are gnd (0x3c), scl (0x3d), sda (0x3e) and vcc (0x3f).\n  \
                 `i2cdetect {bus} 0x3c 0x3f` shows the chip's address.\n  \
                 If i2cdetect warns about SMBus Quick, it has skipped these addresses. Then try\n  \
                 `i2cset -y {bus} 0x3c 0 0`, and repeat that for 0x3d, 0x3e and 0x3f. The command\n  \
                 succeeds at the chip's address, and puts the chip into software shutdown",
                format!("{:?}", self.ad).to_lowercase()
            )
        } else {
            format!(
                "that the chip answers at 0x54. Skip this step if an EEPROM may be on the bus,\n  \
                 because the commands below can overwrite EEPROM data. Do not try other addresses.\n  \
                 Run `i2cdetect -q {bus} 0x54 0x54`. If the adapter does not support SMBus Quick,\n  \
                 run `i2cset -y {bus} 0x54 0 0`, which also puts the chip into software shutdown"
            )
        };
        format!(
            "the {} on {device} does not answer ({error})\nCheck:\n\
             - {CHECK_THE_BUS}\n\
             - that the chip has power and ground, and that SDB is high\n\
             - that SDA and SCL have pull-ups and are not swapped\n\
             - {address}\n\
             - that you named the right chip: some with similar names are at other addresses\n\
             - that no kernel driver uses the address; `i2cdetect` shows such an address as UU",
            self.part.name,
        )
    }

    pub fn explain_no_light(&self, channel: usize) -> String {
        format!(
            "the {} answers, but the LED stays off\nCheck:\n\
             - {CHECK_THE_BUS}\n\
             - that the LED's cathode is on OUT{}, which is channel {channel}\n\
             - that the LED's anode is on the supply\n\
             - that SDB is high, and that there is a resistor from R_EXT to ground\n\
             - that the chip is not hot, because some chips shut down when they overheat\n\
             - that you named the right chip: a chip with different registers can also answer",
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

/// Whether the adapter rejected the write without sending it.
fn is_unsupported<E: Any>(error: &Error<E>) -> bool {
    matches!(error, Error::Bus(error) if is_eopnotsupp(error))
}

#[cfg(target_os = "linux")]
fn is_eopnotsupp(error: &dyn Any) -> bool {
    use linux_embedded_hal::{I2CError, i2cdev::linux::LinuxI2CError};
    let number = match error.downcast_ref().map(I2CError::inner) {
        Some(LinuxI2CError::Errno(number)) => Some(*number),
        Some(LinuxI2CError::Io(error)) => error.raw_os_error(),
        None => None,
    };
    number == Some(libc::EOPNOTSUPP)
}

#[cfg(not(target_os = "linux"))]
fn is_eopnotsupp(_: &dyn Any) -> bool {
    false
}
