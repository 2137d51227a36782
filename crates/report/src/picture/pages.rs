//! Shares pages among drawings with one frame: as few pages as leave them legible, all at one scale.

use heatsheet_plugin::figure::{Drawing, Point, Shape};
use kurbo::Rect;
use typst::foundations::{Dict, dict};

use super::canvas::Canvas;
use super::look::Look;
use super::names::Need;
use super::occupied::Occupied;
use super::{framed, rect, sheet};

const MOST_ABREAST: usize = 3;
const MOST_ROWS: usize = 6;
/// A drawing is legible when this share of its areas holds its whole label,
const LABELLED_SHARE: f64 = 0.75;
/// this share holds its name,
const NAMED_SHARE: f64 = 0.95;
/// and its longer side is so many points long.
const LEAST_LENGTH: f64 = 190.0;
/// A label that must keep off the things amid its area needs a scale that is so many times as large.
const ROOM_FOR_ITEMS: f64 = 1.7;
/// A scale that is this near to the wanted one is not worth another page.
const NEAR_ENOUGH: f64 = 0.9;
/// Keys to numbered areas take height that shows only in drawing, so a page is drawn so often at most.
const TRIALS: usize = 4;

/// The page, and the space that the template takes between two drawings abreast and above each.
#[derive(Clone, Copy)]
pub(crate) struct Paper {
    pub size: Point,
    pub gaps: Point,
}

#[derive(Clone, Copy)]
struct Arrangement {
    columns: usize,
    rows: usize,
    /// The width of a column.
    width: f64,
    scale: f64,
}

/// Has `columns`, and `pages`, each with its `pictures` and its `foot`.
pub(crate) fn lay_out(drawings: &[&Drawing], paper: Paper, look: &Look<'_>) -> Dict {
    let Some(&first) = drawings.first() else {
        return dict! { "columns" => 1, "pages" => Vec::<Dict>::new() };
    };
    let explained = with_all_legends(first, drawings);
    let height = paper.size[1] - framed::foot_height(&explained, paper.size[0], look);
    let widest = framed::scale_for(first, [paper.size[0], f64::MAX]);
    let wanted = drawings.iter().map(|drawing| legible_scale(drawing)).fold(0.0, f64::max).min(widest) * NEAR_ENOUGH;

    let (mut free, mut trials) = (height, 1);
    let (arrangement, bodies) = loop {
        let arrangement = arrange(first, drawings.len(), Paper { size: [paper.size[0], free], ..paper }, wanted);
        let draw = |drawing: &&Drawing| framed::draw_body(drawing, arrangement.scale, arrangement.width, look);
        let bodies: Vec<Canvas> = drawings.iter().map(draw).collect();
        let excess = highest_page(&bodies, arrangement, paper) - height;
        if excess <= 0.0 || trials == TRIALS {
            break (arrangement, bodies);
        }
        // The frames may not have filled the height, so what is too much is taken from what they did fill.
        let frame = sheet::extent(first).unwrap_or(Rect::ZERO).height() * arrangement.scale;
        let filled = arrangement.rows as f64 * (framed::with_margins(frame) + paper.gaps[1]);
        (free, trials) = (free.min(filled) - excess - paper.gaps[1], trials + 1);
    };

    let mut foot = Canvas::default();
    framed::draw_foot(&mut foot, &explained, arrangement.scale, paper.size[0], look);
    let foot = foot.finish();
    let pictures: Vec<Dict> = bodies.into_iter().map(Canvas::finish).collect();
    let pages = pictures.chunks(arrangement.columns * arrangement.rows);
    dict! {
        "columns" => arrangement.columns,
        "pages" => pages.map(|page| dict! { "pictures" => page.to_vec(), "foot" => foot.clone() }).collect::<Vec<_>>(),
    }
}

/// The first drawing, explaining what any of them does.
fn with_all_legends(first: &Drawing, drawings: &[&Drawing]) -> Drawing {
    let mut explained = first.clone();
    for entry in drawings.iter().flat_map(|drawing| &drawing.legend) {
        if !explained.legend.contains(entry) {
            explained.legend.push(entry.clone());
        }
    }
    explained
}

fn legible_scale(drawing: &Drawing) -> f64 {
    let areas = drawing.shapes.iter().filter_map(|shape| if let Shape::Area(area) = shape { Some(area) } else { None });
    let needs: Vec<Need> = areas.filter_map(Need::of).collect();
    let items = drawing.shapes.iter().filter(|shape| matches!(shape, Shape::Item { .. }));
    let items: Occupied = items.filter_map(|item| rect::around(item.extent())).collect();
    // An item along a wall is in no label's way.
    let with_items = |need: &Need| {
        let middle = Rect::from_center_size(need.inner.center(), need.inner.size() / 2.0);
        if items.is_free(middle) { need.label } else { need.label * ROOM_FOR_ITEMS }
    };
    let labelled = quantile(needs.iter().map(with_items).collect(), LABELLED_SHARE);
    let named = quantile(needs.iter().map(|need| need.name).collect(), NAMED_SHARE);
    let length = sheet::extent(drawing).map_or(1.0, |frame| frame.size().max_side());
    labelled.max(named).max(LEAST_LENGTH / length)
}

/// The least value that this share of them does not exceed; 0 if there are none.
pub(super) fn quantile(mut values: Vec<f64>, share: f64) -> f64 {
    values.sort_by(f64::total_cmp);
    let count = (values.len() as f64 * share).ceil() as usize;
    values.get(count.saturating_sub(1)).copied().unwrap_or(0.0)
}

/// Of those that reach the wanted scale or the best that the page allows, the largest on the fewest pages.
fn arrange(drawing: &Drawing, count: usize, Paper { size, gaps }: Paper, wanted: f64) -> Arrangement {
    let with = |columns: usize, rows: usize| {
        let width = (size[0] + gaps[0]) / columns as f64 - gaps[0];
        Arrangement {
            columns,
            rows,
            width,
            scale: framed::scale_for(drawing, [width, size[1] / rows as f64 - gaps[1]]),
        }
    };
    let pages = |arrangement: Arrangement| count.div_ceil(arrangement.columns * arrangement.rows);
    let mut best = with(1, 1);
    let least = wanted.min(best.scale * NEAR_ENOUGH);
    for columns in 1..=MOST_ABREAST.min(count) {
        for rows in 1..=MOST_ROWS.min(count.div_ceil(columns)) {
            let tried = with(columns, rows);
            let is_better = pages(tried) < pages(best) || (pages(tried) == pages(best) && tried.scale > best.scale);
            if tried.scale >= least && is_better {
                best = tried;
            }
        }
    }
    best
}

fn highest_page(bodies: &[Canvas], Arrangement { columns, rows, .. }: Arrangement, paper: Paper) -> f64 {
    let of_row = |row: &[Canvas]| row.iter().map(Canvas::height).fold(0.0, f64::max) + paper.gaps[1];
    let pages = bodies.chunks(columns * rows).map(|page| page.chunks(columns).map(of_row).sum());
    pages.fold(0.0, f64::max)
}
