//! The trusses over a room, which the rows of an aligned layout follow.

use heatsheet_building::shape::{EPSILON, Plan};
use heatsheet_plugin::prelude::*;

use super::hall::HallCells;

/// m. A room that is within this of a whole number of bays has its gable walls on the outer trusses' lines.
const GABLE_SLIP: f64 = 0.6;
/// More than this over one room are surely a slip in a unit.
const MOST_TRUSSES: usize = 2000;

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
pub enum TrussDirection {
    /// west to east
    WestEast,
    /// south to north
    SouthNorth,
}

#[derive(Choice, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TrussRows {
    /// under the trusses
    Under,
    /// between the trusses
    Between,
}

pub struct Trusses {
    pub direction: TrussDirection,
    /// `None` leaves the choice to the layout.
    pub rows: Option<TrussRows>,
    /// In m, as is `first`: any one truss's distance from the west or the south wall.
    pub spacing: f64,
    pub first: f64,
    /// The room's size across them.
    side: f64,
}

impl Trusses {
    /// `cells` are the room's and the project's.
    pub fn new(spacing: f64, [own, project]: [&HallCells; 2], plan: &Plan) -> Self {
        let [length, width] = plan.size();
        let shorter_span = if length >= width { TrussDirection::SouthNorth } else { TrussDirection::WestEast };
        let direction = own.truss_direction.or(project.truss_direction).unwrap_or(shorter_span);
        let side = if direction == TrussDirection::SouthNorth { length } else { width };
        let surplus = side - (side / spacing).round() * spacing;
        let usual_first = if surplus.abs() <= GABLE_SLIP { spacing + surplus / 2.0 } else { spacing };
        let first = own.first_truss.or(project.first_truss).unwrap_or(usual_first);
        Self { direction, rows: own.truss_rows.or(project.truss_rows), spacing, first, side }
    }

    /// Along which they are spaced: 0 is x and 1 is y.
    pub fn axis(&self) -> usize {
        usize::from(self.direction == TrussDirection::WestEast)
    }

    /// Of those within the room, from its west or south wall.
    pub fn centres(&self) -> Vec<f64> {
        self.in_step_with(self.first)
    }

    /// Where a row of heaters may hang.
    pub fn row_lines(&self, rows: TrussRows) -> Vec<f64> {
        match rows {
            TrussRows::Under => self.centres(),
            TrussRows::Between => self.in_step_with(self.first + self.spacing / 2.0),
        }
    }

    fn in_step_with(&self, line: f64) -> Vec<f64> {
        let lines = (0..MOST_TRUSSES).map(|bays| line % self.spacing + bays as f64 * self.spacing);
        lines.skip_while(|&line| line < EPSILON).take_while(|&line| line < self.side - EPSILON).collect()
    }
}
