//! The placed rooms, as the methods after `floor-plan` see them.

use std::collections::{HashMap, HashSet};

use heatsheet_plugin::prelude::*;

use super::tables::{PlanCorner, PlanEaves, PlanOpening, PlanRoom};
use crate::Side;

/// Which rooms are placed, for a method that needs no more. Their sizes and surfaces may be supplied, not typed.
#[derive(Default)]
pub struct PlacedIds(HashSet<String>);

impl PlacedIds {
    /// Adds what [`read`](Self::read) needs.
    pub fn declare(spec: Spec) -> Spec {
        spec.may_read::<PlanRoom>()
    }

    /// None in a job without a plan.
    pub fn read(input: &Input) -> Result<Self, Problem> {
        Ok(Self(input.results::<PlanRoom>()?.into_iter().map(|room| room.id).collect()))
    }

    /// Whether the room with this id is placed.
    pub fn contains(&self, room: &str) -> bool {
        self.0.contains(room)
    }
}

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
        let next = self.corners.iter().cycle().skip(1);
        self.corners.iter().zip(next).map(|(&from, &to)| Wall { from, to })
    }

    /// How high the roof is above the floor at a point, as if no ceiling cut it off; `None` without a roof.
    pub fn roof_height_at(&self, point: Point) -> Option<f64> {
        self.eaves.iter().map(|eaves| eaves.height_at(point)).min_by(f64::total_cmp)
    }
}

/// A straight inner face. The room is on the left, looking from `from` to `to`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wall {
    /// Where it starts.
    pub from: Point,
    /// Where it ends.
    pub to: Point,
}

impl Wall {
    /// In m.
    pub fn length(&self) -> f64 {
        (self.to[0] - self.from[0]).hypot(self.to[1] - self.from[1])
    }

    /// The unit vector along it.
    pub fn direction(&self) -> Point {
        [0, 1].map(|axis| (self.to[axis] - self.from[axis]) / self.length())
    }

    /// The point that lies `along` it from its start, and `inwards` from its face.
    pub fn point(&self, along: f64, inwards: f64) -> Point {
        let [x, y] = self.direction();
        [self.from[0] + along * x - inwards * y, self.from[1] + along * y + inwards * x]
    }

    /// The reverse of [`point`](Self::point): how far along and how far inwards.
    pub fn locate(&self, point: Point) -> [f64; 2] {
        let ([x, y], [east, north]) = (self.direction(), [0, 1].map(|axis| point[axis] - self.from[axis]));
        [east * x + north * y, north * x - east * y]
    }

    /// From a point to the nearest one between the wall's ends.
    pub fn distance_to(&self, point: Point) -> f64 {
        let [along, inwards] = self.locate(point);
        (along - along.clamp(0.0, self.length())).hypot(inwards)
    }

    /// Where it looks out to, in degrees clockwise from the plan's north.
    pub fn azimuth(&self) -> f64 {
        let [x, y] = self.direction();
        y.atan2(-x).to_degrees().rem_euclid(360.0)
    }

    /// The nearest of the eight, and the clockwise one on a tie.
    pub fn side(&self) -> Side {
        use Side::*;
        /// Degrees; it keeps rounding from deciding a tie.
        const TIE: f64 = 1e-6;
        let eighths = ((self.azimuth() + TIE) / 45.0).round() as usize;
        [North, Northeast, East, Southeast, South, Southwest, West, Northwest][eighths % 8]
    }
}
