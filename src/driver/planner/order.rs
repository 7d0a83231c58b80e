//! The order in which the LEDs never show a partial frame: the writes that turn the LEDs off, the
//! latched registers, the Update register, and then the writes that turn the LEDs on.

use core::ops::Range;

use self::Position::*;
use super::Goal;
use super::sent::Sent;
use crate::driver::shadow::Shadow;
use crate::{Chip, Latch};

/// The position of each stretch, in the order in which they are sent.
enum Position {
    /// Skipped unless the flush blanks the LEDs. Only the first stretch can be skipped.
    Blanking,
    BelowCut,
    /// Empty if the Update register is above the LED Control registers.
    LedControl,
    /// A preload leaves out this stretch and all later ones.
    CutToUpdate,
    Globals,
    /// The Shutdown register still differs here only to leave software shutdown.
    LeaveShutdown,
    /// Owed only with `Latch::AfterWake`.
    UpdateAgain,
    /// The number of stretches, so it stays last.
    End,
}

/// Hands out stretches of addresses whose changes are to be sent in turn. No burst crosses from
/// one stretch to the next. They may overlap, because a register that was sent no longer differs.
pub(super) struct Order {
    stretches: [Stretch; End as usize],
    next: u8,
}

// Inlined early, so that firmware with one call of `flush` drops the code of the other modes.
impl Order {
    /// `latched_end` is the address after the last latched register that changed.
    #[inline(always)]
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
        // The frequency goes first only beside a change of blanking.
        let blanks =
            flushes && wanted.flag(C::MAP.global) && (C::MAP.frequency.is_none() || global_changed);
        let shuts_down = flushes && wanted.shut_down();
        let controls_changed = latched_end > update + 1;

        let first = if shuts_down { shutdown } else { shutdown + 1 };
        // The registers below the Update register are cut here. The second part runs on into it.
        let cut = if latch != Latch::InBurst || !flushes {
            update
        } else if shuts_down && controls_changed && sent.differs(wanted, shutdown) {
            // The Shutdown register goes before the LED Control registers, and the Update register
            // after them, so one burst cannot hold both. Cutting at the widest gap loses the least.
            widest_gap(wanted, sent)
        } else {
            first
        };
        // The frequency register can join the last burst of LED Control registers, if the Global
        // Control register between the two may be resent as it is.
        let bridges_global =
            flushes && controls_changed && !global_changed && C::MAP.frequency.is_some();
        let controls_end = if bridges_global {
            globals.end
        } else {
            latched_end
        };

        let mut stretches = [stretch(0..0); End as usize];
        stretches[Blanking as usize] = stretch(globals.start..globals.end);
        stretches[BelowCut as usize] = stretch(first..cut);
        stretches[LedControl as usize] = stretch(update + 1..controls_end);
        stretches[CutToUpdate as usize] = stretch(cut..update + 1);
        stretches[Globals as usize] = stretch(globals);
        stretches[LeaveShutdown as usize] = stretch(shutdown..shutdown + 1);
        stretches[UpdateAgain as usize] = stretch(update..update + 1);
        if !flushes {
            stretches[CutToUpdate as usize..].fill(stretch(0..0));
        }
        let skips_blanking = !blanks;
        Self {
            stretches,
            // A sum takes less flash than an `if`.
            next: Blanking as u8 + u8::from(skips_blanking),
        }
    }

    #[inline]
    pub fn next_stretch(&mut self) -> Option<Range<usize>> {
        let Stretch(start, end) = *self.stretches.get(usize::from(self.next))?;
        self.next += 1;
        Some(start.into()..end.into())
    }

    /// Whether the stretch last handed out is the one that leaves software shutdown.
    #[inline]
    pub fn is_leaving_shutdown(&self) -> bool {
        self.next == LeaveShutdown as u8 + 1
    }
}

/// A range of addresses, in two bytes.
#[derive(Clone, Copy)]
struct Stretch(u8, u8);

fn stretch(addresses: Range<usize>) -> Stretch {
    Stretch(addresses.start as u8, addresses.end as u8)
}

/// An address in the longest run of unchanged registers below the Update register. If there is no
/// such run, the address of the Update register.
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
