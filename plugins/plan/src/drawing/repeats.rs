//! Finds the storeys that are mere copies of another, with the same walls and figures, and need no drawing of their own.

use std::collections::HashMap;

use super::contents::Contents;
use super::floors::HeatedFloor;
use super::rings::Rings;
use super::walls::millimetres;

/// All that is drawn of a sheet but for the ids, as it is printed.
#[derive(PartialEq, Eq, Hash)]
struct Likeness {
    rooms: Vec<RoomLikeness>,
    openings: Vec<(usize, [i64; 2])>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
struct RoomLikeness {
    row: usize,
    corner: [i64; 2],
    is_own: bool,
    watts: Option<i64>,
    tenths_of_a_degree: Option<i64>,
    walls: Vec<([i64; 2], usize)>,
    marks: Vec<([i64; 2], Option<String>)>,
    floor: Option<HeatedFloor>,
}

/// The sheets to draw, from the bottom up, each with the others that it stands for.
pub fn distinct_sheets(contents: &Contents<'_>, rings: &Rings) -> Vec<(usize, Vec<usize>)> {
    let mut distinct: Vec<(usize, Vec<usize>)> = Vec::new();
    let mut seen = HashMap::new();
    for sheet in 0..contents.sheets.all.len() {
        let first = *seen.entry(likeness(contents, sheet)).or_insert(distinct.len());
        if first < distinct.len() && rings.has_none(sheet) {
            distinct[first].1.push(sheet);
        } else {
            distinct.push((sheet, Vec::new()));
        }
    }
    distinct
}

fn likeness(contents: &Contents<'_>, sheet: usize) -> Likeness {
    let mut rooms: Vec<_> = contents.sheets.all[sheet].rooms().map(|room| of_room(contents, sheet, room)).collect();
    let mut openings: Vec<_> =
        contents.openings[sheet].iter().map(|opening| (opening.row, millimetres(opening.ends.from))).collect();
    rooms.sort_unstable();
    openings.sort_unstable();
    Likeness { rooms, openings }
}

fn of_room(contents: &Contents<'_>, sheet: usize, position: usize) -> RoomLikeness {
    let room = &contents.plan.layout.rooms[position];
    let (figures, marks) = (contents.known.figures(room), contents.known.marks(room));
    let mut walls: Vec<_> =
        contents.walls(sheet, position).iter().map(|wall| (millimetres(wall.face.from), wall.rank)).collect();
    walls.sort_unstable();
    RoomLikeness {
        row: room.row,
        corner: millimetres(room.bounds.min),
        is_own: contents.sheets.own(position) == sheet,
        watts: figures.design_load.map(|load| load.round() as i64),
        tenths_of_a_degree: figures.indoor_temp.map(|degrees| (degrees * 10.0).round() as i64),
        walls,
        marks: marks.iter().map(|mark| (millimetres([mark.x, mark.y]), mark.label.clone())).collect(),
        floor: contents.known.floor(room),
    }
}
