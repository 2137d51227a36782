//! Rectangles of a plan, with their edges along x and y.

use heatsheet_plugin::figure::Point;

/// Lengths that differ by less than this, in m, are equal.
pub const EPSILON: f64 = 1e-9;

/// A rectangle with its edges along x and y. It is empty if `min` exceeds `max` along either.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    /// The south-west corner.
    pub min: Point,
    /// The north-east corner.
    pub max: Point,
}

impl Rect {
    /// From its centre, and half its size along x and y.
    pub fn around([x, y]: Point, reach: Point) -> Self {
        Self { min: [x, y], max: [x, y] }.grown(reach)
    }

    /// The least one around some points.
    pub fn enclosing(points: impl IntoIterator<Item = Point>) -> Self {
        let mut rect = Self { min: [f64::INFINITY; 2], max: [f64::NEG_INFINITY; 2] };
        for [x, y] in points {
            rect =
                Self { min: [rect.min[0].min(x), rect.min[1].min(y)], max: [rect.max[0].max(x), rect.max[1].max(y)] };
        }
        rect
    }

    /// With a margin added to both ends along x, and another along y. A negative one shrinks it.
    pub fn grown(&self, [x, y]: Point) -> Self {
        Self { min: [self.min[0] - x, self.min[1] - y], max: [self.max[0] + x, self.max[1] + y] }
    }

    /// Along x and y.
    pub fn size(&self) -> Point {
        [self.max[0] - self.min[0], self.max[1] - self.min[1]]
    }

    /// Halfway between the corners.
    pub fn centre(&self) -> Point {
        [self.min[0].midpoint(self.max[0]), self.min[1].midpoint(self.max[1])]
    }

    /// South-west, north-east, north-west and south-east: not in order round the edge.
    pub fn corners(&self) -> [Point; 4] {
        [self.min, self.max, [self.min[0], self.max[1]], [self.max[0], self.min[1]]]
    }

    /// Its corners in order round the edge, from the south-west.
    pub fn anticlockwise(&self) -> [Point; 4] {
        let Self { min, max } = *self;
        [min, [max[0], min[1]], max, [min[0], max[1]]]
    }

    /// In m², of a rectangle that is not empty.
    pub fn area(&self) -> f64 {
        self.size()[0] * self.size()[1]
    }

    /// True if the point is inside by more than `depth`. A negative depth takes in the border.
    pub fn holds(&self, [x, y]: Point, depth: f64) -> bool {
        x > self.min[0] + depth && x < self.max[0] - depth && y > self.min[1] + depth && y < self.max[1] - depth
    }

    /// The point itself if it is inside, else the nearest one on the border.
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
        let [xs, ys] = [0, 1].map(|axis| self.cuts(holes, axis));
        let mut cells = Vec::new();
        for y in ys.windows(2) {
            for x in xs.windows(2) {
                let cell = Self { min: [x[0], y[0]], max: [x[1], y[1]] };
                if !holes.iter().any(|hole| hole.holds(cell.centre(), 0.0)) {
                    cells.push(cell);
                }
            }
        }
        cells
    }

    /// Its own ends along an axis, and those of the holes between them, in rising order.
    fn cuts(&self, holes: &[Self], axis: usize) -> Vec<f64> {
        let edges = holes.iter().flat_map(|hole| [hole.min[axis], hole.max[axis]]);
        let within = edges.filter(|edge| (self.min[axis]..self.max[axis]).contains(edge));
        distinct(within.chain([self.min[axis], self.max[axis]]), EPSILON)
    }
}

/// In rising order, without those that are within `tolerance` of the one before.
pub fn distinct(values: impl IntoIterator<Item = f64>, tolerance: f64) -> Vec<f64> {
    let mut values: Vec<f64> = values.into_iter().collect();
    values.sort_by(f64::total_cmp);
    values.dedup_by(|later, earlier| *later - *earlier <= tolerance);
    values
}

/// In m². It orders points as the distance does, and needs no root.
pub fn squared_distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])
}
