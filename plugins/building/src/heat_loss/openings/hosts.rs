//! The walls that may hold an opening.

use heatsheet_building::hosts::{Far, Opening, Wall};

use crate::heat_loss::model::{Beyond, Face, HostChoice, PartKind, Space};

/// A warning names no more walls than this.
const MOST_RIVALS: usize = 10;

/// The positions of the faces that may hold `opening`, the largest first. `far_side` is the opening's, if it is known.
pub fn candidates(space: &Space, opening: &Face, far_side: Option<Beyond>) -> Vec<usize> {
    let PartKind::Opening(kind) = opening.kind else { return Vec::new() };
    let described = Opening {
        kind,
        in_wall: opening.row.in_wall.as_deref(),
        far: far_side.map(far),
        far_temp: opening.link.typed_far_side(),
        is_mirrored: opening.link.mirrored,
    };
    let walls = space.faces.iter().enumerate().filter(|(_, face)| face.side == opening.side && face.is_opaque());
    described.candidates(walls.map(|(position, face)| wall(position, face)).collect())
}

fn wall<'a>(position: usize, face: &Face<'a>) -> Wall<'a> {
    Wall {
        position,
        construction: Some(&face.row.construction),
        far: far(face.link.beyond),
        boundary: face.link.boundary,
        far_temp: face.link.typed_far_side(),
        area: face.gross_area(),
        is_mirrored: face.link.mirrored,
        row: face.row.index(),
    }
}

fn far(beyond: Beyond) -> Far {
    match beyond {
        Beyond::Listed(far_side) => Far::Listed(far_side),
        Beyond::Space(position) => Far::Room(position),
    }
}

/// Remembers that the first of the `candidates` was taken, if others are not just like it.
pub fn note_choice<'a>(space: &mut Space<'a>, opening: &Face<'a>, candidates: &[usize]) {
    let Some((&first, others)) = candidates.split_first() else { return };
    let host = space.faces[first];
    let others = others.iter().map(|&position| space.faces[position]);
    let rivals: Vec<_> = others.filter(|other| !are_alike(other, &host)).take(MOST_RIVALS).collect();
    if !rivals.is_empty() {
        space.host_choices.push(HostChoice { opening: *opening, host, rivals });
    }
}

fn are_alike(first: &Face, second: &Face) -> bool {
    first.row.construction == second.row.construction
        && first.row.thermal_bridge == second.row.thermal_bridge
        && first.link.beyond == second.link.beyond
        && first.link.typed_far_side() == second.link.typed_far_side()
}
