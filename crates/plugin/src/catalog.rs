//! Translation files: `texts/<language>/<any name>.toml`.
//!
//! Nested keys join with dots. A value is a string, or a pair of strings: a label and its help, a message
//! and its remedy, an equation and its meaning. A list of pairs is numbered from 0.

use std::collections::BTreeMap;

use include_dir::Dir;
use serde::{Deserialize, Serialize};

/// The language of doc comments, and the one used where a translation is missing.
pub const ENGLISH: &str = "en";

/// One text in several languages, by language code.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Localized(pub BTreeMap<String, String>);

impl Localized {
    /// A text with no translation yet.
    pub fn english(text: &str) -> Self {
        let mut localized = Self::default();
        localized.set(ENGLISH, text);
        localized
    }

    /// The text in this language, else in English, else empty.
    pub fn get(&self, language: &str) -> &str {
        self.0.get(language).or_else(|| self.0.get(ENGLISH)).map_or("", String::as_str)
    }

    /// Its spelling in each language.
    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.0.values().map(String::as_str)
    }

    /// True if it has no text in any language.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Takes from `other` the languages that this lacks.
    pub fn fill_from(&mut self, other: &Self) {
        for (language, text) in &other.0 {
            if !self.0.contains_key(language) {
                self.set(language, text);
            }
        }
    }

    fn set(&mut self, language: &str, text: &str) {
        if !text.is_empty() {
            self.0.insert(language.to_owned(), text.to_owned());
        }
    }
}

/// Further names of a sheet, a header or a choice, by language code. They are read, but never written.
///
/// A translation file gives them under `spellings`, before the key of the label, with semicolons between them:
///
/// ```toml
/// [spellings.choice.side]
/// northeast = "NE; north east wall"
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Spellings(pub BTreeMap<String, Vec<String>>);

impl Spellings {
    /// Each as `(language, spelling)`.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().flat_map(|(language, words)| words.iter().map(move |word| (language.as_str(), word.as_str())))
    }

    /// Those of all languages.
    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.iter().map(|(_, spelling)| spelling)
    }

    pub(crate) fn from_lists(lists: &Localized) -> Self {
        let mut spellings = Self::default();
        for (language, list) in &lists.0 {
            for word in list.split(';') {
                spellings.add(language, word.trim());
            }
        }
        spellings
    }

    pub(crate) fn extend(&mut self, other: &Self) {
        for (language, spelling) in other.iter() {
            self.add(language, spelling);
        }
    }

    fn add(&mut self, language: &str, spelling: &str) {
        if !spelling.is_empty() && !self.iter().any(|known| known == (language, spelling)) {
            self.0.entry(language.to_owned()).or_default().push(spelling.to_owned());
        }
    }
}

/// A text and its companion: a message and its remedy, or an equation and its meaning.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// The label, message or equation.
    pub text: Localized,
    /// Its help, remedy or meaning; may be empty.
    #[serde(default, skip_serializing_if = "Localized::is_empty")]
    pub detail: Localized,
}

/// The entries of translation files, by dotted key.
#[derive(Clone, Debug, Default)]
pub struct Catalog {
    /// Such as `text.input.required` or `column.rooms.height`.
    pub entries: BTreeMap<String, Entry>,
}

impl Catalog {
    /// Reads the files of each language folder in `folder`.
    pub fn read(folder: &Dir<'_>) -> Result<Self, String> {
        let mut catalog = Self::default();
        for language_folder in folder.dirs() {
            let language = language_folder.path().file_name().unwrap_or_default().to_string_lossy();
            for file in language_folder.files().filter(|file| file.path().extension().is_some_and(|e| e == "toml")) {
                let text = file.contents_utf8().ok_or_else(|| "not UTF-8".to_owned());
                text.and_then(|text| catalog.add(&language, text))
                    .map_err(|error| format!("{}: {error}", file.path().display()))?;
            }
        }
        Ok(catalog)
    }

    /// Adds the entries of one file.
    pub fn add(&mut self, language: &str, file: &str) -> Result<(), String> {
        let table: toml::Table = toml::from_str(file).map_err(|error| error.to_string())?;
        for (key, value) in &table {
            self.add_value(language, key, value)?;
        }
        Ok(())
    }

    /// The entries under `[text]`, by the ids that `text!` takes.
    pub fn messages(&self) -> impl Iterator<Item = (&str, &Entry)> {
        self.entries.iter().filter_map(|(key, entry)| Some((key.strip_prefix("text.")?, entry)))
    }

    fn add_value(&mut self, language: &str, key: &str, value: &toml::Value) -> Result<(), String> {
        use toml::Value::{Array, String, Table};
        let (text, detail) = match value {
            String(text) => (text.as_str(), ""),
            Table(table) => {
                for (name, inner) in table {
                    self.add_value(language, &format!("{key}.{name}"), inner)?;
                }
                return Ok(());
            }
            Array(items) => match items.as_slice() {
                [String(text), String(detail)] => (text.as_str(), detail.as_str()),
                [Array(_), ..] => {
                    for (number, item) in items.iter().enumerate() {
                        self.add_value(language, &format!("{key}.{number}"), item)?;
                    }
                    return Ok(());
                }
                _ => return Err(format!("`{key}` must be a string, a pair of strings or a list of pairs")),
            },
            _ => return Err(format!("`{key}` must be in quotes")),
        };
        let entry = self.entries.entry(key.to_owned()).or_default();
        if entry.text.0.contains_key(language) {
            return Err(format!("`{key}` is also defined in another file"));
        }
        entry.text.set(language, text.trim());
        entry.detail.set(language, detail.trim());
        Ok(())
    }
}

/// Replaces each `{name}` for which `value` has a text. What is put in is never searched again.
pub fn fill_placeholders(pattern: &str, mut value: impl FnMut(&str) -> Option<String>) -> String {
    let mut filled = String::with_capacity(pattern.len());
    let mut rest = pattern;
    while let Some((before, after)) = rest.split_once('{') {
        filled.push_str(before);
        match after.split_once('}').and_then(|(name, tail)| Some((value(name)?, tail))) {
            Some((text, tail)) => {
                filled.push_str(&text);
                rest = tail;
            }
            None => {
                filled.push('{');
                rest = after;
            }
        }
    }
    filled + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nested_keys_pairs_and_lists_are_flattened() {
        let mut catalog = Catalog::default();
        catalog.add("en", "[a.b]\nc = ['text', 'detail']\nlist = [['x', 'y'], ['z', '']]").unwrap();
        assert_eq!(catalog.entries["a.b.c"].detail.get("cs"), "detail");
        assert_eq!(catalog.entries["a.b.list.1"].text.get("en"), "z");
        assert!(catalog.add("en", "a.b.c = 'again'").unwrap_err().contains("another file"));
    }

    #[test]
    fn an_argument_with_braces_stays_as_typed() {
        let filled = fill_placeholders("{a} and {b} {c}", |name| (name != "c").then(|| "{b}".to_owned()));
        assert_eq!(filled, "{b} and {b} {c}");
    }
}
