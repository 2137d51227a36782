//! The grids that one heater, turned one way, can have in a room, and how each scores.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use heatsheet_building::shape::{EPSILON, Plan, Rect, squared_distance};
use heatsheet_plugin::prelude::*;

use super::Terms;
use super::ruler::{Freedom, Lines, Ruler, in_metres};
use crate::panel_sizing::catalogue::{MOST_PANELS, Offer, reach};
use crate::panel_sizing::clearance::{FreeArea, spacing};
use crate::scene::{HALL_HEIGHT, Panel, Space};

/// The surcharge where the floor is as far from the heaters as from points in a square grid. It rises with the square
/// of the spread, so that one long row is not chosen for a wide room merely to save a piece.
const SPREAD: f64 = 0.1;
/// All surcharges count so many times in a hall: its walls give back too little to warm a strip that no heater serves.
const HALL_FACTOR: f64 = 2.5;
/// The surcharge on a grid that lacks a heater where the room has a ceiling.
const GAP_IN_GRID: f64 = 0.08;
/// Heaters beyond the least count: enough to fill up any grid, and to spread the output for the limits.
const MOST_SPARE: usize = 5;
const MOST_SPARE_SHARE: f64 = 0.35;
/// A grid is taken to lose at most so many times the share of its places that barriers cover, and one more.
const MOST_LOSS: f64 = 1.5;
const LEAST_KEPT_SHARE: f64 = 0.25;
/// Along each side, of the points at which an area is sampled.
const CEILING_SAMPLES: usize = 12;
const GAP_SAMPLES: usize = 4;
/// The sets of lines that are crossed for a grid of one place, along each side. A large grid gets fewer.
const LINE_SETS: f64 = 60.0;
const FEWEST_LINE_SETS: usize = 8;
/// Keeps the surcharges at work for a heater whose price is 0.
const LEAST_COST: f64 = 1e-3;

/// The numbers of lines along x and y.
pub type Shape = [usize; 2];

#[derive(Clone)]
pub struct Grid {
    pub lines: [Lines; 2],
    /// The crossings at which a heater may hang, row by row from the south-west.
    pub places: Vec<Point>,
    pub score: f64,
}

/// How many of its places a grid may lose.
#[derive(Clone, Copy)]
struct Loss {
    kept_share: f64,
    further: usize,
}

impl Loss {
    /// Where this share of the ceiling takes no heater.
    fn of(blocked: f64) -> Self {
        Self { kept_share: (1.0 - MOST_LOSS * blocked).max(LEAST_KEPT_SHARE), further: usize::from(blocked > EPSILON) }
    }

    fn fewest_left(self, places: usize) -> usize {
        ((places as f64 * self.kept_share).round() as usize).saturating_sub(self.further)
    }

    fn most_places(self, left: usize) -> usize {
        ((left + self.further) as f64 / self.kept_share) as usize
    }
}

pub struct Frame<'s, 'a> {
    pub offer: Offer<'a>,
    plan: &'s Plan,
    height: f64,
    surcharge_factor: f64,
    /// The axis along which the heater's length runs.
    lengthwise: usize,
    area: FreeArea,
    rulers: [Ruler; 2],
    /// By axis and number of lines, as far as they have been asked for.
    choices: RefCell<HashMap<[usize; 2], Rc<[Lines]>>>,
}

impl<'s, 'a> Frame<'s, 'a> {
    /// `None` if the heater has no room this way.
    pub fn new(space: &'s Space<'s>, offer: Offer<'a>, lengthwise: usize, terms: Terms) -> Option<Self> {
        let (heater, hall, plan) = (offer.heater, &space.hall, &space.plan);
        let (reach, height) = (reach(heater, lengthwise), space.row.face_height(heater, space.load.height));
        let wished = hall.wall_clearance.filter(|_| terms.keeps_off_walls).unwrap_or_default();
        let mut area = FreeArea::keeping(wished.max(space.settings.wall_clearance), space, heater, reach)
            .under_roof(space, heater, reach, height);
        if terms.keeps_off_gates {
            let margins = reach.map(|reach| reach + heater.min_clearance);
            area.barriers.extend(hall.gate_areas().iter().map(|gate| gate.grown(margins)));
        }
        let ruler = |axis: usize| Ruler::new(plan, &area, axis, reach[axis], spacing(space, heater, heater));
        let mut rulers = [ruler(0)?, ruler(1)?];
        if let (Some(trusses), Some(rows)) = (&hall.trusses, terms.truss_rows) {
            rulers[trusses.axis()].follow(&trusses.row_lines(rows));
        }
        let surcharge_factor = if space.top() >= HALL_HEIGHT { HALL_FACTOR } else { 1.0 };
        Some(Self { offer, plan, height, surcharge_factor, lengthwise, area, rulers, choices: RefCell::default() })
    }

    /// Whether its fullest grid could cover the need, were nothing in the way.
    pub fn may_cover(&self) -> bool {
        let places = self.rulers[0].most_lines().saturating_mul(self.rulers[1].most_lines());
        self.offer.least_count <= places.min(MOST_PANELS) as f64
    }

    pub fn panels(&self, grid: &Grid) -> Vec<Panel<'a>> {
        let azimuth = 90.0 * self.lengthwise as f64;
        grid.places.iter().map(|&[x, y]| Panel::new(self.offer.heater, [x, y, self.height], azimuth, 0.0)).collect()
    }

    /// Those that may cover the need, each with about the best score that it can have.
    pub fn shapes(&self) -> Vec<(Shape, f64)> {
        let (least, most) = self.counts().into_inner();
        let floor_share = self.plan.area / self.plan.bounds.area();
        let (by_shape, by_all) = (Loss::of(1.0 - floor_share), self.loss_by_barriers());
        let most_places = by_all.most_places(most);
        let mut shapes = Vec::new();
        for columns in 1..=self.rulers[0].most_lines().min(most_places) {
            for rows in least.div_ceil(columns)..=self.rulers[1].most_lines().min(most_places / columns) {
                let spread = floor_share * (self.rulers[0].least_spread(columns) + self.rulers[1].least_spread(rows));
                let hope =
                    |loss: Loss, surcharge| self.score(loss.fewest_left(columns * rows).max(least), spread, surcharge);
                shapes.push(([columns, rows], hope(by_shape, 0.0).min(hope(by_all, GAP_IN_GRID))));
            }
        }
        shapes
    }

    /// The best grid of this shape for each number of heaters that it can be left with.
    pub fn grids(&self, shape: Shape) -> Vec<Grid> {
        let most_sets = ((LINE_SETS / ((shape[0] * shape[1]) as f64).sqrt()) as usize).max(FEWEST_LINE_SETS);
        let [columns, rows] = [0, 1].map(|axis| self.choices(axis, shape[axis]));
        let mut best: BTreeMap<usize, Grid> = BTreeMap::new();
        for xs in columns.iter().take(most_sets) {
            for ys in rows.iter().take(most_sets) {
                let score_to_beat = |count| best.get(&count).map_or(f64::INFINITY, |grid: &Grid| grid.score);
                if let Some(grid) = self.cross([xs, ys], score_to_beat) {
                    best.insert(grid.places.len(), grid);
                }
            }
        }
        best.into_values().collect()
    }

    /// Grids of as many heaters, whose lines along one side differ by a share of their pitch.
    pub fn near(&self, grid: &Grid, share: f64, freedom: Freedom) -> Vec<Grid> {
        let mut near = Vec::new();
        for (axis, ruler) in self.rulers.iter().enumerate() {
            for changed in ruler.near(&grid.lines[axis], share, freedom) {
                let mut lines = [&grid.lines[0], &grid.lines[1]];
                lines[axis] = &changed;
                near.extend(self.cross(lines, |_| f64::INFINITY));
            }
        }
        near.retain(|other| other.places.len() == grid.places.len() && other.lines != grid.lines);
        near
    }

    fn counts(&self) -> std::ops::RangeInclusive<usize> {
        let least = self.offer.least_count as usize;
        let spare = MOST_SPARE.max((MOST_SPARE_SHARE * self.offer.least_count) as usize);
        least..=least.saturating_add(spare).min(MOST_PANELS)
    }

    fn choices(&self, axis: usize, count: usize) -> Rc<[Lines]> {
        let mut known = self.choices.borrow_mut();
        Rc::clone(known.entry([axis, count]).or_insert_with(|| self.rulers[axis].choices(count).into()))
    }

    fn loss_by_barriers(&self) -> Loss {
        if self.area.barriers.is_empty() && self.plan.polygon.is_none() {
            return Loss::of(0.0);
        }
        let blocked = samples(self.area.bounds, CEILING_SAMPLES).filter(|&point| !self.area.allows(point));
        // A barrier may lie between the samples.
        Loss::of(blocked.count().max(1) as f64 / CEILING_SAMPLES.pow(2) as f64)
    }

    /// `None` if too few or too many places are left, or if the grid does not beat the score for their number.
    fn cross(&self, lines: [&Lines; 2], score_to_beat: impl Fn(usize) -> f64) -> Option<Grid> {
        let (mut places, mut gaps) = (Vec::new(), Vec::new());
        for (row, &y) in lines[1].iter().enumerate() {
            for (column, &x) in lines[0].iter().enumerate() {
                let place = [x, y].map(in_metres);
                if self.area.allows(place) { places.push(place) } else { gaps.push(([column, row], place)) }
            }
        }
        if !self.counts().contains(&places.len()) || !reaches_outer_lines(&places, lines) {
            return None;
        }
        let mut surcharge = self.rulers[0].surcharge(lines[0]) + self.rulers[1].surcharge(lines[1]);
        if gaps.iter().any(|&(_, place)| self.is_on_floor(place)) {
            surcharge += GAP_IN_GRID;
        }
        let mut spread = self.rulers[0].spread(lines[0]) + self.rulers[1].spread(lines[1]);
        let to_beat = score_to_beat(places.len());
        for &([column, row], place) in &gaps {
            if self.score(places.len(), spread, surcharge) >= to_beat {
                return None;
            }
            let ([west, east], [south, north]) =
                (self.rulers[0].strip(lines[0], column), self.rulers[1].strip(lines[1], row));
            spread += self.spread_by_gap(Rect { min: [west, south], max: [east, north] }, place, &places);
        }
        let score = self.score(places.len(), spread, surcharge);
        (score < to_beat).then(|| Grid { lines: lines.map(Lines::clone), places, score })
    }

    /// What the spread gains since the heater at `gap`, which would serve this `field`, is missing.
    fn spread_by_gap(&self, field: Rect, gap: Point, places: &[Point]) -> f64 {
        let reach = reach(self.offer.heater, self.lengthwise);
        let mut total = 0.0;
        for point in samples(field, GAP_SAMPLES).filter(|&point| self.is_on_floor(point)) {
            let to_heater = |&place: &Point| squared_distance(Rect::around(place, reach).nearest(point), point);
            total += places.iter().map(to_heater).fold(f64::INFINITY, f64::min) - to_heater(&gap);
        }
        total / GAP_SAMPLES.pow(2) as f64 * field.area() / self.plan.area
    }

    fn is_on_floor(&self, point: Point) -> bool {
        self.plan.cells.iter().any(|cell| cell.holds(point, -EPSILON))
    }

    /// `spread` is the mean square of the distance from the floor to the nearest heater, in m².
    fn score(&self, count: usize, spread: f64, surcharge: f64) -> f64 {
        let in_square_grid = self.plan.area / count as f64 / 6.0;
        let for_spread = SPREAD * (spread / in_square_grid).powi(2);
        self.offer.cost.max(LEAST_COST) * count as f64 * (1.0 + self.surcharge_factor * (for_spread + surcharge))
    }
}

/// A grid whose outer line is empty is a smaller one in truth, and would only seem centred.
fn reaches_outer_lines(places: &[Point], lines: [&Lines; 2]) -> bool {
    let taken = Rect::enclosing(places.iter().copied());
    taken.min == lines.map(|lines| in_metres(lines[0]))
        && taken.max == lines.map(|lines| in_metres(lines[lines.len() - 1]))
}

/// The centres of so many equal parts along each side.
fn samples(area: Rect, count: usize) -> impl Iterator<Item = Point> {
    let along =
        move |axis: usize, index: usize| area.min[axis] + area.size()[axis] * (index as f64 + 0.5) / count as f64;
    (0..count * count).map(move |index| [along(0, index % count), along(1, index / count)])
}
