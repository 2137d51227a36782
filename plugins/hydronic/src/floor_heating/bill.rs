//! What is to be bought: summed up for the fitter, and room by room for the offer.

use heatsheet_plugin::bill::{self, BillGroup, BillItem, BillUnit};
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::Designed;
use super::choices::{FloorPart, SystemKind};
use super::fitter_results::BillLine;
use super::floor::Floor;
use super::system_tables::SystemRow;
use super::totals::Manifold;

pub fn write(rooms: &[Designed<'_>], manifolds: &[Manifold<'_>], out: &mut Output) {
    write_for_fitter(rooms, manifolds, out);
    for room in rooms {
        write_room_for_offer(room, out);
    }
    for manifold in manifolds {
        let ports = manifold.total.loops;
        let item = BillItem::new(BillGroup::Floors, bill::item(["manifold", &ports.to_string()]), 1.0);
        item.add(out, text!("floor-heating.bill.manifold", ports = ports));
    }
}

/// What a room takes of its system, in m2 or m.
fn materials(room: &Designed<'_>) -> Vec<(FloorPart, f64)> {
    let Some(loops) = &room.loops else { return vec![(FloorPart::Mat, room.floor.area)] };
    let mut materials = vec![(FloorPart::SystemArea, room.floor.area), (FloorPart::Pipe, loops.pipe_length)];
    if room.floor.system().cells.kind == SystemKind::Screed {
        materials.push((FloorPart::EdgeStrip, perimeter(room.floor)));
    }
    materials
}

/// Of the room's box; without one, of a square.
fn perimeter(floor: &Floor<'_>) -> f64 {
    match floor.taken.room.length.zip(floor.taken.room.width) {
        Some((length, width)) => 2.0 * (length + width),
        None => 4.0 * floor.floor_area.sqrt(),
    }
}

fn is_area(part: FloorPart) -> bool {
    matches!(part, FloorPart::SystemArea | FloorPart::Mat)
}

fn line(item: FloorPart, r#type: Option<&str>) -> BillLine {
    BillLine { item, r#type: r#type.map(str::to_owned), area: None, length: None, count: None, ports: None }
}

fn write_for_fitter(rooms: &[Designed<'_>], manifolds: &[Manifold<'_>], out: &mut Output) {
    let mut quantities: IndexMap<(FloorPart, &str), f64> = IndexMap::new();
    for room in rooms {
        for (part, quantity) in materials(room) {
            *quantities.entry((part, &room.floor.system().cells.id)).or_default() += quantity;
        }
    }
    for ((part, system), quantity) in quantities {
        let (area, length) = if is_area(part) { (Some(quantity), None) } else { (None, Some(quantity)) };
        out.row(&BillLine { area, length, ..line(part, Some(system)) });
    }
    for manifold in manifolds {
        let ports = Some(manifold.total.loops);
        out.row(&BillLine { count: Some(1), ports, ..line(FloorPart::Manifold, Some(manifold.id)) });
    }
    let loops: usize = manifolds.iter().map(|manifold| manifold.total.loops).sum();
    if loops > 0 {
        out.row(&BillLine { count: Some(loops), ..line(FloorPart::Actuator, None) });
    }
    out.row(&BillLine { count: Some(rooms.len()), ..line(FloorPart::Thermostat, None) });
}

fn write_room_for_offer(room: &Designed<'_>, out: &mut Output) {
    let (id, system) = (room.floor.id(), &room.floor.system().cells);
    for (part, quantity) in materials(room) {
        let (item, description) = match part {
            FloorPart::Mat => (bill::item(["mat", &system.id]), describe_mat(system)),
            FloorPart::SystemArea => (bill::item(["floor_system", &system.id]), describe_area(system)),
            FloorPart::Pipe => (bill::item(["floor_pipe", &system.id]), describe_pipe(system)),
            _ => ("edge_strip".to_owned(), text!("floor-heating.bill.edge-strip")),
        };
        let unit = if is_area(part) { BillUnit::SquareMetre } else { BillUnit::Metre };
        BillItem::new(BillGroup::Floors, item, quantity).measured_in(unit).in_room(id).add(out, description);
    }
    if let Some(loops) = &room.loops {
        let actuators = BillItem::new(BillGroup::Floors, "actuator", loops.count as f64);
        actuators.in_room(id).add(out, text!("floor-heating.bill.actuator"));
    }
    let thermostat = BillItem::new(BillGroup::Floors, "floor_thermostat", 1.0);
    thermostat.in_room(id).add(out, text!("floor-heating.bill.thermostat"));
}

fn describe_mat(system: &SystemRow) -> Text {
    let name = system.name.as_deref().map_or_else(|| text!("floor-heating.bill.mat"), Text::from);
    Text::list([name, Text::quantity(system.power_density, "W/m2")])
}

fn describe_area(system: &SystemRow) -> Text {
    match (&system.name, system.kind) {
        (Some(name), _) => name.into(),
        (None, SystemKind::Screed) => text!("floor-heating.bill.in-screed"),
        (None, _) => text!("floor-heating.bill.panels"),
    }
}

fn describe_pipe(system: &SystemRow) -> Text {
    text!("floor-heating.bill.pipe", diameter = system.pipe_diameter, wall = Text::quantity(system.pipe_wall, "mm"))
}
