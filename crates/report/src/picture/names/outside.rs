//! Names an area that is too small for its name: by a leader to a free place, or by a number.

use std::f64::consts::TAU;

use heatsheet_plugin::figure::Point;
use kurbo::Rect;

use super::Named;
use super::block::{Block, Line, Setting};
use super::inside::SMALL;
use super::key::{self, DISC};
use crate::picture::canvas::Canvas;
use crate::picture::occupied::Occupied;
use crate::picture::paint::{INK, Pen};
use crate::picture::rect;

/// A label is tried in so many directions, at each step away from its area.
const DIRECTIONS: usize = 16;
const STEP: f64 = 5.0;
/// The eye loses a longer leader than so many steps.
const STEPS_FOR_A_NAME: usize = 9;
/// A number takes any place, rather than none.
const STEPS_FOR_A_NUMBER: usize = 60;
const ROW_WIDTH: f64 = 75.0;
/// A label may stand in another area that is so many times its size, where nobody takes it for that one's.
const LARGE_HOST: f64 = 10.0;

/// What a label that stands outside its area must keep off.
pub(super) struct Surroundings<'a> {
    areas: &'a [Named],
    /// The areas' bounds, in their order.
    bounds: Occupied,
    walls: Occupied,
    leaders: Occupied,
}

impl<'a> Surroundings<'a> {
    pub fn new(areas: &'a [Named], walls: &[Vec<Point>]) -> Self {
        let bounds = areas.iter().map(|area| area.outline.bounds).collect();
        let walls = walls.iter().flat_map(|wall| rect::along(wall)).collect();
        Self { areas, bounds, walls, leaders: Occupied::default() }
    }

    /// False if there is no free place near enough.
    pub fn write_name(&mut self, canvas: &mut Canvas, area: &Named) -> bool {
        let lines: Vec<&Line> = area.label.iter().collect();
        let block = Block::new(&lines, Setting { size: SMALL, width: ROW_WIDTH, runs_on: true, is_turned: false });
        let place = places(area, block.size(), STEPS_FOR_A_NAME)
            .find(|&place| self.is_open(canvas, place) && self.can_lead(canvas, area, place));
        let Some(place) = place else { return false };
        self.lead(canvas, area, place);
        canvas.write_block(place, block.labels(rect::centre(place)));
        true
    }

    /// False if the disc does not fit in the area.
    pub fn write_number_inside(canvas: &mut Canvas, area: &Named, number: usize) -> bool {
        let disc = rect::about(area.outline.centre(), DISC);
        // The disc is round, so the corners of its square may stick out.
        let fits = area.outline.holds(disc.inflate(-1.0, -1.0)) && canvas.has_no_label(disc);
        if fits {
            key::write_number(canvas, area.outline.centre(), number);
        }
        fits
    }

    /// False if the whole picture has no place left.
    pub fn write_number(&mut self, canvas: &mut Canvas, area: &Named, number: usize) -> bool {
        let discs = |steps| places(area, [2.0 * DISC; 2], steps);
        let place = discs(2 * STEPS_FOR_A_NAME)
            .find(|&disc| self.is_open(canvas, disc) && self.can_lead(canvas, area, disc))
            .or_else(|| discs(STEPS_FOR_A_NUMBER).find(|&disc| self.can_lead(canvas, area, disc)))
            .or_else(|| discs(STEPS_FOR_A_NUMBER).find(|&disc| canvas.has_no_label(disc)));
        let Some(disc) = place else { return false };
        self.lead(canvas, area, disc);
        key::write_number(canvas, rect::centre(disc), number);
        true
    }

    /// True within an area and off the leaders; in a drawing without areas, off the walls.
    pub fn is_floor(&self, place: Rect) -> bool {
        let mut near = self.bounds.at(place).map(|(position, _)| &self.areas[position]);
        let is_inside = near.any(|area| area.outline.holds(place) && area.window.contains_rect(place));
        if self.areas.is_empty() { self.walls.is_free(place) } else { is_inside && self.leaders.is_free(place) }
    }

    /// True on bare paper, or on the bare floor of a large area.
    fn is_open(&self, canvas: &Canvas, place: Rect) -> bool {
        let place = place.inflate(1.0, 1.0);
        let is_no_hindrance = |(position, _): (usize, Rect)| {
            let outline = &self.areas[position].outline;
            !outline.touches(place) || (outline.holds(place) && outline.inner.area() > LARGE_HOST * place.area())
        };
        canvas.covered(place) == 0.0 && self.walls.is_free(place) && self.bounds.at(place).all(is_no_hindrance)
    }

    /// True if neither the place nor its leader touches a label, and the place lies on no other leader.
    fn can_lead(&self, canvas: &Canvas, area: &Named, place: Rect) -> bool {
        let [from, to] = leader(area, place);
        canvas.has_no_label(place) && self.leaders.is_free(place) && !canvas.crosses_label(from, to)
    }

    fn lead(&mut self, canvas: &mut Canvas, area: &Named, place: Rect) {
        let [from, to] = leader(area, place);
        canvas.haloed_line(&[from, to], Pen::line(INK, 0.4));
        canvas.dot(from, 0.9, Pen::filled(INK));
        for piece in rect::along(&[from, to]) {
            self.leaders.add(piece);
        }
    }
}

fn leader(area: &Named, place: Rect) -> [Point; 2] {
    [area.outline.centre(), rect::nearest(place, area.outline.centre())]
}

/// Rectangles of this size round the area, the nearest first.
fn places(area: &Named, [width, height]: Point, steps: usize) -> impl Iterator<Item = Rect> {
    let ([x, y], inner) = (area.outline.centre(), area.outline.inner);
    let around = move |step: usize| {
        let reach = [inner.width() + width, inner.height() + height].map(|both| both / 2.0 + step as f64 * STEP);
        (0..DIRECTIONS).map(move |direction| {
            let (sin, cos) = (TAU * direction as f64 / DIRECTIONS as f64).sin_cos();
            // On a rectangle round the area, not on a circle.
            let stretch = sin.abs().max(cos.abs());
            Rect::from_center_size((x + reach[0] * cos / stretch, y + reach[1] * sin / stretch), (width, height))
        })
    };
    (1..=steps).flat_map(around).filter(|&place| area.window.contains_rect(place))
}
