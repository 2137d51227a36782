//! Headlines, charts and remarks for the summary and the report.

use heatsheet_building::{Dimensions, RoomNames, Side};
use heatsheet_plugin::prelude::*;

use super::loads::{LEAST_SHOWN, Loads, total};
use super::model::{Building, Face};
use super::results::{BuildingResult, RoomResult};
use super::transmission::Transmission;

/// More bars than this cannot be read, so a larger job shows its largest rooms.
const MOST_BARS: usize = 30;

/// A column of the rooms' results, and how to read it.
type Share = (&'static str, fn(&RoomResult) -> f64);

/// Those that the building's chart also has come first, so that they keep their colours.
const ROOM_SHARES: [Share; 8] = [
    ("loss_to_outside", |room| room.loss_to_outside),
    ("loss_to_ground", |room| room.loss_to_ground),
    ("loss_to_unheated", |room| room.loss_to_unheated),
    ("loss_to_neighbours", |room| room.loss_to_neighbours),
    ("ventilation_loss", |room| room.ventilation_loss),
    ("reheat_load", |room| room.reheat_load),
    ("loss_to_other_flats", |room| room.loss_to_other_flats),
    ("loss_to_rooms", |room| room.loss_to_rooms),
];

pub fn add(building: &Building, transmission: &Transmission, loads: &Loads, out: &mut Output) {
    let whole = &loads.building;
    let headlines = [("design_load", whole.design_load, "W"), ("specific_load", whole.specific_load, "W/m2")];
    for (key, value, unit) in headlines {
        out.headline(Headline::new(key, Text::column(BuildingResult::KEY, key), value, unit).decimals(0));
    }
    if let Some(load) = whole.flat_load {
        out.headline(Headline::new("flat_load", Text::column(BuildingResult::KEY, "flat_load"), load, "W").decimals(0));
    }
    out.figure(by_element(building, transmission, whole).in_summary());
    out.figure(by_room(&loads.rooms).in_summary());
    out.figure(by_far_side(whole));

    out.remark(text!("heat-loss.after-standard", edition = whole.standard));
    out.remark(match building.project.dimensions {
        Dimensions::Internal => text!("heat-loss.measured-inside"),
        Dimensions::External => text!("heat-loss.measured-outside"),
    });
}

fn load_axis() -> Axis {
    Axis::of::<RoomResult>("design_load")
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
        (Text::column(BuildingResult::KEY, "ventilation_loss"), whole.ventilation_loss),
        (Text::column(BuildingResult::KEY, "reheat_load"), whole.reheat_load),
    ];
    bars.retain(|bar| is_shown(bar.1));
    bars.sort_by(|a, b| b.1.total_cmp(&a.1));
    Figure::new("elements", text!("heat-loss.elements-chart"), Chart::of_bars(load_axis(), bars))
}

fn by_room(rooms: &[RoomResult]) -> Figure {
    let mut shown: Vec<_> = rooms.iter().collect();
    let mut title = text!("heat-loss.rooms-chart");
    if shown.len() > MOST_BARS {
        shown.sort_by(|a, b| b.design_load.total_cmp(&a.design_load));
        shown.truncate(MOST_BARS / 2);
        title = text!("heat-loss.largest-rooms-chart", count = shown.len());
    }
    let names = shown.iter().map(|room| RoomNames::title(&room.id, room.name.as_deref()));
    let mut chart = Chart::by_category(names, load_axis()).stacked();
    for (column, share) in ROOM_SHARES.into_iter().filter(|(_, share)| shown.iter().any(|room| is_shown(share(room)))) {
        chart = chart.bars(Text::column(RoomResult::KEY, column), shown.iter().map(|room| share(room)));
    }
    Figure::new("rooms", title, chart)
}

fn by_far_side(whole: &BuildingResult) -> Figure {
    let shares = [
        ("loss_to_outside", whole.loss_to_outside),
        ("loss_to_ground", whole.loss_to_ground),
        ("loss_to_unheated", whole.loss_to_unheated),
        ("loss_to_neighbours", whole.loss_to_neighbours),
        ("ventilation_loss", whole.ventilation_loss),
        ("reheat_load", whole.reheat_load),
    ];
    let mut chart = Chart::by_category([text!("heat-loss.whole-building")], load_axis()).stacked();
    for (column, watts) in shares.into_iter().filter(|share| is_shown(share.1)) {
        chart = chart.bars(Text::column(BuildingResult::KEY, column), [watts]);
    }
    Figure::new("building", text!("heat-loss.building-chart"), chart)
}
