//! What lies beyond each stretch of an outline. With internal dimensions, the open stretches are the free walls.

use heatsheet_building::shape::SLIP;

use super::facing::{Faced, Facings};
use super::growth::Growth;
use super::height::{Band, Height};
use super::site::Site;
use super::{Beyond, Enclosure, WallStretch, by_ground};
use crate::geometry::{Patch, Span};

/// In m: how far beyond its shell a stretch is tried against the footprint.
const BEYOND_SHELL: f64 = 0.002;

/// Adds the stretches of all edges. Returns, for each edge, the patches that are open to the air or the ground.
pub fn add(site: &Site, facings: &Facings, growth: &Growth, enclosure: &mut Enclosure) -> Vec<Vec<Patch>> {
    let mut open_by_edge = Vec::new();
    for (edge, faced) in facings.by_edge.iter().enumerate() {
        for faced in faced {
            enclosure.walls.push(shared_stretch(site, edge, faced, faced.patch));
        }
        let mut by_end = faced.clone();
        by_end.sort_by(|a, b| a.patch.along.end.total_cmp(&b.patch.along.end));
        let mut open = Vec::new();
        for patch in facing_nothing(site, growth, edge, faced) {
            let buried_in_walls = levels_within_footprint(site, growth, edge, patch);
            for &levels in &buried_in_walls {
                continue_walls(site, edge, &by_end, Patch { levels, ..patch }, enclosure);
            }
            open.extend(patch.levels.without(buried_in_walls).into_iter().map(|levels| Patch { levels, ..patch }));
        }
        for &patch in &open {
            add_open(site, growth, edge, patch, enclosure);
        }
        open_by_edge.push(open);
    }
    open_by_edge
}

/// The patches of an edge that face no room, each within the levels of one shell.
fn facing_nothing(site: &Site, growth: &Growth, edge: usize, faced: &[Faced]) -> Vec<Patch> {
    let along = Span::new(0.0, site.edges[edge].line.length());
    let mut patches = Vec::new();
    for shell in growth.shells_of(site.edges[edge].room) {
        patches.extend(Patch { along, levels: shell.levels }.without(faced.iter().map(|faced| faced.patch).collect()));
    }
    patches
}

/// The levels at which all of a patch stays within the footprint when it is moved beyond its own shell.
fn levels_within_footprint(site: &Site, growth: &Growth, edge: usize, patch: Patch) -> Vec<Span> {
    let offset = growth.shell_offset(edge, patch.levels.middle()) + BEYOND_SHELL;
    let probe = site.edges[edge].line.part(patch.along).moved_out(offset);
    let mut covers = Vec::new();
    for shell in growth.shells_near(&probe.bounds(), patch.levels.inside()) {
        covers.extend(shell.region.spans_of(&probe).into_iter().map(|along| Patch { along, levels: shell.levels }));
    }
    let outside = Patch { along: Span::new(0.0, probe.length()), levels: patch.levels }.without(covers);
    let least = SLIP.min(probe.length() / 2.0);
    patch.levels.without(outside.iter().filter(|part| part.along.length() > least).map(|part| part.levels))
}

/// A patch at the end of a partition has no area. In a drawing, the wall before it runs on, or else the one after it.
fn continue_walls(site: &Site, edge: usize, by_end: &[Faced], patch: Patch, enclosure: &mut Enclosure) {
    let Span { start, end } = patch.along;
    let running_on: Vec<&Faced> = if start > 0.0 {
        let first = by_end.partition_point(|faced| faced.patch.along.end < start);
        by_end[first..].iter().take_while(|faced| faced.patch.along.end == start).collect()
    } else {
        by_end.iter().filter(|faced| faced.patch.along.start == end).collect()
    };
    for faced in running_on {
        if let Some(levels) = patch.levels.overlap(faced.patch.levels) {
            enclosure.walls.push(shared_stretch(site, edge, faced, Patch { levels, ..patch }));
        }
    }
}

fn add_open(site: &Site, growth: &Growth, edge: usize, patch: Patch, enclosure: &mut Enclosure) {
    let thickness = growth.shell_offset(edge, patch.levels.middle());
    for (beyond, levels) in by_ground(patch.levels) {
        enclosure.walls.push(stretch(site, edge, Patch { levels, ..patch }, beyond, thickness));
    }
    if !site.is_external() {
        let (room, line) = (site.edges[edge].room, site.edges[edge].line);
        let up_to = &[Height::clear(site, room)];
        let band = Band { line: line.part(patch.along), levels: patch.levels, up_to, above: None };
        enclosure.add_free_wall(room, line.side(), band);
    }
}

fn shared_stretch(site: &Site, edge: usize, faced: &Faced, patch: Patch) -> WallStretch {
    let other = &site.edges[faced.other_edge];
    stretch(site, edge, patch, Beyond::Room { room: other.room, side: other.line.side() }, faced.gap.max(0.0))
}

fn stretch(site: &Site, edge: usize, patch: Patch, beyond: Beyond, thickness: f64) -> WallStretch {
    let edge = &site.edges[edge];
    WallStretch {
        room: edge.room,
        side: edge.line.side(),
        beyond,
        from: edge.line.at(patch.along.start),
        to: edge.line.at(patch.along.end),
        bottom: patch.levels.start,
        top: patch.levels.end,
        thickness,
    }
}
