//! The charts, each by room.

use heatsheet_plugin::prelude::*;

use super::Designed;
use super::results::RoomResult;

pub fn draw(rooms: &[Designed<'_>], flow_temp: Option<f64>, out: &mut Output) {
    if let Some(figure) = flow_temp.and_then(|flow_temp| lowest_flows(rooms, flow_temp)) {
        out.figure(figure);
    }
    out.figure(outputs(rooms));
    out.figure(surface_temps(rooms));
}

/// The hottest first. None if no water room has a load.
fn lowest_flows(rooms: &[Designed<'_>], flow_temp: f64) -> Option<Figure> {
    let mut bars: Vec<(String, f64)> =
        rooms.iter().filter_map(|room| Some((room.floor.title(), room.floor.min_flow_temp?))).collect();
    if bars.is_empty() {
        return None;
    }
    bars.sort_by(|a, b| b.1.total_cmp(&a.1));
    let chart = Chart::of_bars(RoomResult::MIN_FLOW_TEMP.axis(), bars);
    let chart = chart.limit(Direction::Y, flow_temp, text!("floor-heating.design-flow"));
    Some(Figure::new("lowest-flows", text!("floor-heating.flows-chart"), chart))
}

fn outputs(rooms: &[Designed<'_>]) -> Figure {
    let chart = Chart::by_category(rooms.iter().map(|room| room.floor.title()), RoomResult::OUTPUT.axis())
        .bars(RoomResult::LOAD.label(), rooms.iter().map(|room| room.floor.load))
        .bars(RoomResult::MAX_OUTPUT.label(), rooms.iter().map(|room| room.heat.max_output));
    Figure::new("outputs", text!("floor-heating.outputs-chart"), chart)
}

fn surface_temps(rooms: &[Designed<'_>]) -> Figure {
    let chart = Chart::by_category(rooms.iter().map(|room| room.floor.title()), RoomResult::SURFACE_TEMP.axis())
        .bars(RoomResult::SURFACE_TEMP.label(), rooms.iter().map(|room| room.heat.surface_temp))
        .ticks(RoomResult::MAX_SURFACE_TEMP.label(), rooms.iter().map(|room| room.floor.surface_limit()));
    Figure::new("surface-temps", text!("floor-heating.surfaces-chart"), chart)
}
