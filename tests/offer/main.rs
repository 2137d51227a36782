//! The offer, through the real program.

mod document;
mod examples;
mod jobs;
mod library;
mod sheets;
#[path = "../support/mod.rs"]
mod support;
mod water;
