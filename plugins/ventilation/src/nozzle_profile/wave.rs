//! Arcs and lines that stand in for a cosine, each tangent to the next.

use std::f64::consts::FRAC_PI_2;

use heatsheet_physics::interpolate::evenly_spaced;
use heatsheet_physics::roots::bisect;
use heatsheet_plugin::figure::Point;

use super::tables::{SegmentKind, ToolPath};

const MARGIN: f64 = 0.05;
/// Between two nodes; a little under the margin, for rounding.
pub const LEAST_GAP: f64 = MARGIN - 1e-9;

/// It starts where the one before it ends.
#[derive(Clone, Copy)]
pub struct Segment {
    pub end: Point,
    pub arc: Option<Arc>,
}

#[derive(Clone, Copy)]
pub struct Arc {
    pub radius: f64,
    pub centre: Point,
    pub deviation: f64,
    pub peak_deviation: f64,
}

impl Segment {
    pub fn kind(&self) -> SegmentKind {
        if self.arc.is_some() { SegmentKind::Arc } else { SegmentKind::Line }
    }
}

/// The path along `amplitude · sin x` from 0 to π. `nodes` ascend, and are measured from the crest.
pub fn half_wave(amplitude: f64, nodes: &[f64], path: ToolPath) -> Option<Vec<Segment>> {
    let falling = Cosine(amplitude).quarter_wave(nodes, path)?;
    let moved = |segment: &Segment, end: Point, side: f64| {
        let shift = |[x, y]: Point| [FRAC_PI_2 + side * x, y];
        Segment { end: shift(end), arc: segment.arc.map(|arc| Arc { centre: shift(arc.centre), ..arc }) }
    };
    // A mirrored segment ends where its original starts. The crest's arc and its mirror image are one.
    let rising = falling.windows(2).rev().map(|pair| moved(&pair[1], pair[0].end, -1.0));
    Some(rising.chain(falling.iter().map(|segment| moved(segment, segment.end, 1.0))).collect())
}

/// `y = amplitude · cos x`.
#[derive(Clone, Copy)]
struct Cosine(f64);

impl Cosine {
    fn point(self, x: f64) -> Point {
        [x, self.0 * x.cos()]
    }

    /// How steeply it falls, as an angle.
    fn fall(self, x: f64) -> f64 {
        (self.0 * x.sin()).atan()
    }

    fn quarter_wave(self, nodes: &[f64], path: ToolPath) -> Option<Vec<Segment>> {
        let (mut segments, mut x) = (Vec::new(), 0.0);
        while x < FRAC_PI_2 {
            let node = nodes.iter().copied().find(|&node| node > x + LEAST_GAP).unwrap_or(FRAC_PI_2);
            let first = self.arc(self.point(x), self.fall(x), self.fall(node), self.tangent_length(x, node));
            let second;
            (second, x) = self.return_to_wave(first.end, node, path)?;
            segments.extend([first, second]);
        }
        Some(segments)
    }

    /// From the point at `from` to where its tangent meets that at `to`.
    fn tangent_length(self, from: f64, to: f64) -> f64 {
        let (slope, next_slope) = (-self.0 * from.sin(), -self.0 * to.sin());
        let run = (self.point(to)[1] - self.point(from)[1] - next_slope * (to - from)) / (slope - next_slope);
        run * slope.hypot(1.0)
    }

    /// From `start`, which lies on the tangent at `node`, back onto the wave; and the x at which it lands.
    fn return_to_wave(self, start: Point, node: f64, path: ToolPath) -> Option<(Segment, f64)> {
        let (fall, last) = (self.fall(node), FRAC_PI_2 - MARGIN);
        // An arc's chord falls by the mean of the angles at its ends.
        let miss = |x: f64| self.point(x)[1] - start[1] + (x - start[0]) * ((fall + self.fall(x)) / 2.0).tan();
        if path == ToolPath::TwoArcs && node < last && miss(last) < 0.0 {
            // The node itself is a root too, but only that of the straight line.
            let x = bisect(|x| if x == node { 1.0 } else { miss(x) }, node, last, 1e-12)?;
            let tangent = (x - start[0]) / (fall.cos() + self.fall(x).cos());
            return Some((Segment { end: self.point(x), ..self.arc(start, fall, self.fall(x), tangent) }, x));
        }
        Some((Segment { end: self.point(node), arc: None }, node))
    }

    /// The arc between two tangents of equal length that fall at these angles.
    fn arc(self, start: Point, first_fall: f64, last_fall: f64, tangent: f64) -> Segment {
        let along = |[x, y]: Point, fall: f64| [x + tangent * fall.cos(), y - tangent * fall.sin()];
        let corner = along(start, first_fall);
        let end = along(corner, last_fall);
        let radius = tangent / ((last_fall - first_fall) / 2.0).tan();
        let centre = [start[0] - radius * first_fall.sin(), start[1] - radius * first_fall.cos()];
        let departure = |x: f64| {
            let on_arc = centre[1] + (radius * radius - (x - centre[0]).powi(2)).sqrt();
            (on_arc - self.point(x)[1]).abs() * self.fall(x).cos()
        };
        let peak_deviation = evenly_spaced(start[0], end[0], 200).map(departure).fold(0.0, f64::max);
        Segment { end, arc: Some(Arc { radius, centre, deviation: departure(corner[0]), peak_deviation }) }
    }
}
