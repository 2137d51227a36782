//! The free walls with external dimensions: the footprint's border, each point of it given to the nearest room.
//!
//! The border is what other shells leave of each shell's edges, so no footprint has to be drawn up.

use heatsheet_building::shape::{EPSILON, distinct, squared_distance};

use super::growth::{Growth, SHELL_REACH, Shell};
use super::height::{Band, Height};
use super::site::{Edge, Site};
use super::{Enclosure, TOLERANCE};
use crate::geometry::{Patch, Segment, Span};

/// A line with more edges near it is halved, so that a hall beside many small rooms takes no longer than they do.
const MOST_EDGES_AT_ONCE: usize = 48;
/// In m: how closely the point is found at which one room's wall ends and the next begins.
const PRECISION: f64 = 1e-7;

pub fn add(site: &Site, growth: &Growth, enclosure: &mut Enclosure) {
    for shell in &growth.shells {
        for line in shell.region.edges() {
            for patch in on_border(growth, shell, &line) {
                share_out(site, shell.room, line.part(patch.along), patch.levels, enclosure);
            }
        }
    }
}

/// The patches of a shell's edge that are part of the footprint's border.
fn on_border(growth: &Growth, shell: &Shell, line: &Segment) -> Vec<Patch> {
    let (just_outside, just_inside) = (line.moved_out(TOLERANCE), line.moved_out(-TOLERANCE));
    let mut covers = Vec::new();
    for other in growth.shells_near(&line.bounds().grown([TOLERANCE; 2]), shell.levels.inside()) {
        let mut spans = other.region.spans_of(&just_outside);
        // Where two shells are flush, the first of them has the border.
        if other.room < shell.room {
            spans.extend(other.region.spans_of(&just_inside));
        }
        covers.extend(spans.into_iter().map(|along| Patch { along, levels: other.levels }));
    }
    Patch { along: Span::new(0.0, line.length()), levels: shell.levels }.without(covers)
}

/// Gives a line of the border, which lies on the shell of `room`, to the rooms nearest to it.
fn share_out(site: &Site, room: usize, line: Segment, levels: Span, enclosure: &mut Enclosure) {
    let reach = SHELL_REACH * site.layout.sizes.wall;
    let mut near: Vec<&Edge> =
        site.edges_near(&line.bounds(), reach, levels).iter().map(|&edge| &site.edges[edge]).collect();
    if near.len() > MOST_EDGES_AT_ONCE && line.length() > 2.0 * reach {
        share_out(site, room, Segment { to: line.middle(), ..line }, levels, enclosure);
        share_out(site, room, Segment { from: line.middle(), ..line }, levels, enclosure);
        return;
    }
    // The first edge wins a tie.
    near.sort_by_key(|edge| edge.room != room);
    for levels in levels.cut_by(near.iter().map(|edge| site.levels[edge.room])) {
        let edges = near.iter().copied().filter(|edge| site.levels[edge.room].holds(levels.middle())).collect();
        for (owner, span) in (Nearest { line, edges, room }).owners() {
            let band = Band { line: line.part(span), levels, up_to: &[Height::outer(site, owner)], above: None };
            enclosure.add_free_wall(owner, line.side(), band);
        }
    }
}

/// Finds the room whose outline is nearest to each point of a line.
struct Nearest<'a> {
    line: Segment,
    edges: Vec<&'a Edge>,
    /// The one on whose shell the line lies.
    room: usize,
}

/// A distance along the line, and the room that is nearest there.
type Sample = (f64, usize);

impl Nearest<'_> {
    fn owners(&self) -> Vec<(usize, Span)> {
        let whole = Span::new(0.0, self.line.length());
        if self.edges.iter().all(|edge| edge.room == self.room) {
            return vec![(self.room, whole)];
        }
        // A room is at its nearest opposite a corner or along an edge, so these samples miss none.
        let parts = whole.cut_by(self.edges.iter().map(|edge| self.line.shadow_of(&edge.line)));
        let distances = distinct(parts.iter().flat_map(|part| [part.start, part.middle(), part.end]), 0.0);
        let samples: Vec<Sample> = distances.into_iter().map(|distance| self.sample(distance)).collect();

        let mut starts: Vec<Sample> = samples.first().copied().into_iter().collect();
        for pair in samples.windows(2) {
            self.find_changes(pair[0], pair[1], &mut starts);
        }
        let ends = starts.iter().skip(1).map(|&(distance, _)| distance).chain([whole.end]);
        let owners = starts.iter().zip(ends).map(|(&(start, room), end)| (room, Span::new(start, end)));
        owners.filter(|(_, span)| span.overlap(whole).is_some()).collect()
    }

    /// Adds the points between two samples at which another room becomes the nearest.
    fn find_changes(&self, from: Sample, to: Sample, changes: &mut Vec<Sample>) {
        if from.1 == to.1 {
            return;
        }
        if to.0 - from.0 < PRECISION * from.0.max(1.0) {
            changes.push((from.0, to.1));
            return;
        }
        let middle = self.sample(from.0.midpoint(to.0));
        self.find_changes(from, middle, changes);
        self.find_changes(middle, to, changes);
    }

    fn sample(&self, distance: f64) -> Sample {
        let point = self.line.at(distance);
        let (mut nearest, mut least) = (self.room, f64::INFINITY);
        for edge in &self.edges {
            let squared = squared_distance(point, edge.line.nearest(point));
            if squared < least - EPSILON {
                (nearest, least) = (edge.room, squared);
            }
        }
        (distance, nearest)
    }
}
