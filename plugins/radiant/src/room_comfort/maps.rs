//! Maps of the operative temperature and the vote. All rooms share the width of each scale.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::tables::MapPoint;
use crate::scene::{Panel, Space, degrees, draw_map};

/// Each scale reaches at least so far from its middle, so that an even room looks even.
const LEAST_TEMP_REACH: f64 = 1.0;
const LEAST_PMV_REACH: f64 = 0.7;
/// The scales end on multiples of these, so that their labels are round.
const TEMP_STEP: f64 = 0.5;
const PMV_STEP: f64 = 0.1;

pub struct MappedRoom<'a> {
    pub space: Space<'a>,
    pub panels: Vec<Panel<'a>>,
    pub map: Vec<MapPoint>,
}

pub fn draw_all(rooms: &[MappedRoom<'_>], out: &mut Output) {
    let (mut temp_deviation, mut worst_vote) = (0.0_f64, 0.0_f64);
    for room in rooms {
        for point in &room.map {
            temp_deviation = temp_deviation.max((point.operative_temp - room.space.load.indoor_temp).abs());
            worst_vote = worst_vote.max(point.pmv.abs());
        }
    }
    let temp_reach = round_up(temp_deviation, TEMP_STEP).max(LEAST_TEMP_REACH);
    let pmv_reach = round_up(worst_vote, PMV_STEP).max(LEAST_PMV_REACH);
    for room in rooms {
        out.figure(temp_map(room, temp_reach));
        out.figure(pmv_map(room, pmv_reach));
    }
}

/// Around the room's own indoor temperature, with a mark at the warmest point.
fn temp_map(MappedRoom { space, panels, map }: &MappedRoom<'_>, reach: f64) -> Figure {
    let scale = diverging(MapPoint::OPERATIVE_TEMP, "degC", space.load.indoor_temp, reach);
    let mut drawing = draw_map(space, panels, map.iter().map(|point| point.operative_temp), scale);
    if let Some(peak) = map.iter().max_by(|a, b| a.operative_temp.total_cmp(&b.operative_temp)) {
        drawing.marker([peak.x, peak.y], degrees(peak.operative_temp));
    }
    let title = text!("room-comfort.temp-map", room = space.row.title());
    Figure::new("operative_temp", title, drawing).about(&space.row.id)
}

/// Around the neutral vote, with a mark at the point that is furthest from it.
fn pmv_map(MappedRoom { space, panels, map }: &MappedRoom<'_>, reach: f64) -> Figure {
    let scale = diverging(MapPoint::PMV, "", 0.0, reach);
    let mut drawing = draw_map(space, panels, map.iter().map(|point| point.pmv), scale);
    if let Some(worst) = map.iter().max_by(|a, b| a.pmv.abs().total_cmp(&b.pmv.abs())) {
        drawing.marker([worst.x, worst.y], Text::rounded(worst.pmv, "", 2));
    }
    let title = text!("room-comfort.pmv-map", room = space.row.title());
    Figure::new("pmv", title, drawing).about(&space.row.id)
}

fn diverging(column: Column<MapPoint>, unit: &str, middle: f64, reach: f64) -> Scale {
    Scale { label: column.label(), unit: unit.to_owned(), min: middle - reach, max: middle + reach, diverging: true }
}

fn round_up(value: f64, step: f64) -> f64 {
    (value / step).ceil() * step
}
