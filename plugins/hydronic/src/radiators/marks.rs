//! Where a room's radiators stand on the floor plan: under its widest windows, else along its longest free wall.

mod free_wall;

use heatsheet_building::OpeningKind;
use heatsheet_building::plan::{PlanMark, PlanOpening, RoomShape};
use heatsheet_plugin::prelude::*;

use super::catalogue::SECTION_LENGTH;
use super::rooms::Room;
use super::schedule::Radiator;
use super::tables::RoomRow;
use free_wall::{FreeWalls, Stretch};

/// m. A mark is as deep as a double panel, and stands as far off its wall.
const DEPTH: f64 = 0.1;
const STAND_OFF: f64 = 0.04;
/// m, of a radiator whose length is not known.
const USUAL_LENGTH: f64 = 0.8;
/// m. A window as high as a door is a French one, unless its room is high enough for a radiator below it.
const DOOR_HEIGHT: f64 = 2.0;
const LOWEST_SILL: f64 = 0.9;
/// Of one row. More is a slip, and would not be seen on a plan.
const MOST_MARKS: u32 = 200;
/// Labels that the plan words in the job's language.
const KEPT: &str = ":kept";
const NEW: &str = ":new";

/// One radiator, or one block of sections.
struct Body<'a> {
    /// Of its row in the room's schedule.
    number: usize,
    radiator: &'a Radiator,
    length: f64,
    label: Option<String>,
}

/// A window that has a sill, with the radiators that it gets.
struct Sill<'a> {
    stretch: Stretch,
    bodies: Vec<Body<'a>>,
}

impl Sill<'_> {
    fn spare_length(&self) -> f64 {
        self.stretch.length() - self.bodies.iter().map(|body| body.length).sum::<f64>()
    }
}

/// In a job that `has_present` radiators, each label says whether its radiator is kept or new.
pub fn add(room: &Room<'_>, shape: &RoomShape, has_present: bool, out: &mut Output) {
    let mut walls = FreeWalls::new(shape, DEPTH + STAND_OFF);
    let mut sills = Vec::new();
    for opening in shape.openings.iter().filter(|opening| opening.side.is_wall()) {
        let Some(stretch) = walls.stretch_of(opening) else { continue };
        if has_sill(opening, room.height) {
            sills.push(Sill { stretch, bodies: Vec::new() });
        } else {
            walls.take(&stretch);
        }
    }
    sills.sort_by(|a, b| b.stretch.length().total_cmp(&a.stretch.length()));

    let mut elsewhere = share_out(bodies(&room.radiators, has_present), &mut sills);
    let windows: Vec<Stretch> = sills.iter().map(|sill| sill.stretch).collect();
    for sill in sills {
        let gap = sill.spare_length() / (sill.bodies.len() + 1) as f64;
        let mut start = sill.stretch.start + gap;
        for body in sill.bodies {
            let wanted = Stretch { wall: sill.stretch.wall, start, end: start + body.length };
            start = wanted.end + gap;
            match walls.nearest_to(&wanted) {
                Some(stretch) => mark(room, &body, &stretch, &mut walls, out),
                None => elsewhere.push(body),
            }
        }
    }
    for window in &windows {
        walls.take(window);
    }
    let mut left_out = Vec::new();
    for body in elsewhere {
        match walls.roomiest(body.length) {
            Some(stretch) => mark(room, &body, &stretch, &mut walls, out),
            None => left_out.push(body.number),
        }
    }
    if let Some(&number) = left_out.first() {
        out.note(room.row.at(RoomRow::ID), text!("radiators.no-free-wall", room = room.row.title(), number = number));
    }
}

fn has_sill(opening: &PlanOpening, room_height: f64) -> bool {
    let reaches_floor = |height: f64| height >= DOOR_HEIGHT && room_height - height < LOWEST_SILL;
    opening.kind == OpeningKind::Window && !opening.height.is_some_and(reaches_floor)
}

/// The longest first.
fn bodies(radiators: &[Radiator], has_present: bool) -> Vec<Body<'_>> {
    let mut bodies = Vec::new();
    for (number, radiator) in (1..).zip(radiators) {
        let (count, length) = match radiator.kind.length {
            Some(length) => (radiator.count, length),
            None if radiator.count > 1 && radiator.kind.is_section() => (1, f64::from(radiator.count) * SECTION_LENGTH),
            None => (radiator.count, USUAL_LENGTH),
        };
        let label = if has_present { Some(kept_or_new(radiator)) } else { radiator.kind.id.clone() };
        bodies.extend((0..count.min(MOST_MARKS)).map(|_| Body { number, radiator, length, label: label.clone() }));
    }
    bodies.sort_by(|a, b| b.length.total_cmp(&a.length));
    bodies
}

/// Without the type, as a small room has no space for a long label and would get none.
fn kept_or_new(radiator: &Radiator) -> String {
    if radiator.is_kept() { KEPT } else { NEW }.to_owned()
}

/// Each window gets one radiator before any gets a second. Gives back those that find none, and the towel rails,
/// which are too high to stand under a sill.
fn share_out<'a>(bodies: Vec<Body<'a>>, sills: &mut [Sill<'a>]) -> Vec<Body<'a>> {
    let mut elsewhere = Vec::new();
    for body in bodies {
        let takers = sills.iter_mut().filter(|sill| sill.bodies.is_empty() || sill.spare_length() >= body.length);
        match takers.min_by_key(|sill| sill.bodies.len()) {
            Some(sill) if !body.radiator.kind.is_towel_rail => sill.bodies.push(body),
            _ => elsewhere.push(body),
        }
    }
    elsewhere
}

fn mark(room: &Room<'_>, body: &Body<'_>, stretch: &Stretch, walls: &mut FreeWalls, out: &mut Output) {
    walls.take(stretch);
    let wall = walls.wall(stretch);
    let centre = wall.point(stretch.middle(), STAND_OFF + DEPTH / 2.0);
    let mark = PlanMark::new(&room.row.id, centre, [body.length, DEPTH], wall.azimuth(), "");
    out.row(&PlanMark { label: body.label.clone(), ..mark });
}
