//! The commands, on the real program and real files.

mod bad_plugins;
mod batches;
mod cases;
mod commands;
mod docs;
mod examples;
mod firm;
mod jobs;
mod joints;
mod json;
mod outputs;
mod own_plugins;
mod released;
mod released_plugin;
mod scenarios;
#[path = "../support/mod.rs"]
mod support;
mod toolchain;
