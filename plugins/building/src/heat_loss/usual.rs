//! The temperature and the air change of a room whose cells are blank.

use heatsheet_building::{AgeBand, BritishRoom, Edition, Project, Room, RoomDefaults, RoomUse};
use heatsheet_plugin::prelude::*;

const UNHEATED_AIR_CHANGES: f64 = 0.5;

/// None for an unheated room that finds its temperature by a heat balance.
pub fn temperature(room: &Row<Room>, project: &Project, out: &mut Output) -> Option<f64> {
    if !room.heated {
        return room.indoor_temp;
    }
    let (temp, source) = match british_row(room, project) {
        Some((row, age)) => (row.design_temp(age), british_source(row, age)),
        None => (by_use(room.r#use).temp, Source::Default(text!("heat-loss.temp-by-use", purpose = room.r#use))),
    };
    Some(out.assume(room.at(Room::INDOOR_TEMP), room.indoor_temp, temp, source))
}

pub fn air_changes(room: &Row<Room>, project: &Project, out: &mut Output) -> f64 {
    let (rate, source) = if !room.heated {
        (UNHEATED_AIR_CHANGES, Source::Default(text!("heat-loss.air-of-unheated")))
    } else if let Some((row, age)) = british_row(room, project) {
        (row.air_changes(age), british_source(row, age))
    } else {
        general_air_changes(room, project.standard)
    };
    out.assume(room.at(Room::AIR_CHANGES), room.air_changes, rate, source)
}

fn general_air_changes(room: &Room, edition: Edition) -> (f64, Source) {
    let source = Source::Default(text!("heat-loss.air-by-use", purpose = room.r#use, edition = edition));
    match edition {
        Edition::Of2003 if room.supply_air > 0.0 || room.extract_air > 0.0 => {
            (0.0, Source::Default(text!("heat-loss.air-by-fans")))
        }
        Edition::Of2003 => (by_use(room.r#use).air_changes_2003, source),
        Edition::Of2017 => (by_use(room.r#use).air_changes_2017, source),
    }
}

fn british_row(room: &Room, project: &Project) -> Option<(BritishRoom, AgeBand)> {
    if project.room_defaults != RoomDefaults::British {
        return None;
    }
    room.british_room.or(BritishRoom::for_use(room.r#use)).zip(project.age_band)
}

fn british_source(row: BritishRoom, age: AgeBand) -> Source {
    Source::LookedUp(text!("heat-loss.by-british-room", row = row, age = age, source = BritishRoom::source()))
}

struct Usual {
    temp: f64,
    air_changes_2003: f64,
    air_changes_2017: f64,
}

fn by_use(purpose: RoomUse) -> Usual {
    use RoomUse::*;
    let (temp, air_changes_2003, air_changes_2017) = match purpose {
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
    };
    Usual { temp, air_changes_2003, air_changes_2017 }
}
