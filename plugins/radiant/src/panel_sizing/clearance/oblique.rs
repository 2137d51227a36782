//! The distance that a panel keeps from oblique walls, measured square to them.

use heatsheet_building::shape::{EPSILON, Rect, Wall, encloses};
use heatsheet_plugin::figure::Point;

/// As they bound the centre of a panel of one size.
#[derive(Clone)]
pub struct ObliqueWalls {
    /// Of the whole room.
    all_walls: Vec<Wall>,
    bands: Vec<Band>,
}

/// Where the centre cannot be because of one wall: within the frame, and nearer to the wall's line than `reach`.
#[derive(Clone)]
struct Band {
    wall: Wall,
    frame: Rect,
    reach: f64,
}

impl ObliqueWalls {
    /// `reach` is half the size of the panel's outline.
    pub fn new(walls: &[Wall], reach: Point, clearance: f64) -> Self {
        let mut bands = Vec::new();
        for &wall in walls.iter().filter(|wall| wall.is_oblique()) {
            let [x, y] = wall.direction().map(f64::abs);
            let frame = wall.bounds().grown(reach.map(|reach| reach + clearance));
            bands.push(Band { wall, frame, reach: clearance + reach[0] * y + reach[1] * x });
        }
        Self { all_walls: walls.to_vec(), bands }
    }

    pub fn allow(&self, centre: Point) -> bool {
        !self.bands.iter().any(|band| band.holds(centre)) && encloses(&self.all_walls, centre)
    }

    pub fn frames(&self) -> impl Iterator<Item = &Rect> {
        self.bands.iter().map(|band| &band.frame)
    }

    /// The places at a band's edge that may be the nearest allowed one: square from `wanted`, on one of these lines,
    /// and in the corner with the next band.
    pub fn places_near(&self, wanted: Point, xs: &[f64], ys: &[f64]) -> Vec<Point> {
        let mut lines: Vec<Wall> = xs.iter().map(|&x| Wall { from: [x, 0.0], to: [x, 1.0] }).collect();
        lines.extend(ys.iter().map(|&y| Wall { from: [0.0, y], to: [1.0, y] }));
        let mut places = Vec::new();
        for (band, next) in self.bands.iter().zip(self.bands.iter().cycle().skip(1)) {
            let edge = band.edge();
            places.push(band.wall.point(band.wall.locate(wanted)[0], band.reach));
            places.extend(lines.iter().chain([&next.edge()]).filter_map(|line| crossing(&edge, line)));
        }
        places
    }
}

impl Band {
    fn holds(&self, centre: Point) -> bool {
        self.frame.holds(centre, EPSILON) && self.wall.locate(centre)[1].abs() < self.reach - EPSILON
    }

    /// On the room's side.
    fn edge(&self) -> Wall {
        Wall { from: self.wall.point(0.0, self.reach), to: self.wall.point(self.wall.length(), self.reach) }
    }
}

/// Of two lines, which go on beyond their ends; `None` if they are parallel.
fn crossing(first: &Wall, second: &Wall) -> Option<Point> {
    let [start, end] = [first.from, first.to].map(|point| second.locate(point)[1]);
    ((start - end).abs() > EPSILON).then(|| first.point(first.length() * start / (start - end), 0.0))
}
