//! How a message names faces and rooms, so that the user finds their rows.

use heatsheet_building::{Room, RoomNames, Surface};
use heatsheet_plugin::prelude::*;

use super::model::{Beyond, Face, Space};

/// An opaque face with its far side and its cell. A mirror is named by the cell that leads it here.
pub fn wall(face: &Face) -> Text {
    let Face { row, link, .. } = face;
    let id = &row.construction;
    if link.mirrored {
        return text!("heat-loss.mirror-at", id = id, room = &row.room, cell = row.at(Surface::ADJACENT));
    }
    let (beyond, column) = match link.beyond {
        Beyond::Listed(far_side) => (Text::from(far_side), Surface::CONSTRUCTION),
        Beyond::Space(_) => (Text::from(row.adjacent.as_deref().unwrap_or_default()), Surface::ADJACENT),
    };
    text!("heat-loss.wall-at", id = id, beyond = beyond, cell = row.at(column))
}

pub fn walls<'a>(faces: impl IntoIterator<Item = &'a Face<'a>>) -> Text {
    let named: Vec<_> = faces.into_iter().map(wall).collect();
    if named.is_empty() { text!("heat-loss.no-walls") } else { Text::list(named) }
}

pub fn opening(face: &Face) -> Text {
    text!("heat-loss.part-at", id = &face.row.construction, cell = face.row.at(Surface::CONSTRUCTION))
}

/// As the report's tables call it. An error stays with the id, since it gives no report.
pub fn room(row: &Room) -> String {
    RoomNames::title(&row.id, row.name.as_deref())
}

pub fn rooms<'a>(spaces: impl IntoIterator<Item = &'a Space<'a>>) -> Text {
    Text::list(spaces.into_iter().map(|space| room(space.row)))
}

pub fn area(square_metres: f64) -> Text {
    Text::rounded(square_metres, "m2", 2)
}
