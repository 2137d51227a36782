//! Who heats a room, through the real program: all sizing methods together, a firm's own among them.

mod firm;
mod flats;
mod floors;
mod jobs;
mod random;
mod stock;
#[path = "../support/mod.rs"]
mod support;
#[path = "../program/toolchain.rs"]
mod toolchain;
