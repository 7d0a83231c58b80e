//! The results, and what they mean for firmware on this board.

use std::num::NonZeroU8;

use embedded_hal::i2c::I2c;

use crate::advice::explain_burst_limit;
use crate::request::Request;

const BLAME_THE_LED_FIRST: &str = "
A blue or green LED on 3.3 V can leave too little headroom voltage for the full current.
That LED then looks the same at full current and at half current.
If your LED is not red, run the test again with a red LED.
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
            Self::NotReached => "not tested: the check stopped earlier",
            Self::Yes => "yes",
            Self::No => "NO",
            Self::Unclear => "UNCLEAR: you answered yes to a question whose correct answer is no",
            Self::DoesNotApply => "does not apply",
            Self::NeedsScales => "not tested: it needs working current scales",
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
            (
                "LED turns on if software shutdown ends first",
                self.vendors_order,
            ),
            (
                "First flush works with the default latch mode",
                self.default_latch,
            ),
            ("First flush works with Latch::AfterWake", self.after_wake),
            ("Latch::InBurst works", self.in_burst),
            ("set_blanked works without an Update write", self.blanking),
            ("Each lower current scale is dimmer", self.scales),
            ("set_intensity is monotonic", self.ramp),
        ] {
            text += &format!("  {claim:47}{}\n", verdict.text());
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
            // `InBurst` also ends software shutdown last, so it needs the default to work.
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
                "invalidate() and flush() again after the first flush, and after each later one that ends software shutdown",
            ),
            (
                self.blanking == No,
                "set_software_shutdown instead of set_blanked",
            ),
            (
                self.scales == No,
                "a larger R_EXT instead of limit_current or set_current, to limit the current",
            ),
            (self.doubts_the_scales(), "set_pwm instead of set_intensity"),
        ] {
            advice.extend(applies.then(|| text.into()));
        }
        advice
    }
}
