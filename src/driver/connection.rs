//! How the driver reaches its chip: the bus and the address.

use crate::{Chip, Driver, InvalidAddress};

impl<C: Chip, I2C, SDB> Driver<C, I2C, SDB> {
    /// The bus, to recover it, replace it or reach another device on it. The shadow is kept.
    ///
    /// If you write to this chip through it, call [`invalidate`](Self::invalidate).
    pub fn bus_mut(&mut self) -> &mut I2C {
        &mut self.i2c
    }

    /// The 7-bit address.
    pub fn address(&self) -> u8 {
        self.address
    }

    /// Sets the 7-bit address, from 0x08 to 0x77, for one from a configuration file or behind an
    /// address translator. No I/O. After a change the next flush rewrites everything.
    ///
    /// ```
    /// # let i2c = ();
    /// let mut leds = sn3236::Sn3218a::new(i2c);
    /// leds.set_address(0x14)?;
    /// assert!(leds.set_address(0xA8).is_err()); // The datasheet's 8-bit form of 0x54.
    /// assert_eq!(leds.address(), 0x14);
    /// # Ok::<(), sn3236::InvalidAddress>(())
    /// ```
    pub fn set_address(&mut self, address: u8) -> Result<(), InvalidAddress> {
        InvalidAddress::check(address)?;
        if address != self.address {
            self.address = address;
            self.invalidate();
        }
        Ok(())
    }
}
