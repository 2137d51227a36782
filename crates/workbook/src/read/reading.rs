//! The input as it is being gathered.

use std::collections::BTreeMap;

use heatsheet_engine::{Address, Finding, Input, Words};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text};

use super::grid::Sheet;

pub struct Reading<'a> {
    pub words: &'a Words,
    /// The file's name if it is a library.
    pub library: Option<&'a str>,
    pub input: Input,
    /// How many names of sheets and columns are in each language.
    votes: BTreeMap<String, usize>,
}

impl<'a> Reading<'a> {
    pub fn new(words: &'a Words, library: Option<&'a str>) -> Self {
        Self { words, library, input: Input::default(), votes: BTreeMap::new() }
    }

    pub fn address(&self, sheet: &Sheet, cell: Option<(u32, u32)>) -> Address {
        Address { file: self.library.map(str::to_owned), sheet: sheet.name.clone(), cell }
    }

    /// A finding with a place is shown only if a method that runs reads that place.
    pub fn say(&mut self, severity: Severity, text: Text, place: Option<Place>, address: Address) {
        self.input.findings.push(Finding { severity, text, place, address: Some(address) });
    }

    pub fn vote(&mut self, language: Option<&str>) {
        if let Some(language) = language {
            *self.votes.entry(language.to_owned()).or_default() += 1;
        }
    }

    pub fn finish(self) -> Input {
        let language = self.votes.into_iter().max_by_key(|(_, votes)| *votes).map(|(language, _)| language);
        Input { language, ..self.input }
    }
}
