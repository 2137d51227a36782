//! Says once what a method says of a row and of each of its copies.

use heatsheet_plugin::rules::supplied::Supplied;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text};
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
            let original = supplied.without_suffixes(name);
            if original != *name {
                name_of_copy.get_or_insert(std::mem::replace(name, original));
            }
        }
        // A copy lies elsewhere, so its figures differ in the last digits.
        Text::Number { number: Some(number), .. } => *text = Text::Plain(format!("{number:.5e}")),
        _ => {}
    }
}
