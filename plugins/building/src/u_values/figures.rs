//! The charts of U-values, and each construction's layers to scale.

use heatsheet_building::{Construction, HeatFlow};
use heatsheet_plugin::prelude::*;

use super::layered::{self, Ply};
use super::results::{ConstructionResult, LimitOrigin, WindowResult};

/// W/(m K); a layer that conducts less is drawn as insulation.
const INSULATING: f64 = 0.07;

/// One bar of a chart.
struct Part<'a> {
    name: &'a String,
    u_value: f64,
    limit: Option<f64>,
    origin: Option<LimitOrigin>,
}

/// Openings have a chart of their own, because they pass several times as much as an insulated wall.
pub fn comparisons(constructions: &[ConstructionResult], openings: &[WindowResult]) -> impl Iterator<Item = Figure> {
    let opaque = constructions.iter().map(|row| {
        let name = row.name.as_ref().unwrap_or(&row.id);
        Part { name, u_value: row.u_value, limit: row.u_limit, origin: row.limit_origin }
    });
    let glazed = openings.iter().map(|row| {
        let name = row.name.as_ref().unwrap_or(&row.id);
        Part { name, u_value: row.u_value, limit: row.u_limit, origin: row.limit_origin }
    });
    let charts = [
        comparison(text!("u-values.constructions-chart"), opaque.collect()),
        comparison(text!("u-values.openings-chart"), glazed.collect()),
    ];
    charts.into_iter().flatten()
}

fn comparison(title: Text, parts: Vec<Part<'_>>) -> Option<Figure> {
    let bars = parts.iter().map(|part| (part.name, part.u_value));
    let mut chart = Chart::of_bars(ConstructionResult::U_VALUE.axis(), bars);
    let has = |origin| parts.iter().any(|part| part.origin == Some(origin));
    let legend = match (has(LimitOrigin::Czech), has(LimitOrigin::Typed)) {
        (true, true) => Some(text!("u-values.mixed-limits")),
        (true, false) => Some(text!("u-values.czech-limits")),
        (false, true) => Some(text!("u-values.typed-limits")),
        (false, false) => None,
    };
    if let Some(legend) = legend {
        chart = chart.ticks(legend, parts.iter().map(|part| part.limit));
    }
    (!parts.is_empty()).then(|| Figure::new("u_values", title, chart))
}

/// A strip of the construction, lying as it does in the building. The numbers are those of its layers.
pub fn section(construction: &Construction, plies: &[Ply]) -> Figure {
    let (flow, total) = (construction.kind.flow(), layered::thickness(plies));
    let is_wall = flow == HeatFlow::Level;
    let length = total * if is_wall { 0.7 } else { 1.5 };
    // Depth runs from the inner face outwards.
    let at = |depth: f64, along: f64| match flow {
        HeatFlow::Level => [depth, along],
        HeatFlow::Up => [along, depth],
        HeatFlow::Down => [along, -depth],
    };
    let mut drawing = Drawing::new("mm");
    let mut depth = 0.0;
    for (position, ply) in plies.iter().enumerate() {
        let (near, far) = (depth, depth + ply.row.thickness);
        let band = |from: f64, to: f64| [at(near, from), at(far, from), at(far, to), at(near, to)];
        drawing.polygon(band(0.0, length), style(ply));
        if let Some(bridge) = ply.resistance.bridge {
            let margin = length * (1.0 - bridge.fraction) / 2.0;
            drawing.polygon(band(margin, length - margin), Style::Hatched);
        }
        // The numbers stand evenly apart, so that those of thin layers do not collide.
        let number_depth = total * (position as f64 + 0.5) / plies.len() as f64;
        let leader = [at(near.midpoint(far), length), at(number_depth, length + 0.15 * total)];
        drawing.line(leader, Style::Outline);
        drawing.label(leader[1], position + 1, if is_wall { Anchor::Bottom } else { Anchor::Left });
        depth = far;
    }
    let (anchor, tier) = match flow {
        HeatFlow::Level => (Anchor::Right, -1),
        HeatFlow::Up => (Anchor::Top, 1),
        HeatFlow::Down => (Anchor::Bottom, -1),
    };
    drawing.label(at(0.0, length / 2.0), text!("u-values.inside"), anchor);
    drawing.dimension(at(0.0, 0.0), at(total, 0.0), tier);
    let title = text!("u-values.section", name = construction.name.as_ref().unwrap_or(&construction.id));
    Figure::new("layers", title, drawing).about(&construction.id)
}

fn style(ply: &Ply) -> Style {
    if ply.row.is_air() {
        Style::Empty
    } else if ply.row.metres() / ply.resistance.own < INSULATING {
        Style::Soft
    } else {
        Style::Solid
    }
}
