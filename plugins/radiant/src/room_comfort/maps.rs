//! Maps of the operative temperature and the vote. All rooms share the width of each scale.

use heatsheet_plugin::prelude::*;

use super::grading::degrees;
use super::tables::MapPoint;
use crate::scene::{Panel, Space, draw_map, span};

/// Each scale reaches at least so far from its middle, so that an even room looks even.
const LEAST_TEMP_REACH: f64 = 1.0;
const LEAST_PMV_REACH: f64 = 0.7;

pub fn draw_all(rooms: &[(Space<'_>, Vec<Panel<'_>>, Vec<MapPoint>)], out: &mut Output) {
    let points = || rooms.iter().flat_map(|(space, _, map)| map.iter().map(|point| (space.load.indoor_temp, point)));
    let widest = |deviation: fn((f64, &MapPoint)) -> f64, least: f64, step: f64| {
        ((span(points().map(deviation).map(f64::abs))[1] / step).ceil() * step).max(least)
    };
    let temp_reach = widest(|(wanted, point)| point.operative_temp - wanted, LEAST_TEMP_REACH, 0.5);
    let pmv_reach = widest(|(_, point)| point.pmv, LEAST_PMV_REACH, 0.1);

    for (space, panels, map) in rooms {
        let draw = |column, unit: &str, of: fn(&MapPoint) -> f64, middle: f64, reach: f64| {
            let (label, unit) = (Text::column(MapPoint::KEY, column), unit.to_owned());
            let scale = Scale { label, unit, min: middle - reach, max: middle + reach, diverging: true };
            draw_map(space, panels, map.iter().map(of), scale)
        };
        let greatest = |of: fn(&MapPoint) -> f64| map.iter().max_by(|a, b| of(a).total_cmp(&of(b)));
        let (room, wanted) = (space.row, space.load.indoor_temp);

        let mut drawing = draw("operative_temp", "degC", |point| point.operative_temp, wanted, temp_reach);
        if let Some(peak) = greatest(|point| point.operative_temp) {
            drawing.marker([peak.x, peak.y], degrees(peak.operative_temp));
        }
        let title = text!("room-comfort.temp-map", room = room.title());
        out.figure(Figure::new("operative_temp", title, drawing).about(&room.id));

        let mut drawing = draw("pmv", "", |point| point.pmv, 0.0, pmv_reach);
        if let Some(worst) = greatest(|point| point.pmv.abs()) {
            drawing.marker([worst.x, worst.y], Text::rounded(worst.pmv, "", 2));
        }
        out.figure(Figure::new("pmv", text!("room-comfort.pmv-map", room = room.title()), drawing).about(&room.id));
    }
}
