//! Dimension lines, as on a builder's drawing.

use heatsheet_plugin::figure::{Anchor, Point};

use super::canvas::Canvas;
use super::label::{HEIGHT, LINE, Label};
use super::paint::{MUTED, Pen};
use super::rect;

/// The distance from one tier of dimensions to the next.
const TIER: f64 = 14.0;
const OVERSHOOT: f64 = 2.0;

/// The ends of the line that bears the figure.
pub(super) fn line([from, to]: [Point; 2], tier: i8) -> [Point; 2] {
    let aside = f64::from(tier) * TIER / rect::distance(from, to).max(f64::EPSILON);
    [from, to].map(|[x, y]| [x + (to[1] - from[1]) * aside, y - (to[0] - from[0]) * aside])
}

/// `from` and `to` are on the page.
pub(super) fn draw(canvas: &mut Canvas, [from, to]: [Point; 2], tier: i8, text: String) {
    let length = rect::distance(from, to);
    if length < 0.01 {
        return;
    }
    let along = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    let shifted = |[x, y]: Point, forward: f64, left: f64| {
        [x + along[0] * forward + along[1] * left, y + along[1] * forward - along[0] * left]
    };
    let (offset, outward) = (f64::from(tier) * TIER, if tier < 0 { -1.0 } else { 1.0 });
    let pen = Pen::line(MUTED, 0.35);
    canvas.line(&[shifted(from, -OVERSHOOT, offset), shifted(to, OVERSHOOT, offset)], pen);
    for end in [from, to] {
        let start = if tier == 0 { -OVERSHOOT } else { outward * OVERSHOOT };
        let extension = [shifted(end, 0.0, start), shifted(end, 0.0, offset + outward * OVERSHOOT)];
        canvas.line(&extension, pen);
        canvas.line(&[shifted(end, -1.6, offset - 1.6), shifted(end, 1.6, offset + 1.6)], Pen::line(MUTED, 0.8));
        canvas.avoid(rect::between(extension[0], extension[1]).inflate(0.3, 0.3));
    }

    // Text reads from the bottom or from the right.
    let angle = (along[1].atan2(along[0]).to_degrees() + 90.001).rem_euclid(180.0) - 90.001;
    let label = Label::new(text).turned((angle * 10.0).round() / 10.0);
    let is_short = label.width + 2.0 > length;
    let (near, aside) = (HEIGHT / 2.0 + 1.5, (length + label.width) / 2.0 + 2.0);
    // A number stands above its line, whichever way that was drawn.
    let above = if (angle - along[1].atan2(along[0]).to_degrees()).abs() < 90.0 { 1.0 } else { -1.0 };
    let first = if is_short { near + OVERSHOOT } else { near * above * outward };
    let places =
        [[0.0, first], [0.0, -first], [aside, near], [-aside, near], [0.0, near + LINE], [0.0, near + 2.0 * LINE]];
    let choices = places.map(|[forward, out]| {
        label.at(shifted(from, length / 2.0 + forward, offset + outward * out), Anchor::Centre, 0.0)
    });
    let free = choices.into_iter().find(|choice| canvas.is_free(choice));
    canvas.write_or_count(&label, free);
}
