//! What every measured program shares: a bus and inputs that the optimiser cannot see through.
#![no_std]

use core::hint::black_box;
use core::task::Poll;

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};

/// A zero-sized bus that may read any byte, fail or stay pending, for all that the optimiser knows.
pub struct Bus;

#[inline(never)]
fn write(address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
    black_box((address, bytes));
    black_box(Ok(()))
}

impl ErrorType for Bus {
    type Error = ErrorKind;
}

impl I2c for Bus {
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        write(address, bytes)
    }

    fn transaction(&mut self, _: u8, _: &mut [Operation]) -> Result<(), ErrorKind> {
        unimplemented!("every measured driver calls only `write`")
    }
}

impl embedded_hal_async::i2c::I2c for Bus {
    async fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        core::future::poll_fn(|_| black_box(Poll::Ready(()))).await;
        write(address, bytes)
    }

    async fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        unimplemented!("every measured driver calls only `write`")
    }
}

/// What a program draws.
pub struct Input {
    pub frame: [u8; 36],
    pub channel: usize,
    pub duty: u8,
    pub now_ms: u32,
}

/// A fresh input each call.
#[inline(never)]
pub fn input() -> &'static Input {
    black_box(&Input {
        frame: [0; 36],
        channel: 0,
        duty: 0,
        now_ms: 0,
    })
}

/// Links what any firmware has anyway, so that no driver is charged for it: the bus, and
/// `memcpy` and `memset` for bytes and for words.
#[inline(never)]
pub fn link_baseline() {
    fn copy_and_fill<T: Copy + From<u8>>() {
        let (to, from): (&mut [T], &[T]) = black_box((&mut [], &[]));
        if to.len() == from.len() {
            to.copy_from_slice(from);
        }
        black_box::<&mut [T]>(&mut []).fill(T::from(0));
        black_box::<&mut [T]>(&mut []).fill(T::from(1));
    }
    copy_and_fill::<u8>();
    copy_and_fill::<u32>();
    black_box(write(input().duty, &input().frame)).ok();
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    #[cfg(feature = "forbid-panic")]
    {
        unsafe extern "C" {
            safe fn a_panic_is_reachable();
        }
        a_panic_is_reachable();
    }
    loop {}
}
