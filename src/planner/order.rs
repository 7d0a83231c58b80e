//! The order that keeps the picture whole: what darkens, the latched registers, update, and
//! then what lights.

use core::ops::Range;

use super::Goal;
use super::sent::Sent;
use crate::shadow::Shadow;
use crate::{Chip, Latch};

/// Hands out stretches of addresses whose changes are to be sent in turn. No burst crosses from
/// one stretch to the next. They may overlap, because a register that was sent no longer differs.
pub(super) struct Order {
    step: Step,
    goal: Goal,
    /// Where the registers below update start: shutdown is among them if it darkens.
    first: u8,
    /// Those registers are cut here. The second part is sent last, and runs on into update.
    cut: u8,
    controls_end: u8,
}

#[derive(Clone, Copy)]
enum Step {
    Blank,
    BeforeCut,
    /// The control registers of a chip that has them above update.
    Controls,
    FromCut,
    Globals,
    Wake,
    Done,
}

impl Order {
    /// `latched_end` is the address after the last latched register that changed.
    pub fn new<C: Chip>(
        goal: Goal,
        latch: Latch,
        wanted: &Shadow<C>,
        sent: &Sent<C>,
        latched_end: usize,
    ) -> Self {
        let (shutdown, update) = (C::MAP.shutdown, C::MAP.update);
        let globals = C::MAP.globals();
        let flushes = goal == Goal::Flush;

        let global_changed = sent.differs(wanted, globals.start);
        let blanks = flushes && global_changed && wanted.flag(C::MAP.global);
        let shuts_down = flushes && sent.differs(wanted, shutdown) && wanted.shut_down();
        let controls_changed = latched_end > update + 1;

        let first = if shuts_down { shutdown } else { shutdown + 1 };
        let cut = if latch == Latch::Separate || !flushes {
            update
        } else if shuts_down && controls_changed {
            // Shutdown goes before the controls and update after them, so one burst cannot hold
            // both. Cutting at the widest gap loses the least.
            widest_gap(wanted, sent)
        } else {
            first
        };
        // The frequency can share the controls' last burst, if the global register between the
        // two may be resent as it is.
        let bridges_global =
            flushes && controls_changed && !global_changed && C::MAP.frequency.is_some();

        Self {
            step: if blanks { Step::Blank } else { Step::BeforeCut },
            goal,
            first: first as u8,
            cut: cut as u8,
            controls_end: if bridges_global {
                globals.end
            } else {
                latched_end
            } as u8,
        }
    }

    pub fn next_stretch<C: Chip>(&mut self) -> Option<Range<usize>> {
        let (shutdown, update) = (C::MAP.shutdown, C::MAP.update);
        let (stretch, next) = match self.step {
            Step::Blank => (C::MAP.globals(), Step::BeforeCut),
            Step::BeforeCut => (self.first.into()..self.cut.into(), Step::Controls),
            Step::Controls => (update + 1..self.controls_end.into(), Step::FromCut),
            Step::FromCut if self.goal == Goal::Preload => return None,
            Step::FromCut => (self.cut.into()..update + 1, Step::Globals),
            Step::Globals => (C::MAP.globals(), Step::Wake),
            Step::Wake => (shutdown..shutdown + 1, Step::Done),
            Step::Done => return None,
        };
        self.step = next;
        Some(stretch)
    }
}

/// An address in the longest run of unchanged registers below update, or update if there is none.
fn widest_gap<C: Chip>(wanted: &Shadow<C>, sent: &Sent<C>) -> usize {
    let (mut gap, mut widest, mut cut) = (0, 0, C::MAP.update);
    for address in C::MAP.shutdown..C::MAP.update {
        gap = if sent.differs(wanted, address) {
            0
        } else {
            gap + 1
        };
        if gap > widest {
            (widest, cut) = (gap, address);
        }
    }
    cut
}
