//! Shells and cores: the outlines, grown by their walls.
//!
//! A shell reaches to the outer face of an outer wall. A core ends halfway to each room that it faces.

use std::cell::OnceCell;

use heatsheet_building::Side;
use heatsheet_building::shape::{EPSILON, Rect};

use super::facing::{Faced, Facings};
use super::site::Site;
use crate::geometry::{Index, Region, Segment, Span};

/// In wall thicknesses: by how much an edge may be lengthened or shortened. It blunts a sharp corner.
const MOST_LENGTHENING: f64 = 3.0;
/// In wall thicknesses: no point of a shell is further from its outline than such a corner, at √(1 + 3²).
pub const SHELL_REACH: f64 = 3.2;

/// How far an edge is moved out, between two levels.
#[derive(Clone, Copy)]
struct Offsets {
    levels: Span,
    shell: f64,
    core: f64,
}

/// A room's shell between two levels. It changes only where a party wall gives way to a room.
pub struct Shell {
    pub room: usize,
    pub levels: Span,
    pub region: Region,
}

/// A room's core between two levels. Only those at the level of a floor or ceiling are ever drawn up.
struct Core {
    levels: Span,
    region: OnceCell<Region>,
}

pub struct Growth<'a> {
    site: &'a Site<'a>,
    /// By edge, from the floor up.
    offsets: Vec<Vec<Offsets>>,
    /// By room, and from the floor up.
    pub shells: Vec<Shell>,
    shell_index: Index,
    /// By room, from the floor up.
    cores: Vec<Vec<Core>>,
}

impl<'a> Growth<'a> {
    pub fn new(site: &'a Site<'a>, facings: &Facings, party_sides: &[Vec<Side>]) -> Self {
        let mut offsets = Vec::new();
        for (edge, faced) in site.edges.iter().zip(&facings.by_edge) {
            let is_party = party_sides.get(edge.room).is_some_and(|sides| sides.contains(&edge.line.side()));
            offsets.push(edge_offsets(site, site.levels[edge.room], faced, is_party));
        }
        let mut growth = Self { site, offsets, shells: Vec::new(), shell_index: Index::flat([]), cores: Vec::new() };
        for room in site.rooms() {
            for levels in growth.slices(room, |offsets| offsets.shell) {
                let region = growth.grown(room, |edge| growth.shell_offset(edge, levels.middle()));
                growth.shells.push(Shell { room, levels, region });
            }
            let slices = growth.slices(room, |offsets| offsets.core).into_iter();
            growth.cores.push(slices.map(|levels| Core { levels, region: OnceCell::new() }).collect());
        }
        growth.shell_index =
            Index::new(growth.shells.iter().map(|shell| (shell.region.bounds(), shell.levels.inside())));
        growth
    }

    /// A room's shells, from its floor up.
    pub fn shells_of(&self, room: usize) -> &[Shell] {
        let start = self.shells.partition_point(|shell| shell.room < room);
        &self.shells[start..self.shells.partition_point(|shell| shell.room <= room)]
    }

    pub fn shell(&self, room: usize, level: f64) -> &Region {
        &at_level(self.shells_of(room), level, |shell| shell.levels).region
    }

    /// The shells whose boxes touch a place anywhere between two levels, in the order of the rooms.
    pub fn shells_near(&self, place: &Rect, levels: [f64; 2]) -> Vec<&Shell> {
        self.shell_index.touching(place, levels).into_iter().map(|shell| &self.shells[shell]).collect()
    }

    pub fn shell_offset(&self, edge: usize, level: f64) -> f64 {
        self.offsets_at(edge, level).shell
    }

    pub fn core(&self, room: usize, level: f64) -> &Region {
        at_level(&self.cores[room], level, |core| core.levels).region.get_or_init(|| {
            let core = self.grown(room, |edge| self.offsets_at(edge, level).core);
            if self.is_box(room) { core } else { core.overlap(self.shell(room, level)) }
        })
    }

    pub fn core_edge(&self, edge: usize, level: f64) -> Segment {
        self.grown_edge(edge, |edge| self.offsets_at(edge, level).core)
    }

    /// The levels between which an edge of a core stays the same.
    pub fn core_edge_levels(&self, edge: usize) -> impl Iterator<Item = Span> {
        let [before, after] = self.site.edges_beside(edge);
        [before, edge, after].into_iter().flat_map(|edge| &self.offsets[edge]).map(|offsets| offsets.levels)
    }

    fn offsets_at(&self, edge: usize, level: f64) -> &Offsets {
        at_level(&self.offsets[edge], level, |offsets| offsets.levels)
    }

    /// A room's levels, cut wherever one of the two offsets changes on any edge.
    fn slices(&self, room: usize, offset: impl Fn(&Offsets) -> f64) -> Vec<Span> {
        let steps = self.offsets[self.site.edges_of(room)].iter().flat_map(|offsets| offsets.windows(2));
        let changes = steps.filter(|step| offset(&step[0]) != offset(&step[1]));
        self.site.levels[room].cut_by(changes.map(|step| Span::new(step[1].levels.start, step[1].levels.start)))
    }

    fn grown(&self, room: usize, offset: impl Fn(usize) -> f64) -> Region {
        let edges = self.site.edges_of(room).map(|edge| self.grown_edge(edge, &offset));
        if self.is_box(room) {
            return Region::polygon(&edges.map(|edge| edge.from).collect::<Vec<_>>());
        }
        // Moved edges may cross each other, as in a narrow recess.
        let path: Vec<_> = edges.flat_map(|edge| [edge.from, edge.to]).collect();
        Region::union([&Region::wound_by([path.as_slice()]), &self.site.outlines[room]])
    }

    /// An edge, moved out, and lengthened or shortened to meet those beside it.
    fn grown_edge(&self, edge: usize, offset: impl Fn(usize) -> f64) -> Segment {
        let [before, after] = self.site.edges_beside(edge);
        let [before, own, after] = [before, edge, after].map(|edge| self.site.edges[edge].line.moved_out(offset(edge)));
        let most = MOST_LENGTHENING * self.site.layout.sizes.wall;
        let [start, end] = [(before, 0.0), (after, own.length())]
            .map(|(other, end)| own.meets_line(&other).unwrap_or(end).clamp(end - most, end + most));
        own.between(start, end)
    }

    /// Most rooms are, and a grown box needs no clipping.
    fn is_box(&self, room: usize) -> bool {
        let edges = &self.site.edges[self.site.edges_of(room)];
        edges.len() == 4 && edges.iter().all(|edge| edge.line.is_along_an_axis())
    }
}

/// Of things that lie one above the other, the one at a level.
fn at_level<T>(stack: &[T], level: f64, levels: impl Fn(&T) -> Span) -> &T {
    &stack[stack.partition_point(|item| levels(item).start <= level).saturating_sub(1)]
}

fn edge_offsets(site: &Site, room_levels: Span, faced: &[Faced], is_party: bool) -> Vec<Offsets> {
    let sizes = site.layout.sizes;
    let mut stack: Vec<Offsets> = Vec::new();
    for levels in room_levels.cut_by(faced.iter().map(|faced| faced.patch.levels)) {
        let gaps = faced.iter().filter(|faced| faced.patch.levels.holds(levels.middle())).map(|faced| faced.gap);
        let (shell, core) = match gaps.reduce(f64::min) {
            Some(least_gap) => (sizes.wall, (least_gap / 2.0).clamp(0.0, sizes.wall)),
            None if is_party => (sizes.partition / 2.0, sizes.partition / 2.0),
            None => (sizes.wall, sizes.wall),
        };
        match stack.last_mut() {
            Some(below) if below.shell == shell && (below.core - core).abs() < EPSILON => below.levels.end = levels.end,
            _ => stack.push(Offsets { levels, shell, core }),
        }
    }
    stack
}
