use super::clock::Clock;
use super::ramp::Ramp;

/// A fade effect, whose brightness level changes linearly from one value to another and then stays
/// there.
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
    /// Creates a fade from the level `from` to the level `to`, which takes `duration_ms`
    /// milliseconds.
    ///
    /// The fade starts at the first call of [`level`](Self::level) or
    /// [`next_change_in`](Self::next_change_in), unless you call [`started_at`](Self::started_at).
    /// If `duration_ms` is 0, the level is always `to`.
    ///
    /// **Creating a fade again on every tick stalls it.** Each new fade starts at the present
    /// level, and its first small step rounds to 0. So the level can stop before it reaches `to`.
    /// Let the running fade end first, as the
    /// [recipe for several tasks](crate::recipes#several-tasks) does.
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

    /// Sets the start time of the fade to `now_ms`. A fade that has already started begins again.
    ///
    /// Pass the present time. If the start is more than one minute in the future, the fade
    /// [jumps forwards](super#time) instead of waiting.
    ///
    /// Copies that you make afterwards have the same start time, so they stay synchronised.
    ///
    /// ```
    /// # use sn3236::effects::Fade;
    /// let mut fades = [100, 200].map(|to| Fade::new(0, to, 1000).started_at(0));
    /// assert_eq!(fades.each_mut().map(|fade| fade.level(500)), [50, 100]);
    /// ```
    #[must_use]
    pub const fn started_at(mut self, now_ms: u32) -> Self {
        self.clock = Clock::started_at(now_ms);
        self.elapsed_ms = 0;
        self
    }

    /// Returns the brightness level, from 0 to 255, at the time `now_ms`.
    pub fn level(&mut self, now_ms: u32) -> u8 {
        self.advance(now_ms);
        self.ramp.level(self.elapsed_ms)
    }

    /// Returns the time from `now_ms` until the level next changes, in milliseconds. Returns `None`
    /// if the fade has reached its final level.
    ///
    /// The result is at most about 24 days, even if the next change is later.
    pub fn next_change_in(&mut self, now_ms: u32) -> Option<u32> {
        self.advance(now_ms);
        let change = self.ramp.next_change_at(self.elapsed_ms)?;
        Some(Clock::limit_sleep(change - self.elapsed_ms))
    }

    fn advance(&mut self, now_ms: u32) {
        self.elapsed_ms = self.elapsed_ms.saturating_add(self.clock.advance(now_ms));
    }
}
