//! Dimension lines, as on a builder's drawing.

use heatsheet_plugin::figure::{Anchor, Point};

use super::canvas::Canvas;
use super::label::{HEIGHT, LINE, Label};
use super::paint::{MUTED, Pen};
use super::rect;

/// The distance from one tier of dimensions to the next.
const TIER: f64 = 14.0;
const OVERSHOOT: f64 = 2.0;
/// Between a figure and a line that runs past it.
const FIGURE_CLEARANCE: f64 = 1.5;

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
    let slack = (length - label.width) / 2.0 - FIGURE_CLEARANCE;
    canvas.write_or_count(&label, free.map(|figure| clear_of_lines(canvas, figure, along, slack)));
}

/// An outer tier's lines cross the inner ones. The figure slides off them, by no more than `slack`, so that it stays
/// between its own ends.
fn clear_of_lines(canvas: &Canvas, figure: Label, along: Point, slack: f64) -> Label {
    let reach = slack.min(figure.width).max(0.0) as u32;
    let shifts = (0..=reach).map(f64::from).flat_map(|shift| [shift, -shift]);
    for shift in shifts {
        let moved = figure.moved([along[0] * shift, along[1] * shift]);
        let [across, down] = along.map(|share| share.abs() * FIGURE_CLEARANCE);
        if canvas.is_free(&moved) && canvas.covered(moved.area().inflate(across, down)) == 0.0 {
            return moved;
        }
    }
    figure
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The middle of the figure of a dimension from 0 to 100, under an outer one that ends at `outer_end`.
    fn inner_figure_at(outer_end: f64) -> f64 {
        let mut canvas = Canvas::default();
        draw(&mut canvas, [[0.0, 0.0], [outer_end, 0.0]], -2, "2.00".to_owned());
        draw(&mut canvas, [[0.0, 0.0], [100.0, 0.0]], -1, "4.05".to_owned());
        let area = canvas.labels().0[1].area();
        assert!(area.x1 < outer_end || outer_end < area.x0, "the line at {outer_end} crosses {area:?}");
        area.center().x
    }

    #[test]
    fn a_figure_slides_off_the_line_of_an_outer_tier() {
        assert!((inner_figure_at(80.0) - 50.0).abs() < 1e-9);
        assert!(inner_figure_at(48.0) > 50.0);
        assert!(inner_figure_at(52.0) < 50.0);
    }
}
