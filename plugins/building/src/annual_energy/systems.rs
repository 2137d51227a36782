//! The heating systems, with their blanks filled.

use std::ops::Deref;

use heatsheet_building::{Climate, Emitter, Site};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::building::Room;

/// The source's figure for a dwelling that is heated throughout.
const USUAL_SETBACK: f64 = 0.95;
/// W/m2.
const USUAL_INTERNAL_GAINS: f64 = 3.0;

/// Annual energy
/// One row for each heating system. Rows of one variant are added up; variants are compared. The summary shows the first.
#[derive(Table, Clone, Default)]
#[table(key = "annual_energy")]
pub struct SystemRow {
    /// Id
    /// Such as gas boiler or heat pump.
    #[column(key)]
    pub id: String,
    /// Variant
    /// Give the same label to systems that heat the building together. Blank: the id.
    pub variant: Option<String>,
    /// Emitter
    /// The system serves the rooms with this emitter; a room with none typed counts as having radiators. Blank: all rooms.
    pub emitter: Option<Emitter>,
    /// Source efficiency
    /// Over the season. Electric heating 1, condensing boiler 0.95, older boiler 0.8; a heat pump's seasonal COP, 2.5 to 4.5.
    #[column(default = 1, min = 0.3, max = 8)]
    pub source_efficiency: f64,
    /// Distribution efficiency
    /// 1 for heaters in the rooms; about 0.95 for water pipes.
    #[column(unit = "fraction", default = 1, min = 0.3, max = 1)]
    pub distribution_efficiency: f64,
    /// Control efficiency
    /// From 0.9 for a boiler stoked by hand to 1 for a thermostat in every room.
    #[column(unit = "fraction", default = 1, min = 0.3, max = 1)]
    pub control_efficiency: f64,
    /// Energy price
    /// Of the energy that is bought. Blank: no cost is given.
    #[column(unit = "money/kWh", min = 0)]
    pub energy_price: Option<f64>,
    /// Fixed cost
    /// Standing charges and servicing in a year.
    #[column(unit = "money", default = 0, min = 0, needs = "energy_price")]
    pub fixed_cost: f64,
    /// CO₂ factor
    /// Of the energy that is bought; natural gas 0.2. Blank: no CO₂ is given.
    #[column(unit = "kg/kWh", min = 0, usual_max = 2)]
    pub co2_factor: Option<f64>,
    /// Credit gains
    /// Subtract solar and internal gains. Blank: yes, unless degree days or simultaneity is typed.
    #[column(folded)]
    pub credit_gains: Option<bool>,
    /// Internal gains
    /// From people and appliances: the season's mean for each m² of floor.
    #[column(unit = "W/m2", default = USUAL_INTERNAL_GAINS, min = 0, max = 100, folded)]
    pub internal_gains: f64,
    /// Degree days
    /// A published figure to a base temperature, which already allows for gains. Blank: from the heating season.
    #[column(unit = "K day", min = 0, max = 10000, folded)]
    pub degree_days: Option<f64>,
    /// Simultaneity
    /// A rough stand-in for gains. Blank: 1 if gains are allowed for otherwise, else the fabric's share of the loss.
    #[column(unit = "fraction", min = 0.3, max = 1, folded)]
    pub simultaneity: Option<f64>,
    /// Setback factor
    /// Dwellings: 0.95 if heated throughout, 0.90 with a night break. Blank: 0.95, or 1 with typed degree days.
    #[column(unit = "fraction", min = 0.3, max = 1, folded)]
    pub setback_factor: Option<f64>,
    /// Operating factor
    /// Allows for days without heating: about 0.8 for a five-day week.
    #[column(unit = "fraction", default = 1, min = 0.05, max = 1, folded)]
    pub operating_factor: f64,
    /// Neighbour share
    /// Part of the design loss to neighbours and other flats that lasts all season. 0: they heat as this building does.
    #[column(unit = "fraction", default = 0, min = 0, max = 1, folded)]
    pub neighbour_share: f64,
}

#[derive(Clone, Copy)]
pub enum Weather {
    Season { days: f64, mean_temp: f64 },
    DegreeDays(f64),
}

pub struct System {
    cells: SystemRow,
    /// None for the system that stands in for an empty table.
    row: Option<Place>,
    pub weather: Weather,
    pub credits_gains: bool,
    pub setback: f64,
}

impl Deref for System {
    type Target = SystemRow;

    fn deref(&self) -> &SystemRow {
        &self.cells
    }
}

impl System {
    pub fn at(&self, column: Column<SystemRow>) -> Option<Place> {
        self.row.clone().map(|row| row.column(column.key()))
    }

    pub fn variant(&self) -> &String {
        self.cells.variant.as_ref().unwrap_or(&self.id)
    }

    pub fn serves(&self, room: &Room) -> bool {
        self.emitter.is_none_or(|emitter| emitter == room.emitter)
    }

    fn stand_in(weather: Weather) -> Self {
        let cells = SystemRow {
            id: "default".to_owned(),
            source_efficiency: 1.0,
            distribution_efficiency: 1.0,
            control_efficiency: 1.0,
            operating_factor: 1.0,
            internal_gains: USUAL_INTERNAL_GAINS,
            ..SystemRow::default()
        };
        Self { cells, row: None, weather, credits_gains: true, setback: USUAL_SETBACK }
    }

    fn typed(row: &Row<SystemRow>, weather: Weather, out: &mut Output) -> Self {
        let is_published = row.degree_days.is_some();
        let (credit, why) = if is_published || row.simultaneity.is_some() {
            (false, text!("annual-energy.gains-allowed-for"))
        } else {
            (true, text!("annual-energy.gains-credited"))
        };
        let credits_gains = out.assume(row.at(SystemRow::CREDIT_GAINS), row.credit_gains, credit, Source::Default(why));
        let (setback, why) = if is_published {
            (1.0, text!("annual-energy.published-degree-days"))
        } else {
            (USUAL_SETBACK, text!("annual-energy.heated-throughout"))
        };
        let setback = out.assume(row.at(SystemRow::SETBACK_FACTOR), row.setback_factor, setback, Source::Default(why));
        if !credits_gains {
            out.unused_defaults(row, &[SystemRow::INTERNAL_GAINS]);
        }
        if is_published && row.credit_gains == Some(true) {
            out.error(row.at(SystemRow::CREDIT_GAINS), text!("annual-energy.credit-with-degree-days"));
        } else if (credits_gains || is_published) && row.simultaneity.is_some_and(|typed| typed < 1.0) {
            out.warn(row.at(SystemRow::SIMULTANEITY), text!("annual-energy.gains-twice"));
        }
        Self { cells: SystemRow::clone(row), row: Some(row.place()), weather, credits_gains, setback }
    }
}

/// Errors are left in `out`, so that those about the rooms served are found in the same run.
pub fn read(input: &Input, out: &mut Output) -> Result<Vec<System>, Problem> {
    let rows = input.rows::<SystemRow>()?;
    let needs_season = rows.is_empty() || rows.iter().any(|row| row.degree_days.is_none());
    let season = if needs_season { season(&Climate::read(input)?, out) } else { None };
    if rows.is_empty() {
        let (gains, setback) = (Text::quantity(USUAL_INTERNAL_GAINS, "W/m2"), USUAL_SETBACK);
        out.note(None, text!("annual-energy.no-system", gains = gains, setback = setback));
        return Ok(season.into_iter().map(System::stand_in).collect());
    }
    let system = |row: &Row<SystemRow>| {
        let weather = row.degree_days.map(Weather::DegreeDays).or(season)?;
        Some(System::typed(row, weather, out))
    };
    let systems: Vec<Option<System>> = rows.iter().map(system).collect();
    systems.into_iter().collect::<Option<_>>().ok_or(Problem::Reported)
}

fn season(climate: &Climate, out: &mut Output) -> Option<Weather> {
    let (days, mean_temp) = (climate.season_days(out), climate.season_mean_temp(out));
    for (column, value) in [(Site::SEASON_DAYS, days), (Site::SEASON_MEAN_TEMP, mean_temp)] {
        if value.is_none() {
            out.report(climate.missing(column));
        }
    }
    Some(Weather::Season { days: days?, mean_temp: mean_temp? })
}
