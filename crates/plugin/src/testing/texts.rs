//! Checks each text that a method gives on the bench against the translation files and the tables.

use crate::catalog::{Catalog, ENGLISH, Entry, fill_placeholders};
use crate::manifest::Manifest;
use crate::rules::schema::Schema;
use crate::text::Text;
use std::collections::BTreeSet;

/// What a plugin's texts may name.
pub(super) struct Known<'a> {
    pub manifest: &'a Manifest,
    pub sdk_texts: &'a Catalog,
    pub schema: &'a Schema,
    /// Tables of plugins that are not on the bench, whose columns cannot be checked.
    pub is_foreign: &'a dyn Fn(&str) -> bool,
}

impl Known<'_> {
    pub fn check(&self, text: &Text) -> Result<(), String> {
        match text {
            Text::Message { id, args } => {
                let entry =
                    entry(id, self.manifest, self.sdk_texts).ok_or_else(|| format!("no text has the id `{id}`"))?;
                let wanted = placeholders(entry, ENGLISH);
                if !wanted.iter().eq(args.keys()) {
                    return Err(format!("`{id}` takes {wanted:?}, but got {:?}", args.keys()));
                }
                for argument in args.values() {
                    self.check(argument)?;
                }
            }
            Text::List { list } => {
                for item in list {
                    self.check(item)?;
                }
            }
            Text::Label { table, column, .. } => {
                let is_known = match self.schema.table(table) {
                    Some(spec) => column.as_ref().is_none_or(|column| spec.column(column).is_some()),
                    None => (self.is_foreign)(table),
                };
                if !is_known {
                    return Err(format!("{text} names nothing"));
                }
            }
            Text::Plain(_) | Text::Number { .. } | Text::Cell { .. } | Text::File { .. } => {}
        }
        Ok(())
    }
}

pub(super) fn entry<'a>(id: &str, manifest: &'a Manifest, sdk_texts: &'a Catalog) -> Option<&'a Entry> {
    manifest.texts.get(id).or_else(|| sdk_texts.entries.get(&format!("text.{id}")))
}

pub(super) fn placeholders(entry: &Entry, language: &str) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for pattern in [entry.text.get(language), entry.detail.get(language)] {
        fill_placeholders(pattern, |name| {
            names.insert(name.to_owned());
            None
        });
    }
    names
}
