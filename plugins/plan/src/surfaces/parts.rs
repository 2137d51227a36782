//! Adds up the enclosure's pieces to parts, each with its far side and its construction.

use heatsheet_building::hosts::Far;
use heatsheet_building::{ConstructionKind, FarSide, Side};
use heatsheet_plugin::Choice;
use indexmap::IndexMap;

use super::constructions::{Chooser, PlanPart};
use super::defaults::Defaults;
use super::model::{LEAST_AREA, Opaque, Origin};
use super::rooms::Rooms;
use super::tables::Typed;
use crate::enclosure::{Beyond, Enclosure, Piece};

/// For each placed room, its parts by side. One between two rooms stands under each.
pub type Parts<'a> = Vec<Vec<Opaque<'a>>>;

pub fn add_up<'a>(enclosure: &Enclosure, typed: &'a Typed, rooms: &Rooms, defaults: &'a Defaults<'a>) -> Parts<'a> {
    let chooser = Chooser::new(typed, defaults);
    let mut parts: Parts = vec![Vec::new(); rooms.placed().len()];
    for piece in &enclosure.pieces {
        let part = part_of(piece, rooms, &chooser);
        parts[piece.room].push(part);
        if let Beyond::Room { room, .. } = piece.beyond {
            // A mirror always stands on the opposite side, also where two oblique edges round to other ones.
            let (side, far) = (piece.side.opposite(), rooms.far_between(room, piece.room));
            let beyond = Some(Beyond::Room { room: piece.room, side: piece.side });
            parts[room].push(Opaque { room, side, far, beyond, ..part });
        }
    }
    for (room, of_room) in parts.iter_mut().enumerate() {
        for &side in Side::ALL {
            give_default(of_room, room, side, defaults);
        }
        *of_room = sums(of_room);
    }
    parts
}

fn part_of<'a>(piece: &Piece, rooms: &Rooms, chooser: &Chooser<'a>) -> Opaque<'a> {
    let part = PlanPart::of(piece, rooms);
    let (chosen, far_room) = match piece.beyond {
        Beyond::Room { room, .. } => (chooser.choose(part, &[piece.room, room]), Some(room)),
        Beyond::Free | Beyond::Buried => (chooser.choose(part, &[piece.room]), None),
    };
    let construction = chosen.as_ref().map(|chosen| chosen.construction);
    let far = match far_room {
        Some(other) => rooms.far_between(piece.room, other),
        None => Far::Listed(free_far_side(part, construction.map(|construction| construction.kind))),
    };
    Opaque {
        room: piece.room,
        side: piece.side,
        far,
        construction,
        area: piece.area,
        slope: piece.slope,
        is_free: far_room.is_none(),
        beyond: Some(piece.beyond),
        origin: Origin::Derived { part, named_by: chosen.and_then(|chosen| chosen.named_by) },
    }
}

fn free_far_side(part: PlanPart, kind: Option<ConstructionKind>) -> FarSide {
    match part {
        PlanPart::BuriedWall | PlanPart::GroundFloor => FarSide::Ground,
        PlanPart::LevelCeiling if kind != Some(ConstructionKind::Roof) => FarSide::Unheated,
        _ => FarSide::Outside,
    }
}

/// The row for the side takes the free parts that lead where it does, or else all of them.
fn give_default<'a>(parts: &mut [Opaque<'a>], room: usize, side: Side, defaults: &Defaults<'a>) {
    let Some(default) = defaults.of_side(room, side) else { return };
    let far = Far::Listed(default.far_side);
    let mut free: Vec<_> = parts.iter_mut().filter(|part| part.side == side && part.is_free).collect();
    let leading_there: f64 = free.iter().filter(|part| part.far == far).map(|part| part.area).sum();
    if leading_there >= LEAST_AREA {
        free.retain(|part| part.far == far);
    }
    for part in free {
        *part = Opaque { far, construction: Some(default.construction), origin: Origin::Default(default.row), ..*part };
    }
}

/// Adds up those that are alike. Each sum lies where its largest piece does.
fn sums<'a>(pieces: &[Opaque<'a>]) -> Vec<Opaque<'a>> {
    let mut alike: IndexMap<_, Vec<&Opaque>> = IndexMap::new();
    for piece in pieces {
        let construction = piece.construction.map(|construction| construction.index());
        alike
            .entry((piece.side, piece.far, construction, piece.slope.to_bits(), piece.is_free))
            .or_default()
            .push(piece);
    }
    let mut sums = Vec::new();
    for pieces in alike.values() {
        let area = pieces.iter().map(|piece| piece.area).sum();
        if let Some(&largest) = pieces.iter().max_by(|a, b| a.area.total_cmp(&b.area))
            && area >= LEAST_AREA
        {
            sums.push(Opaque { area, ..*largest });
        }
    }
    sums.sort_by_key(|sum| sum.side);
    sums
}
