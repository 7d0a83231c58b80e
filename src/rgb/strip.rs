//! Several chips as one strip of pixels.

use core::fmt::{self, Debug, Formatter};

use embedded_hal::i2c::I2c;
#[cfg(feature = "async")]
use embedded_hal_async::i2c::I2c as AsyncI2c;
use smart_leds_trait::{RGB8, SmartLedsWrite};

use super::{PixelOutOfRange, Pixels};
use crate::driver::Goal;
use crate::{Chip, Driver, Error, NoPin, ShutdownPin};

/// The RGB pixels of several chips, combined into one strip that changes together.
///
/// A strip consists of `N` *parts*. Each part is the [`Pixels`] of one chip. All parts must have
/// the same chip type, bus type and SDB pin type. The recipes show how to combine
/// [different chips](crate::recipes#different-chips-that-change-together) or
/// [different buses](crate::recipes#one-strip-on-two-buses).
///
/// The smart-leds `write` method calls [`draw`](Self::draw) and then [`flush`](Self::flush).
///
/// To limit the average current, use [`scale_together`](crate::current::RExt::scale_together).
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
    /// Creates a strip from one [`Pixels`] for each chip. Nothing is sent until
    /// [`flush`](Self::flush).
    ///
    /// The pixel numbers continue from one chip to the next, in the order of the array. Each
    /// `Pixels` keeps its own layout and settings.
    ///
    /// **Do not pass two `Pixels` for the same chip.** Each driver writes all channels of its chip,
    /// so the two would overwrite each other without an error. If your pixel order alternates
    /// between chips,
    /// [use a table of pixel numbers](crate::recipes#keys-in-any-order-across-chips).
    pub const fn new(parts: [Pixels<C, I2C, SDB>; N]) -> Self {
        Self { parts }
    }

    /// Returns the [`Pixels`] of each chip, so that you can read their settings.
    pub fn parts(&self) -> &[Pixels<C, I2C, SDB>; N] {
        &self.parts
    }

    /// Returns the [`Pixels`] of each chip, so that you can change their settings and their
    /// drivers.
    pub fn parts_mut(&mut self) -> &mut [Pixels<C, I2C, SDB>; N] {
        &mut self.parts
    }

    /// Returns the driver of each chip.
    pub fn drivers_mut(&mut self) -> [&mut Driver<C, I2C, SDB>; N] {
        self.parts.each_mut().map(Pixels::driver_mut)
    }

    /// Consumes the strip and returns the [`Pixels`] of each chip. Nothing is sent.
    pub fn release(self) -> [Pixels<C, I2C, SDB>; N] {
        self.parts
    }

    /// Sets the colours of the pixels, starting at pixel 0 of the first chip. Nothing is sent until
    /// [`flush`](Self::flush).
    ///
    /// Each chip applies its own curve, white balance and brightness. If the iterator ends early,
    /// the remaining pixels keep their colours.
    pub fn draw(&mut self, colours: impl IntoIterator<Item: Into<RGB8>>) {
        // Fused, so that colours which end in one part cannot resume in the next.
        let mut colours = colours.into_iter().fuse();
        for part in &mut self.parts {
            part.draw(&mut colours);
        }
    }

    /// Sets the colour of one pixel. Nothing is sent until [`flush`](Self::flush).
    ///
    /// The first pixel is number 0, and the numbers continue from one chip to the next.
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
    ///
    /// # Errors
    ///
    /// Returns [`PixelOutOfRange`] if there is no such pixel. Nothing is changed then.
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

    /// Returns the total number of pixels on all chips.
    pub fn pixel_count(&self) -> usize {
        self.parts.iter().map(Pixels::pixel_count).sum()
    }
}

impl<C: Chip, I2C: I2c, const N: usize, SDB: ShutdownPin> Strip<C, I2C, N, SDB> {
    /// Sends the drawn colours to all chips, so that the chips change almost together.
    ///
    /// The method first [preloads](crate::Driver::preload) all chips, and then flushes all chips.
    /// If each flush writes only the Update register, each chip changes 29 I2C clock periods after
    /// the previous chip. That is 73 µs at 400 kHz.
    ///
    /// The delay is longer in the cases that [`preload`](crate::Driver::preload) lists. For
    /// example, after `invalidate`, the flush of an AiP33236 also writes the Global Control,
    /// frequency and Shutdown registers. Two such chips then change 96 periods apart. With
    /// [`Latch::AfterWake`](crate::Latch::AfterWake), they change 125 periods apart.
    ///
    /// # Errors
    ///
    /// Returns the first error. If one chip fails, the other chips still get their colours. The
    /// failed chip gets no more writes in this call.
    ///
    /// - [`Error::Bus`]: an I2C write failed, for example with a NACK. The next flush rewrites all
    ///   registers of that chip.
    /// - [`Error::Pin`]: the driver could not raise SDB. Nothing was sent to that chip.
    pub fn flush(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.show(&mut (), |own, ()| own)
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: AsyncI2c, const N: usize, SDB: ShutdownPin> Strip<C, I2C, N, SDB> {
    /// Sends the drawn colours to all chips over an async I2C bus. [`flush`](Self::flush) has the
    /// details.
    ///
    /// # Errors
    ///
    /// Returns the first error of an I2C write or an SDB pin, as [`Strip::flush`] does. The other
    /// chips still get their colours.
    ///
    /// # Cancel safety
    ///
    /// If you cancel the call during a write, some chips may show the new colours while others show
    /// the old ones, until the next flush. Your HAL's bus can also hang, and then you must
    /// [create the bus again](crate::troubleshooting#cancel-safety).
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

    /// Draws the colours, starting at pixel 0, and sends them to all chips.
    ///
    /// # Errors
    ///
    /// Returns the first error of an I2C write or an SDB pin, as [`Strip::flush`] does. The other
    /// chips still get their colours.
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

    /// Draws the colours, starting at pixel 0, and sends them to all chips over an async I2C bus.
    ///
    /// # Errors
    ///
    /// Returns the first error of an I2C write or an SDB pin, as [`Strip::flush`] does. The other
    /// chips still get their colours.
    ///
    /// # Cancel safety
    ///
    /// The chips can show different frames until the next flush, and your HAL's bus may not be
    /// cancel safe. See [`Strip::flush_async`].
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
