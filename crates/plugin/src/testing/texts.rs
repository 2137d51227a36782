//! Checks each text that a method gives on the bench against the translation files and the tables.

use crate::Place;
use crate::catalog::{Catalog, ENGLISH, Entry, fill_placeholders};
use crate::manifest::{Kind, Manifest, MethodSpec};
use crate::rules::schema::Schema;
use crate::text::Text;
use crate::wire::Reply;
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

/// Checks that each failed check has something for every placeholder of its wording.
pub(super) fn check_failures(reply: &Reply, method: &MethodSpec) -> Result<(), String> {
    for table in &method.results {
        let Some(data) = reply.tables.get(&table.key) else { continue };
        for check in table.columns.iter().filter(|column| column.kind == Kind::Check) {
            let wanted = placeholders(&check.failure, ENGLISH);
            for row in (0..data.rows.len()).filter(|&row| data.get(row, &check.key).as_bool() == Some(false)) {
                let place = Some(Place::table(table.key.clone()).row(row).column(check.key.clone()));
                let failure = reply.failures.iter().find(|failure| failure.place == place);
                for name in wanted.iter().filter(|name| !["row", "rows"].contains(&name.as_str())) {
                    let is_argument = failure.is_some_and(|failure| failure.args.contains_key(name));
                    if !is_argument && data.get(row, name).is_blank() {
                        return Err(format!("`failure.{}.{}` gets nothing for `{name}`", table.key, check.key));
                    }
                }
            }
        }
    }
    Ok(())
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
