//! Items as users type them: their stems, and what a typed name means.

use std::collections::HashMap;

use heatsheet_plugin::bill::{self, SEPARATOR};
use heatsheet_plugin::names::fold;

/// The item itself, and then what is left as its last parts are dropped: `breaker:1:16`, `breaker:1`, `breaker`.
pub fn with_stems(item: &str) -> impl Iterator<Item = &str> {
    let stems = item.rmatch_indices(SEPARATOR).map(|(at, _)| item[..at].trim_end());
    std::iter::once(item).chain(stems).filter(|name| !name.is_empty())
}

/// Without case, accents, spaces and blank parts.
pub fn loosely(name: &str) -> String {
    fold(&bill::item(name.split(SEPARATOR)))
}

/// Distinct names, among which a typed one is looked up as a reference is.
#[derive(Default)]
pub struct Names<'a> {
    in_order: Vec<&'a str>,
    by_loose_name: HashMap<String, Vec<&'a str>>,
}

impl<'a> Names<'a> {
    pub fn new(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut all = Self::default();
        for name in names {
            let alike = all.by_loose_name.entry(loosely(name)).or_default();
            if !alike.contains(&name) {
                alike.push(name);
                all.in_order.push(name);
            }
        }
        all
    }

    /// The name that is spelt just so, else all that differ only [loosely].
    pub fn matching(&self, typed: &str) -> &[&'a str] {
        let alike = self.by_loose_name.get(&loosely(typed)).map_or(&[][..], Vec::as_slice);
        match alike.iter().find(|&&name| name == typed) {
            Some(exact) => std::slice::from_ref(exact),
            None => alike,
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &'a str> {
        self.in_order.iter().copied()
    }
}
