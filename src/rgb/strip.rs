//! Several chips as one strip of pixels.

use core::fmt::{self, Debug, Formatter};

use smart_leds_trait::{RGB8, SmartLedsWrite};

use super::{PixelOutOfRange, Pixels};
use crate::driver::Goal;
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
/// Every part has the same type of chip, of bus and of SDB pin. `docs/recipes.md` shows how to mix
/// chips or buses.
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

    /// Sets the pixels from the first, through each part's [`draw`](Pixels::draw). No I/O.
    pub fn draw(&mut self, colours: impl IntoIterator<Item: Into<RGB8>>) {
        // Fused, so that colours which end in one part cannot resume in the next.
        let mut colours = colours.into_iter().fuse();
        for part in &mut self.parts {
            part.draw(&mut colours);
        }
    }

    /// Sets one pixel as [`draw`](Self::draw) would, with no I/O. Pixels count from 0, through
    /// the parts.
    ///
    /// A `write` of no colours shows it, on an owned bus or [a lent one](Self::via).
    ///
    /// ```
    /// # use smart_leds::{RGB8, SmartLedsWrite, colors};
    /// # use sn3236::{Error, chip, rgb::Strip};
    /// # use embedded_hal::i2c::I2c;
    /// fn muted<I: I2c>(ring: &mut Strip<chip::Sn3236, I, 2>) -> Result<(), Error<I::Error>> {
    ///     ring.set_pixel(18, colors::RED)?;
    ///     ring.write(core::iter::empty::<RGB8>())
    /// }
    /// ```
    pub fn set_pixel(
        &mut self,
        index: usize,
        colour: impl Into<RGB8>,
    ) -> Result<(), PixelOutOfRange> {
        let mut pixels = 0;
        for part in &mut self.parts {
            let first = pixels;
            pixels += part.pixel_count();
            if index < pixels {
                return part.set_pixel(index - first, colour);
            }
        }
        Err(PixelOutOfRange {
            pixel: index,
            pixels,
        })
    }

    /// How many pixels the parts have together.
    pub fn pixel_count(&self) -> usize {
        self.parts.iter().map(Pixels::pixel_count).sum()
    }
}

// `pick` chooses between a part's own bus and `lent`, so a lent bus runs the same code.
impl<C: Chip, I2C, const N: usize, SDB: ShutdownPin> Strip<C, I2C, N, SDB> {
    pub(super) fn show<L: ?Sized, B: embedded_hal::i2c::I2c + ?Sized>(
        &mut self,
        lent: &mut L,
        pick: impl for<'a> Fn(&'a mut I2C, &'a mut L) -> &'a mut B,
    ) -> Result<(), Error<B::Error, SDB::Error>> {
        let (mut outcome, mut failed) = (Ok(()), [false; N]);
        for goal in [Goal::Preload, Goal::Flush] {
            for (part, failed) in self.parts.iter_mut().zip(&mut failed) {
                if !*failed {
                    let result = part.driver_mut().send(goal, |own| pick(own, lent));
                    *failed = result.is_err();
                    outcome = outcome.and(result);
                }
            }
        }
        outcome
    }

    #[cfg(feature = "async")]
    pub(super) async fn show_async<L: ?Sized, B: embedded_hal_async::i2c::I2c + ?Sized>(
        &mut self,
        lent: &mut L,
        pick: impl for<'a> Fn(&'a mut I2C, &'a mut L) -> &'a mut B,
    ) -> Result<(), Error<B::Error, SDB::Error>> {
        let (mut outcome, mut failed) = (Ok(()), [false; N]);
        for goal in [Goal::Preload, Goal::Flush] {
            for (part, failed) in self.parts.iter_mut().zip(&mut failed) {
                if !*failed {
                    let result = part
                        .driver_mut()
                        .send_async(goal, |own| pick(own, lent))
                        .await;
                    *failed = result.is_err();
                    outcome = outcome.and(result);
                }
            }
        }
        outcome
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
        self.show(&mut (), |own, ()| own)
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
        self.show_async(&mut (), |own, ()| own).await
    }
}

// By hand, because few buses and pins are `Debug`.
impl<C: Chip, I2C, const N: usize, SDB> Debug for Strip<C, I2C, N, SDB> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Strip").field("parts", &self.parts).finish()
    }
}
