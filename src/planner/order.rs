//! The order that keeps the picture whole: what darkens, the latched registers, update, and
//! then what lights.

use crate::image::Image;
use crate::shadow::Shadow;
use crate::{Chip, Latch};

/// Addresses from `.0` up to but excluding `.1`. No burst crosses from one stretch to the next.
pub(super) type Stretch = (u8, u8);

/// Stretches to send in turn. They may overlap: a register that was sent no longer differs.
pub(super) type Stretches = [Stretch; 6];

pub(super) fn flush<C: Chip>(wanted: &Shadow<C>, sent: &Image<C>, latch: Latch) -> Stretches {
    let (shutdown, update) = (C::MAP.shutdown, C::MAP.update);
    let globals = const { C::MAP.globals() };
    let changed = |address| wanted.image.get(address) != sent.get(address);

    let blanking = changed(globals.start);
    let blanks = blanking && wanted.flag(C::MAP.global);
    let shuts_down = changed(shutdown) && wanted.shut_down();

    let first = if shuts_down { shutdown } else { shutdown + 1 };
    let cut = match latch {
        Latch::Separate => update,
        Latch::InBurst if shuts_down && (update + 1..globals.start).any(changed) => {
            widest_gap::<C>(changed)
        }
        Latch::InBurst => first,
    };
    [
        stretch(globals.start, if blanks { globals.end } else { 0 }),
        stretch(first, cut),
        stretch(update + 1, if blanking { globals.start } else { globals.end }),
        stretch(cut, update + 1),
        stretch(globals.start, globals.end),
        stretch(shutdown, shutdown + 1),
    ]
}

pub(super) fn preload<C: Chip>() -> Stretches {
    let mut stretches = Stretches::default();
    stretches[0] = stretch(C::MAP.first_pwm, C::MAP.update);
    stretches[1] = stretch(C::MAP.update + 1, const { C::MAP.globals().start });
    stretches
}

fn widest_gap<C: Chip>(changed: impl Fn(usize) -> bool) -> usize {
    let (mut gap, mut widest, mut cut) = (0, 0, C::MAP.update);
    for address in C::MAP.shutdown..C::MAP.update {
        gap = if changed(address) { 0 } else { gap + 1 };
        if gap > widest {
            (widest, cut) = (gap, address);
        }
    }
    cut
}

fn stretch(start: usize, end: usize) -> Stretch {
    (start as u8, end as u8)
}
