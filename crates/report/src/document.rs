//! A PDF that a method asks for, beside the report.

use heatsheet_engine::{Section, Translator};
use heatsheet_plugin::manifest::DocumentSpec;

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
    pub fn new(section: &'a Section, spec: &'a DocumentSpec, translator: &Translator) -> Self {
        let title = match translator.pick(&spec.title) {
            "" => &spec.key,
            title => title,
        };
        Self { key: &spec.key, title, method: &section.method.id, is_stock: section.is_stock }
    }
}
