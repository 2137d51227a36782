//! Finds the rooms that a row of `surfaces` names. The host cannot, since they may be copies.

use std::collections::HashMap;

use heatsheet_building::hosts::Far;
use heatsheet_building::{FarSide, TEXTS};
use heatsheet_plugin::Column;
use heatsheet_plugin::catalog::Catalog;
use heatsheet_plugin::prelude::*;

use super::rooms::Rooms;
use super::tables::SurfaceCells;
use crate::finding::Findings;

pub struct Lookup<'a> {
    rooms: &'a Rooms<'a>,
    /// The ids that are also the label of a far side. A cell with one of them arrives as that far side's key.
    namesakes: HashMap<FarSide, &'a str>,
}

impl<'a> Lookup<'a> {
    pub fn new(rooms: &'a Rooms<'a>) -> Self {
        let texts = Catalog::read(TEXTS).unwrap_or_default().entries;
        let mut namesakes = HashMap::new();
        for &far_side in FarSide::ALL {
            let Some(labels) = texts.get(&format!("choice.far_side.{}", far_side.key())) else { continue };
            if let Some(id) = labels.text.all().find_map(|label| rooms.layout.room_names.get(label)) {
                namesakes.insert(far_side, id);
            }
        }
        Self { rooms, namesakes }
    }

    /// None after an error.
    pub fn far(&self, row: &Row<SurfaceCells>, name: &str, findings: &mut Findings) -> Option<Far> {
        let Some(far_side) = FarSide::from_key(name) else {
            return self.room(row, SurfaceCells::ADJACENT, name, findings).map(Far::Room);
        };
        if let Some(&id) = self.namesakes.get(&far_side) {
            findings.error(row.at(SurfaceCells::ADJACENT), text!("surfaces.room-or-far-side", room = id));
            return None;
        }
        Some(Far::Listed(far_side))
    }

    /// None after an error, here or in the room itself.
    pub fn room(
        &self,
        row: &Row<SurfaceCells>,
        column: Column<SurfaceCells>,
        name: &str,
        findings: &mut Findings,
    ) -> Option<usize> {
        let names = &self.rooms.layout.room_names;
        let id = names.get(name);
        let may_be_lost_copy = !self.rooms.are_all_there() && name.contains('/');
        if id.is_none() && !may_be_lost_copy {
            let error = names.unknown(name, column.label());
            let is_far_side = column == SurfaceCells::ADJACENT;
            let words = Text::list(FarSide::ALL.iter().copied());
            findings.error(row.at(column), if is_far_side { or_word(error, words) } else { error });
        }
        self.rooms.position(id?)
    }
}

/// An error that has no name to suggest lists the words that the cell takes too.
fn or_word(error: Text, words: Text) -> Text {
    match error {
        Text::Message { id, args } if id == "input.unknown-reference" => {
            Text::Message { id: "input.unknown-reference-or-word".to_owned(), args }.with("words", words)
        }
        other => other,
    }
}
