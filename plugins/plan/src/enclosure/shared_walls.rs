//! The walls between two rooms, and what one of the two has above the other's roof.

use super::doubts::{Doubt, Doubts};
use super::facing::{Facing, Facings};
use super::growth::Growth;
use super::height::{Band, Height};
use super::site::Site;
use super::{Beyond, Enclosure, SLIVER, TOLERANCE};
use crate::geometry::{Patch, Segment, Span};

pub fn add(site: &Site, facings: &Facings, growth: &Growth, enclosure: &mut Enclosure) {
    for facing in &facings.all {
        if !site.is_external() {
            add_along(site, facing, facing.middle, facing.levels, enclosure);
            continue;
        }
        for levels in facing.levels.cut_by(facing.edges.iter().flat_map(|&edge| growth.core_edge_levels(edge))) {
            let [first, second] = facing.edges.map(|edge| growth.core_edge(edge, levels.middle()));
            // An edge that was shortened to less than nothing runs backwards, and so overlaps nothing.
            let first = Span::new(facing.middle.along(first.from), facing.middle.along(first.to));
            let second = Span::new(facing.middle.along(second.to), facing.middle.along(second.from));
            if let Some(overlap) = first.overlap(second) {
                add_along(site, facing, facing.middle.part(overlap), levels, enclosure);
            }
        }
    }
}

fn add_along(site: &Site, facing: &Facing, line: Segment, levels: Span, enclosure: &mut Enclosure) {
    let rooms = facing.rooms(site);
    let sides = facing.edges.map(|edge| site.edges[edge].line.side());
    let heights = rooms.map(|room| Height::of_walls(site, room));
    let shared = Band { line, levels, up_to: &heights, above: None };
    enclosure.add(rooms[0], sides[0], Beyond::Room { room: rooms[1], side: sides[1] }, shared.area(), 0.0);

    for (own, other) in [(0, 1), (1, 0)] {
        if site.layout.rooms[rooms[other]].roof.is_some() {
            let above = Some(Height::outer(site, rooms[other]));
            enclosure.add_free_wall(rooms[own], sides[own], Band { line, levels, up_to: &[heights[own]], above });
        }
    }
}

/// Finds the free walls that rise only a little above a neighbour. `open` has the open patches of each edge.
pub fn doubt_low_walls(site: &Site, facings: &Facings, open: &[Vec<Patch>], doubts: &mut Doubts) {
    for facing in &facings.all {
        let rooms = facing.rooms(site);
        for (own, other) in [(0, 1), (1, 0)] {
            let (up_to, above) = (&[Height::of_walls(site, rooms[own])], Some(Height::outer(site, rooms[other])));
            let wall = Band { line: facing.middle, levels: site.levels[rooms[own]], up_to, above };
            let height = wall.greatest_height();
            if height <= TOLERANCE || height >= SLIVER || !wall.is_a_strip() {
                continue;
            }
            let is_over_a_roof = Band { levels: facing.levels, ..wall }.greatest_height() > TOLERANCE;
            let is_open_above = open[facing.edges[own]].iter().any(|patch| {
                patch.levels.holds(site.levels[rooms[other]].end)
                    && patch.along.overlap(facing.stretches[own]).is_some()
            });
            if is_over_a_roof || is_open_above {
                doubts.add(Doubt::LowWall, vec![rooms[own], rooms[other]], facing.spot(), height);
            }
        }
    }
}
