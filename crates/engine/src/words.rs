//! The program's own texts.

use std::collections::BTreeSet;
use std::sync::Arc;

use heatsheet_plugin::Dir;
use heatsheet_plugin::catalog::{Catalog, Entry};

/// The engine's translation files.
pub static TEXTS: &Dir<'static> = heatsheet_plugin::embed!("$CARGO_MANIFEST_DIR/texts");

/// The program's own texts, in all languages.
#[derive(Debug)]
pub struct Words {
    catalog: Catalog,
}

impl Words {
    /// The texts of the SDK and the engine, and of these folders.
    pub fn new(folders: &[&Dir<'static>]) -> Result<Arc<Self>, String> {
        let mut catalog = Catalog::default();
        for folder in [heatsheet_plugin::TEXTS, TEXTS].iter().chain(folders) {
            catalog.entries.append(&mut Catalog::read(folder)?.entries);
        }
        Ok(Arc::new(Self { catalog }))
    }

    /// The text with this id, as `text!` names it.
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
