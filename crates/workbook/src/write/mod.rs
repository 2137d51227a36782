//! Templates to fill in, and results workbooks.

use std::collections::BTreeMap;

use heatsheet_engine::{Firm, Outcome, Translator};
use heatsheet_plugin::host::schema::Schema;
use heatsheet_plugin::manifest::{MethodSpec, Suggestion};
use heatsheet_plugin::{Tables, Text};

/// What a template is made from.
pub struct Template<'a> {
    /// In the order in which they would run; the host's `scenarios` may be the last.
    pub methods: &'a [&'a MethodSpec],
    /// Of all loaded methods.
    pub schema: &'a Schema,
    /// Suggestions for drop-downs, by name.
    pub lists: &'a BTreeMap<String, Vec<Suggestion>>,
    /// Rows to fill in, with choices as keys; empty for a blank template.
    pub rows: &'a Tables,
}

/// An xlsx file to fill in. The same template gives the same bytes.
pub fn template(_template: &Template<'_>, _translator: &Translator) -> Result<Vec<u8>, Text> {
    Ok(Vec::new())
}

/// The results workbook. The same outcome gives the same bytes.
pub fn results(_outcome: &Outcome, _firm: &Firm, _translator: &Translator) -> Result<Vec<u8>, Text> {
    Ok(Vec::new())
}
