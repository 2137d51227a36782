//! What plans and maps have in common: the room, its panels and the grid of values.

mod room;

use heatsheet_building::shape::{Plan, Rect};
use heatsheet_plugin::prelude::*;

use super::panel::Panel;
use super::space::Space;
use super::spread::span;
pub use room::{draw_room, draw_slopes, wall_thickness};

/// About so many lines of a label fit along the longer side of a printed plan.
const LINES_A_PLAN: f64 = 22.0;

/// Starts a map of the room from a value for each of the zone's points.
pub fn draw_map(space: &Space<'_>, panels: &[Panel<'_>], values: impl Iterator<Item = f64>, scale: Scale) -> Drawing {
    let zone = &space.zone;
    let reach = zone.cell_size().map(|size| size / 2.0);
    let mut rows = vec![vec![None; zone.counts[0]]; zone.counts[1]];
    for ((&[column, row], &centre), value) in zone.cells.iter().zip(&zone.points).zip(values) {
        // With hardly any margin, a cell may reach through a wall.
        if !Rect::around(centre, reach).corners().into_iter().any(|corner| space.plan.cuts_off(corner)) {
            rows[row][column] = Some(value);
        }
    }
    let mut drawing = Drawing::plan();
    drawing.grid(Grid { corner: zone.bounds.min, cell_size: zone.cell_size(), rows, scale });
    room::draw_edge_of_slopes(&mut drawing, space);
    draw_room(&mut drawing, space, Style::Dashed);
    draw_panels(&mut drawing, &space.plan, panels, Style::Outline);
    drawing
}

/// About the height of a label, in the plan's metres.
pub fn lettering(plan: &Plan) -> f64 {
    span(plan.size())[1] / LINES_A_PLAN
}

/// Numbers each panel: inside if it is filled and the number fits, else beside it. On a map the peak's mark is inside.
pub fn draw_panels(drawing: &mut Drawing, plan: &Plan, panels: &[Panel<'_>], style: Style) {
    let (lettering, is_filled) = (lettering(plan), style == Style::Accent);
    for (index, panel) in panels.iter().enumerate() {
        let [nx, ny, _] = panel.face.normal;
        // A wall panel is a mere line from above, so its front edge is drawn a little into the room.
        let body = if panel.is_overhead() { 0.0 } else { lettering / 4.0 };
        let [a, b, c, d] = panel.face.corners().map(|[x, y, _]| [x, y]);
        let forward = |[x, y]: Point| [x + body * nx, y + body * ny];
        drawing.polygon([a, b, forward(c), forward(d)], style);

        let (outline, [x, y]) = (panel.outline().grown([body; 2]), panel.place());
        let ([length, width], middle) = (outline.size(), plan.bounds.centre());
        // Towards the middle of the room, unless a wall is in the way.
        let is_free = |label: Point| !plan.cuts_off(label);
        let [above, below] = [outline.max[1] + lettering, outline.min[1] - lettering].map(|y| is_free([x, y]));
        let [right, left] = [outline.max[0] + lettering, outline.min[0] - lettering].map(|x| is_free([x, y]));
        let (at, anchor) = match (is_filled && length.min(width) >= lettering, length > 1.5 * width) {
            (true, _) => ([x, y], Anchor::Centre),
            (_, true) if above && (y <= middle[1] || !below) => ([x, outline.max[1]], Anchor::Bottom),
            (_, true) => ([x, outline.min[1]], Anchor::Top),
            _ if right && (x <= middle[0] || !left) => ([outline.max[0], y], Anchor::Left),
            _ => ([outline.min[0], y], Anchor::Right),
        };
        drawing.label(at, index + 1, anchor);
    }
}
