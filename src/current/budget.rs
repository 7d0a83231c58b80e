//! Dims the LEDs to stay within a budget for the average current.

use core::num::NonZeroU32;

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
    /// choose a current scale with [`highest_scale`](Self::highest_scale), and leave a margin. Pass
    /// that scale to [`limit_current`](Driver::limit_current).
    ///
    /// **Call this method directly before `flush`**, because later changes can exceed the budget.
    /// Do not use the smart-leds `write` or [`pwm::Channel`](crate::pwm::Channel): they flush
    /// before you can dim.
    ///
    /// **Set all channels again before each call.** This method overwrites the driver's PWM values.
    /// If you do not set a channel again, each frame that exceeds the budget dims that channel
    /// further, until it is off. The
    /// [recipe for a current budget](crate::recipes#a-current-budget-and-shutdown-when-all-leds-are-off)
    /// avoids this.
    ///
    /// During blanking or shutdown, this method dims the channels as if the LEDs were on. So the
    /// current is within the budget when the LEDs turn on again.
    ///
    /// For several chips, use [`scale_together`](Self::scale_together).
    pub fn scale_to_budget<I2C, SDB>(self, leds: &mut Driver<C, I2C, SDB>, average_ua: u32) {
        if let Some(factor) = self.factor_for(leds, average_ua) {
            factor.dim(leds.frame_mut().as_mut());
        }
    }

    /// Dims all channels of several chips by the same factor: the highest that keeps each chip's
    /// average LED current within its budget, in microamps.
    ///
    /// In all other ways, this method is like [`scale_to_budget`](Self::scale_to_budget): it sends
    /// nothing and does not limit the peak current. **Set all channels again before each call.**
    ///
    /// **Use the same budgets for every frame, or the total current can exceed their sum.** The
    /// chips do not change at the same instant, and after a bus error a chip can keep its old
    /// frame.
    ///
    /// A chip cannot use another chip's unused budget, so give chips with more LEDs larger budgets.
    ///
    /// **This method assumes the same R_EXT on every chip.** If the resistors differ, use the
    /// smallest value.
    ///
    /// This example needs the `smart-leds` feature:
    ///
    /// ```
    /// # #[cfg(feature = "smart-leds")] {
    /// use embedded_hal::i2c::I2c;
    /// use smart_leds::RGB8;
    /// use sn3236::{CurrentScale, Error, chip, current::RExt, rgb::Strip};
    ///
    /// const BUDGETS_UA: [u32; 2] = [100_000, 100_000];
    /// const MAX_PEAK_PER_CHIP_UA: u32 = 225_000;
    /// const R_EXT: RExt<chip::Sn3236> = match RExt::from_ohms(3300) {
    ///     Ok(r_ext) => r_ext,
    ///     Err(_) => panic!("R_EXT must be at least 2000 ohms"),
    /// };
    /// const MAX_SCALE: CurrentScale = R_EXT
    ///     .highest_scale(36, MAX_PEAK_PER_CHIP_UA)
    ///     .expect("even a quarter of IMAX exceeds MAX_PEAK_PER_CHIP_UA");
    ///
    /// fn show_within_budgets<I: I2c>(
    ///     strip: &mut Strip<chip::Sn3236, I, 2>,
    ///     colours: [RGB8; 24],
    /// ) -> Result<(), Error<I::Error>> {
    ///     strip.draw(colours);
    ///     for leds in strip.drivers_mut() {
    ///         leds.limit_current(MAX_SCALE); // The limit stays.
    ///     }
    ///     R_EXT.scale_together(strip.drivers_mut(), BUDGETS_UA);
    ///     strip.flush()
    /// }
    /// # #[cfg(feature = "sim")] {
    /// # use sn3236::{AdPin::*, Sn3236, rgb::*, sim::*};
    /// # let (bus, half) = (Bus::new(), Layout::consecutive(0, 12, Order::Rgb).unwrap());
    /// # let chips = [Gnd, Vcc].map(|ad| bus.attach(Model::Sn3236(ad)));
    /// # let mut strip = Strip::new([Gnd, Vcc].map(|ad| Pixels::new(Sn3236::new(bus.clone(), ad), half)));
    /// # let mut show = || show_within_budgets(&mut strip, [smart_leds::colors::WHITE; 24]);
    /// # bus.fail_at(0);
    /// # assert!(show().is_err() && show().is_ok() && show().is_ok());
    /// # // 100 mA / (36 × 23.05 mA / 4) × 256 = 123.4
    /// # let mut leds = chips.iter().flat_map(Device::take_pictures).flatten();
    /// # assert!(leds.all(|led| (led.duty, led.scale) == (123, CurrentScale::Quarter)));
    /// # assert!(chips.iter().all(|chip| chip.duties() == [123; 36]));
    /// # let dim = core::array::from_fn(|pixel| RGB8::from([1, 2, 3].map(|part| 3 * pixel as u8 + part)));
    /// # show_within_budgets(&mut strip, dim).unwrap();
    /// # assert!(chips.iter().flat_map(Device::duties).eq(1..=72));
    /// # for white in 0..2 { // The white chip dims both chips by 123.4 / 255.
    /// #     let colours = core::array::from_fn(|pixel| RGB8::from(if pixel / 12 == white { [255; 3] } else { [20, 40, 70] }));
    /// #     show_within_budgets(&mut strip, colours).unwrap();
    /// #     assert_eq!([chips[white].duties(), chips[1 - white].duties()], [vec![123; 36], [9, 19, 33].repeat(12)]);
    /// # }
    /// # }}
    /// ```
    pub fn scale_together<I2C, SDB, const N: usize>(
        self,
        chips: [&mut Driver<C, I2C, SDB>; N],
        budgets_ua: [u32; N],
    ) {
        let lowest = (chips.iter().zip(budgets_ua))
            .filter_map(|(leds, budget_ua)| self.factor_for(leds, budget_ua))
            .reduce(Factor::lower);
        if let Some(factor) = lowest {
            for leds in chips {
                factor.dim(leds.frame_mut().as_mut());
            }
        }
    }

    /// The highest factor that meets the budget, or `None` if the chip is already within it.
    fn factor_for<I2C, SDB>(self, leds: &Driver<C, I2C, SDB>, budget_ua: u32) -> Option<Factor> {
        let load = load(leds, u32::from);
        if self.average_of(load) <= budget_ua {
            return None;
        }
        // The average is now above the budget. So neither IMAX nor `load` is 0, and `allowed` is
        // below `load` and cannot overflow.
        Some(Factor {
            allowed: (budget_ua * TWELFTHS * C::DUTY_STEPS).checked_div(self.imax_ua())?,
            load: NonZeroU32::new(load)?,
        })
    }
}

/// The fraction `allowed` / `load`, which is below 1.
#[derive(Clone, Copy)]
struct Factor {
    allowed: u32,
    load: NonZeroU32,
}

impl Factor {
    fn lower(self, other: Self) -> Self {
        // Cross-multiplied, because a 64-bit division costs much flash. A product needs 34 bits.
        let cross = |a: Self, b: Self| u64::from(a.allowed) * u64::from(b.load.get());
        if cross(other, self) < cross(self, other) {
            other
        } else {
            self
        }
    }

    fn dim(self, frame: &mut [u8]) {
        for duty in frame {
            *duty = (u32::from(*duty) * self.allowed / self.load) as u8;
        }
    }
}
