//! Monthly radiation by facing, and its usable share: tables 18-1 and 18-4 of Vaněk (2015).

use heatsheet_building::{Climate, month_name};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::facing::Facing;
use super::tables::{Gain, LocalRadiation, RadiationOrigin, Sunshine, SunshineCell};

pub const MONTHS: [u32; 7] = [10, 11, 12, 1, 2, 3, 4];

const COLUMNS: [Column<LocalRadiation>; 6] = [
    LocalRadiation::NORTH,
    LocalRadiation::NORTHEAST,
    LocalRadiation::EAST,
    LocalRadiation::SOUTHEAST,
    LocalRadiation::SOUTH,
    LocalRadiation::HORIZONTAL,
];

/// A row for each of `MONTHS`, with a cell for each of `COLUMNS`.
type ByMonthAndFacing<T = f64> = [[T; COLUMNS.len()]; MONTHS.len()];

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

/// The job's own figures, and what stands for the others.
pub struct Radiation {
    typed: ByMonthAndFacing<Option<f64>>,
    sunshine: Sunshine,
}

impl Radiation {
    pub fn read(input: &Input, out: &mut Output) -> Result<Self, Problem> {
        let mut typed = ByMonthAndFacing::default();
        out.each(&input.rows::<LocalRadiation>()?, |row, _| {
            let month = MONTHS.iter().position(|&month| month == row.month);
            let month = month.ok_or_else(|| {
                row.error(LocalRadiation::MONTH, text!("solar-gains.summer-month", month = row.month))
            })?;
            typed[month] = [row.north, row.northeast, row.east, row.southeast, row.south, row.horizontal];
            Ok(())
        });
        let sunshine = sunshine(input, out)?;
        out.stop_on_errors()?;
        Ok(Self { typed, sunshine })
    }

    /// For each of `MONTHS`, through an aperture in m2.
    pub fn gains(&self, facing: Facing, aperture: f64) -> impl Iterator<Item = Gain> {
        let column = facing.column();
        (0..MONTHS.len()).map(move |month| {
            let untyped = match self.sunshine {
                Sunshine::Czech => CZECH_AVERAGE[month][column],
                Sunshine::None => 0.0,
            };
            let solar_gain = aperture * self.typed[month][column].unwrap_or(untyped);
            Gain { solar_gain, usable_gain: solar_gain * USABLE_SHARE[month][column] }
        })
    }

    pub fn origin(&self) -> RadiationOrigin {
        let cells = self.typed.as_flattened();
        match (cells.iter().flatten().count(), self.sunshine) {
            (0, Sunshine::Czech) => RadiationOrigin::CzechAverage,
            (0, Sunshine::None) => RadiationOrigin::NotCounted,
            (typed, Sunshine::Czech) if typed < cells.len() => RadiationOrigin::PartlyTyped,
            _ => RadiationOrigin::Typed,
        }
    }

    /// Names the figures that windows with these facings need, and that count as 0 among typed ones.
    pub fn warn_of_gaps(&self, facings: &[Facing], out: &mut Output) {
        if self.origin() != RadiationOrigin::Typed {
            return;
        }
        let mut gaps = Vec::new();
        for (position, column) in COLUMNS.into_iter().enumerate() {
            let blank = MONTHS.into_iter().zip(&self.typed).filter(|(_, figures)| figures[position].is_none());
            let months: Vec<Text> = blank.map(|(month, _)| month_name(month)).collect();
            if !months.is_empty() && facings.iter().any(|facing| facing.column() == position) {
                gaps.push(text!("solar-gains.gap", facing = column.label(), months = Text::list(months)));
            }
        }
        if !gaps.is_empty() {
            let warning = text!("solar-gains.gaps", gaps = Text::list(gaps), sunshine = SunshineCell::SUNSHINE.label());
            out.warn(LocalRadiation::MONTH.place(), warning);
        }
    }
}

fn sunshine(input: &Input, out: &mut Output) -> Result<Sunshine, Problem> {
    let project = input.single::<SunshineCell>()?;
    let (usual, source) = if Climate::read(input)?.is_abroad() {
        (Sunshine::None, Climate::abroad_source())
    } else {
        (Sunshine::Czech, Source::Default(text!("solar-gains.at-home")))
    };
    Ok(out.assume(project.at(SunshineCell::SUNSHINE), project.sunshine, usual, source))
}
