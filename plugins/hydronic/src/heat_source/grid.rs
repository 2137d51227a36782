//! A data sheet's values by source and flow temperature, however few and uneven its points are.

use heatsheet_physics::interpolate;

/// The points at one source temperature.
struct Line {
    flows: Vec<f64>,
    values: Vec<f64>,
}

pub struct Grid {
    /// Ascending; one for each line, and never none.
    sources: Vec<f64>,
    lines: Vec<Line>,
}

impl Grid {
    /// From `[source temperature, flow temperature, value]`; none without a point.
    pub fn new(mut points: Vec<[f64; 3]>) -> Option<Self> {
        points.sort_by(|a, b| a[1].total_cmp(&b[1]));
        // Adding 0 turns −0 into 0, which `total_cmp` would keep apart.
        points.sort_by(|a, b| (a[0] + 0.0).total_cmp(&(b[0] + 0.0)));
        let mut grid = Self { sources: Vec::new(), lines: Vec::new() };
        for line in points.chunk_by(|a, b| a[0] == b[0]) {
            grid.sources.push(line[0][0]);
            grid.lines.push(Line {
                flows: line.iter().map(|point| point[1]).collect(),
                values: line.iter().map(|point| point[2]).collect(),
            });
        }
        (!points.is_empty()).then_some(grid)
    }

    /// Along the flow, then along the source; level beyond the ends.
    pub fn read(&self, source: f64, flow: f64) -> f64 {
        self.across(source, |line| interpolate::linear(&line.flows, &line.values, flow))
    }

    pub fn coldest_source(&self) -> f64 {
        self.sources[0]
    }

    /// Up to which the points reach at this source temperature.
    pub fn hottest_flow(&self, source: f64) -> f64 {
        self.across(source, |line| line.flows[line.flows.len() - 1])
    }

    /// Only the two lines around `source` count, so only they are read.
    fn across(&self, source: f64, value_of: impl Fn(&Line) -> f64) -> f64 {
        let after = self.sources.partition_point(|&known| known <= source);
        let around = [after.saturating_sub(1), after.min(self.sources.len() - 1)];
        interpolate::linear(&around.map(|at| self.sources[at]), &around.map(|at| value_of(&self.lines[at])), source)
    }
}
