//! A PDF that a method asks for, beside the report.

use heatsheet_engine::{Outcome, Section, Translator};
use heatsheet_plugin::manifest::DocumentSpec;

pub(crate) struct Document<'a> {
    pub key: &'a str,
    /// In the report's language.
    pub title: &'a str,
    /// The id of the method that asks for it; of several, the first that gave results.
    pub method: &'a str,
    /// The ids of all the job's methods that ask for it, also of those that failed.
    pub methods: Vec<&'a str>,
    /// That method comes with the program.
    pub is_stock: bool,
}

impl<'a> Document<'a> {
    pub fn new(outcome: &'a Outcome, section: &'a Section, spec: &'a DocumentSpec, translator: &Translator) -> Self {
        let title = match translator.pick(&spec.title) {
            "" => &spec.key,
            title => title,
        };
        let all = outcome.sections.iter().map(|section| &*section.method);
        let asking = all.filter(|method| method.all_documents().any(|document| document.key == spec.key));
        let methods = asking.map(|method| method.id.as_str()).collect();
        Self { key: &spec.key, title, method: &section.method.id, methods, is_stock: section.is_stock }
    }
}
