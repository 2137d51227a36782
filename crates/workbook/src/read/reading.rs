//! The input as it is being gathered.

use std::collections::{BTreeMap, HashMap};

use heatsheet_engine::{Address, Finding, Input, Words};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text, units};

use super::grid::Sheet;

pub struct Reading<'a> {
    pub words: &'a Words,
    /// The file's name if it is a library.
    pub library: Option<&'a str>,
    pub input: Input,
    /// The cells of text columns that held a number, each with the text that it shows, if that is another.
    pub numbers_as_names: HashMap<Place, Option<String>>,
    /// By table, the ids that read as numbers: each under its spelling, and under the plain number that it holds.
    pub numeric_ids: HashMap<String, HashMap<String, String>>,
    /// The inputs that are formulas, in a file whose calculation is switched off.
    pub stale_formulas: Vec<Address>,
    /// The columns that are converted, each with the unit in its header.
    pub other_units: HashMap<Place, String>,
    /// The cells of the switches that are off. Whatever is no choice there is the user's own.
    pub switches_off: Vec<Place>,
    /// How many names of sheets and columns are in each language.
    votes: BTreeMap<String, usize>,
}

impl<'a> Reading<'a> {
    pub fn new(words: &'a Words, library: Option<&'a str>) -> Self {
        Self {
            words,
            library,
            input: Input::default(),
            numbers_as_names: HashMap::new(),
            numeric_ids: HashMap::new(),
            stale_formulas: Vec::new(),
            other_units: HashMap::new(),
            switches_off: Vec::new(),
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

    /// A finding that is always shown.
    pub fn say_anywhere(&mut self, severity: Severity, text: Text, address: Option<Address>) {
        self.input.findings.push(Finding { severity, text, place: None, address, resembles: None });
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

    /// Takes note of a price's currency, if `unit` names one. It may be one that we do not know, such as `Fr.`.
    pub fn see_currency(&mut self, unit: &str, place: Place, sheet: &Sheet, cell: (u32, u32)) {
        let word = unit.split('/').next().unwrap_or_default().trim();
        let is_unknown =
            !word.is_empty() && !units::is_money(word) && units::header_conversion(word, units::MONEY).is_some();
        if is_unknown || units::currency(unit).is_some() {
            self.input.see_currency(unit, place, self.address(sheet, Some(cell)));
        }
    }

    pub fn vote(&mut self, language: Option<&str>) {
        if let Some(language) = language {
            *self.votes.entry(language.to_owned()).or_default() += 1;
        }
    }

    /// That of the labels which have been read so far.
    pub fn decimal_mark(&self) -> &'a str {
        let marks = self.words.entry("language.decimal-mark");
        marks.zip(self.language()).map_or(".", |(marks, language)| marks.text.get(language))
    }

    /// The language of most labels. `None` if the sheets and headers use keys only.
    pub fn language(&self) -> Option<&str> {
        self.votes.iter().max_by_key(|(_, votes)| *votes).map(|(language, _)| language.as_str())
    }

    pub fn finish(mut self) -> Input {
        if let Some(first) = self.stale_formulas.first() {
            let cells = Text::list(self.stale_formulas.iter().map(Address::to_string));
            self.say(Severity::Warning, text!("read.cell.stale", cells = cells), None, first.clone());
        }
        Input { language: self.language().map(str::to_owned), ..self.input }
    }
}
