//! An I2C target that follows each edge, as the I2C specification (UM10204, section 3.1) says.

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    Idle,
    Receiving {
        byte: u8,
        bits: u8,
    },
    Acknowledging,
    /// Bit 7 comes first.
    Sending {
        bit: u8,
    },
    AwaitingAck,
}

#[derive(Default)]
pub struct Target {
    address: u8,
    /// What it sends for every byte of a read. A write-only chip answers a read with a NACK.
    reply: Option<u8>,
    state: State,
    /// The bytes that it has acknowledged since the last START, with the address byte.
    received: Vec<u8>,
    /// The bytes of the transfers before that START.
    earlier: Vec<u8>,
}

impl Target {
    pub fn new(address: u8, reply: Option<u8>) -> Self {
        Self {
            address,
            reply,
            ..Self::default()
        }
    }

    pub fn is_idle(&self) -> bool {
        self.state == State::Idle
    }

    /// Every byte that it has acknowledged, with the address bytes.
    pub fn acknowledged(&self) -> Vec<u8> {
        [&self.earlier[..], &self.received].concat()
    }

    pub fn holds_sda_low(&self) -> bool {
        match self.state {
            State::Acknowledging => true,
            State::Sending { bit } => self.reply.is_some_and(|byte| byte & (1 << bit) == 0),
            _ => false,
        }
    }

    pub fn start(&mut self) {
        self.earlier.append(&mut self.received);
        self.state = State::Receiving { byte: 0, bits: 0 };
    }

    pub fn stop(&mut self) {
        self.state = State::Idle;
    }

    /// A target reads SDA when SCL rises.
    pub fn scl_rises(&mut self, sda_high: bool) {
        self.state = match self.state {
            State::Receiving { byte, bits } => State::Receiving {
                byte: byte << 1 | u8::from(sda_high),
                bits: bits + 1,
            },
            State::AwaitingAck if sda_high => State::Idle,
            state => state,
        };
    }

    /// A target changes SDA when SCL falls.
    pub fn scl_falls(&mut self) {
        self.state = match self.state {
            State::Receiving { byte, bits: 8 } if self.accepts(byte) => {
                self.received.push(byte);
                State::Acknowledging
            }
            State::Receiving { bits: 8, .. } => State::Idle,
            State::Acknowledging if is_read(self.received[0]) => State::Sending { bit: 7 },
            State::Acknowledging => State::Receiving { byte: 0, bits: 0 },
            State::Sending { bit: 0 } => State::AwaitingAck,
            State::Sending { bit } => State::Sending { bit: bit - 1 },
            State::AwaitingAck => State::Sending { bit: 7 },
            state => state,
        };
    }

    fn accepts(&self, byte: u8) -> bool {
        let is_data = !self.received.is_empty();
        is_data || (byte >> 1 == self.address && (self.reply.is_some() || !is_read(byte)))
    }
}

fn is_read(address_byte: u8) -> bool {
    address_byte & 1 == 1
}
