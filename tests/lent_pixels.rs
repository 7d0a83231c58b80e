//! Pixels and strips on a bus that is lent for each write.
#![cfg(all(feature = "sim", feature = "smart-leds", feature = "async"))]

mod common;

use std::array::from_fn;
use std::task::Poll;

use common::{LATCHES, Part, on_every_chip};
use embassy_futures::{block_on, poll_once};
use embedded_hal::i2c::{ErrorKind, I2c};
use fastrand::Rng;
use smart_leds::{RGB8, SmartLedsWrite, SmartLedsWriteAsync};
use sn3236::rgb::{Layout, Order, Pixels, Strip};
use sn3236::sim::{Bus, Device, Led, Model, SdbPin, Write};
use sn3236::{AdPin, Error, Latch, Sn3236, chip};

on_every_chip!(lent_pixels_give_the_bytes_and_results_of_an_owned_bus);

const AD_PINS: [AdPin; 3] = [AdPin::Gnd, AdPin::Scl, AdPin::Vcc];

#[derive(Clone, Copy)]
enum Fault {
    None,
    LostByte(usize),
    /// The future is dropped; a blocking write times out.
    Stall(usize),
    Unplugged(usize),
}

struct Frame {
    colours: Vec<RGB8>,
    fault: Fault,
    is_async: bool,
}

impl Frame {
    fn random(rng: &mut Rng, chips: usize) -> Self {
        // Few levels, so that some channels stay as they are.
        let colours =
            (0..rng.usize(0..=13 * chips)).map(|_| [rng.u8(0..2), 7, rng.u8(0..3)].into());
        let colours = colours.collect();
        let byte = rng.usize(0..40 * chips);
        let fault = match rng.u8(0..6) {
            0 => Fault::LostByte(byte),
            1 => Fault::Stall(byte),
            2 => Fault::Unplugged(rng.usize(0..chips)),
            _ => Fault::None,
        };
        let is_async = rng.bool();
        Self {
            colours,
            fault,
            is_async,
        }
    }
}

struct Board {
    bus: Bus,
    chips: Vec<Device>,
}

impl Board {
    fn new(models: &[Model]) -> Self {
        let bus = Bus::new();
        let chips = models.iter().map(|&model| bus.attach(model)).collect();
        Self { bus, chips }
    }

    fn pixels<P: Part, I>(&self, index: usize, bus: I, latch: Latch) -> Pixels<P, I, SdbPin> {
        let leds = P::driver_at(bus, AD_PINS[index]).with_latch(latch);
        let layout = Layout::consecutive(0, P::CHANNELS / 3 - index, Order::Grb).unwrap();
        Pixels::new(
            leds.with_shutdown_pin(self.chips[index].connect_sdb()),
            layout,
        )
    }

    fn write<W>(&self, pixels: &mut W, frame: &Frame) -> Outcome
    where
        W: SmartLedsWrite<Color = RGB8, Error = Error<ErrorKind>>
            + SmartLedsWriteAsync<Color = RGB8, Error = Error<ErrorKind>>,
    {
        match frame.fault {
            Fault::None => {}
            Fault::LostByte(byte) => self.bus.fail_at(byte),
            Fault::Stall(byte) => self.bus.stall_at(byte),
            Fault::Unplugged(index) => self.chips[index].power_off(),
        }
        let colours = frame.colours.iter().copied();
        let result = if frame.is_async {
            poll_once(SmartLedsWriteAsync::write(pixels, colours))
        } else {
            Poll::Ready(SmartLedsWrite::write(pixels, colours))
        };
        self.bus.clear_fault();
        self.chips.iter().for_each(Device::power_on);
        Outcome {
            result,
            writes: self.bus.take_writes(),
            pictures: self.chips.iter().map(Device::take_pictures).collect(),
        }
    }
}

#[derive(Debug, PartialEq)]
struct Outcome {
    /// Pending if the future was dropped.
    result: Poll<Result<(), Error<ErrorKind>>>,
    writes: Vec<Write>,
    pictures: Vec<Vec<Vec<Led>>>,
}

/// Compares an owned bus with a lent one over random frames.
fn assert_alike(seed: u64, chips: usize, mut write_both: impl FnMut(&Frame) -> [Outcome; 2]) {
    let mut rng = Rng::with_seed(seed);
    let mut results = Vec::new();
    for round in 0..300 {
        let [owned, lent] = write_both(&Frame::random(&mut rng, chips));
        assert_eq!(lent, owned, "seed {seed}, round {round}");
        results.push(lent.result.map(|result| result.is_ok()));
    }
    for kind in [Poll::Pending, Poll::Ready(false), Poll::Ready(true)] {
        assert!(results.contains(&kind), "no write ended as {kind:?}");
    }
}

fn lent_pixels_give_the_bytes_and_results_of_an_owned_bus<P: Part>() {
    for (seed, latch) in (0..).zip(LATCHES) {
        let [board, twin] = [(); 2].map(|()| Board::new(&[P::MODEL]));
        let mut owner = board.pixels::<P, Bus>(0, board.bus.clone(), latch);
        let mut borrower = twin.pixels::<P, ()>(0, (), latch);
        assert_alike(seed, 1, |frame| {
            let lent = twin.write(&mut borrower.via(&mut twin.bus.clone()), frame);
            [board.write(&mut owner, frame), lent]
        });
    }
}

#[test]
fn a_lent_strip_gives_the_bytes_and_results_of_an_owned_bus() {
    for (seed, latch) in (0..).zip(LATCHES) {
        let [board, twin] = [(); 2].map(|()| Board::new(&AD_PINS.map(Model::Aip33236)));
        let mut owner: Strip<chip::Aip33236, Bus, 3, SdbPin> = Strip::new(from_fn(|index| {
            board.pixels(index, board.bus.clone(), latch)
        }));
        let mut borrower: Strip<chip::Aip33236, (), 3, SdbPin> =
            Strip::new(from_fn(|index| twin.pixels(index, (), latch)));
        assert_alike(seed, 3, |frame| {
            let lent = twin.write(&mut borrower.via(&mut twin.bus.clone()), frame);
            [board.write(&mut owner, frame), lent]
        });
    }
}

fn ring<I: Clone>(bus: I) -> Strip<chip::Sn3236, I, 2> {
    let half = Layout::consecutive(0, 12, Order::Rgb).unwrap();
    Strip::new([AdPin::Gnd, AdPin::Scl].map(|ad| Pixels::new(Sn3236::new(bus.clone(), ad), half)))
}

#[test]
fn a_ring_is_written_inside_the_lock_of_any_bus() {
    /// As RTIC's.
    fn lock<R>(bus: &mut Bus, section: impl FnOnce(&mut dyn I2c<Error = ErrorKind>) -> R) -> R {
        section(bus)
    }
    let mut board = Board::new(&AD_PINS.map(Model::Sn3236));
    let (mut ring, colours) = (ring(()), (1..).map(|n| RGB8::new(n, 0, 0)));
    lock(&mut board.bus, |i2c| {
        SmartLedsWrite::write(&mut ring.via(i2c), colours)
    })
    .unwrap();
    let duties = board.chips[..2].iter().flat_map(Device::duties);
    assert_eq!(Vec::from_iter(duties.step_by(3)), Vec::from_iter(1..=24));
}

#[test]
fn an_async_write_can_move_to_another_thread() {
    fn spawn(write: impl Future<Output = Result<(), Error<ErrorKind>>> + Send + 'static) {
        std::thread::spawn(|| block_on(write))
            .join()
            .unwrap()
            .unwrap();
    }
    let Board { mut bus, chips } = Board::new(&AD_PINS.map(Model::Sn3236));
    let mut owner = ring(bus.clone());
    spawn(async move { SmartLedsWriteAsync::write(&mut owner, [(1, 1, 1); 24]).await });
    assert_eq!(chips[1].duties(), [1; 36]);
    spawn(
        async move { SmartLedsWriteAsync::write(&mut ring(()).via(&mut bus), [(2, 2, 2); 24]).await },
    );
    assert_eq!(chips[1].duties(), [2; 36]);
}
