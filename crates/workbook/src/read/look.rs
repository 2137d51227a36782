//! What a cell's font and number format add to its value, as a reader sees it.

use super::grid::Cell;

/// A font that changes what a cell means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    Struck,
    /// Superscript or subscript, as a footnote's mark is.
    OffTheLine,
    /// In the colour of its fill, or hidden by its number format.
    Invisible,
}

/// What a number format makes of a value, beyond rounding it and naming its unit.
#[derive(Clone, Debug, PartialEq)]
pub enum Shown {
    /// The same number with further zeros, or after a word: `1.10`, `R001`. It matters in an id.
    Digits(Box<str>),
    /// In thousands or millions, with a unit: 1234 as `1.2 kW`. `exact` is that without the rounding.
    Scaled { text: Box<str>, exact: Cell },
    /// Another number or text.
    Other(Box<str>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Look {
    /// Of the whole cell.
    pub effect: Option<Effect>,
    /// The parts of a text that are struck through or invisible. The cell's text is without them.
    pub dropped: Option<Box<str>>,
    /// Parts of the text are raised or lowered, and the cell's text has characters such as `²` for them.
    pub has_scripts: bool,
    pub shown: Option<Shown>,
    /// How many decimals the format leaves of a number that has more.
    pub rounded_to: Option<u8>,
}

/// A cell, and how it looks.
#[derive(Clone, Debug, PartialEq)]
pub struct Seen {
    pub cell: Cell,
    pub look: Look,
}

impl Shown {
    pub fn text(&self) -> &str {
        match self {
            Self::Digits(text) | Self::Scaled { text, .. } | Self::Other(text) => text,
        }
    }
}

impl Look {
    /// Of a cell that is seen just as it is held.
    pub const PLAIN: Self = Self { effect: None, dropped: None, has_scripts: false, shown: None, rounded_to: None };

    /// Whether the cell's text is another than the file's.
    pub fn changes_text(&self) -> bool {
        self.has_scripts || self.dropped.is_some()
    }

    /// A number format that shows these same digits, for a copy of the cell.
    pub fn digits_format(&self) -> Option<String> {
        let Some(Shown::Digits(text)) = &self.shown else { return None };
        let (word, digits) = text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.').len());
        let zeros = digits.replace(|c: char| c.is_ascii_digit(), "0");
        Some(if word.is_empty() { zeros } else { format!("\"{}\"{zeros}", word.replace('"', "")) })
    }

    pub fn text_bytes(&self) -> usize {
        self.dropped.as_deref().map_or(0, str::len) + self.shown.as_ref().map_or(0, |shown| shown.text().len())
    }
}

impl Seen {
    pub fn showing(cell: Cell, shown: Shown) -> Self {
        Self { cell, look: Look { shown: Some(shown), ..Look::PLAIN } }
    }

    pub fn invisible(cell: Cell) -> Self {
        Self { cell, look: Look { effect: Some(Effect::Invisible), ..Look::PLAIN } }
    }
}

impl From<Cell> for Seen {
    fn from(cell: Cell) -> Self {
        Self { cell, look: Look::PLAIN }
    }
}
