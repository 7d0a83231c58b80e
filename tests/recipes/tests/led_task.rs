//! Runs `run_leds` on a mock clock. Like an executor, it polls the task only after a wake-up.

use std::pin::Pin;
use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::task::{Context, Waker};

use embassy_time::{Duration, MockDriver};
use embedded_hal_async::i2c::{ErrorKind, I2c};
use sn3236::Error;
use sn3236::sim::{Bus, Device, Model};

use super::board;
use crate::common::Wakes;
use crate::firmware::several_tasks::{REQUESTS, run_leds};

/// The mock clock and `REQUESTS` are global, so the tests take turns.
static TURN: Mutex<()> = Mutex::new(());

pub struct LedTask {
    pub bus: Bus,
    pub chip: Device,
    pub polls: usize,
    errors: mpsc::Receiver<Error<ErrorKind>>,
    task: Pin<Box<dyn Future<Output = ()>>>,
    wakes: Arc<Wakes>,
    _turn: MutexGuard<'static, ()>,
}

impl LedTask {
    pub fn new() -> Self {
        Self::with_bus(|bus| bus)
    }

    pub fn with_bus<I: I2c<Error = ErrorKind> + 'static>(wrap: impl FnOnce(Bus) -> I) -> Self {
        let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        MockDriver::get().reset();
        REQUESTS.clear();
        let (bus, [chip]) = board([Model::Sn3112_09]);
        let (report, errors) = mpsc::channel();
        let task = run_leds(wrap(bus.clone()), move |error| report.send(error).unwrap());
        Self {
            bus,
            chip,
            polls: 0,
            errors,
            task: Box::pin(async { match task.await {} }),
            wakes: Arc::new(Wakes(1.into())), // For the first poll.
            _turn: turn,
        }
    }

    /// A task whose first channel has finished a fade to `pwm_value`.
    pub fn showing(pwm_value: u8) -> Self {
        let mut task = Self::new();
        task.send((0, pwm_value));
        task.run_for(200);
        assert_eq!(task.first_channel(), pwm_value);
        task.chip.take_pictures();
        task.bus.take_writes();
        task
    }

    pub fn send(&mut self, request: (usize, u8)) {
        REQUESTS.try_send(request).unwrap();
        self.run_until_asleep();
    }

    pub fn run_for(&mut self, ms: u32) {
        self.run_in_steps(ms, Duration::from_millis(1));
    }

    pub fn run_in_steps(&mut self, steps: u32, step: Duration) {
        self.run_until_asleep();
        for _ in 0..steps {
            MockDriver::get().advance(step);
            self.run_until_asleep();
        }
    }

    pub fn first_channel(&self) -> u8 {
        self.chip.duties()[0]
    }

    pub fn take_errors(&self) -> Vec<Error<ErrorKind>> {
        self.errors.try_iter().collect()
    }

    fn run_until_asleep(&mut self) {
        let waker = Waker::from(self.wakes.clone());
        for _ in 0..100 {
            if self.wakes.0.swap(0, Ordering::Relaxed) == 0 {
                return;
            }
            self.polls += 1;
            let polled = self.task.as_mut().poll(&mut Context::from_waker(&waker));
            assert!(polled.is_pending());
        }
        panic!("the task never sleeps");
    }
}
