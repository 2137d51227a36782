//! How far a room's floor and ceiling extend.
//!
//! With external dimensions the footprint is shared out into cells: a point goes to the room that it is in, else to
//! the first whose core holds it, else to the first whose shell does.

use heatsheet_building::shape::SLIP;

use super::growth::Growth;
use super::site::Site;
use crate::geometry::Region;

/// The floor or the ceiling of a room.
pub struct Extent {
    /// A level within the room's lowest slice, or its highest.
    pub level: f64,
    pub region: Region,
}

/// A room's floor and its ceiling.
pub fn extents(site: &Site, growth: &Growth, room: usize) -> (Extent, Extent) {
    // No slice is thinner than a millimetre.
    let (lowest, highest) = (site.levels[room].start + SLIP / 2.0, site.levels[room].end - SLIP / 2.0);
    let (floor, ceiling) = if site.is_external() {
        let (below, above) = (claims(growth, room, lowest), claims(growth, room, highest));
        let floor = cell(site, room, &below);
        let is_alike = below.len() == above.len() && below.iter().zip(&above).all(|(a, b)| a.is_same(b));
        let ceiling = if is_alike { floor.clone() } else { cell(site, room, &above) };
        (floor, ceiling)
    } else {
        (site.outlines[room].clone(), site.outlines[room].clone())
    };
    (Extent { level: lowest, region: floor }, Extent { level: highest, region: ceiling })
}

/// What a room may get of the footprint in a slice.
struct Claim<'a> {
    room: usize,
    core: &'a Region,
    shell: &'a Region,
}

impl Claim<'_> {
    fn is_same(&self, other: &Self) -> bool {
        std::ptr::eq(self.core, other.core) && std::ptr::eq(self.shell, other.shell)
    }
}

/// Of a room and its neighbours at a level, in the order of the rooms.
fn claims<'a>(growth: &'a Growth, room: usize, level: f64) -> Vec<Claim<'a>> {
    let shells = growth.shells_near(&growth.shell(room, level).bounds(), [level; 2]).into_iter();
    shells.map(|shell| Claim { room: shell.room, core: growth.core(shell.room, level), shell: &shell.region }).collect()
}

fn cell(site: &Site, room: usize, claims: &[Claim]) -> Region {
    let outline = &site.outlines[room];
    let Some(position) = claims.iter().position(|claim| claim.room == room) else { return outline.clone() };
    let (earlier, own, later) = (&claims[..position], &claims[position], &claims[position + 1..]);

    let later_outlines = later.iter().map(|claim| &site.outlines[claim.room]);
    let by_core = own.core.without(earlier.iter().map(|claim| claim.core).chain(later_outlines));
    let by_shell =
        own.shell.without(earlier.iter().map(|claim| claim.shell).chain(later.iter().map(|claim| claim.core)));
    Region::union([outline, &by_core, &by_shell])
}
