//! A form's items go to the template's rows, and all else below them, among the user's own entries.

use std::collections::BTreeSet;

use heatsheet_engine::Words;
use heatsheet_plugin::text;
use rust_xlsxwriter::Format;

use super::found::Found;
use super::notes::is_tip;
use crate::carry::area::{Area, LAST_COLUMN, LAST_ROW, Position};
use crate::carry::placement::Placement;
use crate::carry::stored::StoredCell;
use crate::read::grid::{Cell, Placed};
use crate::read::layout::Heading;
use crate::read::names::is_text;
use crate::write::inputs::InputSheet;
use crate::write::inputs::form::{self, Rows};
use crate::write::inputs::sheet::SheetColumn;
use crate::write::look::{Look, ruled};
use crate::write::page::HEADER_ROW;

const LABEL: u32 = form::LABEL as u32;
const VALUE: u32 = form::VALUE as u32;
const NOTE: u32 = form::NOTE as u32;
const HEADINGS: [&str; 7] =
    ["form.job", "form.other", "form.folded", "form.own", "form.documents", "form.parts", "form.chapters"];

pub fn place(input: &mut InputSheet<'_>, found: &Found<'_>, look: &Look<'_>) -> Placement {
    let rows = Rows::of(input);
    let mut placement = Placement::in_pieces(&input.name);
    let introduction = [input.spec.label_in(look.language()).to_owned(), input.listed(look).about];
    for (at, new) in found.introduction().into_iter().flatten().zip(introduction) {
        placement.print(at, found.stored.cell(at).and_then(StoredCell::text).unwrap_or_default(), new);
        placement.add_reprinted(at.0, at.0);
    }
    placement.template_columns.extend([LABEL, VALUE, NOTE]);
    let mut items = Vec::new();
    for &(row, column) in &rows.items {
        items.extend(found.input(&column.spec.key).map(|old| Item { column, position: old.position, row }));
    }
    let mut placer = Placer { found, look, rows: &rows, placement, next_row: rows.own_heading + 1 };
    if found.block.form {
        placer.place_form(&items);
    } else {
        placer.place_table(&items);
    }
    let has_own_entries = placer.has_own_entries();
    let placement = placer.placement;
    input.has_own_entries = has_own_entries;
    placement
}

/// An input that the job has.
struct Item<'a> {
    column: &'a SheetColumn<'a>,
    /// Of its header in the job.
    position: u32,
    /// In the new form.
    row: u32,
}

/// Sheet columns of the job, and the column where the first of them goes.
struct Strip {
    left: u32,
    right: u32,
    to: u32,
}

struct Placer<'a> {
    found: &'a Found<'a>,
    look: &'a Look<'a>,
    /// Of the new form.
    rows: &'a Rows<'a>,
    placement: Placement,
    /// For the next of the user's own rows.
    next_row: u32,
}

impl Placer<'_> {
    fn words(&self) -> &Words {
        self.look.translator.words()
    }

    fn has_own_entries(&self) -> bool {
        self.next_row > self.rows.own_heading + 1
    }

    /// The job has a header row and a row of values, which are turned to run down the sheet.
    fn place_table(&mut self, items: &[Item<'_>]) {
        let block = self.found.block;
        let line = self.found.only_line();
        for heading in &block.headings {
            let at = heading.position;
            let row = match items.iter().find(|item| item.position == at) {
                Some(item) => {
                    self.print_item(item, (block.header, at), (line, at));
                    // The new label states the unit.
                    self.placement.printed.extend(block.units.map(|units| (units, at)));
                    item.row
                }
                None => {
                    self.placement.formats.push((Area::cell((block.header, at)), ruled(&self.look.prose)));
                    self.placement.formats.push((Area::cell((line, at)), form::field(Format::new())));
                    self.take_own_rows(1)
                }
            };
            self.placement.add(Area::cell((block.header, at)), (row, LABEL));
            self.placement.add(Area::cell((line, at)), (row, VALUE));
        }
        // What is left of a row of units belongs to the user's own columns. Above the header, it is among the titles.
        if let Some(units) = block.units.filter(|&units| units > block.header) {
            self.place_titles(units, units + 1);
        }
        self.place_titles(0, block.header);
    }

    fn place_form(&mut self, items: &[Item<'_>]) {
        let block = self.found.block;
        let (label, value) = (block.header, self.found.only_line());
        let titles = self.column_titles(value);
        let note = titles.iter().find(|placed| self.says(placed, "form.note")).map(|placed| placed.column);
        let strips = self.strips(label, value, note);

        // The rows that do not go among the user's own.
        let mut taken: BTreeSet<u32> = items.iter().map(|item| item.position).collect();
        for item in items {
            self.add_rows(item.position, item.position, item.row, &strips);
            self.print_item(item, (item.position, label), (item.position, value));
            if let Some(note) = note {
                self.print_tip(item, (item.position, note));
            }
        }
        let mut headings = Vec::new();
        for heading in &block.headings {
            let is_ours = HEADINGS.iter().any(|id| is_text(&heading.text, id, self.words()));
            if is_ours
                && self.found.stored.filled_in_rows(heading.position..heading.position + 1).count() == 1
                && taken.insert(heading.position)
            {
                self.placement.printed.insert((heading.position, label));
                headings.push(heading);
            }
        }
        let mut first_row = 0;
        if let Some(first) = titles.first() {
            let is_ours = |placed: &&Placed| [label, value].contains(&placed.column) || Some(placed.column) == note;
            self.placement.printed.extend(titles.iter().filter(is_ours).map(|placed| (placed.row, placed.column)));
            self.add_rows(first.row, first.row, HEADER_ROW, &strips);
            self.place_titles(0, first.row);
            first_row = first.row + 1;
        }
        for row in taken.into_iter().chain([LAST_ROW + 1]) {
            // The last stretch is kept even if it is blank, for a formula that sums what will be typed there.
            if self.has_users_cells(first_row, row) || (row > LAST_ROW && first_row < row) {
                self.place_own(first_row, row, &strips);
            }
            first_row = row + 1;
        }
        for heading in headings.into_iter().filter(|_| label == LABEL) {
            self.follow_heading(heading);
        }
    }

    /// A range may run over a heading that the new form has too.
    fn follow_heading(&mut self, old: &Heading) {
        let own = self.has_own_entries().then(|| (self.rows.own_heading, text!("form.own")));
        let mut headings = self.rows.headings.iter().chain(&own);
        if let Some((row, new)) = headings.find(|(_, new)| is_text(&old.text, new.id(), self.words())) {
            self.placement.print((old.position, LABEL), &old.text, self.look.say(new.clone()));
            self.placement.add_reprinted(old.position, *row);
        }
    }

    fn says(&self, placed: &Placed, id: &str) -> bool {
        placed.cell.text().is_some_and(|text| is_text(text, id, self.words()))
    }

    /// The row with "Value" above the values, if there is one.
    fn column_titles(&self, value: u32) -> Vec<Placed> {
        let block = self.found.block;
        let first_label = block.headings.first().map_or(0, |heading| heading.position);
        let mut above = block.sheet.rows().take_while(|row| row[0].row < first_label);
        let titles =
            above.find(|row| row.iter().any(|placed| placed.column == value && self.says(placed, "form.value")));
        titles.unwrap_or_default().to_vec()
    }

    /// Labels, values and notes go to the template's columns, and any others to the right of those.
    fn strips(&self, label: u32, value: u32, note: Option<u32>) -> Vec<Strip> {
        let mut known = vec![(label, LABEL), (value, VALUE)];
        known.extend(note.filter(|&note| note != label).map(|note| (note, NOTE)));
        known.sort_unstable();
        let used: BTreeSet<u32> = self.found.stored.filled().map(|cell| cell.at.1).collect();
        let (mut strips, mut left, mut free) = (Vec::new(), 0, NOTE + 1);
        for (column, to) in known {
            if left < column && used.range(left..column).next().is_some() {
                strips.push(Strip { left, right: column - 1, to: free });
                free += column - left;
            }
            strips.push(Strip { left: column, right: column, to });
            left = column + 1;
        }
        if left <= LAST_COLUMN {
            strips.push(Strip { left, right: LAST_COLUMN, to: free });
        }
        strips
    }

    fn add_rows(&mut self, top: u32, bottom: u32, to: u32, strips: &[Strip]) {
        for strip in strips {
            self.placement.add(Area { top, left: strip.left, bottom, right: strip.right }, (to, strip.to));
        }
    }

    fn print_item(&mut self, item: &Item<'_>, label: Position, value: Position) {
        let (block, placement) = (self.found.block, &mut self.placement);
        placement.print(label, self.found.heading(item.position), item.column.header(self.look));
        placement.formats.push((Area::cell(value), form::value_format(item.column.spec, self.look)));
        if let Some(merge) = block.sheet.merge_at(value.0, value.1).filter(|merge| block.form && merge.top < value.0) {
            placement.printed.insert(value);
            placement.repeated.push(((merge.top, merge.left), (item.row, VALUE)));
        }
    }

    /// A note of the user's takes the place of the tip.
    fn print_tip(&mut self, item: &Item<'_>, note: Position) {
        let is_users = match self.found.block.sheet.get(note.0, note.1) {
            Some(Cell::Text(text)) => !is_tip(text, item.column.spec, self.words()),
            Some(_) => true,
            None => self.found.stored.cell(note).is_some_and(StoredCell::is_filled),
        };
        if is_users {
            self.placement.formats.push((Area::cell(note), ruled(&self.look.prose)));
        } else {
            self.placement.printed.insert(note);
        }
    }

    /// The last row from `top` on and before `end` in which the user has something.
    fn last_users_row(&self, top: u32, end: u32) -> Option<u32> {
        let cells = self.found.stored.filled_in_rows(top..end).rev();
        cells.map(|cell| cell.at).find(|at| !self.placement.printed.contains(at)).map(|(row, _)| row)
    }

    fn has_users_cells(&self, top: u32, end: u32) -> bool {
        self.last_users_row(top, end).is_some()
    }

    fn take_own_rows(&mut self, count: u32) -> u32 {
        self.next_row += count;
        self.next_row - count
    }

    fn place_own(&mut self, top: u32, end: u32, strips: &[Strip]) {
        let to = if self.has_users_cells(top, end) {
            self.take_own_rows(end - top)
        } else if self.has_own_entries() {
            self.next_row
        } else {
            // Without entries there is no heading, and the blank rows follow the last item.
            self.rows.own_heading
        };
        self.add_rows(top, end - 1, to, strips);
    }

    /// Titles go among the notes, where nothing is taken for a label or a value.
    fn place_titles(&mut self, top: u32, end: u32) {
        if let Some(bottom) = self.last_users_row(top, end) {
            let to = self.take_own_rows(bottom - top + 1);
            self.placement.add(Area::rows(top, bottom), (to, NOTE));
        }
    }
}
