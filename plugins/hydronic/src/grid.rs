//! A value by two arguments, such as a heat pump's output by source and flow temperature, however few and uneven the
//! points are.

use heatsheet_physics::interpolate;

/// The points at one x.
struct Line {
    ys: Vec<f64>,
    values: Vec<f64>,
}

pub struct Grid {
    /// Ascending; one for each line, and never none.
    xs: Vec<f64>,
    lines: Vec<Line>,
}

impl Grid {
    /// From `[x, y, value]`; none without a point.
    pub fn new(mut points: Vec<[f64; 3]>) -> Option<Self> {
        points.sort_by(|a, b| a[1].total_cmp(&b[1]));
        // Adding 0 turns −0 into 0, which `total_cmp` would keep apart.
        points.sort_by(|a, b| (a[0] + 0.0).total_cmp(&(b[0] + 0.0)));
        let mut grid = Self { xs: Vec::new(), lines: Vec::new() };
        for line in points.chunk_by(|a, b| a[0] == b[0]) {
            grid.xs.push(line[0][0]);
            grid.lines.push(Line {
                ys: line.iter().map(|point| point[1]).collect(),
                values: line.iter().map(|point| point[2]).collect(),
            });
        }
        (!points.is_empty()).then_some(grid)
    }

    /// From a table that is built into the plugin, and that a test holds to its size.
    pub fn shipped(points: impl IntoIterator<Item = [f64; 3]>) -> Self {
        Self::new(points.into_iter().collect()).expect("a shipped table has rows")
    }

    /// Along y, then along x; level beyond the ends.
    pub fn read(&self, x: f64, y: f64) -> f64 {
        self.across(x, |line| interpolate::linear(&line.ys, &line.values, y))
    }

    pub fn lowest_x(&self) -> f64 {
        self.xs[0]
    }

    /// Up to which the points reach at this x.
    pub fn highest_y(&self, x: f64) -> f64 {
        self.across(x, |line| line.ys[line.ys.len() - 1])
    }

    /// Only the two lines around `x` count, so only they are read.
    fn across(&self, x: f64, value_of: impl Fn(&Line) -> f64) -> f64 {
        let after = self.xs.partition_point(|&known| known <= x);
        let around = [after.saturating_sub(1), after.min(self.xs.len() - 1)];
        interpolate::linear(&around.map(|at| self.xs[at]), &around.map(|at| value_of(&self.lines[at])), x)
    }

    /// Whether it has just these lines, each in order and with so many points.
    #[cfg(test)]
    pub fn is_whole(&self, xs: &[f64], points: usize) -> bool {
        self.xs == xs && self.lines.iter().all(|line| line.ys.is_sorted() && line.values.len() == points)
    }
}
