//! Matching what a person typed against ids and listed words.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// An id without case, accents and spaces: `Obývák 1` becomes `obyvak1`.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for c in text.chars().filter(|c| !c.is_whitespace()) {
        // Most letters are plain, and Unicode's tables are slow.
        if c.is_ascii() {
            folded.push(c.to_ascii_lowercase());
            continue;
        }
        let kept = c.nfkd().filter(|&c| !c.is_whitespace() && !is_combining_mark(c) && !is_invisible(c));
        // A stroke is an accent to a typist, but not to Unicode.
        folded.extend(kept.flat_map(char::to_lowercase).map(|c| if c == 'ł' { 'l' } else { c }));
    }
    folded
}

/// Like [`fold`], and without underscores: for keys, labels and choices.
pub fn fold_word(text: &str) -> String {
    let mut folded = fold(text);
    folded.retain(|c| c != '_');
    folded
}

/// What a reader calls a row: its name. An id with a digit is its number on the drawings, and goes before the name.
pub fn title(id: &str, name: Option<&str>) -> String {
    match name {
        Some(name) if !name.contains(id) && id.contains(|c: char| c.is_ascii_digit()) => format!("{id} {name}"),
        name => name.unwrap_or(id).to_owned(),
    }
}

/// Zero-width characters, which come along with text pasted from the web.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}

/// Up to three of `candidates` that `typed` may be a slip for, the likeliest first.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    // Comparing costs the product of the lengths, and no slip is this long.
    const LONGEST: usize = 100;
    let typed = fold_word(typed);
    if typed.len() > LONGEST {
        return Vec::new();
    }
    let likeness = |candidate: &str| {
        let candidate = fold_word(candidate);
        if candidate.len() > LONGEST {
            return 0.0;
        }
        let edits = strsim::osa_distance(&typed, &candidate) as f64;
        let likeness = 1.0 - edits / typed.chars().count().max(candidate.chars().count()).max(1) as f64;
        let is_part =
            typed.len().min(candidate.len()) >= 3 && (candidate.contains(&typed) || typed.contains(&candidate));
        if is_part { likeness.max(0.5 + likeness / 4.0) } else { likeness }
    };
    let mut scored: Vec<_> =
        candidates.into_iter().map(|c| (likeness(c), c)).filter(|(score, _)| *score >= 0.5).collect();
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    scored.dedup_by_key(|(_, candidate)| *candidate);
    let best = scored.first().map_or(0.0, |(score, _)| *score);
    scored.into_iter().take(3).filter(|(score, _)| *score >= best - 0.2).map(|(_, candidate)| candidate).collect()
}

/// What a typed reference names.
#[derive(Debug, PartialEq)]
pub enum Found<'a> {
    /// The id is spelt just so.
    Exact(&'a str),
    /// One id differs only in case, accents or spaces.
    Loose(&'a str),
    /// Several do, so the user must choose.
    Several(Vec<&'a str>),
    /// No id is like it.
    Nothing,
}

/// A set of ids in which references are looked up: exactly, else ignoring case, accents and spaces.
#[derive(Debug, Default)]
pub struct Ids {
    all: Vec<String>,
    by_folded: HashMap<String, Vec<usize>>,
}

impl Ids {
    /// A repeated id counts once.
    pub fn new<S: Into<String>>(ids: impl IntoIterator<Item = S>) -> Self {
        let mut set = Self::default();
        for id in ids {
            set.add(id.into());
        }
        set
    }

    /// Adds an id, unless it is there.
    pub fn add(&mut self, id: String) {
        let alike = self.by_folded.entry(fold(&id)).or_default();
        if !alike.iter().any(|&at| self.all[at] == id) {
            alike.push(self.all.len());
            self.all.push(id);
        }
    }

    /// An exact match wins over any number of loose ones.
    pub fn find(&self, typed: &str) -> Found<'_> {
        let alike = self.by_folded.get(&fold(typed)).into_iter().flatten();
        let alike: Vec<&str> = alike.map(|&at| self.all[at].as_str()).collect();
        match (alike.iter().find(|&&id| id == typed), alike.as_slice()) {
            (Some(id), _) => Found::Exact(id),
            (None, []) => Found::Nothing,
            (None, [id]) => Found::Loose(id),
            (None, _) => Found::Several(alike),
        }
    }

    /// In the order in which they were added.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.all.iter().map(String::as_str)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_exact_id_wins_and_a_loose_one_must_be_the_only_one() {
        let ids = Ids::new(["Obývák 1", "Hall", "hall"]);
        assert_eq!(ids.find("obyvak1"), Found::Loose("Obývák 1"));
        assert_eq!(ids.find("hall"), Found::Exact("hall"));
        assert_eq!(ids.find("HALL"), Found::Several(vec!["Hall", "hall"]));
        assert_eq!(ids.find("obyvak"), Found::Nothing);
    }

    #[test]
    fn slips_get_suggestions_and_strangers_get_none() {
        assert_eq!(nearest("kitchne", ["hall", "kitchen"]), ["kitchen"]);
        assert!(nearest("garage", ["hall", "kitchen"]).is_empty());
    }
}
