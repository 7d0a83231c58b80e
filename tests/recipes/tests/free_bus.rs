//! Freeing the bus after a transfer that was cut off at any edge.

use std::cell::RefCell;

use embedded_hal::digital::ErrorKind;
use embedded_hal::i2c::I2c;
use sn3236::{Sn3112_09, sim::Model};

use super::board;
use super::i2c_target::Target;
use super::i2c_wires::Line::{Scl, Sda};
use super::i2c_wires::{Delay, Pin, Step, Wires, transfer};
use crate::firmware::free_bus::free_bus;

const LED_CHIP: u8 = 0x54;
const SENSOR: u8 = 0x48;

fn led_chip() -> Wires {
    Wires::new(Target::new(LED_CHIP, None))
}

fn write_of(data: &[u8]) -> Vec<Step> {
    transfer(
        [LED_CHIP << 1]
            .iter()
            .chain(data)
            .map(|&byte| (byte, false)),
    )
}

/// The transfer up to each of its steps. The controller then releases both lines, in each order.
fn every_cut(steps: &[Step]) -> impl Iterator<Item = Vec<Step>> {
    let releases = [[(Scl, true), (Sda, true)], [(Sda, true), (Scl, true)]];
    (0..=steps.len()).flat_map(move |cut| releases.map(|both| [&steps[..cut], &both].concat()))
}

fn free(wires: Wires) -> (Result<bool, ErrorKind>, Wires) {
    let wires = RefCell::new(wires);
    let (mut scl, mut sda) = (Pin(&wires, Scl), Pin(&wires, Sda));
    let freed = free_bus(&mut scl, &mut sda, &mut Delay(&wires));
    (freed, wires.into_inner())
}

/// Checks that both lines become high, that pulses end with a STOP, and that the target gets no
/// further byte.
fn cut_and_free(mut wires: Wires, cut: &[Step]) -> Wires {
    wires.play(cut);
    let (was_held, before) = (!wires.is_high(Sda), wires.target.acknowledged());
    let (freed, wires) = free(wires);
    let is_free = wires.is_high(Scl) && wires.is_high(Sda);
    let after = (freed, is_free, wires.target.acknowledged());
    assert_eq!(after, (Ok(true), true, before), "{} steps", cut.len());
    assert!(wires.is_idle() || !was_held, "{} steps", cut.len());
    wires
}

/// A sensor that was cut off in the ACK of its address. Its reply holds SDA low for two more bits.
fn held_bus() -> Wires {
    let mut wires = Wires::new(Target::new(SENSOR, Some(0b0010_0000)));
    // A START, and nine pulses of three steps.
    wires.play(&transfer([(SENSOR << 1 | 1, false)])[..1 + 9 * 3]);
    assert!(wires.is_high(Scl) && !wires.is_high(Sda));
    wires
}

#[test]
fn a_write_that_is_cut_at_any_edge_ends_with_a_free_bus_and_no_invented_byte() {
    for value in 0..=u8::MAX {
        let sent = [LED_CHIP << 1, 0x04, value, !value];
        let mut cuts_that_hang = 0;
        for cut in every_cut(&write_of(&sent[1..])) {
            let mut unfreed = led_chip();
            unfreed.play(&cut);
            cuts_that_hang += usize::from(!unfreed.is_high(Sda));

            let mut wires = cut_and_free(led_chip(), &cut);
            let before = wires.target.acknowledged();
            assert!(sent.starts_with(&before), "{before:x?} from {sent:x?}");
            wires.play(&write_of(&sent[1..]));
            assert_eq!(wires.target.acknowledged(), [&before[..], &sent].concat());
        }
        // An ACK lasts for three steps, and each step is cut in two ways.
        assert_eq!(cuts_that_hang, sent.len() * 3 * 2);
    }
}

#[test]
fn another_device_that_is_cut_off_in_a_read_lets_go() {
    let read = transfer([(SENSOR << 1 | 1, false), (0xFF, true), (0xFF, false)]);
    let mut most_pulses = 0;
    for reply in 0..=u8::MAX {
        for cut in every_cut(&read) {
            let pulses_of_read = cut.iter().filter(|&&step| step == (Scl, false)).count();
            let wires = cut_and_free(Wires::new(Target::new(SENSOR, Some(reply))), &cut);
            most_pulses = most_pulses.max(wires.pulses - pulses_of_read);
        }
    }
    // The ACK of the address and the reply 0x00 hold SDA low for nine bits.
    assert_eq!(most_pulses, 9);
}

#[test]
fn a_free_bus_sees_no_edge() {
    for cut in every_cut(&write_of(&[0x04, 0xA5])) {
        let mut wires = led_chip();
        wires.play(&cut);
        let (was_free, edges) = (wires.is_high(Sda), wires.edges);
        assert_eq!(cut_and_free(wires, &[]).edges == edges, was_free);
    }
}

#[test]
fn a_shorted_sda_gives_false_after_nine_pulses_and_both_pins_are_released() {
    let mut wires = led_chip();
    wires.sda_shorted = true;
    let (freed, mut wires) = free(wires);
    assert_eq!((freed, wires.pulses), (Ok(false), 9));
    wires.sda_shorted = false;
    assert!(wires.is_idle());
}

#[test]
fn each_level_lasts_5_microseconds() {
    let wires = cut_and_free(held_bus(), &[]);
    let (writes, reads) = (wires.write_times, wires.read_times);
    // One write and one read come before the three pulses.
    assert_eq!((writes.len(), reads.len()), (1 + 3 * 4, 1 + 3));
    assert!(writes.is_sorted_by(|earlier, later| earlier + 5000 <= *later));
    // SDA needs time to rise before each read.
    for (written, read) in writes.iter().step_by(4).zip(reads) {
        assert!(written + 5000 <= read);
    }
}

#[test]
fn each_error_of_a_pin_is_returned_and_the_next_call_frees_the_bus() {
    for call in 0..cut_and_free(held_bus(), &[]).calls() {
        let mut wires = held_bus();
        wires.fail_after = Some(call);
        let (freed, wires) = free(wires);
        assert_eq!(freed, Err(ErrorKind::Other));
        cut_and_free(wires, &[]);
    }
}

#[test]
fn the_leds_show_the_old_frame_after_a_cut_and_the_new_frame_after_the_next_flush() {
    let pwm_write = [[0x04].as_slice(), &[200; 9]].concat();
    for cut in every_cut(&write_of(&pwm_write)) {
        let (mut bus, [chip]) = board([Model::Sn3112_09]);
        let mut leds = Sn3112_09::new(());
        leds.fill(100);
        leds.via(&mut bus).flush().unwrap();

        // The driver gets a bus error, and the chip gets the bytes that the wires delivered.
        leds.fill(200);
        bus.fail_at(0);
        assert!(leds.via(&mut bus).flush().is_err());
        let delivered = cut_and_free(led_chip(), &cut).target.acknowledged();
        if let [_address, data @ ..] = &delivered[..] {
            bus.write(LED_CHIP, data).unwrap();
        }
        assert_eq!(chip.duties(), [100; 9]);

        leds.via(&mut bus).flush().unwrap();
        assert_eq!((chip.duties(), chip.violations()), (vec![200; 9], vec![]));
    }
}
