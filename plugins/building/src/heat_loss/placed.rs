//! What the floor plan says of the rooms that it has placed.
//!
//! Their sizes and surfaces come as if they were typed. But the plan has left no side out and has checked what it
//! was given, so the messages on slips in those rows are not for them.

use std::collections::{HashMap, HashSet};

use heatsheet_building::plan::PlanCorner;
use heatsheet_building::shape::walls_round;
use heatsheet_building::{Side, Surface};
use heatsheet_plugin::prelude::*;

#[derive(Table)]
#[table(key = "plan_room_results", view, yields)]
struct PlanRoom {
    id: String,
    copy_of: Option<String>,
}

#[derive(Table)]
#[table(key = "plan_surface_results", view, yields)]
struct PlanSurface {
    room: String,
    side: Side,
    construction: String,
    area_is_typed: bool,
}

#[derive(Default)]
pub struct Placed {
    /// It repeats another room, whose cells are its own.
    pub is_copy: bool,
    /// Those that its walls face.
    pub sides: HashSet<Side>,
    /// The side and the construction of each opaque row whose area the designer gave.
    typed_areas: Vec<(Side, String)>,
}

impl Placed {
    pub fn declare(spec: Spec) -> Spec {
        spec.may_read::<PlanRoom>().may_read::<PlanCorner>().may_read::<PlanSurface>()
    }

    /// By the room's id.
    pub fn read(input: &Input) -> Result<HashMap<String, Self>, Problem> {
        let mut rooms = HashMap::new();
        for PlanRoom { id, copy_of } in input.results()? {
            rooms.insert(id, Self { is_copy: copy_of.is_some(), ..Self::default() });
        }
        for corners in input.results::<PlanCorner>()?.chunk_by(|a, b| a.room == b.room) {
            let points: Vec<Point> = corners.iter().map(|corner| [corner.x, corner.y]).collect();
            if let Some(room) = rooms.get_mut(&corners[0].room) {
                room.sides.extend(walls_round(&points).map(|wall| wall.side()));
            }
        }
        for surface in input.results::<PlanSurface>()?.into_iter().filter(|surface| surface.area_is_typed) {
            if let Some(room) = rooms.get_mut(&surface.room) {
                room.typed_areas.push((surface.side, surface.construction));
            }
        }
        Ok(rooms)
    }

    /// Of one of the room's own opaque rows.
    pub fn gave_area_of(&self, row: &Surface) -> bool {
        !self.typed_areas.iter().any(|(side, construction)| *side == row.side && *construction == row.construction)
    }
}
