//! What each header of a table means.

use std::collections::BTreeSet;

use heatsheet_engine::paperwork;
use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::units::{self, Conversion};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text};

use super::grid::Cell;
use super::header::{self, Header, Style};
use super::header_names::{Headers, whole_unit};
use super::layout::{Block, Heading};
use super::names::{Name, is_among, is_text};
use super::namesakes;
use super::reading::Reading;
use super::value::{Field, shortened, unit_text};

pub struct InputColumn<'a> {
    pub position: u32,
    pub field: Field<'a>,
    /// The header's unit, if it cannot be converted. No cell is then read.
    pub wrong_unit: Option<String>,
}

#[derive(Default)]
pub struct Columns<'a> {
    pub inputs: Vec<InputColumn<'a>>,
    /// The user's own, by position and header.
    pub own: Vec<(u32, String)>,
    /// Where a results workbook names each row's library.
    pub origin: Option<u32>,
}

impl<'a> Columns<'a> {
    pub fn bind(block: &Block<'_>, headers: &Headers<'a>, reading: &mut Reading<'a>) -> Self {
        let mut found: Vec<_> = block.headings.iter().map(|heading| (heading, headers.find(&heading.text))).collect();
        // In a form, a label without a value may be a title or a heading.
        let is_idle = |heading: &Heading| block.form && !block.has_value(heading.position);
        // `Height (old)` is the user's own if there is a `Height` too.
        let has_remark = |header: &Header<'_>| header.style == Style::Round && !units::is_known(header.unit);
        let comes_last = |name: Name<'_>, header: Header<'_>| {
            has_remark(&header) || may_be_source(header, &headers.spec.columns[name.index])
        };
        found.sort_by_key(|(heading, named)| {
            (is_idle(heading), named.is_none_or(|(name, header)| comes_last(name, header)))
        });

        let mut binder = Binder { block, headers, reading, columns: Self::default() };
        let present: BTreeSet<usize> = found.iter().filter_map(|(_, named)| Some(named.as_ref()?.0.index)).collect();
        for (heading, named) in found {
            let first = named.and_then(|(name, _)| binder.position_of(&headers.spec.columns[name.index]));
            match (named, first) {
                (Some((name, header)), None) if binder.is_namesake(heading, name, header) => {
                    binder.add_namesake(heading, name)
                }
                (Some((name, header)), None) => binder.add_input(heading, name, header),
                _ if is_idle(heading) => {}
                (Some((name, header)), Some(first))
                    if comes_last(name, header) && adds_nothing(block, heading, first) =>
                {
                    binder.add_own(heading, &present)
                }
                (Some((name, header)), Some(first)) if !has_remark(&header) => {
                    binder.add_repeated(heading, name, first)
                }
                _ => binder.add_own(heading, &present),
            }
        }
        binder.columns.inputs.sort_by_key(|input| input.position);
        binder.columns
    }
}

struct Binder<'a, 'b> {
    block: &'b Block<'b>,
    headers: &'b Headers<'a>,
    reading: &'b mut Reading<'a>,
    columns: Columns<'a>,
}

impl<'a> Binder<'a, '_> {
    fn position_of(&self, column: &ColumnSpec) -> Option<u32> {
        self.columns.inputs.iter().find(|input| input.field.column.key == column.key).map(|input| input.position)
    }

    fn say(&mut self, severity: Severity, text: Text, column: Option<&ColumnSpec>, line: u32, position: u32) {
        let place = column.map(|column| Place::table(self.headers.spec.key.clone()).column(column.key.clone()));
        let address = self.reading.address(self.block.sheet, Some(self.block.cell_at(line, position)));
        self.reading.say(severity, text, place, address);
    }

    fn is_namesake(&self, heading: &Heading, name: Name<'_>, header: Header<'_>) -> bool {
        let (block, spec) = (self.block, self.headers.spec);
        let column = &spec.columns[name.index];
        if !column.yields {
            return false;
        }
        let units: Vec<&str> = stated_units(block, header, heading.position).iter().map(|(_, unit)| *unit).collect();
        let cells: Vec<&Cell> = block.lines.iter().filter_map(|&line| block.get(line, heading.position)).collect();
        if self.reading.switches_off.contains(&Place::table(spec.key.clone()).row(0).column(column.key.clone())) {
            return namesakes::holds_no_choice(column, &cells);
        }
        namesakes::is_users_own(&Field::new(&spec.key, column, self.reading.words), &units, &cells)
    }

    fn add_namesake(&mut self, heading: &Heading, name: Name<'_>) {
        let spec = self.headers.spec;
        let key = &spec.columns[name.index].key;
        let text =
            text!("read.header.namesake", typed = shortened(&heading.text), column = Text::column(&spec.key, key));
        self.say(Severity::Warning, text, None, self.block.header, heading.position);
        self.reading.last_resembles(Place::table(spec.key.clone()).column(key.clone()));
        self.columns.own.push((heading.position, heading.text.clone()));
    }

    fn add_input(&mut self, heading: &Heading, name: Name<'_>, header: Header<'_>) {
        self.reading.vote(name.language);
        let (spec, position) = (self.headers.spec, heading.position);
        let column = &spec.columns[name.index];
        let mut input =
            InputColumn { position, field: Field::new(&spec.key, column, self.reading.words), wrong_unit: None };
        let mut first: Option<(&str, Conversion)> = None;
        let (takes_any, place) = (column.any_value, Place::table(spec.key.clone()).column(column.key.clone()));
        let stated =
            if column.kind.is_numeric() || takes_any { stated_units(self.block, header, position) } else { Vec::new() };
        for (line, unit) in stated {
            if takes_any {
                if units::is_known(unit) && !header::is_dash(unit) {
                    self.say(Severity::Error, text!("read.header.no-unit", typed = unit), Some(column), line, position);
                }
                continue;
            }
            if units::is_price(&column.unit) && self.block.has_value(position) {
                self.reading.see_currency(unit, place.clone(), self.block.sheet, self.block.cell_at(line, position));
            }
            let (label, own, whole) = (input.field.label(), unit_text(&column.unit), whole_unit(unit, column));
            let (severity, text) = match (units::header_conversion(&whole, &column.unit), first) {
                (None, _) => {
                    let text = text!("read.header.wrong-unit", column = label, typed = unit, unit = own);
                    (Severity::Error, text.with("units", usual_units(&column.unit)))
                }
                (Some(conversion), Some((_, known))) if conversion == known => continue,
                (Some(_), Some((first, _))) => {
                    (Severity::Error, text!("read.header.two-units", column = label, first = first, second = unit))
                }
                (Some(conversion), None) => {
                    (first, input.field.conversion) = (Some((unit, conversion)), conversion);
                    input.field.stated_unit = Some(whole.clone());
                    if conversion == Conversion::NONE {
                        continue;
                    }
                    self.reading.other_units.insert(place.clone(), whole);
                    (Severity::Note, text!("read.header.converted", column = label, typed = unit, unit = own))
                }
            };
            if severity == Severity::Error && input.wrong_unit.is_none() {
                input.wrong_unit = Some(unit.to_owned());
            }
            self.say(severity, text, Some(column), line, position);
        }
        self.columns.inputs.push(input);
    }

    fn add_repeated(&mut self, heading: &Heading, name: Name<'_>, first: u32) {
        let (spec, line) = (self.headers.spec, self.block.header);
        let first = self.reading.address(self.block.sheet, Some(self.block.cell_at(line, first))).to_string();
        let text = text!("read.header.repeated", typed = &heading.text, first = first);
        self.say(Severity::Error, text, Some(&spec.columns[name.index]), line, heading.position);
        self.columns.own.push((heading.position, heading.text.clone()));
    }

    /// The input for which a name that is none may be a slip.
    fn likely_meant(&self, name: &str, present: &BTreeSet<usize>) -> Option<Name<'a>> {
        // An exact match here is a column of ours with a remark.
        if self.headers.names.find(name).is_some() {
            return None;
        }
        let spec = self.headers.spec;
        let near = self.headers.names.near(name, |index| !present.contains(&index))?;
        // No result rests on a line of the cover, and nobody types it a second time: Rate beside Date is no slip.
        let is_beside_cover_line = spec.columns[near.index].cover && present.contains(&near.index);
        let is_own_row = is_beside_cover_line || is_among(name, "read.word.own-rows", self.reading.words);
        if spec.key == paperwork::PROJECT && is_own_row { None } else { Some(near) }
    }

    /// Whether users had columns of this name before their sheet got the new input that it is like.
    fn is_older_than(&self, name: &str, input: Name<'_>) -> bool {
        let spec = self.headers.spec;
        let is_new_on_old_sheet = spec.columns[input.index].yields && !spec.yields;
        is_new_on_old_sheet && is_among(name, "read.word.everyday-columns", self.reading.words)
    }

    fn add_own(&mut self, heading: &Heading, present: &BTreeSet<usize>) {
        if is_text(&heading.text, "form.origin", self.reading.words) {
            self.columns.origin = Some(heading.position);
            return;
        }
        let readings = header::readings(&heading.text);
        let name = readings.iter().rfind(|header| header.style != Style::Trailing).map_or("", |header| header.name);
        let typed = shortened(&heading.text);
        let near = self.likely_meant(name, present);
        let (severity, text) = match near {
            Some(near) => {
                let severity = if self.is_older_than(name, near) { Severity::Note } else { Severity::Warning };
                (severity, text!("read.header.misspelt", typed = typed, near = near.spelling))
            }
            None if self.headers.spec.key == paperwork::PROJECT => {
                (Severity::Note, text!("read.header.own-row", typed = typed))
            }
            None => (Severity::Note, text!("read.header.unknown", typed = typed)),
        };
        self.say(severity, text, None, self.block.header, heading.position);
        if let Some(near) = near {
            let spec = self.headers.spec;
            self.reading.last_resembles(Place::table(spec.key.clone()).column(spec.columns[near.index].key.clone()));
        }
        self.columns.own.push((heading.position, heading.text.clone()));
    }
}

/// Whether a header may be that of the user's own figures, from which the input is worked out: `Length (feet)` beside
/// `Length`. Nobody does that for a mere power of ten.
fn may_be_source(header: Header<'_>, column: &ColumnSpec) -> bool {
    let is_power_of_ten = |conversion: Conversion| units::tidy(conversion.apply(1.0).log10()).fract() == 0.0;
    let is_alike = units::conversion(header.unit, &column.unit).is_some_and(is_power_of_ten);
    matches!(header.style, Style::Round | Style::Trailing) && (!is_alike || units::is_part_or_multiple(header.unit))
}

/// Whether the input at `first` is filled wherever this column is.
fn adds_nothing(block: &Block<'_>, heading: &Heading, first: u32) -> bool {
    block.lines.iter().all(|&line| block.get(line, heading.position).is_none() || block.get(line, first).is_some())
}

/// What a header may give in place of a unit that was refused.
fn usual_units(own: &str) -> Text {
    let others: Vec<&str> = units::others_for(own).collect();
    if others.is_empty() { unit_text(own) } else { Text::list(others) }
}

/// The unit in a header and the one in the line of units, each with its line.
fn stated_units<'t>(block: &Block<'t>, header: Header<'t>, position: u32) -> Vec<(u32, &'t str)> {
    let mut stated = vec![(block.header, header.unit)];
    if let Some(line) = block.units
        && let Some(unit) = block.get(line, position).and_then(Cell::text).map(header::bare_unit)
        && !header::is_dash(unit)
    {
        stated.push((line, unit));
    }
    stated.retain(|(_, unit)| !unit.is_empty());
    stated
}
