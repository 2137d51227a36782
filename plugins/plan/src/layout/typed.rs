//! The rows that say where the rooms are, as they were typed.

use std::collections::HashMap;

use heatsheet_building::{Dimensions, RoomNames};
use heatsheet_plugin::prelude::*;

use super::tables::{CopyRow, Corner, KeepOutRow, Notch, PlanProject, RoomCells, RoomRow, Storey};

/// How the building is measured, and how thick its parts are.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    pub dimensions: Dimensions,
    pub wall: f64,
    pub partition: f64,
    pub slab: f64,
}

pub struct Typed {
    pub project: Row<PlanProject>,
    pub rooms: Vec<Row<RoomRow>>,
    pub storeys: Vec<Row<Storey>>,
    pub notches: Children<Notch>,
    pub corners: Children<Corner>,
    pub copies: Vec<Row<CopyRow>>,
    pub keep_out: Vec<Row<KeepOutRow>>,
    row_by_id: HashMap<String, usize>,
}

impl Typed {
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<PlanProject>()
            .input::<RoomRow>()
            .input::<Storey>()
            .input::<Notch>()
            .input::<Corner>()
            .input::<CopyRow>()
            .input::<KeepOutRow>()
            .supplies::<RoomCells>()
            .supplies::<KeepOutRow>()
            .draws_despite(&[RoomRow::NAME, RoomRow::FLOOR_AREA, RoomRow::VOLUME, RoomRow::MOUNTING_HEIGHT])
            .draws_despite(&[RoomRow::HEATED, RoomRow::ZONE, RoomRow::EAVES, RoomRow::ROOF_PITCH, RoomRow::KNEE_HEIGHT])
            .draws_despite(&[
                Storey::FLOOR_LEVEL,
                Storey::HEIGHT,
                Storey::EAVES,
                Storey::ROOF_PITCH,
                Storey::KNEE_HEIGHT,
            ])
    }

    pub fn read(input: &Input) -> Result<Self, Problem> {
        let rooms = input.rows::<RoomRow>()?;
        Ok(Self {
            project: input.single()?,
            row_by_id: rooms.iter().map(|room| (room.id.clone(), room.index())).collect(),
            rooms,
            storeys: input.rows()?,
            notches: input.children::<Notch>(|notch| &notch.room)?,
            corners: input.children::<Corner>(|corner| &corner.room)?,
            copies: input.rows()?,
            keep_out: input.rows()?,
        })
    }

    pub fn sizes(&self) -> Sizes {
        Sizes {
            dimensions: self.project.dimensions,
            wall: self.project.wall_thickness,
            partition: self.project.partition_thickness,
            slab: self.project.slab_thickness,
        }
    }

    /// The row of the room that a cell names, if it names one.
    pub fn row_named(&self, cell: &Option<String>) -> Option<usize> {
        self.row_by_id.get(cell.as_ref()?).copied()
    }

    /// Whether anything says where the room is.
    pub fn is_placed(&self, room: &RoomRow) -> bool {
        room.x.is_some() || room.y.is_some() || room.has_anchor() || !self.corners.of(&room.id).is_empty()
    }
}

impl RoomRow {
    /// What messages call it.
    pub fn title(&self) -> String {
        RoomNames::title(&self.id, self.name.as_deref())
    }

    pub fn has_anchor(&self) -> bool {
        [&self.east_of, &self.west_of, &self.north_of, &self.south_of, &self.above, &self.below]
            .iter()
            .any(|cell| cell.is_some())
    }
}
