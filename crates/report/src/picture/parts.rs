//! Cuts a plan that no page can show legibly into an overview and parts at a larger scale.

use std::collections::BTreeMap;

use heatsheet_engine::Translator;
use heatsheet_plugin::figure::{Area, Body, Drawing, Figure, Point, Shape, Style};
use heatsheet_plugin::text;
use kurbo::Rect;

use super::names::Need;
use super::pages::quantile;
use super::{framed, rect};

/// What an A4 page leaves to a plan, beside its title and its foot.
const PAGE: Point = [490.0, 560.0];
/// A plan is legible whole while no more of its areas than this are too small for their names,
const MOST_TOO_SMALL: usize = 40;
/// and no more than this even for a number.
const MOST_TINY: usize = 8;
/// In a part, this share of those areas holds its name, and half of them hold their whole label.
const NAMED_SHARE: f64 = 0.95;
/// The smallest type, against that for which an area's need of a whole label is stated.
const SMALLER_TYPE: f64 = 0.85;
/// Parts are at most so many times as large as the overview, however small an area is.
const MOST_ENLARGED: f64 = 40.0;
/// Each part shows this share of its longer side beyond each of its borders.
const OVERLAP: f64 = 0.06;
/// An area keeps its label in the overview if it could be so many times smaller.
const ROOMY: f64 = 3.0;

/// The overview, then the parts in reading order; nothing if the figure is legible whole, or is no plan.
pub(crate) fn parts(figure: &Figure, translator: &Translator) -> Vec<Figure> {
    let Body::Drawing(drawing) = &figure.body else { return Vec::new() };
    if drawing.frame.is_none() || drawing.cropped {
        return Vec::new();
    }
    let whole = framed::scale_for(drawing, PAGE);
    let need_of = |shape: &Shape| if let Shape::Area(area) = shape { Need::of(area) } else { None };
    let needs: Vec<Option<Need>> = drawing.shapes.iter().map(need_of).collect();
    let too_small: Vec<&Need> = needs.iter().flatten().filter(|need| need.name > whole).collect();
    let Some(tiles) = tiles_for(&too_small, whole) else { return Vec::new() };

    let mut shapes: BTreeMap<Tile, Vec<Shape>> =
        too_small.iter().map(|need| (tiles.at(rect::centre(need.inner)), Vec::new())).collect();
    for shape in drawing.shapes.iter().filter(|shape| !matches!(shape, Shape::Dimension { .. })) {
        for tile in tiles.showing(shape) {
            if let Some(of_tile) = shapes.get_mut(&tile) {
                of_tile.push(shape.clone());
            }
        }
    }
    let mut overview = drawing.clone();
    for (shape, need) in overview.shapes.iter_mut().zip(&needs) {
        if let (Shape::Area(area), Some(need)) = (shape, need)
            && need.label * ROOMY > whole
            && tiles.frame.inflate(1e-6, 1e-6).contains(need.inner.center())
            && shapes.contains_key(&tiles.at(rect::centre(need.inner)))
        {
            area.label.clear();
        }
    }

    let mut bare = drawing.clone();
    (bare.shapes, bare.cropped) = (Vec::new(), true);
    let (count, mut figures) = (shapes.len(), Vec::new());
    for (number, (tile, shapes)) in (1usize..).zip(shapes) {
        mark_part(&mut overview, tiles.area(tile), translator.say(&text!("report.part", number = number)), whole);
        let (mut part, shown) = (bare.clone(), tiles.with_overlap(tiles.area(tile)));
        (part.shapes, part.frame) = (shapes, Some([[shown.x0, shown.y0], [shown.x1, shown.y1]]));
        let title = text!("report.part-of", title = figure.title.clone(), number = number, count = count);
        figures.push(Figure::new(&figure.id, translator.say(&title).into(), part));
    }
    figures.insert(0, Figure { body: overview.into(), ..figure.clone() });
    figures
}

/// They cover the areas that are too small for their names at the scale `whole`; `None` if those are few.
fn tiles_for(too_small: &[&Need], whole: f64) -> Option<Tiles> {
    let tiny = too_small.iter().filter(|need| need.number > whole).count();
    if too_small.len() <= MOST_TOO_SMALL && tiny <= MOST_TINY {
        return None;
    }
    let named = quantile(too_small.iter().map(|need| need.name).collect(), NAMED_SHARE);
    let labelled = SMALLER_TYPE * quantile(too_small.iter().map(|need| need.label).collect(), 0.5);
    let covered = too_small.iter().map(|need| need.inner).reduce(|a, b| a.union(b))?;
    Some(Tiles::new(covered, named.max(labelled).min(whole * MOST_ENLARGED)))
}

/// Frames a part in the overview, which has this scale, and names it: inside, or above a small one.
fn mark_part(overview: &mut Drawing, part: Rect, name: String, scale: f64) {
    /// In points.
    const SMALL_PART: f64 = 30.0;
    let corners = rect::corners(part);
    overview.line(corners.into_iter().chain([corners[0]]), Style::Glass);
    if part.size().min_side() * scale < SMALL_PART {
        overview.marker([part.center().x, part.y1], name);
    } else {
        let mut area = Area::new(corners, Style::Outline);
        area.label.push(name.into());
        overview.area(area);
    }
}

/// Its row from the top, and its column from the left.
type Tile = (usize, usize);

/// A frame cut into equal rectangles, each of which fills a page at no less than a given scale.
struct Tiles {
    frame: Rect,
    columns: usize,
    rows: usize,
    size: Point,
}

impl Tiles {
    fn new(frame: Rect, scale: f64) -> Self {
        let [width, height] = framed::free_size(PAGE).map(|side| side / scale / (1.0 + 2.0 * OVERLAP));
        let [columns, rows] = [frame.width() / width, frame.height() / height].map(|count| count.ceil().max(1.0));
        let size = [frame.width() / columns, frame.height() / rows];
        Self { frame, columns: columns as usize, rows: rows as usize, size }
    }

    fn at(&self, [x, y]: Point) -> Tile {
        let (row, column) = ((self.frame.y1 - y) / self.size[1], (x - self.frame.x0) / self.size[0]);
        ((row as usize).min(self.rows - 1), (column as usize).min(self.columns - 1))
    }

    fn area(&self, (row, column): Tile) -> Rect {
        let [width, height] = self.size;
        let corner = (self.frame.x0 + column as f64 * width, self.frame.y1 - (row + 1) as f64 * height);
        Rect::from_origin_size(corner, (width, height))
    }

    fn with_overlap(&self, area: Rect) -> Rect {
        let overlap = OVERLAP * self.size[0].max(self.size[1]);
        area.inflate(overlap, overlap)
    }

    fn showing(&self, shape: &Shape) -> Vec<Tile> {
        let Some(reach) = rect::around(shape.extent()).map(|area| self.with_overlap(area)) else { return Vec::new() };
        if !reach.overlaps(self.frame) {
            return Vec::new();
        }
        let ((top, left), (bottom, right)) = (self.at([reach.x0, reach.y1]), self.at([reach.x1, reach.y0]));
        (top..=bottom).flat_map(|row| (left..=right).map(move |column| (row, column))).collect()
    }
}
