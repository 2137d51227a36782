//! What a run works with.

use crate::input::Input;
use crate::registry::Registry;
use crate::translator::Translator;

/// Everything about a run but the input.
pub struct Job<'a> {
    /// The loaded methods.
    pub registry: &'a Registry,
    /// The language of the outcome's labels and figures.
    pub translator: &'a Translator,
    /// These and what they need; if empty, the methods that the input triggers.
    pub methods: &'a [String],
    /// The firm's libraries; an earlier one wins.
    pub libraries: &'a [Input],
    /// The methods that draw last are called for their figures.
    pub draws: bool,
    /// For a job that names no date.
    pub today: jiff::civil::Date,
}
