//! The trait behind `#[derive(Choice)]`.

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
