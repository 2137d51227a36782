//! Joins the cells of a table's row into one line of text, spaced to the columns.
//!
//! Typst lays each cell out as a small page of its own, twice, and that is most of a report's time and memory.
//! A row in which nothing wraps looks the same as one line, at a fraction of the cost.

use typst::foundations::{Content, NativeElement, SequenceElem, StyleChain, StyledElem, Value};
use typst::layout::{Abs, HAlignment, HElem};
use typst::model::{EmphElem, StrongElem, TableCell};
use typst::text::{FontWeight, TextElem};

use crate::fonts::{self, Weight};

#[derive(Clone, Copy)]
pub(crate) struct Column {
    /// Of its cell within a row.
    pub position: usize,
    pub width: f64,
    pub indent: f64,
    pub align: HAlignment,
}

/// `None` if a cell is too wide for its column, or is more than simple text.
pub(crate) fn row(cells: &[Value], columns: &[Column], size: f64, padding: f64) -> Option<Content> {
    let (mut pieces, mut gap) = (Vec::new(), 0.0);
    for (cell, column) in spanned(cells, columns)? {
        let width = ems(&cell, Weight::Regular)? * size;
        let spare = column.width - column.indent - padding - width;
        if spare < 0.0 {
            return None;
        }
        let before = match column.align {
            HAlignment::Right | HAlignment::End => spare,
            HAlignment::Center => spare / 2.0,
            HAlignment::Left | HAlignment::Start => 0.0,
        };
        gap += column.indent + padding / 2.0 + before;
        if width > 0.0 {
            pieces.extend([HElem::new(Abs::pt(std::mem::take(&mut gap)).into()).pack(), cell]);
        }
        gap += spare - before + padding / 2.0;
    }
    Some(Content::sequence(pieces))
}

/// Each cell with its room. A row of fewer cells than columns has some that span several.
fn spanned(cells: &[Value], columns: &[Column]) -> Option<Vec<(Content, Column)>> {
    if cells.len() >= columns.len() {
        return columns.iter().map(|column| Some((cells.get(column.position)?.clone().display(), *column))).collect();
    }
    let mut rest = columns;
    let place = |cell: &Value| {
        let content = cell.clone().display();
        let (body, span) = match content.to_packed::<TableCell>() {
            Some(cell) if cell.stroke.is_set() || cell.fill.is_set() || cell.align.is_set() || cell.inset.is_set() => {
                return None;
            }
            Some(cell) => (cell.body.clone(), cell.colspan.get(StyleChain::default()).get()),
            None => (content, 1),
        };
        let taken = rest.split_off(..span)?;
        Some((body, Column { width: taken.iter().map(|column| column.width).sum(), ..taken[0] }))
    };
    cells.iter().map(place).collect()
}

/// The exact width, with kerning off, of text that is at most bold, italic or coloured.
fn ems(content: &Content, weight: Weight) -> Option<f64> {
    if let Some(run) = content.to_packed::<TextElem>() {
        run.text.chars().all(stands_alone).then(|| fonts::width(&run.text, 1.0, weight))
    } else if let Some(sequence) = content.to_packed::<SequenceElem>() {
        sequence.children.iter().map(|child| ems(child, weight)).sum()
    } else if let Some(strong) = content.to_packed::<StrongElem>() {
        ems(&strong.body, Weight::Bold)
    } else if let Some(emph) = content.to_packed::<EmphElem>() {
        ems(&emph.body, Weight::Italic).filter(|_| weight == Weight::Regular)
    } else {
        let StyledElem { child, styles, .. } = content.to_packed::<StyledElem>()?.as_ref();
        let is_bold = StyleChain::new(styles).get(TextElem::weight) == FontWeight::BOLD;
        let is_known =
            styles.iter().count() == usize::from(is_bold) + usize::from(StyleChain::new(styles).has(TextElem::fill));
        ems(child, if is_bold { Weight::Bold } else { weight }).filter(|_| is_known)
    }
}

/// Latin, Greek, Cyrillic and signs: their width and place do not depend on their neighbours.
fn stands_alone(c: char) -> bool {
    matches!(c, ' '..='~' | '\u{a0}'..='\u{ac}' | '®'..='ɏ' | 'Ά'..='џ' | '‐'..='…' | '⁰'..='⋿' | '✓' | '✗')
}

#[cfg(test)]
mod tests {
    use typst::foundations::IntoValue;

    use super::*;

    #[test]
    fn only_a_row_that_fits_on_one_line_is_joined() {
        let columns = [0, 1].map(|position| Column { position, width: 50.0, indent: 0.0, align: HAlignment::Right });
        let joined = |name: &str| row(&[name.into_value(), "12.5".into_value()], &columns, 8.5, 8.0);
        assert_eq!(joined("Hall").unwrap().plain_text(), "Hall12.5");
        assert!(["The hall and the stairs", "a\nb", "厨房"].into_iter().all(|name| joined(name).is_none()));
    }
}
