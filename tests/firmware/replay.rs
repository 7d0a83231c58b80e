//! Replays the board examples' traces into the simulator. Start it with `tests/firmware/run`.
//!
//! Each line of a trace is a time in milliseconds and an event, with numbers in decimal:
//! `sdb LEVEL`, `power LEVEL`, `scl HERTZ` as a write starts, and then `write ADDRESS BYTES...`, or
//! `nack` for a write without power.

use std::ops::Range;

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use sn3236::sim::{Bus, Model};
use sn3236::{AdPin, CurrentScale, Frequency};

// What each example states.
const RISE_MS: u32 = 1000;
const HOLD_MS: u32 = 500;
const FALL_MS: u32 = 1000;
const PERIOD_MS: u32 = 3000;
const FRAME_MS: u32 = 10;

/// The limit in every datasheet.
const MAX_SCL_HZ: u32 = 400_000;

/// A frame's wait, plus the time to work out and send the next.
const TOLERANCE_MS: u32 = 2 * FRAME_MS;

#[derive(Default)]
struct Replay {
    /// The PWM values after each event.
    frames: Vec<(u32, Vec<u8>)>,
    outage: Range<u32>,
    nacks: u32,
}

impl Replay {
    fn of(board: &str, model: Model, frequency: Frequency) -> Self {
        let folder = std::env::var("FIRMWARE_TRACES").expect("run tests/firmware/run");
        let trace = std::fs::read_to_string(format!("{folder}/{board}.trace")).unwrap();
        let mut bus = Bus::new();
        let chip = bus.attach(model);
        let mut sdb = chip.connect_sdb();
        let (mut replay, mut sdb_high) = (Self::default(), false);
        let mut scl_hz: Option<u32> = None;

        for line in trace.lines() {
            let words: Vec<_> = line.split(' ').collect();
            let time = words[0].parse().unwrap();
            if let ["scl", hertz] = words[1..] {
                scl_hz = Some(hertz.parse().unwrap());
                continue;
            }
            let numbers: Vec<u8> = words[2..]
                .iter()
                .map(|word| word.parse().unwrap())
                .collect();
            match (words[1], numbers.as_slice()) {
                ("sdb", &[level]) => {
                    sdb_high = level == 1;
                    sdb.set_state(sdb_high.into()).unwrap();
                }
                ("power", [0]) => {
                    replay.outage.start = time;
                    chip.power_off();
                }
                ("power", [1]) => {
                    replay.outage.end = time;
                    chip.power_on();
                }
                ("nack", []) => replay.nacks += 1,
                ("write", [address, bytes @ ..]) => {
                    assert!(sdb_high, "a write while SDB is low: {line}");
                    let hertz = scl_hz.take().expect("a write without an SCL rate");
                    assert!((1..=MAX_SCL_HZ).contains(&hertz), "SCL runs at {hertz} Hz");
                    assert_eq!(bus.write(*address, bytes), Ok(()), "{line}");
                }
                _ => panic!("not a trace line: {line}"),
            }
            for led in chip.leds().iter().filter(|led| led.duty > 0) {
                assert_eq!(
                    (led.scale, chip.frequency()),
                    (CurrentScale::Quarter, frequency)
                );
            }
            replay.frames.push((time, chip.duties()));
        }
        assert_eq!(chip.violations(), []);
        replay
    }

    fn duties_at(&self, time: u32) -> &[u8] {
        let shown = self.frames.iter().rfind(|frame| frame.0 <= time);
        &shown.expect("nothing happened by then").1
    }

    fn brightness(&self, times: Range<u32>) -> Vec<u8> {
        times
            .map(|time| *self.duties_at(time).iter().max().unwrap())
            .collect()
    }

    /// The times at which the brightest LED comes on full.
    fn peaks(&self) -> Vec<u32> {
        let is_full = |frame: &(u32, Vec<u8>)| frame.1.contains(&255);
        let rises = self
            .frames
            .windows(2)
            .filter(|pair| !is_full(&pair[0]) && is_full(&pair[1]));
        rises.map(|pair| pair[1].0).collect()
    }

    /// Returns what the LEDs show at the top of a breath.
    fn check(&self) -> &[u8] {
        let peaks = self.peaks();
        assert_eq!(peaks.len(), 3, "{peaks:?}");
        for pair in peaks.windows(2) {
            assert!(
                (pair[1] - pair[0]).abs_diff(PERIOD_MS) <= TOLERANCE_MS,
                "{peaks:?}"
            );
        }
        self.check_breath(peaks[1]);
        self.check_recovery();
        self.duties_at(peaks[2])
    }

    fn check_breath(&self, peak: u32) {
        let rise = self.brightness(peak - RISE_MS - TOLERANCE_MS..peak + 1);
        let hold = self.brightness(peak..peak + HOLD_MS - TOLERANCE_MS);
        let mut fall = self.brightness(peak..peak + HOLD_MS + FALL_MS + TOLERANCE_MS);
        assert!(hold.iter().all(|&duty| duty == 255));
        // Halfway up, the datasheet's gamma table gives 75. Without a curve, it would be 128.
        let halfway = rise[(TOLERANCE_MS + RISE_MS / 2) as usize];
        assert!(halfway.abs_diff(75) <= 10, "{halfway}");
        fall.reverse();
        for ramp in [rise, fall] {
            assert_eq!((ramp[0], ramp[ramp.len() - 1]), (0, 255));
            let is_smooth =
                |pair: &[u8]| (0..=10).contains(&(i32::from(pair[1]) - i32::from(pair[0])));
            assert!(ramp.windows(2).all(is_smooth), "{ramp:?}");
        }
    }

    /// Within one frame time, the LEDs show again what they showed one breath earlier.
    fn check_recovery(&self) {
        let Range { start, end } = self.outage;
        assert!(
            (2..=(end - start) / FRAME_MS + 1).contains(&self.nacks),
            "{} NACKs",
            self.nacks
        );

        let now = end + TOLERANCE_MS;
        let earlier = self.duties_at(now - PERIOD_MS);
        assert!(
            earlier.iter().any(|&duty| duty > 100),
            "the outage should end in a bright frame"
        );
        for (duty, expected) in self.duties_at(now).iter().zip(earlier) {
            assert!(duty.abs_diff(*expected) <= 10, "the frame did not return");
        }
    }
}

#[test]
fn pico() {
    let replay = Replay::of("pico", Model::Sn3236(AdPin::Gnd), Frequency::Khz3);
    assert_eq!(replay.check(), [255; 36]);
}

#[test]
fn pico_embassy() {
    let replay = Replay::of("pico-embassy", Model::Sn3236(AdPin::Gnd), Frequency::Khz3);
    let pixels: Vec<_> = replay.check().chunks(3).collect();
    assert!(pixels.iter().all(|pixel| pixel.contains(&255)));
    // A rainbow has red, green and blue a third of a turn apart.
    for (colour, pixel) in pixels.iter().step_by(4).enumerate() {
        assert!(
            (0..3).all(|other| (pixel[other] > 20) == (other == colour)),
            "{pixel:?}"
        );
    }
}

#[test]
fn stm32f411() {
    let replay = Replay::of("stm32f411", Model::Htr3236(AdPin::Gnd), Frequency::Khz22);
    assert_eq!(replay.check(), [255; 36]);
}
