//! Fits a label inside its area: smaller, then turned, then without the lines that do not fit.

use heatsheet_plugin::figure::Point;
use kurbo::Rect;

use super::Named;
use super::block::{Block, Line, Setting};
use crate::picture::canvas::Canvas;
use crate::picture::label::SIZE;
use crate::picture::occupied::Occupied;
use crate::picture::rect;

pub(super) const SMALL: f64 = 6.5;
/// The least that an office printer leaves legible.
pub(super) const SMALLEST: f64 = 5.5;
/// Between a label in the smallest type and its area's border.
pub(super) const PADDING: f64 = 1.5;
/// Rows that are longer than this read badly, however large the area.
const WIDEST_ROW: f64 = 130.0;
/// Narrow rows may pass between marks. They take these shares of the area's width.
const NARROW_SHARES: [f64; 2] = [0.6, 0.4];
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

/// False if not even the name fits. The label leaves room for the items' texts where that costs it none of its lines.
pub(super) fn write(canvas: &mut Canvas, area: &Named, items: &Occupied, with_texts: &Occupied) -> bool {
    let off_items = Search { canvas, area, items: Some(items).filter(|_| !is_vast(area)) };
    let anywhere = Search { items: None, ..off_items };
    let has_items = !is_vast(area) && !items.is_free(area.outline.bounds);
    let off_texts = if has_items { Search { items: Some(with_texts), ..off_items }.whole() } else { None };
    let placed = off_texts.or_else(|| off_items.fullest()).or_else(|| anywhere.fullest());
    let Some(Placed { block, centre, covers }) = placed else { return false };
    if covers || area.is_hatched {
        canvas.veil_with(block.area(centre), area.fill, VEIL);
    }
    canvas.write_block(block.area(centre), block.labels(centre));
    true
}

/// The search for a label's place in an area.
#[derive(Clone, Copy)]
struct Search<'a> {
    canvas: &'a Canvas,
    area: &'a Named,
    /// The label may cross thin lines, but rather loses a line of its own than hides one of these.
    items: Option<&'a Occupied>,
}

impl Search<'_> {
    /// All of the label's lines, with its details if there is room to spare.
    fn whole(&self) -> Option<Placed> {
        let area = self.area;
        let with_details: Vec<&Line> = area.label.iter().chain(&area.details).collect();
        let roomy = blocks(area, &with_details, &[SIZE, SMALL], false).filter(|block| has_room_to_spare(area, block));
        self.first_clear(roomy).or_else(|| self.fitted(&with_details[..area.label.len()]))
    }

    fn fullest(&self) -> Option<Placed> {
        let area = self.area;
        let mut kept = vec![area.label.first()?];
        let mut best = self.fitted(&kept)?;
        if let Some(whole) = self.whole() {
            return Some(whole);
        }
        // A long name must not take a short figure with it, so each line is tried in its turn.
        for line in &area.label[1..] {
            kept.push(line);
            if let Some(fuller) = self.fitted(&kept) {
                best = fuller;
            } else {
                kept.pop();
            }
        }
        Some(best)
    }

    fn fitted(&self, lines: &[&Line]) -> Option<Placed> {
        let (if_clear, if_covering): (&[f64], &[f64]) =
            if is_vast(self.area) { (&[SIZE], &[SIZE]) } else { (&[SIZE, SMALL, SMALLEST], &[SMALL, SMALLEST]) };
        for is_turned in [false, true] {
            let clear = self.first_clear(blocks(self.area, lines, if_clear, is_turned));
            let placed = clear.or_else(|| self.least_covering(blocks(self.area, lines, if_covering, is_turned)));
            if placed.is_some() {
                return placed;
            }
        }
        None
    }

    fn first_clear(&self, blocks: impl Iterator<Item = Block>) -> Option<Placed> {
        for block in blocks {
            let centre = self.free_places(&block).find(|&centre| self.canvas.covered(with_air(&block, centre)) == 0.0);
            if let Some(centre) = centre {
                return Some(Placed { block, centre, covers: false });
            }
        }
        None
    }

    fn least_covering(&self, blocks: impl Iterator<Item = Block>) -> Option<Placed> {
        let mut best: Option<(f64, Placed)> = None;
        for block in blocks {
            // In whole square points, so that the middle wins among places that are as good.
            let covered = |centre: Point| (centre, self.canvas.covered(block.area(centre)).floor());
            let place = self.free_places(&block).map(covered).min_by(|a, b| a.1.total_cmp(&b.1));
            let Some((centre, covered)) = place else { continue };
            // A later way to set it is a worse one, unless it covers far less.
            if best.as_ref().is_none_or(|(least, _)| covered < least / 2.0) {
                best = Some((covered, Placed { block, centre, covers: true }));
            }
        }
        best.map(|(_, placed)| placed)
    }

    /// Where the block's centre can be, inside the area and off other labels, from the area's middle outwards.
    fn free_places(&self, block: &Block) -> impl Iterator<Item = Point> {
        let Self { canvas, area, items } = *self;
        let middle = area.outline.centre();
        let others = std::iter::once_with(move || lattice(area.outline.bounds, padded_size(block), middle)).flatten();
        std::iter::once(middle).chain(others).filter(move |&centre| {
            // The outermost places of the lattice must not fail by a rounding error.
            let padding = padding(block) * 0.99;
            let padded = block.area(centre).inflate(padding, padding);
            area.outline.holds(padded)
                && area.window.contains_rect(padded)
                && items.is_none_or(|items| items.is_free(with_air(block, centre)))
                && canvas.has_no_label(block.area(centre))
        })
    }
}

fn is_vast(area: &Named) -> bool {
    area.outline.inner.area() > VAST && area.outline.inner.size().min_side() > WIDEST_ROW / 2.0
}

fn has_room_to_spare(area: &Named, block: &Block) -> bool {
    let [width, height] = block.size();
    block.is_plain() && 2.0 * width * height < area.outline.inner.area()
}

/// Larger type keeps further off: a small label with air round it looks better than a large one against a wall.
fn padding(block: &Block) -> f64 {
    PADDING + block.type_size() - SMALLEST
}

fn padded_size(block: &Block) -> Point {
    block.size().map(|length| length + 2.0 * padding(block))
}

/// The block with the gap that it keeps from marks.
fn with_air(block: &Block, centre: Point) -> Rect {
    block.area(centre).inflate(padding(block) * 0.6, padding(block) * 0.6)
}

/// The ways to set the lines that are no larger than the area, the best first.
fn blocks(area: &Named, lines: &[&Line], sizes: &[f64], is_turned: bool) -> impl Iterator<Item = Block> {
    let (bounds, inner) = (area.outline.bounds, area.outline.inner);
    let along = |area: Rect| if is_turned { area.height() } else { area.width() } - 2.0 * PADDING;
    let mut widths = [along(inner), along(bounds), along(inner) / 2.0].map(|width| width.min(WIDEST_ROW)).to_vec();
    widths.dedup();
    let mut settings = Vec::new();
    for &size in sizes {
        settings.extend(widths.iter().map(|&width| Setting { size, width, runs_on: false, is_turned }));
    }
    // Line under line is the usual look, so lines run on only where no size lets them stand so.
    for share in std::iter::once(1.0).chain(NARROW_SHARES).filter(|_| lines.len() > 1) {
        let width = share * along(inner).min(2.0 * WIDEST_ROW);
        settings.extend(sizes.iter().map(|&size| Setting { size, width, runs_on: true, is_turned }));
    }
    settings.into_iter().map(|setting| Block::new(lines, setting)).filter(move |block| {
        let [width, height] = padded_size(block);
        width <= bounds.width() && height <= bounds.height()
    })
}

fn lattice(bounds: Rect, [width, height]: Point, middle: Point) -> Vec<Point> {
    let range = bounds.inflate(-width / 2.0, -height / 2.0);
    let steps = |low: f64, high: f64| (0..=STEPS).map(move |step| low + (high - low) * step as f64 / STEPS as f64);
    let mut places = Vec::new();
    for x in steps(range.x0, range.x1).chain([middle[0]]) {
        places.extend(steps(range.y0, range.y1).chain([middle[1]]).map(|y| [x, y]));
    }
    places.sort_by(|a, b| rect::distance(*a, middle).total_cmp(&rect::distance(*b, middle)));
    places
}
