//! Several chips as one strip of pixels.

use core::fmt::{self, Debug, Formatter};

use embedded_hal::i2c::I2c;
#[cfg(feature = "async")]
use embedded_hal_async::i2c::I2c as AsyncI2c;
use smart_leds_trait::{RGB8, SmartLedsWrite};

use super::{PixelOutOfRange, Pixels};
use crate::driver::Goal;
use crate::{Chip, Error, NoPin, ShutdownPin};

/// The pixels of several chips, one after another, which change together.
///
/// `write` is [`draw`](Self::draw) and then [`flush`](Self::flush).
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
/// # #[cfg(feature = "sim")] {
/// # use sn3236::{rgb::Order, sim::*};
/// # let (bus, half) = (RefCell::new(Bus::new()), Layout::consecutive(0, 12, Order::Rgb).unwrap());
/// # let chips = [AdPin::Gnd, AdPin::Vcc].map(|ad| bus.borrow().attach(Model::Sn3236(ad)));
/// # bus.borrow().fail_at(0);
/// # assert!(blue_ring(&bus, half).is_err() && blue_ring(&bus, half).is_ok());
/// # assert!(chips.iter().all(|chip| chip.duties() == [0, 0, 255].repeat(12)));
/// # }
/// ```
pub struct Strip<C: Chip, I2C, const N: usize, SDB = NoPin> {
    parts: [Pixels<C, I2C, SDB>; N],
}

impl<C: Chip, I2C, const N: usize, SDB> Strip<C, I2C, N, SDB> {
    /// Joins the parts in this order. Each keeps its own layout and settings. No I/O.
    ///
    /// **Give each chip one part.** Two parts on one chip overwrite each other with no error,
    /// because each driver writes every channel. If your pixels' order hops between chips, use an
    /// index table, as in `docs/recipes.md`.
    pub const fn new(parts: [Pixels<C, I2C, SDB>; N]) -> Self {
        Self { parts }
    }

    /// The parts, for their getters.
    pub fn parts(&self) -> &[Pixels<C, I2C, SDB>; N] {
        &self.parts
    }

    /// The parts, for their settings and drivers.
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
    /// ```
    /// # use smart_leds::colors;
    /// # use sn3236::{Error, chip, rgb::Strip};
    /// # use embedded_hal::i2c::I2c;
    /// fn muted<I: I2c>(ring: &mut Strip<chip::Sn3236, I, 2>) -> Result<(), Error<I::Error>> {
    ///     ring.set_pixel(18, colors::RED)?;
    ///     ring.flush()
    /// }
    /// # #[cfg(feature = "sim")] {
    /// # use sn3236::{AdPin::*, Sn3236, rgb::*, sim::*};
    /// # let (bus, half) = (Bus::new(), Layout::consecutive(0, 12, Order::Rgb).unwrap());
    /// # let chips = [Gnd, Vcc].map(|ad| bus.attach(Model::Sn3236(ad)));
    /// # let mut ring = Strip::new([Gnd, Vcc].map(|ad| Pixels::new(Sn3236::new(bus.clone(), ad), half)));
    /// # bus.fail_at(0);
    /// # assert!(muted(&mut ring).is_err() && muted(&mut ring).is_ok());
    /// # assert_eq!(chips[1].duties()[17..21], [0, 255, 0, 0]);
    /// # }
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

impl<C: Chip, I2C: I2c, const N: usize, SDB: ShutdownPin> Strip<C, I2C, N, SDB> {
    /// Shows what was drawn: it preloads all the parts, and then flushes them all.
    ///
    /// The chips change 29 SCL periods apart (73 µs at 400 kHz) if
    /// [nothing else is due](crate::Driver::preload). After `invalidate`, two AiP33236s change 96
    /// periods apart, or 125 with [`Latch::AfterWake`](crate::Latch::AfterWake).
    ///
    /// A chip that fails costs one failed write and does not stop the others. The first error is
    /// returned, and a later flush repairs that chip.
    pub fn flush(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.show(&mut (), |own, ()| own)
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: AsyncI2c, const N: usize, SDB: ShutdownPin> Strip<C, I2C, N, SDB> {
    /// [`flush`](Self::flush) over an async bus. It can be dropped like
    /// [`Driver::flush_async`](crate::Driver::flush_async).
    pub async fn flush_async(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.show_async(&mut (), |own, ()| own).await
    }
}

// `pick` chooses between a part's own bus and `lent`, so a lent bus runs the same code.
impl<C: Chip, I2C, const N: usize, SDB: ShutdownPin> Strip<C, I2C, N, SDB> {
    pub(super) fn show<L: ?Sized, B: I2c + ?Sized>(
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
    pub(super) async fn show_async<L: ?Sized, B: AsyncI2c + ?Sized>(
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

impl<C: Chip, I2C: I2c, const N: usize, SDB: ShutdownPin> SmartLedsWrite for Strip<C, I2C, N, SDB> {
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

    fn write<T, I>(&mut self, colours: T) -> Result<(), Self::Error>
    where
        T: IntoIterator<Item = I>,
        I: Into<RGB8>,
    {
        self.draw(colours);
        self.flush()
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: AsyncI2c, const N: usize, SDB: ShutdownPin> smart_leds_trait::SmartLedsWriteAsync
    for Strip<C, I2C, N, SDB>
{
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

    async fn write<T, I>(&mut self, colours: T) -> Result<(), Self::Error>
    where
        T: IntoIterator<Item = I>,
        I: Into<RGB8>,
    {
        self.draw(colours);
        // Not `flush_async`: a future within a future costs flash.
        self.show_async(&mut (), |own, ()| own).await
    }
}

// By hand, because few buses and pins are `Debug`.
impl<C: Chip, I2C, const N: usize, SDB> Debug for Strip<C, I2C, N, SDB> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Strip").field("parts", &self.parts).finish()
    }
}
