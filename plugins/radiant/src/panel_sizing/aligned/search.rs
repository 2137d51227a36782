//! Takes grids from the best score up, until one keeps the limits. Work is counted, so a room always gets the same.

use std::collections::{BTreeMap, HashMap};

use super::frame::{Frame, Grid, Shape};
use super::limits::Limits;
use super::ruler::Freedom;
use super::{Aligned, Terms, shortlist};
use crate::panel_sizing::catalogue::Offer;
use crate::scene::Heater;

/// The shares of the pitch by which lines are moved, one after the other. The last is a single mark.
const STEPS: [f64; 3] = [0.16, 0.06, 0.0];
/// Ends a walk along a nearly level slope.
const MOST_MOVES_A_STEP: usize = 12;
/// Finer moves are not tried for a grid whose ratio to the limits is still above this.
const NEAR_MISS: f64 = 1.08;
/// Nor any for one above this.
const FAR_MISS: f64 = 1.6;
/// A heater is tested in so many grids of one count, and in so many in all, each way round.
const TESTS_A_COUNT: usize = 2;
const TESTS_A_FRAME: usize = 10;
/// So many shapes are worked out for a heater, each way round.
const SHAPES_A_FRAME: usize = 30;
/// The work for moving lines, in heaters tested: while cheaper grids come first, and then for the nearest misses.
const WORK_BY_SCORE: usize = 700;
const WORK_FOR_NEAREST: usize = 900;
/// Testing a grid takes as long as so many more heaters would.
const WORK_A_TEST: usize = 3;
const NEAREST_MISSES: usize = 4;
/// Where no grid passes, 1 % less excess is worth so many % of the cost.
const EXCESS_WEIGHT: i32 = 3;

/// For sorting by a figure that is not negative. Figures that differ only by rounding are equal.
pub fn rank(figure: f64) -> u32 {
    (figure as f32).to_bits()
}

/// How far a grid has been worked out.
enum Known {
    Shape(Shape),
    Grid(Grid),
    /// It fails, but may pass with its lines moved.
    Miss(Tested),
    Pass(Tested),
}

#[derive(Clone)]
struct Tested {
    frame: usize,
    grid: Grid,
    /// To the limits.
    ratio: f64,
}

impl Tested {
    fn passes(&self) -> bool {
        self.ratio <= 1.0
    }
}

struct Search<'s, 'a> {
    limits: &'s Limits<'s>,
    frames: Vec<Frame<'s, 'a>>,
    /// By the best score that each can still have and its order of arrival; with its frame.
    waiting: BTreeMap<(u32, usize), (usize, Known)>,
    arrivals: usize,
    /// For each frame, the shapes worked out and the tests by number of heaters.
    shapes: Vec<usize>,
    tests: Vec<HashMap<usize, usize>>,
    misses: Vec<Tested>,
    work_left: usize,
}

/// `None` if no grid fits. `proven` is a heater that is known to suit the room.
pub fn best_grid<'a>(
    limits: &Limits<'_>,
    offers: &[Offer<'a>],
    terms: Terms,
    proven: Option<&Heater>,
) -> Option<Aligned<'a>> {
    let frames = shortlist::frames(limits.space(), offers, terms, proven);
    let mut search = Search {
        limits,
        waiting: BTreeMap::new(),
        arrivals: 0,
        shapes: vec![0; frames.len()],
        tests: vec![HashMap::new(); frames.len()],
        frames,
        misses: Vec::new(),
        work_left: WORK_BY_SCORE,
    };
    let best = search.first_pass().or_else(|| search.best_miss())?;
    let (frame, grid) = (&search.frames[best.frame], &best.grid);
    let cost = frame.offer.cost * grid.places.len() as f64;
    Some(Aligned { panels: frame.panels(grid), cost, score: grid.score, passes: best.passes(), terms })
}

impl Search<'_, '_> {
    fn first_pass(&mut self) -> Option<Tested> {
        for frame in 0..self.frames.len() {
            for (shape, hope) in self.frames[frame].shapes() {
                self.wait(hope, frame, Known::Shape(shape));
            }
        }
        while let Some((_, (frame, known))) = self.waiting.pop_first() {
            match known {
                Known::Shape(shape) => self.work_out(frame, shape),
                Known::Grid(grid) => self.try_grid(frame, grid),
                Known::Miss(miss) => {
                    let eased = self.eased(miss, Freedom::Shift);
                    if eased.passes() {
                        self.wait(eased.grid.score, frame, Known::Pass(eased));
                    } else {
                        self.misses.push(eased);
                    }
                }
                Known::Pass(tested) => return Some(tested),
            }
        }
        None
    }

    /// Gives the nearest misses every freedom. If none passes even so, weighs their excess against their cost.
    fn best_miss(&mut self) -> Option<Tested> {
        let mut misses = std::mem::take(&mut self.misses);
        misses.sort_by_key(|miss| rank(miss.ratio));
        for miss in misses.iter_mut().take(NEAREST_MISSES).filter(|miss| miss.ratio <= FAR_MISS) {
            self.work_left = WORK_FOR_NEAREST / NEAREST_MISSES;
            let mut eased = self.eased(miss.clone(), Freedom::Shift);
            if eased.ratio <= NEAR_MISS {
                self.work_left += WORK_FOR_NEAREST;
                eased = self.eased(eased, Freedom::SingleLines);
            }
            if eased.passes() {
                return Some(eased);
            }
        }
        misses.into_iter().min_by_key(|miss| rank(miss.grid.score * miss.ratio.powi(EXCESS_WEIGHT)))
    }

    fn wait(&mut self, hope: f64, frame: usize, known: Known) {
        self.arrivals += 1;
        self.waiting.insert((rank(hope), self.arrivals), (frame, known));
    }

    fn is_spent(&self, frame: usize) -> bool {
        self.tests[frame].values().sum::<usize>() >= TESTS_A_FRAME
    }

    fn work_out(&mut self, frame: usize, shape: Shape) {
        // A frame that has yet to give a grid goes on: barriers may leave room for only a few shapes.
        if self.is_spent(frame) || (self.shapes[frame] >= SHAPES_A_FRAME && !self.tests[frame].is_empty()) {
            return;
        }
        self.shapes[frame] += 1;
        for grid in self.frames[frame].grids(shape) {
            self.wait(grid.score, frame, Known::Grid(grid));
        }
    }

    fn try_grid(&mut self, frame: usize, grid: Grid) {
        let count = grid.places.len();
        if self.is_spent(frame) || self.tests[frame].get(&count) == Some(&TESTS_A_COUNT) {
            return;
        }
        *self.tests[frame].entry(count).or_default() += 1;
        let tested = self.test(frame, polished(&self.frames[frame], grid));
        if tested.passes() {
            self.wait(tested.grid.score, frame, Known::Pass(tested));
        } else if tested.ratio <= FAR_MISS {
            // Moving the lines will spoil the score, and the more the further they must go.
            self.wait(tested.grid.score * tested.ratio.sqrt(), frame, Known::Miss(tested));
        } else {
            self.misses.push(tested);
        }
    }

    fn test(&self, frame: usize, grid: Grid) -> Tested {
        Tested { frame, ratio: self.limits.ratio(&self.frames[frame].panels(&grid)), grid }
    }

    /// Moves the lines no further than the limits ask, and keeps the grid centred if that is enough.
    fn eased(&mut self, mut best: Tested, most: Freedom) -> Tested {
        for freedom in [Freedom::Pitch, most] {
            for step in STEPS {
                for _ in 0..MOST_MOVES_A_STEP {
                    let Some(better) = self.milder(&best, step, freedom) else { break };
                    best = better;
                }
                if best.ratio > NEAR_MISS {
                    break;
                }
            }
        }
        best
    }

    /// The best-looking grid nearby that passes, else the one that is nearest to the limits if it is nearer than `from`.
    fn milder(&mut self, from: &Tested, step: f64, freedom: Freedom) -> Option<Tested> {
        if from.passes() {
            return None;
        }
        let mut near = self.frames[from.frame].near(&from.grid, step, freedom);
        near.sort_by_key(|grid| rank(grid.score));
        let mut best: Option<Tested> = None;
        for grid in near {
            if self.work_left == 0 || best.as_ref().is_some_and(Tested::passes) {
                break;
            }
            self.work_left = self.work_left.saturating_sub(grid.places.len() + WORK_A_TEST);
            let tested = self.test(from.frame, grid);
            if tested.ratio < best.as_ref().unwrap_or(from).ratio {
                best = Some(tested);
            }
        }
        best
    }
}

/// Lines were chosen for each side alone. Where the grid lacks places, they can do better together.
fn polished(frame: &Frame<'_, '_>, mut grid: Grid) -> Grid {
    for step in STEPS {
        for _ in 0..MOST_MOVES_A_STEP {
            let near = frame.near(&grid, step, Freedom::Shift).into_iter().min_by_key(|other| rank(other.score));
            let Some(better) = near.filter(|other| rank(other.score) < rank(grid.score)) else { break };
            grid = better;
        }
    }
    grid
}
