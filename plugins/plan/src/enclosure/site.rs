//! The rooms in space: the levels between which each stands, and its edges, which an index finds.
//!
//! The floors and tops cut a building into slices, each with a fixed set of rooms. A whole building may have
//! thousands of them, so each step slices only among the rooms near the line that it works on.

use std::ops::Range;

use heatsheet_building::Dimensions;
use heatsheet_building::shape::{Rect, SLIP, distinct};

use super::TOLERANCE;
use crate::geometry::{Index, Region, Segment, Span, edges};
use crate::layout::{Layout, PlacedRoom};

/// In m: what a floor may be thicker than the slab, as with a suspended ceiling.
const CEILING_VOID: f64 = 0.7;
/// In m², with a margin for rounding. Outlines that have less in common do not overlap.
const LEAST_OVERLAP: f64 = 0.01 + 1e-6;

/// An edge of a room's outline.
pub struct Edge {
    pub room: usize,
    pub line: Segment,
}

pub struct Site<'a> {
    pub layout: &'a Layout,
    /// Of each room, from its floor to its top. Levels within a millimetre of each other are made equal.
    pub levels: Vec<Span>,
    pub outlines: Vec<Region>,
    /// Of all rooms, room by room. An edge is named by its position here.
    pub edges: Vec<Edge>,
    edges_by_room: Vec<Range<usize>>,
    edge_index: Index,
    floor_index: Index,
}

impl<'a> Site<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        let outlines: Vec<Region> = layout.rooms.iter().map(|room| Region::polygon(&room.outline)).collect();
        let floor_index = layout.floor_index();
        let tops = (0..outlines.len()).map(|room| top(layout, &outlines, &floor_index, room));
        let levels =
            snapped(layout.rooms.iter().zip(tops).map(|(room, top)| Span::new(room.floor_level, top)).collect());

        let mut all_edges = Vec::new();
        let mut edges_by_room = Vec::new();
        for (room, placed) in layout.rooms.iter().enumerate() {
            let first = all_edges.len();
            all_edges.extend(edges(&placed.outline).map(|line| Edge { room, line }));
            edges_by_room.push(first..all_edges.len());
        }
        let edge_index = Index::new(all_edges.iter().map(|edge| (edge.line.bounds(), levels[edge.room].inside())));
        Self { layout, levels, outlines, edges: all_edges, edges_by_room, edge_index, floor_index }
    }

    pub fn rooms(&self) -> Range<usize> {
        0..self.layout.rooms.len()
    }

    pub fn is_external(&self) -> bool {
        self.layout.sizes.dimensions == Dimensions::External
    }

    pub fn edges_of(&self, room: usize) -> Range<usize> {
        self.edges_by_room[room].clone()
    }

    /// The edges before and after one, in its outline.
    pub fn edges_beside(&self, edge: usize) -> [usize; 2] {
        let Range { start, end } = self.edges_of(self.edges[edge].room);
        [if edge == start { end - 1 } else { edge - 1 }, if edge + 1 == end { start } else { edge + 1 }]
    }

    /// At least the edges within `reach` of a place, of the rooms that stand anywhere between two levels.
    pub fn edges_near(&self, place: &Rect, reach: f64, levels: Span) -> Vec<usize> {
        self.edge_index.touching(&place.grown([reach; 2]), levels.inside())
    }

    /// The rooms that are over one by their level, and whose boxes come within `reach` of its own.
    pub fn rooms_over(&self, room: usize, reach: f64) -> Vec<usize> {
        let placed = &self.layout.rooms[room];
        self.floor_index.touching(&placed.bounds.grown([reach; 2]), levels_over(self.layout, placed))
    }
}

/// The levels between which the floor of a room over this one lies.
fn levels_over(layout: &Layout, room: &PlacedRoom) -> [f64; 2] {
    let ceiling = room.ceiling_level();
    [ceiling - TOLERANCE, ceiling + layout.sizes.slab + CEILING_VOID + TOLERANCE]
}

/// The lowest floor over a room's outline; without one, the upper face of its own slab.
fn top(layout: &Layout, outlines: &[Region], floor_index: &Index, room: usize) -> f64 {
    let placed = &layout.rooms[room];
    let mut over = floor_index.touching(&placed.bounds, levels_over(layout, placed));
    over.sort_by(|&a, &b| layout.rooms[a].floor_level.total_cmp(&layout.rooms[b].floor_level));
    match over.into_iter().find(|&other| outlines[other].overlap(&outlines[room]).area() > LEAST_OVERLAP) {
        Some(lowest) => layout.rooms[lowest].floor_level,
        None => placed.ceiling_level() + layout.sizes.slab,
    }
}

fn snapped(mut spans: Vec<Span>) -> Vec<Span> {
    let levels = distinct(spans.iter().flat_map(|span| [span.start, span.end]), SLIP);
    for level in spans.iter_mut().flat_map(|span| [&mut span.start, &mut span.end]) {
        *level = levels[levels.partition_point(|distinct| distinct <= level).saturating_sub(1)];
    }
    spans
}
