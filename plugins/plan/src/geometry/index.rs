//! Finds the things near a place without looking at all of them.

use heatsheet_building::shape::Rect;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

/// In m. The tree halves its boxes along all three axes alike, and parts those that tie at random, which makes a tower
/// or a long row slow to search. So each box is enlarged by a trifle that grows down the list, and keeps ties in order.
const MOST_NUDGE: f64 = 1e-7;

/// Boxes in space, each known by its position in the list that it came from.
pub struct Index(RTree<GeomWithData<Rectangle<[f64; 3]>, usize>>);

impl Index {
    /// From each box's plan, and its lowest and highest level.
    pub fn new(boxes: impl IntoIterator<Item = (Rect, [f64; 2])>) -> Self {
        let boxes: Vec<_> = boxes.into_iter().collect();
        let mut entries = Vec::new();
        for (position, (plan, levels)) in boxes.iter().enumerate() {
            let exact = in_space(plan, *levels);
            let nudge = MOST_NUDGE * position as f64 / boxes.len() as f64;
            let nudged = Rectangle::from_corners(exact.lower().map(|lower| lower - nudge), exact.upper());
            entries.push(GeomWithData::new(nudged, position));
        }
        Self(RTree::bulk_load(entries))
    }

    /// Of rectangles that all lie at one level.
    pub fn flat(plans: impl IntoIterator<Item = Rect>) -> Self {
        Self::new(plans.into_iter().map(|plan| (plan, [0.0; 2])))
    }

    /// The boxes that overlap or touch this one, in rising order.
    pub fn touching(&self, plan: &Rect, levels: [f64; 2]) -> Vec<usize> {
        let found = self.0.locate_in_envelope_intersecting(in_space(plan, levels));
        let mut positions: Vec<usize> = found.map(|entry| entry.data).collect();
        positions.sort_unstable();
        positions
    }

    /// The same, in a [`flat`](Self::flat) index.
    pub fn touching_flat(&self, plan: &Rect) -> Vec<usize> {
        self.touching(plan, [0.0; 2])
    }
}

fn in_space(&Rect { min, max }: &Rect, [bottom, top]: [f64; 2]) -> AABB<[f64; 3]> {
    AABB::from_corners([min[0], min[1], bottom], [max[0], max[1], top])
}
