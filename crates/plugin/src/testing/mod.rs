//! Runs methods in a test, by the rules of the program but with no workbook and no library to load.
//!
//! Everything here panics with a message when a check fails.

mod outcome;
mod sweep;
mod units;
mod words;

use std::path::Path;

pub use outcome::Outcome;
pub use words::{check_catalog, check_translations};

use crate::catalog::Catalog;
use crate::manifest::{Manifest, MethodSpec};
use crate::rules::examples::{self, Records};
use crate::rules::schema::Schema;
use crate::rules::{cases, conform, validate};
use crate::wire::{Call, Request, Severity};
use crate::{Plugin, TEXTS, Tables};

/// The plugin under test, and any whose results it reads.
pub struct Bench {
    plugins: Vec<(Plugin, Manifest)>,
    schema: Schema,
    sdk_texts: Catalog,
    own_units: Vec<String>,
}

impl Bench {
    pub fn new(plugin: Plugin) -> Self {
        let sdk_texts = Catalog::read(TEXTS).expect("the SDK's texts are valid");
        Self { plugins: Vec::new(), schema: Schema::default(), sdk_texts, own_units: Vec::new() }.with(plugin)
    }

    /// Adds a plugin whose results the one under test reads.
    #[must_use]
    pub fn with(mut self, plugin: Plugin) -> Self {
        let manifest = plugin.manifest().unwrap_or_else(|error| panic!("{error}"));
        conform::check_manifest(&manifest).unwrap_or_else(|error| panic!("{error}"));
        for method in &manifest.methods {
            self.schema.add(method).unwrap_or_else(|clash| panic!("{}: {clash:?}", method.id));
        }
        self.plugins.push((plugin, manifest));
        self
    }

    /// Runs a method, and first those that it needs, on tables written like an example file.
    pub fn run(&self, method: &str, input: &str) -> Outcome {
        self.run_records(&[method], &self.parse(input))
    }

    /// Runs a method on its example, with `changes` laid over it: a row with a known id adds its cells.
    pub fn run_example(&self, method: &str, changes: &str) -> Outcome {
        let mut input = self.example(method);
        examples::overlay(&mut input, &self.parse(changes), &self.schema);
        self.run_records(&[method], &input)
    }

    /// Runs methods in the order given, each after those that it needs.
    ///
    /// A result table in `input` stands in for the method that writes it, so that a method which reads
    /// another plugin's results can be tested alone.
    pub fn run_records(&self, methods: &[&str], input: &Records) -> Outcome {
        self.run_tables(methods, &examples::to_tables(input)).unwrap_or_else(|fault| panic!("{fault}"))
    }

    /// Runs every case of a file of reference cases.
    pub fn check_cases(&self, file: impl AsRef<Path>) {
        let name = file.as_ref().display();
        let text = std::fs::read_to_string(&file).unwrap_or_else(|error| panic!("{name}: {error}"));
        let cases = cases::parse(&text).unwrap_or_else(|error| panic!("{name}: {error}"));
        let mut misses = Vec::new();
        for case in &cases {
            let methods: Vec<&str> = case.methods.iter().map(String::as_str).collect();
            let outcome = self.run_records(&methods, &case.input);
            let mut found: Vec<String> = outcome.messages(Severity::Error).map(|error| format!("{error:?}")).collect();
            if found.is_empty() {
                found = case.misses(|key| outcome.reply.tables.get(key));
            }
            misses.extend(found.into_iter().take(8).map(|miss| format!("{}: {miss}", case.title)));
        }
        assert!(!cases.is_empty() && misses.is_empty(), "{name}:\n{}", misses.join("\n"));
    }

    /// The checks that every method should pass: its units, its labels, its example and extreme values.
    pub fn check_method(&self, method: &str, languages: &[&str]) {
        self.check_units(method);
        self.check_labels(method, languages);
        self.check_example(method);
        self.check_extremes(method);
    }

    /// Checks that a method's example gives results with no error and no warning.
    pub fn check_example(&self, method: &str) {
        let example = self.example(method);
        assert!(!self.find(method).2.example.is_empty(), "add examples/{method}.toml");
        assert_eq!(examples::find_unknown(&example, &self.schema), None, "unknown in examples/{method}.toml");
        let outcome = self.run_records(&[method], &example);
        outcome.assert_clean();
        let has_rows = |table: &crate::manifest::TableSpec| !outcome.table(&table.key).rows.is_empty();
        assert!(self.find(method).2.results.iter().any(has_rows), "the example of {method} gives no result");
    }

    /// A method's example, laid over the examples of the methods that it needs.
    pub fn example(&self, method: &str) -> Records {
        let mut input = Records::new();
        for method in self.order(&[method], &Tables::new()) {
            examples::overlay(&mut input, &self.find(method).2.example, &self.schema);
        }
        input
    }

    fn parse(&self, input: &str) -> Records {
        let records = examples::parse(input).unwrap_or_else(|error| panic!("{error}"));
        let inputs: Records = records.clone().into_iter().filter(|(key, _)| !self.is_read(key)).collect();
        assert_eq!(examples::find_unknown(&inputs, &self.schema), None, "no method declares this");
        records
    }

    fn is_read(&self, key: &str) -> bool {
        let methods = self.plugins.iter().flat_map(|(_, manifest)| &manifest.methods);
        methods.flat_map(|method| method.reads.iter().chain(&method.optional_reads)).any(|table| table.key == key)
    }

    fn find(&self, id: &str) -> (&Plugin, &Manifest, &MethodSpec) {
        let mut all = self
            .plugins
            .iter()
            .flat_map(|(plugin, manifest)| manifest.methods.iter().map(move |m| (plugin, manifest, m)));
        all.find(|(_, _, method)| method.id == id).unwrap_or_else(|| panic!("no method `{id}` is on the bench"))
    }

    fn order<'a>(&'a self, asked: &[&'a str], given: &Tables) -> Vec<&'a str> {
        let mut order = Vec::new();
        for &id in asked {
            let missing = self.find(id).2.reads.iter().filter(|table| !given.contains_key(&table.key));
            let writers: Vec<&str> = missing.filter_map(|table| self.schema.writer(&table.key)).collect();
            for method in self.order(&writers, given).into_iter().chain([id]) {
                if !order.contains(&method) {
                    order.push(method);
                }
            }
        }
        order
    }

    /// An error is a fault of the plugin.
    fn run_tables(&self, asked: &[&str], input: &Tables) -> Result<Outcome, String> {
        let mut outcome = Outcome::default();
        for id in self.order(asked, input) {
            let (plugin, manifest, method) = self.find(id);
            self.schema.check_reads(method).map_err(|clash| format!("{id}: {clash:?}"))?;
            let call = if outcome.reply.has_errors() { Call::Check } else { Call::Run };
            let prepared = validate::prepare(method, &self.schema, input);
            let is_valid = prepared.diagnostics.iter().all(|found| found.severity != Severity::Error);
            outcome.add_diagnostics(prepared.diagnostics);
            if !is_valid {
                continue;
            }
            let results = validate::results_for(method, |key| outcome.reply.tables.get(key).or(input.get(key)));
            let mut reply =
                plugin.run(Request { call, method: id.to_owned(), inputs: prepared.inputs.clone(), results });
            (reply.fault.take().map_or(Ok(()), Err))
                .and_then(|()| conform::check_reply(&mut reply, method, &prepared.inputs))
                .and_then(|()| reply.texts_mut().try_for_each(|text| self.check_text(text, manifest)))
                .map_err(|fault| format!("{id}: {fault}"))?;
            outcome.add(reply);
        }
        Ok(outcome)
    }
}
