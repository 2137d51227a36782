use heatsheet_building::month_name;
use heatsheet_plugin::prelude::*;

use super::profile::Profile;
use super::results::{MonthResult, NodeResult};
use super::tables::CheckRow;
use super::wall::Wall;
use super::year::Year;

pub fn draw(check: &Row<CheckRow>, wall: &Wall, day: &Profile<'_>, year: Option<&Year>, out: &mut Output) {
    let id = check.id();
    let depths = || day.nodes.all.iter().map(|node| node.depth);
    let by_depth = |values: &[f64]| depths().zip(values).map(|(depth, &value)| [depth, value]).collect::<Vec<Point>>();

    let temps = section(wall, NodeResult::TEMP.axis()).line(NodeResult::TEMP.label(), by_depth(&day.temps));
    out.figure(Figure::new("temperature", text!("condensation.temperature-chart", check = id), temps).about(id));

    let saturation = by_depth(&day.saturation);
    let corners: Vec<Point> = day.rates().map(|(node, _)| saturation[node]).collect();
    let mut pressures = section(wall, Axis::new(text!("condensation.pressure"), "Pa"))
        .line(NodeResult::VAPOUR_PRESSURE.label(), by_depth(&day.vapour_pressures().collect::<Vec<_>>()))
        .dashed_line(NodeResult::SATURATION_PRESSURE.label(), saturation);
    if !corners.is_empty() {
        pressures = pressures.points(text!("condensation.condenses"), corners);
    }
    out.figure(Figure::new("pressure", text!("condensation.pressure-chart", check = id), pressures).about(id));

    // A dry year would be twelve empty bars.
    if let Some(year) = year.filter(|year| year.start_month().is_some()) {
        let bars = year.months.iter().map(|end| (month_name(end.month.number), end.condensate));
        let chart = Chart::of_bars(MonthResult::CONDENSATE.axis(), bars).sequence();
        let is_typed = check.is_typed(CheckRow::CONDENSATE_LIMIT);
        let label = if is_typed { text!("condensation.limit") } else { text!("condensation.czech-limit") };
        let chart = chart.limit(Direction::Y, check.condensate_limit, label);
        out.figure(Figure::new("months", text!("condensation.months-chart", check = id), chart).about(id));
    }
}

/// An empty chart over the depth, with a band for each layer. Bands are numbered, as a thin one has no room for a name.
fn section(wall: &Wall, y: Axis) -> Chart {
    let thickness = wall.layers.iter().map(|layer| layer.thickness).sum();
    let mut chart = Chart::new(NodeResult::DEPTH.axis().range(0.0, thickness), y);
    let mut depth = 0.0;
    for (layer, number) in wall.layers.iter().zip(1_u32..) {
        chart = chart.band(Direction::X, depth, depth + layer.thickness, Text::Plain(number.to_string()));
        depth += layer.thickness;
    }
    chart
}
