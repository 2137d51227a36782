//! A quick estimate of the field: each panel as a few point sources, seen from a thinned-out grid.

use std::cell::Cell;

use heatsheet_building::shape::Rect;
use heatsheet_physics::field::Receivers;
use heatsheet_physics::view_factor::parallel_factor;
use heatsheet_plugin::figure::Point;

use super::Spot;
use crate::panel_sizing::catalogue::Candidate;
use crate::scene::{Space, Zone, span};

pub const HEAD: usize = 0;
pub const BODY: usize = 1;
const FEWEST_INTERVALS: f64 = 6.0;
const MOST_INTERVALS: f64 = 40.0;
/// The work that each point source and each pass over a field takes, beside its exchanges.
const OVERHEAD: usize = 16;

/// A panel as seen from one level.
struct Sources {
    /// From the panel's centre, with its length along x and along y.
    offsets: [Vec<Point>; 2],
    gap: f64,
    output: f64,
}

pub struct Estimator<'s> {
    space: &'s Space<'s>,
    samples: Receivers,
    /// The share of the zone that each sample stands for.
    pub weights: Vec<f32>,
    /// Of each candidate, for the head and the body.
    sources: Vec<[Sources; 2]>,
    /// The least distance from a head to a panel.
    pub gap: f64,
    work: Cell<u64>,
}

impl<'s> Estimator<'s> {
    pub fn new(space: &'s Space<'s>, candidates: &[Candidate<'_>]) -> Self {
        let levels = [space.settings.head_height, space.settings.posture.body_height()];
        let sources: Vec<_> = candidates.iter().map(|one| levels.map(|level| Sources::new(one, level))).collect();
        let [gap, _] = span(sources.iter().map(|sources| sources[HEAD].gap));
        let (points, weights): (Vec<Point>, _) = samples(&space.zone, gap / 2.0).into_iter().unzip();
        Self { space, samples: Receivers::new(points), weights, sources, gap, work: Cell::new(0) }
    }

    pub fn work(&self) -> u64 {
        self.work.get()
    }

    pub fn charge(&self, exchanges: usize) {
        self.work.set(self.work.get() + (exchanges + OVERHEAD) as u64);
    }

    /// For the exact peaks of a layout.
    pub fn charge_exact(&self, panels: usize) {
        self.charge(panels * (60_000 + 10_000 * panels.min(64)));
    }

    /// Adds what the panels give to each sample at a level; a `sign` of -1 takes it away.
    pub fn add<'p>(&self, field: &mut [f32], level: usize, spots: impl IntoIterator<Item = &'p Spot>, sign: f64) {
        spots.into_iter().for_each(|spot| self.shine(&self.samples, field, level, spot, sign));
    }

    /// The irradiance at both levels right below each panel, where the samples would miss the peak.
    pub fn below(&self, spots: &[Spot]) -> [Vec<f32>; 2] {
        let probes = Receivers::new(spots.iter().map(|spot| self.space.zone.nearest(spot.centre)));
        [HEAD, BODY].map(|level| {
            let mut field = vec![0.0; spots.len()];
            spots.iter().for_each(|spot| self.shine(&probes, &mut field, level, spot, 1.0));
            field
        })
    }

    /// W that first strike the floor, as if the panel were a point.
    pub fn on_floor(&self, spot: &Spot) -> f64 {
        let (plan, sources) = (&self.space.plan, &self.sources[spot.kind][HEAD]);
        let share = |part: &Rect| {
            let [x, y] = [0, 1].map(|axis| [part.min[axis] - spot.centre[axis], part.max[axis] - spot.centre[axis]]);
            parallel_factor(x, y, sources.gap + self.space.settings.head_height)
        };
        self.charge(150 * (1 + plan.outside.len()));
        sources.output * (share(&plan.bounds) - plan.outside.iter().map(share).sum::<f64>())
    }

    fn shine(&self, receivers: &Receivers, field: &mut [f32], level: usize, spot: &Spot, sign: f64) {
        let Sources { offsets, gap, output } = &self.sources[spot.kind][level];
        let (offsets, [x, y]) = (&offsets[spot.axis], spot.centre);
        receivers.add_point_sources(field, [x, y, *gap], offsets, sign * output / offsets.len() as f64);
        self.charge(offsets.len() * (field.len() + OVERHEAD));
    }
}

impl Sources {
    fn new(candidate: &Candidate<'_>, level: f64) -> Self {
        let (heater, gap) = (candidate.offer.heater, (candidate.height - level).max(0.02));
        let [along, across] = [(heater.length, 12.0), (heater.width, 6.0)].map(|(side, most)| {
            let count = if side < 0.15 * gap { 1.0 } else { (side / (0.6 * gap)).ceil().clamp(2.0, most) };
            // Spaced so that they spread as widely as the face does; for two, these are Gauss's points.
            let pitch = side / (count * count - 1.0_f64).max(1.0).sqrt();
            (0..count as u8).map(move |index| (f64::from(index) - (count - 1.0) / 2.0) * pitch)
        });
        let offsets: Vec<Point> = along.flat_map(|x| across.clone().map(move |y| [x, y])).collect();
        let turned = offsets.iter().map(|&[x, y]| [y, x]).collect();
        Self { offsets: [offsets, turned], gap, output: heater.radiant_output() }
    }
}

/// Some of the zone's grid lines, about `spacing` apart. All lines at a border are kept: the darkest point is there.
fn samples(zone: &Zone, spacing: f64) -> Vec<(Point, f32)> {
    let stand_ins = [0, 1].map(|axis| {
        let (last, size) = (zone.counts[axis] - 1, zone.cell_size()[axis]);
        let intervals = (zone.bounds.size()[axis] / spacing).ceil().clamp(FEWEST_INTERVALS, MOST_INTERVALS) as usize;
        let mut lines: Vec<usize> = (0..=intervals).map(|index| (index * last + intervals / 2) / intervals).collect();
        for part in &zone.parts {
            let line = |edge: f64| (edge - zone.bounds.min[axis]) / size - 0.5;
            let inner = [(line(part.min[axis]) - 1e-6).ceil(), (line(part.max[axis]) + 1e-6).floor()];
            lines.extend(inner.map(|line| (line as usize).min(last)));
        }
        lines.sort_unstable();
        lines.dedup();
        // Each line of the grid shares its weight between the two kept lines around it.
        let mut weights = vec![0.0; last + 1];
        for pair in lines.windows(2) {
            let half = (pair[1] - pair[0] - 1) as f32 / 2.0;
            pair.iter().for_each(|&line| weights[line] += half);
        }
        lines.iter().for_each(|&line| weights[line] += 1.0);
        weights
    });
    let weighted =
        zone.points.iter().zip(&zone.cells).map(|(&at, cell)| (at, stand_ins[0][cell[0]] * stand_ins[1][cell[1]]));
    let mut samples: Vec<(Point, f32)> = weighted.filter(|(_, weight)| *weight > 0.0).collect();
    if samples.is_empty() {
        samples.push((zone.points[0], 1.0));
    }
    let total: f32 = samples.iter().map(|(_, weight)| weight).sum();
    samples.into_iter().map(|(at, weight)| (at, weight / total)).collect()
}
