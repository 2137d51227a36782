//! Looks up a name that the host cannot check, because it may be that of a copy.

use std::cell::Cell;

use heatsheet_plugin::names::{Found, Ids, nearest};
use heatsheet_plugin::prelude::*;

/// Searching for the nearest name costs a pass over all of them, so only the first slips get one.
const MOST_SUGGESTIONS: usize = 50;

/// The ids, zones or storeys that `rooms` has so far.
#[derive(Default)]
pub struct Names {
    ids: Ids,
    suggestions_made: Cell<usize>,
}

impl Names {
    pub fn add(&mut self, name: &str) {
        self.ids.add(name.to_owned());
    }

    /// The name as `rooms` spells it, whatever its case, accents and spaces here.
    pub fn get(&self, typed: &str) -> Option<&str> {
        match self.ids.find(typed) {
            Found::Exact(name) | Found::Loose(name) => Some(name),
            Found::Several(_) | Found::Nothing => None,
        }
    }

    /// The host's usual error for a cell of `column` for which [`get`](Self::get) finds nothing.
    pub fn unknown(&self, typed: &str, column: Text) -> Text {
        if let Found::Several(names) = self.ids.find(typed) {
            return text!("input.ambiguous-reference", typed = typed, matches = Text::list(names));
        }
        let may_suggest = self.suggestions_made.replace(self.suggestions_made.get() + 1) < MOST_SUGGESTIONS;
        let near = if may_suggest { nearest(typed, self.ids.iter()) } else { Vec::new() };
        let error = if near.is_empty() {
            text!("input.unknown-reference")
        } else {
            text!("input.misspelt-reference", near = Text::list(near))
        };
        error.with("column", column).with("typed", typed).with("tables", Text::table("rooms"))
    }
}
