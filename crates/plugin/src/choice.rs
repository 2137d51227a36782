//! The trait behind `#[derive(Choice)]`, and which choice a typed word names.

use crate::manifest::{ChoiceSpec, ColumnSpec};
use crate::names::fold_word;

/// The words of a drop-down. Derive it on an enum that is also `Clone` and `Copy`.
pub trait Choice: Copy + 'static {
    /// The enum's name in snake case: its translations stand under `[choice.<SET>]`.
    const SET: &'static str;
    /// In the order of the drop-down.
    const ALL: &'static [Self];

    /// The word in JSON: the variant's name in snake case, unless `#[choice(key = ..)]` gives another.
    fn key(self) -> &'static str;
    /// In English.
    fn label(self) -> &'static str;

    /// Takes the exact key only; the host has already turned a typed label into it.
    fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.key() == key)
    }

    #[doc(hidden)]
    fn text_id(self) -> String {
        format!("choice.{}.{}", Self::SET, self.key())
    }
}

impl ColumnSpec {
    /// The choice that `typed` names: by its key, by its label in any language, or by a further spelling.
    /// A spelling that means one choice in English and another in Czech names neither.
    pub fn choice(&self, typed: &str) -> Option<&ChoiceSpec> {
        if let Some(exact) = self.choices.iter().find(|choice| choice.key == typed) {
            return Some(exact);
        }
        if self.choices.is_empty() {
            return None;
        }
        let folded = fold_word(typed);
        let has_label = |choice: &&ChoiceSpec| choice.label.all().any(|label| fold_word(label) == folded);
        let by_key = self.choices.iter().find(|choice| fold_word(&choice.key) == folded);
        if let Some(named) = by_key.or_else(|| self.choices.iter().find(has_label)) {
            return Some(named);
        }
        let meanings = self.choices_spelt(typed);
        let (_, first) = *meanings.first()?;
        meanings.iter().all(|(_, other)| other.key == first.key).then_some(first)
    }

    /// The choices that have `typed` among their further spellings, each with the language of that spelling.
    pub fn choices_spelt(&self, typed: &str) -> Vec<(&str, &ChoiceSpec)> {
        let typed = without_punctuation(typed);
        let mut meanings = Vec::new();
        for choice in &self.choices {
            for (language, spelling) in choice.spellings.iter() {
                if without_punctuation(spelling) == typed {
                    meanings.push((language, choice));
                }
            }
        }
        meanings
    }
}

/// `N.E.` and `N-E` are `NE`.
fn without_punctuation(word: &str) -> String {
    fold_word(word).replace(['.', '-'], "")
}
