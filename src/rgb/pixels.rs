//! The smart-leds adapter.

use core::fmt::{self, Debug, Formatter};

use embedded_hal::i2c::I2c;
#[cfg(feature = "async")]
use embedded_hal_async::i2c::I2c as AsyncI2c;
use smart_leds_trait::{RGB8, SmartLedsWrite};

use super::{Curve, Layout, PixelOutOfRange};
use crate::{Chip, Driver, Error, NoPin, ShutdownPin};

/// A driver seen as a strip of RGB pixels.
///
/// `write` is [`draw`](Self::draw) and then [`flush`](Self::flush).
///
/// As it is drawn, each level goes through the curve, then the white balance, then the brightness.
pub struct Pixels<C: Chip, I2C, SDB = NoPin> {
    driver: Driver<C, I2C, SDB>,
    layout: Layout<C>,
    curve: Curve,
    white: RGB8,
    brightness: u8,
    keep_lit: bool,
}

impl<C: Chip, I2C, SDB> Pixels<C, I2C, SDB> {
    /// Wraps a driver, with a linear curve and full brightness. No I/O.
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

    /// Dims what you draw afterwards, as `smart_leds::brightness` does: 255 changes nothing and 0
    /// is dark. A pixel that is already drawn stays as it is, even after a flush: draw it again.
    pub fn set_brightness(&mut self, brightness: u8) {
        self.brightness = brightness;
    }

    /// Sets the duties that look white on your LEDs. Each colour that you draw afterwards is scaled
    /// to its share.
    pub fn set_white_balance(&mut self, white: RGB8) {
        self.white = white;
    }

    /// Sets the curve from level to duty, for what you draw afterwards.
    pub fn set_curve(&mut self, curve: Curve) {
        self.curve = curve;
    }

    /// In what you draw afterwards, keeps white balance and brightness from rounding a lit colour
    /// down to dark, unless they are 0. Off by default.
    ///
    /// Without it the weaker colours of a dim pixel go out first, so orange turns red. With it
    /// they all end at duty 1, so orange turns white: (255, 128, 13) at brightness 1 is (1, 1, 1).
    pub fn set_keep_lit(&mut self, keep_lit: bool) {
        self.keep_lit = keep_lit;
    }

    /// The driver, for its getters.
    pub fn driver(&self) -> &Driver<C, I2C, SDB> {
        &self.driver
    }

    /// The driver, for its settings and for the channels outside the layout.
    pub fn driver_mut(&mut self) -> &mut Driver<C, I2C, SDB> {
        &mut self.driver
    }

    /// Gives back the driver. No I/O.
    pub fn release(self) -> Driver<C, I2C, SDB> {
        self.driver
    }

    /// Sets the pixels from the first, with no I/O. You can then adjust the frame before it shows,
    /// say to a [current budget](crate::current::RExt::scale_to_budget).
    ///
    /// It takes no more colours than the layout has pixels, so an endless iterator is fine. With
    /// fewer, the other pixels stay as they are.
    pub fn draw(&mut self, colours: impl IntoIterator<Item: Into<RGB8>>) {
        self.draw_from(0, colours);
    }

    /// Sets one pixel as [`draw`](Self::draw) would, with no I/O. Pixels count from 0.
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

    /// How many pixels the layout has.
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
    /// Shows what was drawn, through [`Driver::flush`].
    pub fn flush(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.driver.flush()
    }
}

#[cfg(feature = "async")]
impl<C: Chip, I2C: AsyncI2c, SDB: ShutdownPin> Pixels<C, I2C, SDB> {
    /// [`flush`](Self::flush) over an async bus. It can be dropped like [`Driver::flush_async`].
    pub async fn flush_async(&mut self) -> Result<(), Error<I2C::Error, SDB::Error>> {
        self.driver.flush_async().await
    }
}

impl<C: Chip, I2C: I2c, SDB: ShutdownPin> SmartLedsWrite for Pixels<C, I2C, SDB> {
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
impl<C: Chip, I2C: AsyncI2c, SDB: ShutdownPin> smart_leds_trait::SmartLedsWriteAsync
    for Pixels<C, I2C, SDB>
{
    type Error = Error<I2C::Error, SDB::Error>;
    type Color = RGB8;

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
