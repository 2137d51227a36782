//! A polygon, as a place for a label.

use heatsheet_plugin::figure::Point;
use kurbo::Rect;

use super::rect;

/// Under an oblique edge, the largest box is sought on a lattice of so many steps.
const LATTICE: usize = 16;
/// The lattice of a polygon with more corners leaves them out.
const MOST_CORNERS: usize = 24;

pub(super) struct Outline {
    points: Vec<Point>,
    pub bounds: Rect,
    /// About the largest upright rectangle inside it.
    pub inner: Rect,
}

impl Outline {
    pub fn new(points: Vec<Point>) -> Self {
        let bounds = rect::around(points.iter().copied()).unwrap_or(Rect::ZERO);
        let centre = rect::about(rect::centre(bounds), 0.0);
        let mut outline = Self { points, bounds, inner: centre };
        outline.inner = outline.largest_box().unwrap_or(centre);
        outline
    }

    pub fn centre(&self) -> Point {
        rect::centre(self.inner)
    }

    pub fn holds(&self, area: Rect) -> bool {
        self.holds_point(rect::centre(area)) && !self.crosses(area)
    }

    pub fn touches(&self, area: Rect) -> bool {
        self.holds_point(rect::centre(area)) || self.crosses(area)
    }

    fn edges(&self) -> impl Iterator<Item = (Point, Point)> {
        self.points.iter().copied().zip(self.points.iter().copied().cycle().skip(1))
    }

    fn crosses(&self, area: Rect) -> bool {
        self.edges().any(|(from, to)| rect::is_crossed(area, from, to))
    }

    fn holds_point(&self, [x, y]: Point) -> bool {
        let level = self.edges().filter(|(from, to)| (from[1] > y) != (to[1] > y));
        let to_the_right =
            level.filter(|(from, to)| from[0] + (y - from[1]) / (to[1] - from[1]) * (to[0] - from[0]) > x);
        to_the_right.count() % 2 == 1
    }

    /// The lines of the lattice along an axis, in rising order.
    fn cuts(&self, axis: usize) -> Vec<f64> {
        let (low, high) = [(self.bounds.x0, self.bounds.x1), (self.bounds.y0, self.bounds.y1)][axis];
        let has_few_corners = self.points.len() <= MOST_CORNERS;
        let mut cuts = Vec::new();
        if has_few_corners {
            cuts.extend(self.points.iter().map(|point| point[axis]));
        }
        if !has_few_corners || self.edges().any(|(from, to)| from[0] != to[0] && from[1] != to[1]) {
            cuts.extend((0..=LATTICE).map(|step| low + (high - low) * step as f64 / LATTICE as f64));
        }
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|later, earlier| *later - *earlier < (high - low) * 1e-6);
        cuts
    }

    fn largest_box(&self) -> Option<Rect> {
        let (xs, ys) = (self.cuts(0), self.cuts(1));
        // A cell's own border may lie on an edge.
        let is_inside = |cell: Rect| self.holds(cell.inflate(-cell.width() / 100.0, -cell.height() / 100.0));
        let mut rows: Vec<Vec<bool>> = Vec::new();
        for y in ys.windows(2) {
            rows.push(xs.windows(2).map(|x| is_inside(Rect::new(x[0], y[0], x[1], y[1]))).collect());
        }
        let mut boxes = Vec::new();
        for first in 0..rows.len() {
            let mut in_all_rows = rows[first].clone();
            for last in first..rows.len() {
                for (in_all, &in_last) in in_all_rows.iter_mut().zip(&rows[last]) {
                    *in_all &= in_last;
                }
                let mut column = 0;
                for run in in_all_rows.chunk_by(|a, b| a == b) {
                    if run[0] {
                        boxes.push(Rect::new(xs[column], ys[first], xs[column + run.len()], ys[last + 1]));
                    }
                    column += run.len();
                }
            }
        }
        boxes.into_iter().max_by(|a, b| a.area().total_cmp(&b.area()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_box_in_an_l_is_its_larger_arm() {
        let outline = Outline::new(vec![[0.0, 0.0], [9.0, 0.0], [9.0, 1.0], [3.0, 1.0], [3.0, 8.0], [0.0, 8.0]]);
        assert_eq!(outline.inner, Rect::new(0.0, 0.0, 3.0, 8.0));
        assert!(outline.holds(Rect::new(4.0, 0.2, 8.0, 0.8)));
        assert!(!outline.holds(Rect::new(1.0, 0.2, 4.0, 2.0)));
        assert!(!outline.touches(Rect::new(4.0, 2.0, 8.0, 7.0)));
    }

    #[test]
    fn the_box_in_a_triangle_takes_half_of_it() {
        let outline = Outline::new(vec![[0.0, 0.0], [8.0, 0.0], [0.0, 8.0]]);
        assert_eq!(outline.inner, Rect::new(0.0, 0.0, 4.0, 4.0));
    }
}
