//! Each room's size, temperature and air change, typed or by default.

use heatsheet_building::{Edition, Emitter, Project, Room, RoomUse, Side};
use heatsheet_plugin::prelude::*;

use super::model::{Layering, Space};

/// From this height, m, the 2017 edition allows for warm air under the ceiling.
const HIGH_ROOM: f64 = 4.0;
const UNHEATED_AIR_CHANGES: f64 = 0.5;

/// One space for each row; a faulty one has all its sides spoilt.
pub fn of<'a>(
    rooms: &'a [Row<Room>],
    project: &Project,
    outdoor_temp: Option<f64>,
    out: &mut Output,
) -> Vec<Space<'a>> {
    if !rooms.iter().any(|room| room.heated) {
        let place = rooms.first().map_or(Place::table(Room::KEY), |room| room.at(Room::HEATED));
        out.error(place, text!("heat-loss.no-heated-room"));
    }
    out.each(rooms, |room, out| {
        let size = size(room, project, out);
        let (floor_area, height) = size.unwrap_or((1.0, 1.0));
        let temp = temperature(room, out);
        if let Some((temp, outdoor)) = temp.zip(outdoor_temp).filter(|(temp, outdoor)| room.heated && temp <= outdoor) {
            let [temp, outdoor] = [temp, outdoor].map(|value| Text::quantity(value, "degC"));
            out.error(room.at(Room::INDOOR_TEMP), text!("heat-loss.room-too-cold", temp = temp, outdoor = outdoor));
        }
        let is_high = room.heated && project.standard == Edition::Of2017 && height >= HIGH_ROOM - 1e-9;
        Ok(Space {
            row: room,
            floor_area,
            height,
            volume: room.volume.unwrap_or(floor_area * height),
            temp,
            air_changes: air_changes(room, project.standard, out),
            layering: is_high.then(|| layering(room.emitter.unwrap_or(project.emitter))),
            faces: Vec::new(),
            junctions: Vec::new(),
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

fn temperature(room: &Row<Room>, out: &mut Output) -> Option<f64> {
    if !room.heated {
        return room.indoor_temp;
    }
    let source = Source::Default(text!("heat-loss.temp-by-use", purpose = room.r#use));
    Some(out.assume(room.at(Room::INDOOR_TEMP), room.indoor_temp, usual(room.r#use).0, source))
}

fn air_changes(room: &Row<Room>, edition: Edition, out: &mut Output) -> f64 {
    let (_, of_2003, of_2017) = usual(room.r#use);
    let by_use = || text!("heat-loss.air-by-use", purpose = room.r#use, edition = edition);
    let (rate, source) = match edition {
        _ if !room.heated => (UNHEATED_AIR_CHANGES, text!("heat-loss.air-of-unheated")),
        Edition::Of2003 if room.supply_air > 0.0 || room.extract_air > 0.0 => (0.0, text!("heat-loss.air-by-fans")),
        Edition::Of2003 => (of_2003, by_use()),
        Edition::Of2017 => (of_2017, by_use()),
    };
    out.assume(room.at(Room::AIR_CHANGES), room.air_changes, rate, Source::Default(source))
}

/// The temperature, and the least air change under the editions of 2003 and 2017.
fn usual(purpose: RoomUse) -> (f64, f64, f64) {
    use RoomUse::*;
    match purpose {
        Living | Bedroom | Other => (20.0, 0.5, 0.5),
        Kitchen | Toilet => (20.0, 1.5, 0.5),
        Bathroom => (24.0, 1.5, 0.5),
        Corridor => (20.0, 0.5, 0.0),
        CommonCorridor | Store => (15.0, 0.5, 0.0),
        CommonStairs => (10.0, 0.5, 0.0),
        Office => (20.0, 1.0, 0.5),
        Classroom => (20.0, 2.0, 0.5),
        Shop => (16.0, 0.5, 0.5),
        Workshop => (18.0, 0.5, 0.5),
        Gym | Church => (15.0, 0.5, 0.5),
    }
}

fn layering(emitter: Emitter) -> Layering {
    use Emitter::*;
    let (gradient, radiant_relief, warm_side) = match emitter {
        Radiator | WarmAir => (1.0, 0.0, None),
        WarmAirMixed => (0.35, 0.0, None),
        RadiantPanel => (0.35, 1.5, None),
        RadiantTube | Luminous => (0.2, 1.5, None),
        HeatedFloor => (0.2, 1.5, Some(Side::Floor)),
        HeatedCeiling => (0.2, 1.5, Some(Side::Ceiling)),
    };
    Layering { gradient, radiant_relief, warm_side }
}
