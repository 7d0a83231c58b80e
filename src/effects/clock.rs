//! Turns readings of a wrapping clock into elapsed time.

/// A longer step forward is taken for a stale reading: up to a minute back.
const LONGEST_STEP_MS: u32 = u32::MAX - 60_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Clock {
    latest_ms: Option<u32>,
}

impl Clock {
    pub const NOT_STARTED: Self = Self { latest_ms: None };

    pub const fn started_at(now_ms: u32) -> Self {
        Self {
            latest_ms: Some(now_ms),
        }
    }

    /// The time since the latest reading.
    pub fn advance(&mut self, now_ms: u32) -> u32 {
        let step = now_ms.wrapping_sub(self.latest_ms.unwrap_or(now_ms));
        if step > LONGEST_STEP_MS {
            return 0;
        }
        self.latest_ms = Some(now_ms);
        step
    }

    /// Shortens a sleep that the clock could not follow.
    pub fn limit_sleep(ms: u32) -> u32 {
        // Half the range, so that waking late does no harm.
        ms.min(u32::MAX / 2)
    }
}
