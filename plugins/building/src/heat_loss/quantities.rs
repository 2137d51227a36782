//! How much there is of each construction, window and door: the area by which a measure is priced.

use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::model::{Building, Face};
use super::results::ConstructionArea;

/// What each of two rooms has of a construction between them, m2; the first is the earlier room's.
type BothEnds = [f64; 2];

/// In the order of first use.
pub fn add(building: &Building, out: &mut Output) {
    let mut faces: Vec<(usize, &Face)> = Vec::new();
    for (at, space) in building.spaces.iter().enumerate() {
        faces.extend(space.faces.iter().map(|face| (at, face)));
    }
    faces.sort_by_key(|(_, face)| face.row.index());

    let mut areas: IndexMap<&String, f64> = IndexMap::new();
    let mut shared: IndexMap<(&String, usize, usize), BothEnds> = IndexMap::new();
    for (at, face) in faces {
        let id = &face.row.construction;
        let area = areas.entry(id).or_default();
        match face.link.space() {
            Some(other) => {
                let ends = shared.entry((id, at.min(other), at.max(other))).or_default();
                ends[usize::from(at > other)] += face.net_area();
            }
            None => *area += face.net_area(),
        }
    }
    for ((id, ..), [first, second]) in shared {
        areas[id] += if first > 0.0 && second > 0.0 { first.midpoint(second) } else { first + second };
    }
    let rows: Vec<_> =
        areas.into_iter().map(|(id, area)| ConstructionArea { construction: id.clone(), area }).collect();
    out.rows(&rows);
}
