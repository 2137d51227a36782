//! The numbers that stand for names, and the key to them.

use heatsheet_plugin::figure::{Anchor, Point};

use super::inside::{SMALL, SMALLEST};
use crate::fonts::{self, Weight};
use crate::picture::canvas::Canvas;
use crate::picture::label::{LINE, Label};
use crate::picture::paint::{INK, PAPER, Pen};
use crate::picture::rect;

/// The radius of a number's disc, which tells it from an area that is called by a number.
pub(super) const DISC: f64 = 4.2;
const GAP: f64 = 3.0;
const SPACING: f64 = 9.0;

pub(super) fn write_number(canvas: &mut Canvas, centre: Point, number: usize) {
    canvas.dot(centre, DISC, Pen { fill: Some(PAPER), ..Pen::line(INK, 0.4) });
    let label = Label::set(&number.to_string(), SMALLEST, Weight::Regular);
    canvas.write_block(rect::about(centre, DISC), vec![label.at(centre, Anchor::Centre, 0.0)]);
}

/// In columns below all that is drawn so far, no wider than `width`. The entries are numbered from 1.
pub(in crate::picture) fn draw(canvas: &mut Canvas, entries: &[String], width: f64) {
    let (bounds, indent) = (canvas.bounds(), 2.0 * DISC + GAP);
    let shortened = entries.iter().map(|entry| fonts::shorten(entry, SMALL, width - indent - SPACING));
    let labels: Vec<Label> = shortened.map(|entry| Label::set(&entry, SMALL, Weight::Regular)).collect();
    let column_width = labels.iter().map(|label| label.width).fold(0.0, f64::max) + indent + SPACING;
    let rows = labels.len().div_ceil(((width / column_width) as usize).max(1)).max(1);
    let left = bounds.center().x - labels.len().div_ceil(rows) as f64 * column_width / 2.0;
    for (position, label) in labels.iter().enumerate() {
        let x = left + (position / rows) as f64 * column_width;
        let y = bounds.y1 + (position % rows + 1) as f64 * LINE;
        write_number(canvas, [x + DISC, y], position + 1);
        let label = label.at([x + indent, y], Anchor::Left, 0.0);
        canvas.write_block(label.area(), vec![label]);
    }
}
