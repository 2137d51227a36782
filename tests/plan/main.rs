//! The floor plan through the real program.

mod jobs;
mod other_methods;
#[path = "../support/mod.rs"]
mod support;
#[path = "../program/toolchain.rs"]
mod toolchain;
