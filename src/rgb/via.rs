//! Pixels and strips on a bus that is lent for one call.

use core::fmt::{self, Debug, Formatter};

use embedded_hal::i2c::I2c;
#[cfg(feature = "async")]
use embedded_hal_async::i2c::I2c as AsyncI2c;
#[cfg(feature = "async")]
use smart_leds_trait::SmartLedsWriteAsync;
use smart_leds_trait::{RGB8, SmartLedsWrite};

use super::{Pixels, Strip};
use crate::{Chip, Error, ShutdownPin};

impl<C: Chip, SDB> Pixels<C, (), SDB> {
    /// Lends a bus for a `write` or a flush to pixels whose driver was built with `()` as its bus.
    ///
    /// This suits a bus behind a lock. The bytes and the errors are those of an owned bus.
    ///
    /// ```
    /// # use smart_leds::colors;
    /// # use sn3236::{Error, chip, rgb::Pixels};
    /// # use embedded_hal::i2c::I2c;
    /// fn alarm<I: I2c>(panel: &mut Pixels<chip::Sn3236, ()>, i2c: &mut I) -> Result<(), Error<I::Error>> {
    ///     panel.set_pixel(0, colors::RED)?;
    ///     panel.via(i2c).flush()
    /// }
    /// # #[cfg(feature = "sim")] {
    /// # use sn3236::{AdPin, Sn3236, rgb::*, sim::*};
    /// # let (mut bus, layout) = (Bus::new(), Layout::consecutive(0, 4, Order::Rgb).unwrap());
    /// # let chip = bus.attach(Model::Sn3236(AdPin::Gnd));
    /// # let mut panel = Pixels::new(Sn3236::new((), AdPin::Gnd), layout);
    /// # bus.fail_at(0);
    /// # assert!(alarm(&mut panel, &mut bus).is_err() && alarm(&mut panel, &mut bus).is_ok());
    /// # assert_eq!(chip.duties()[..4], [255, 0, 0, 0]);
    /// # }
    /// ```
    pub fn via<'a, I2C: ?Sized>(&'a mut self, bus: &'a mut I2C) -> PixelsVia<'a, Self, I2C> {
        PixelsVia { pixels: self, bus }
    }
}

impl<C: Chip, const N: usize, SDB> Strip<C, (), N, SDB> {
    /// Lends one bus to all the parts, as [`Pixels::via`] does.
    pub fn via<'a, I2C: ?Sized>(&'a mut self, bus: &'a mut I2C) -> PixelsVia<'a, Self, I2C> {
        PixelsVia { pixels: self, bus }
    }
}

/// [`Pixels`] or a [`Strip`], and the bus that `via` lent it.
///
/// It is `SmartLedsWrite` if the bus is blocking, and `SmartLedsWriteAsync` if it is async.
// Not `Via`, which would be ambiguous to code that imports both this module and the root with `*`.
#[must_use = "nothing is sent until you call `write` or `flush`"]
pub struct PixelsVia<'a, P, I2C: ?Sized> {
    pixels: &'a mut P,
    bus: &'a mut I2C,
}

impl<C: Chip, I2C: I2c + ?Sized, SDB: ShutdownPin> PixelsVia<'_, Pixels<C, (), SDB>, I2C> {
    /// [`Pixels::flush`] on the lent bus.
    pub fn flush(self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.pixels.driver_mut().via(self.bus).flush()
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: AsyncI2c + ?Sized, SDB: ShutdownPin> PixelsVia<'_, Pixels<C, (), SDB>, I2C> {
    /// [`Pixels::flush_async`] on the lent bus.
    pub async fn flush_async(self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.pixels.driver_mut().via(self.bus).flush_async().await
    }
}

impl<C: Chip, I2C: I2c + ?Sized, const N: usize, SDB: ShutdownPin>
    PixelsVia<'_, Strip<C, (), N, SDB>, I2C>
{
    /// [`Strip::flush`] on the lent bus.
    pub fn flush(self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.pixels.show(self.bus, |(), lent| lent)
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: AsyncI2c + ?Sized, const N: usize, SDB: ShutdownPin>
    PixelsVia<'_, Strip<C, (), N, SDB>, I2C>
{
    /// [`Strip::flush_async`] on the lent bus.
    pub async fn flush_async(self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.pixels.show_async(self.bus, |(), lent| lent).await
    }
}

impl<C: Chip, I2C: I2c + ?Sized, SDB: ShutdownPin> SmartLedsWrite
    for PixelsVia<'_, Pixels<C, (), SDB>, I2C>
{
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

    fn write<T, I>(&mut self, colours: T) -> Result<(), Self::Error>
    where
        T: IntoIterator<Item = I>,
        I: Into<RGB8>,
    {
        self.pixels.draw(colours);
        self.pixels.via(self.bus).flush()
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: AsyncI2c + ?Sized, SDB: ShutdownPin> SmartLedsWriteAsync
    for PixelsVia<'_, Pixels<C, (), SDB>, I2C>
{
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

    async fn write<T, I>(&mut self, colours: T) -> Result<(), Self::Error>
    where
        T: IntoIterator<Item = I>,
        I: Into<RGB8>,
    {
        self.pixels.draw(colours);
        self.pixels.driver_mut().via(self.bus).flush_async().await
    }
}

impl<C: Chip, I2C: I2c + ?Sized, const N: usize, SDB: ShutdownPin> SmartLedsWrite
    for PixelsVia<'_, Strip<C, (), N, SDB>, I2C>
{
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

    fn write<T, I>(&mut self, colours: T) -> Result<(), Self::Error>
    where
        T: IntoIterator<Item = I>,
        I: Into<RGB8>,
    {
        self.pixels.draw(colours);
        self.pixels.via(self.bus).flush()
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: AsyncI2c + ?Sized, const N: usize, SDB: ShutdownPin> SmartLedsWriteAsync
    for PixelsVia<'_, Strip<C, (), N, SDB>, I2C>
{
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

    async fn write<T, I>(&mut self, colours: T) -> Result<(), Self::Error>
    where
        T: IntoIterator<Item = I>,
        I: Into<RGB8>,
    {
        self.pixels.draw(colours);
        self.pixels.show_async(self.bus, |(), lent| lent).await
    }
}

impl<P: Debug, I2C: ?Sized> Debug for PixelsVia<'_, P, I2C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("PixelsVia").field(&self.pixels).finish()
    }
}
