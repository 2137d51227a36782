//! Gives every area of a drawing its name, with no label on another.
//!
//! A label stands inside its area if its first line fits there. Else it stands near by with a leader, and where no
//! place is free a number stands for it, with a key below the drawing.

mod block;
mod inside;
mod key;
mod outside;

use heatsheet_plugin::figure::{Area, Point};
use kurbo::Rect;

use super::canvas::Canvas;
use super::outline::Outline;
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
struct Named {
    outline: Outline,
    label: Vec<Line>,
    details: Vec<Line>,
    /// The part of the page that its label may take.
    window: Rect,
}

/// Writes the labels within the window, and returns the entries of the key.
pub(super) fn write(
    canvas: &mut Canvas,
    areas: &[&Area],
    on_page: impl Fn(Point) -> Point,
    window: Rect,
) -> Vec<String> {
    let mut named = Vec::new();
    for area in areas {
        let (label, details) = Line::of(area);
        let outline = Outline::new(area.points.iter().map(|&point| on_page(point)).collect());
        if !label.is_empty() {
            named.push(Named { outline, label, details, window });
        }
    }
    // Where areas overlap, the small one has the fewer places to choose from.
    let mut order: Vec<usize> = (0..named.len()).collect();
    order.sort_by(|&a, &b| named[a].outline.inner.area().total_cmp(&named[b].outline.inner.area()));
    // An area whose middle is beyond the window is named in another part of the drawing.
    order.retain(|&at| !inside::write(canvas, &named[at]) && rect::holds(window, named[at].outline.centre()));
    order.sort_unstable();
    if order.len() > MOST_OUTSIDE {
        canvas.leave_out(order.len());
        return Vec::new();
    }
    let too_small: Vec<&Named> = order.iter().map(|&at| &named[at]).collect();
    write_outside(canvas, &too_small, Surroundings::new(&named))
}

fn write_outside(canvas: &mut Canvas, areas: &[&Named], mut surroundings: Surroundings<'_>) -> Vec<String> {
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
    /// Where it is, in the drawing.
    pub centre: Point,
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
        Some(Self { centre: rect::centre(inner), name, label: least_scale(&lines, SMALL, inner) })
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
