//! One cell of an ods file: its value, and its text as it is shown.

use super::styles::Styles;
use crate::read::formats::number_format::iso_date;
use crate::read::formats::shown::{self, PER_CENT_SCALE};
use crate::read::formats::style::{Font, Run, Style};
use crate::read::formats::xml::{Element, Node};
use crate::read::grid::Cell;
use crate::read::look::Seen;
use crate::read::value::is_error;

/// More spaces in a row mean no more to a reader.
const MOST_SPACES: u32 = 100;

#[derive(Default)]
pub struct OpenCell {
    pub repeats: u32,
    /// How many further rows and columns it is merged over.
    pub down: u32,
    pub across: u32,
    pub formula: Option<String>,
    /// Of all its text so far.
    pub text_bytes: usize,
    kind: String,
    value: Option<String>,
    style: Style,
    /// As the cell shows it. `None` if the file does not say.
    runs: Option<Vec<Run>>,
    /// Of the paragraph, and of each element in it that is open.
    fonts: Vec<Font>,
}

impl OpenCell {
    /// `usual_style` is that of its row or column.
    pub fn new(element: &Element<'_>, usual_style: &str, styles: &Styles) -> Self {
        let (mut cell, mut style) = (Self { repeats: 1, ..Self::default() }, None);
        for (name, value) in element.attributes() {
            let count = || value.parse::<u32>().unwrap_or(1).max(1);
            match name {
                "number-columns-repeated" => cell.repeats = count(),
                "number-rows-spanned" => cell.down = count() - 1,
                "number-columns-spanned" => cell.across = count() - 1,
                // LibreOffice gives a second type, which alone tells an error from a text.
                "value-type" if cell.kind != "error" => cell.kind = value.into(),
                "value" | "date-value" | "boolean-value" | "string-value" => cell.value = Some(value.into()),
                "formula" => cell.formula = Some(value.trim_start_matches("of:").trim_start_matches('=').into()),
                "style-name" => style = Some(value),
                _ => {}
            }
        }
        cell.style = styles.of_cell(style.as_deref().unwrap_or(usual_style));
        cell
    }

    /// Whether an element is a comment, a drawing or a phonetic guide, whose text is not the cell's.
    pub fn skips(&self, name: &str) -> bool {
        matches!(name, "annotation" | "ruby-text") || (self.fonts.is_empty() && !matches!(name, "p" | "h"))
    }

    pub fn visit(&mut self, node: Node<'_>, styles: &Styles) {
        match node {
            Node::Open(name, element) => {
                let outer = self.fonts.last().copied().unwrap_or(self.style.font);
                self.fonts.push(element.get("style-name").map_or(outer, |style| styles.font_over(&style, outer)));
                match name {
                    "p" | "h" | "line-break" => self.show("\n"),
                    "s" => self.show(&" ".repeat(element.number("c").unwrap_or(1).min(MOST_SPACES) as usize)),
                    "tab" => self.show("\t"),
                    _ => {}
                }
            }
            Node::Close(_) => {
                self.fonts.pop();
            }
            Node::Text(text) => self.show(text),
        }
    }

    fn show(&mut self, text: &str) {
        let Some(&font) = self.fonts.last() else { return };
        self.text_bytes += text.len();
        let runs = self.runs.get_or_insert_default();
        match runs.last_mut() {
            Some(last) if last.font == Some(font) => last.text.push_str(text),
            _ if text.is_empty() => {}
            _ => runs.push(Run { text: text.to_owned(), font: Some(font) }),
        }
    }

    /// `None` if it is blank.
    pub fn seen(&self) -> Option<Seen> {
        let shown: Option<String> = self.runs.as_ref().map(|runs| runs.iter().map(|run| run.text.as_str()).collect());
        let text = shown.as_deref().unwrap_or_default().trim();
        let number = self.value.as_deref().and_then(|value| value.trim().parse::<f64>().ok());
        let seen: Seen = match (self.kind.as_str(), number) {
            ("error", _) => Cell::Error(text.into()).into(),
            // Other programs save an error as the number 0, or as a text.
            _ if self.formula.is_some() && (is_error(text) || text.starts_with("Err:")) => {
                Cell::Error(text.into()).into()
            }
            ("percentage", Some(number)) if shown.is_none() => Cell::Percent(number).into(),
            ("percentage", Some(number)) => shown::number(number, text, PER_CENT_SCALE),
            ("float" | "currency", Some(number)) if shown.is_none() => Cell::Number(number).into(),
            ("float" | "currency", Some(number)) => shown::number(number, text, 1.0),
            ("boolean", _) => Cell::Bool(self.value.as_ref().is_some_and(|it| it.eq_ignore_ascii_case("true"))).into(),
            ("date", _) => Cell::Date(self.value.as_deref().and_then(iso_date)).into(),
            ("time", _) => Cell::Date(None).into(),
            _ => match (&self.value, &self.runs) {
                (None, None) => Cell::Uncalculated(self.formula.as_deref()?.into()).into(),
                (None, Some(runs)) => return self.style.rich(runs),
                (Some(value), None) => Cell::from_text(value)?.into(),
                (Some(value), Some(runs)) => match shown::text(Cell::from_text(value)?, text) {
                    seen if seen.look.shown.is_some() || seen.look.effect.is_some() => seen,
                    _ => return self.style.rich(runs),
                },
            },
        };
        Some(self.style.in_own_font(seen))
    }
}
