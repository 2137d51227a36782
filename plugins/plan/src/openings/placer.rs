//! Sets the openings one after another, so that none covers another.

use std::collections::{HashMap, HashSet};

use heatsheet_building::Side;
use heatsheet_building::shape::{Rect, SLIP};
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::model::PlacedOpening;
use super::track::{self, Face, Slot, Track};
use super::{lanes, walls};
use crate::enclosure::{Beyond, Enclosure, WallStretch};
use crate::finding::Findings;
use crate::geometry::{self, Region, Segment};
use crate::layout::Layout;
use crate::surfaces::Opening;

/// A slip in a count, times the copies, must not fill the memory.
const MOST_PIECES: usize = 200_000;

/// The openings of one side of a room that lead to the same place.
struct Group<'a> {
    openings: Vec<&'a Opening>,
    tracks: Vec<Track>,
}

/// The line that an opening takes up, and the room to which it leads.
type Taken = (Segment, Option<usize>);

pub struct Placer<'a> {
    layout: &'a Layout,
    /// By room.
    walls: Vec<Vec<&'a WallStretch>>,
    /// The rooms beyond each floor and ceiling.
    neighbours: HashMap<(usize, Side), Vec<usize>>,
    /// The rooms that type an opening to another room, with the side and that room.
    typed: HashSet<(usize, Side, usize)>,
    /// What openings take up of the tracks of each side of a room.
    taken: HashMap<(usize, Side), Vec<Taken>>,
    /// The typed rows that have had a message, which their copies do not repeat.
    told: HashSet<usize>,
    placed: Vec<PlacedOpening>,
}

impl<'a> Placer<'a> {
    pub fn new(layout: &'a Layout, enclosure: &'a Enclosure, openings: &[Opening]) -> Self {
        let mut walls = vec![Vec::new(); layout.rooms.len()];
        for wall in &enclosure.walls {
            walls[wall.room].push(wall);
        }
        let mut neighbours: HashMap<_, Vec<usize>> = HashMap::new();
        for piece in enclosure.pieces.iter().filter(|piece| !piece.side.is_wall()) {
            if let Beyond::Room { room, side } = piece.beyond {
                neighbours.entry((piece.room, piece.side)).or_default().push(room);
                neighbours.entry((room, side)).or_default().push(piece.room);
            }
        }
        let typed = openings.iter().filter_map(|it| Some((it.room, it.side, room_beyond(it.beyond)?))).collect();
        Self { layout, walls, neighbours, typed, taken: HashMap::new(), told: HashSet::new(), placed: Vec::new() }
    }

    /// Those with an offset go first, and the others share what is left. The result is in the order of the rooms.
    pub fn place(mut self, openings: &[Opening], findings: &mut Findings) -> Vec<PlacedOpening> {
        let groups = self.groups(openings, findings);
        for group in &groups {
            for opening in &group.openings {
                if let Some(offset) = opening.offset {
                    self.place_at(opening, offset, &group.tracks, findings);
                }
            }
        }
        for group in &groups {
            let free = group.openings.iter().filter(|opening| opening.offset.is_none());
            let pieces: Vec<&Opening> = free.flat_map(|&opening| vec![opening; opening.count as usize]).collect();
            self.spread(&pieces, &group.tracks, None, findings);
        }
        self.placed.sort_by_key(|opening| (opening.room, opening.row));
        self.placed
    }

    fn groups<'o>(&self, openings: &'o [Opening], findings: &mut Findings) -> Vec<Group<'o>> {
        let mut members: IndexMap<_, Vec<&Opening>> = IndexMap::new();
        let mut pieces = 0;
        for opening in openings {
            pieces += opening.count as usize;
            if pieces > MOST_PIECES {
                findings.warn(cell(opening, "count"), text!("openings.too-many", limit = MOST_PIECES));
                break;
            }
            members.entry((opening.room, opening.side, room_beyond(opening.beyond))).or_default().push(opening);
        }
        members.into_values().map(|openings| Group { tracks: self.tracks(&openings), openings }).collect()
    }

    fn tracks(&self, openings: &[&Opening]) -> Vec<Track> {
        let Opening { room, side, beyond, .. } = *openings[0];
        if side.is_wall() {
            return walls::tracks(&self.layout.rooms[room], &self.walls[room], side, beyond);
        }
        let outline_of = |room: usize| Region::polygon(&self.layout.rooms[room].outline);
        let region = match room_beyond(beyond) {
            Some(other) => outline_of(room).overlap(&outline_of(other)),
            None => {
                let others = self.neighbours.get(&(room, side)).into_iter().flatten();
                outline_of(room).without(&others.map(|&other| outline_of(other)).collect::<Vec<_>>())
            }
        };
        let need = lanes::Need {
            width: openings.iter().map(|opening| opening.width * f64::from(opening.count)).sum(),
            height: openings.iter().map(|opening| opening.height).fold(0.0, f64::max),
        };
        let region = if region.is_empty() { outline_of(room) } else { region };
        lanes::tracks(&self.layout.rooms[room], side, &region, &need)
    }

    /// Doors to two rooms are never in each other's way: in one place, they are on two storeys of a stairwell.
    fn gaps(&self, opening: &Opening, tracks: &[Track]) -> Vec<Slot> {
        let own = room_beyond(opening.beyond);
        let taken = self.taken.get(&(opening.room, opening.side)).into_iter().flatten();
        let in_the_way = taken.filter(|(_, other)| own.is_none() || other.is_none() || own == *other);
        track::gaps(tracks, &in_the_way.map(|&(line, _)| line).collect::<Vec<_>>())
    }

    /// The first piece starts at the offset, and any others are spread over the wall after it.
    fn place_at(&mut self, opening: &Opening, offset: f64, tracks: &[Track], findings: &mut Findings) {
        let Some(axis) = tracks.first().map(|track| track.axis) else { return };
        let room = &self.layout.rooms[opening.room];
        let wanted = room.bounds.min[axis] + offset;
        let mut others = vec![opening; opening.count as usize];
        let Some((slot, miss)) = track::nearest(tracks, &self.gaps(opening, tracks), wanted, opening.width) else {
            return self.spread(&others, tracks, None, findings);
        };
        if miss > SLIP && self.told.insert(opening.row) {
            let in_empty_wall = track::nearest(tracks, &track::gaps(tracks, &[]), wanted, opening.width);
            let is_in_wall = in_empty_wall.is_some_and(|(_, miss)| miss <= SLIP);
            let text = if is_in_wall { text!("openings.covers-another") } else { text!("openings.beyond-wall") };
            let drawn_at = tracks[slot.track].line.at(slot.start)[tracks[slot.track].axis] - room.bounds.min[axis];
            let text = text
                .with("opening", &opening.construction)
                .with("room", &room.title)
                .with("offset", Text::quantity(offset, "m"))
                .with("drawn", Text::rounded(drawn_at, "m", 2));
            // One window above another is no slip.
            let cell = cell(opening, "offset");
            let finding = if is_in_wall { findings.note(cell, text) } else { findings.warn(cell, text) };
            finding.about([opening.room]);
        }
        self.add(opening, &tracks[slot.track], slot);
        others.pop();
        self.spread(&others, tracks, Some(slot), findings);
    }

    /// With `after`, they follow that opening in its own stretch, if they fit there.
    fn spread(&mut self, pieces: &[&Opening], tracks: &[Track], after: Option<Slot>, findings: &mut Findings) {
        let Some(first) = pieces.first() else { return };
        let widths: Vec<f64> = pieces.iter().map(|piece| piece.width).collect();
        let mut gaps = self.gaps(first, tracks);
        let follows = |gap: &&Slot| after.is_some_and(|it| it.track == gap.track && (it.end - gap.start).abs() < SLIP);
        if let Some(&gap) = gaps.iter().find(follows).filter(|gap| gap.length() > widths.iter().sum::<f64>() - SLIP) {
            gaps = vec![gap];
        }
        let mut drawn_widths = vec![0.0; pieces.len()];
        for (piece, slot) in track::spread(tracks, &gaps, &widths) {
            drawn_widths[piece] = slot.length();
            self.add(pieces[piece], &tracks[slot.track], slot);
        }
        for (piece, drawn) in pieces.iter().zip(drawn_widths) {
            if drawn < piece.width - SLIP && !tracks.is_empty() && self.told.insert(piece.row) {
                let room = &self.layout.rooms[piece.room].title;
                let text = text!("openings.do-not-fit", opening = &piece.construction, room = room);
                findings.note(cell(piece, "construction"), text).about([piece.room]);
            }
        }
    }

    fn add(&mut self, opening: &Opening, track: &Track, slot: Slot) {
        let line = track.line.between(slot.start, slot.end);
        self.taken.entry((opening.room, opening.side)).or_default().push((line, room_beyond(opening.beyond)));
        let room = &self.layout.rooms[opening.room];
        let (ends, thickness, levels, beyond) = match &track.face {
            Face::Wall(wall) => {
                let ends = if track.line.from == wall.from { line } else { reversed(line) };
                (ends, wall.thickness, [wall.bottom, wall.top], Some(wall.beyond))
            }
            Face::Lane { depth, foreshortening } => {
                let reach = (opening.height * foreshortening).min(*depth) / 2.0;
                let rect = Rect::enclosing([line.moved_out(reach).from, line.moved_out(-reach).to]);
                let levels = [room.floor_level, room.ceiling_level()];
                (Segment { from: rect.min, to: rect.max }, 0.0, levels, opening.beyond)
            }
        };
        let placed = PlacedOpening {
            room: opening.room,
            side: opening.side,
            row: opening.row,
            construction: opening.construction.clone(),
            kind: opening.kind,
            ends,
            thickness,
            levels,
            height: opening.height,
            has_offset: opening.offset.is_some(),
            is_seen_from_behind: false,
        };
        if let Some(Beyond::Room { room, side }) = beyond {
            self.add_from_behind(&placed, room, side);
        }
        self.placed.push(placed);
    }

    /// A room that types its own openings in that wall does not get the other's, as in the heat loss.
    fn add_from_behind(&mut self, opening: &PlacedOpening, room: usize, side: Side) {
        if self.typed.contains(&(room, side, opening.room)) {
            return;
        }
        let mut ends = opening.ends;
        if side.is_wall() {
            let behind = reversed(ends.moved_out(opening.thickness));
            let faces = geometry::edges(&self.layout.rooms[room].outline).filter(|edge| edge.side() == side);
            let Some(face) =
                faces.min_by(|a, b| a.distance_to(behind.middle()).total_cmp(&b.distance_to(behind.middle())))
            else {
                return;
            };
            ends = Segment { from: face.nearest(behind.from), to: face.nearest(behind.to) };
        }
        self.placed.push(PlacedOpening { room, side, ends, is_seen_from_behind: true, ..opening.clone() });
    }
}

fn room_beyond(beyond: Option<Beyond>) -> Option<usize> {
    match beyond {
        Some(Beyond::Room { room, .. }) => Some(room),
        _ => None,
    }
}

fn reversed(Segment { from, to }: Segment) -> Segment {
    Segment { from: to, to: from }
}

fn cell(opening: &Opening, column: &'static str) -> Place {
    Place::table("surfaces").row(opening.row).column(column)
}
