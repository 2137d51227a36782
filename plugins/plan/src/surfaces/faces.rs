//! The opaque rows as each room sees them: its own, and the mirrors of its neighbours'.

use std::collections::HashSet;

use heatsheet_building::hosts::Far;
use heatsheet_building::{Boundary, Side};

use super::model::Opaque;
use super::rooms::Rooms;
use crate::enclosure::Beyond;

pub struct Faces<'a> {
    /// With the parts that lack a construction.
    pub rows: Vec<Opaque<'a>>,
    /// For each room, by side.
    views: Vec<Vec<View>>,
}

#[derive(Clone, Copy)]
struct View {
    row: usize,
    side: Side,
    far: Far,
    boundary: Boundary,
    beyond: Option<Beyond>,
    is_mirrored: bool,
}

/// A row, from one of its rooms.
#[derive(Clone, Copy)]
pub struct Face<'a> {
    pub row: &'a Opaque<'a>,
    pub side: Side,
    pub far: Far,
    pub boundary: Boundary,
    pub beyond: Option<Beyond>,
    pub is_mirrored: bool,
}

impl<'a> Faces<'a> {
    pub fn new(rows: Vec<Opaque<'a>>, rooms: &Rooms) -> Self {
        let own: HashSet<_> = rows.iter().map(|row| (row.room, row.side, row.far)).collect();
        let mut views = vec![Vec::new(); rooms.len()];
        for (number, row) in rows.iter().enumerate() {
            let Opaque { room, side, far, beyond, .. } = *row;
            let boundary = rooms.boundary(room, far);
            views[room].push(View { row: number, side, far, boundary, beyond, is_mirrored: false });
            let (far_side, back) = (side.opposite(), Far::Room(room));
            if let Some(other) = row.far_room().filter(|&other| !own.contains(&(other, far_side, back))) {
                views[other].push(View {
                    row: number,
                    side: far_side,
                    far: back,
                    boundary: rooms.boundary(other, back),
                    beyond: beyond.map(|_| rooms.seen_from_beyond(room, side)),
                    is_mirrored: true,
                });
            }
        }
        for of_room in &mut views {
            of_room.sort_by_key(|view| view.side);
        }
        Self { rows, views }
    }

    pub fn of_room(&self, room: usize) -> impl Iterator<Item = Face<'_>> {
        self.views[room].iter().map(|view| self.face(view))
    }

    pub fn on_side(&self, room: usize, side: Side) -> impl Iterator<Item = Face<'_>> {
        let views = &self.views[room];
        let first = views.partition_point(|view| view.side < side);
        views[first..].iter().take_while(move |view| view.side == side).map(|view| self.face(view))
    }

    fn face(&self, view: &View) -> Face<'_> {
        let View { row, side, far, boundary, beyond, is_mirrored } = *view;
        Face { row: &self.rows[row], side, far, boundary, beyond, is_mirrored }
    }
}
