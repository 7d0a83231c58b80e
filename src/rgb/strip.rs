//! Several chips as one strip of pixels.

use smart_leds_trait::{RGB8, SmartLedsWrite};

use super::Pixels;
use crate::{Chip, Error, NoPin, ShutdownPin};

/// The pixels of several chips, one after another, which change together.
///
/// `write` draws the parts in turn, preloads them all, and then flushes them all. The chips change
/// 29 SCL periods apart (73 µs at 400 kHz) if [nothing else is due](crate::Driver::preload). After
/// `invalidate`, two AiP33236s change 96 periods apart, or 125 with
/// [`Latch::AfterWake`](crate::Latch::AfterWake).
///
/// A chip that fails costs one failed write and does not stop the others. The first error is
/// returned, and a later `write` repairs that chip.
///
/// ```
/// use core::cell::RefCell;
/// use embedded_hal::i2c::I2c;
/// use embedded_hal_bus::i2c::RefCellDevice;
/// use smart_leds::{SmartLedsWrite, colors};
/// use sn3236::rgb::{Layout, Pixels, Strip};
/// use sn3236::{AdPin, Error, Sn3236, chip};
///
/// fn blue_ring<I: I2c>(bus: &RefCell<I>, half: Layout<chip::Sn3236>) -> Result<(), Error<I::Error>> {
///     let chips = [AdPin::Gnd, AdPin::Vcc].map(|ad| Sn3236::new(RefCellDevice::new(bus), ad));
///     let mut ring = Strip::new(chips.map(|leds| Pixels::new(leds, half)));
///     ring.write([colors::BLUE; 24])
/// }
/// ```
#[derive(Debug)]
pub struct Strip<C: Chip, I2C, const N: usize, SDB = NoPin> {
    parts: [Pixels<C, I2C, SDB>; N],
}

impl<C: Chip, I2C, const N: usize, SDB> Strip<C, I2C, N, SDB> {
    /// Joins the parts in this order. Each keeps its own layout and settings. No I/O.
    pub const fn new(parts: [Pixels<C, I2C, SDB>; N]) -> Self {
        Self { parts }
    }

    /// The parts, for their getters.
    pub fn parts(&self) -> &[Pixels<C, I2C, SDB>; N] {
        &self.parts
    }

    /// The parts, for their settings and drivers. A `write` of no colours shows what you drew on
    /// them.
    pub fn parts_mut(&mut self) -> &mut [Pixels<C, I2C, SDB>; N] {
        &mut self.parts
    }

    /// Gives back the parts. No I/O.
    pub fn release(self) -> [Pixels<C, I2C, SDB>; N] {
        self.parts
    }

    fn draw(&mut self, colours: impl IntoIterator<Item: Into<RGB8>>) {
        // Fused, so that colours which end in one part cannot resume in the next.
        let mut colours = colours.into_iter().fuse();
        for part in &mut self.parts {
            part.draw(&mut colours);
        }
    }
}

impl<C: Chip, I2C: embedded_hal::i2c::I2c, const N: usize, SDB: ShutdownPin> SmartLedsWrite
    for Strip<C, I2C, N, SDB>
{
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

    fn write<T, I>(&mut self, colours: T) -> Result<(), Self::Error>
    where
        T: IntoIterator<Item = I>,
        I: Into<RGB8>,
    {
        self.draw(colours);
        let (mut outcome, mut loaded) = (Ok(()), [false; N]);
        for (part, loaded) in self.parts.iter_mut().zip(&mut loaded) {
            let result = part.driver_mut().preload();
            *loaded = result.is_ok();
            outcome = outcome.and(result);
        }
        for (part, loaded) in self.parts.iter_mut().zip(&loaded) {
            if *loaded {
                outcome = outcome.and(part.driver_mut().flush());
            }
        }
        outcome
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: embedded_hal_async::i2c::I2c, const N: usize, SDB: ShutdownPin>
    smart_leds_trait::SmartLedsWriteAsync for Strip<C, I2C, N, SDB>
{
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

    async fn write<T, I>(&mut self, colours: T) -> Result<(), Self::Error>
    where
        T: IntoIterator<Item = I>,
        I: Into<RGB8>,
    {
        self.draw(colours);
        let (mut outcome, mut loaded) = (Ok(()), [false; N]);
        for (part, loaded) in self.parts.iter_mut().zip(&mut loaded) {
            let result = part.driver_mut().preload_async().await;
            *loaded = result.is_ok();
            outcome = outcome.and(result);
        }
        for (part, loaded) in self.parts.iter_mut().zip(&loaded) {
            if *loaded {
                let result = part.driver_mut().flush_async().await;
                outcome = outcome.and(result);
            }
        }
        outcome
    }
}
