use heatsheet_building::RoomNames;
use heatsheet_plugin::prelude::*;

use super::results::{FlowResult, RoomResult};

/// The hottest first: that room governs.
pub fn lowest_flows(rooms: &[RoomResult], names: &RoomNames, design_flow: f64) -> Figure {
    let mut bars: Vec<(String, f64)> =
        rooms.iter().filter_map(|room| Some((names.of(&room.id), room.min_flow_temp?))).collect();
    bars.sort_by(|a, b| b.1.total_cmp(&a.1));
    let chart = Chart::of_bars(Axis::of::<RoomResult>("min_flow_temp"), bars);
    let chart = chart.limit(Direction::Y, design_flow, text!("radiators.design-flow"));
    Figure::new("lowest-flows", text!("radiators.flows-chart"), chart)
}

pub fn outputs(rooms: &[RoomResult], names: &RoomNames) -> Figure {
    let name = |column| Text::column(RoomResult::KEY, column);
    let chart = Chart::by_category(rooms.iter().map(|room| names.of(&room.id)), Axis::of::<RoomResult>("output"))
        .bars(name("load"), rooms.iter().map(|room| room.load))
        .bars(name("output"), rooms.iter().map(|room| room.output));
    Figure::new("outputs", text!("radiators.outputs-chart"), chart)
}

/// None if nothing is missing at any flow temperature.
pub fn missing(sweep: &[FlowResult], design_flow: f64) -> Option<Figure> {
    let points: Vec<Point> = sweep.iter().filter_map(|row| Some([row.flow_temp, row.missing_nominal?])).collect();
    let y = Axis::of::<FlowResult>("missing_nominal");
    points.iter().any(|&[_, missing]| missing > 0.0).then(|| {
        let chart = Chart::new(Axis::of::<FlowResult>("flow_temp"), y.clone()).line(y.label, points);
        let chart = chart.limit(Direction::X, design_flow, text!("radiators.design-flow"));
        Figure::new("missing", text!("radiators.missing-chart"), chart)
    })
}
