//! The stretches of a room's walls that no door or radiator takes.

use heatsheet_building::plan::{PlanOpening, RoomShape};
use heatsheet_building::shape::{EPSILON, Wall};

/// m, between a radiator and a door or the next radiator: room for a valve.
const VALVE_ROOM: f64 = 0.05;

/// A part of one wall, measured from that wall's start.
#[derive(Clone, Copy)]
pub struct Stretch {
    /// Its position among the room's walls.
    pub wall: usize,
    pub start: f64,
    pub end: f64,
}

impl Stretch {
    pub fn length(&self) -> f64 {
        self.end - self.start
    }

    pub fn middle(&self) -> f64 {
        self.start.midpoint(self.end)
    }

    /// The part of this length whose middle is nearest to `middle`, if it is long enough.
    fn part_near(&self, middle: f64, length: f64) -> Option<Self> {
        let start = (middle - length / 2.0).min(self.end - length).max(self.start);
        (self.length() >= length - EPSILON).then_some(Self { wall: self.wall, start, end: start + length })
    }
}

pub struct FreeWalls {
    walls: Vec<Wall>,
    free: Vec<Stretch>,
}

impl FreeWalls {
    /// Each corner keeps `depth` clear, so that radiators on its two walls do not meet.
    pub fn new(shape: &RoomShape, depth: f64) -> Self {
        let walls: Vec<Wall> = shape.walls().collect();
        let free = (0..walls.len()).map(|wall| Stretch { wall, start: depth, end: walls[wall].length() - depth });
        Self { free: free.collect(), walls }
    }

    pub fn wall(&self, stretch: &Stretch) -> Wall {
        self.walls[stretch.wall]
    }

    /// Where an opening lies in the wall that is nearest to it.
    pub fn stretch_of(&self, opening: &PlanOpening) -> Option<Stretch> {
        let distance = |wall: &Wall| opening.ends().iter().map(|&end| wall.distance_to(end)).sum::<f64>();
        let (at, wall) = self.walls.iter().enumerate().min_by(|(_, a), (_, b)| distance(a).total_cmp(&distance(b)))?;
        let [first, second] = opening.ends().map(|end| wall.locate(end)[0]);
        Some(Stretch { wall: at, start: first.min(second), end: first.max(second) })
    }

    pub fn take(&mut self, taken: &Stretch) {
        let mut rest = Vec::new();
        for &free in &self.free {
            if free.wall == taken.wall {
                rest.push(Stretch { end: free.end.min(taken.start - VALVE_ROOM), ..free });
                rest.push(Stretch { start: free.start.max(taken.end + VALVE_ROOM), ..free });
            } else {
                rest.push(free);
            }
        }
        rest.retain(|free| free.length() > 0.0);
        self.free = rest;
    }

    /// The nearest free stretch of the same length, in the same wall.
    pub fn nearest_to(&self, wanted: &Stretch) -> Option<Stretch> {
        let shift = |stretch: &Stretch| (stretch.middle() - wanted.middle()).abs();
        let in_wall = self.free.iter().filter(|free| free.wall == wanted.wall);
        let fitting = in_wall.filter_map(|free| free.part_near(wanted.middle(), wanted.length()));
        fitting.min_by(|a, b| shift(a).total_cmp(&shift(b)))
    }

    /// The middle of the longest free stretch.
    pub fn roomiest(&self, length: f64) -> Option<Stretch> {
        let longest = self.free.iter().min_by(|a, b| b.length().total_cmp(&a.length()))?;
        longest.part_near(longest.middle(), length)
    }
}
