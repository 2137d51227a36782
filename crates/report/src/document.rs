//! A PDF that a method asks for, beside the report.

use heatsheet_engine::{Outcome, Translator};

pub(crate) struct Document<'a> {
    pub key: &'a str,
    /// In the report's language.
    pub title: &'a str,
    /// The id of the method that asks for it.
    pub method: &'a str,
    /// That method comes with the program.
    pub is_stock: bool,
}

impl<'a> Document<'a> {
    /// `None` unless a method that gave results asks for it.
    pub fn find(outcome: &'a Outcome, key: &str, translator: &Translator) -> Option<Self> {
        let (section, spec) = outcome.documents().find(|(_, spec)| spec.key == key)?;
        let title = match translator.pick(&spec.title) {
            "" => &spec.key,
            title => title,
        };
        Some(Self { key: &spec.key, title, method: &section.method.id, is_stock: section.is_stock })
    }
}
