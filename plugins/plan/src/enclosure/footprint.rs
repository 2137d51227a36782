//! Holes and small steps in the footprint, which is the union of the shells in a slice. They change no area.

use heatsheet_building::shape::{Rect, SLIP, distinct};
use heatsheet_plugin::figure::Point;

use super::doubts::{Doubt, Doubts};
use super::growth::Growth;
use super::site::Site;
use super::{SLIVER, TOLERANCE};
use crate::geometry::{Region, Segment, Span, cross, edges};

/// In m. Of slices that follow each other within this, only one is searched: where each room has a level of its own,
/// uniting them all in every slice would take for ever.
const SEARCH_STEP: f64 = 0.25;
/// In m. A smaller step comes from rounded lengths.
const SMALLEST_STEP: f64 = 0.01;
/// The sine of 30 degrees. A border that turns less only bends.
const LEAST_TURN: f64 = 0.5;

pub fn doubt_holes_and_steps(site: &Site, growth: &Growth, doubts: &mut Doubts) {
    let everywhere = Rect::enclosing(growth.shells.iter().flat_map(|shell| shell.region.bounds().corners()));
    let levels = distinct(growth.shells.iter().flat_map(|shell| [shell.levels.start, shell.levels.end]), 0.0);
    let mut last_searched = f64::NEG_INFINITY;
    for slice in levels.windows(2).map(|pair| Span::new(pair[0], pair[1])) {
        if slice.end < last_searched + SEARCH_STEP {
            continue;
        }
        last_searched = slice.start;
        let level = slice.middle();
        let footprint = Region::union(growth.shells_near(&everywhere, [level; 2]).iter().map(|shell| &shell.region));
        for border in footprint.holes() {
            doubt_hole(site, growth, border, slice, doubts);
        }
        for step in footprint.borders().flat_map(steps) {
            doubts.add(Doubt::Step, rooms_along(growth, [step], level), step.bounds(), step.length());
        }
    }
}

fn doubt_hole(site: &Site, growth: &Growth, border: &[Point], slice: Span, doubts: &mut Doubts) {
    let hole = Region::polygon(border);
    if !hole.holds_circle(TOLERANCE) {
        return;
    }
    let around = rooms_along(growth, edges(border), slice.middle());
    // With internal dimensions, a hole between the slabs has no walls.
    let has_walls = around.iter().any(|&room| site.layout.rooms[room].ceiling_level() > slice.start + TOLERANCE);
    if !has_walls && !site.is_external() {
        return;
    }
    let (doubt, rooms) = match rooms_filling(site, growth, &hole, &around) {
        Some(inner) if site.levels[inner[0]].end < slice.middle() => (Doubt::HoleAbove, inner),
        Some(inner) => (Doubt::HoleBelow, inner),
        None => (Doubt::Hole, around),
    };
    doubts.add(doubt, rooms, hole.bounds(), hole.area());
}

/// The rooms that fill a hole at other levels at which all the rooms around it stand, if there are any.
fn rooms_filling(site: &Site, growth: &Growth, hole: &Region, around: &[usize]) -> Option<Vec<usize>> {
    let mut common = Span::new(f64::NEG_INFINITY, f64::INFINITY);
    for &room in around {
        common = common.overlap(site.levels[room])?;
    }
    let mut shells = growth.shells_near(&hole.bounds(), common.inside());
    shells.retain(|shell| !around.contains(&shell.room) && shell.region.overlap(hole).holds_circle(TOLERANCE));
    let is_filled = !shells.is_empty() && !hole.without(shells.iter().map(|shell| &shell.region)).holds_circle(SLIVER);
    is_filled.then(|| shells.iter().map(|shell| shell.room).collect())
}

/// The short edges at which a border turns one way and then back.
fn steps(border: &[Point]) -> Vec<Segment> {
    let edges: Vec<Segment> = edges(border).collect();
    let mut steps = Vec::new();
    for (position, edge) in edges.iter().enumerate() {
        if !(SMALLEST_STEP - SLIP / 2.0..SLIVER).contains(&edge.length()) {
            continue;
        }
        let into = cross(edges[(position + edges.len() - 1) % edges.len()].direction(), edge.direction());
        let out_of = cross(edge.direction(), edges[(position + 1) % edges.len()].direction());
        if into * out_of < 0.0 && into.abs().min(out_of.abs()) > LEAST_TURN {
            steps.push(*edge);
        }
    }
    steps
}

/// The rooms whose shells touch some lines of the footprint's border.
fn rooms_along(growth: &Growth, lines: impl IntoIterator<Item = Segment>, level: f64) -> Vec<usize> {
    let mut rooms = Vec::new();
    for line in lines {
        let just_inside = line.between(-SLIP, line.length() + SLIP).moved_out(-SLIP);
        let near = growth.shells_near(&just_inside.bounds(), [level; 2]).into_iter();
        rooms.extend(near.filter(|shell| !shell.region.spans_of(&just_inside).is_empty()).map(|shell| shell.room));
    }
    rooms.sort_unstable();
    rooms.dedup();
    rooms
}
