//! Which row of `plan_defaults` holds for a room.

use std::collections::HashMap;

use heatsheet_building::{ConstructionKind, FarSide, Side};
use heatsheet_plugin::prelude::*;

use super::rooms::Rooms;
use super::tables::{ConstructionCells, PlanDefault, Typed};
use crate::finding::Findings;
use crate::layout::PlacedRoom;

/// A room this near to the outermost point, m, stands in the same facade; within 1 mm.
const FLUSH: f64 = 0.051;

/// The rooms that a row holds for. A copy counts as its original.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Scope<'a> {
    Room(usize),
    Storey(&'a str),
    All,
}

/// A row without a side.
#[derive(Clone, Copy)]
pub struct KindDefault<'a> {
    pub row: &'a Row<PlanDefault>,
    pub construction: &'a Row<ConstructionCells>,
}

/// A row with a side.
#[derive(Clone, Copy)]
pub struct SideDefault<'a> {
    pub row: &'a Row<PlanDefault>,
    pub construction: &'a Row<ConstructionCells>,
    pub far_side: FarSide,
}

pub struct Defaults<'a> {
    /// The rows that have no fault, and a placed room to hold for.
    pub rows: Vec<&'a Row<PlanDefault>>,
    /// For each placed room, from the narrowest to the widest.
    scopes: Vec<[Option<Scope<'a>>; 3]>,
    by_kind: HashMap<(Scope<'a>, ConstructionKind), KindDefault<'a>>,
    by_room_and_side: HashMap<(usize, Side), SideDefault<'a>>,
}

impl<'a> Defaults<'a> {
    pub fn new(typed: &'a Typed, rooms: &Rooms<'a>, findings: &mut Findings) -> Self {
        let scopes: Vec<_> = (0..rooms.placed().len()).map(|room| scopes_of(room, rooms)).collect();
        let mut members: HashMap<Scope, Vec<usize>> = HashMap::new();
        for (room, of_room) in scopes.iter().enumerate() {
            for &scope in of_room.iter().flatten() {
                members.entry(scope).or_default().push(room);
            }
        }
        let (mut rows, mut by_kind, mut by_side) = (Vec::new(), HashMap::new(), HashMap::new());
        for row in &typed.defaults {
            let Some(construction) = typed.constructions.get(&row.construction) else { continue };
            let Some(scope) = scope_of(row, rooms, findings) else { continue };
            let far_side = check_far_side(row, construction.kind, findings);
            if !members.contains_key(&scope) {
                report_empty_scope(row, rooms, findings);
                continue;
            }
            if let Some(side) = row.side {
                // After an error the side still counts as given, or its parts would lack a construction too.
                let far_side = far_side.unwrap_or(FarSide::Unheated);
                by_side.entry((scope, side)).or_insert(SideDefault { row, construction, far_side });
            } else {
                by_kind.entry((scope, construction.kind)).or_insert(KindDefault { row, construction });
            }
            rows.push(row);
        }
        let mut by_side: Vec<_> = by_side.into_iter().collect();
        by_side.sort_by_key(|((scope, _), _)| scope.breadth());
        let mut by_room_and_side = HashMap::new();
        for ((scope, side), default) in by_side {
            for room in outermost(&members[&scope], side, rooms.placed()) {
                by_room_and_side.entry((room, side)).or_insert(default);
            }
        }
        Self { rows, scopes, by_kind, by_room_and_side }
    }

    /// The row of the narrowest scope that holds any of these rooms; of two, the first.
    pub fn of_kind(&self, kind: ConstructionKind, rooms: &[usize]) -> Option<KindDefault<'a>> {
        let scopes = rooms.iter().flat_map(|&room| self.scopes[room]).flatten();
        let found = scopes.filter_map(|scope| Some((scope.breadth(), *self.by_kind.get(&(scope, kind))?)));
        found.min_by_key(|(breadth, default)| (*breadth, default.row.index())).map(|(_, default)| default)
    }

    pub fn of_side(&self, room: usize, side: Side) -> Option<SideDefault<'a>> {
        self.by_room_and_side.get(&(room, side)).copied()
    }
}

impl Scope<'_> {
    /// The narrower one wins.
    fn breadth(self) -> u8 {
        match self {
            Self::Room(_) => 0,
            Self::Storey(_) => 1,
            Self::All => 2,
        }
    }
}

fn scopes_of<'a>(room: usize, rooms: &Rooms<'a>) -> [Option<Scope<'a>>; 3] {
    let original = rooms.original(room);
    [Some(Scope::Room(original)), rooms.placed()[original].storey.as_deref().map(Scope::Storey), Some(Scope::All)]
}

/// None after an error.
fn scope_of<'a>(row: &'a Row<PlanDefault>, rooms: &Rooms, findings: &mut Findings) -> Option<Scope<'a>> {
    match (&row.room, &row.storey) {
        (Some(_), Some(_)) => {
            findings.error(row.at(PlanDefault::STOREY), text!("surfaces.two-scopes"));
            None
        }
        (Some(room), None) => rooms.position(room).map(Scope::Room),
        (None, Some(storey)) => Some(Scope::Storey(storey)),
        (None, None) => Some(Scope::All),
    }
}

/// The far side of a row with a side.
fn check_far_side(row: &Row<PlanDefault>, kind: ConstructionKind, findings: &mut Findings) -> Option<FarSide> {
    let far_side = row.adjacent.or(kind.usual_far_side());
    if row.side.is_none() && row.adjacent.is_some() {
        findings.error(row.at(PlanDefault::SIDE), text!("surfaces.far-side-without-side"));
    } else if row.side.is_some() && far_side.is_none() {
        findings.error(row.at(PlanDefault::ADJACENT), text!("surfaces.default-without-far-side", kind = kind));
    }
    far_side
}

fn report_empty_scope(row: &Row<PlanDefault>, rooms: &Rooms, findings: &mut Findings) {
    if let Some(room) = &row.room {
        findings.warn(row.at(PlanDefault::ROOM), text!("surfaces.scope-not-placed", room = room));
    } else if let Some(storey) = row.storey.as_ref().filter(|_| rooms.are_all_there()) {
        let cell = row.at(PlanDefault::STOREY);
        if rooms.placed().iter().any(|room| room.storey.as_ref() == Some(storey)) {
            findings.error(cell, text!("surfaces.scope-is-copy", storey = storey));
        } else {
            findings.warn(cell, text!("surfaces.scope-without-rooms", storey = storey));
        }
    }
}

/// Of the `members`, those in the facade on that side; all of them for a floor, a ceiling or a diagonal side.
fn outermost(members: &[usize], side: Side, rooms: &[PlacedRoom]) -> Vec<usize> {
    let reach = |room: usize| {
        let towards = |&[x, y]: &Point| match side {
            Side::North => y,
            Side::East => x,
            Side::South => -y,
            Side::West => -x,
            _ => 0.0,
        };
        rooms[room].outline.iter().map(towards).fold(f64::NEG_INFINITY, f64::max)
    };
    let furthest = members.iter().map(|&room| reach(room)).fold(f64::NEG_INFINITY, f64::max);
    members.iter().copied().filter(|&room| reach(room) >= furthest - FLUSH).collect()
}
