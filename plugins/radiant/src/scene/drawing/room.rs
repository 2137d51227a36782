//! A room from above: its walls, windows and doors, and where its roof is low.

use heatsheet_building::Side;
use heatsheet_building::plan::opening_symbol;
use heatsheet_building::shape::{Plan, Rect, SLIP, Wall, walls_round};
use heatsheet_plugin::prelude::*;

use super::lettering;
use crate::scene::openings::Opening;
use crate::scene::{Space, clipping, metres};

/// m. A thinner wall would not show its windows, and a thicker one would dwarf its doors.
const THINNEST_WALL: f64 = 0.15;
const THICKEST_WALL: f64 = 0.6;
/// Beside an opening whose place is a guess, where others' is known.
const GUESS_SIGN: &str = "≈";

/// As drawn. The true one is not known, and of no use for marking out a ceiling.
pub fn wall_thickness(plan: &Plan) -> f64 {
    (lettering(plan) / 2.0).clamp(THINNEST_WALL, THICKEST_WALL)
}

/// Its walls and what is in them, and its rooflights in this style.
pub fn draw_room(drawing: &mut Drawing, space: &Space<'_>, rooflights: Style) {
    let (borders, thickness) = (space.plan.borders(), wall_thickness(&space.plan));
    drawing.north_angle = space.north_angle;
    for corners in &borders {
        drawing.walls(corners, thickness, Style::InnerWall);
    }
    let walls: Vec<Wall> = borders.iter().flat_map(|corners| walls_round(corners)).collect();
    let openings: Vec<&Opening> = space.openings.iter().filter(|opening| opening.side != Side::Floor).collect();
    let guesses = openings.iter().filter(|opening| opening.is_guessed).count();
    for opening in &openings {
        let sign_at = if opening.side.is_wall() {
            let gap = with_room_on_left(opening.ends, &walls);
            drawing.opening(gap.from, gap.to, thickness, opening_symbol(opening.kind, gap.length()));
            // Outside, it would stand in a chain of dimensions and make an exact one seem rough.
            gap.point(gap.length() / 2.0, lettering(&space.plan) / 2.0)
        } else {
            let pane = Rect::enclosing(opening.ends);
            drawing.rectangle(pane.min, pane.size(), rooflights);
            pane.centre()
        };
        if opening.is_guessed && guesses < openings.len() {
            drawing.label(sign_at, GUESS_SIGN, Anchor::Centre);
        }
    }
    if openings.iter().any(|opening| !opening.kind.is_door() && (opening.side.is_wall() || rooflights == Style::Glass))
    {
        drawing.explain(Style::Glass, text!("scene.legend-window"));
    }
    if guesses > 0 && guesses == openings.len() {
        drawing.explain(Style::InnerWall, text!("scene.legend-all-guessed"));
    } else if guesses > 0 {
        drawing.explain(Style::InnerWall, text!("scene.legend-guessed", sign = GUESS_SIGN));
    }
}

/// The ends in the order in which the wall that holds them runs.
fn with_room_on_left([from, to]: [Point; 2], walls: &[Wall]) -> Wall {
    let distance = |wall: &Wall| wall.distance_to(from) + wall.distance_to(to);
    match walls.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))) {
        Some(wall) if wall.locate(from)[0] > wall.locate(to)[0] => Wall { from: to, to: from },
        _ => Wall { from, to },
    }
}

/// Tints the floor over which the roof is lower than the panels.
pub fn draw_slopes(drawing: &mut Drawing, space: &Space<'_>) {
    let Some(high) = high_part(space) else { return };
    for corners in space.plan.borders() {
        drawing.polygon(corners, Style::Soft);
    }
    for corners in high {
        drawing.polygon(corners, Style::Empty);
    }
    drawing.explain(Style::Soft, text!("scene.legend-low-roof", height = metres(space.panel_level())));
}

/// The line at which the roof comes below the panels. It is dashed as a map's rooflights are, and shares their legend.
pub fn draw_edge_of_slopes(drawing: &mut Drawing, space: &Space<'_>) {
    let high = high_part(space);
    let mut meanings = Vec::new();
    if space.openings.iter().any(|opening| opening.side == Side::Ceiling) {
        meanings.push(text!("scene.legend-rooflight"));
    }
    if high.is_some() {
        meanings.push(text!("scene.legend-roof-edge", height = metres(space.panel_level())));
    }
    if !meanings.is_empty() {
        drawing.explain(Style::Dashed, Text::list(meanings));
    }
    let is_at_panel_level = |edge: &Wall| {
        [edge.from, edge.point(edge.length() / 2.0, 0.0), edge.to]
            .iter()
            .all(|&point| space.roof.height_at(point) <= space.panel_level() + SLIP)
    };
    for edge in high.iter().flatten().flat_map(|corners| walls_round(corners)).filter(is_at_panel_level) {
        drawing.line([edge.from, edge.to], Style::Dashed);
    }
}

/// The borders of the floor over which the roof is high enough for the panels; `None` if it is so everywhere.
fn high_part(space: &Space<'_>) -> Option<Vec<Vec<Point>>> {
    let low_parts = space.roof.low_parts(space.panel_level(), &space.plan.bounds);
    let low_parts: Vec<Vec<Point>> = low_parts.iter().map(|part| part.anticlockwise().to_vec()).collect();
    (!low_parts.is_empty()).then(|| clipping::without(&space.plan.borders(), &low_parts))
}
