//! One row for each chip, so that a test can be generic over all of them.

#[cfg(feature = "sim")]
use sn3236::sim::Model;
use sn3236::{AdPin, Chip, CurrentScale, Driver, Frequency, chip};

use super::Facts;

/// The setters also check their getter, and ignore a setting that the chip lacks.
pub trait Part: Chip {
    const FACTS: Facts;
    #[cfg(feature = "sim")]
    const MODEL: Model;

    fn driver_at<I>(i2c: I, ad: AdPin) -> Driver<Self, I>;

    fn driver<I>(i2c: I) -> Driver<Self, I> {
        Self::driver_at(i2c, AdPin::Gnd)
    }

    fn set_current<I, S>(_: &mut Driver<Self, I, S>, _: usize, _: CurrentScale) {}
    fn set_blanked<I, S>(_: &mut Driver<Self, I, S>, _: bool) {}
    fn set_frequency<I, S>(_: &mut Driver<Self, I, S>, _: Frequency) {}
}

macro_rules! part {
    ($chip:ident, $facts:ident $(, $ad:ident $(, $frequency:ident)?)?) => {
        impl Part for chip::$chip {
            const FACTS: Facts = Facts::$facts;
            #[cfg(feature = "sim")]
            const MODEL: Model = Model::$chip$(({ let $ad = AdPin::Gnd; $ad }))?;

            fn driver_at<I>(i2c: I, _ad: AdPin) -> Driver<Self, I> {
                $(let $ad = _ad;)?
                sn3236::$chip::new(i2c $(, $ad)?)
            }

            $(
                part!(scales_and_blanking $ad);
                $(fn set_frequency<I, S>(leds: &mut Driver<Self, I, S>, $frequency: Frequency) {
                    leds.set_frequency($frequency);
                    assert_eq!(leds.frequency(), $frequency);
                })?
            )?
        }
    };
    // Every chip with an AD pin has these too.
    (scales_and_blanking $ad:ident) => {
        fn set_current<I, S>(leds: &mut Driver<Self, I, S>, channel: usize, scale: CurrentScale) {
            leds.set_current(channel, scale).unwrap();
            assert_eq!(leds.current(channel), Ok(scale));
        }

        fn set_blanked<I, S>(leds: &mut Driver<Self, I, S>, blanked: bool) {
            leds.set_blanked(blanked);
            assert_eq!(leds.blanked(), blanked);
        }
    };
}

part!(Sn3236, SN3236, ad);
part!(Htr3236, HTR3236, ad, frequency);
part!(Aip33236, HTR3236, ad, frequency);
part!(Sn3218a, SN3218A);
part!(Sn3112_09, SN3112_09);
part!(Sn3112_12, SN3112_12);
part!(Is31fl3218, SN3218A);
part!(Is31fl3235, IS31FL3235, ad);
part!(Is31fl3235a, IS31FL3235A, ad, frequency);
part!(Is31fl3236, SN3236, ad);
part!(Is31fl3236a, HTR3236, ad, frequency);
