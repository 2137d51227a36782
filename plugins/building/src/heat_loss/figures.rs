//! Headlines, charts and remarks for the summary and the report.

use heatsheet_building::heating::summary_place;
use heatsheet_building::{Dimensions, RoomNames, Side};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::loads::{LEAST_SHOWN, Loads, total};
use super::model::{Building, Face};
use super::results::{BuildingResult, RoomResult};
use super::transmission::Transmission;

/// More bars than this cannot be read, so a larger job shows its largest rooms.
const MOST_BARS: usize = 30;

/// A column of the rooms' results, and how to read it.
type Share = (Column<RoomResult>, fn(&RoomResult) -> f64);

/// Those that the building's chart also has come first, so that they keep their colours.
const ROOM_SHARES: [Share; 8] = [
    (RoomResult::LOSS_TO_OUTSIDE, |room| room.loss_to_outside),
    (RoomResult::LOSS_TO_GROUND, |room| room.loss_to_ground),
    (RoomResult::LOSS_TO_UNHEATED, |room| room.loss_to_unheated),
    (RoomResult::LOSS_TO_NEIGHBOURS, |room| room.loss_to_neighbours),
    (RoomResult::VENTILATION_LOSS, |room| room.ventilation_loss),
    (RoomResult::REHEAT_LOAD, |room| room.reheat_load),
    (RoomResult::LOSS_TO_OTHER_FLATS, |room| room.loss_to_other_flats),
    (RoomResult::LOSS_TO_ROOMS, |room| room.loss_to_rooms),
];

pub fn add(building: &Building, transmission: &Transmission, loads: &Loads, out: &mut Output) {
    let whole = &loads.building;
    let building_load = headline(BuildingResult::DESIGN_LOAD, whole.design_load, "W");
    out.headline(building_load.in_place(summary_place::BUILDING_LOAD));
    let for_emitters = text!("heat-loss.rooms-for-emitters");
    let room_loads = Headline::new(BuildingResult::ROOM_LOAD_SUM.key(), for_emitters, whole.room_load_sum, "W");
    // The chapter's template sets this card by itself.
    out.headline(room_loads.decimals(0).in_place(summary_place::ROOM_LOADS).summary_only());
    out.headline(headline(BuildingResult::SPECIFIC_LOAD, whole.specific_load, "W/m2"));
    if let Some(load) = whole.flat_load {
        out.headline(headline(BuildingResult::FLAT_LOAD, load, "W"));
    }
    out.figure(by_element(building, transmission, whole).in_summary());
    out.figure(by_room(&loads.rooms).in_summary());
    out.figure(by_far_side(whole));

    out.remark(text!("heat-loss.after-standard", edition = whole.standard));
    out.remark(match building.project.dimensions {
        Dimensions::Internal => text!("heat-loss.measured-inside"),
        Dimensions::External => text!("heat-loss.measured-outside"),
    });
    if building.has_actual_air_changes() {
        out.remark(text!("heat-loss.actual-air-changes"));
    }
}

fn headline(column: Column<BuildingResult>, value: f64, unit: &'static str) -> Headline {
    Headline::new(column.key(), column.label(), value, unit).decimals(0)
}

fn load_axis() -> Axis {
    RoomResult::DESIGN_LOAD.axis()
}

fn is_shown(watts: f64) -> bool {
    watts.abs() >= LEAST_SHOWN
}

/// The building's load by what a client can see and improve.
fn by_element(building: &Building, transmission: &Transmission, whole: &BuildingResult) -> Figure {
    let spaces = || building.spaces.iter().zip(&transmission.losses);
    let through = |is_wanted: fn(&Face) -> bool| {
        let faces = spaces().flat_map(|(space, losses)| space.faces.iter().zip(&losses.surfaces));
        total(
            faces.filter(|(face, row)| is_wanted(face) && row.boundary.leaves_building()).map(|(_, row)| row.heat_loss),
        )
    };
    let bridges = spaces().flat_map(|(_, losses)| &losses.bridges).filter(|row| row.boundary.leaves_building());
    let mut bars = vec![
        (text!("heat-loss.walls"), through(|face| face.is_opaque() && face.side.is_wall())),
        (text!("heat-loss.openings"), through(|face| !face.is_opaque())),
        (text!("heat-loss.roofs"), through(|face| face.is_opaque() && face.side == Side::Ceiling)),
        (text!("heat-loss.floors"), through(|face| face.is_opaque() && face.side == Side::Floor)),
        (text!("heat-loss.bridges"), total(bridges.map(|row| row.heat_loss))),
        (BuildingResult::VENTILATION_LOSS.label(), whole.ventilation_loss),
        (BuildingResult::REHEAT_LOAD.label(), whole.reheat_load),
    ];
    bars.retain(|bar| is_shown(bar.1));
    bars.sort_by(|a, b| b.1.total_cmp(&a.1));
    Figure::new("elements", text!("heat-loss.elements-chart"), Chart::of_bars(load_axis(), bars))
}

/// The first of each set of rooms whose bars would look the same, and their number.
fn alike_rooms(rooms: &[RoomResult]) -> Vec<(&RoomResult, usize)> {
    let mut kinds = IndexMap::new();
    for room in rooms {
        let watts = ROOM_SHARES.map(|(_, share)| share(room).round() as i64);
        kinds.entry((&room.name, room.design_load.round() as i64, watts)).or_insert((room, 0)).1 += 1;
    }
    kinds.into_values().collect()
}

fn bar_name(room: &RoomResult, count: usize) -> String {
    let title = RoomNames::title(&room.id, room.name.as_deref());
    if count > 1 { format!("{title} ({count}\u{a0}×)") } else { title }
}

fn by_room(rooms: &[RoomResult]) -> Figure {
    let mut shown: Vec<_> = rooms.iter().map(|room| (room, 1)).collect();
    let mut title = text!("heat-loss.rooms-chart");
    if shown.len() > MOST_BARS {
        shown = alike_rooms(rooms);
        shown.sort_by(|(a, _), (b, _)| b.design_load.total_cmp(&a.design_load));
        shown.truncate(MOST_BARS / 2);
        title = if shown.iter().any(|&(_, count)| count > 1) {
            text!("heat-loss.largest-alike-chart")
        } else {
            text!("heat-loss.largest-rooms-chart", count = shown.len())
        };
    }
    let names = shown.iter().map(|&(room, count)| bar_name(room, count));
    let mut chart = Chart::by_category(names, load_axis()).stacked();
    for (colour, (column, share)) in ROOM_SHARES.into_iter().enumerate() {
        if shown.iter().any(|(room, _)| is_shown(share(room))) {
            chart = chart.bars(column.label(), shown.iter().map(|(room, _)| share(room))).in_colour(colour);
        }
    }
    Figure::new("rooms", title, chart)
}

fn by_far_side(whole: &BuildingResult) -> Figure {
    let shares = [
        (BuildingResult::LOSS_TO_OUTSIDE, whole.loss_to_outside),
        (BuildingResult::LOSS_TO_GROUND, whole.loss_to_ground),
        (BuildingResult::LOSS_TO_UNHEATED, whole.loss_to_unheated),
        (BuildingResult::LOSS_TO_NEIGHBOURS, whole.loss_to_neighbours),
        (BuildingResult::VENTILATION_LOSS, whole.ventilation_loss),
        (BuildingResult::REHEAT_LOAD, whole.reheat_load),
    ];
    let mut chart = Chart::by_category([text!("heat-loss.whole-building")], load_axis()).stacked();
    for (colour, (column, watts)) in shares.into_iter().enumerate() {
        if is_shown(watts) {
            chart = chart.bars(column.label(), [watts]).in_colour(colour);
        }
    }
    Figure::new("building", text!("heat-loss.building-chart"), chart)
}
