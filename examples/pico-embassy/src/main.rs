//! A rainbow ring of twelve RGB LEDs breathes once every three seconds, on a Raspberry Pi Pico
//! with Embassy and smart-leds.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::{bind_interrupts, i2c, peripherals::I2C0};
use embassy_time::{Duration, Instant, Ticker};
use smart_leds::SmartLedsWriteAsync;
use smart_leds::hsv::{Hsv, hsv2rgb};
use sn3236::rgb::{Curve, Layout, Order, Pixels};
use sn3236::{AdPin, CurrentScale, Sn3236, effects::Breath};
use {defmt_rtt as _, panic_probe as _};

bind_interrupts!(struct Irqs {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let mut config = i2c::Config::default();
    config.frequency = 400_000;
    let i2c = i2c::I2c::new_async(p.I2C0, p.PIN_5, p.PIN_4, Irqs, config);
    let sdb = Output::new(p.PIN_6, Level::Low);

    let mut leds = Sn3236::new(i2c, AdPin::Gnd).with_shutdown_pin(sdb);
    // All 36 channels at full current would overload both the chip and the Pico's 3.3 V supply.
    leds.limit_current(CurrentScale::Quarter);
    let mut ring = Pixels::new(leds, Layout::consecutive(0, 12, Order::Rgb).unwrap());
    ring.set_curve(Curve::PERCEPTUAL);
    let mut breath = Breath::new(1000, 500, 1000, 500);
    let mut ticker = Ticker::every(Duration::from_millis(10));
    defmt::info!("breathing");

    loop {
        for _ in 0..500 {
            let val = breath.level(Instant::now().as_millis() as u32);
            let rainbow = (0..12).map(|n| {
                hsv2rgb(Hsv {
                    hue: 21 * n,
                    sat: 255,
                    val,
                })
            });
            if let Err(error) = ring.write(rainbow).await {
                defmt::warn!("{}", error);
            }
            ticker.next().await;
        }
        // Makes the next flush rewrite all registers, in case the chip had a brown-out.
        ring.driver_mut().invalidate();
    }
}
