//! The floor plan through the real program.

mod drawings;
mod jobs;
mod other_methods;
mod slips;
#[path = "../support/mod.rs"]
mod support;
#[allow(dead_code, reason = "only its C compiler is needed here")]
#[path = "../program/toolchain.rs"]
mod toolchain;
