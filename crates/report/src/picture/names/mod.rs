//! Gives every area of a drawing its name, with no label on another.
//!
//! A label stands inside its area if its first line fits there. Else it stands near by with a leader, and where no
//! place is free a number stands for it, with a key below the drawing.

mod block;
mod inside;
mod item;
mod key;
mod outside;

use heatsheet_plugin::Text;
use heatsheet_plugin::figure::{Area, Point};
use kurbo::Rect;

use super::canvas::Canvas;
use super::occupied::Occupied;
use super::outline::Outline;
use super::paint::{Colour, PAPER, is_heated_floor};
use super::rect;
use block::{Block, Line, Setting};
use inside::{PADDING, SMALL, SMALLEST};
pub(super) use key::draw as draw_key;
use outside::Surroundings;

/// More leaders and numbers than this would bury the drawing. It then has none, and counts the names as left out.
const MOST_OUTSIDE: usize = 90;
/// The widths to which a label is wrapped in order to find the scale that it needs.
const TRIAL_WIDTHS: [f64; 4] = [20.0, 40.0, 70.0, 130.0];

/// An area with a label, on the page.
pub(super) struct Named {
    outline: Outline,
    label: Vec<Line>,
    details: Vec<Line>,
    fill: Colour,
    /// The hatch is veiled behind its label.
    is_hatched: bool,
    /// The part of the page that its label may take.
    window: Rect,
}

impl Named {
    /// `None` if it has no label, or if only its edge reaches into the window.
    pub fn new(area: &Area, points: Vec<Point>, fill: Option<Colour>, window: Rect) -> Option<Self> {
        let (label, details) = Line::of(area);
        let (fill, is_hatched) = (fill.unwrap_or(PAPER), is_heated_floor(area.style));
        let named = Self { outline: Outline::new(points), label, details, fill, is_hatched, window };
        let fills_window = named.outline.inner.intersect(window).area() > window.area() / 10.0;
        (!named.label.is_empty() && (named.is_in_window() || fills_window)).then_some(named)
    }

    /// If its middle is not, it is named in another part of the drawing.
    fn is_in_window(&self) -> bool {
        rect::holds(self.window, self.outline.centre())
    }
}

/// Writes the areas' labels and then the items' texts, and returns the entries of the key.
pub(super) fn write(
    canvas: &mut Canvas,
    areas: &[Named],
    items: &[(Rect, &Text)],
    walls: &[Vec<Point>],
) -> Vec<String> {
    // Where areas overlap, the small one has the fewer places to choose from.
    let mut order: Vec<usize> = (0..areas.len()).collect();
    order.sort_by(|&a, &b| areas[a].outline.inner.area().total_cmp(&areas[b].outline.inner.area()));
    let of_items: Occupied = items.iter().map(|&(item, _)| item).collect();
    let with_texts: Occupied = items.iter().map(|&(item, text)| item::with_text(item, text)).collect();
    let mut too_small = Vec::new();
    for position in order {
        if !inside::write(canvas, &areas[position], &of_items, &with_texts) && areas[position].is_in_window() {
            too_small.push(position);
        }
    }
    if too_small.len() > MOST_OUTSIDE {
        canvas.leave_out(too_small.len());
        return Vec::new();
    }
    if too_small.is_empty() && items.is_empty() {
        return Vec::new();
    }
    too_small.sort_unstable();
    let too_small: Vec<&Named> = too_small.iter().map(|&position| &areas[position]).collect();
    let mut surroundings = Surroundings::new(areas, walls);
    let key = write_outside(canvas, &too_small, &mut surroundings);
    for &(item, text) in items {
        item::write(canvas, item, text, &surroundings);
    }
    key
}

fn write_outside(canvas: &mut Canvas, areas: &[&Named], surroundings: &mut Surroundings<'_>) -> Vec<String> {
    /// The leaders of more areas than this make a tangle, so those that hold a number take one.
    const FEW: usize = 6;
    let mut key = Vec::new();
    let mut unnamed = Vec::new();
    for &area in areas {
        if areas.len() <= FEW && surroundings.write_name(canvas, area) {
            continue;
        }
        if Surroundings::write_number_inside(canvas, area, key.len() + 1) {
            key.push(entry(area));
        } else {
            unnamed.push(area);
        }
    }
    let may_lead_names = unnamed.len() <= FEW;
    for area in unnamed {
        if may_lead_names && surroundings.write_name(canvas, area) {
            continue;
        }
        if surroundings.write_number(canvas, area, key.len() + 1) {
            key.push(entry(area));
        } else {
            canvas.leave_out(1);
        }
    }
    key
}

fn entry(area: &Named) -> String {
    area.label.iter().map(Line::text).collect::<Vec<_>>().join(" · ")
}

/// The scales, in points for one of the drawing's units, from which an area holds its label.
pub(super) struct Need {
    /// The largest box in it, in the drawing.
    pub inner: Rect,
    /// For a number in a disc.
    pub number: f64,
    /// For the first line, in the smallest type.
    pub name: f64,
    /// For all lines, in small type.
    pub label: f64,
}

impl Need {
    /// `None` for an area with no label.
    pub fn of(area: &Area) -> Option<Self> {
        let (label, _) = Line::of(area);
        let lines: Vec<&Line> = label.iter().collect();
        let inner = Outline::new(area.points.clone()).inner;
        let name = least_scale(lines.get(..1)?, SMALLEST, inner);
        Some(Self {
            inner,
            number: 2.0 * key::DISC / inner.size().min_side(),
            name,
            label: least_scale(&lines, SMALL, inner),
        })
    }
}

fn least_scale(lines: &[&Line], size: f64, inner: Rect) -> f64 {
    let mut least = f64::INFINITY;
    for (width, runs_on) in TRIAL_WIDTHS.into_iter().flat_map(|width| [(width, false), (width, true)]) {
        let block = Block::new(lines, Setting { size, width, runs_on, is_turned: false });
        let [along, across] = block.size().map(|length| length + 2.0 * PADDING);
        least = least.min((along / inner.width()).max(across / inner.height()));
        least = least.min((along / inner.height()).max(across / inner.width()));
    }
    least
}
