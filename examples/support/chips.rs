//! Picks a chip by name at run time. Firmware names its chip's type instead.

#[path = "leds.rs"]
mod leds;

use std::num::NonZeroU8;

use embedded_hal::i2c::I2c;
use sn3236::chip::{HasBlanking, HasCurrentScale};
use sn3236::{AdPin, Chip, Driver, Latch};

use leds::AnyChip;
#[allow(unused_imports, reason = "only `bring_up` names them")]
pub use leds::{Extras, Leds};

pub fn all<I: I2c + 'static>() -> Vec<Part<I>> {
    vec![
        Part::with_ad_pin("sn3236", sn3236::Sn3236::new),
        Part::with_ad_pin("htr3236", sn3236::Htr3236::new),
        Part::with_ad_pin("htr3218", sn3236::Htr3218::new),
        Part::with_ad_pin("htr3212", sn3236::Htr3212::new),
        Part::with_ad_pin("aip33236", sn3236::Aip33236::new),
        Part::at_fixed_address("sn3218a", sn3236::Sn3218a::new),
        Part::at_fixed_address("sn3218", sn3236::Is31fl3218::new),
        Part::at_fixed_address("sn3112-09", sn3236::Sn3112_09::new),
        Part::at_fixed_address("sn3112-12", sn3236::Sn3112_12::new),
        Part::at_fixed_address("is31fl3218", sn3236::Is31fl3218::new),
        Part::with_ad_pin("is31fl3235", sn3236::Is31fl3235::new),
        Part::with_ad_pin("is31fl3235a", sn3236::Is31fl3235a::new),
        Part::with_ad_pin("is31fl3236", sn3236::Is31fl3236::new),
        Part::with_ad_pin("is31fl3236a", sn3236::Is31fl3236a::new),
        Part::with_ad_pin("is32fl3236a", sn3236::Is31fl3236a::new),
        Part::with_ad_pin("bct3236", sn3236::Is31fl3236::new),
    ]
}

#[allow(dead_code, reason = "each example uses some of the fields")]
pub struct Part<I: I2c> {
    pub name: &'static str,
    /// The name of the driver's type.
    pub alias: &'static str,
    pub has_ad_pin: bool,
    /// Builds a driver with a latch mode and a burst limit. A chip without an AD pin ignores `AdPin`.
    pub driver: Box<Constructor<I>>,
}

type Constructor<I> = dyn Fn(AdPin, Latch, NonZeroU8) -> Box<dyn Leds<I>>;

impl<I: I2c + 'static> Part<I> {
    /// Every chip with an AD pin has scales and blanking too.
    fn with_ad_pin<C: HasCurrentScale + HasBlanking>(
        name: &'static str,
        new: fn((), AdPin) -> Driver<C, ()>,
    ) -> Self {
        Self {
            name,
            alias: alias_of::<C>(),
            has_ad_pin: true,
            driver: Box::new(move |ad, latch, max_burst| {
                Box::new(AnyChip {
                    driver: new((), ad).with_latch(latch).with_max_burst(max_burst),
                    extras: |driver| Some(driver),
                })
            }),
        }
    }

    fn at_fixed_address<C: Chip>(name: &'static str, new: fn(()) -> Driver<C, ()>) -> Self {
        Self {
            name,
            alias: alias_of::<C>(),
            has_ad_pin: false,
            driver: Box::new(move |_, latch, max_burst| {
                Box::new(AnyChip {
                    driver: new(()).with_latch(latch).with_max_burst(max_burst),
                    extras: |_| None,
                })
            }),
        }
    }

    #[cfg(feature = "sim")]
    #[allow(dead_code, reason = "`bring_up` simulates only in its tests")]
    pub fn model(&self, ad: AdPin) -> sn3236::sim::Model {
        use sn3236::sim::Model;
        match self.name {
            "sn3236" => Model::Sn3236(ad),
            "htr3236" => Model::Htr3236(ad),
            "htr3218" => Model::Htr3218(ad),
            "htr3212" => Model::Htr3212(ad),
            "aip33236" => Model::Aip33236(ad),
            "sn3218a" => Model::Sn3218a,
            "sn3112-09" => Model::Sn3112_09,
            "sn3112-12" => Model::Sn3112_12,
            "sn3218" | "is31fl3218" => Model::Is31fl3218,
            "is31fl3235" => Model::Is31fl3235(ad),
            "is31fl3235a" => Model::Is31fl3235a(ad),
            "is31fl3236" | "bct3236" => Model::Is31fl3236(ad),
            "is31fl3236a" | "is32fl3236a" => Model::Is31fl3236a(ad),
            name => unreachable!("`{name}` is in `all` but has no model"),
        }
    }
}

/// Each alias has its marker type's name.
fn alias_of<C: Chip>() -> &'static str {
    let path = std::any::type_name::<C>();
    path.rsplit_once("::").map_or(path, |(_, name)| name)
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
