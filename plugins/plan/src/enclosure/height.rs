//! How high a room reaches at each point, and the area of a wall under that.

use heatsheet_building::Side;
use heatsheet_building::shape::{Rect, distinct};
use heatsheet_plugin::figure::Point;

use super::TOLERANCE;
use super::site::Site;
use crate::geometry::{Segment, Span};
use crate::layout::{axis_across, is_high_side};

/// The level that a room reaches: the lowest of a level ceiling and the planes of its roof.
#[derive(Clone, Copy)]
pub struct Height<'a> {
    level: f64,
    knee_walls: &'a [(Side, f64)],
    /// The level of the roof at a knee wall.
    knee_level: f64,
    /// Of the roof, in m for each m inwards.
    rise: f64,
}

impl<'a> Height<'a> {
    /// To the underside of the ceiling.
    pub fn clear(site: &Site<'a>, room: usize) -> Self {
        let placed = &site.layout.rooms[room];
        let level = placed.ceiling_level();
        match &placed.roof {
            Some(roof) => Self {
                level,
                knee_walls: &roof.knee_walls,
                knee_level: placed.floor_level + roof.knee_height,
                rise: roof.pitch.to_radians().tan(),
            },
            None => Self { level, knee_walls: &[], knee_level: level, rise: 0.0 },
        }
    }

    /// To the room's top, or the upper face of its roof.
    pub fn outer(site: &Site<'a>, room: usize) -> Self {
        let clear = Self::clear(site, room);
        let roof_depth = site.layout.sizes.slab * clear.rise.hypot(1.0);
        Self { level: site.levels[room].end, knee_level: clear.knee_level + roof_depth, ..clear }
    }

    /// The one by which the job measures its walls.
    pub fn of_walls(site: &Site<'a>, room: usize) -> Self {
        if site.is_external() { Self::outer(site, room) } else { Self::clear(site, room) }
    }

    /// The part of a rectangle over which no roof lowers it.
    pub fn level_part(&self, mut part: Rect) -> Option<Rect> {
        for &(side, position) in self.knee_walls {
            let (axis, inwards) = inwards_from(side);
            let border = position + inwards * (self.level - self.knee_level) / self.rise;
            if inwards > 0.0 {
                part.min[axis] = part.min[axis].max(border);
            } else {
                part.max[axis] = part.max[axis].min(border);
            }
        }
        part.size().iter().all(|&size| size > 0.0).then_some(part)
    }

    fn at(&self, point: Point) -> f64 {
        self.planes_at(point).fold(f64::INFINITY, f64::min)
    }

    fn planes_at(&self, point: Point) -> impl Iterator<Item = f64> {
        let slopes = self.knee_walls.iter().map(move |&(side, position)| {
            let (axis, inwards) = inwards_from(side);
            self.knee_level + inwards * (point[axis] - position) * self.rise
        });
        slopes.chain([self.level])
    }
}

/// The axis along which a roof rises from a side, and 1 or -1 for the way.
fn inwards_from(side: Side) -> (usize, f64) {
    (axis_across(side), if is_high_side(side) { -1.0 } else { 1.0 })
}

/// An upright surface over a line and between two levels, which heights may cut off above and below.
#[derive(Clone, Copy)]
pub struct Band<'a> {
    pub line: Segment,
    pub levels: Span,
    /// It ends at the lowest of these.
    pub up_to: &'a [Height<'a>],
    pub above: Option<Height<'a>>,
}

impl Band<'_> {
    pub fn area(&self) -> f64 {
        let mut area = 0.0;
        for pair in self.bends().windows(2) {
            area += (pair[1] - pair[0]) * self.height_at(pair[0].midpoint(pair[1]));
        }
        area
    }

    pub fn greatest_height(&self) -> f64 {
        self.bends().into_iter().map(|distance| self.height_at(distance)).fold(0.0, f64::max)
    }

    /// False if it has its greatest height in a point only, as where a slope passes a level roof.
    pub fn is_a_strip(&self) -> bool {
        let least = self.greatest_height() - TOLERANCE;
        let is_full = |pair: &[f64]| pair.iter().all(|&distance| self.height_at(distance) >= least);
        self.bends().windows(2).any(|pair| pair[1] - pair[0] > TOLERANCE && is_full(pair))
    }

    fn height_at(&self, distance: f64) -> f64 {
        let point = self.line.at(distance);
        let top = self.up_to.iter().map(|height| height.at(point)).fold(self.levels.end, f64::min);
        let bottom = self.above.iter().map(|height| height.at(point)).fold(self.levels.start, f64::max);
        (top - bottom).max(0.0)
    }

    /// The line's ends, and the distances at which any two planes cross. Between them its height changes evenly.
    fn bends(&self) -> Vec<f64> {
        let mut planes = vec![(self.levels.start, self.levels.start), (self.levels.end, self.levels.end)];
        for height in self.up_to.iter().chain(&self.above) {
            planes.extend(height.planes_at(self.line.from).zip(height.planes_at(self.line.to)));
        }
        let length = self.line.length();
        let mut bends = vec![0.0, length];
        for (position, first) in planes.iter().enumerate() {
            for second in &planes[..position] {
                let (at_start, at_end) = (first.0 - second.0, first.1 - second.1);
                if at_start * at_end < 0.0 {
                    bends.push(length * at_start / (at_start - at_end));
                }
            }
        }
        distinct(bends, 0.0)
    }
}
