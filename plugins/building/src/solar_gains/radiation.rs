//! Monthly radiation by facing, and its usable share: tables 18-1 and 18-4 of Vaněk (2015).

use heatsheet_plugin::prelude::*;

use super::facing::Facing;
use super::tables::{Gain, LocalRadiation};

pub const MONTHS: [u32; 7] = [10, 11, 12, 1, 2, 3, 4];

/// A row for each of `MONTHS`: north, north-east, east, south-east, south, horizontal.
type ByMonthAndFacing = [[f64; 6]; MONTHS.len()];

/// kWh/m2.
const CZECH_AVERAGE: ByMonthAndFacing = [
    [10.36, 14.06, 32.23, 57.61, 71.57, 52.74],
    [5.52, 6.98, 15.87, 31.99, 41.07, 25.53],
    [4.03, 5.09, 11.18, 23.86, 30.95, 18.62],
    [5.21, 6.42, 15.01, 32.20, 41.91, 23.06],
    [7.26, 9.55, 22.20, 42.17, 53.31, 36.75],
    [15.60, 23.25, 48.89, 76.16, 89.73, 76.12],
    [24.04, 38.30, 65.84, 84.33, 88.42, 110.53],
];

const USABLE_SHARE: ByMonthAndFacing = [
    [1.0, 0.95, 0.85, 0.73, 0.67, 0.73],
    [1.0, 0.98, 0.95, 0.86, 0.81, 0.86],
    [1.0, 1.0, 1.0, 0.97, 0.95, 0.97],
    [1.0, 1.0, 1.0, 0.97, 0.95, 0.97],
    [1.0, 1.0, 1.0, 0.97, 0.95, 0.97],
    [1.0, 0.98, 0.95, 0.86, 0.81, 0.86],
    [1.0, 0.95, 0.85, 0.73, 0.67, 0.73],
];

impl Facing {
    /// A western facing shares the column of its eastern twin.
    fn column(self) -> usize {
        match self {
            Self::North => 0,
            Self::Northeast | Self::Northwest => 1,
            Self::East | Self::West => 2,
            Self::Southeast | Self::Southwest => 3,
            Self::South => 4,
            Self::Up => 5,
        }
    }
}

/// The Czech average, with the job's own figures laid over it.
pub struct Radiation {
    table: ByMonthAndFacing,
    typed_cells: usize,
}

impl Radiation {
    pub fn read(input: &Input, out: &mut Output) -> Result<Self, Problem> {
        let mut radiation = Self { table: CZECH_AVERAGE, typed_cells: 0 };
        out.each(&input.rows::<LocalRadiation>()?, |row, _| {
            let month = MONTHS.iter().position(|&month| month == row.month);
            let month = month.ok_or_else(|| {
                row.error(LocalRadiation::MONTH, text!("solar-gains.summer-month", month = row.month))
            })?;
            let typed = [row.north, row.northeast, row.east, row.southeast, row.south, row.horizontal];
            for (figure, typed) in radiation.table[month].iter_mut().zip(typed) {
                *figure = typed.unwrap_or(*figure);
                radiation.typed_cells += usize::from(typed.is_some());
            }
            Ok(())
        });
        out.stop_on_errors().map(|()| radiation)
    }

    /// For each of `MONTHS`, through an aperture in m2.
    pub fn gains(&self, facing: Facing, aperture: f64) -> impl Iterator<Item = Gain> {
        self.table.iter().zip(&USABLE_SHARE).map(move |(radiation, share)| {
            let solar_gain = aperture * radiation[facing.column()];
            Gain { solar_gain, usable_gain: solar_gain * share[facing.column()] }
        })
    }

    /// Says whose figures were used.
    pub fn origin(&self) -> Text {
        match self.typed_cells {
            0 => text!("solar-gains.czech-average"),
            all if all == self.table.as_flattened().len() => text!("solar-gains.typed"),
            _ => text!("solar-gains.partly-typed"),
        }
    }
}
