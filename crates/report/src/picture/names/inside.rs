//! Fits a label inside its area: smaller, then turned, then without the lines that do not fit.

use heatsheet_plugin::figure::Point;
use kurbo::Rect;

use super::Named;
use super::block::{Block, Line, Setting};
use crate::picture::canvas::Canvas;
use crate::picture::label::SIZE;
use crate::picture::rect;

pub(super) const SMALL: f64 = 6.5;
/// The least that an office printer leaves legible.
pub(super) const SMALLEST: f64 = 5.5;
/// Between a label and its area's border.
pub(super) const PADDING: f64 = 1.5;
/// Rows that are longer than this read badly, however large the area.
const WIDEST_ROW: f64 = 130.0;
/// A label is tried at so many steps across its area, and as many down.
const STEPS: usize = 8;

/// The opacity of the ground behind a label that lies on a mark: both can still be read.
const VEIL: f64 = 0.78;
/// In square points. In a larger area small type would be lost, so its label rather covers a mark.
const VAST: f64 = 40_000.0;

struct Placed {
    block: Block,
    centre: Point,
    /// It lies on a mark, such as a door's swing.
    covers: bool,
}

/// False if not even the name fits.
pub(super) fn write(canvas: &mut Canvas, area: &Named) -> bool {
    let Some(Placed { block, centre, covers }) = fullest(canvas, area) else { return false };
    if covers {
        canvas.veil_with(block.area(centre), area.fill, VEIL);
    }
    canvas.write_block(block.area(centre), block.labels(centre));
    true
}

fn fullest(canvas: &Canvas, area: &Named) -> Option<Placed> {
    let with_details: Vec<&Line> = area.label.iter().chain(&area.details).collect();
    let roomy = blocks(area, &with_details, &[SIZE, SMALL], false).filter(|block| has_room_to_spare(area, block));
    let best = first_clear(canvas, area, roomy).or_else(|| fitted(canvas, area, &with_details[..area.label.len()]));
    if best.is_some() {
        return best;
    }
    // A long name must not take a short figure with it, so each line is tried in its turn.
    let mut kept = vec![area.label.first()?];
    let mut best = fitted(canvas, area, &kept)?;
    for line in &area.label[1..] {
        kept.push(line);
        if let Some(fuller) = fitted(canvas, area, &kept) {
            best = fuller;
        } else {
            kept.pop();
        }
    }
    Some(best)
}

fn has_room_to_spare(area: &Named, block: &Block) -> bool {
    let [width, height] = block.size();
    block.is_plain() && 2.0 * width * height < area.outline.inner.area()
}

fn fitted(canvas: &Canvas, area: &Named, lines: &[&Line]) -> Option<Placed> {
    let is_vast = area.outline.inner.area() > VAST && area.outline.inner.size().min_side() > WIDEST_ROW / 2.0;
    let (if_clear, if_covering): (&[f64], &[f64]) =
        if is_vast { (&[SIZE], &[SIZE]) } else { (&[SIZE, SMALL, SMALLEST], &[SMALL, SMALLEST]) };
    for is_turned in [false, true] {
        let clear = first_clear(canvas, area, blocks(area, lines, if_clear, is_turned));
        let placed = clear.or_else(|| least_covering(canvas, area, blocks(area, lines, if_covering, is_turned)));
        if placed.is_some() {
            return placed;
        }
    }
    None
}

/// The ways to set the lines that are no larger than the area, the best first.
fn blocks(area: &Named, lines: &[&Line], sizes: &[f64], is_turned: bool) -> impl Iterator<Item = Block> {
    let (bounds, inner) = (area.outline.bounds, area.outline.inner);
    let along = |area: Rect| if is_turned { area.height() } else { area.width() } - 2.0 * PADDING;
    // The narrow one may pass between marks.
    let mut widths = [along(inner), along(bounds), along(inner) / 2.0].map(|width| width.min(WIDEST_ROW)).to_vec();
    widths.dedup();
    let mut settings = Vec::new();
    for &size in sizes {
        settings.extend(widths.iter().map(|&width| Setting { size, width, runs_on: false, is_turned }));
    }
    // Line under line is the usual look, so lines run on only where no size lets them stand so.
    let width = along(inner).min(2.0 * WIDEST_ROW);
    settings.extend(sizes.iter().map(|&size| Setting { size, width, runs_on: true, is_turned }));
    settings.into_iter().map(|setting| Block::new(lines, setting)).filter(move |block| {
        let [width, height] = block.size().map(|length| length + 2.0 * PADDING);
        width <= bounds.width() && height <= bounds.height()
    })
}

fn first_clear(canvas: &Canvas, area: &Named, blocks: impl Iterator<Item = Block>) -> Option<Placed> {
    for block in blocks {
        let centre = free_places(canvas, area, &block).find(|&centre| canvas.covered(block.area(centre)) == 0.0);
        if let Some(centre) = centre {
            return Some(Placed { block, centre, covers: false });
        }
    }
    None
}

fn least_covering(canvas: &Canvas, area: &Named, blocks: impl Iterator<Item = Block>) -> Option<Placed> {
    let mut best: Option<(f64, Placed)> = None;
    for block in blocks {
        // In whole square points, so that the middle wins among places that are as good.
        let covered = |centre: Point| canvas.covered(block.area(centre)).floor();
        let place = free_places(canvas, area, &block).min_by(|&a, &b| covered(a).total_cmp(&covered(b)));
        let Some((centre, covered)) = place.map(|centre| (centre, covered(centre))) else { continue };
        // A later way to set it is a worse one, unless it covers far less.
        if best.as_ref().is_none_or(|(least, _)| covered < least / 2.0) {
            best = Some((covered, Placed { block, centre, covers: true }));
        }
    }
    best.map(|(_, placed)| placed)
}

/// Where the block's centre can be, inside the area and off other labels, from the area's middle outwards.
fn free_places(canvas: &Canvas, area: &Named, block: &Block) -> impl Iterator<Item = Point> {
    let middle = area.outline.centre();
    let others = std::iter::once_with(move || lattice(area.outline.bounds, block.size(), middle)).flatten();
    std::iter::once(middle).chain(others).filter(move |&centre| {
        let padded = block.area(centre).inflate(PADDING * 0.99, PADDING * 0.99);
        area.outline.holds(padded) && area.window.contains_rect(padded) && canvas.has_no_label(block.area(centre))
    })
}

fn lattice(bounds: Rect, [width, height]: Point, middle: Point) -> Vec<Point> {
    let range = bounds.inflate(-width / 2.0 - PADDING, -height / 2.0 - PADDING);
    let steps = |low: f64, high: f64| (0..=STEPS).map(move |step| low + (high - low) * step as f64 / STEPS as f64);
    let mut places = Vec::new();
    for x in steps(range.x0, range.x1).chain([middle[0]]) {
        places.extend(steps(range.y0, range.y1).chain([middle[1]]).map(|y| [x, y]));
    }
    places.sort_by(|a, b| rect::distance(*a, middle).total_cmp(&rect::distance(*b, middle)));
    places
}
