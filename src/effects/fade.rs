use super::clock::Clock;
use super::ramp::Ramp;

/// Goes evenly from one level to another, and stays there.
///
/// ```
/// let mut fade = sn3236::effects::Fade::new(200, 100, 1000).started_at(5000);
/// assert_eq!(fade.level(5500), 150);
/// assert_eq!(fade.next_change_in(5500), Some(10));
/// assert_eq!(fade.level(6000), 100);
/// assert_eq!(fade.next_change_in(6000), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Fade {
    ramp: Ramp,
    clock: Clock,
    elapsed_ms: u32,
}

impl Fade {
    /// A fade that starts when it is first polled, unless you use
    /// [`started_at`](Self::started_at). With no duration it is at `to` at once.
    pub const fn new(from: u8, to: u8, duration_ms: u32) -> Self {
        Self {
            ramp: Ramp {
                from,
                to,
                duration_ms,
            },
            clock: Clock::NOT_STARTED,
            elapsed_ms: 0,
        }
    }

    /// Starts it at this time, or starts it again. Its copies then run in step without a poll.
    ///
    /// ```
    /// # use sn3236::effects::Fade;
    /// let fades = [100, 200].map(|to| Fade::new(0, to, 1000).started_at(0));
    /// assert_eq!(fades.map(|mut copy| copy.level(500)), [50, 100]);
    /// ```
    #[must_use]
    pub const fn started_at(mut self, now_ms: u32) -> Self {
        self.clock = Clock::started_at(now_ms);
        self.elapsed_ms = 0;
        self
    }

    /// The level at this time.
    pub fn level(&mut self, now_ms: u32) -> u8 {
        self.advance(now_ms);
        self.ramp.level(self.elapsed_ms)
    }

    /// How many milliseconds from this time the level changes, capped at 24 days. `None` once the
    /// fade is on its target.
    pub fn next_change_in(&mut self, now_ms: u32) -> Option<u32> {
        self.advance(now_ms);
        let change = self.ramp.next_change_at(self.elapsed_ms)?;
        Some(Clock::limit_sleep(change - self.elapsed_ms))
    }

    fn advance(&mut self, now_ms: u32) {
        self.elapsed_ms = self.elapsed_ms.saturating_add(self.clock.advance(now_ms));
    }
}
