use embedded_hal::i2c::I2c;
use smart_leds::RGB8;
use sn3236::{AdPin, CurrentScale, Error, Sn3236, chip, current::RExt, rgb::Pixels};

const BUDGET_UA: u32 = 100_000;
const MAX_PEAK_UA: u32 = 450_000;
const R_EXT: RExt<chip::Sn3236> = match RExt::from_ohms(3300) {
    Ok(r_ext) => r_ext,
    Err(_) => panic!("R_EXT must be at least 2000 ohms"),
};

pub fn show_within_budget<I: I2c>(
    ring: &mut Pixels<chip::Sn3236, I>,
    colours: [RGB8; 12],
) -> Result<(), Error<I::Error>> {
    ring.draw(colours);
    let leds = ring.driver_mut();
    // `peak_ua` returns 0 during shutdown or blanking, so use a copy.
    let mut copy = Sn3236::new((), AdPin::Gnd);
    copy.set_frame(leds.frame());
    for channel in 0..36 {
        copy.set_enabled(channel, leds.enabled(channel)?)?;
        copy.set_current(channel, leds.current(channel)?)?;
    }
    if R_EXT.peak_ua(&copy) > MAX_PEAK_UA {
        for channel in 0..36 {
            if leds.current(channel)? == CurrentScale::Full {
                leds.set_current(channel, CurrentScale::Half)?;
            }
        }
    }
    R_EXT.scale_to_budget(leds, BUDGET_UA);
    leds.set_software_shutdown(*leds.frame() == [0; 36]);
    leds.flush()
}
