//! Which part of a ceiling slopes.

use heatsheet_building::Side;
use heatsheet_building::shape::Rect;

use super::height::Height;
use super::site::Site;
use super::{Beyond, Enclosure, SLIVER, TOLERANCE};
use crate::geometry::{Region, Segment, edges};

/// Adds the free pieces of a room's ceiling, each as a level part and a sloping one.
pub fn add_ceiling(site: &Site, room: usize, pieces: &[Region], enclosure: &mut Enclosure) {
    let Some(roof) = &site.layout.rooms[room].roof else {
        for piece in pieces {
            enclosure.add(room, Side::Ceiling, Beyond::Free, piece.area(), 0.0);
        }
        return;
    };
    let has_level_part = level_part(site, room).is_some();
    for piece in pieces {
        let level_area = match Height::of_walls(site, room).level_part(piece.bounds()) {
            Some(level) if has_level_part => piece.overlap(&Region::rect(&level)).area(),
            _ => 0.0,
        };
        let sloping_area = (piece.area() - level_area) / roof.pitch.to_radians().cos();
        enclosure.add(room, Side::Ceiling, Beyond::Free, level_area, 0.0);
        enclosure.add(room, Side::Ceiling, Beyond::Free, sloping_area, roof.pitch);
    }
}

/// The lines within a room's outline at which a slope meets the level ceiling.
pub fn slope_edges(site: &Site, room: usize) -> Vec<Segment> {
    let mut lines = Vec::new();
    if site.layout.rooms[room].roof.is_some()
        && let Some(level) = level_part(site, room)
    {
        for edge in edges(&level.anticlockwise()) {
            // One that runs along a wall is not within the outline.
            let within = site.outlines[room].spans_of(&edge.moved_out(TOLERANCE));
            lines.extend(within.into_iter().map(|span| edge.part(span)));
        }
    }
    lines
}

/// The part of a room's box that has the full clear height; none if no more than a sliver of the outline has.
fn level_part(site: &Site, room: usize) -> Option<Rect> {
    let outline = &site.outlines[room];
    let level = Height::clear(site, room).level_part(outline.bounds())?;
    outline.overlap(&Region::rect(&level)).holds_circle(SLIVER).then_some(level)
}
