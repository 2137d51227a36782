//! A quick estimate of the field: each panel as a few point sources, seen from a thinned-out grid.

use std::cell::Cell;

use heatsheet_building::shape::Rect;
use heatsheet_physics::field::Receivers;
use heatsheet_physics::view_factor::parallel_factor;
use heatsheet_plugin::figure::Point;

use super::trial::Spot;
use super::work;
use crate::panel_sizing::catalogue::Candidate;
use crate::scene::{Space, Zone, span};

/// The levels at which the limits apply: irradiance at the head, and asymmetry at the body's centre.
pub const HEAD: usize = 0;
pub const BODY: usize = 1;

/// No hill of the field is much narrower than the gap between panels and heads, so two samples to a gap show each.
const SAMPLES_A_GAP: f64 = 2.0;
/// Along a side: the fewest that show a field's shape, and the most that keep a hall's estimate quick.
const FEWEST_INTERVALS: f64 = 6.0;
const MOST_INTERVALS: f64 = 40.0;
/// Of a cell. A grid line that rounding puts just beyond a border of the zone is still on it.
const LINE_SLACK: f64 = 1e-6;

/// m. A point source at the very level of a sample would give it an infinite irradiance.
const LEAST_GAP: f64 = 0.02;
/// A side that is shorter than this share of the gap looks like a point from below.
const POINT_LIKE: f64 = 0.15;
/// The most that a panel's point sources are apart, as a share of the gap: their hills then merge into one.
const SOURCE_SPACING: f64 = 0.6;
/// Along a panel's length and its width. They bound the work for a long panel close above the heads.
const MOST_SOURCES: [f64; 2] = [12.0, 6.0];

/// What some panels give.
#[derive(Clone)]
pub struct Radiation {
    /// W/m² on each sample, at the head and at the body.
    pub fields: [Vec<f32>; 2],
    /// W that first strike the floor.
    pub on_floor: f64,
}

/// A panel as seen from one level.
struct Sources {
    /// From the panel's centre, with its length along x and along y.
    offsets: [Vec<Point>; 2],
    gap: f64,
    output: f64,
}

pub struct Estimator<'s> {
    space: &'s Space<'s>,
    /// Where the samples are.
    pub points: Vec<Point>,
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
        let (points, weights): (Vec<Point>, _) = samples(&space.zone, gap / SAMPLES_A_GAP).into_iter().unzip();
        Self {
            space,
            samples: Receivers::new(points.iter().copied()),
            points,
            weights,
            sources,
            gap,
            work: Cell::new(0),
        }
    }

    /// All that has been charged so far.
    pub fn work(&self) -> u64 {
        self.work.get()
    }

    /// Counts one operation, at its price in [`work`].
    pub fn charge(&self, exchanges: usize) {
        self.work.set(self.work.get() + (exchanges + work::OVERHEAD) as u64);
    }

    pub fn radiation(&self, spots: &[Spot]) -> Radiation {
        let fields = [HEAD, BODY].map(|_| vec![0.0; self.weights.len()]);
        let mut radiation = Radiation { fields, on_floor: self.on_floor(spots) };
        for level in [HEAD, BODY] {
            self.add(&mut radiation, level, spots);
        }
        radiation
    }

    /// Adds what the panels give to the field at one level, and to nothing else.
    pub fn add<'p>(&self, radiation: &mut Radiation, level: usize, spots: impl IntoIterator<Item = &'p Spot>) {
        for spot in spots {
            self.shine(&self.samples, &mut radiation.fields[level], level, spot, 1.0);
        }
    }

    /// What is left of `whole` without some of its panels: quicker than adding up all the others.
    pub fn without<'p>(&self, whole: &Radiation, spots: impl Iterator<Item = &'p Spot> + Clone) -> Radiation {
        let mut fields = whole.fields.clone();
        for level in [HEAD, BODY] {
            for spot in spots.clone() {
                self.shine(&self.samples, &mut fields[level], level, spot, -1.0);
            }
        }
        Radiation { fields, on_floor: whole.on_floor - self.on_floor(spots) }
    }

    /// The irradiance at both levels right below each panel, where the samples would miss the peak.
    pub fn below(&self, spots: &[Spot]) -> [Vec<f32>; 2] {
        let probes = Receivers::new(spots.iter().map(|spot| self.space.zone.nearest(spot.centre)));
        [HEAD, BODY].map(|level| {
            let mut field = vec![0.0; spots.len()];
            for spot in spots {
                self.shine(&probes, &mut field, level, spot, 1.0);
            }
            field
        })
    }

    /// W that first strike the floor, as if each panel were a point.
    pub fn on_floor<'p>(&self, spots: impl IntoIterator<Item = &'p Spot>) -> f64 {
        spots.into_iter().map(|spot| self.on_floor_from(spot)).sum()
    }

    fn on_floor_from(&self, spot: &Spot) -> f64 {
        let (plan, sources) = (&self.space.plan, &self.sources[spot.kind][HEAD]);
        let share = |part: &Rect| {
            let [x, y] = [0, 1].map(|axis| [part.min[axis] - spot.centre[axis], part.max[axis] - spot.centre[axis]]);
            parallel_factor(x, y, sources.gap + self.space.settings.head_height)
        };
        self.charge(work::of_floor_share(1 + plan.outside.len()));
        sources.output * (share(&plan.bounds) - plan.outside.iter().map(share).sum::<f64>())
    }

    /// Adds what one panel gives to each receiver; a `sign` of -1 takes it away.
    fn shine(&self, receivers: &Receivers, field: &mut [f32], level: usize, spot: &Spot, sign: f64) {
        let Sources { offsets, gap, output } = &self.sources[spot.kind][level];
        let (offsets, [x, y]) = (&offsets[spot.axis], spot.centre);
        receivers.add_point_sources(field, [x, y, *gap], offsets, sign * output / offsets.len() as f64);
        self.charge(work::of_shining(offsets.len(), field.len()));
    }
}

impl Sources {
    fn new(candidate: &Candidate<'_>, level: f64) -> Self {
        let (heater, gap) = (candidate.offer.heater, (candidate.height - level).max(LEAST_GAP));
        let along = source_offsets(heater.length, gap, MOST_SOURCES[0]);
        let across = source_offsets(heater.width, gap, MOST_SOURCES[1]);
        let offsets: Vec<Point> = along.iter().flat_map(|&x| across.iter().map(move |&y| [x, y])).collect();
        let turned = offsets.iter().map(|&[x, y]| [y, x]).collect();
        Self { offsets: [offsets, turned], gap, output: heater.radiant_output() }
    }
}

/// Of the point sources along one side of a panel, from its centre.
fn source_offsets(side: f64, gap: f64, most: f64) -> Vec<f64> {
    let count = if side < POINT_LIKE * gap { 1.0 } else { (side / (SOURCE_SPACING * gap)).ceil().clamp(2.0, most) };
    // Spaced so that they spread as widely as the face does; for two, these are Gauss's points.
    let pitch = side / (count * count - 1.0_f64).max(1.0).sqrt();
    (0..count as u8).map(|index| (f64::from(index) - (count - 1.0) / 2.0) * pitch).collect()
}

/// The zone's points where two kept grid lines cross, each with the share of the zone that it stands for.
fn samples(zone: &Zone, spacing: f64) -> Vec<(Point, f32)> {
    let [of_column, of_row] = [0, 1].map(|axis| line_weights(&kept_lines(zone, axis, spacing), zone.counts[axis]));
    let mut samples = Vec::new();
    for (&point, &[column, row]) in zone.points.iter().zip(&zone.cells) {
        let weight = of_column[column] * of_row[row];
        if weight > 0.0 {
            samples.push((point, weight));
        }
    }
    if samples.is_empty() {
        samples.push((zone.points[0], 1.0));
    }
    let total: f32 = samples.iter().map(|(_, weight)| weight).sum();
    samples.into_iter().map(|(at, weight)| (at, weight / total)).collect()
}

/// Some of the zone's grid lines, about `spacing` apart. All lines at a border are kept: the darkest point is there.
fn kept_lines(zone: &Zone, axis: usize, spacing: f64) -> Vec<usize> {
    let (last, size) = (zone.counts[axis] - 1, zone.cell_size()[axis]);
    let intervals = (zone.bounds.size()[axis] / spacing).ceil().clamp(FEWEST_INTERVALS, MOST_INTERVALS) as usize;
    let mut lines: Vec<usize> = (0..=intervals).map(|index| (index * last + intervals / 2) / intervals).collect();
    for part in zone.frames() {
        let [from, to] = [part.min[axis], part.max[axis]].map(|edge| (edge - zone.bounds.min[axis]) / size - 0.5);
        let inner = [(from - LINE_SLACK).ceil(), (to + LINE_SLACK).floor()];
        lines.extend(inner.map(|line| (line as usize).min(last)));
    }
    lines.sort_unstable();
    lines.dedup();
    lines
}

/// How many lines each of `count` stands for. One that is not kept counts half to each of the kept ones around it.
fn line_weights(kept: &[usize], count: usize) -> Vec<f32> {
    let mut weights = vec![0.0; count];
    for pair in kept.windows(2) {
        let half = (pair[1] - pair[0] - 1) as f32 / 2.0;
        weights[pair[0]] += half;
        weights[pair[1]] += half;
    }
    for &line in kept {
        weights[line] += 1.0;
    }
    weights
}
