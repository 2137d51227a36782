//! Hands each typed row of `keep_out` to its room, which may be a copy that is yet to be made.

use std::collections::HashMap;

use heatsheet_building::shape::KeepOutKind;
use heatsheet_plugin::names::fold;
use heatsheet_plugin::prelude::*;

use super::tables::KeepOutRow;
use super::typed::Typed;
use crate::finding::Findings;
use crate::reference::Names;

pub struct KeepOuts<'a> {
    rows: &'a [Row<KeepOutRow>],
    /// The rows that name a typed room, by its id.
    of_typed: HashMap<String, Vec<usize>>,
    /// The others, by the folded name.
    waiting: HashMap<String, Vec<usize>>,
}

impl<'a> KeepOuts<'a> {
    pub fn new(typed: &'a Typed) -> Self {
        let mut names = Names::default();
        for room in &typed.rooms {
            names.add(&room.id);
        }
        let mut keep_outs = Self { rows: &typed.keep_out, of_typed: HashMap::new(), waiting: HashMap::new() };
        for row in &typed.keep_out {
            let name = row.room.as_deref().unwrap_or_default();
            let rows = match names.get(name) {
                Some(id) => keep_outs.of_typed.entry(id.to_owned()),
                None => keep_outs.waiting.entry(fold(name)),
            };
            rows.or_default().push(row.index());
        }
        keep_outs
    }

    /// The rows of a typed room.
    pub fn take_typed(&mut self, id: &str) -> Vec<usize> {
        self.of_typed.remove(id).unwrap_or_default()
    }

    /// The rows that name a copy itself.
    pub fn take_for_copy(&mut self, id: &str) -> Vec<usize> {
        self.waiting.remove(&fold(id)).unwrap_or_default()
    }

    /// Of these rows, those that are not in the room.
    pub fn outside(&self, rows: &[usize]) -> Vec<&'a Row<KeepOutRow>> {
        rows.iter().map(|&row| &self.rows[row]).filter(|row| row.is_outside()).collect()
    }

    /// Reports the missing parts that found no room. An obstacle is left to the methods that read it.
    pub fn report_strays(&self, rooms: &Names, findings: &mut Findings) {
        let mut strays: Vec<usize> = self.waiting.values().flatten().copied().collect();
        strays.sort_unstable();
        for row in self.outside(&strays) {
            let column = KeepOutRow::ROOM;
            let text = match &row.room {
                Some(name) => rooms.unknown(name, column.label()),
                None => text!("input.required", column = column.label()),
            };
            findings.error(row.at(column), text);
        }
    }
}

impl KeepOutRow {
    pub fn is_outside(&self) -> bool {
        self.kind == Some(KeepOutKind::Outside)
    }
}
