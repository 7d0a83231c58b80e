//! How a driver is set up and taken apart.

use core::num::NonZeroU8;

use embedded_hal::digital::OutputPin;

use super::planner::Planner;
use super::sdb::Sdb;
use super::shadow::Shadow;
use crate::chip::Size;
use crate::{Chip, CurrentScale, Driver, Latch, NoPin};

impl<C: Chip, I2C, SDB> Driver<C, I2C, SDB> {
    /// Limits the number of data bytes in each I2C write.
    ///
    /// Each write also contains one byte for the register address. So if your I2C adapter accepts
    /// at most 26 bytes in a write, pass 25. On Linux, the `bring_up` example finds this number if
    /// the adapter returns an error for longer writes.
    ///
    /// Short writes also release a shared bus sooner. That helps with `CriticalSectionDevice` from
    /// `embedded-hal-bus`, which disables interrupts during each write.
    ///
    /// All channels still change together, even if a flush needs several writes.
    #[must_use]
    pub const fn with_max_burst(mut self, data_bytes: NonZeroU8) -> Self {
        self.planner.max_burst = data_bytes;
        self
    }

    /// Selects how a flush writes the Update register, which makes the chip show new PWM values.
    ///
    /// The default is [`Latch::Separate`]. For the AiP33236, we advise [`Latch::AfterWake`].
    #[must_use]
    pub const fn with_latch(mut self, latch: Latch) -> Self {
        self.planner.latch = latch;
        self
    }
}

impl<C: Chip, I2C> Driver<C, I2C> {
    pub(super) const fn at_address<const N: usize>(i2c: I2C, address: u8) -> Self
    where
        C::Size: Size<Wanted = [u8; N]>,
    {
        Self {
            i2c,
            address,
            sdb: Sdb::new(NoPin),
            current_limit: CurrentScale::Full,
            shadow: Shadow::new(),
            planner: Planner::new(),
        }
    }

    /// Gives the driver the GPIO that is wired to the chip's shutdown pin, SDB.
    ///
    /// The GPIO's high level must not be higher than the chip's VCC.
    ///
    /// This call does not change the pin. The first `flush`, `preload` or `reset` raises the pin
    /// before it writes.
    ///
    /// # After the microcontroller restarts
    ///
    /// If the chip keeps its power during a restart, it can keep its registers. When SDB rises,
    /// the LEDs then show the old PWM values until the first flush writes the Update register. On
    /// an SN3236 that takes 717 I2C clock periods, or 1.8 ms at 400 kHz.
    ///
    /// To shorten that time to 29 periods, call [`reset`](Self::reset) before the first flush. Set
    /// your PWM values after `reset`, because `reset` clears them.
    ///
    /// ```
    /// # use embedded_hal::{digital::OutputPin, i2c::I2c};
    /// # use sn3236::{AdPin, Error, Sn3236};
    /// fn start<I: I2c, P: OutputPin>(i2c: I, sdb: P) -> Result<Sn3236<I, P>, Error<I::Error, P::Error>> {
    ///     let mut leds = Sn3236::new(i2c, AdPin::Gnd).with_shutdown_pin(sdb);
    ///     leds.reset()?;
    ///     leds.set_pwm(0, 128)?;
    ///     leds.flush()?;
    ///     Ok(leds)
    /// }
    /// # #[cfg(feature = "sim")] {
    /// # let bus = sn3236::sim::Bus::new();
    /// # let chip = bus.attach(sn3236::sim::Model::Sn3236(AdPin::Gnd));
    /// # for byte in [0, 3] { // In the reset, and in the flush.
    /// #     bus.fail_at(byte);
    /// #     assert!(start(bus.clone(), chip.connect_sdb()).is_err());
    /// # }
    /// # bus.take_writes();
    /// # assert!(start(bus.clone(), chip.connect_sdb()).is_ok());
    /// # assert_eq!(bus.take_writes()[0].bytes, [0x4F, 0]); // The Reset register comes first.
    /// # assert_eq!(chip.duties()[..2], [128, 0]);
    /// # }
    /// ```
    ///
    /// # A driver in a `static`
    ///
    /// You cannot add a pin to a driver that is already in a `static`, because this call changes
    /// the driver's type. Store an `Option` of the driver instead, and fill it at start-up. Another
    /// way is to give the driver no pin, and to control SDB in your own code.
    ///
    /// ```
    /// # #[cfg(feature = "sim")] {
    /// # use sn3236::{AdPin, Sn3236, sim::{Bus, Model, SdbPin as Pin}};
    /// # let mut i2c = Bus::new();
    /// # let chip = i2c.attach(Model::Sn3236(AdPin::Gnd));
    /// # let pin = chip.connect_sdb();
    /// use core::cell::RefCell;
    /// use critical_section::Mutex;
    ///
    /// // `Pin` stands for the output pin type of your HAL.
    /// static LEDS: Mutex<RefCell<Option<Sn3236<(), Pin>>>> = Mutex::new(RefCell::new(None));
    ///
    /// let leds = Sn3236::new((), AdPin::Gnd).with_shutdown_pin(pin);
    /// critical_section::with(|cs| LEDS.replace(cs, Some(leds)));
    /// # let mut flush = |i2c: &mut Bus| critical_section::with(|cs| LEDS.borrow_ref_mut(cs).as_mut().unwrap().via(i2c).flush());
    /// # i2c.fail_at(0);
    /// # assert!(flush(&mut i2c).is_err() && flush(&mut i2c).is_ok());
    /// # assert!(!chip.is_shut_down());
    /// # }
    /// ```
    #[must_use]
    pub fn with_shutdown_pin<SDB: OutputPin>(mut self, pin: SDB) -> Driver<C, I2C, SDB> {
        // The pin may have been low, and not every datasheet says that the registers survive it.
        self.invalidate();
        Driver {
            i2c: self.i2c,
            address: self.address,
            sdb: Sdb::new(pin),
            current_limit: self.current_limit,
            shadow: self.shadow,
            planner: self.planner,
        }
    }

    /// Consumes the driver and returns the I2C bus. Nothing is sent, so the LEDs stay as they are.
    pub fn release(self) -> I2C {
        self.i2c
    }
}

impl<C: Chip, I2C, SDB: OutputPin> Driver<C, I2C, SDB> {
    /// Consumes the driver and returns the I2C bus and the SDB pin. Nothing is sent and the pin is
    /// not changed, so the LEDs stay as they are.
    pub fn release(self) -> (I2C, SDB) {
        (self.i2c, self.sdb.pin)
    }
}
