//! The typed rooms, each with its position, outline and roof.

use heatsheet_plugin::prelude::*;

use super::cuts::Cutting;
use super::eaves::Roofs;
use super::keep_out::KeepOuts;
use super::model::{Entry, Layout};
use super::position::Position;
use super::room::PlacedRoom;
use super::storeys::Storeys;
use super::tables::{Notch, RoomRow};
use super::typed::Typed;
use crate::finding::Findings;

/// A typed floor area or volume may differ from the outline's by this share, as for a chimney or a niche.
const USUAL_DIFFERENCE: f64 = 0.02;

/// What every typed room is worked out from.
pub struct Originals<'a> {
    pub typed: &'a Typed,
    pub storeys: &'a Storeys<'a>,
    pub positions: &'a [Option<Position>],
}

impl Originals<'_> {
    pub fn add_to(&self, layout: &mut Layout, keep_outs: &mut KeepOuts<'_>, findings: &mut Findings) {
        let roofs = Roofs::new(self.typed, self.storeys, self.positions, findings);
        for (room, position) in self.typed.rooms.iter().zip(self.positions) {
            let mut entry = Entry {
                id: room.id.clone(),
                row: room.index(),
                placed: None,
                storey: self.storeys.label_of(room),
                zone: room.is_typed(RoomRow::ZONE).then(|| room.zone.clone()),
                floor_level: room.floor_level.unwrap_or(0.0),
                keep_out: keep_outs.take_typed(&room.id),
                source: None,
            };
            if let Some(position) = position {
                entry.storey = position.storey.as_ref().map(|storey| storey.value.clone());
                entry.floor_level = position.floor_level.value;
                let roof = roofs.of(room, position, findings);
                if let Some(outline) = self.outline(room, position, &entry, keep_outs, findings) {
                    let placed = PlacedRoom { roof, ..placed_room(room, position, outline) };
                    compare_typed_sizes(room, &placed, layout.rooms.len(), findings);
                    entry.placed = Some(layout.rooms.len());
                    layout.rooms.push(placed);
                }
            }
            if !self.typed.is_placed(room) {
                self.report_idle_cells(room, findings);
            } else if entry.placed.is_none() {
                layout.left_out.insert(room.id.clone());
            }
            layout.room_names.add(&room.id);
            layout.entries.push(entry);
        }
        self.note_unplaced(findings);
    }

    /// None after an error.
    fn outline(
        &self,
        room: &RoomRow,
        position: &Position,
        entry: &Entry,
        keep_outs: &KeepOuts<'_>,
        findings: &mut Findings,
    ) -> Option<Vec<Point>> {
        let cutting = Cutting { title: &room.title(), bounds: position.bounds };
        let mut cuts = Vec::new();
        for notch in self.typed.notches.of(&room.id) {
            cuts.push(cutting.notch(notch, self.typed, self.positions, findings));
        }
        for row in keep_outs.outside(&entry.keep_out) {
            cuts.push(cutting.keep_out(row, findings));
        }
        let cuts: Vec<_> = cuts.into_iter().collect::<Option<_>>()?;
        let whole = position.corners.clone().unwrap_or_else(|| position.bounds.anticlockwise().to_vec());
        cutting.apply(whole, &cuts, findings)
    }

    /// Beside placed rooms, one without a position is meant so or forgotten.
    fn note_unplaced(&self, findings: &mut Findings) {
        let unplaced: Vec<_> = self.typed.rooms.iter().filter(|room| !self.typed.is_placed(room)).collect();
        if let Some(first) = unplaced.first().filter(|_| unplaced.len() < self.typed.rooms.len()) {
            let rooms = Text::list(unplaced.iter().map(|room| room.title()));
            findings.note(first.at(RoomRow::X), text!("layout.not-placed", rooms = rooms));
        }
    }

    /// Of a room that has no position.
    fn report_idle_cells(&self, room: &Row<RoomRow>, findings: &mut Findings) {
        let reason = text!("layout.has-no-position", room = room.title());
        findings.idle(room, &[RoomRow::EAVES, RoomRow::ROOF_PITCH, RoomRow::KNEE_HEIGHT], RoomRow::X, &reason);
        for notch in self.typed.notches.of(&room.id) {
            findings.error(notch.at(Notch::ROOM), text!("layout.notch-not-placed", room = room.title()));
        }
    }
}

fn placed_room(room: &Row<RoomRow>, position: &Position, outline: Vec<Point>) -> PlacedRoom {
    PlacedRoom {
        id: room.id.clone(),
        title: room.title(),
        row: room.index(),
        position_cell: position.cell.clone(),
        copied: None,
        storey: position.storey.as_ref().map(|storey| storey.value.clone()),
        zone: room.zone.clone(),
        is_heated: room.heated,
        bounds: position.bounds,
        outline,
        floor_level: position.floor_level.value,
        height: position.height.value,
        roof: None,
    }
}

fn compare_typed_sizes(room: &Row<RoomRow>, placed: &PlacedRoom, number: usize, findings: &mut Findings) {
    let sizes = [
        (RoomRow::FLOOR_AREA, room.floor_area, placed.floor_area(), "m2"),
        (RoomRow::VOLUME, room.volume, placed.volume(), "m3"),
    ];
    for (column, typed, of_plan, unit) in sizes {
        if let Some(typed) = typed
            && (typed - of_plan).abs() > USUAL_DIFFERENCE * of_plan
        {
            let text = text!("layout.size-differs", room = &placed.title, column = column.label())
                .with("typed", Text::quantity(typed, unit))
                .with("plan", Text::rounded(of_plan, unit, 2));
            findings.warn(room.at(column), text).about([number]);
        }
    }
}
