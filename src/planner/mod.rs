//! Turns the difference between what is wanted and what was sent into bursts. No I/O.
//!
//! [`order`] says which stretches of registers go in which order, and [`burst`] cuts each
//! stretch into the cheapest writes.

mod burst;
mod order;

use core::num::NonZeroU8;

pub(crate) use burst::Bursts;

use crate::image::Image;
use crate::shadow::Shadow;
use crate::{Chip, Latch};

#[derive(Clone, Copy)]
pub(crate) enum Goal {
    Flush,
    Preload,
}

pub(crate) struct Planner<C: Chip> {
    /// What the chip holds. Its update byte is non-zero while an update is owed.
    sent: Image<C>,
    /// False from the first write of a plan until the last has succeeded, so that an error or a
    /// dropped future needs no clean-up.
    sent_is_known: bool,
    pub max_burst: NonZeroU8,
    pub latch: Latch,
}

impl<C: Chip> Planner<C> {
    pub fn new() -> Self {
        Self {
            sent: Image::zeroed(),
            sent_is_known: false,
            max_burst: NonZeroU8::MAX,
            latch: Latch::Separate,
        }
    }

    pub fn forget(&mut self) {
        self.sent_is_known = false;
    }

    pub fn has_work(&self, wanted: &Shadow<C>) -> bool {
        !self.sent_is_known || self.sent.differs_from(&wanted.image)
    }

    /// The writes that reach `goal`, or `None` if the chip already matches.
    pub fn plan<'a>(&'a mut self, wanted: &'a Shadow<C>, goal: Goal) -> Option<Bursts<'a, C>> {
        if !self.has_work(wanted) {
            return None;
        }
        if !self.sent_is_known {
            // The complement of a one-bit register is no valid value, so those that a preload
            // leaves out still differ after any later edit.
            for address in (0..C::MAP.globals().end).filter(|&a| is_documented::<C>(a)) {
                self.sent.set(address, !wanted.image.get(address));
            }
        }
        self.forget();
        let stretches = match goal {
            Goal::Flush => order::flush(wanted, &self.sent, self.latch),
            Goal::Preload => order::preload::<C>(),
        };
        Some(Bursts::new(self, &wanted.image, stretches))
    }

    /// The write that resets the chip. Call [`Self::confirm_reset`] once it has succeeded.
    pub fn reset_command(&mut self) -> &[u8] {
        self.forget();
        // A literal would be promoted to flash, which some DMA engines cannot read.
        self.sent.set(0, C::MAP.reset as u8);
        self.sent.set(1, 0);
        self.sent.first_two()
    }

    pub fn confirm_reset(&mut self) {
        self.sent = Image::zeroed();
        self.sent_is_known = true;
    }
}

fn is_latched<C: Chip>(address: usize) -> bool {
    const { C::MAP.pwm() }.contains(&address) || const { C::MAP.controls() }.contains(&address)
}

fn is_documented<C: Chip>(address: usize) -> bool {
    address == C::MAP.shutdown
        || address == C::MAP.update
        || is_latched::<C>(address)
        || const { C::MAP.globals() }.contains(&address)
}
