//! A straight line from one level to another, in 32-bit arithmetic.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Ramp {
    pub from: u8,
    pub to: u8,
    pub duration_ms: u32,
}

impl Ramp {
    pub fn level(self, elapsed_ms: u32) -> u8 {
        let steps = self.steps_taken(elapsed_ms);
        if self.from <= self.to {
            self.from + steps
        } else {
            self.from - steps
        }
    }

    /// When the level next changes, counted from the ramp's start.
    pub fn next_change_at(self, elapsed_ms: u32) -> Option<u32> {
        self.time_of_step(self.steps_taken(elapsed_ms).checked_add(1)?)
    }

    // A binary search, because steps × elapsed / duration would link a 64-bit division.
    fn steps_taken(self, elapsed_ms: u32) -> u8 {
        (0..u8::BITS).rev().fold(0, |steps, bit| {
            let more = steps + (1 << bit);
            match self.time_of_step(more) {
                Some(time) if time <= elapsed_ms => more,
                _ => steps,
            }
        })
    }

    /// step × duration / steps, rounded up. `None` beyond the last step.
    fn time_of_step(self, step: u8) -> Option<u32> {
        let (step, steps) = (u32::from(step), u32::from(self.from.abs_diff(self.to)));
        let (whole, rest) = (
            self.duration_ms.checked_div(steps)?,
            self.duration_ms % steps,
        );
        (step <= steps).then(|| step * whole + (step * rest).div_ceil(steps))
    }
}
