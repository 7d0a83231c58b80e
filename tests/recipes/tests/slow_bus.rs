//! A bus whose writes take their time on the mock clock.

use embassy_time::Timer;
use embedded_hal_async::i2c::{ErrorKind, ErrorType, I2c, Operation};
use sn3236::sim::Bus;

const SCL_PERIOD_US: u64 = 10;

pub struct At100Khz(pub Bus);

impl ErrorType for At100Khz {
    type Error = ErrorKind;
}

impl I2c for At100Khz {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        let [Operation::Write(bytes)] = operations else {
            panic!("each burst must be one write");
        };
        // START, STOP, and nine periods for the address and for each byte.
        let periods = 2 + 9 * (1 + bytes.len() as u64);
        Timer::after_micros(periods * SCL_PERIOD_US).await;
        self.0.write(address, bytes).await
    }
}
