//! One message for all the rooms, pipes or valves that have the same fault.

use heatsheet_plugin::prelude::*;

/// What a message is about. It stands at the first one's cell and gets them all as `{list}`; without any, it is not given.
#[derive(Default)]
pub struct Listed {
    first_cell: Option<Place>,
    names: Vec<Text>,
}

impl Listed {
    pub fn add(&mut self, cell: Place, name: impl Into<Text>) {
        self.first_cell.get_or_insert(cell);
        self.names.push(name.into());
    }

    /// With the figure that is at fault.
    pub fn add_with(&mut self, cell: Place, name: impl Into<Text>, figure: Text) {
        self.add(cell, text!("pipework.with-value", name = name, value = figure));
    }

    pub fn error(self, text: Text, out: &mut Output) {
        if let Some(cell) = self.first_cell {
            out.error(cell, text.with("list", Text::list(self.names)));
        }
    }

    pub fn warn(self, text: Text, out: &mut Output) {
        if let Some(cell) = self.first_cell {
            out.warn(cell, text.with("list", Text::list(self.names)));
        }
    }

    pub fn note(self, text: Text, out: &mut Output) {
        if let Some(cell) = self.first_cell {
            out.note(cell, text.with("list", Text::list(self.names)));
        }
    }
}
