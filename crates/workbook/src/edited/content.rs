//! A checksum of what a user can put into a workbook, which stays the same when a spreadsheet program only saves it.

use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, Xlsx};
use zip::ZipArchive;

use crate::read::formats::xml::{Node, walk};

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
    add_comments_and_pictures(xlsx, &mut sum)?;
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

fn add_comments_and_pictures(xlsx: &[u8], sum: &mut Sum) -> Option<()> {
    let mut archive = ZipArchive::new(Cursor::new(xlsx)).ok()?;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).ok()?;
        let name = part.name().ok()?;
        if name.ends_with(".xml") && (name.starts_with("xl/comments") || name.starts_with("xl/drawings/")) {
            let mut xml = String::new();
            part.read_to_string(&mut xml).ok()?;
            add_part(&xml, sum)?;
        }
    }
    Some(())
}

fn add_part(xml: &str, sum: &mut Sum) -> Option<()> {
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
