//! The trench in section, in metres, with the ground at y = 0.

use std::f64::consts::TAU;

use heatsheet_physics::constants::MM_PER_M;
use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_plugin::prelude::*;

use super::losses::Layout;
use super::tables::{Trench, TrenchResult};

pub fn draw(trench: &Trench, layout: &Layout, result: &TrenchResult) -> Drawing {
    let axis = -trench.depth;
    let circle = |x: f64, diameter: f64| {
        let radius = diameter / 2.0 / MM_PER_M;
        evenly_spaced(0.0, TAU, 48).map(move |angle| [x + radius * angle.cos(), axis + radius * angle.sin()])
    };
    let radius = result.dry_zone_diameter.unwrap_or(layout.widest(trench)) / 2.0 / MM_PER_M;
    let spacing = layout.second.as_ref().map_or(0.0, |(_, spacing)| *spacing);
    let reach = trench.depth.max(1.5 * radius);

    let mut drawing = Drawing::new("m");
    if let Some(zone) = result.dry_zone_diameter {
        drawing.polygon(circle(0.0, zone), Style::Hatched).explain(Style::Hatched, text!("buried-pipe.dried"));
    }
    if let Some(bore) = trench.duct_diameter {
        drawing.polygon(circle(0.0, bore), Style::Empty);
    }
    let second = layout.second.as_ref().map(|(pipe, _)| pipe).zip(result.second_heat_loss);
    let pipes = [(0.0, (&layout.first, result.heat_loss))].into_iter().chain(second.map(|second| (spacing, second)));
    for (x, (pipe, loss)) in pipes {
        drawing.polygon(circle(x, pipe.insulated), Style::Soft).polygon(circle(x, pipe.bare), Style::Accent);
        let (side, anchor) = if x > 0.0 { (1.0, Anchor::Left) } else { (-1.0, Anchor::Right) };
        drawing.label([x + side * radius, axis - radius], Text::rounded(loss, "W/m", 1), anchor);
    }
    if layout.second.is_some() {
        drawing.dimension([0.0, axis + radius], [spacing, axis + radius], 1);
    }
    drawing
        .line([[-reach, 0.0], [spacing + reach, 0.0]], Style::Heavy)
        .label([spacing / 2.0, 0.0], text!("buried-pipe.ground"), Anchor::Bottom)
        .dimension([-radius, axis], [-radius, 0.0], 1)
        .explain(Style::Accent, text!("buried-pipe.pipe"))
        .explain(Style::Soft, text!("buried-pipe.insulation"));
    drawing
}
