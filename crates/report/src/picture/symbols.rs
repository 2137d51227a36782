//! The signs of a building's plan: openings, rings, the north arrow and the scale bar.

use std::f64::consts::{FRAC_PI_2, TAU};

use heatsheet_plugin::figure::{Anchor, Opening, OpeningSymbol, Point, Style};
use heatsheet_plugin::text;
use kurbo::{Rect, Shape};

use super::canvas::Canvas;
use super::label::Label;
use super::look::Look;
use super::paint::{INK, MUTED, PAPER, Pen};
use super::rect;
use super::scale::round_up;

/// A thinner wall could not show what is in it.
const THINNEST_OPENING: f64 = 2.2;
/// The straight pieces of a quarter of a circle.
const ARC_STEPS: usize = 12;
const SLICE_STEPS: usize = ARC_STEPS / 3;
/// How far a gate's dashed outline reaches into the room, as a share of its width.
const GATE_LIFT: f64 = 0.3;
/// Between a ring and what it is round.
const RING_CLEARANCE: f64 = 3.5;
const LARGE_SPOT: f64 = 45.0;
/// Of a ring's corners, and of the ring round a point.
const RING_RADIUS: f64 = 7.0;
/// How far the straight pieces of a ring may stray from its curve.
const TOLERANCE: f64 = 0.1;
const ROSE_RADIUS: f64 = 9.0;
/// How far the north arrow reaches from its centre, with its letter.
pub(super) const NORTH_REACH: f64 = ROSE_RADIUS + 10.0;
/// A scale bar is at least this long, and under 2.5 times as long.
const SHORTEST_BAR: f64 = 42.0;

/// Measures from the start of an opening on the page: along its wall, and into its room.
struct WallFace {
    from: Point,
    along: Point,
}

impl WallFace {
    fn at(&self, forward: f64, inward: f64) -> Point {
        let ([x, y], along) = (self.from, self.along);
        [x + along[0] * forward + along[1] * inward, y + along[1] * forward - along[0] * inward]
    }

    fn band(&self, length: f64, [near, far]: [f64; 2]) -> [Point; 4] {
        [self.at(0.0, near), self.at(length, near), self.at(length, far), self.at(0.0, far)]
    }
}

/// Its ends and thickness are on the page.
pub(super) fn draw_opening(canvas: &mut Canvas, &Opening { from, to, thickness, symbol }: &Opening) {
    let length = rect::distance(from, to);
    if length < 0.01 {
        return;
    }
    let face = WallFace { from, along: [0, 1].map(|axis| (to[axis] - from[axis]) / length) };
    let depth = thickness.max(THINNEST_OPENING);
    let thin = Pen::line(INK, 0.35);
    // The gap is a little deeper than the wall, so that no hairline of it is left.
    canvas.polygon(&face.band(length, [0.3, -depth - 0.4]), Pen::filled(PAPER));
    for end in [0.0, length] {
        canvas.line(&[face.at(end, 0.0), face.at(end, -depth)], thin);
    }
    // Without its threshold, a door would look like a hole in the wall.
    if matches!(symbol, OpeningSymbol::Door | OpeningSymbol::DoubleDoor) {
        canvas.line(&[face.at(0.0, -depth), face.at(length, -depth)], thin);
    }
    match symbol {
        OpeningSymbol::Door => draw_swing(canvas, &face, 0.0, length),
        OpeningSymbol::DoubleDoor => {
            draw_swing(canvas, &face, 0.0, length / 2.0);
            draw_swing(canvas, &face, length, -length / 2.0);
        }
        OpeningSymbol::Gate => {
            canvas.polygon(&face.band(length, [0.0, -depth / 3.0]), Pen { fill: Some(MUTED), ..thin });
            let lifted = face.band(length, [0.0, GATE_LIFT * length]);
            canvas.line(&[lifted[0], lifted[3], lifted[2], lifted[1]], Pen::line(MUTED, 0.4).dashed());
            canvas.avoid_around(lifted);
        }
        _ => {
            canvas
                .polygon(&face.band(length, [0.0, -depth]), Pen { stroke: thin.stroke, ..Pen::of_area(Style::Glass) });
            canvas.line(&[face.at(0.0, -depth / 2.0), face.at(length, -depth / 2.0)], thin);
        }
    }
}

/// The open leaf, and the arc along which it shuts: forwards from its hinge, or backwards if `leaf` is negative.
fn draw_swing(canvas: &mut Canvas, face: &WallFace, hinge: f64, leaf: f64) {
    let mut arc = Vec::new();
    for step in 0..=ARC_STEPS {
        let (sin, cos) = (FRAC_PI_2 * step as f64 / ARC_STEPS as f64).sin_cos();
        arc.push(face.at(hinge + leaf * cos, leaf.abs() * sin));
    }
    canvas.line(&arc, Pen::line(MUTED, 0.35));
    canvas.line(&[face.at(hinge, 0.0), face.at(hinge, leaf.abs())], Pen::line(INK, 0.8));
    // Slice by slice, since the box round the whole swing would take a corner that a label can use.
    for start in (0..ARC_STEPS).step_by(SLICE_STEPS) {
        canvas.avoid_around([face.at(hinge, 0.0), arc[start], arc[start + SLICE_STEPS]]);
    }
}

pub(super) fn draw_ring(canvas: &mut Canvas, area: Rect, style: Style) {
    // Round a whole room it would hide the walls and windows, so it runs along their inside.
    let clearance = if area.size().min_side() > LARGE_SPOT { -RING_CLEARANCE } else { RING_CLEARANCE };
    let ring = area.inflate(clearance, clearance).union(rect::about(rect::centre(area), RING_RADIUS));
    let mut points = Vec::new();
    kurbo::flatten(ring.to_rounded_rect(RING_RADIUS).path_elements(TOLERANCE), TOLERANCE, |element| {
        points.extend(element.end_point().map(|point| [point.x, point.y]));
    });
    points.extend(points.first().copied());
    canvas.haloed_line(&points, Pen::of_line(style));
    canvas.avoid_along(&points);
}

/// `angle` is in degrees, clockwise from up.
pub(super) fn draw_north(canvas: &mut Canvas, centre: Point, angle: f64, look: &Look<'_>) {
    let towards = |turn: f64, reach: f64| {
        let (sin, cos) = (angle.to_radians() + turn * TAU).sin_cos();
        [centre[0] + reach * sin, centre[1] - reach * cos]
    };
    let [tip, notch] = [towards(0.0, ROSE_RADIUS), towards(0.5, 0.4 * ROSE_RADIUS)];
    let thin = Pen::line(INK, 0.4);
    canvas.include(rect::about(centre, NORTH_REACH));
    canvas.dot(centre, ROSE_RADIUS, Pen::line(MUTED, 0.4));
    for (turn, fill) in [(0.41, INK), (-0.41, PAPER)] {
        canvas.polygon(&[tip, towards(turn, ROSE_RADIUS), notch], Pen { fill: Some(fill), ..thin });
    }
    let letter = Label::new(look.translator.say(&text!("report.north")));
    canvas.write(letter.at(towards(0.0, ROSE_RADIUS + 5.5), Anchor::Centre, 0.0));
}

/// In black and white steps, to the right of `start`. `scale` is in points for one of the drawing's units.
pub(super) fn draw_scale_bar(canvas: &mut Canvas, [x, y]: Point, scale: f64, unit: &str, look: &Look<'_>) {
    const HEIGHT: f64 = 3.0;
    let length = round_up(SHORTEST_BAR / scale);
    let starts_with_2 = (length / 2.0).log10().fract().abs() < 1e-6;
    let steps: u8 = if starts_with_2 { 4 } else { 5 };
    let edge = |step: u8| x + length * scale * f64::from(step) / f64::from(steps);
    for step in 0..steps {
        let pen = Pen { fill: Some(if step % 2 == 0 { INK } else { PAPER }), ..Pen::line(INK, 0.4) };
        canvas.rectangle(Rect::new(edge(step), y, edge(step + 1), y + HEIGHT), pen);
    }
    for (step, text) in
        [(0, look.translator.number(0.0, Some(0))), (steps, look.translator.quantity(length, unit, None))]
    {
        canvas.write(Label::new(text).coloured(MUTED).at([edge(step), y + HEIGHT], Anchor::Top, 3.5));
    }
}
