//! A checksum of what a user can put into a workbook, which stays the same when a spreadsheet program only saves it.

use std::collections::BTreeSet;
use std::io::{Cursor, read_to_string};

use calamine::{DataRef, Reader, Xlsx};
use zip::ZipArchive;

use crate::read::formats::xml::{Node, walk};

const STYLES_PART: &str = "xl/styles.xml";
const BLACK: [u8; 3] = [0; 3];

/// Adds up the checksums of items, since programs store those in different orders.
#[derive(Default)]
struct Sum(u32);

impl Sum {
    fn add(&mut self, item: &str) {
        self.0 = self.0.wrapping_add(crc32fast::hash(item.as_bytes()));
    }
}

/// `None` if the workbook cannot be read.
pub(super) fn checksum(xlsx: &[u8]) -> Option<u32> {
    let mut sum = Sum::default();
    add_cells(xlsx, &mut sum)?;
    add_other_parts(xlsx, &mut sum)?;
    Some(sum.0)
}

fn add_cells(xlsx: &[u8], sum: &mut Sum) -> Option<()> {
    let mut workbook = Xlsx::new(Cursor::new(xlsx)).ok()?;
    for sheet in workbook.sheet_names() {
        sum.add(&sheet);
        let mut cells = workbook.worksheet_cells_reader(&sheet).ok()?;
        while let Some(cell) = cells.next_cell_with_formula().ok()? {
            let typed = match &cell.formula {
                // Its value may come out a little otherwise, and programs differ in where they put quotes and spaces.
                Some(formula) => formula.replace(['\'', ' '], "").to_uppercase(),
                None => value(&cell.value),
            };
            if !typed.is_empty() {
                let (row, column) = cell.pos;
                sum.add(&format!("{sheet} {row} {column} {typed}"));
            }
        }
    }
    Some(())
}

fn value(value: &DataRef<'_>) -> String {
    match value {
        DataRef::Int(whole) => number(*whole as f64),
        DataRef::Float(float) => number(*float),
        DataRef::DateTime(date) => number(date.as_f64()),
        DataRef::SharedString(text) => without_spaces(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => without_spaces(text),
        DataRef::Bool(is_true) => is_true.to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}

/// To about seven figures, since programs round the last ones when they save. Adding 0 makes -0 plain.
fn number(number: f64) -> String {
    (number as f32 + 0.0).to_bits().to_string()
}

/// Programs differ in how they store the ends of lines.
fn without_spaces(text: &str) -> String {
    text.replace(char::is_whitespace, "")
}

fn add_other_parts(xlsx: &[u8], sum: &mut Sum) -> Option<()> {
    let mut archive = ZipArchive::new(Cursor::new(xlsx)).ok()?;
    for index in 0..archive.len() {
        let part = archive.by_index(index).ok()?;
        let name = part.name().ok()?;
        if name == STYLES_PART {
            add_marks(&read_to_string(part).ok()?, sum)?;
        } else if name.ends_with(".xml") && (name.starts_with("xl/comments") || name.starts_with("xl/drawings/")) {
            add_comments_and_pictures(&read_to_string(part).ok()?, sum)?;
        }
    }
    Some(())
}

/// The pure colours and the theme's fills that are in use, and whether anything is struck out: that is how people mark cells.
/// Each counts once, since programs merge and split styles.
fn add_marks(styles: &str, sum: &mut Sum) -> Option<()> {
    let mut marks = BTreeSet::new();
    let mut is_in_list = false;
    let walked = walk(styles, |node| {
        match node {
            Node::Open("fonts" | "fills", _) => is_in_list = true,
            Node::Close("fonts" | "fills") => is_in_list = false,
            Node::Open(kind @ ("fgColor" | "color"), colour) if is_in_list => {
                if let Some(rgb) = colour.get("rgb").filter(|rgb| is_pure(rgb)) {
                    marks.insert(format!("{kind} {rgb}"));
                } else if kind == "fgColor" && colour.get("theme").is_some() {
                    marks.insert("filled from the theme".to_owned());
                }
            }
            Node::Open("strike", strike) if is_in_list && !strike.is_denied("val") => {
                marks.insert("struck out".to_owned());
            }
            _ => {}
        }
        Ok(())
    });
    for mark in &marks {
        sum.add(mark);
    }
    walked.ok()
}

/// Whether a colour, as AARRGGBB, is one like the yellow or red of a program's standard palette.
/// Paler ones cannot be compared: LibreOffice blends those of our maps when it saves.
fn is_pure(argb: &str) -> bool {
    let Ok(colour) = u32::from_str_radix(argb, 16) else { return false };
    let [_, channels @ ..] = colour.to_be_bytes();
    channels.contains(&0) && channels != BLACK
}

fn add_comments_and_pictures(xml: &str, sum: &mut Sum) -> Option<()> {
    let mut comment = String::new();
    let walked = walk(xml, |node| {
        match node {
            // Each chart, picture and shape ends with this.
            Node::Open("clientData", _) => sum.add("picture"),
            Node::Open("comment", _) => comment.clear(),
            Node::Text(text) => comment += text,
            Node::Close("text") => sum.add(&without_spaces(&comment)),
            _ => {}
        }
        Ok(())
    });
    walked.ok()
}
