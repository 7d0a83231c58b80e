//! The smart-leds adapter.

use core::fmt::{self, Debug, Formatter};

use embedded_hal::i2c::I2c;
#[cfg(feature = "async")]
use embedded_hal_async::i2c::I2c as AsyncI2c;
use smart_leds_trait::{RGB8, SmartLedsWrite};

use super::{Curve, Layout, PixelOutOfRange};
use crate::{Chip, Driver, Error, NoPin, ShutdownPin};

/// The RGB pixels of one chip, with support for the smart-leds traits.
///
/// [`draw`](Self::draw) and [`set_pixel`](Self::set_pixel) convert colours to PWM values in the
/// driver's RAM. [`flush`](Self::flush) sends those values to the chip. The smart-leds `write`
/// method calls `draw` and then `flush`.
///
/// The conversion applies the gamma curve first, then the white balance, and then the brightness.
pub struct Pixels<C: Chip, I2C, SDB = NoPin> {
    driver: Driver<C, I2C, SDB>,
    layout: Layout<C>,
    curve: Curve,
    white: RGB8,
    brightness: u8,
    keep_lit: bool,
}

impl<C: Chip, I2C, SDB> Pixels<C, I2C, SDB> {
    /// Creates the pixels from a driver and a layout. Nothing is sent until [`flush`](Self::flush).
    ///
    /// The initial settings are a linear curve, no white balance and full brightness.
    pub const fn new(driver: Driver<C, I2C, SDB>, layout: Layout<C>) -> Self {
        Self {
            driver,
            layout,
            curve: Curve::LINEAR,
            white: RGB8::new(u8::MAX, u8::MAX, u8::MAX),
            brightness: u8::MAX,
            keep_lit: false,
        }
    }

    /// Sets the brightness of all pixels, from 0 (off) to 255 (not dimmed). The setting applies
    /// only to pixels that you draw afterwards, and nothing is sent until [`flush`](Self::flush).
    ///
    /// A pixel that is already drawn keeps its brightness, even after a flush. Draw that pixel
    /// again to change it. The calculation is the same as in `smart_leds::brightness`.
    ///
    /// With a [curve](Self::set_curve), use this method. It dims after the curve, but
    /// `smart_leds::brightness` dims before the curve, which is much darker.
    pub fn set_brightness(&mut self, brightness: u8) {
        self.brightness = brightness;
    }

    /// Sets the white balance. The setting applies only to pixels that you draw afterwards, and
    /// nothing is sent until [`flush`](Self::flush).
    ///
    /// Pass the red, green and blue PWM values that look white on your LEDs. The red value of each
    /// pixel is then scaled by about `white.r / 255`. Green and blue are scaled in the same way.
    pub fn set_white_balance(&mut self, white: RGB8) {
        self.white = white;
    }

    /// Sets the gamma curve, which converts colour values to PWM values. The setting applies only
    /// to pixels that you draw afterwards, and nothing is sent until [`flush`](Self::flush).
    pub fn set_curve(&mut self, curve: Curve) {
        self.curve = curve;
    }

    /// Selects whether very dim colours stay on. The setting applies only to pixels that you draw
    /// afterwards, and nothing is sent until [`flush`](Self::flush).
    ///
    /// White balance and brightness round down, so a small red, green or blue value can become 0.
    ///
    /// - With `false`, which is the default, the weakest of the three values turns off first. A
    ///   very dim orange then looks red.
    /// - With `true`, a value that is above 0 after the gamma curve is never rounded down to 0. A
    ///   very dim orange then looks white. For example, (255, 128, 13) at brightness 1 gives the
    ///   PWM values (1, 1, 1).
    ///
    /// A brightness of 0 always turns the pixel off. A value of 0 in the white balance always turns
    /// that colour off.
    pub fn set_keep_lit(&mut self, keep_lit: bool) {
        self.keep_lit = keep_lit;
    }

    /// Returns a reference to the driver, so that you can read its settings.
    pub fn driver(&self) -> &Driver<C, I2C, SDB> {
        &self.driver
    }

    /// Returns a mutable reference to the driver. Use it to change the driver's settings, or to set
    /// channels that are outside the layout.
    pub fn driver_mut(&mut self) -> &mut Driver<C, I2C, SDB> {
        &mut self.driver
    }

    /// Consumes the pixels and returns the driver. Nothing is sent.
    pub fn release(self) -> Driver<C, I2C, SDB> {
        self.driver
    }

    /// Sets the colours of the pixels, starting at pixel 0. Nothing is sent until
    /// [`flush`](Self::flush).
    ///
    /// Before the flush you can still change the PWM values, for example with
    /// [`scale_to_budget`](crate::current::RExt::scale_to_budget).
    ///
    /// The method reads at most one colour for each pixel, so you can pass an endless iterator. If
    /// the iterator ends early, the remaining pixels keep their colours.
    pub fn draw(&mut self, colours: impl IntoIterator<Item: Into<RGB8>>) {
        self.draw_from(0, colours);
    }

    /// Sets the colour of one pixel. Nothing is sent until [`flush`](Self::flush).
    ///
    /// The first pixel is number 0. The curve, white balance and brightness apply, as in
    /// [`draw`](Self::draw).
    ///
    /// ```
    /// # use smart_leds::colors;
    /// # use sn3236::{Error, chip, rgb::Pixels};
    /// # use embedded_hal::i2c::I2c;
    /// fn caps_lock<I: I2c>(panel: &mut Pixels<chip::Sn3236, I>) -> Result<(), Error<I::Error>> {
    ///     panel.set_pixel(3, colors::LIME)?;
    ///     panel.flush()
    /// }
    /// # #[cfg(feature = "sim")] {
    /// # use sn3236::{AdPin, Sn3236, rgb::*, sim::*};
    /// # let (bus, layout) = (Bus::new(), Layout::consecutive(0, 4, Order::Rgb).unwrap());
    /// # let chip = bus.attach(Model::Sn3236(AdPin::Gnd));
    /// # let mut panel = Pixels::new(Sn3236::new(bus.clone(), AdPin::Gnd), layout);
    /// # bus.fail_at(0);
    /// # assert!(caps_lock(&mut panel).is_err() && caps_lock(&mut panel).is_ok());
    /// # assert_eq!(chip.duties()[8..13], [0, 0, 255, 0, 0]);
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
        let pixels = self.pixel_count();
        if index >= pixels {
            return Err(PixelOutOfRange {
                pixel: index,
                pixels,
            });
        }
        self.draw_from(index, [colour]);
        Ok(())
    }

    /// Returns the number of pixels in the layout.
    pub fn pixel_count(&self) -> usize {
        self.layout.pixels_from(0).count()
    }

    fn draw_from(&mut self, first: usize, colours: impl IntoIterator<Item: Into<RGB8>>) {
        let frame = self.driver.frame_mut().as_mut();
        let white: [u8; 3] = self.white.into();
        // The layout comes first in the `zip`, so that no colour is taken and thrown away.
        for (channels, colour) in self.layout.pixels_from(first).zip(colours) {
            let levels: [u8; 3] = colour.into().into();
            for ((&channel, &level), &white) in channels.iter().zip(&levels).zip(&white) {
                if let Some(duty) = frame.get_mut(usize::from(channel)) {
                    let curved = self.curve.duty(level);
                    let stays_lit = self.keep_lit && curved > 0 && white > 0 && self.brightness > 0;
                    *duty = scale(scale(curved, white), self.brightness).max(stays_lit.into());
                }
            }
        }
    }
}

fn scale(duty: u8, factor: u8) -> u8 {
    (u16::from(duty) * (u16::from(factor) + 1) / 256) as u8
}

impl<C: Chip, I2C: I2c, SDB: ShutdownPin> Pixels<C, I2C, SDB> {
    /// Sends the drawn colours and all other changed settings to the chip. [`Driver::flush`] has
    /// the details.
    ///
    /// # Errors
    ///
    /// Returns an error if an I2C write or the SDB pin fails, as [`Driver::flush`] does.
    pub fn flush(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.driver.flush()
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: AsyncI2c, SDB: ShutdownPin> Pixels<C, I2C, SDB> {
    /// Sends the drawn colours and all other changed settings to the chip, over an async I2C bus.
    /// [`Driver::flush`] has the details.
    ///
    /// # Errors
    ///
    /// Returns an error if an I2C write or the SDB pin fails, as [`Driver::flush`] does.
    ///
    /// # Cancel safety
    ///
    /// The driver is cancel safe, but your HAL's bus may not be. See [`Driver::flush_async`].
    pub async fn flush_async(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.driver.flush_async().await
    }
}

impl<C: Chip, I2C: I2c, SDB: ShutdownPin> SmartLedsWrite for Pixels<C, I2C, SDB> {
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

    /// Draws the colours, starting at pixel 0, and sends them to the chip.
    ///
    /// # Errors
    ///
    /// Returns an error if an I2C write or the SDB pin fails, as [`Pixels::flush`] does. The next
    /// flush sends the colours again.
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
impl<C: Chip, I2C: AsyncI2c, SDB: ShutdownPin> smart_leds_trait::SmartLedsWriteAsync
    for Pixels<C, I2C, SDB>
{
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

    /// Draws the colours, starting at pixel 0, and sends them to the chip over an async I2C bus.
    ///
    /// # Errors
    ///
    /// Returns an error if an I2C write or the SDB pin fails, as [`Pixels::flush`] does. The next
    /// flush sends the colours again.
    ///
    /// # Cancel safety
    ///
    /// The driver is cancel safe, but your HAL's bus may not be. See [`Driver::flush_async`].
    async fn write<T, I>(&mut self, colours: T) -> Result<(), Self::Error>
    where
        T: IntoIterator<Item = I>,
        I: Into<RGB8>,
    {
        self.draw(colours);
        self.driver.flush_async().await
    }
}

// By hand, because few buses and pins are `Debug`.
impl<C: Chip, I2C, SDB> Debug for Pixels<C, I2C, SDB> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pixels")
            .field("driver", &self.driver)
            .field("layout", &self.layout)
            .field("curve", &self.curve)
            .field("white", &self.white)
            .field("brightness", &self.brightness)
            .field("keep_lit", &self.keep_lit)
            .finish()
    }
}
