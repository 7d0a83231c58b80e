//! A lent bus, a replaced bus and another address.
#![cfg(feature = "sim")]

use embedded_hal::i2c::{ErrorKind, I2c};
use fastrand::Rng;
use sn3236::sim::{Bus, Model};
use sn3236::{AdPin, CurrentScale, Error, Sn3218a, Sn3236};

use crate::common::{Part, Wanted, board, on_every_chip, simulated, take_periods};

on_every_chip!(
    a_lent_bus_carries_the_same_bytes_as_an_owned_one,
    a_replaced_bus_keeps_the_shadow_registers,
    only_a_new_address_invalidates,
);

fn a_lent_bus_carries_the_same_bytes_as_an_owned_one<P: Part>() {
    let (owner, owned, device) = simulated::<P>();
    let mut owner = owner.with_shutdown_pin(device.connect_sdb());
    let (_, mut lent, twin) = simulated::<P>();
    let mut borrower = P::driver(()).with_shutdown_pin(twin.connect_sdb());

    let mut rng = Rng::with_seed(10);
    let mut wanted = Wanted::new(P::FACTS);
    for _ in 0..300 {
        wanted.edit_at_random(&mut rng);
        wanted.apply(&mut owner);
        wanted.apply(&mut borrower);
        let lost_byte = rng.usize(0..200);
        owned.fail_at(lost_byte);
        lent.fail_at(lost_byte);
        match rng.u8(0..10) {
            0 => assert_eq!(
                owner.enter_hardware_shutdown(),
                borrower.enter_hardware_shutdown()
            ),
            1..5 => assert_eq!(
                owner.leave_hardware_shutdown(),
                borrower.leave_hardware_shutdown()
            ),
            _ => {}
        }

        let via = borrower.via(&mut lent);
        match rng.u8(0..10) {
            #[cfg(feature = "async")]
            0 => assert_eq!(embassy_futures::block_on(via.reset_async()), owner.reset()),
            #[cfg(feature = "async")]
            1 => assert_eq!(
                embassy_futures::block_on(via.preload_async()),
                owner.preload()
            ),
            #[cfg(feature = "async")]
            2..5 => assert_eq!(embassy_futures::block_on(via.flush_async()), owner.flush()),
            5 => assert_eq!(via.reset(), owner.reset()),
            6 => assert_eq!(via.preload(), owner.preload()),
            _ => assert_eq!(via.flush(), owner.flush()),
        }
        assert_eq!(lent.take_writes(), owned.take_writes());
        assert_eq!(twin.take_pictures(), device.take_pictures());
        assert_eq!(borrower.frame(), owner.frame());
    }
}

#[test]
fn each_chip_on_its_own_bus_also_needs_its_own_driver() {
    let [
        (mut first, mut bus_0, chip_0),
        (mut second, mut bus_1, chip_1),
    ] = [(); 2].map(|()| {
        let (bus, [chip]) = board([Model::Sn3218a]);
        (Sn3218a::new(()), bus, chip)
    });
    first.fill(9);
    first.via(&mut bus_0).flush().unwrap();
    first.via(&mut bus_1).flush().unwrap();
    assert_eq!([chip_0.duties(), chip_1.duties()], [[9; 18], [0; 18]]);

    second.fill(7);
    second.via(&mut bus_1).flush().unwrap();
    assert_eq!([chip_0.duties(), chip_1.duties()], [[9; 18], [7; 18]]);
}

#[test]
fn lending_the_bus_again_costs_only_the_change() {
    let mut bus = Bus::new();
    let chip = bus.attach(Model::Sn3236(AdPin::Gnd));
    let mut leds = Sn3236::new((), AdPin::Gnd);
    leds.fill(9);
    leds.set_current(0, CurrentScale::Quarter).unwrap();
    leds.via(&mut bus).flush().unwrap();
    assert_eq!(take_periods(&bus), 775);

    leds.set_pwm(0, 200).unwrap();
    let any_bus: &mut dyn I2c<Error = ErrorKind> = &mut bus;
    leds.via(any_bus).flush().unwrap();
    assert_eq!(take_periods(&bus), 58);
    assert_eq!(chip.duties()[..2], [200, 9]);
    assert_eq!(chip.leds()[0].scale, CurrentScale::Quarter);
}

#[cfg(feature = "async")]
#[test]
fn a_cancellation_on_a_lent_bus_loses_nothing() {
    let mut bus = Bus::new();
    let chip = bus.attach(Model::Sn3236(AdPin::Gnd));
    let mut leds = Sn3236::new((), AdPin::Gnd);
    leds.fill(9);
    bus.stall_at(10);
    assert!(embassy_futures::poll_once(leds.via(&mut bus).flush_async()).is_pending());
    bus.clear_fault();
    embassy_futures::block_on(leds.via(&mut bus).flush_async()).unwrap();
    assert_eq!(chip.duties(), [9; 36]);
}

fn a_replaced_bus_keeps_the_shadow_registers<P: Part>() {
    let (mut leds, stuck, _) = simulated::<P>();
    leds.fill(40);
    stuck.stall_at(3);
    assert!(leds.flush().is_err());

    let (_, recovered, device) = simulated::<P>();
    *leds.bus_mut() = recovered;
    leds.flush().unwrap();
    assert_eq!(device.duties(), vec![40; P::CHANNELS]);
    leds.bus_mut().take_writes();
    assert!(!leds.needs_flush());
}

fn only_a_new_address_invalidates<P: Part>() {
    let (mut leds, bus, _) = simulated::<P>();
    assert_eq!(leds.address(), P::FACTS.address);
    leds.flush().unwrap();
    bus.take_writes();

    leds.set_address(P::FACTS.address).unwrap();
    for address in (0x00..0x08).chain(0x78..=0xFF) {
        assert_eq!(leds.set_address(address).unwrap_err().address, address);
    }
    assert_eq!(leds.address(), P::FACTS.address);
    assert!(!leds.needs_flush());

    for address in 0x08..=0x77 {
        leds.set_address(address).unwrap();
        assert!(leds.needs_flush());
        assert_eq!(leds.flush().is_ok(), address == P::FACTS.address);
        assert_eq!([bus.take_writes()[0].address, leds.address()], [address; 2]);
    }
}

#[test]
fn the_chip_at_a_new_address_gets_the_whole_frame() {
    let bus = Bus::new();
    let chips = [AdPin::Gnd, AdPin::Vcc].map(|ad| bus.attach(Model::Sn3236(ad)));
    let mut leds = Sn3236::new(bus, AdPin::Gnd);
    leds.fill(7);
    leds.flush().unwrap();
    leds.set_address(0x3F).unwrap();
    leds.flush().unwrap();
    assert_eq!(chips.map(|chip| chip.duties()), [[7; 36]; 2]);
}

#[test]
fn a_datasheets_8_bit_address_is_told_its_7_bit_form() {
    let set = |address: u8| -> Result<(), Error<ErrorKind>> {
        Sn3236::new((), AdPin::Gnd).set_address(address)?;
        Ok(())
    };
    for (eight_bit, seven_bit) in [
        (0x78, "0x3C"),
        (0x7A, "0x3D"),
        (0x7C, "0x3E"),
        (0x7E, "0x3F"),
        (0xA8, "0x54"),
    ] {
        let message = set(eight_bit).unwrap_err().to_string();
        assert!(
            message.ends_with(&format!("8-bit form of {seven_bit}")),
            "{message}"
        );
    }
    assert_eq!(
        [0x07, 0xFF].map(|address| set(address).unwrap_err().to_string()),
        [
            "address 0x07 is outside 0x08 to 0x77",
            "address 0xFF is outside 0x08 to 0x77"
        ]
    );
}
