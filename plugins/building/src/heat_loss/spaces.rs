//! Each room's size, temperature and air change, typed or by default.

use std::collections::HashMap;

use heatsheet_building::{Edition, Emitter, Project, Room, RoomDefaults, Side};
use heatsheet_plugin::prelude::*;

use super::model::{Layering, Space};
use super::placed::Placed;
use super::usual;

/// From this height, m, the 2017 edition allows for warm air under the ceiling.
const HIGH_ROOM: f64 = 4.0;

/// One space for each row; a faulty one has all its sides spoilt.
pub fn of<'a>(
    rooms: &'a [Row<Room>],
    placed: &'a HashMap<String, Placed>,
    project: &Row<Project>,
    outdoor_temp: Option<f64>,
    out: &mut Output,
) -> Vec<Space<'a>> {
    if !rooms.iter().any(|room| room.heated) {
        let place = rooms.first().map_or(Place::table(Room::KEY), |room| room.at(Room::HEATED));
        out.error(place, text!("heat-loss.no-heated-room"));
    }
    if project.room_defaults == RoomDefaults::British && project.age_band.is_none() {
        out.error(project.at(Project::AGE_BAND), text!("heat-loss.no-age-band"));
    }
    out.each(rooms, |room, out| {
        let size = size(room, project, out);
        let (floor_area, height) = size.unwrap_or((1.0, 1.0));
        let temp = usual::temperature(room, project, out);
        if let Some((temp, outdoor)) = temp.zip(outdoor_temp).filter(|(temp, outdoor)| room.heated && temp <= outdoor) {
            let [temp, outdoor] = [temp, outdoor].map(|value| Text::quantity(value, "degC"));
            out.error(room.at(Room::INDOOR_TEMP), text!("heat-loss.room-too-cold", temp = temp, outdoor = outdoor));
        }
        let is_high = room.heated && project.standard == Edition::Of2017 && height >= HIGH_ROOM - 1e-9;
        Ok(Space {
            row: room,
            placed: placed.get(&room.id),
            floor_area,
            height,
            volume: room.volume.unwrap_or(floor_area * height),
            temp,
            air_changes: usual::air_changes(room, project, out),
            opening_air: room.opening_air,
            gates: Vec::new(),
            layering: is_high.then(|| layering(room.emitter.unwrap_or(project.emitter))),
            faces: Vec::new(),
            junctions: Vec::new(),
            host_choices: Vec::new(),
            spoilt_sides: if size.is_some() { Vec::new() } else { Side::ALL.to_vec() },
        })
    })
}

/// The floor area and the height, or none after an error.
fn size(room: &Row<Room>, project: &Project, out: &mut Output) -> Option<(f64, f64)> {
    let floor_area = match (room.length, room.width) {
        (Some(length), Some(width)) => Ok(room.floor_area.unwrap_or(length * width)),
        (None, None) => room.floor_area.ok_or_else(|| room.error(Room::FLOOR_AREA, text!("heat-loss.no-floor-area"))),
        (length, _) => {
            let blank = if length.is_none() { Room::LENGTH } else { Room::WIDTH };
            Err(room.error(blank, text!("sizes.half", column = blank.label())))
        }
    };
    let floor_area = floor_area.map_err(|problem| out.report(problem)).ok();
    let height = match (room.height, room.volume, project.room_height) {
        (Some(height), ..) => height,
        (None, Some(volume), _) => out.assume(
            room.at(Room::HEIGHT),
            None,
            volume / floor_area?,
            Source::Derived(text!("heat-loss.from-volume")),
        ),
        (None, None, Some(height)) => {
            out.assumed(room.at(Room::HEIGHT), &height, Source::Derived(Project::ROOM_HEIGHT.label()));
            height
        }
        (None, None, None) => {
            out.error(room.at(Room::HEIGHT), text!("heat-loss.no-height"));
            return None;
        }
    };
    Some((floor_area?, height))
}

fn layering(emitter: Emitter) -> Layering {
    let (gradient, radiant_relief, warm_side) = match emitter {
        Emitter::Radiator | Emitter::WarmAir | Emitter::None | Emitter::Other => (1.0, 0.0, None),
        Emitter::WarmAirMixed => (0.35, 0.0, None),
        Emitter::RadiantPanel => (0.35, 1.5, None),
        Emitter::RadiantTube | Emitter::Luminous => (0.2, 1.5, None),
        Emitter::HeatedFloor => (0.2, 1.5, Some(Side::Floor)),
        Emitter::HeatedCeiling => (0.2, 1.5, Some(Side::Ceiling)),
    };
    Layering { gradient, radiant_relief, warm_side }
}
