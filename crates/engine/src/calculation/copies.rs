//! Messages about copies: one for a row and all its copies, and the remedy where a copy cannot be named.

use std::collections::HashMap;

use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::names::{Found, Ids, title};
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::rules::supplied::Supplied;
use heatsheet_plugin::rules::validate::ids_of;
use heatsheet_plugin::wire::{Diagnostic, Severity};
use heatsheet_plugin::{Place, Tables, Text, text};
use indexmap::{IndexMap, IndexSet};

use crate::message::Message;

/// A method's messages, with those of copies under the first that is like them.
#[derive(Default)]
pub(super) struct Alike {
    groups: IndexMap<Likeness, Group>,
}

#[derive(PartialEq, Eq, Hash)]
struct Likeness {
    severity: Severity,
    /// The typed cell that the row's cell is a copy of.
    place: Option<Place>,
    /// The text as the original's would be.
    text: String,
}

struct Group {
    first: Message,
    first_name: Option<String>,
    further_names: IndexSet<String>,
}

impl Alike {
    /// `place` is the one that the method named, in the supplied tables.
    pub fn add(&mut self, message: Message, place: Option<Place>, supplied: &Supplied<'_>) {
        let (mut text, mut name) = (message.text.clone(), None);
        as_of_original(&mut text, supplied, &mut name);
        let of_original =
            place.and_then(|place| Some(place.clone().row(supplied.typed_row(&place.table, place.row?)?)));
        let place = of_original.or_else(|| message.place.clone());
        let likeness = Likeness { severity: message.severity, place, text: text.to_string() };
        match self.groups.get_mut(&likeness) {
            Some(group) => group.further_names.extend(name.filter(|name| Some(name) != group.first_name.as_ref())),
            None => {
                self.groups
                    .insert(likeness, Group { first: message, first_name: name, further_names: IndexSet::new() });
            }
        }
    }

    pub fn into_messages(self) -> impl Iterator<Item = Message> {
        self.groups.into_values().map(|Group { first, further_names, .. }| {
            if further_names.is_empty() {
                return first;
            }
            first.within(text!("run.also-for-copies", copies = Text::list(further_names)))
        })
    }
}

/// Takes the suffixes off the names in a text, and keeps the first name that had one.
fn as_of_original(text: &mut Text, supplied: &Supplied<'_>, name_of_copy: &mut Option<String>) {
    match text {
        Text::Message { args, .. } => {
            for argument in args.values_mut() {
                as_of_original(argument, supplied, name_of_copy);
            }
        }
        Text::List { list } => {
            for item in list {
                as_of_original(item, supplied, name_of_copy);
            }
        }
        Text::Plain(name) => {
            if let Some(original) = name_of_original(name, supplied) {
                name_of_copy.get_or_insert(std::mem::replace(name, original));
            }
        }
        // A copy lies elsewhere, so its figures differ in the last digits.
        Text::Number { number: Some(number), .. } => *text = Text::Plain(format!("{number:.5e}")),
        _ => {}
    }
}

/// `None` if it is no copy's name.
fn name_of_original(name: &str, supplied: &Supplied<'_>) -> Option<String> {
    let original = supplied.without_suffixes(name);
    if original == name {
        return None;
    }
    // A suffix has a digit, so a copy's title starts with its id even where the original's does not.
    match original.split_once(' ') {
        Some((id, rest)) if name.ends_with(&format!(" {rest}")) => Some(title(id, Some(rest))),
        _ => Some(original),
    }
}

/// A supplier's input is validated before it has made its copies. To add a row with such an id would not help.
pub(super) fn explain_references(found: &mut [Diagnostic], supplier: &MethodSpec, schema: &Schema, tables: &Tables) {
    let mut ids: HashMap<&[String], Ids> = HashMap::new();
    for Diagnostic { place, text, .. } in found {
        let Some(Place { table, column: Some(key), .. }) = place else { continue };
        let (Text::Message { id, args }, Some(column)) = (&*text, schema.column(table, key)) else { continue };
        let is_unknown = id == "input.unknown-reference" || id == "input.misspelt-reference";
        if !is_unknown || !supplier.supplies.iter().any(|supplied| column.refers.contains(&supplied.key)) {
            continue;
        }
        let ids = ids.entry(&column.refers).or_insert_with(|| ids_of(&column.refers, schema, tables));
        let typed = args.get("typed").map(Text::to_string).unwrap_or_default();
        if let Some(original) = original_of(&typed, ids) {
            let named = text!("run.names-copy", column = Text::column(table, key), original = original);
            let targets = Text::list(column.refers.iter().map(|target| Text::table(target)));
            *text = named.with("typed", typed.as_str()).with("tables", targets);
        }
    }
}

/// The id that stands before a suffix, as `bath` does in `bath/e2/u3`.
fn original_of<'a>(typed: &str, ids: &'a Ids) -> Option<&'a str> {
    typed.rmatch_indices('/').find_map(|(at, _)| match ids.find(&typed[..at]) {
        Found::Exact(id) | Found::Loose(id) => Some(id),
        Found::Several(_) | Found::Nothing => None,
    })
}
