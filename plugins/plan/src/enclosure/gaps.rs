//! Gaps between two rooms that are more likely a slip than meant. They change no area.

use heatsheet_building::shape::SLIP;

use super::doubts::{Doubt, Doubts};
use super::facing::{Facing, clear_levels};
use super::site::Site;
use super::{SLIVER, TOLERANCE};
use crate::geometry::{Patch, Span};
use crate::layout::LEAST_SIZE;

/// In m. A gap that exceeds an outer wall by more than this is too thick for a wall.
const THICKER_WALL: f64 = 0.1;
/// In m. What two outer walls leave between them is too narrow for a passage, if it is less than this.
const NARROWEST_PASSAGE: f64 = 0.5;

pub fn widest_doubted(site: &Site) -> f64 {
    2.0 * site.layout.sizes.wall + NARROWEST_PASSAGE - TOLERANCE
}

/// `shared` has the levels at which the two edges count as one wall.
pub fn doubt(site: &Site, pair: &Facing, shared: &[Span], doubts: &mut Doubts) {
    let wall = site.layout.sizes.wall;
    if let Some(shaft) = disturbing_shaft(site, pair, shared) {
        let [first, second] = pair.rooms(site);
        doubts.add(Doubt::Shaft, vec![shaft, first, second], pair.spot(), pair.gap);
        return;
    }
    // Narrow rooms fill a gap even if the partition between two of them lies at its middle.
    if pair.gap >= wall + THICKER_WALL + TOLERANCE && !clear_levels(site, pair, wall).is_empty() {
        let doubt = if pair.is_one_wall(site) { Doubt::ThickWall } else { Doubt::NarrowGap };
        doubts.add(doubt, pair.rooms(site).to_vec(), pair.spot(), pair.gap);
    }
}

/// A room that stands in part of a wall. The wall's middle decides for all of it, so the stretch along that room
/// counts twice, or the rest not at all.
fn disturbing_shaft(site: &Site, pair: &Facing, shared: &[Span]) -> Option<usize> {
    if pair.gap < LEAST_SIZE - SLIP || !pair.is_one_wall(site) {
        return None;
    }
    let whole = Patch { along: Span::new(0.0, pair.middle.length()), levels: pair.levels };
    let (rooms, mut covers): (Vec<usize>, Vec<Patch>) = edges_in_gap(site, pair, whole).into_iter().unzip();
    let shaft = *rooms.first()?;
    let counts_twice = covers.iter().any(|cover| shared.iter().any(|&levels| cover.levels.overlap(levels).is_some()));
    covers.extend(shared.iter().map(|&levels| Patch { levels, ..whole }));
    // A shorter stretch is only the end of a wall across the gap.
    let is_lost = whole.without(covers).iter().any(|rest| rest.along.length() > 2.0 * site.layout.sizes.wall);
    (counts_twice || is_lost).then_some(shaft)
}

/// Each edge of a third room that runs along the gap, as its room and what it covers of the wall.
fn edges_in_gap(site: &Site, pair: &Facing, whole: Patch) -> Vec<(usize, Patch)> {
    let mut found = Vec::new();
    for edge in site.edges_near(&pair.spot(), 0.0, pair.levels).into_iter().map(|edge| &site.edges[edge]) {
        let reach = pair.middle.across(edge.line.from).abs().max(pair.middle.across(edge.line.to).abs());
        if reach <= pair.gap / 2.0 + SLIP
            && !pair.rooms(site).contains(&edge.room)
            && let Some(along) = whole.along.overlap(pair.middle.shadow_of(&edge.line))
            && along.length() > SLIVER
        {
            found.push((edge.room, Patch { along, levels: site.levels[edge.room] }));
        }
    }
    found
}
