use sn3236::{ChannelOutOfRange, CurrentScale, Sn3236};

pub fn set_intensity_within<I, P>(
    leds: &mut Sn3236<I, P>,
    channel: usize,
    intensity: u16,
    max_scale: CurrentScale,
) -> Result<(), ChannelOutOfRange> {
    let limit_divisor = leds.current_limit().divisor();
    // `max` keeps the result within 16 bits.
    let new_divisor = max_scale.divisor().max(limit_divisor);
    // Round up, so that only 0 turns the LED off.
    let dimmed = (u32::from(intensity) * limit_divisor).div_ceil(new_divisor);
    leds.set_intensity(channel, dimmed as u16)
}
