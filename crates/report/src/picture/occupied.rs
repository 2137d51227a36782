//! Rectangles on the page, kept so that those at a place are found without looking at all.

use kurbo::Rect;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::rect;

type Entry = GeomWithData<Rectangle<[f64; 2]>, usize>;

#[derive(Default)]
pub(super) struct Occupied(RTree<Entry>);

impl FromIterator<Rect> for Occupied {
    fn from_iter<T: IntoIterator<Item = Rect>>(areas: T) -> Self {
        Self(RTree::bulk_load(areas.into_iter().enumerate().map(|(at, area)| Self::entry(area, at)).collect()))
    }
}

impl Occupied {
    /// The tree multiplies lengths, so they must be far from overflowing.
    const PAGE: Rect = Rect::new(-1e6, -1e6, 1e6, 1e6);

    pub fn add(&mut self, area: Rect) {
        self.0.insert(Self::entry(area, self.0.size()));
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

    fn entry(area: Rect, position: usize) -> Entry {
        GeomWithData::new(Rectangle::from_aabb(Self::envelope(area)), position)
    }

    fn envelope(area: Rect) -> AABB<[f64; 2]> {
        AABB::from_corners(rect::nearest(Self::PAGE, [area.x0, area.y0]), rect::nearest(Self::PAGE, [area.x1, area.y1]))
    }
}
