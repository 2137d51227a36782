//! The lines across a ceiling or a floor along which rooflights and hatches lie.

use heatsheet_building::Side;
use heatsheet_building::shape::{Rect, SLIP};

use super::track::{Face, Track};
use crate::geometry::{Region, Segment, Span};
use crate::layout::{PlacedRoom, axis_across};

/// Rooflights that would take more than this share of a lane's length get a further lane.
const FULLEST: f64 = 0.6;

/// What the openings of one ceiling or floor need.
pub struct Need {
    /// Of all of them, side by side.
    pub width: f64,
    /// Of the highest, along the slope.
    pub height: f64,
}

/// Within `region`. Rooflights lie in the slopes if there are any, side by side along the eaves.
pub fn tracks(room: &PlacedRoom, side: Side, region: &Region, need: &Need) -> Vec<Track> {
    let mut tracks = Vec::new();
    if let Some(roof) = room.roof.as_ref().filter(|_| side == Side::Ceiling) {
        let foreshortening = roof.pitch.to_radians().cos();
        for &wall in &roof.knee_walls {
            let facet = Region::wound_by([roof.facet(wall, &room.outline, room.height).as_slice()]).overlap(region);
            tracks.extend(lanes(&facet, 1 - axis_across(wall.0), foreshortening, need));
        }
    }
    if tracks.is_empty() {
        tracks = lanes(region, 0, 1.0, need);
    }
    tracks
}

/// Evenly spaced, and as few as will do.
fn lanes(region: &Region, axis: usize, foreshortening: f64, need: &Need) -> Vec<Track> {
    let (bounds, across) = (region.bounds(), 1 - axis);
    let size = bounds.size();
    if region.is_empty() || size[across] <= SLIP {
        return Vec::new();
    }
    let depth = (need.height * foreshortening).min(size[across]);
    let count = (need.width / (FULLEST * size[axis])).ceil().min((size[across] / depth).floor()).max(1.0);
    // A rooflight that would be better in a deeper slope comes here last.
    let rank = usize::from(depth < need.height * foreshortening);
    let mut tracks = Vec::new();
    for number in 0..count as usize {
        let middle = bounds.min[across] + size[across] * (number as f64 + 0.5) / count;
        let mut strip = bounds;
        (strip.min[across], strip.max[across]) = (middle - depth / 2.0, middle + depth / 2.0);
        for part in whole_parts(region, &strip, axis) {
            let mut line = Segment { from: [middle; 2], to: [middle; 2] };
            [line.from[axis], line.to[axis]] = [part.start, part.end];
            tracks.push(Track { line, axis, rank, face: Face::Lane { depth, foreshortening } });
        }
    }
    tracks
}

/// The stretches along which the region has the strip's whole depth; failing that, at least its middle line.
fn whole_parts(region: &Region, strip: &Rect, axis: usize) -> Vec<Span> {
    let mut margin = [0.0; 2];
    for share in [0.0, 0.5] {
        margin[1 - axis] = -SLIP.max(strip.size()[1 - axis] * share - SLIP);
        let missing = Region::rect(&strip.grown(margin)).without([region]);
        let blocked = missing.pieces().map(|piece| along(&piece.bounds(), axis));
        let mut parts = along(strip, axis).without(blocked);
        parts.retain(|part| part.length() > SLIP);
        if !parts.is_empty() {
            return parts;
        }
    }
    Vec::new()
}

fn along(rect: &Rect, axis: usize) -> Span {
    Span::new(rect.min[axis], rect.max[axis])
}
