//! The placed rooms, as the methods after `floor-plan` see them.

use std::collections::HashMap;

use heatsheet_plugin::prelude::*;

use super::tables::{PlanCorner, PlanEaves, PlanOpening};
use crate::shape::{Wall, walls_round};

/// The shape of each placed room.
#[derive(Default)]
pub struct PlacedRooms(HashMap<String, RoomShape>);

impl PlacedRooms {
    /// Adds what [`read`](Self::read) needs.
    pub fn declare(spec: Spec) -> Spec {
        spec.may_read::<PlanCorner>().may_read::<PlanOpening>().may_read::<PlanEaves>()
    }

    /// None in a job without a plan.
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let mut rooms: HashMap<String, RoomShape> = HashMap::new();
        for corner in input.results::<PlanCorner>()? {
            rooms.entry(corner.room).or_default().corners.push([corner.x, corner.y]);
        }
        for opening in input.results::<PlanOpening>()? {
            if let Some(room) = rooms.get_mut(&opening.room) {
                room.openings.push(opening);
            }
        }
        for eaves in input.results::<PlanEaves>()? {
            if let Some(room) = rooms.get_mut(&eaves.room) {
                room.eaves.push(eaves);
            }
        }
        Ok(Self(rooms))
    }

    /// `None` if the room with this id is not placed.
    pub fn get(&self, room: &str) -> Option<&RoomShape> {
        self.0.get(room)
    }
}

/// One placed room, from the corner of its box.
#[derive(Clone, Debug, Default)]
pub struct RoomShape {
    /// Anticlockwise.
    pub corners: Vec<Point>,
    /// Its windows and doors, also those that the room next door has typed.
    pub openings: Vec<PlanOpening>,
    /// None under a level ceiling.
    pub eaves: Vec<PlanEaves>,
}

impl RoomShape {
    /// One from each corner to the next.
    pub fn walls(&self) -> impl Iterator<Item = Wall> {
        walls_round(&self.corners)
    }
}
