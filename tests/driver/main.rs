//! The driver: its setters, the bytes that it sends, and what it does after a fault.

#[path = "../common/mod.rs"]
mod common;

mod bus_time;
mod connection;
mod current_advice;
mod current_limit;
mod current_scales;
mod exact_bytes;
mod first_light;
mod random_faults;
mod shadow;
mod shutdown_pin;
mod statics;
mod symptoms;
