//! Words texts, numbers and cells in one language.

mod numbers;

use std::collections::BTreeSet;
use std::sync::Arc;

use heatsheet_plugin::catalog::{Catalog, ENGLISH, Entry, Localized, fill_placeholders};
use heatsheet_plugin::host::schema::Schema;
use heatsheet_plugin::manifest::{ColumnSpec, Kind, Manifest};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Dir, Place, Text, Value, text};

use crate::{Input, Message};

/// A list in a sentence stops being read at about this length.
const LONGEST_LIST: usize = 20;

/// The program's own texts, in all languages.
#[derive(Debug)]
pub struct Words {
    catalog: Catalog,
}

impl Words {
    /// The texts of the SDK and the engine, and of these folders.
    pub fn new(folders: &[&Dir<'static>]) -> Result<Arc<Self>, String> {
        let mut catalog = Catalog::default();
        for folder in [heatsheet_plugin::TEXTS, crate::TEXTS].iter().chain(folders) {
            catalog.entries.append(&mut Catalog::read(folder)?.entries);
        }
        Ok(Arc::new(Self { catalog }))
    }

    pub fn entry(&self, id: &str) -> Option<&Entry> {
        self.catalog.entries.get(&format!("text.{id}"))
    }

    /// A text in every language.
    pub fn spellings(&self, id: &str) -> impl Iterator<Item = &str> {
        self.entry(id).into_iter().flat_map(|entry| entry.text.all())
    }

    /// The texts whose ids start with `prefix`, by the rest of the id.
    pub fn under<'a>(&'a self, prefix: &'a str) -> impl Iterator<Item = (&'a str, &'a Entry)> {
        self.catalog.messages().filter_map(move |(id, entry)| Some((id.strip_prefix(prefix)?, entry)))
    }

    /// The codes of the languages that have translation files.
    pub fn languages(&self) -> BTreeSet<&str> {
        self.entry("language.name").into_iter().flat_map(|entry| entry.text.0.keys().map(String::as_str)).collect()
    }
}

/// What a text may refer to.
#[derive(Clone, Copy, Default)]
pub struct Scope<'a> {
    pub plugin: Option<&'a Manifest>,
    pub schema: Option<&'a Schema>,
    pub input: Option<&'a Input>,
}

#[derive(Clone, Debug)]
pub struct Translator {
    words: Arc<Words>,
    language: String,
    currency: String,
    decimal_mark: String,
    group_mark: String,
}

impl Translator {
    /// `currency` stands for the unit `money`; without one, amounts are bare numbers.
    pub fn new(words: &Arc<Words>, language: &str, currency: &str) -> Self {
        let mark = |id: &str| words.entry(id).map_or("", |entry| entry.text.get(language)).trim_matches('|').to_owned();
        Self {
            words: Arc::clone(words),
            language: language.to_owned(),
            currency: currency.to_owned(),
            decimal_mark: mark("language.decimal-mark"),
            group_mark: mark("language.group-mark"),
        }
    }

    pub fn english(words: &Arc<Words>) -> Self {
        Self::new(words, ENGLISH, "")
    }

    pub fn language(&self) -> &str {
        &self.language
    }

    pub fn currency(&self) -> &str {
        &self.currency
    }

    pub fn words(&self) -> &Arc<Words> {
        &self.words
    }

    pub fn pick<'a>(&self, text: &'a Localized) -> &'a str {
        text.get(&self.language)
    }

    /// Words one of the program's own texts.
    pub fn say(&self, text: &Text) -> String {
        self.say_in(text, Scope::default())
    }

    pub fn say_in(&self, text: &Text, scope: Scope<'_>) -> String {
        match text {
            Text::Plain(plain) => plain.clone(),
            Text::Message { id, args } => self.fill(text, scope, |entry| &entry.text).unwrap_or_else(|| {
                // A plugin without translation files can still be understood.
                args.iter()
                    .fold(id.clone(), |said, (name, value)| format!("{said} {name}={}", self.say_in(value, scope)))
            }),
            Text::Number { number: Some(number), unit, decimals } => self.quantity(*number, unit, *decimals),
            Text::Number { number: None, unit, .. } => self.with_unit("∞".to_owned(), unit),
            Text::List { list } => self.list(list.iter().map(|item| self.say_in(item, scope))),
            Text::Label { table, column, choice } => self.label(table, column.as_deref(), choice.as_deref(), scope),
            Text::Cell { cell } => self.place(cell, scope),
        }
    }

    /// Words a text as a message, with its remedy.
    pub fn message(&self, severity: Severity, text: &Text, scope: Scope<'_>) -> Message {
        let hint = self.fill(text, scope, |entry| &entry.detail).filter(|hint| !hint.is_empty());
        let files = match text {
            Text::Message { id, args } if id.starts_with("plugin.") => {
                ["file", "first", "folder"].iter().filter_map(|&name| args.get(name)).map(Text::to_string).collect()
            }
            _ => Vec::new(),
        };
        let (id, text) = (text.id().to_owned(), self.say_in(text, scope));
        Message { severity, id, method: None, place: None, row_name: None, address: None, text, hint, files }
    }

    /// Joins items with commas, and sums up the end of a long list.
    pub fn list(&self, items: impl ExactSizeIterator<Item = String>) -> String {
        let left_out = items.len().saturating_sub(LONGEST_LIST);
        let shown = items.take(LONGEST_LIST).collect::<Vec<_>>().join(", ");
        if left_out == 0 { shown } else { self.say(&text!("list.and-more", items = shown, count = left_out)) }
    }

    /// A cell without its unit: a number to the column's decimals, a choice by its label, a check in words.
    pub fn cell(&self, column: &ColumnSpec, value: &Value) -> String {
        let label = |key: &str| {
            let choice = column.choices.iter().find(|choice| choice.key == key);
            choice.map_or(key, |choice| choice.label_in(&self.language)).to_owned()
        };
        match (value, column.kind) {
            (Value::Blank, _) => String::new(),
            (Value::Bool(true), Kind::Check) => self.say(&text!("word.passed")),
            (Value::Bool(false), Kind::Check) => self.say(&text!("word.failed")),
            (Value::Bool(true), _) => self.say(&text!("word.yes")),
            (Value::Bool(false), _) => self.say(&text!("word.no")),
            (Value::Number(number), Kind::Whole) => self.number(*number, Some(0)),
            (Value::Number(number), _) => self.number(*number, column.decimals),
            (Value::Text(keys), Kind::Choices) => keys.split(", ").map(label).collect::<Vec<_>>().join(", "),
            (Value::Text(typed), Kind::Date) => iso_date(typed).map_or_else(|| typed.clone(), |date| self.date(date)),
            (Value::Text(key), _) => label(key),
        }
    }

    /// A cell, and its unit if it is a number.
    pub fn cell_with_unit(&self, column: &ColumnSpec, value: &Value) -> String {
        self.with_unit(self.cell(column, value), if value.as_number().is_some() { &column.unit } else { "" })
    }

    pub fn date(&self, date: jiff::civil::Date) -> String {
        let month = self.say(&Text::message(format!("month.{}", date.month())));
        self.say(&text!("language.date", day = date.day().to_string(), month = month, year = date.year().to_string()))
    }

    pub fn severity(&self, severity: Severity) -> String {
        self.say(&match severity {
            Severity::Error => text!("word.error"),
            Severity::Warning => text!("word.warning"),
            Severity::Note => text!("word.note"),
        })
    }

    fn fill(&self, text: &Text, scope: Scope<'_>, part: fn(&Entry) -> &Localized) -> Option<String> {
        let Text::Message { id, args } = text else { return None };
        let entry = scope.plugin.and_then(|plugin| plugin.texts.get(id)).or_else(|| self.words.entry(id))?;
        Some(fill_placeholders(self.pick(part(entry)), |name| Some(self.say_in(args.get(name)?, scope))))
    }

    fn label(&self, table: &str, column: Option<&str>, choice: Option<&str>, scope: Scope<'_>) -> String {
        let spec = scope.schema.and_then(|schema| schema.table(table));
        let Some(column) = column else {
            // The user knows a table by the name that its sheet has.
            let layout = scope.input.and_then(|input| input.sources.get(table)?.layout.as_ref());
            let sheet = layout.map(|layout| layout.sheet.as_str());
            return sheet.or(spec.map(|spec| spec.label_in(&self.language))).unwrap_or(table).to_owned();
        };
        match (spec.and_then(|spec| spec.column(column)), choice) {
            (Some(spec), Some(choice)) => self.cell(spec, &choice.into()),
            (Some(spec), None) => spec.label_in(&self.language).to_owned(),
            (None, choice) => choice.unwrap_or(column).to_owned(),
        }
    }

    fn place(&self, place: &Place, scope: Scope<'_>) -> String {
        if let Some(address) = scope.input.and_then(|input| input.address(place)) {
            return address.to_string();
        }
        let table = self.label(&place.table, None, None, scope);
        place.row.map_or(table.clone(), |row| self.say(&text!("list.row-of", table = table, row = row + 1)))
    }
}

/// The date in a cell that a reader gave as `YYYY-MM-DD`.
pub(crate) fn iso_date(text: &str) -> Option<jiff::civil::Date> {
    text.parse().ok().filter(|_| text.len() == "YYYY-MM-DD".len())
}
