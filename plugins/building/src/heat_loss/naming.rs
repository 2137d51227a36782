//! How a message names faces and rooms, so that the user finds their rows.

use heatsheet_building::{Room, RoomNames, Surface};
use heatsheet_plugin::names::fold_word;
use heatsheet_plugin::prelude::*;

use super::model::{Beyond, Face, Space};

/// An opaque face with its far side and its cell. A mirror is named by the cell that leads it here, and one that
/// the floor plan has worked out has no cell.
pub fn wall(face: &Face) -> Text {
    let Face { row, link, .. } = face;
    let id = &row.construction;
    let (beyond, column) = match link.beyond {
        Beyond::Listed(far_side) => (Text::from(far_side), Surface::CONSTRUCTION),
        Beyond::Space(_) => (Text::from(face.far_room.map(|far| room(far)).unwrap_or_default()), Surface::ADJACENT),
    };
    if face.is_from_plan {
        text!("heat-loss.wall-to", id = id, beyond = beyond)
    } else if link.mirrored {
        text!("heat-loss.mirror-at", id = id, room = beyond, cell = row.at(column))
    } else {
        text!("heat-loss.wall-at", id = id, beyond = beyond, cell = row.at(column))
    }
}

pub fn walls<'a>(faces: impl IntoIterator<Item = &'a Face<'a>>) -> Text {
    let named: Vec<_> = faces.into_iter().map(wall).collect();
    if named.is_empty() { text!("heat-loss.no-walls") } else { Text::list(named) }
}

pub fn opening(face: &Face) -> Text {
    text!("heat-loss.part-at", id = &face.row.construction, cell = face.row.at(Surface::CONSTRUCTION))
}

/// With both its name, which the report's tables show, and its id, which the sheet of surfaces goes by.
pub fn room(row: &Room) -> String {
    let title = RoomNames::title(&row.id, row.name.as_deref());
    let shows_id = title == row.id || title.split_whitespace().any(|word| word == row.id);
    if shows_id || fold_word(&title) == fold_word(&row.id) { title } else { format!("{title} ({})", row.id) }
}

pub fn rooms<'a>(spaces: impl IntoIterator<Item = &'a Space<'a>>) -> Text {
    Text::list(spaces.into_iter().map(|space| room(space.row)))
}

pub fn area(square_metres: f64) -> Text {
    Text::rounded(square_metres, "m2", 2)
}
