//! The tests' own record of every setting, with the registers and what the LEDs show.

use std::collections::BTreeMap;

use fastrand::Rng;
use sn3236::{CurrentScale, Driver, Frequency};

use super::{Facts, Part, SCALES};

#[derive(Clone)]
pub struct Wanted {
    pub facts: Facts,
    pub duties: Vec<u8>,
    pub enabled: Vec<bool>,
    scale_bits: Vec<u8>,
    pub shut_down: bool,
    pub blanked: bool,
    pub fast: bool,
}

impl Wanted {
    pub fn new(facts: Facts) -> Self {
        Self {
            facts,
            duties: vec![0; facts.channels],
            enabled: vec![true; facts.channels],
            scale_bits: vec![0; facts.channels],
            shut_down: false,
            blanked: false,
            fast: false,
        }
    }

    /// Anything from no change to a change of everything.
    pub fn edit_at_random(&mut self, rng: &mut Rng) {
        let facts = self.facts;
        let duty_odds = rng.choice([0, 3, 20, 50, 75, 90, 100]).unwrap();
        let control_odds = rng.choice([0, 0, 0, 3, 30, 90]).unwrap();
        for channel in 0..facts.channels {
            if rng.u8(0..100) < duty_odds {
                self.duties[channel] = rng.u8(..);
            }
            if rng.u8(0..100) < control_odds {
                self.enabled[channel] = rng.u8(0..3) > 0;
                if facts.packed.is_none() {
                    self.scale_bits[channel] = rng.u8(0..4);
                }
            }
        }
        self.shut_down = rng.u8(0..4) == 0;
        self.blanked = facts.global.is_some() && rng.u8(0..4) == 0;
        self.fast ^= facts.frequency.is_some() && rng.u8(0..4) == 0;
    }

    pub fn apply<P: Part, I, S>(&self, leds: &mut Driver<P, I, S>) {
        for channel in 0..self.facts.channels {
            leds.set_pwm(channel, self.duties[channel]).unwrap();
            leds.set_enabled(channel, self.enabled[channel]).unwrap();
            P::set_current(leds, channel, self.scale(channel));
        }
        leds.set_software_shutdown(self.shut_down);
        P::set_blanked(leds, self.blanked);
        P::set_frequency(leds, self.frequency());
    }

    pub fn frequency(&self) -> Frequency {
        if self.fast {
            Frequency::Khz22
        } else {
            Frequency::Khz3
        }
    }

    /// The PWM value and current scale of each LED, or `None` if it is off.
    pub fn shown(&self) -> Vec<Option<(u8, CurrentScale)>> {
        (0..self.facts.channels)
            .map(|channel| {
                let duty = self.duties[channel];
                let lit = duty > 0 && self.enabled[channel] && !self.shut_down && !self.blanked;
                lit.then(|| (duty, self.scale(channel)))
            })
            .collect()
    }

    /// Every register that holds a setting.
    pub fn registers(&self) -> BTreeMap<u8, u8> {
        let facts = self.facts;
        let mut registers = BTreeMap::from([(0x00, u8::from(!self.shut_down))]);
        registers.extend((facts.pwm..).zip(self.duties.iter().copied()));
        for (channel, (register, mask)) in facts.enable_bits().into_iter().enumerate() {
            let on = if self.enabled[channel] { mask } else { 0 };
            *registers.entry(register).or_default() |= on | (self.scale_bits[channel] << 1);
        }
        registers.extend(facts.global.map(|register| (register, self.blanked.into())));
        registers.extend(facts.frequency.map(|register| (register, self.fast.into())));
        registers
    }

    fn scale(&self, channel: usize) -> CurrentScale {
        SCALES[usize::from(self.scale_bits[channel])]
    }
}
