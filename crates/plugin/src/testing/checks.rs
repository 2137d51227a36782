//! The checks that a plugin's tests call: reference cases, and what every method should pass.

use std::path::Path;

use super::bench::Bench;
use crate::rules::{cases, examples};
use crate::wire::Severity;

impl Bench {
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
        let spec = self.find(method).2;
        let has_results = spec.results.iter().any(|table| !outcome.table(&table.key).rows.is_empty());
        assert!(has_results || !outcome.reply.supplies.is_empty(), "the example of {method} gives no result");
    }
}
