//! View factors of diffuse rectangles, in closed form. x runs east, y north and z up.

mod overhead;

use std::f64::consts::{PI, TAU};

pub use overhead::parallel_factor;
use overhead::{Overhead, angle};

/// A point in m, or a direction: x, y and z.
pub type Vector = [f64; 3];

/// The normal of a floor.
pub const UP: Vector = [0.0, 0.0, 1.0];
/// The normal of a ceiling.
pub const DOWN: Vector = [0.0, 0.0, -1.0];
/// Along x: the inward normal of a west wall.
pub const EAST: Vector = [1.0, 0.0, 0.0];
/// Against x: the inward normal of an east wall.
pub const WEST: Vector = [-1.0, 0.0, 0.0];
/// Along y: the inward normal of a south wall.
pub const NORTH: Vector = [0.0, 1.0, 0.0];
/// Against y: the inward normal of a north wall.
pub const SOUTH: Vector = [0.0, -1.0, 0.0];

/// A point nearer than this to a rectangle's plane, in m, does not see it.
const IN_FRONT: f64 = 1e-9;

/// Four-point Gauss-Legendre places and weights, for a mean over -1 to 1.
const GAUSS: [(f64, f64); 4] = [
    (-0.861_136_311_594_052_6, 0.173_927_422_568_726_9),
    (-0.339_981_043_584_856_3, 0.326_072_577_431_273_1),
    (0.339_981_043_584_856_3, 0.326_072_577_431_273_1),
    (0.861_136_311_594_052_6, 0.173_927_422_568_726_9),
];

/// A flat rectangle that radiates from one face.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rectangle {
    /// Where its diagonals cross.
    pub centre: Vector,
    /// The unit vector that the radiating face looks along.
    pub normal: Vector,
    half_length: Vector,
    half_width: Vector,
}

impl Rectangle {
    /// A face whose length is level. At a `tilt` of 0 degrees it looks down; at 90 it looks towards the compass
    /// direction `azimuth`. At an azimuth of 0 its length runs along x.
    pub fn oriented(centre: Vector, length: f64, width: f64, azimuth: f64, tilt: f64) -> Self {
        let ((sin_a, cos_a), (sin_t, cos_t)) = (sin_cos_degrees(azimuth), sin_cos_degrees(tilt));
        Self {
            centre,
            normal: [sin_t * sin_a, sin_t * cos_a, -cos_t],
            half_length: scaled([cos_a, -sin_a, 0.0], length / 2.0),
            half_width: scaled([cos_t * sin_a, cos_t * cos_a, sin_t], width / 2.0),
        }
    }

    /// The inner faces of a box with a corner at the origin: west, east, south, north, floor and ceiling.
    pub fn box_sides([length, width, height]: Vector) -> [Self; 6] {
        let [x, y, z] = [length / 2.0, width / 2.0, height / 2.0];
        [
            Self::oriented([0.0, y, z], width, height, 90.0, 90.0),
            Self::oriented([length, y, z], width, height, 270.0, 90.0),
            Self::oriented([x, 0.0, z], length, height, 0.0, 90.0),
            Self::oriented([x, width, z], length, height, 180.0, 90.0),
            Self::oriented([x, y, 0.0], length, width, 0.0, 180.0),
            Self::oriented([x, y, height], length, width, 0.0, 0.0),
        ]
    }

    /// In order round the edge. Of a tilted face, the two lower ones come first.
    pub fn corners(&self) -> [Vector; 4] {
        [self.point(-1.0, -1.0), self.point(1.0, -1.0), self.point(1.0, 1.0), self.point(-1.0, 1.0)]
    }

    /// How far the rectangle reaches from its centre along x, y and z.
    pub fn reach(&self) -> Vector {
        [0, 1, 2].map(|axis| self.half_length[axis].abs() + self.half_width[axis].abs())
    }

    /// The view factor to this rectangle from a small plane at `point` with the unit normal `facing`.
    pub fn factor_from(&self, point: Vector, facing: Vector) -> f64 {
        if !self.faces(point) {
            return 0.0;
        }
        if facing == UP
            && let Some(overhead) = self.overhead(point)
        {
            return parallel_factor(overhead.x, overhead.y, overhead.height);
        }
        clipped_factor(&self.rays(point), facing)
    }

    /// The view factors from small planes at `point` that face along x, y and z: `[forwards, backwards]` for each.
    pub fn axis_factors_from(&self, point: Vector) -> [[f64; 2]; 3] {
        if !self.faces(point) {
            return [[0.0; 2]; 3];
        }
        if let Some(overhead) = self.overhead(point) {
            return overhead.axis_factors();
        }
        let rays = self.rays(point);
        // The contour integral of the whole rectangle gives the difference between each two opposite planes.
        let mut net = contour(&rays);
        if dot(net, difference(self.centre, point)) < 0.0 {
            net = scaled(net, -1.0);
        }
        [(0, EAST), (1, NORTH), (2, UP)].map(|(axis, facing)| {
            let is_cut = rays.iter().any(|ray| ray[axis] > 0.0) && rays.iter().any(|ray| ray[axis] < 0.0);
            let forwards = if is_cut { clipped_factor(&rays, facing) } else { net[axis].max(0.0) };
            [forwards, (forwards - net[axis]).max(0.0)]
        })
    }

    /// In steradians; 0 from behind.
    pub fn solid_angle_from(&self, point: Vector) -> f64 {
        if !self.faces(point) {
            return 0.0;
        }
        if let Some(overhead) = self.overhead(point) {
            return overhead.solid_angle();
        }
        let [a, b, c, d] = self.rays(point).map(|ray| scaled(ray, dot(ray, ray).sqrt().recip()));
        let triangle = |a, b, c| 2.0 * dot(a, cross(b, c)).abs().atan2(1.0 + dot(a, b) + dot(b, c) + dot(c, a));
        triangle(a, b, c) + triangle(a, c, d)
    }

    /// The share of this rectangle's radiation that strikes `other`, by quadrature over 4 by 4 points.
    pub fn share_on(&self, other: &Self) -> f64 {
        let along_width = |along: f64| -> f64 {
            GAUSS.iter().map(|&(across, w)| w * other.factor_from(self.point(along, across), self.normal)).sum()
        };
        GAUSS.iter().map(|&(along, weight)| weight * along_width(along)).sum()
    }

    fn point(&self, along: f64, across: f64) -> Vector {
        [0, 1, 2].map(|axis| self.centre[axis] + along * self.half_length[axis] + across * self.half_width[axis])
    }

    fn faces(&self, point: Vector) -> bool {
        dot(difference(point, self.centre), self.normal) > IN_FRONT
    }

    /// `None` unless it faces straight down, with its edges along x and y.
    fn overhead(&self, point: Vector) -> Option<Overhead> {
        let is_square = self.normal == DOWN && self.half_length[0] * self.half_length[1] == 0.0;
        let [x, y, height] = difference(self.centre, point);
        let half_x = (self.half_length[0] + self.half_width[0]).abs();
        let half_y = (self.half_length[1] + self.half_width[1]).abs();
        is_square.then_some(Overhead { x: [x - half_x, x + half_x], y: [y - half_y, y + half_y], height })
    }

    fn rays(&self, point: Vector) -> [Vector; 4] {
        self.corners().map(|corner| difference(corner, point))
    }
}

/// The view factors between the sides of a box, in the order of [`Rectangle::box_sides`]: `[from][to]`.
pub fn box_factors(size: Vector) -> [[f64; 6]; 6] {
    std::array::from_fn(|from| {
        std::array::from_fn(|to| match (from / 2, to / 2) {
            _ if from == to => 0.0,
            (a, b) if a == b => opposite_sides(size[(a + 1) % 3] / size[a], size[(a + 2) % 3] / size[a]),
            (a, b) => adjoining_sides(size[b] / size[3 - a - b], size[a] / size[3 - a - b]),
        })
    })
}

/// Two equal rectangles face to face, whose edges are `x` and `y` times their distance.
fn opposite_sides(x: f64, y: f64) -> f64 {
    let (root_x, root_y) = (x.hypot(1.0), y.hypot(1.0));
    let logarithm = (x * x * y * y / (1.0 + x * x + y * y)).ln_1p() / 2.0;
    let angles = x * root_y * (x / root_y).atan() + y * root_x * (y / root_x).atan() - x * x.atan() - y * y.atan();
    2.0 / (PI * x * y) * (logarithm + angles)
}

/// Two rectangles at right angles, which reach `from` and `to` times the length of their common edge.
fn adjoining_sides(from: f64, to: f64) -> f64 {
    let (v, z) = (from * from, to * to);
    let sum = v + z;
    let angle_term = |reach: f64| reach * reach.recip().atan();
    let log_term = |own: f64| own * (own * (1.0 + sum) / ((1.0 + own) * sum)).ln();
    let logarithms = (v * z / (1.0 + sum)).ln_1p() + log_term(v) + log_term(z);
    (angle_term(from) + angle_term(to) - angle_term(sum.sqrt()) + logarithms / 4.0) / (PI * from)
}

/// The view factor to the part of a quadrilateral that is in front of a small plane at the origin.
fn clipped_factor(rays: &[Vector; 4], facing: Vector) -> f64 {
    let heights = rays.map(|ray| dot(ray, facing));
    if heights.iter().all(|&height| height <= 0.0) {
        return 0.0;
    }
    let (mut polygon, mut count) = ([[0.0; 3]; 8], 0);
    for (this, next) in [(0, 1), (1, 2), (2, 3), (3, 0)] {
        if heights[this] >= 0.0 {
            polygon[count] = rays[this];
            count += 1;
        }
        if heights[this] * heights[next] < 0.0 {
            let part = heights[this] / (heights[this] - heights[next]);
            polygon[count] = [0, 1, 2].map(|axis| rays[this][axis] + part * (rays[next][axis] - rays[this][axis]));
            count += 1;
        }
    }
    dot(contour(&polygon[..count]), facing).abs()
}

/// Lambert's sum over a polygon's edges. Its component along a normal is the view factor, but for its sign.
fn contour(rays: &[Vector]) -> Vector {
    let mut sum = [0.0; 3];
    let Some(mut from) = rays.last().copied() else { return sum };
    for &to in rays {
        let normal = cross(from, to);
        let size = dot(normal, normal).sqrt();
        if size > 1e-12 {
            let weight = angle(size, dot(from, to)) / (size * TAU);
            sum = [sum[0] + weight * normal[0], sum[1] + weight * normal[1], sum[2] + weight * normal[2]];
        }
        from = to;
    }
    sum
}

/// Exact at right angles, so that a level panel is level to the last digit.
fn sin_cos_degrees(degrees: f64) -> (f64, f64) {
    let (sin, cos) = degrees.to_radians().sin_cos();
    if degrees % 90.0 == 0.0 { (sin.round(), cos.round()) } else { (sin, cos) }
}

fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn cross(a: Vector, b: Vector) -> Vector {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

fn difference(a: Vector, b: Vector) -> Vector {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}

fn scaled(vector: Vector, factor: f64) -> Vector {
    [vector[0] * factor, vector[1] * factor, vector[2] * factor]
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    fn any_box(rng: &mut Rng) -> Vector {
        [0, 1, 2].map(|_| 0.5 + 20.0 * rng.f64())
    }

    fn any_face(rng: &mut Rng, size: Vector) -> Rectangle {
        let centre = size.map(|side| side * (0.3 + 0.4 * rng.f64()));
        Rectangle::oriented(centre, 0.2, 0.1, 360.0 * rng.f64(), 180.0 * rng.f64())
    }

    #[test]
    fn the_sides_of_a_cube_have_their_handbook_factors() {
        let factors = box_factors([2.0; 3]);
        assert!((factors[0][1] - 0.199_825).abs() < 1e-6 && (factors[0][4] - 0.200_044).abs() < 1e-6);
    }

    #[test]
    fn the_factors_of_a_closed_room_sum_to_one() {
        let mut rng = Rng::with_seed(1);
        for _ in 0..200 {
            let size = any_box(&mut rng);
            let (sides, face) = (Rectangle::box_sides(size), any_face(&mut rng, size));
            let over_sides = |of: &dyn Fn(&Rectangle) -> f64| sides.iter().map(of).sum::<f64>();
            let sums = [
                over_sides(&|side| side.factor_from(face.centre, face.normal)),
                over_sides(&|side| side.factor_from(face.centre, UP)),
                over_sides(&|side| side.solid_angle_from(face.centre)) / (4.0 * PI),
                over_sides(&|side| face.share_on(side)),
            ];
            for sum in sums.into_iter().chain(box_factors(size).map(|row| row.iter().sum())) {
                assert!((sum - 1.0).abs() < 1e-9, "{sum} in {size:?}");
            }
        }
    }

    #[test]
    fn the_six_planes_at_once_agree_with_each_alone() {
        let mut rng = Rng::with_seed(2);
        for _ in 0..500 {
            let tilt = if rng.bool() { 0.0 } else { 90.0 * rng.f64() };
            let panel = Rectangle::oriented([1.0; 3], 2.0, 1.0, 45.0 * f64::from(rng.u8(..8)), tilt);
            let point = [0, 1, 2].map(|_| 2.0 * rng.f64());
            let together = panel.axis_factors_from(point);
            for (factor, facing) in together.as_flattened().iter().zip([EAST, WEST, NORTH, SOUTH, UP, DOWN]) {
                assert!((factor - panel.factor_from(point, facing)).abs() < 1e-9);
            }
        }
    }

    #[test]
    fn a_level_rectangle_is_seen_like_one_that_is_ever_so_little_askew() {
        let mut rng = Rng::with_seed(3);
        for _ in 0..500 {
            let [length, width, height] = any_box(&mut rng);
            let azimuth = 90.0 * f64::from(rng.u8(..4));
            let [level, askew] = [0.0, 1e-9]
                .map(|turn| Rectangle::oriented([0.0, 0.0, height / 4.0], length, width, azimuth + turn, 0.0));
            let point = [30.0 * (rng.f64() - 0.5), 30.0 * (rng.f64() - 0.5), 0.0];
            assert!((level.solid_angle_from(point) - askew.solid_angle_from(point)).abs() < 1e-8);
            let [quick, general] = [level, askew].map(|face| face.axis_factors_from(point));
            for (a, b) in quick.as_flattened().iter().zip(general.as_flattened()) {
                assert!((a - b).abs() < 1e-8, "{quick:?} {general:?}");
            }
        }
    }

    #[test]
    fn a_rectangle_is_not_seen_from_behind() {
        let panel = Rectangle::oriented([0.0, 0.0, 2.0], 1.0, 1.0, 0.0, 0.0);
        assert_eq!(panel.factor_from([0.0, 0.0, 3.0], DOWN), 0.0);
        assert_eq!(panel.solid_angle_from([0.0, 0.0, 3.0]), 0.0);
    }
}
