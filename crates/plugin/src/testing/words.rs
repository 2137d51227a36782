//! Finds texts that are missing, untranslated, unused or given the wrong arguments.

use std::path::Path;

use super::bench::Bench;
use super::texts::{entry, placeholders};
use crate::catalog::{Catalog, ENGLISH, Entry, Localized};
use crate::manifest::{MethodSpec, TableSpec};
use crate::names::fold_word;

const LONGEST_SHEET_NAME: usize = 31;

impl Bench {
    /// Checks that a method is described, and that all its labels exist in English and in `languages`.
    pub fn check_labels(&self, method: &str, languages: &[&str]) {
        let method = self.find(method).2;
        let mut faults = Faults::new(languages);
        faults.method(method);
        for table in method.inputs.iter().chain(&method.results) {
            faults.table(table, self.schema.table(&table.key));
        }
        faults.assert_none();
    }

    /// Checks the plugin's messages against the Rust files under `source`, as [`check_catalog`] does.
    pub fn check_messages(&self, source: impl AsRef<Path>, languages: &[&str]) {
        let (plugin, manifest) = &self.plugins[0];
        let own = Catalog::read(plugin.texts[0]).unwrap_or_else(|error| panic!("{error}"));
        check_catalog(&own, source, languages, |id| entry(id, manifest, &self.sdk_texts).is_some());
    }
}

/// Checks that each `text!` under `source` has an entry here or `elsewhere`, that each entry is used,
/// and that it has the same placeholders in English and in `languages`.
pub fn check_catalog(
    catalog: &Catalog,
    source: impl AsRef<Path>,
    languages: &[&str],
    elsewhere: impl Fn(&str) -> bool,
) {
    let mut code = String::new();
    read_code(source.as_ref(), &mut code);
    let mut faults = Faults::new(languages);
    for call in code.split(concat!("text", "!(")).skip(1) {
        let Some((id, _)) = call.trim_start().strip_prefix('"').and_then(|rest| rest.split_once('"')) else { continue };
        if !catalog.entries.contains_key(&format!("text.{id}")) && !elsewhere(id) {
            faults.found.push(format!("`{id}` is used, but is in no file under texts/en"));
        }
    }
    for (id, entry) in catalog.messages() {
        faults.entry(id, entry);
        // The host asks for the signed report's form of a text.
        if !code.contains(&format!("\"{}\"", id.strip_prefix("basis.").unwrap_or(id))) {
            faults.found.push(format!("`{id}` is never used"));
        }
    }
    faults.assert_none();
}

/// Checks only that each entry has the same placeholders in English and in `languages`: for a catalog whose ids
/// are partly made at run time.
pub fn check_translations(catalog: &Catalog, languages: &[&str]) {
    let mut faults = Faults::new(languages);
    for (id, entry) in catalog.messages() {
        faults.entry(id, entry);
    }
    faults.assert_none();
}

fn read_code(path: &Path, code: &mut String) {
    if path.is_dir() {
        let entries = path.read_dir().unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        for entry in entries.flatten() {
            read_code(&entry.path(), code);
        }
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        let file = std::fs::read_to_string(path).unwrap_or_default();
        code.extend(file.split_inclusive('\n').filter(|line| !line.trim_start().starts_with("//")));
    }
}

struct Faults<'a> {
    languages: Vec<&'a str>,
    found: Vec<String>,
}

impl<'a> Faults<'a> {
    fn new(languages: &[&'a str]) -> Self {
        Self { languages: [&[ENGLISH], languages].concat(), found: Vec::new() }
    }

    fn assert_none(&self) {
        assert!(self.found.is_empty(), "{}", self.found.join("\n"));
    }

    fn required(&mut self, key: &str, text: &Localized) {
        let missing = self.languages.iter().filter(|&&language| !text.0.contains_key(language));
        self.found.extend(missing.map(|language| format!("texts/{language} lacks {key}")));
    }

    fn optional(&mut self, key: &str, text: &Localized) {
        if text.0.contains_key(ENGLISH) {
            self.required(key, text);
        }
    }

    fn entry(&mut self, key: &str, entry: &Entry) {
        self.required(key, &entry.text);
        self.optional(&format!("the second part of {key}"), &entry.detail);
        let differing =
            self.languages.iter().filter(|language| placeholders(entry, language) != placeholders(entry, ENGLISH));
        self.found.extend(differing.map(|language| format!("{key} has other placeholders in texts/{language}")));
    }

    fn method(&mut self, method: &MethodSpec) {
        let key = |name: &str| format!("method.{}.{name}", method.id);
        self.required(&key("title"), &method.title);
        self.required(&key("summary"), &method.summary);
        self.optional(&key("basis"), &method.basis);
        self.optional(&key("source"), &method.source);
        self.optional(&key("validity"), &method.validity);
        self.optional(&key("departures"), &method.departures);
        self.optional(&key("verification"), &method.verification);
        for entry in &method.equations {
            self.entry(&key("equations"), entry);
        }
        for entry in &method.guide {
            self.entry(&key("guide"), entry);
        }
        for document in method.all_documents() {
            self.required(&format!("document.{}", document.key), &document.title);
        }
    }

    fn table(&mut self, table: &TableSpec, merged: Option<&TableSpec>) {
        let key = &table.key;
        self.optional(&format!("table.{key}"), &table.label);
        self.optional(&format!("the help of table.{key}"), &table.help);
        let is_sheet_name = |label: &&str| {
            label.chars().count() <= LONGEST_SHEET_NAME && !label.contains(['*', '?', ':', '[', ']', '\\', '/'])
        };
        let unfit = table.label.all().filter(|label| !is_sheet_name(label));
        self.found.extend(
            unfit.map(|label| format!("`{label}` cannot name a sheet: keep to 31 characters, without *?:[]\\/")),
        );
        for column in table.columns.iter().filter(|column| !column.view) {
            let name = format!("column.{key}.{}", column.key);
            self.required(&name, &column.label);
            self.optional(&format!("the help of {name}"), &column.help);
            if !column.failure.text.is_empty() {
                self.entry(&format!("failure.{key}.{}", column.key), &column.failure);
            }
            for choice in &column.choices {
                self.required(&format!("the choice `{}` of {name}", choice.key), &choice.label);
            }
            // A header is matched by any label, so none may also name another column.
            let spellings: Vec<String> = column.label.all().map(fold_word).collect();
            for other in merged.into_iter().flat_map(|merged| &merged.columns).filter(|other| other.key != column.key) {
                if other.label.all().chain([other.key.as_str()]).any(|label| spellings.contains(&fold_word(label))) {
                    self.found.push(format!("a label of {name} also names `{}`", other.key));
                }
            }
        }
    }
}
