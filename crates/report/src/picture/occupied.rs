//! Rectangles on the page, kept so that those at a place are found without looking at all.

use kurbo::Rect;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::rect;

#[derive(Default)]
pub(super) struct Occupied(RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>);

impl Occupied {
    /// The tree multiplies lengths, so they must be far from overflowing.
    const PAGE: Rect = Rect::new(-1e6, -1e6, 1e6, 1e6);

    pub fn add(&mut self, area: Rect) {
        let position = self.0.size();
        self.0.insert(GeomWithData::new(Rectangle::from_aabb(Self::envelope(area)), position));
    }

    /// Those that overlap the area, each with its position in the order of adding.
    pub fn at(&self, area: Rect) -> impl Iterator<Item = (usize, Rect)> {
        let near = self.0.locate_in_envelope_intersecting(Self::envelope(area));
        let found = near.map(|entry| (entry.data, rect::between(entry.geom().lower(), entry.geom().upper())));
        found.filter(move |&(_, other)| rect::overlap(other, area))
    }

    pub fn is_free(&self, area: Rect) -> bool {
        self.at(area).next().is_none()
    }

    fn envelope(area: Rect) -> AABB<[f64; 2]> {
        AABB::from_corners(rect::nearest(Self::PAGE, [area.x0, area.y0]), rect::nearest(Self::PAGE, [area.x1, area.y1]))
    }
}
