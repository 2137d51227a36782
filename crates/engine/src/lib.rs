//! Loads plugins, validates input, and orders and runs methods.
//!
//! A [`Registry`] holds the plugins and their merged tables. A reader fills an [`Input`] by those tables.
//! A [`Job`] turns it into an [`Outcome`], in which every text is already in the user's language.

mod input;
mod library;
pub mod loader;
mod order;
mod outcome;
mod registry;
mod run;
pub mod scenarios;
mod translator;

pub use input::{Address, Finding, Input, Layout, RowSource, TableSource};
pub use outcome::{
    Assumed, CheckResult, CoverLine, Firm, InputTable, Message, Outcome, ResultTable, Section, row_names,
};
pub use registry::{Method, Plugin, Registry, taken_label};
pub use run::Job;
pub use translator::{Scope, Translator, Words};

/// The engine's translation files.
pub static TEXTS: &heatsheet_plugin::Dir<'static> = heatsheet_plugin::embed!("$CARGO_MANIFEST_DIR/texts");
