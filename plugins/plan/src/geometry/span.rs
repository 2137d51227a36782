//! Ranges along a line or up a wall, and the patches of a wall that two of them make.

use heatsheet_building::shape::distinct;

/// In m. What is shorter comes from the clipping's grid, and not from the plan.
const NOISE: f64 = 1e-5;

/// A range of distances or levels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub start: f64,
    pub end: f64,
}

impl Span {
    pub const fn new(start: f64, end: f64) -> Self {
        Self { start, end }
    }

    pub fn length(self) -> f64 {
        self.end - self.start
    }

    pub fn middle(self) -> f64 {
        self.start.midpoint(self.end)
    }

    pub fn holds(self, value: f64) -> bool {
        self.start <= value && value < self.end
    }

    /// None if the two only touch.
    pub fn overlap(self, other: Self) -> Option<Self> {
        let common = Self::new(self.start.max(other.start), self.end.min(other.end));
        (common.length() > NOISE).then_some(common)
    }

    /// Its ends, drawn in so that an [`Index`](super::Index) does not find what only touches it.
    pub fn inside(self) -> [f64; 2] {
        [self.start + NOISE, self.end - NOISE]
    }

    /// Its parts between the ends of the other spans, in rising order.
    pub fn cut_by(self, others: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let ends = others.into_iter().flat_map(|other| [other.start, other.end]);
        let cuts = ends.filter(|&cut| cut > self.start + NOISE && cut < self.end - NOISE);
        let cuts = distinct(cuts.chain([self.start, self.end]), NOISE);
        cuts.windows(2).map(|pair| Self::new(pair[0], pair[1])).collect()
    }

    /// Its parts that none of the others covers, in rising order.
    pub fn without(self, others: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut others: Vec<Self> = others.into_iter().collect();
        others.sort_by(|a, b| a.start.total_cmp(&b.start));
        let mut left = Vec::new();
        let mut reached = self.start;
        for other in others {
            left.extend(self.overlap(Self::new(reached, other.start)));
            reached = reached.max(other.end);
        }
        left.extend(self.overlap(Self::new(reached, self.end)));
        left
    }
}

/// A rectangle of a wall, seen from the front.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Patch {
    pub along: Span,
    pub levels: Span,
}

impl Patch {
    /// What the others leave of it. At each of its levels, a patch that is left is as long as it can be.
    pub fn without(self, mut others: Vec<Self>) -> Vec<Self> {
        // Sorted once here, they need no sorting in each slice.
        others.sort_by(|a, b| a.along.start.total_cmp(&b.along.start));
        let mut left: Vec<Self> = Vec::new();
        let mut in_slice_below: Vec<usize> = Vec::new();
        for levels in self.levels.cut_by(others.iter().map(|other| other.levels)) {
            let covers = others.iter().filter(|other| other.levels.holds(levels.middle()));
            let mut below = in_slice_below.into_iter().peekable();
            in_slice_below = Vec::new();
            for along in self.along.without(covers.map(|cover| cover.along)) {
                while below.next_if(|&patch| left[patch].along.start < along.start).is_some() {}
                if let Some(same) = below.next_if(|&patch| left[patch].along == along) {
                    left[same].levels.end = levels.end;
                    in_slice_below.push(same);
                } else {
                    in_slice_below.push(left.len());
                    left.push(Self { along, levels });
                }
            }
        }
        left
    }
}
