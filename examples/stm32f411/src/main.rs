//! An HTR3236 breathes once every three seconds with PWM at 22 kHz, on an STM32F411.
#![no_std]
#![no_main]

use sn3236::{AdPin, CurrentScale, Frequency, Htr3236, effects::Breath, gamma};
use stm32f4xx_hal::{pac, prelude::*};
use {defmt_rtt as _, panic_probe as _};

#[cortex_m_rt::entry]
fn main() -> ! {
    let pac = pac::Peripherals::take().unwrap();
    // Uses the internal 16 MHz oscillator, so the board needs no crystal.
    let mut rcc = pac.RCC.constrain();
    let port_b = pac.GPIOB.split(&mut rcc);
    // The HAL rounds its divider down, so 400 kHz would become 410 kHz, above the chip's maximum.
    let i2c = pac.I2C1.i2c((port_b.pb8, port_b.pb9), 380.kHz(), &mut rcc);
    let sdb = port_b.pb5.into_push_pull_output();
    let mut timer = pac.TIM2.counter_ms(&mut rcc);
    timer.start(u32::MAX.millis()).unwrap();
    let millis = || timer.now().ticks();

    let mut leds = Htr3236::new(i2c, AdPin::Gnd).with_shutdown_pin(sdb);
    leds.set_frequency(Frequency::Khz22);
    // All 36 channels at full current would overload the USB port.
    leds.limit_current(CurrentScale::Quarter);
    let mut breath = Breath::new(1000, 500, 1000, 500);
    defmt::info!("breathing");

    loop {
        for _ in 0..500 {
            let now_ms = millis();
            leds.fill(gamma::perceptual(breath.level(now_ms)));
            if let Err(error) = leds.flush() {
                // This HAL's bus error is not `defmt::Format`.
                defmt::warn!("{}", defmt::Display2Format(&error));
            }
            while millis().wrapping_sub(now_ms) < 10 {}
        }
        // Makes the next flush rewrite all registers, in case the chip had a brown-out.
        leds.invalidate();
    }
}
