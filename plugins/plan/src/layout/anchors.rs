//! The rooms on which a room hangs, and an order in which each comes after them.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::tables::RoomRow;
use super::typed::Typed;
use crate::finding::Findings;

/// A cell that names the room next to this one.
#[derive(Clone, Copy)]
pub struct Anchor {
    pub column: Column<RoomRow>,
    /// The row of the room that it names.
    pub row: usize,
    /// 0 is x, 1 is y and [`UP`] the level.
    pub axis: usize,
    /// True if this room lies further along the axis: to the east, to the north, or above.
    pub is_further: bool,
}

pub const UP: usize = 2;

/// A room's anchors in the order of the table's columns.
pub fn anchors_of(room: &RoomRow, typed: &Typed) -> Vec<Anchor> {
    let cells = [
        (RoomRow::EAST_OF, &room.east_of, 0, true),
        (RoomRow::WEST_OF, &room.west_of, 0, false),
        (RoomRow::NORTH_OF, &room.north_of, 1, true),
        (RoomRow::SOUTH_OF, &room.south_of, 1, false),
        (RoomRow::ABOVE, &room.above, UP, true),
        (RoomRow::BELOW, &room.below, UP, false),
    ];
    let mut anchors = Vec::new();
    for (column, cell, axis, is_further) in cells {
        if let Some(row) = typed.row_named(cell) {
            anchors.push(Anchor { column, row, axis, is_further });
        }
    }
    anchors
}

/// Reports two anchors on one axis, and an anchor that has no position itself. True if there is neither.
pub fn are_sound(room: &Row<RoomRow>, anchors: &[Anchor], typed: &Typed, findings: &mut Findings) -> bool {
    let mut are_sound = true;
    for pair in anchors.windows(2).filter(|pair| pair[0].axis == pair[1].axis) {
        let (first, second) = (pair[0].column.label(), pair[1].column.label());
        let text = text!("layout.opposite-anchors", room = room.title(), first = first, second = second);
        findings.error(room.at(pair[1].column), text);
        are_sound = false;
    }
    for anchor in anchors {
        let other = &typed.rooms[anchor.row];
        if !typed.is_placed(other) {
            let text = text!("layout.anchor-not-placed", room = room.title(), other = other.title());
            findings.error(room.at(anchor.column), text.with("cell", other.at(RoomRow::X)));
            are_sound = false;
        }
    }
    are_sound
}

/// All rows, each after its anchors, but for those in a ring and those that hang on one. Reports each ring.
pub fn in_order(anchors: &[Vec<Anchor>], typed: &Typed, findings: &mut Findings) -> Vec<usize> {
    let mut hanging_on = vec![Vec::new(); anchors.len()];
    for (row, of_room) in anchors.iter().enumerate() {
        for anchor in of_room {
            hanging_on[anchor.row].push(row);
        }
    }
    let mut waits_for: Vec<usize> = anchors.iter().map(Vec::len).collect();
    let mut order: Vec<usize> = (0..anchors.len()).filter(|&row| waits_for[row] == 0).collect();
    let mut next = 0;
    while let Some(&done) = order.get(next) {
        for &row in &hanging_on[done] {
            waits_for[row] -= 1;
            if waits_for[row] == 0 {
                order.push(row);
            }
        }
        next += 1;
    }
    for ring in rings(anchors, &waits_for) {
        report_ring(&ring, typed, findings);
    }
    order
}

/// Each ring as its rows, with the anchor that leads on. A room that still waits has an anchor that waits too, so a
/// walk along those ends in a ring.
fn rings(anchors: &[Vec<Anchor>], waits_for: &[usize]) -> Vec<Vec<(usize, Anchor)>> {
    let mut rings = Vec::new();
    let mut is_visited = vec![false; anchors.len()];
    for start in 0..anchors.len() {
        let mut walk = Vec::new();
        let mut row = start;
        while !is_visited[row]
            && let Some(&anchor) = anchors[row].iter().find(|anchor| waits_for[anchor.row] > 0)
        {
            is_visited[row] = true;
            walk.push((row, anchor));
            row = anchor.row;
        }
        if let Some(entry) = walk.iter().position(|&(walked, _)| walked == row) {
            rings.push(walk.split_off(entry));
        }
    }
    rings
}

/// At the ring's first row, which is most likely the one that should have had a position of its own.
fn report_ring(ring: &[(usize, Anchor)], typed: &Typed, findings: &mut Findings) {
    let Some(&(first, anchor)) = ring.iter().min_by_key(|(row, _)| row) else { return };
    let room = &typed.rooms[first];
    let text = if ring.len() == 1 {
        text!("layout.own-anchor", room = room.title())
    } else {
        text!("layout.ring", rooms = Text::list(ring.iter().map(|&(row, _)| typed.rooms[row].title())))
    };
    findings.error(room.at(anchor.column), text);
}
