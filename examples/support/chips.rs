//! Picks a chip by name at run time. Firmware names its chip's type instead.

use embedded_hal::i2c::I2c;
#[cfg(feature = "sim")]
use sn3236::sim::Model;
use sn3236::{AdPin, Chip, Driver, Error};

/// The part of the driver that these examples use, without the chip in its type.
pub trait Leds<I: I2c> {
    fn duties(&mut self) -> &mut [u8];
    fn flush(&mut self) -> Result<(), Error<I::Error>>;
}

impl<C: Chip, I: I2c> Leds<I> for Driver<C, I> {
    fn duties(&mut self) -> &mut [u8] {
        self.frame_mut().as_mut()
    }

    fn flush(&mut self) -> Result<(), Error<I::Error>> {
        Driver::flush(self)
    }
}

#[allow(dead_code, reason = "each example uses some of the fields")]
pub struct Part<I: I2c> {
    pub name: &'static str,
    pub has_ad_pin: bool,
    pub driver: fn(I, AdPin) -> Box<dyn Leds<I>>,
    #[cfg(feature = "sim")]
    pub model: fn(AdPin) -> Model,
}

// A macro, because the driver's alias and the simulator's variant share a name but not a type.
macro_rules! part {
    ($name:literal, $chip:ident $(, $ad:ident)?) => {
        Part {
            name: $name,
            has_ad_pin: !stringify!($($ad)?).is_empty(),
            driver: |i2c, _ad| {
                $(let $ad = _ad;)?
                Box::new(sn3236::$chip::new(i2c $(, $ad)?))
            },
            #[cfg(feature = "sim")]
            model: |_ad| {
                $(let $ad = _ad;)?
                Model::$chip $(($ad))?
            },
        }
    };
}

pub fn all<I: I2c + 'static>() -> Vec<Part<I>> {
    vec![
        part!("sn3236", Sn3236, ad),
        part!("htr3236", Htr3236, ad),
        part!("aip33236", Aip33236, ad),
        part!("sn3218a", Sn3218a),
        part!("sn3218", Is31fl3218),
        part!("sn3112-09", Sn3112_09),
        part!("sn3112-12", Sn3112_12),
        part!("is31fl3218", Is31fl3218),
        part!("is31fl3235", Is31fl3235, ad),
        part!("is31fl3235a", Is31fl3235a, ad),
        part!("is31fl3236", Is31fl3236, ad),
        part!("is31fl3236a", Is31fl3236a, ad),
    ]
}

/// The error lists the choices.
pub fn named<I: I2c + 'static>(name: &str) -> Result<Part<I>, String> {
    let wanted = name.to_lowercase().replace('_', "-");
    let found = all().into_iter().find(|part| part.name == wanted);
    found.ok_or_else(|| format!("unknown chip `{name}`\n{}", choices::<I>()))
}

pub fn choices<I: I2c + 'static>() -> String {
    let names: Vec<_> = all::<I>().iter().map(|part| part.name).collect();
    format!("chips: {}", names.join(", "))
}
