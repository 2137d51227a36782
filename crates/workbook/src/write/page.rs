//! A sheet with a title and a print set-up, and the ways in which text is put on it.

use heatsheet_plugin::text;
use rust_xlsxwriter::utility::row_col_to_cell;
use rust_xlsxwriter::{ConditionalFormatFormula, DataValidation, Format, IgnoreError, Url, Worksheet};

use super::file::Written;
use super::fit::{clip, lines, one_line};
use super::look::{Look, ruled};
use super::names::prefix;
use crate::read::limits::MAX_CELL_CHARACTERS;

/// The row of a table's header, below the title and the help line.
pub const HEADER_ROW: u32 = 2;
pub const FIRST_ROW: u32 = HEADER_ROW + 1;
/// The rows that a sheet has room for below its header.
pub const MOST_ROWS: usize = 1_048_576 - FIRST_ROW as usize;
/// Each cell of a merged range is written out, so a sheet's ranges may have only so many together.
pub const MOST_MERGED_CELLS: u64 = 1_000_000;

pub const LONGEST_TIP: usize = 255;
const LINE_HEIGHT: f64 = 15.0;
const TALLEST_ROW: f64 = 409.0;
const A4: u8 = 9;
/// Widths are in characters.
const PORTRAIT_WIDTH: usize = 105;
const LANDSCAPE_WIDTH: usize = 210;
const USUAL_WIDTH: usize = 9;

/// A sheet as a table of contents lists it.
#[derive(Clone)]
pub struct Listed {
    pub name: String,
    pub about: String,
}

pub struct Page<'a> {
    pub sheet: Worksheet,
    pub look: &'a Look<'a>,
    /// [`HEADER_ROW`], unless the user has more rows of their own above a table.
    pub header_row: u32,
    widths: Vec<usize>,
}

impl<'a> Page<'a> {
    /// `widths` are those of the columns that are in view.
    pub fn new(look: &'a Look<'a>, name: &str, widths: &[usize]) -> Written<Self> {
        let mut sheet = Worksheet::new();
        sheet.set_name(name)?.set_paper_size(A4).set_margins(0.5, 0.5, 0.75, 0.75, 0.35, 0.35);
        for (column, &width) in (0..).zip(widths) {
            sheet.set_column_width(column, width as f64)?;
        }
        let width: usize = widths.iter().sum();
        if width > PORTRAIT_WIDTH {
            sheet.set_landscape();
        }
        sheet.set_print_fit_to_pages(width.div_ceil(LANDSCAPE_WIDTH).max(1) as u16, 0);
        // In a page header & starts a code, and all of it may have 255 characters.
        let [firm, job] = look.letterhead.each_ref().map(|text| one_line(text, 60).replace('&', "&&"));
        let page = look.say(text!("write.page", page = "&P", pages = "&N"));
        sheet.set_header(format!("&L{firm}&R{job}")).set_footer(format!("&L&A&R{page}"));
        Ok(Self { sheet, look, header_row: HEADER_ROW, widths: widths.to_vec() })
    }

    /// The title, and a line of help below it.
    pub fn introduce(&mut self, title: &str, help: &str) -> Written {
        self.put(0, 0, title, &self.look.title)?;
        self.sheet.set_row_height(0, 24)?;
        if help.is_empty() {
            return Ok(());
        }
        let mut last = 0;
        while self.width(0, last) < PORTRAIT_WIDTH - 25 {
            last += 1;
        }
        self.across(1, 0, last, help, &self.look.help)?;
        self.set_lines(1, lines(help, self.width(0, last)))
    }

    /// A header that stays in view and is repeated on each printed page.
    pub fn header<'h>(&mut self, headers: impl IntoIterator<Item = (&'h str, &'h Format)>) -> Written {
        let mut most = 1;
        for (column, (header, format)) in (0..).zip(headers) {
            self.put(self.header_row, column, header, format)?;
            // Bold letters are wider, and a filter's button takes room.
            let width = self.widths.get(usize::from(column)).filter(|&&width| width > 0);
            let room = width.map_or(usize::MAX, |width| width.saturating_sub(2));
            most = most.max(lines(header, room));
        }
        self.sheet.set_freeze_panes(self.header_row + 1, 0)?.set_repeat_rows(self.header_row, self.header_row)?;
        self.set_lines(self.header_row, most)
    }

    /// Keeps the first column in view too, and stops Excel from flagging ids that look like numbers.
    pub fn name_rows(&mut self, rows: usize, columns: usize) -> Written {
        self.sheet.set_freeze_panes(self.header_row + 1, 1)?.set_repeat_columns(0, 0)?;
        let (last_row, last_column) = (self.header_row + rows.min(MOST_ROWS) as u32, columns.saturating_sub(1) as u16);
        self.sheet.ignore_error_range(self.header_row, 0, last_row, last_column, IgnoreError::NumberStoredAsText)?;
        Ok(())
    }

    /// For a table that is only read: filters, and lines between its rows.
    pub fn filter(&mut self, rows: usize) -> Written {
        let (last_row, last_column) = (HEADER_ROW + rows as u32, self.last_column());
        if self.width(0, last_column) > LANDSCAPE_WIDTH {
            // The first column is repeated on each page across, and would show a stump of the title.
            self.sheet.set_print_area(HEADER_ROW, 0, last_row, last_column)?;
        }
        self.sheet.autofilter(HEADER_ROW, 0, last_row, last_column)?;
        self.rule(rows)
    }

    /// Faint lines between the rows, which guide the eye on paper. One rule costs less than a border on each cell.
    pub fn rule(&mut self, rows: usize) -> Written {
        if rows > 0 {
            let always = ConditionalFormatFormula::new().set_rule("=TRUE").set_format(ruled(&Format::new()));
            self.sheet.add_conditional_format(FIRST_ROW, 0, HEADER_ROW + rows as u32, self.last_column(), &always)?;
        }
        Ok(())
    }

    /// Text as text, whatever it starts with.
    pub fn put(&mut self, row: u32, column: u16, text: &str, format: &Format) -> Written {
        self.sheet.write_string_with_format(row, column, clip(text, MAX_CELL_CHARACTERS), format)?;
        Ok(())
    }

    /// A row of wrapped texts, the last of which runs on to the last column.
    pub fn paragraphs(&mut self, row: u32, cells: &[(&str, &Format)]) -> Written {
        let mut most = 1;
        for (column, (text, format)) in (0..).zip(cells) {
            let last = if usize::from(column) + 1 == cells.len() { self.last_column() } else { column };
            self.across(row, column, last, text, format)?;
            most = most.max(lines(text, self.width(column, last)));
        }
        self.set_lines(row, most)
    }

    /// A heading over the whole width, with space above it.
    pub fn heading(&mut self, row: u32, text: &str) -> Written {
        for column in 0..self.widths.len() as u16 {
            self.put(row, column, if column == 0 { text } else { "" }, &self.look.heading)?;
        }
        self.sheet.set_row_height(row, 28)?;
        Ok(())
    }

    /// Makes the first cell of a row a link to a cell of another sheet.
    pub fn link(&mut self, row: u32, text: &str, sheet: &str, to: (u32, u16)) -> Written {
        let url = Url::new(format!("internal:{}{}", prefix(sheet), row_col_to_cell(to.0, to.1)));
        self.sheet.write_url_with_format(row, 0, url.set_text(one_line(text, 255)), &self.look.link)?;
        Ok(())
    }

    /// Lists sheets from `row` on, and returns the next free row.
    pub fn contents(&mut self, mut row: u32, heading: &str, sheets: &[Listed]) -> Written<u32> {
        self.heading(row, heading)?;
        for Listed { name, about } in sheets {
            row += 1;
            self.paragraphs(row, &[(name, &self.look.link), (about, &self.look.prose)])?;
            self.link(row, name, name, (0, 0))?;
        }
        Ok(row + 1)
    }

    fn across(&mut self, row: u32, first: u16, last: u16, text: &str, format: &Format) -> Written {
        if last > first {
            self.sheet.merge_range(row, first, row, last, "", format)?;
        }
        self.put(row, first, text, format)
    }

    /// Excel does not fit a row to merged cells, so heights are estimated.
    fn set_lines(&mut self, row: u32, lines: usize) -> Written {
        self.sheet.set_row_height(row, (lines as f64 * LINE_HEIGHT + 2.0).min(TALLEST_ROW))?;
        Ok(())
    }

    fn last_column(&self) -> u16 {
        self.widths.len().saturating_sub(1) as u16
    }

    fn width(&self, first: u16, last: u16) -> usize {
        (first..=last).map(|column| self.widths.get(usize::from(column)).copied().unwrap_or(USUAL_WIDTH)).sum()
    }
}

/// A column's width: its header takes up to three lines, and no word of it is broken.
pub fn column_width(header: &str, cells: impl Iterator<Item = usize>) -> usize {
    const WIDEST: usize = 48;
    let longest_word = header.split_whitespace().map(|word| word.chars().count()).max().unwrap_or(0);
    let for_header = (longest_word..WIDEST).find(|&width| lines(header, width) <= 3).unwrap_or(WIDEST);
    (for_header + 3).max(cells.max().unwrap_or(0) + 2).clamp(USUAL_WIDTH, WIDEST)
}

/// Adds what pops up at a selected cell. Whole sentences are dropped from the end before one is cut short.
pub fn with_tip(validation: DataValidation, mut sentences: &[String]) -> Written<DataValidation> {
    while sentences.len() > 1 && sentences.join("\n").encode_utf16().count() > LONGEST_TIP {
        sentences = &sentences[..sentences.len() - 1];
    }
    validation.set_input_message(clip(&sentences.join("\n"), LONGEST_TIP))
}
