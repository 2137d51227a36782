//! Rectangles of a plan, with their edges along x and y.

use heatsheet_plugin::figure::Point;

/// Lengths that differ by less than this, in m, are equal.
pub const EPSILON: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around([x, y]: Point, reach: Point) -> Self {
        Self { min: [x, y], max: [x, y] }.grown(reach)
    }

    /// A negative margin shrinks it.
    pub fn grown(&self, [x, y]: Point) -> Self {
        Self { min: [self.min[0] - x, self.min[1] - y], max: [self.max[0] + x, self.max[1] + y] }
    }

    pub fn size(&self) -> Point {
        [self.max[0] - self.min[0], self.max[1] - self.min[1]]
    }

    pub fn centre(&self) -> Point {
        [self.min[0].midpoint(self.max[0]), self.min[1].midpoint(self.max[1])]
    }

    pub fn corners(&self) -> [Point; 4] {
        [self.min, self.max, [self.min[0], self.max[1]], [self.max[0], self.min[1]]]
    }

    pub fn area(&self) -> f64 {
        self.size()[0] * self.size()[1]
    }

    /// True if the point is inside by more than `depth`. A negative depth takes in the border.
    pub fn holds(&self, [x, y]: Point, depth: f64) -> bool {
        x > self.min[0] + depth && x < self.max[0] - depth && y > self.min[1] + depth && y < self.max[1] - depth
    }

    pub fn nearest(&self, [x, y]: Point) -> Point {
        [x.max(self.min[0]).min(self.max[0]), y.max(self.min[1]).min(self.max[1])]
    }

    /// The wider of the gaps along x and along y; negative if the two overlap.
    pub fn gap_to(&self, other: &Self) -> f64 {
        let gap = |axis: usize| (other.min[axis] - self.max[axis]).max(self.min[axis] - other.max[axis]);
        gap(0).max(gap(1))
    }

    /// What the holes leave, cut along the lines of all their edges, so that neighbours share whole edges.
    pub fn without(&self, holes: &[Self]) -> Vec<Self> {
        let [xs, ys] = [0, 1].map(|axis| {
            let edges = holes.iter().flat_map(|hole| [hole.min[axis], hole.max[axis]]);
            let within = edges.filter(|edge| (self.min[axis]..self.max[axis]).contains(edge));
            distinct(within.chain([self.min[axis], self.max[axis]]), EPSILON)
        });
        let cell = |x: &[f64], y: &[f64]| Self { min: [x[0], y[0]], max: [x[1], y[1]] };
        let cells = ys.windows(2).flat_map(|y| xs.windows(2).map(move |x| cell(x, y)));
        cells.filter(|cell| !holes.iter().any(|hole| hole.holds(cell.centre(), 0.0))).collect()
    }
}

/// In rising order, without those that are within `tolerance` of the one before.
pub fn distinct(values: impl IntoIterator<Item = f64>, tolerance: f64) -> Vec<f64> {
    let mut values: Vec<f64> = values.into_iter().collect();
    values.sort_by(f64::total_cmp);
    values.dedup_by(|later, earlier| *later - *earlier <= tolerance);
    values
}

pub fn squared_distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])
}
