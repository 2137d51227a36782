//! What the floor plan says of the rooms that it has placed.
//!
//! Their sizes and surfaces come as if they were typed. But the plan has left no side out and has checked what it
//! was given, so the messages on slips in those rows are not for them.

use std::collections::{HashMap, HashSet};

use heatsheet_building::plan::{PlanCorner, PlanEaves};
use heatsheet_building::shape::{Rect, walls_round};
use heatsheet_building::{Side, Surface};
use heatsheet_plugin::prelude::*;

#[derive(Table)]
#[table(key = "plan_surface_results", view, yields)]
struct PlanSurface {
    room: String,
    side: Side,
    construction: String,
    area_is_typed: bool,
}

pub struct Placed {
    /// Those that its walls face.
    pub sides: HashSet<Side>,
    bounds: Rect,
    eaves: Vec<PlanEaves>,
    /// The side and the construction of each opaque row whose area the designer gave.
    typed_areas: Vec<(Side, String)>,
}

impl Placed {
    pub fn declare(spec: Spec) -> Spec {
        spec.may_read::<PlanCorner>().may_read::<PlanEaves>().may_read::<PlanSurface>()
    }

    /// By the room's id.
    pub fn read(input: &Input) -> Result<HashMap<String, Self>, Problem> {
        let mut rooms = HashMap::new();
        for corners in input.results::<PlanCorner>()?.chunk_by(|a, b| a.room == b.room) {
            let points: Vec<Point> = corners.iter().map(|corner| [corner.x, corner.y]).collect();
            let sides = walls_round(&points).map(|wall| wall.side()).collect();
            let room = Self { sides, bounds: Rect::enclosing(points), eaves: Vec::new(), typed_areas: Vec::new() };
            rooms.insert(corners[0].room.clone(), room);
        }
        for eaves in input.results::<PlanEaves>()? {
            if let Some(room) = rooms.get_mut(&eaves.room) {
                room.eaves.push(eaves);
            }
        }
        for surface in input.results::<PlanSurface>()?.into_iter().filter(|surface| surface.area_is_typed) {
            if let Some(room) = rooms.get_mut(&surface.room) {
                room.typed_areas.push((surface.side, surface.construction));
            }
        }
        Ok(rooms)
    }

    /// The highest that its slopes would rise over its box if no ceiling cut them off; none without a roof.
    pub fn ridge_height(&self) -> Option<f64> {
        let at_top =
            self.eaves.iter().map(|eaves| eaves.height_at(self.bounds.min).max(eaves.height_at(self.bounds.max)));
        let mut heights: Vec<f64> = at_top.collect();
        for eaves in &self.eaves {
            // Two slopes of one pitch add up to the same everywhere, so they meet at the mean.
            for opposite in self.eaves.iter().filter(|other| other.side == eaves.side.opposite()) {
                heights.push(eaves.height_at(self.bounds.min).midpoint(opposite.height_at(self.bounds.min)));
            }
        }
        heights.into_iter().min_by(f64::total_cmp)
    }

    /// Of one of the room's own opaque rows.
    pub fn gave_area_of(&self, row: &Surface) -> bool {
        !self.typed_areas.iter().any(|(side, construction)| *side == row.side && *construction == row.construction)
    }
}
