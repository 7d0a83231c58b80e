//! Cuts stretches of registers into the cheapest writes.

use super::order::Stretches;
use super::{Planner, is_documented, is_latched};
use crate::Chip;
use crate::image::Image;

/// A new write costs 20 SCL periods and a byte 9, so resending two unchanged bytes is cheaper.
const MAX_BRIDGE: usize = 2;

/// The longest stretch of any chip: 36 channels and a register on either side.
const MAX_DATA: usize = 38;

pub(crate) struct Bursts<'a, C: Chip> {
    planner: &'a mut Planner<C>,
    wanted: &'a Image<C>,
    stretches: Stretches,
    index: usize,
    buffer: [u8; 1 + MAX_DATA],
}

impl<'a, C: Chip> Bursts<'a, C> {
    pub(super) fn new(planner: &'a mut Planner<C>, wanted: &'a Image<C>, stretches: Stretches) -> Self {
        Self { planner, wanted, stretches, index: 0, buffer: [0; 1 + MAX_DATA] }
    }

    pub fn next(&mut self) -> Option<&[u8]> {
        let sent = &mut self.planner.sent;
        while let Some((start, end)) = self.stretches.get_mut(self.index) {
            let end = usize::from(*end).min(const { C::MAP.globals().end });
            let Some(first) = (usize::from(*start)..end).find(|&a| self.wanted.get(a) != sent.get(a)) else {
                self.index += 1;
                continue;
            };
            let end = end.min(first + usize::from(self.planner.max_burst.get()));
            let mut last = first;
            for address in first..end {
                let Some(slot) = self.buffer.get_mut(1 + address - first) else { break };
                let value = self.wanted.get(address);
                *slot = value;
                if value != sent.get(address) {
                    if is_latched::<C>(address) {
                        sent.set(C::MAP.update, 1);
                    }
                    sent.set(address, value);
                    last = address;
                } else if address - last > MAX_BRIDGE || !is_documented::<C>(address) {
                    break;
                }
            }
            *start = last as u8 + 1;
            self.buffer[0] = first as u8;
            return self.buffer.get(..last - first + 2);
        }
        self.planner.sent_is_known = true;
        None
    }
}
