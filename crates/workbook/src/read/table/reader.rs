//! What the steps of reading a table share.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text};

use crate::read::layout::Block;
use crate::read::reading::Reading;

/// After so many like messages in a column, one more stands for the rest.
const MOST_ALIKE: usize = 200;

pub struct TableReader<'a, 'b> {
    pub block: &'b Block<'b>,
    pub spec: &'a TableSpec,
    pub reading: &'b mut Reading<'a>,
    /// The lines that are named as struck through.
    pub struck_lines: HashSet<u32>,
    /// How often each message was given, by column.
    said: HashMap<(String, Option<String>), usize>,
}

impl<'a, 'b> TableReader<'a, 'b> {
    pub fn new(block: &'b Block<'b>, spec: &'a TableSpec, reading: &'b mut Reading<'a>) -> Self {
        Self { block, spec, reading, struck_lines: HashSet::new(), said: HashMap::new() }
    }

    pub fn place(&self) -> Place {
        Place::table(self.spec.key.clone())
    }

    /// An error on the whole sheet.
    pub fn refuse(&mut self, text: Text) {
        let address = self.reading.address(self.block.sheet, None);
        self.reading.say(Severity::Error, text.with("sheet", &address.sheet), None, address);
    }

    pub fn say(&mut self, severity: Severity, text: Text, place: Place, cell: (u32, u32)) {
        let said = self.said.entry((text.id().to_owned(), place.column.as_deref().map(str::to_owned))).or_default();
        *said += 1;
        let (text, place) = match *said {
            count if count <= MOST_ALIKE => (text, place),
            count if count == MOST_ALIKE + 1 => {
                (text!("read.cell.and-more", message = text), Place { row: None, ..place })
            }
            _ => return,
        };
        self.reading.say(severity, text, Some(place), self.reading.address(self.block.sheet, Some(cell)));
    }
}
