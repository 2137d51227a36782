//! Methods that one cell switches on. While it is off, their sheets and columns are the user's own.

use std::collections::HashSet;

use heatsheet_engine::{Address, Words, scenario_sheet};
use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::rules::switch::Switch;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text};

use super::grid::Sheet;
use super::header_names::Headers;
use super::layout::Block;
use super::names::Names;
use super::reading::Reading;
use super::value::shortened;
use super::{scenarios, sheets};

/// A sheet or a header that a method would read if it were switched on.
struct Unread {
    name: String,
    address: Address,
    /// A template's empty sheets and columns are worth no word.
    is_filled: bool,
}

/// The switches that neither the workbook nor one of its scenarios turns on.
pub fn off<'a>(sheets: &[Sheet], schema: &'a Schema, words: &Words) -> Vec<&'a Switch> {
    let mut keys: HashSet<&str> = schema.switches().iter().map(|switch| switch.table.as_str()).collect();
    if keys.is_empty() {
        return Vec::new();
    }
    keys.insert(scenario_sheet::TABLE);
    let mut reading = Reading::new(words, None);
    sheets::read_only(&keys, sheets, schema, &mut reading);
    scenarios::resolve(schema, &mut reading);
    schema.switches().iter().filter(|switch| !is_on(switch, sheets, schema, &reading)).collect()
}

/// A cell that is no choice, such as “site plan 2021”, is a slip only if the method has something to read.
fn is_on(switch: &Switch, sheets: &[Sheet], schema: &Schema, reading: &Reading<'_>) -> bool {
    let (input, cell) = (&reading.input, switch.cell_in(&reading.input.tables));
    if switch.is_named_by(cell) || input.scenario_turns_on(switch) {
        return true;
    }
    let may_be_slip = switch.is_on(cell) || input.unread.contains_key(&switch.place());
    may_be_slip && unread(switch, sheets, schema, reading).iter().any(|name| name.is_filled)
}

/// One note names all that is unread for want of the switch, in place of a message on each unknown name.
/// `schema` is that of all methods.
pub fn say_off(switch: &Switch, sheets: &[Sheet], schema: &Schema, reading: &mut Reading<'_>) {
    let unread = unread(switch, sheets, schema, reading);
    reading.input.findings.retain(|finding| {
        let is_on_name = finding.place.is_none() && finding.severity != Severity::Error;
        !(is_on_name && unread.iter().any(|name| finding.address.as_ref() == Some(&name.address)))
    });
    let filled: Vec<&Unread> = unread.iter().filter(|name| name.is_filled).collect();
    let Some(first) = filled.first().filter(|_| reading.library.is_none()) else { return };
    let names = Text::list(filled.iter().map(|unread| text!("read.switch.name", typed = shortened(&unread.name))));
    let text = switch.explain(text!("read.switch.off", names = names, key = &switch.column.key));
    reading.say(Severity::Note, text, None, first.address.clone());
}

fn unread(switch: &Switch, sheets: &[Sheet], schema: &Schema, reading: &Reading<'_>) -> Vec<Unread> {
    let (tables, behind) = (Names::of_tables(schema.inputs()), schema.behind(&[switch]));
    let mut unread = Vec::new();
    for sheet in sheets {
        let Some(name) = tables.find(&sheet.name) else { continue };
        let whole = &schema.inputs()[name.index];
        let own: Vec<&Place> = behind.iter().filter(|name| name.table == whole.key).collect();
        if own.iter().any(|name| name.column.is_none()) {
            unread.push(unread_sheet(sheet, whole, reading));
        } else if !own.is_empty() {
            let mut rest = whole.clone();
            rest.columns.retain(|column| own.iter().all(|name| name.column.as_deref() != Some(&column.key)));
            unread.extend(unread_columns(sheet, whole, &rest, reading));
        }
    }
    unread
}

fn unread_sheet(sheet: &Sheet, table: &TableSpec, reading: &Reading<'_>) -> Unread {
    let is_filled = match Block::find(sheet, &Headers::new(table), reading.words) {
        Some(block) => !block.is_empty(),
        None => !sheet.cells().is_empty(),
    };
    Unread { name: sheet.name.clone(), address: reading.address(sheet, None), is_filled }
}

/// The headers that name a column of the `whole` table, and none of the `rest` that is read.
fn unread_columns(sheet: &Sheet, whole: &TableSpec, rest: &TableSpec, reading: &Reading<'_>) -> Vec<Unread> {
    let (whole, rest) = (Headers::new(whole), Headers::new(rest));
    let Some(block) = Block::find(sheet, &rest, reading.words) else { return Vec::new() };
    let mut unread = Vec::new();
    for heading in &block.headings {
        if whole.find(&heading.text).is_some() && rest.find(&heading.text).is_none() {
            let address = reading.address(sheet, Some(block.cell_at(block.header, heading.position)));
            unread.push(Unread { name: heading.text.clone(), address, is_filled: block.has_value(heading.position) });
        }
    }
    unread
}
