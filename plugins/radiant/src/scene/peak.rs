//! The greatest irradiance anywhere in the zone. A map's grid would miss it, and costs more than this search.

use heatsheet_building::shape::{Rect, squared_distance};
use heatsheet_physics::view_factor::{UP, Vector};
use heatsheet_plugin::figure::Point;

use super::panel::{Panel, irradiance_at};
use super::spread::span;
use super::zone::Zone;

const NEIGHBOURS: [[i8; 2]; 8] = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, 1], [1, -1], [-1, -1]];
/// Of the first look over the zone.
const MOST_INTERVALS: f64 = 24.0;
/// Only so many of the highest starts climb: in a hall, the many others are on like hills.
const MOST_CLIMBERS: usize = 64;
/// Ends a walk along a nearly level ridge.
const MOST_MOVES_A_STEP: usize = 100;
/// m. The peak's place is then known to a millimetre.
const LAST_STEP: f64 = 0.0005;
/// m. A panel that is nearer to the level than this, or below it, is searched as if it were this far above.
const LEAST_GAP: f64 = 0.1;
/// A plane that looks sideways gets the most from a small panel at 1/√3 of their difference in height from below it.
const SIDEWAYS_REACH: f64 = 0.6;
/// A climber that cannot beat the leader by this much, in W/m², gives up.
const NEGLIGIBLE: f64 = 0.002;

#[derive(Clone, Copy, Debug)]
pub struct Peak {
    pub at: Point,
    pub value: f64,
}

/// Climbs from every likely place at once, with ever shorter steps, and drops those that can no longer win.
pub fn find_peak(panels: &[Panel<'_>], zone: &Zone, height: f64, facing: Vector) -> Peak {
    let probe = |point: Point| {
        let at = zone.nearest(point);
        Peak { at, value: irradiance_at(panels, [at[0], at[1], height], facing) }
    };
    // No hill of the field is much narrower than the distance to the nearest panel.
    let [gap, _] = span(panels.iter().map(|panel| (panel.levels()[0] - height).max(LEAST_GAP)));
    let mut climbers = hilltops(zone, gap / 2.0, &probe);
    climbers.extend(panels.iter().flat_map(|panel| likely_places(panel, height, facing)).map(probe));
    // The lattice can pass by a flat hill where the arms of an L meet.
    let frames = zone.frames();
    if frames.len() > 1 {
        climbers.extend(frames.iter().flat_map(Rect::corners).take(MOST_CLIMBERS).map(probe));
    }
    climbers.sort_by(|a, b| b.value.total_cmp(&a.value));
    climbers.truncate(MOST_CLIMBERS);

    let mut step = (gap / 4.0).min(span(zone.bounds.size())[1] / 4.0);
    loop {
        let mut climbed: Vec<_> = climbers.iter().map(|&start| climb(start, step, &probe)).collect();
        climbed.sort_by(|(a, _), (b, _)| b.value.total_cmp(&a.value));
        let leader = climbed[0].0;
        if step < LAST_STEP {
            return leader;
        }
        climbers = vec![leader];
        for (peak, fall) in climbed {
            let is_alone = || climbers.iter().all(|other| squared_distance(other.at, peak.at) > step * step / 4.0);
            if peak.value + fall > leader.value + NEGLIGIBLE && is_alone() {
                climbers.push(peak);
            }
        }
        step /= 2.0;
    }
}

/// The greatest irradiance from above right below a panel. [`find_peak`] starts there too, so it never finds less.
pub fn peak_at_least(panels: &[Panel<'_>], zone: &Zone, height: f64) -> f64 {
    let below = panels.iter().map(|panel| zone.nearest(panel.place()));
    span(below.map(|[x, y]| irradiance_at(panels, [x, y, height], UP)))[1]
}

/// The points of a coarse lattice that no neighbour in their row or column exceeds.
fn hilltops(zone: &Zone, spacing: f64, probe: &impl Fn(Point) -> Peak) -> Vec<Peak> {
    let (corner, size) = (zone.bounds.min, zone.bounds.size());
    let [columns, rows] = size.map(|side| (side / spacing).ceil().clamp(2.0, MOST_INTERVALS) as usize);
    let along = |axis: usize, index: usize, count: usize| corner[axis] + size[axis] * index as f64 / count as f64;
    let lattice: Vec<Vec<Peak>> = (0..=rows)
        .map(|row| (0..=columns).map(|column| probe([along(0, column, columns), along(1, row, rows)])).collect())
        .collect();
    let mut tops = Vec::new();
    for row in 0..=rows {
        for column in 0..=columns {
            let here = lattice[row][column];
            let beside = [column.saturating_sub(1), columns.min(column + 1)].map(|column| lattice[row][column]);
            let across = [row.saturating_sub(1), rows.min(row + 1)].map(|row| lattice[row][column]);
            if !beside.iter().chain(&across).any(|other| other.value > here.value) {
                tops.push(here);
            }
        }
    }
    tops
}

/// Below the panel; and, unless both look straight at each other, where they see each other best.
fn likely_places(panel: &Panel<'_>, height: f64, facing: Vector) -> Vec<Point> {
    let mut places = vec![panel.place()];
    if panel.tilt > 0.0 || facing != UP {
        let reach = SIDEWAYS_REACH * (panel.height() - height).abs().max(LEAST_GAP);
        let moved = |way: Vector| [0, 1].map(|axis| panel.place()[axis] + reach * way[axis]);
        places.push(moved([0, 1, 2].map(|axis| panel.face.normal[axis] - facing[axis])));
        places.extend((panel.tilt > 0.0).then(|| moved(panel.face.normal)));
    }
    places
}

/// The top at this step, and the fall to its lowest neighbour, which bounds what shorter steps can gain.
fn climb(mut peak: Peak, step: f64, probe: &impl Fn(Point) -> Peak) -> (Peak, f64) {
    for _ in 0..MOST_MOVES_A_STEP {
        let around = NEIGHBOURS.map(|way| probe([0, 1].map(|axis| peak.at[axis] + step * f64::from(way[axis]))));
        match around.iter().filter(|other| other.value > peak.value).max_by(|a, b| a.value.total_cmp(&b.value)) {
            Some(&higher) => peak = higher,
            None => return (peak, peak.value - span(around.map(|other| other.value))[0]),
        }
    }
    (peak, f64::INFINITY)
}
