//! What plans and maps have in common: walls, panels and the grid of values.

use std::collections::HashMap;

use heatsheet_plugin::prelude::*;

use super::{Panel, Plan, Rect, Space, span};

/// Starts a map of the room from a value for each of the zone's points.
pub fn draw_map(space: &Space<'_>, panels: &[Panel<'_>], values: impl Iterator<Item = f64>, scale: Scale) -> Drawing {
    let zone = &space.zone;
    let mut rows = vec![vec![None; zone.counts[0]]; zone.counts[1]];
    for (&[column, row], value) in zone.cells.iter().zip(values) {
        rows[row][column] = Some(value);
    }
    let mut drawing = Drawing::plan();
    drawing.grid(Grid { corner: zone.bounds.min, cell_size: zone.cell_size(), rows, scale });
    draw_walls(&mut drawing, &space.plan);
    draw_panels(&mut drawing, &space.plan, panels, Style::Outline);
    drawing
}

pub fn draw_walls(drawing: &mut Drawing, plan: &Plan) {
    for corners in outlines(&plan.cells) {
        drawing.polygon(corners, Style::Heavy);
    }
}

/// About the height of a label, in the plan's metres.
pub fn lettering(plan: &Plan) -> f64 {
    span(plan.size())[1] / 22.0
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
        let (at, anchor) = match (is_filled && length.min(width) >= lettering, length > 1.5 * width) {
            (true, _) => ([x, y], Anchor::Centre),
            (_, true) if y <= middle[1] => ([x, outline.max[1]], Anchor::Bottom),
            (_, true) => ([x, outline.min[1]], Anchor::Top),
            _ if x <= middle[0] => ([outline.max[0], y], Anchor::Left),
            _ => ([outline.min[0], y], Anchor::Right),
        };
        drawing.label(at, index + 1, anchor);
    }
}

/// The corners of each border of a set of cells that share whole edges, with the cells on the left.
pub fn outlines(cells: &[Rect]) -> Vec<Vec<Point>> {
    let key = |point: Point| point.map(f64::to_bits);
    let mut next: HashMap<[u64; 2], Vec<Point>> = HashMap::new();
    let corners = |&Rect { min, max }: &Rect| [min, [max[0], min[1]], max, [min[0], max[1]]];
    for corners in cells.iter().map(corners) {
        for (from, to) in (0..4).map(|index| (corners[index], corners[(index + 1) % 4])) {
            // An edge that two cells share runs once each way, and is no border.
            let back = next.entry(key(to)).or_default();
            match back.iter().position(|&end| end == from) {
                Some(position) => drop(back.remove(position)),
                None => next.entry(key(from)).or_default().push(to),
            }
        }
    }
    let mut borders = Vec::new();
    for start in cells.iter().flat_map(corners) {
        let follow = |&point: &Point| next.get_mut(&key(point))?.pop();
        let path: Vec<Point> = std::iter::successors(Some(start), follow).skip(1).collect();
        let turns = |&index: &usize| {
            let (before, after) = (path[(index + path.len() - 1) % path.len()], path[(index + 1) % path.len()]);
            before[0] != after[0] && before[1] != after[1]
        };
        borders.extend((!path.is_empty()).then(|| (0..path.len()).filter(turns).map(|index| path[index]).collect()));
    }
    borders
}
