//! The lines of a grid along one side of a room, counted in marks of 5 cm from its west or south wall.

use std::collections::HashSet;

use heatsheet_building::shape::{EPSILON, Plan};

use crate::panel_sizing::clearance::FreeArea;

const MARKS_A_METRE: f64 = 20.0;
/// Beyond any room; it keeps sums of marks from overflowing whatever is typed.
const MOST_MARKS: f64 = 1e12;
/// The surcharge on lines that are not centred in the room, in full from `PLAINLY_OFF_CENTRE` m.
const OFF_CENTRE: f64 = 0.03;
const PLAINLY_OFF_CENTRE: f64 = 0.15;
/// On top of that, for each share of the side by which they are off centre.
const FAR_OFF_CENTRE: f64 = 0.3;
/// The surcharge on lines whose pitch is not even.
const UNEVEN_PITCH: f64 = 0.06;
/// Weighs the spread against those surcharges, where the lines along one side are compared alone.
const SPREAD_WEIGHT: f64 = 0.15;
/// The outer lines are tried at so many steps over the whole side, and at as many within one pitch.
const TRIAL_STEPS: i64 = 8;
/// Only so many obstacles offer their edges to the outer lines.
const MOST_EDGED: usize = 8;
/// Beside an oblique wall, lines within so many marks of each other count as alike.
const ALIKE_MARKS: i64 = 6;
/// Rows on trusses are tried with so many bays more and fewer between them, and moved by as many.
const BAYS_EITHER_WAY: usize = 2;

/// In rising order.
pub type Lines = Vec<i64>;

pub fn in_metres(mark: i64) -> f64 {
    mark as f64 / MARKS_A_METRE
}

fn mark_from(metres: f64) -> i64 {
    ((metres - EPSILON / 2.0) * MARKS_A_METRE).ceil().clamp(-MOST_MARKS, MOST_MARKS) as i64
}

fn mark_up_to(metres: f64) -> i64 {
    ((metres + EPSILON / 2.0) * MARKS_A_METRE).floor().clamp(-MOST_MARKS, MOST_MARKS) as i64
}

/// How far a change of the lines may go. Each includes those before.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Freedom {
    Pitch,
    Shift,
    SingleLines,
}

pub struct Ruler {
    side: f64,
    /// Half the heater's size this way.
    reach: f64,
    /// The outermost marks that a centre may have.
    ends: [i64; 2],
    least_pitch: i64,
    /// From where to where each barrier of the free area reaches.
    barriers: Vec<[f64; 2]>,
    has_oblique_walls: bool,
    /// Of each cell of the floor: its start, its end, and its share of the area for each metre between.
    floor: Vec<[f64; 3]>,
    /// The only marks that a line may have, if the lines follow trusses.
    trusses: Option<Lines>,
}

impl Ruler {
    /// `gap` is the least between two heaters. `None` if no mark is free.
    pub fn new(plan: &Plan, area: &FreeArea, axis: usize, reach: f64, gap: f64) -> Option<Self> {
        let ends = free_ends(area, axis);
        let cells = plan.cells.iter();
        (ends[0] <= ends[1]).then(|| Self {
            side: plan.size()[axis],
            reach,
            ends,
            least_pitch: mark_from(2.0 * reach + gap).max(1),
            barriers: area.barriers.iter().map(|barrier| [barrier.min[axis], barrier.max[axis]]).collect(),
            has_oblique_walls: plan.polygon.is_some(),
            floor: cells.map(|cell| [cell.min[axis], cell.max[axis], cell.size()[1 - axis] / plan.area]).collect(),
            trusses: None,
        })
    }

    /// Holds it to these lines, in m.
    pub fn follow(&mut self, lines: &[f64]) {
        let marks = lines.iter().map(|line| (line * MARKS_A_METRE).round() as i64);
        self.trusses = Some(marks.filter(|mark| (self.ends[0]..=self.ends[1]).contains(mark)).collect());
    }

    pub fn most_lines(&self) -> usize {
        let fitting = ((self.ends[1] - self.ends[0]) / self.least_pitch) as usize + 1;
        self.trusses.as_ref().map_or(fitting, |trusses| fitting.min(trusses.len()))
    }

    /// Sets of so many lines, the best first. Of those that meet the same barriers, only the best is kept.
    pub fn choices(&self, count: usize) -> Vec<Lines> {
        let sets = match &self.trusses {
            Some(trusses) => self.on_trusses(trusses, count),
            None => self.evenly_pitched(count),
        };
        let mut seen = HashSet::new();
        self.best_first(sets).into_iter().filter(|lines| seen.insert(self.barriers_met(lines))).collect()
    }

    /// Lines that differ from these by a share of their pitch, or by the least that they can.
    pub fn near(&self, lines: &Lines, share: f64, freedom: Freedom) -> Vec<Lines> {
        if let Some(trusses) = &self.trusses {
            return self.best_first(self.on_trusses(trusses, lines.len())).into_iter().take(4).collect();
        }
        let step = ((share * self.side * MARKS_A_METRE / lines.len() as f64) as i64).max(1);
        let mut near = Vec::new();
        for change in [step, -step] {
            if let [first, second, ..] = lines[..] {
                // An even number of lines keeps its centre only if its pitch changes by an even number of marks.
                let wider = if lines.len().is_multiple_of(2) { change + change % 2 } else { change };
                near.extend(self.pitched(lines.len(), second - first + wider, first + lines[lines.len() - 1]));
            }
            if freedom >= Freedom::Shift {
                near.push(lines.iter().map(|line| line + change).collect());
            }
            if freedom >= Freedom::SingleLines && lines.len() > 1 {
                for index in 0..lines.len() {
                    let mut moved = lines.clone();
                    moved[index] += change;
                    near.push(moved);
                }
            }
        }
        near.retain(|other| other != lines && self.allows(other));
        near
    }

    /// The mean square of the distance, along this side, from the floor to the nearest heater's edge; in m².
    pub fn spread(&self, lines: &Lines) -> f64 {
        let mut total = 0.0;
        for (index, &line) in lines.iter().enumerate() {
            let [from, to] = self.strip(lines, index);
            let up_to = |place: f64| {
                let offset = place - in_metres(line);
                (offset.abs() - self.reach).max(0.0).powi(3).copysign(offset) / 3.0
            };
            for &[start, end, share] in &self.floor {
                total += share * (up_to(to.min(end)) - up_to(from.max(start))).max(0.0);
            }
        }
        total
    }

    /// The spread of so many lines at their best, over a floor that fills the room's box.
    pub fn least_spread(&self, count: usize) -> f64 {
        let half_pitch = self.side / count as f64 / 2.0;
        (half_pitch - self.reach).max(0.0).powi(3) / 3.0 / half_pitch
    }

    /// From where to where one line is the nearest, in m.
    pub fn strip(&self, lines: &Lines, index: usize) -> [f64; 2] {
        let halfway_to = |other: &i64| in_metres(lines[index] + other) / 2.0;
        [lines[..index].last().map_or(0.0, halfway_to), lines.get(index + 1).map_or(self.side, halfway_to)]
    }

    /// For being off centre or unevenly pitched, as a share of the cost.
    pub fn surcharge(&self, lines: &Lines) -> f64 {
        let offset = (in_metres(lines[0] + lines[lines.len() - 1]) - self.side).abs() / 2.0;
        let is_even = self.trusses.is_some() || lines.windows(3).all(|three| three[0] + three[2] == 2 * three[1]);
        OFF_CENTRE * (offset / PLAINLY_OFF_CENTRE).min(1.0)
            + FAR_OFF_CENTRE * offset / self.side
            + if is_even { 0.0 } else { UNEVEN_PITCH }
    }

    fn allows(&self, lines: &Lines) -> bool {
        lines.iter().all(|line| (self.ends[0]..=self.ends[1]).contains(line))
            && lines.windows(2).all(|pair| pair[1] - pair[0] >= self.least_pitch)
    }

    fn best_first(&self, mut sets: Vec<Lines>) -> Vec<Lines> {
        sets.sort();
        sets.dedup();
        sets.sort_by_cached_key(|lines| {
            let usual_spread = (self.side / lines.len() as f64).powi(2) / 6.0;
            super::search::rank(SPREAD_WEIGHT * self.spread(lines) / usual_spread + self.surcharge(lines))
        });
        sets
    }

    /// As near as the walls allow to this pitch, and to this sum of the outer lines. `None` if so many do not fit.
    fn pitched(&self, count: usize, pitch: i64, outer_sum: i64) -> Option<Lines> {
        let (gaps, [least, most]) = (count as i64 - 1, self.ends);
        let widest = if gaps == 0 { self.least_pitch } else { (most - least) / gaps };
        if widest < self.least_pitch {
            return None;
        }
        let pitch = pitch.clamp(self.least_pitch, widest);
        let first = ((outer_sum - pitch * gaps) / 2).clamp(least, most - pitch * gaps);
        Some((0..=gaps).map(|index| first + index * pitch).collect())
    }

    fn evenly_pitched(&self, count: usize) -> Vec<Lines> {
        let side = (self.side * MARKS_A_METRE).round() as i64;
        let (pitch, gaps) = (side / count as i64, count as i64 - 1);
        let widest = (self.ends[1] - self.ends[0]) / gaps.max(1);
        let mut sets = Vec::new();
        for pitch in [pitch - 1, pitch, pitch + 1, widest - 1, self.least_pitch + 1] {
            sets.extend([side, side + 1].into_iter().filter_map(|outer_sum| self.pitched(count, pitch, outer_sum)));
        }
        if self.barriers.is_empty() && !self.has_oblique_walls {
            return sets;
        }
        let outer = self.outer_marks(side, pitch);
        for (index, &first) in outer.iter().enumerate() {
            let lasts = if gaps == 0 { &outer[index..=index] } else { &outer[index + 1..] };
            for &last in lasts.iter().filter(|&last| last - first >= gaps * self.least_pitch) {
                sets.extend(self.pitched(count, (last - first) / gaps.max(1), first + last));
            }
        }
        sets
    }

    /// Where the first and the last line are tried in a room with barriers, in rising order.
    fn outer_marks(&self, side: i64, pitch: i64) -> Lines {
        let [least, most] = self.ends;
        let mut marks = Vec::new();
        for step in 0..=TRIAL_STEPS {
            marks.extend([least + (most - least) * step / TRIAL_STEPS, pitch * step / TRIAL_STEPS]);
        }
        for &[from, to] in self.barriers.iter().take(MOST_EDGED) {
            marks.extend([mark_up_to(from), mark_from(to)]);
        }
        marks.extend(marks.clone().iter().map(|mark| side - mark));
        marks.retain(|mark| (least..=most).contains(mark));
        marks.sort_unstable();
        marks.dedup();
        marks
    }

    /// On every truss, on every second, and so on.
    fn on_trusses(&self, trusses: &Lines, count: usize) -> Vec<Lines> {
        let usual = trusses.len() / count;
        let mut sets = Vec::new();
        for bays in usual.saturating_sub(BAYS_EITHER_WAY).max(1)..=usual + BAYS_EITHER_WAY {
            let Some(spare) = trusses.len().checked_sub(bays * (count - 1) + 1) else { break };
            for first in (spare / 2).saturating_sub(BAYS_EITHER_WAY)..=spare.min(spare / 2 + BAYS_EITHER_WAY) {
                sets.push(trusses[first..].iter().copied().step_by(bays).take(count).collect());
            }
        }
        sets.retain(|lines| self.allows(lines));
        sets
    }

    /// Two sets of lines with the same answer lose the same places of a grid.
    fn barriers_met(&self, lines: &Lines) -> Vec<(usize, i64)> {
        let mut met = Vec::new();
        for (index, &line) in lines.iter().enumerate() {
            for (barrier, &[from, to]) in (0..).zip(&self.barriers) {
                if from + EPSILON < in_metres(line) && in_metres(line) < to - EPSILON {
                    met.push((index, barrier));
                }
            }
            if self.has_oblique_walls {
                met.push((index, line / ALIKE_MARKS));
            }
        }
        met
    }
}

/// The outermost marks, within what runs along a whole wall: a low roof, or the strip in front of gates.
fn free_ends(area: &FreeArea, axis: usize) -> [i64; 2] {
    let (bounds, across) = (area.bounds, 1 - axis);
    let (mut least, mut most) = (bounds.min[axis], bounds.max[axis]);
    for barrier in &area.barriers {
        if barrier.min[across] < bounds.min[across] - EPSILON && barrier.max[across] > bounds.max[across] + EPSILON {
            if barrier.min[axis] < least - EPSILON {
                least = least.max(barrier.max[axis]);
            }
            if barrier.max[axis] > most + EPSILON {
                most = most.min(barrier.min[axis]);
            }
        }
    }
    [mark_from(least), mark_up_to(most)]
}
