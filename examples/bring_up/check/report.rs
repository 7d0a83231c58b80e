//! The results, and what they mean for firmware on this board.

use std::num::NonZeroU8;

use embedded_hal::i2c::I2c;

use crate::advice::explain_burst_limit;
use crate::request::Request;

const BLAME_THE_LED_FIRST: &str = "
A blue or green LED on 3.3 V can leave the chip too little voltage for its full current, and then
looks the same at full and at half scale. If yours is not red, check again with a red LED.
";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Verdict {
    #[default]
    NotReached,
    Yes,
    No,
    /// The observer saw something when nothing was shown.
    Unclear,
    DoesNotApply,
    NeedsScales,
}

impl From<bool> for Verdict {
    fn from(holds: bool) -> Self {
        if holds { Self::Yes } else { Self::No }
    }
}

impl Verdict {
    fn text(self) -> &'static str {
        match self {
            Self::NotReached => "not reached",
            Self::Yes => "yes",
            Self::No => "NO",
            Self::Unclear => "UNCLEAR: a yes where nothing was shown",
            Self::DoesNotApply => "does not apply",
            Self::NeedsScales => "not asked: it needs the scales",
        }
    }
}

#[derive(Default)]
pub struct Report {
    pub vendors_order: Verdict,
    pub default_latch: Verdict,
    pub after_wake: Verdict,
    pub in_burst: Verdict,
    pub blanking: Verdict,
    pub scales: Verdict,
    pub ramp: Verdict,
    pub burst_limit: Option<NonZeroU8>,
}

impl Report {
    pub fn render<I: I2c + 'static>(&self, request: &Request<I>, channel: usize) -> String {
        let mut text = format!(
            "\nsn3236 {}, chip {} at {:#04X}, channel {channel}\n",
            env!("CARGO_PKG_VERSION"),
            request.part.name,
            request.driver().address(),
        );
        for (claim, verdict) in [
            ("Lights when woken first", self.vendors_order),
            ("First flush lights, default latch", self.default_latch),
            ("First flush lights, AfterWake", self.after_wake),
            ("InBurst latches", self.in_burst),
            ("Blanking acts without update", self.blanking),
            ("Each scale is dimmer than the last", self.scales),
            ("set_intensity rises steadily", self.ramp),
        ] {
            text += &format!("  {claim:36}{}\n", verdict.text());
        }
        if self.doubts_the_scales() {
            text += BLAME_THE_LED_FIRST;
        }
        if let Some(limit) = self.burst_limit {
            text += &format!("\n{}", explain_burst_limit(limit));
        }
        let advice = self.advice(request);
        if !advice.is_empty() {
            text += &format!("\nOn this board use:\n  {}\n", advice.join("\n  "));
        }
        text
    }

    fn doubts_the_scales(&self) -> bool {
        self.scales == Verdict::No || self.ramp == Verdict::No
    }

    fn advice<I: I2c>(&self, request: &Request<I>) -> Vec<String> {
        use Verdict::{No, Yes};
        let latch = match (self.default_latch, self.after_wake, self.in_burst) {
            // `InBurst` wakes last too, so it needs the default to work.
            (Yes, _, Yes) => ".with_latch(Latch::InBurst)",
            (Yes, _, _) | (No, No, _) => "",
            (No, Yes, _) => ".with_latch(Latch::AfterWake)",
            _ => return Vec::new(),
        };
        let ad = match request.part.has_ad_pin {
            true => format!(", AdPin::{:?}", request.ad),
            false => String::new(),
        };
        let limit = self.burst_limit.map_or(String::new(), |limit| {
            format!(".with_max_burst(NonZeroU8::new({limit}).unwrap())")
        });
        let mut advice = vec![format!(
            "{}::new(i2c{ad}){latch}{limit}",
            request.part.alias
        )];
        for (applies, text) in [
            (
                self.default_latch == No && self.after_wake == No,
                "invalidate() and a second flush() after each flush that wakes the chip",
            ),
            (
                self.blanking == No,
                "set_software_shutdown, not set_blanked",
            ),
            (
                self.scales == No,
                "a larger R_EXT to limit the current, not set_current",
            ),
            (self.doubts_the_scales(), "set_pwm, not set_intensity"),
        ] {
            advice.extend(applies.then(|| text.into()));
        }
        advice
    }
}
