//! The input as it is being gathered.

use std::collections::{BTreeMap, HashMap, HashSet};

use heatsheet_engine::{Address, Finding, Input, Words};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text, units};

use super::grid::Sheet;

pub struct Reading<'a> {
    pub words: &'a Words,
    /// The file's name if it is a library.
    pub library: Option<&'a str>,
    pub input: Input,
    /// The cells of text columns that held a number.
    pub numbers_as_names: HashSet<Place>,
    /// The columns that are converted, each with the unit in its header.
    pub other_units: HashMap<Place, String>,
    /// Where each currency first stands, and as what.
    currencies: Vec<(&'static str, String, Place, Address)>,
    /// How many names of sheets and columns are in each language.
    votes: BTreeMap<String, usize>,
}

impl<'a> Reading<'a> {
    pub fn new(words: &'a Words, library: Option<&'a str>) -> Self {
        Self {
            words,
            library,
            input: Input::default(),
            numbers_as_names: HashSet::new(),
            other_units: HashMap::new(),
            currencies: Vec::new(),
            votes: BTreeMap::new(),
        }
    }

    pub fn address(&self, sheet: &Sheet, cell: Option<(u32, u32)>) -> Address {
        Address { file: self.library.map(str::to_owned), sheet: sheet.name.clone(), cell }
    }

    /// A finding with a place is shown only if a method that runs reads that place.
    pub fn say(&mut self, severity: Severity, text: Text, place: Option<Place>, address: Address) {
        self.input.findings.push(Finding { severity, text, place, address: Some(address), resembles: None });
    }

    /// Notes which table or column the unknown name in the last finding may be meant for.
    pub fn last_resembles(&mut self, name: Place) {
        if let Some(finding) = self.input.findings.last_mut() {
            finding.resembles = Some(name);
        }
    }

    /// For a cell of a table that has been read.
    pub fn say_at(&mut self, severity: Severity, text: Text, place: Place) {
        let address = self.input.address(&place);
        self.input.findings.push(Finding { severity, text, place: Some(place), address, resembles: None });
    }

    /// Takes note of a price's currency, if `unit` has one.
    pub fn see_currency(&mut self, unit: &str, place: Place, sheet: &Sheet, cell: (u32, u32)) {
        if let Some(code) = units::currency(unit).filter(|code| self.currencies.iter().all(|seen| seen.0 != *code)) {
            self.currencies.push((code, unit.to_owned(), place, self.address(sheet, Some(cell))));
        }
    }

    pub fn warn_of_mixed_currencies(&mut self, schema: &Schema) {
        let declared = self.input.currency(schema).and_then(units::currency);
        let Some(main) = declared.or(self.currencies.first().map(|first| first.0)) else { return };
        for (code, typed, place, address) in std::mem::take(&mut self.currencies) {
            if code != main {
                let text = text!("read.cell.other-currency", typed = typed, main = main.to_uppercase());
                self.say(Severity::Warning, text, Some(place), address);
            }
        }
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
