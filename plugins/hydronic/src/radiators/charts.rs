use heatsheet_building::RoomNames;
use heatsheet_plugin::prelude::*;

use super::results::{FlowResult, RoomResult};

/// The hottest first: that room governs.
pub fn lowest_flows(rooms: &[RoomResult], names: &RoomNames, design_flow: f64) -> Figure {
    let mut bars: Vec<(String, f64)> =
        rooms.iter().filter_map(|room| Some((names.of(&room.id), room.min_flow_temp?))).collect();
    bars.sort_by(|a, b| b.1.total_cmp(&a.1));
    let chart = Chart::of_bars(RoomResult::MIN_FLOW_TEMP.axis(), bars);
    let chart = chart.limit(Direction::Y, design_flow, text!("radiators.design-flow"));
    Figure::new("lowest-flows", text!("radiators.flows-chart"), chart)
}

pub fn outputs(rooms: &[RoomResult], names: &RoomNames) -> Figure {
    let chart = Chart::by_category(rooms.iter().map(|room| names.of(&room.id)), RoomResult::OUTPUT.axis())
        .bars(RoomResult::LOAD.label(), rooms.iter().map(|room| room.load))
        .bars(RoomResult::OUTPUT.label(), rooms.iter().map(|room| room.output));
    Figure::new("outputs", text!("radiators.outputs-chart"), chart)
}

/// None if nothing is missing at any flow temperature.
pub fn missing(sweep: &[FlowResult], design_flow: f64) -> Option<Figure> {
    let points: Vec<Point> = sweep.iter().filter_map(|row| Some([row.flow_temp, row.missing_nominal?])).collect();
    let y = FlowResult::MISSING_NOMINAL.axis();
    points.iter().any(|&[_, missing]| missing > 0.0).then(|| {
        let chart = Chart::new(FlowResult::FLOW_TEMP.axis(), y.clone()).line(y.label, points);
        let chart = chart.limit(Direction::X, design_flow, text!("radiators.design-flow"));
        Figure::new("missing", text!("radiators.missing-chart"), chart)
    })
}
