//! The moves that a descent may make. All of them end on whole centimetres and keep every clearance.

use heatsheet_building::shape::{EPSILON, Rect, distinct};
use heatsheet_plugin::figure::Point;

use super::context::Search;
use super::trial::Spot;
use super::work;
use crate::panel_sizing::catalogue::reach;
use crate::panel_sizing::clearance::spacing;

/// Panels this close to one line, in m, are in one row: more than rounding to centimetres moves them, less than a step.
const IN_LINE: f64 = 0.0075;
/// In a larger layout, trading places gains too little for the pairs that it would have to try.
const MOST_PANELS_TO_SWAP: usize = 16;
/// cm. A bound that misses a whole centimetre by less than this, through rounding, still takes it in.
const BOUND_SLACK: f64 = 1e-8;
/// cm. Tips a half towards the middle of the room, so that mirror images stay so.
const TOWARDS_MIDDLE: f64 = 1e-6;

/// Which panels move together.
#[derive(Clone, Copy, PartialEq)]
pub enum Freedom {
    /// A row or a column moves as one, and its mirror image moves the other way.
    Rows,
    /// Every panel moves alone.
    Each,
}

#[derive(Clone, Copy)]
pub enum Shift {
    Slide {
        axis: usize,
        sign: f64,
    },
    Turn,
    /// The group's two panels trade places.
    Swap,
}

impl Shift {
    /// Forwards and backwards.
    fn slides(axis: usize) -> [Self; 2] {
        [1.0, -1.0].map(|sign| Self::Slide { axis, sign })
    }

    /// True if the length of the step does not matter to it.
    pub fn is_leap(self) -> bool {
        !matches!(self, Self::Slide { .. })
    }
}

/// Panels that move together.
pub struct Group {
    /// Each panel's position in the layout, and whether it slides forwards or, at -1, backwards.
    members: Vec<(usize, f64)>,
    pub shifts: Vec<Shift>,
}

impl Group {
    pub fn of<'s>(&'s self, spots: &'s [Spot]) -> impl Iterator<Item = &'s Spot> + Clone {
        self.members.iter().map(|&(index, _)| &spots[index])
    }
}

impl Search<'_, '_> {
    /// In the order in which a sweep takes them.
    pub fn groups(&self, spots: &[Spot], freedom: Freedom) -> Vec<Group> {
        match freedom {
            Freedom::Rows => self.rows_and_columns(spots),
            Freedom::Each => singles_and_pairs(spots),
        }
    }

    /// Each slides across its line, or turns all its panels.
    fn rows_and_columns(&self, spots: &[Spot]) -> Vec<Group> {
        let mut groups = Vec::new();
        for axis in [0, 1] {
            for members in self.lines(spots, axis) {
                groups.push(Group { members, shifts: [&Shift::slides(axis)[..], &[Shift::Turn]].concat() });
            }
        }
        groups
    }

    /// How many different distances a fitter has to measure. The middle of the room is found without one.
    pub fn measures(&self, spots: &[Spot]) -> usize {
        let middle = self.space.plan.bounds.centre();
        let mut count = 0;
        for axis in [0, 1] {
            for line in self.lines(spots, axis) {
                let (first, _) = line[0];
                if (spots[first].centre[axis] - middle[axis]).abs() > IN_LINE {
                    count += 1;
                }
            }
        }
        count
    }

    /// The panels that share a coordinate, together with their mirror images if the layout has them.
    fn lines(&self, spots: &[Spot], axis: usize) -> Vec<Vec<(usize, f64)>> {
        let middle = self.space.plan.bounds.centre()[axis];
        let offsets: Vec<f64> = spots.iter().map(|spot| spot.centre[axis] - middle).collect();
        let is_whole = self.space.plan.outside.is_empty();
        let has_image = |offset: f64| is_whole && offsets.iter().any(|other| (other + offset).abs() <= IN_LINE);
        let line_of = |offset: f64| if has_image(offset) { offset.abs() } else { offset };
        let lines: Vec<f64> = offsets.iter().map(|&offset| line_of(offset)).collect();
        let members = |line: f64| {
            let on_line = (0..spots.len()).filter(|&index| (0.0..=IN_LINE).contains(&(lines[index] - line)));
            let is_image = |index: usize| offsets[index] < -IN_LINE && lines[index] > 0.0;
            on_line.map(|index| (index, if is_image(index) { -1.0 } else { 1.0 })).collect()
        };
        distinct(lines.iter().copied(), IN_LINE).into_iter().map(members).collect()
    }

    /// The layout with panels that are nearly in line, or nearly mirror each other, made exactly so; if that is clear.
    pub fn aligned(&self, spots: &[Spot], tolerance: f64) -> Option<Vec<Spot>> {
        let mut aligned = spots.to_vec();
        for axis in [0, 1] {
            let middle = if self.space.plan.outside.is_empty() { self.space.plan.bounds.centre()[axis] } else { 0.0 };
            let distance = |spot: &Spot| (spot.centre[axis] - middle).abs();
            let lines = distinct(spots.iter().map(distance).chain([-tolerance / 2.0]), tolerance);
            for (spot, moved) in spots.iter().zip(&mut aligned) {
                // The line nearest to the middle, since that keeps the distance from the walls.
                let line = lines.iter().rfind(|&&line| line <= distance(spot)).map_or(0.0, |line| line.max(0.0));
                moved.centre[axis] = middle + line.copysign(spot.centre[axis] - middle);
            }
        }
        for spot in &mut aligned {
            spot.centre = on_centimetres(spot.centre, self.bounds(spot));
        }
        (aligned != spots && (0..spots.len()).all(|index| self.is_clear(&aligned, index))).then_some(aligned)
    }

    fn bounds(&self, spot: &Spot) -> &Rect {
        &self.candidates[spot.kind].free_areas[spot.axis].bounds
    }

    /// How far the group can slide before a wall stops one of its panels; were the others to go on, the line would bend.
    fn travel(&self, spots: &[Spot], group: &Group, axis: usize, sign: f64, step: f64) -> f64 {
        let room = |&(index, way): &(usize, f64)| {
            let (spot, mut target) = (&spots[index], spots[index].centre);
            target[axis] += way * sign * step;
            (on_centimetres(target, self.bounds(spot))[axis] - spot.centre[axis]).abs()
        };
        group.members.iter().map(room).fold(step, f64::min)
    }

    /// False if the move changes nothing or breaks a clearance.
    pub fn apply(&self, spots: &mut [Spot], group: &Group, shift: Shift, step: f64) -> bool {
        self.estimator.charge(work::of_move(group.members.len(), spots.len() + self.space.plan.obstacles.len()));
        let mut has_moved = false;
        if let (Shift::Swap, &[(a, _), (b, _)]) = (shift, &group.members[..]) {
            (spots[a].centre, spots[b].centre) = (spots[b].centre, spots[a].centre);
            has_moved = true;
        }
        let is_line = group.members.len() > 1;
        let step = match shift {
            Shift::Slide { axis, sign } if is_line => self.travel(spots, group, axis, sign, step),
            _ => step,
        };
        for &(index, way) in &group.members {
            let (before, spot) = (spots[index], &mut spots[index]);
            let heater = self.candidates[spot.kind].offer.heater;
            match shift {
                Shift::Slide { axis, sign } => spot.centre[axis] += way * sign * step,
                Shift::Turn if heater.length != heater.width => spot.axis = 1 - spot.axis,
                Shift::Turn | Shift::Swap => {}
            }
            if !(is_line && matches!(shift, Shift::Turn)) {
                spot.centre = on_centimetres(spot.centre, self.bounds(spot));
            }
            has_moved |= *spot != before;
        }
        has_moved && group.members.iter().all(|&(index, _)| self.is_clear(spots, index))
    }

    fn is_clear(&self, spots: &[Spot], index: usize) -> bool {
        let spot = &spots[index];
        let is_in_the_way = |(other, position): (&Spot, usize)| {
            position != index && self.barrier(other, spot).holds(spot.centre, EPSILON / 2.0)
        };
        self.candidates[spot.kind].free_areas[spot.axis].allows(spot.centre)
            && !spots.iter().zip(0..).any(is_in_the_way)
    }

    /// Where the centre of `moving` cannot be because of `fixed`.
    pub fn barrier(&self, fixed: &Spot, moving: &Spot) -> Rect {
        let [a, b] = [fixed, moving].map(|spot| self.candidates[spot.kind].offer.heater);
        let (gap, own, other) = (spacing(self.space, a, b), reach(a, fixed.axis), reach(b, moving.axis));
        Rect::around(fixed.centre, [own[0] + other[0] + gap, own[1] + other[1] + gap])
    }
}

/// Each panel slides any way or turns, and each two of different kinds trade places.
fn singles_and_pairs(spots: &[Spot]) -> Vec<Group> {
    let shifts = [&Shift::slides(0)[..], &Shift::slides(1), &[Shift::Turn]].concat();
    let mut groups: Vec<Group> =
        (0..spots.len()).map(|index| Group { members: vec![(index, 1.0)], shifts: shifts.clone() }).collect();
    if spots.len() <= MOST_PANELS_TO_SWAP {
        for a in 0..spots.len() {
            for b in (0..a).filter(|&b| spots[a].kind != spots[b].kind) {
                groups.push(Group { members: vec![(a, 1.0), (b, 1.0)], shifts: vec![Shift::Swap] });
            }
        }
    }
    groups
}

/// The nearest whole centimetres within the bounds; where they hold none, their middle.
pub fn on_centimetres(point: Point, bounds: &Rect) -> Point {
    [0, 1].map(|axis| {
        let least = (bounds.min[axis] * 100.0 - BOUND_SLACK).ceil();
        let most = (bounds.max[axis] * 100.0 + BOUND_SLACK).floor();
        let middle = bounds.centre()[axis];
        let rounded = (point[axis] * 100.0 + TOWARDS_MIDDLE.copysign(middle - point[axis])).round();
        if least <= most { rounded.max(least).min(most) / 100.0 } else { middle }
    })
}
