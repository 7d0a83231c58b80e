//! A supply that is sometimes weaker.

use sn3236::CurrentScale::{self, Full, Half, Quarter, Third};
use sn3236::sim::{Device, Led};
use sn3236::{AdPin, Sn3236, sim::Bus};

use super::{assert_lit_at, peak_ma};
use crate::common::{SCALES, light, limited_to, twelfths};
use crate::firmware::weak_supply::set_intensity_within;

/// The two ways in which firmware sets the brightness of all channels.
#[derive(Clone, Copy, Debug)]
enum Brightness {
    /// A PWM value at the scale `Half`.
    Pwm(u8),
    Intensity(u16),
}

impl Brightness {
    fn set_on_strong_supply(self, leds: &mut Sn3236<Bus>) {
        match self {
            Self::Pwm(duty) => {
                leds.fill_current(Half);
                leds.fill(duty);
            }
            Self::Intensity(intensity) => {
                (0..36).for_each(|channel| leds.set_intensity(channel, intensity).unwrap());
            }
        }
    }

    fn set_on_weak_supply(self, leds: &mut Sn3236<Bus>, max_scale: CurrentScale) {
        if let Self::Intensity(intensity) = self {
            for channel in 0..36 {
                set_intensity_within(leds, channel, intensity, max_scale).unwrap();
            }
        }
        leds.lower_current_to(max_scale);
    }
}

/// The peak current of each picture since the last look.
fn take_peaks_ma(chip: &Device) -> Vec<f64> {
    let pictures = chip.take_pictures();
    Vec::from_iter(pictures.iter().map(|leds| peak_ma(leds).round()))
}

#[test]
fn every_intensity_is_dimmed_in_proportion_and_only_0_is_off() {
    const CHANNEL: usize = 7;
    for (limit, max_scale) in SCALES.iter().flat_map(|&a| SCALES.map(|b| (a, b))) {
        let top: u32 = twelfths(limit).min(twelfths(max_scale));
        let (mut leds, chip) = limited_to(limit);
        let mut shown: Led = chip.leds()[CHANNEL];
        for intensity in 0..=u16::MAX {
            set_intensity_within(&mut leds, CHANNEL, intensity, max_scale).unwrap();
            leds.flush().unwrap();
            let case = (limit, max_scale, intensity);
            for picture in chip.take_pictures() {
                let led = picture[CHANNEL];
                assert!(light(led) >= light(shown), "{case:?}");
                assert!(twelfths(led.scale) <= top, "{case:?}");
                shown = led;
            }
            let exact: u32 = 255 * top * u32::from(intensity) / 65535;
            assert!(light(shown).abs_diff(exact) <= top, "{case:?}");
            assert_eq!(shown.duty == 0, intensity == 0, "{case:?}");
        }
        assert_eq!(light(shown), 255 * top);
        assert_eq!(chip.duties().iter().filter(|&&duty| duty > 0).count(), 1);
    }
}

#[test]
fn white_peaks_at_415_207_and_415_ma_and_changes_only_when_a_flush_succeeds() {
    for white in [Brightness::Pwm(255), Brightness::Intensity(u16::MAX)] {
        for fails in [false, true] {
            let (mut leds, chip) = limited_to(Half);
            for (is_weak, expected_ma) in [(false, 415.0), (true, 207.0), (false, 415.0)] {
                if fails {
                    leds.bus_mut().fail_at(20);
                }
                let mut show = || {
                    if is_weak {
                        white.set_on_weak_supply(&mut leds, Quarter);
                    } else {
                        white.set_on_strong_supply(&mut leds);
                    }
                    leds.flush()
                };
                if fails {
                    assert!(show().is_err());
                    assert_eq!(take_peaks_ma(&chip), []);
                }
                // The second frame must not dim the LEDs again.
                assert_eq!([show(), show()], [Ok(()); 2]);
                assert_eq!(take_peaks_ma(&chip), [expected_ma], "{white:?}");
                assert_eq!(chip.duties(), [255; 36]);
            }
        }
    }
}

#[test]
fn a_weaker_scale_raises_no_channel() {
    let brightness = Brightness::Intensity(30000);
    // 30000 / 65535 of PWM value 255 at `Half` is 233.5 at `Quarter`. Then take 2/3 or 1/2 of that.
    for (max_scale, duty) in [(Full, 233), (Half, 233), (Third, 156), (Quarter, 117)] {
        let (mut leds, chip) = limited_to(Half);
        brightness.set_on_strong_supply(&mut leds);
        leds.flush().unwrap();
        assert_eq!(take_peaks_ma(&chip), [207.0]);

        leds.lower_current_to(max_scale);
        leds.flush().unwrap();
        assert_eq!(take_peaks_ma(&chip), []);

        brightness.set_on_weak_supply(&mut leds, max_scale);
        leds.flush().unwrap();
        assert!(take_peaks_ma(&chip).iter().all(|&peak| peak <= 207.0));
        assert_eq!(chip.duties(), [duty; 36]);
        assert_lit_at(&chip, Quarter);
    }
}

#[test]
fn a_channel_that_the_chip_lacks_is_an_error() {
    let mut leds = Sn3236::new((), AdPin::Gnd);
    assert!(set_intensity_within(&mut leds, 36, 30000, Half).is_err());
    assert_eq!(*leds.frame(), [0; 36]);
}
