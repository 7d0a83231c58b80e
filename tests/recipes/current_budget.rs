use embedded_hal::i2c::I2c;
use smart_leds::RGB8;
use sn3236::{CurrentScale, Error, chip, current::RExt, rgb::Pixels};

const BUDGET_UA: u32 = 100_000;
const MAX_PEAK_UA: u32 = 450_000;
const R_EXT: RExt<chip::Sn3236> = match RExt::from_ohms(3300) {
    Ok(r_ext) => r_ext,
    Err(_) => panic!("R_EXT must be at least 2000 ohms"),
};
const MAX_SCALE: CurrentScale = R_EXT
    .highest_scale(36, MAX_PEAK_UA)
    .expect("even a quarter of IMAX exceeds MAX_PEAK_UA");

pub fn show_within_budget<I: I2c>(
    ring: &mut Pixels<chip::Sn3236, I>,
    colours: [RGB8; 12],
) -> Result<(), Error<I::Error>> {
    ring.draw(colours);
    let leds = ring.driver_mut();
    leds.limit_current(MAX_SCALE);
    R_EXT.scale_to_budget(leds, BUDGET_UA);
    leds.set_software_shutdown(*leds.frame() == [0; 36]);
    leds.flush()
}
