//! Floors and ceilings: what rooms over each other share, and what is left free.

use heatsheet_building::Side;
use heatsheet_building::shape::SLIP;

use super::cells::{Extent, extents};
use super::doubts::{Doubt, Doubts};
use super::growth::{Growth, SHELL_REACH};
use super::site::Site;
use super::{Beyond, Enclosure, SLIVER, TOLERANCE, slopes};
use crate::geometry::{Index, Region};

/// In m. A thinner sliver comes from rounded lengths, and is not worth a warning.
const THINNEST_SLIP: f64 = 0.01;

pub struct Floors<'a> {
    site: &'a Site<'a>,
    growth: &'a Growth<'a>,
    /// By room, like the rest.
    floors: Vec<Extent>,
    ceilings: Vec<Extent>,
    /// The rooms near each that are over it, and those that it is over.
    over: Vec<Vec<usize>>,
    under: Vec<Vec<usize>>,
}

/// Where a floor lies over a ceiling.
struct Share {
    upper: usize,
    lower: usize,
    region: Region,
}

impl<'a> Floors<'a> {
    pub fn new(site: &'a Site<'a>, growth: &'a Growth<'a>) -> Self {
        let (floors, ceilings) = site.rooms().map(|room| extents(site, growth, room)).unzip();
        let reach = 2.0 * SHELL_REACH * site.layout.sizes.wall;
        let over: Vec<Vec<usize>> = site.rooms().map(|room| site.rooms_over(room, reach)).collect();
        let mut under = vec![Vec::new(); over.len()];
        for (lower, uppers) in over.iter().enumerate() {
            for &upper in uppers {
                under[upper].push(lower);
            }
        }
        Self { site, growth, floors, ceilings, over, under }
    }

    pub fn add(&self, enclosure: &mut Enclosure, doubts: &mut Doubts) {
        self.add_shared(enclosure);
        for room in self.site.rooms() {
            for piece in self.free_pieces(room, Side::Floor, doubts) {
                enclosure.add(room, Side::Floor, Beyond::Free, piece.area(), 0.0);
            }
            slopes::add_ceiling(self.site, room, &self.free_pieces(room, Side::Ceiling, doubts), enclosure);
        }
    }

    /// Where a floor or ceiling lies opposite several, the lowest floor and the highest top have it.
    fn add_shared(&self, enclosure: &mut Enclosure) {
        let mut shares = Vec::new();
        for (upper, lowers) in self.under.iter().enumerate() {
            for &lower in lowers {
                let region = self.floors[upper].region.overlap(&self.ceilings[lower].region);
                if !region.is_empty() {
                    shares.push(Share { upper, lower, region });
                }
            }
        }
        shares.sort_by(|a, b| {
            let lowest_floor = self.floors[a.upper].level.total_cmp(&self.floors[b.upper].level);
            lowest_floor.then(self.ceilings[b.lower].level.total_cmp(&self.ceilings[a.lower].level))
        });

        let index = Index::new(shares.iter().map(|share| (share.region.bounds(), self.levels_of(share))));
        for position in 0..shares.len() {
            let Share { upper, lower, region } = &shares[position];
            let near = index.touching(&region.bounds(), self.levels_of(&shares[position]));
            let earlier = near.into_iter().filter(|&other| other < position).map(|other| &shares[other]);
            let rivals = earlier.filter(|other| self.are_rivals(&shares[position], other));
            let left = region.without(rivals.map(|rival| &rival.region));
            enclosure.add(*upper, Side::Floor, Beyond::Room { room: *lower, side: Side::Ceiling }, left.area(), 0.0);
            shares[position].region = left;
        }
    }

    /// True if two shares may claim the same part of a floor or ceiling. Extents in one slice never overlap.
    fn are_rivals(&self, a: &Share, b: &Share) -> bool {
        (a.upper == b.upper && self.ceilings[a.lower].level != self.ceilings[b.lower].level)
            || (a.lower == b.lower && self.floors[a.upper].level != self.floors[b.upper].level)
    }

    fn levels_of(&self, share: &Share) -> [f64; 2] {
        let rooms = &self.site.layout.rooms;
        [rooms[share.lower].ceiling_level(), rooms[share.upper].floor_level]
    }

    /// The connected pieces of a room's floor or ceiling that have no room beyond, and do not only rest on walls.
    fn free_pieces(&self, room: usize, side: Side, doubts: &mut Doubts) -> Vec<Region> {
        let (own, rooms_beyond, extents_beyond) = match side {
            Side::Floor => (&self.floors[room], &self.under[room], &self.ceilings),
            _ => (&self.ceilings[room], &self.over[room], &self.floors),
        };
        let mut taken: Vec<&Region> = rooms_beyond.iter().map(|&other| &extents_beyond[other].region).collect();
        if self.site.is_external() {
            taken.extend(self.shells_passing(room, side, own));
        }
        let rest = rest_of(&own.region, &taken);
        if !self.site.is_external() {
            let shells: Vec<&Region> =
                rooms_beyond.iter().map(|&other| self.growth.shell(other, extents_beyond[other].level)).collect();
            return rest.pieces().filter(|piece| piece.without(shells.iter().copied()).holds_circle(SLIVER)).collect();
        }

        let (free, slivers): (Vec<_>, Vec<_>) = rest.pieces().partition(|piece| piece.holds_circle(SLIVER));
        for sliver in slivers.iter().filter(|sliver| sliver.holds_circle(THINNEST_SLIP + TOLERANCE)) {
            let spot = sliver.bounds();
            let beside =
                rooms_beyond.iter().filter(|&&other| extents_beyond[other].region.bounds().gap_to(&spot) < SLIP);
            let doubt = if side == Side::Floor { Doubt::FloorSliver } else { Doubt::CeilingSliver };
            doubts.add(doubt, [room].iter().chain(beside).copied().collect(), spot, sliver.area());
        }
        free
    }

    /// The shells of the rooms beside a floor that reach lower, or beside a ceiling that reach higher.
    fn shells_passing(&self, room: usize, side: Side, extent: &Extent) -> Vec<&'a Region> {
        let own = self.site.levels[room];
        let mut passing = Vec::new();
        for shell in self.growth.shells_near(&extent.region.bounds(), [extent.level; 2]) {
            let other = self.site.levels[shell.room];
            let passes = if side == Side::Floor { other.start < own.start } else { other.end > own.end };
            if passes {
                passing.push(&shell.region);
            }
        }
        passing
    }
}

/// What is left of an extent. Oblique edges that should be flush are so only to a millimetre, and the hairline
/// between them would join pieces that are apart, so it is taken away too.
fn rest_of(extent: &Region, taken: &[&Region]) -> Region {
    let rest = extent.without(taken.iter().copied());
    if rest.edges().all(|edge| edge.is_along_an_axis()) {
        return rest;
    }
    let oblique = taken.iter().flat_map(|region| region.edges()).filter(|edge| !edge.is_along_an_axis());
    rest.without(&oblique.map(|edge| Region::strip(&edge, SLIP)).collect::<Vec<_>>())
}
