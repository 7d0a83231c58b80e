use super::clock::Clock;
use super::ramp::Ramp;

const PHASES: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Phase {
    Rise,
    Hold,
    Fall,
    Rest,
}

impl Phase {
    const fn next(self) -> Self {
        match self {
            Self::Rise => Self::Hold,
            Self::Hold => Self::Fall,
            Self::Fall => Self::Rest,
            Self::Rest => Self::Rise,
        }
    }
}

/// A breathing effect, whose brightness level goes up and down in an endless cycle.
///
/// The cycle has four phases. The level rises, stays at its highest value, falls, and stays at its
/// lowest value.
///
/// ```
/// use sn3236::effects::Breath;
///
/// let mut breath = Breath::new(1000, 200, 1000, 800).with_levels(20, 220).started_at(0);
/// assert_eq!(breath.level(500), 120);
/// assert_eq!(breath.level(1100), 220);
/// assert_eq!(breath.next_change_in(1100), Some(105));
///
/// // The levels of three LEDs, each at a different point in the cycle.
/// let wave = [0, 350, 600].map(|offset_ms| breath.level_ahead(1100, offset_ms));
/// assert_eq!(wave, [220, 170, 120]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Breath {
    durations_ms: [u32; PHASES],
    lowest: u8,
    highest: u8,
    clock: Clock,
    phase: Phase,
    in_phase_ms: u32,
}

impl Breath {
    /// Creates a breathing effect between the levels 0 and 255, from the duration of each phase.
    ///
    /// `hold_ms` is the time at the highest level, and `rest_ms` is the time at the lowest level.
    /// The cycle starts at the first call that takes the time, such as [`level`](Self::level),
    /// unless you call [`started_at`](Self::started_at).
    ///
    /// A phase with a duration of 0 is skipped. So if `rise_ms` and `fall_ms` are 0, the LED
    /// blinks. If all four durations are 0, the level stays at its lowest value.
    pub const fn new(rise_ms: u32, hold_ms: u32, fall_ms: u32, rest_ms: u32) -> Self {
        Self {
            durations_ms: [rise_ms, hold_ms, fall_ms, rest_ms],
            lowest: 0,
            highest: u8::MAX,
            clock: Clock::NOT_STARTED,
            // The very end of a cycle, so that the first poll moves on past any empty phases.
            phase: Phase::Rest,
            in_phase_ms: rest_ms,
        }
    }

    /// Sets the lowest and the highest brightness level of the cycle.
    ///
    /// If `lowest` is greater than `highest`, the waveform is inverted.
    #[must_use]
    pub const fn with_levels(mut self, lowest: u8, highest: u8) -> Self {
        self.lowest = lowest;
        self.highest = highest;
        self
    }

    /// Moves the effect forward in its cycle by `offset_ms` milliseconds.
    ///
    /// To drive several LEDs with different offsets from one effect, use
    /// [`level_ahead`](Self::level_ahead).
    #[must_use]
    pub const fn with_offset(mut self, offset_ms: u32) -> Self {
        self.skip(offset_ms);
        self
    }

    /// Sets the start time of the effect to `now_ms`.
    ///
    /// Pass the present time. If the start is more than one minute in the future, the effect
    /// [jumps forwards](super#time) instead of waiting.
    ///
    /// This method does not change the position in the cycle, so an offset from
    /// [`with_offset`](Self::with_offset) is kept. Copies that you make afterwards have the same
    /// start time, so they stay synchronised.
    #[must_use]
    pub const fn started_at(mut self, now_ms: u32) -> Self {
        self.clock = Clock::started_at(now_ms);
        self
    }

    /// Returns the brightness level, from 0 to 255, at the time `now_ms`.
    pub fn level(&mut self, now_ms: u32) -> u8 {
        let step_ms = self.clock.advance(now_ms);
        self.skip(step_ms);
        self.ramp().level(self.in_phase_ms)
    }

    /// Returns the brightness level that the effect will have `offset_ms` milliseconds after the
    /// time `now_ms`.
    ///
    /// The effect itself advances only to `now_ms`. To make a wave, call this method with a
    /// different offset for each LED.
    ///
    /// **[`next_change_in`](Self::next_change_in) ignores these offsets**, so a wave that sleeps
    /// for that time freezes. Instead, sleep for the shortest
    /// `breath.with_offset(offset_ms).next_change_in(now_ms)` of all LEDs.
    pub fn level_ahead(&mut self, now_ms: u32, offset_ms: u32) -> u8 {
        let step_ms = self.clock.advance(now_ms);
        self.skip(step_ms);
        let ahead = self.with_offset(offset_ms);
        ahead.ramp().level(ahead.in_phase_ms)
    }

    /// Returns the time from `now_ms` until the level next changes, in milliseconds. Returns `None`
    /// if the level never changes.
    ///
    /// The result is at most about 24 days, even if the next change is later.
    ///
    /// **This method ignores the offsets that you pass to [`level_ahead`](Self::level_ahead)**, so
    /// a wave that sleeps for this time freezes. For a wave, calculate the time for each LED, and
    /// sleep for the shortest one:
    ///
    /// ```
    /// use sn3236::effects::Breath;
    ///
    /// let mut breath = Breath::new(400, 200, 400, 600).started_at(0);
    /// let (now_ms, offsets_ms) = (1000, [0, 400]);
    /// let levels = offsets_ms.map(|offset_ms| breath.level_ahead(now_ms, offset_ms));
    /// let sleep_ms = offsets_ms
    ///     .into_iter()
    ///     .filter_map(|offset_ms| breath.with_offset(offset_ms).next_change_in(now_ms))
    ///     .min();
    ///
    /// // Both LEDs are off. The second LED starts to rise 400 ms before the first LED.
    /// assert_eq!((levels, sleep_ms), ([0, 0], Some(202)));
    /// assert_eq!(breath.next_change_in(now_ms), Some(602));
    /// ```
    pub fn next_change_in(&mut self, now_ms: u32) -> Option<u32> {
        let level = self.level(now_ms);
        let mut ahead = *self;
        let mut waited_ms: u32 = 0;
        // Each jump ends on a step or where a phase starts, so these cover a whole cycle.
        for _ in 0..PHASES {
            let ramp = ahead.ramp();
            let until = ramp
                .next_change_at(ahead.in_phase_ms)
                .unwrap_or(ramp.duration_ms);
            let jump_ms = until - ahead.in_phase_ms;
            waited_ms = waited_ms.saturating_add(jump_ms);
            ahead.skip(jump_ms);
            if ahead.ramp().level(ahead.in_phase_ms) != level {
                return Some(Clock::limit_sleep(waited_ms));
            }
        }
        None
    }

    const fn skip(&mut self, mut ms: u32) {
        let [rise, hold, fall, rest] = self.durations_ms;
        let period = rise as u64 + hold as u64 + fall as u64 + rest as u64;
        // A period that does not fit 32 bits is longer than `ms` anyway.
        if period <= u32::MAX as u64 {
            let Some(within_cycle) = ms.checked_rem(period as u32) else {
                return;
            };
            ms = within_cycle;
        }
        while let Some(beyond) = ms.checked_sub(self.ramp().duration_ms - self.in_phase_ms) {
            ms = beyond;
            self.phase = self.phase.next();
            self.in_phase_ms = 0;
        }
        self.in_phase_ms += ms;
    }

    const fn ramp(&self) -> Ramp {
        let [rise, hold, fall, rest] = self.durations_ms;
        let (from, to, duration_ms) = match self.phase {
            Phase::Rise => (self.lowest, self.highest, rise),
            Phase::Hold => (self.highest, self.highest, hold),
            Phase::Fall => (self.highest, self.lowest, fall),
            Phase::Rest => (self.lowest, self.lowest, rest),
        };
        Ramp {
            from,
            to,
            duration_ms,
        }
    }
}
