//! An SN3236 breathes once every three seconds, on a Raspberry Pi Pico with `rp2040-hal`.
#![no_std]
#![no_main]

mod checked_bus;

use checked_bus::{CheckedBus, MAX_BURST};
use embedded_hal::delay::DelayNs;
use rp2040_hal::{self as hal, Clock, fugit::RateExtU32};
use sn3236::{AdPin, CurrentScale, Sn3236, effects::Breath, gamma};
use {defmt_rtt as _, panic_probe as _};

#[unsafe(link_section = ".boot2")]
#[unsafe(no_mangle)]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;

#[hal::entry]
fn main() -> ! {
    let mut pac = hal::pac::Peripherals::take().unwrap();
    let resets = &mut pac.RESETS;
    let clocks = hal::clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        pac.XOSC,
        pac.CLOCKS,
        pac.PLL_SYS,
        pac.PLL_USB,
        resets,
        &mut hal::Watchdog::new(pac.WATCHDOG),
    )
    .unwrap();
    let mut timer = hal::Timer::new(pac.TIMER, resets, &clocks);
    let bank = hal::Sio::new(pac.SIO).gpio_bank0;
    let pins = hal::gpio::Pins::new(pac.IO_BANK0, pac.PADS_BANK0, bank, resets);
    let (sda, scl) = (pins.gpio4.reconfigure(), pins.gpio5.reconfigure());
    let i2c = hal::I2C::i2c0(
        pac.I2C0,
        sda,
        scl,
        400.kHz(),
        resets,
        clocks.system_clock.freq(),
    );
    let sdb = pins.gpio6.into_push_pull_output();

    let mut leds = Sn3236::new(CheckedBus(i2c), AdPin::Gnd)
        .with_max_burst(MAX_BURST)
        .with_shutdown_pin(sdb);
    // All 36 channels at full current would overload both the chip and the Pico's 3.3 V supply.
    leds.limit_current(CurrentScale::Quarter);
    let mut breath = Breath::new(1000, 500, 1000, 500);
    defmt::info!("breathing");

    loop {
        for _ in 0..500 {
            let now_ms = timer.get_counter().duration_since_epoch().to_millis() as u32;
            leds.fill(gamma::perceptual(breath.level(now_ms)));
            if let Err(error) = leds.flush() {
                defmt::warn!("{}", error);
            }
            timer.delay_ms(10);
        }
        // Makes the next flush rewrite all registers, in case the chip had a brown-out.
        leds.invalidate();
    }
}
