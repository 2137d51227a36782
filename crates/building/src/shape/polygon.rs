//! A floor whose walls may run in any direction.

use heatsheet_plugin::figure::Point;

use super::rect::{EPSILON, Rect, distinct};
use super::wall::Wall;

/// m. No strip under an oblique wall need be narrower.
const NARROWEST_STRIP: f64 = 0.25;
/// Along a large room. More would only slow whatever adds them up.
const MOST_STRIPS: f64 = 24.0;

/// One from each corner to the next, and from the last to the first.
pub fn walls_round(corners: &[Point]) -> impl Iterator<Item = Wall> {
    let next = corners.iter().cycle().skip(1);
    corners.iter().zip(next).map(|(&from, &to)| Wall { from, to })
}

/// True if the point is inside these closed borders. One on a border may count either way.
pub fn encloses(walls: &[Wall], [x, y]: Point) -> bool {
    walls.iter().filter_map(|wall| y_at(wall, x)).filter(|&crossing| crossing < y).count() % 2 == 1
}

/// Where a wall crosses a line from south to north. Its east end does not count, so a corner is crossed once.
fn y_at(&Wall { from, to }: &Wall, x: f64) -> Option<f64> {
    ((from[0] <= x) != (to[0] <= x)).then(|| from[1] + (x - from[0]) / (to[0] - from[0]) * (to[1] - from[1]))
}

/// A box cut into strips from south to north. Each is measured at its middle, so the areas are exact.
#[derive(Default)]
pub(super) struct Strips {
    pub inside: Vec<Rect>,
    pub outside: Vec<Rect>,
}

impl Strips {
    pub fn new(walls: &[Wall], bounds: &Rect) -> Self {
        let widest = (bounds.size()[0] / MOST_STRIPS).max(NARROWEST_STRIP);
        let mut strips = Self::default();
        for ends in distinct(walls.iter().map(|wall| wall.from[0]), EPSILON).windows(2) {
            let (west, length) = (ends[0], ends[1] - ends[0]);
            let is_oblique = walls.iter().any(|wall| wall.is_oblique() && y_at(wall, west + length / 2.0).is_some());
            let count = if is_oblique { (length / widest - EPSILON).ceil().max(1.0) as usize } else { 1 };
            for index in 0..count {
                let [from, to] = [index, index + 1].map(|edge| west + length * edge as f64 / count as f64);
                strips.add(walls, Rect { min: [from, bounds.min[1]], max: [to, bounds.max[1]] });
            }
        }
        strips
    }

    /// Going north from the edge of the box, each wall leads into the room or out of it in turn.
    fn add(&mut self, walls: &[Wall], strip: Rect) {
        let mut stops: Vec<f64> = walls.iter().filter_map(|wall| y_at(wall, strip.centre()[0])).collect();
        stops.sort_by(f64::total_cmp);
        stops.push(strip.max[1]);
        let mut south = strip.min[1];
        for (index, north) in stops.into_iter().enumerate() {
            if north - south > EPSILON {
                let parts = if index % 2 == 0 { &mut self.outside } else { &mut self.inside };
                parts.push(Rect { min: [strip.min[0], south], max: [strip.max[0], north] });
            }
            south = north;
        }
    }
}
