//! Makes `rp2040-hal` report a chip that does not answer.
//!
//! In versions 0.10 to 0.12 a write returns `Ok` when it is not acknowledged, so the driver would
//! never know to rewrite the chip. Its async calls do the same, and so does `rp235x-hal` 0.4. The
//! I2C block still holds the reason afterwards, provided that the write fitted its FIFO.

use core::num::NonZeroU8;

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use rp2040_hal::{I2C, i2c::Error, pac::I2C0};

/// The FIFO's 16 bytes, less the register address.
pub const MAX_BURST: NonZeroU8 = NonZeroU8::new(15).unwrap();

pub struct CheckedBus<Pins>(pub I2C<I2C0, Pins>);

impl<Pins> ErrorType for CheckedBus<Pins> {
    type Error = Error;
}

impl<Pins> I2c for CheckedBus<Pins> {
    fn transaction(&mut self, address: u8, operations: &mut [Operation]) -> Result<(), Error> {
        self.0.transaction(address, operations)?;
        // SAFETY: `self` owns I2C0, which is idle.
        let i2c = unsafe { I2C0::steal() };
        let reason = i2c.ic_tx_abrt_source().read().bits();
        i2c.ic_clr_tx_abrt().read();
        if reason == 0 {
            Ok(())
        } else {
            Err(Error::Abort(reason))
        }
    }
}
