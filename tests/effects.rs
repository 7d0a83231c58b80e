//! Fades and breaths against the same lines drawn in 64-bit arithmetic.

mod common;

use common::effects::{breath_line, line};
use fastrand::Rng;
use sn3236::effects::{Breath, Fade};

const LONGEST_SLEEP: u32 = u32::MAX / 2;

fn any_level(rng: &mut Rng) -> u8 {
    let level = rng.u8(..);
    rng.choice([0, 1, 255, level, level]).unwrap()
}

fn short_duration(rng: &mut Rng) -> u32 {
    let duration = rng.u32(0..400);
    rng.choice([0, 1, 2, duration, duration]).unwrap()
}

fn any_duration(rng: &mut Rng) -> u32 {
    let durations = [short_duration(rng), rng.u32(..), u32::MAX, u32::MAX / 4];
    rng.choice(durations).unwrap()
}

/// Starts shortly before the clock wraps.
fn clock(elapsed: u64) -> u32 {
    (elapsed as u32).wrapping_sub(300)
}

#[test]
fn a_fade_follows_its_line_and_knows_its_next_change() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..500 {
        let (from, to, duration) = (
            any_level(&mut rng),
            any_level(&mut rng),
            short_duration(&mut rng),
        );
        let mut fade = Fade::new(from, to, duration);
        let at = |elapsed| line(from, to, duration, elapsed);
        let mut elapsed = 0;
        while elapsed < 500 {
            let change = (1..500).find(|&wait| at(elapsed + u64::from(wait)) != at(elapsed));
            assert_eq!(fade.next_change_in(clock(elapsed)), change, "{fade:?}");
            assert_eq!(fade.level(clock(elapsed)), at(elapsed), "{fade:?}");
            elapsed += rng.u64(0..60);
        }
    }
}

#[test]
fn a_breath_follows_its_lines_and_knows_its_next_change() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..1000 {
        let durations = [(); 4].map(|()| short_duration(&mut rng));
        let (low, high, offset) = (
            any_level(&mut rng),
            any_level(&mut rng),
            any_duration(&mut rng),
        );
        let [rise, hold, fall, rest] = durations;
        let mut breath = Breath::new(rise, hold, fall, rest)
            .with_offset(offset)
            .with_levels(low, high);
        let at = |elapsed| breath_line(durations, low, high, elapsed + u64::from(offset));
        let mut elapsed = 0;
        while elapsed < 3000 {
            let change = (1..1600).find(|&wait| at(elapsed + u64::from(wait)) != at(elapsed));
            assert_eq!(breath.next_change_in(clock(elapsed)), change, "{breath:?}");
            assert_eq!(breath.level(clock(elapsed)), at(elapsed), "{breath:?}");
            elapsed += rng.u64(0..300);
        }
    }
}

#[test]
fn huge_durations_and_many_wraps_cause_no_jump_or_restart() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..500 {
        let durations = [(); 4].map(|()| any_duration(&mut rng));
        let [rise, hold, fall, rest] = durations;
        let (low, high) = (any_level(&mut rng), any_level(&mut rng));
        let mut breath = Breath::new(rise, hold, fall, rest).with_levels(low, high);
        let mut fade = Fade::new(low, high, rise);
        let mut elapsed = 0;
        for _ in 0..30 {
            let now = clock(elapsed);
            let at = |wait| breath_line(durations, low, high, elapsed + u64::from(wait));
            assert_eq!(fade.level(now), line(low, high, rise, elapsed));
            assert_eq!(breath.level(now), at(0));
            if let Some(wait) = breath.next_change_in(now) {
                assert_eq!(at(wait - 1), at(0));
                assert!(at(wait) != at(0) || wait == LONGEST_SLEEP);
            }
            elapsed += rng.u64(0..4_000_000_000);
        }
    }
}

#[test]
fn a_stale_time_counts_as_the_latest() {
    let mut fade = Fade::new(0, 100, 100);
    assert_eq!(
        [70_000, 69_999, 70_010, 10_010, 70_020].map(|now| fade.level(now)),
        [0, 0, 10, 10, 20]
    );
    // More than a minute back is 49 days on.
    assert_eq!(fade.level(10_019), 100);
}

#[test]
fn a_sleep_is_never_longer_than_the_clock_can_follow() {
    assert_eq!(
        Fade::new(0, 1, u32::MAX).next_change_in(0),
        Some(2_147_483_647)
    );
    let mut breath = Breath::new(0, 1, 0, u32::MAX).with_offset(1);
    assert_eq!(breath.next_change_in(0), Some(2_147_483_647));
}

#[test]
fn a_plain_breath_spans_every_level() {
    let mut breath = Breath::new(1000, 0, 1000, 0);
    assert_eq!(
        [0, 500, 1000, 1500, 2000].map(|now| breath.level(now)),
        [0, 127, 255, 128, 0]
    );
}

#[test]
fn a_wave_needs_no_earlier_poll() {
    let durations = [1000, 200, 1000, 800];
    let unpolled = Breath::new(1000, 200, 1000, 800);
    for start in [0, 123_456, u32::MAX - 1500] {
        let (started, mut polled) = (unpolled.started_at(start), unpolled);
        let offset_first = unpolled.with_offset(200).started_at(start);
        for elapsed in (0..7000).step_by(37) {
            let now = start.wrapping_add(elapsed);
            let ahead = |offset: u32| {
                breath_line(durations, 0, 255, u64::from(elapsed) + u64::from(offset))
            };
            assert_eq!(started.with_offset(200).level(now), ahead(200));
            assert_eq!({ offset_first }.level(now), ahead(200));
            for offset in [200, 0, 2999, 3000, u32::MAX] {
                assert_eq!(polled.level_ahead(now, offset), ahead(offset));
            }
            // A copy that was never started starts at its own first poll.
            assert_eq!(unpolled.with_offset(200).level(now), 51);
        }
    }
}

#[test]
fn a_wave_that_sleeps_for_the_shortest_time_of_its_leds_wakes_at_each_change() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..100 {
        let durations = [(); 4].map(|()| short_duration(&mut rng));
        let offsets = [(); 3].map(|()| any_duration(&mut rng));
        let [rise, hold, fall, rest] = durations;
        let mut breath = Breath::new(rise, hold, fall, rest);
        let at = |elapsed: u64| {
            offsets.map(|offset| breath_line(durations, 0, 255, elapsed + u64::from(offset)))
        };
        let mut elapsed = 0;
        while elapsed < 2000 {
            let now = clock(elapsed);
            let levels = offsets.map(|offset| breath.level_ahead(now, offset));
            let sleeps = offsets.map(|offset| breath.with_offset(offset).next_change_in(now));
            let sleep = sleeps.into_iter().flatten().min();
            let change = (1..1600).find(|&wait| at(elapsed + u64::from(wait)) != at(elapsed));
            assert_eq!((levels, sleep), (at(elapsed), change), "{breath:?}");
            elapsed += u64::from(sleep.unwrap_or(2000));
        }
    }
}

#[test]
fn copies_of_a_started_fade_run() {
    let fades = [(0, 200), (250, 10)].map(|(from, to)| Fade::new(from, to, 1000).started_at(7000));
    for elapsed in (0..1200).step_by(50) {
        for (mut fade, (from, to)) in fades.into_iter().zip([(0, 200), (250, 10)]) {
            assert_eq!(
                fade.level(7000 + elapsed),
                line(from, to, 1000, elapsed.into())
            );
        }
    }
}

#[test]
fn a_finished_fade_stays_off_when_the_clock_wraps_unless_it_is_a_copy() {
    let mut fades = [Fade::new(255, 0, 1000).started_at(0)];
    let copies = fades;
    for elapsed in [
        1000,
        1 << 31,
        (1 << 32) - 100_000,
        (1 << 32) - 30_000,
        1 << 32_u64,
    ] {
        let now = elapsed as u32;
        for fade in &mut fades {
            assert_eq!(fade.level(now), 0);
        }
        // To a copy, the last minute before the wrap-around looks like a time before its start.
        for mut copy in copies {
            assert_eq!(copy.level(now) == 255, elapsed > (1_u64 << 32) - 60_000);
        }
    }
}

#[test]
fn a_finished_fade_can_be_started_again() {
    let mut fade = Fade::new(0, 200, 1000).started_at(0);
    assert_eq!(fade.level(5000), 200);
    fade = fade.started_at(6000);
    assert_eq!([5900, 6000, 6500].map(|now| fade.level(now)), [0, 0, 100]);
}

#[test]
fn a_fade_that_is_created_again_on_every_tick_stalls() {
    let mut level = 255;
    for now in (0..6000).step_by(10) {
        level = Fade::new(level, 0, 200).started_at(now).level(now + 10);
    }
    // A tick is a twentieth of the fade, and a twentieth of 19 rounds to 0.
    assert_eq!(level, 19);
}

#[test]
fn a_start_more_than_a_minute_ahead_makes_an_effect_jump() {
    let fade = Fade::new(0, 255, 1000);
    let breath = Breath::new(1000, u32::MAX, 0, 0);
    for (start, level) in [(60_000, 0), (120_000, 255)] {
        assert_eq!(fade.started_at(start).level(0), level);
        assert_eq!(breath.started_at(start).level(0), level);
    }
}
