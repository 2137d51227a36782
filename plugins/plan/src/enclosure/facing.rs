//! Which edges face each other. A gap too narrow for two outer walls is one wall.

use heatsheet_building::shape::{Rect, SLIP};

use super::doubts::Doubts;
use super::site::Site;
use super::{TOLERANCE, gaps};
use crate::geometry::{Patch, Segment, Span, dot, minus, moved};

/// In degrees, with a margin for rounding. Walls that are further from parallel pass no heat.
const MOST_SKEW: f64 = 5.0 + 1e-6;
/// In m. Edges that have less in common only meet at a corner.
const LEAST_OVERLAP: f64 = 0.01;

/// Two edges with one wall between them.
#[derive(Clone)]
pub struct Facing {
    pub edges: [usize; 2],
    /// The stretch of each edge that lies opposite the other.
    pub stretches: [Span; 2],
    /// Along the middle of the gap, in the direction of the first edge.
    pub middle: Segment,
    /// Halfway along.
    pub gap: f64,
    pub levels: Span,
}

/// A facing, as one of its edges sees it.
#[derive(Clone, Copy)]
pub struct Faced {
    pub patch: Patch,
    pub other_edge: usize,
    pub gap: f64,
}

pub struct Facings {
    pub all: Vec<Facing>,
    pub by_edge: Vec<Vec<Faced>>,
}

impl Facings {
    pub fn new(site: &Site, doubts: &mut Doubts) -> Self {
        let mut all = Vec::new();
        for pair in opposite_edges(site, gaps::widest_doubted(site)) {
            let clear = if pair.is_one_wall(site) { clear_levels(site, &pair, -SLIP) } else { Vec::new() };
            gaps::doubt(site, &pair, &clear, doubts);
            all.extend(clear.into_iter().map(|levels| Facing { levels, ..pair.clone() }));
        }

        let mut by_edge = vec![Vec::new(); site.edges.len()];
        for facing in &all {
            for (own, other) in [(0, 1), (1, 0)] {
                let patch = Patch { along: facing.stretches[own], levels: facing.levels };
                by_edge[facing.edges[own]].push(Faced { patch, other_edge: facing.edges[other], gap: facing.gap });
            }
        }
        Self { all, by_edge }
    }
}

impl Facing {
    pub fn rooms(&self, site: &Site) -> [usize; 2] {
        self.edges.map(|edge| site.edges[edge].room)
    }

    pub fn is_one_wall(&self, site: &Site) -> bool {
        self.gap <= 2.0 * site.layout.sizes.wall + TOLERANCE
    }

    /// The gap, from above.
    pub fn spot(&self) -> Rect {
        let [right, left] = [self.gap / 2.0, -self.gap / 2.0].map(|distance| self.middle.moved_out(distance));
        Rect::enclosing([right.from, right.to, left.from, left.to])
    }
}

/// Each pair of edges of two rooms that look at each other across at most `widest`, whatever lies between them.
fn opposite_edges(site: &Site, widest: f64) -> Vec<Facing> {
    let least_cosine = MOST_SKEW.to_radians().cos();
    let directions: Vec<_> = site.edges.iter().map(|edge| edge.line.direction()).collect();
    let mut pairs = Vec::new();
    for (first, edge) in site.edges.iter().enumerate() {
        let far = edge.line.moved_out(widest);
        let in_front = Rect::enclosing([edge.line.from, edge.line.to, far.from, far.to]);
        for second in site.edges_near(&in_front, TOLERANCE, site.levels[edge.room]) {
            if site.edges[second].room > edge.room
                && -dot(directions[first], directions[second]) >= least_cosine
                && let Some(pair) = measure(site, [first, second])
                && (-TOLERANCE..=widest).contains(&pair.gap)
            {
                pairs.push(pair);
            }
        }
    }
    pairs
}

/// Measures two edges along the line halfway between their directions, so that it is the same from either.
fn measure(site: &Site, edges: [usize; 2]) -> Option<Facing> {
    let [first, second] = edges.map(|edge| &site.edges[edge]);
    let levels = site.levels[first.room].overlap(site.levels[second.room])?;
    let between = minus(first.line.direction(), second.line.direction());
    let axis = Segment { from: first.line.from, to: moved(first.line.from, between, 1.0) };
    let overlap = axis.shadow_of(&first.line).overlap(axis.shadow_of(&second.line))?;
    if overlap.length() <= LEAST_OVERLAP + TOLERANCE {
        return None;
    }

    let cosine = dot(axis.direction(), first.line.direction());
    let second_start = axis.along(second.line.from);
    let on_first = Span::new(overlap.start / cosine, overlap.end / cosine);
    let on_second = Span::new((second_start - overlap.end) / cosine, (second_start - overlap.start) / cosine);
    let near = axis.across(first.line.at(on_first.middle()));
    let far = axis.across(second.line.at(on_second.middle()));
    let middle = axis.part(overlap).moved_out(near.midpoint(far));
    Some(Facing { edges, stretches: [on_first, on_second], middle, gap: far - near, levels })
}

/// The levels at which no other room lies in the gap, within `reach` of its middle. A negative reach asks that the
/// room pass the middle by so much.
pub fn clear_levels(site: &Site, pair: &Facing, reach: f64) -> Vec<Span> {
    let centre = pair.middle.middle();
    let halfway = pair.middle.length() / 2.0;
    let reach = reach.min(halfway - SLIP);
    let mut blocked = Vec::new();
    for edge in site.edges_near(&Rect::enclosing([centre]), pair.gap.abs() / 2.0 + reach.abs() + SLIP, pair.levels) {
        let third = &site.edges[edge];
        let shadow = pair.middle.shadow_of(&third.line);
        if pair.edges.contains(&edge) || shadow.start > halfway + reach || shadow.end < halfway - reach {
            continue;
        }
        if pair.middle.across(third.line.nearest(centre)).abs() <= pair.gap / 2.0 + SLIP {
            // A short edge that goes on from one of the two, as in a curved wall, is not in the gap.
            let goes_on = pair.edges.iter().any(|&own| site.edges_beside(own).contains(&edge));
            if !goes_on {
                blocked.push(site.levels[third.room]);
            }
        }
    }
    pair.levels.without(blocked)
}
