//! Several tasks. A fade takes 200 ms, and a retry waits 10 ms.

use embassy_futures::block_on;
use embassy_time::Duration;
use sn3236::Error;

use super::led_task::LedTask;
use super::slow_bus::At100Khz;
use crate::common::take_bytes;
use crate::firmware::several_tasks::{INVALIDATE, REQUESTS};

const REQUEST_PERIODS_MS: [u32; 8] = [1, 3, 10, 100, 199, 200, 201, 450];

/// Sends the targets for the first channel in turn. Returns its PWM value at each millisecond.
fn control_loop(task: &mut LedTask, period_ms: u32, targets: &[u8]) -> Vec<u8> {
    let mut targets = targets.iter().cycle();
    Vec::from_iter((0..1000).map(|ms| {
        if ms % period_ms == 0 {
            task.send((0, *targets.next().unwrap()));
        }
        let shown = task.first_channel();
        task.run_for(1);
        shown
    }))
}

#[test]
fn the_task_retries_fades_and_reports_errors() {
    let mut task = LedTask::new();
    // No request and no fade wakes the task here, so only the retry can.
    task.bus.fail_at(0);
    task.run_for(9);
    assert!(matches!(task.take_errors()[..], [Error::Bus(_)]) && task.chip.is_shut_down());
    task.run_for(1);
    assert!(!task.chip.is_shut_down());

    std::thread::scope(|tasks| {
        for request in [(0, 200), (8, 50)] {
            tasks.spawn(move || block_on(REQUESTS.send(request)));
        }
    });
    task.bus.fail_at(20);
    task.run_for(100);
    assert_eq!(task.chip.duties(), [100, 0, 0, 0, 0, 0, 0, 0, 25]);
    assert!(matches!(task.take_errors()[..], [Error::Bus(_)]));
    task.run_for(100);
    assert_eq!(task.chip.duties(), [200, 0, 0, 0, 0, 0, 0, 0, 50]);

    task.bus.take_writes();
    task.send((9, 1));
    task.run_for(1000);
    assert!(matches!(task.take_errors()[..], [Error::Channel(_)]));
    assert_eq!(task.bus.take_writes(), []);

    // The task goes on, and a fade starts from the channel's present value.
    task.send((0, 100));
    task.run_for(100);
    assert_eq!(task.first_channel(), 150);
}

#[test]
fn neither_a_slow_fade_nor_a_retry_delays_a_fast_fade() {
    let mut task = LedTask::showing(0);
    task.send((3, 200));
    task.send((8, 1));
    task.run_for(100);
    assert_eq!(task.chip.duties(), [0, 0, 0, 100, 0, 0, 0, 0, 0]);

    task.bus.fail_at(0);
    task.run_for(2);
    assert_eq!((task.take_errors().len(), task.chip.duties()[3]), (1, 102));
}

#[test]
fn a_slow_fade_does_not_delay_a_retry() {
    let mut task = LedTask::showing(77);
    task.send((8, 1));
    task.chip.power_off();
    task.send(INVALIDATE);
    task.chip.power_on();
    task.run_for(10);
    assert_eq!((task.take_errors().len(), task.first_channel()), (1, 77));
}

#[test]
fn a_steady_or_jittering_target_is_reached_at_any_request_rate() {
    let cases: [(u8, &[u8]); 5] = [
        (255, &[0]),
        (0, &[10]),
        (255, &[0, 1]),
        (255, &[1, 0]),
        (0, &[127, 128, 129]),
    ];
    for period_ms in REQUEST_PERIODS_MS {
        for (from, targets) in cases {
            let shown = control_loop(&mut LedTask::showing(from), period_ms, targets);
            let off_target = shown[400..].iter().find(|value| !targets.contains(value));
            assert_eq!(off_target, None, "{from} to {targets:?}, {period_ms} ms");
        }
    }
}

#[test]
fn a_request_at_any_moment_of_a_fade_gives_a_fade_that_ends_in_time() {
    for moment_ms in 0..=201 {
        for target in [0, 100, 255] {
            let mut task = LedTask::showing(0);
            task.send((0, 200));
            task.run_for(moment_ms);
            task.send((0, target));
            task.run_for(400);
            assert_eq!(task.first_channel(), target, "at {moment_ms} ms");

            // No fade here is faster than 200 steps in 200 ms.
            let mut before: u8 = 0;
            for leds in task.chip.take_pictures() {
                assert_eq!(leds[0].duty.abs_diff(before), 1, "at {moment_ms} ms");
                before = leds[0].duty;
            }
        }
    }
}

#[test]
fn at_100_khz_the_writes_add_up_to_5_ms_to_two_fade_times() {
    let step = Duration::from_micros(10);
    let mut late_at_400_ms = 0;
    // The other channels make the writes longer, and move them against the millisecond clock.
    for others_start in (1..400).step_by(57) {
        let mut task = LedTask::with_bus(At100Khz);
        task.run_in_steps(500, step);
        task.send((0, 255));
        task.send((0, 0));
        task.run_in_steps(others_start, step);
        for target in [255, 0] {
            (1..9).for_each(|channel| task.send((channel, target)));
            task.run_in_steps(10_000, step);
        }
        task.run_in_steps(20_000 - others_start, step);
        late_at_400_ms += u32::from(task.first_channel() != 0);
        task.run_in_steps(500, step);
        assert_eq!(task.first_channel(), 0);
    }
    assert!(late_at_400_ms > 0);
}

#[test]
fn only_the_latest_waiting_request_counts_and_other_channels_do_not_wait() {
    let mut task = LedTask::showing(0);
    task.send((0, 200));
    task.run_for(100);
    for request in [(0, 255), (0, 100), (1, 50)] {
        task.send(request);
    }
    task.run_for(200);
    assert_eq!(task.chip.duties()[..2], [150, 50]);
}

#[test]
fn the_task_sleeps_when_idle_also_after_an_error() {
    let mut task = LedTask::showing(0);
    task.bus.fail_at(0);
    task.send((0, 10));
    task.run_for(200);
    assert_eq!((task.take_errors().len(), task.first_channel()), (1, 10));

    task.polls = 0;
    task.run_for(100_000);
    assert_eq!(task.polls, 0);

    // During a fade, it wakes once for the request and once for each of the five steps.
    task.send((0, 15));
    task.run_for(1000);
    assert_eq!(task.polls, 1 + 5);
}

#[test]
fn the_invalidate_request_rewrites_all_registers_once_after_a_brown_out() {
    let mut task = LedTask::showing(77);
    task.chip.power_off();
    task.chip.power_on();
    let shown = control_loop(&mut task, 10, &[77]);
    assert_eq!(shown, [0; 1000]);

    task.send(INVALIDATE);
    assert_eq!(control_loop(&mut task, 10, &[77]), [77; 1000]);
    let first_registers = Vec::from_iter(take_bytes(&task.bus).iter().map(|bytes| bytes[0]));
    assert_eq!(first_registers, [0x04, 0x13, 0x16, 0x00]);
    assert_eq!(task.take_errors(), []);
}
