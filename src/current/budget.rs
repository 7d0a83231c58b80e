//! Dims the LEDs to stay within a budget for the average current.

use super::r_ext::{RExt, TWELFTHS, load};
use crate::Driver;
use crate::chip::HasCurrentFormula;

impl<C: HasCurrentFormula> RExt<C> {
    /// Dims all channels by the same factor, so that the average LED current is at most
    /// `average_ua` microamps. Nothing is sent until [`flush`](Driver::flush).
    ///
    /// If the current is already within this budget, nothing changes. The new PWM values are
    /// rounded down, so a small value can become 0.
    ///
    /// **This method does not limit the [peak current](Self::peak_ua).** The peak drops only if a
    /// channel's PWM value becomes 0. To keep an SN3236 below its absolute maximum of 500 mA,
    /// choose a current scale with [`highest_scale`](Self::highest_scale), and pass it to
    /// [`lower_current_to`](Driver::lower_current_to).
    ///
    /// **Set all channels again before each call.** This method overwrites the driver's PWM values.
    /// If you do not set a channel again, each frame that exceeds the budget dims that channel
    /// further, until it is off. The
    /// [recipe for a current budget](crate::recipes#a-current-budget-and-shutdown-when-all-leds-are-off)
    /// avoids this.
    ///
    /// During blanking or shutdown, this method dims the channels as if the LEDs were on. So the
    /// current is within the budget when the LEDs turn on again.
    pub fn scale_to_budget<I2C, SDB>(self, leds: &mut Driver<C, I2C, SDB>, average_ua: u32) {
        let load = load(leds, u32::from);
        if self.average_of(load) <= average_ua {
            return;
        }
        // The budget is now below the average, so this is below `load` and cannot overflow.
        let allowed = (average_ua * TWELFTHS * C::DUTY_STEPS).checked_div(self.imax_ua());
        for duty in leds.frame_mut().as_mut() {
            let scaled = allowed.and_then(|allowed| (u32::from(*duty) * allowed).checked_div(load));
            *duty = scaled.unwrap_or(0) as u8;
        }
    }
}
