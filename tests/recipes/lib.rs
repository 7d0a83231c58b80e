//! The recipes that are firmware. `Cargo.toml` builds them for a bare-metal target, without `sim`.
#![cfg_attr(not(test), no_std)]

pub mod const_layout;
pub mod current_budget;
pub mod different_chips;
pub mod free_bus;
pub mod key_order;
pub mod locked_bus;
pub mod night_mode;
pub mod one_firmware;
pub mod rgbw;
pub mod several_tasks;
pub mod shared_sdb;
pub mod two_buses;
