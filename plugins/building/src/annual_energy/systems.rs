//! The heating systems, with their blanks filled.

use std::ops::Deref;

use heatsheet_building::{Climate, SourceJob, idle};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::building::Room;
use super::heat_alone;
use super::tables::{SystemRow, USUAL_INTERNAL_GAINS};
use super::weather::{Weather, degree_days_text};

/// The source's figure for a dwelling that is heated throughout.
const USUAL_SETBACK: f64 = 0.95;

pub struct System {
    cells: SystemRow,
    /// None for the system that stands in for an empty table.
    row: Option<Place>,
    pub weather: Weather,
    pub credits_gains: bool,
    pub setback: f64,
    /// False in a job that compares heat sources, where the system only says how the heat demand is found.
    pub buys_energy: bool,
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

    /// None unless the system has a cost.
    pub fn charged_fixed_cost(&self) -> Option<f64> {
        (self.buys_energy && self.energy_price.is_some()).then_some(self.fixed_cost)
    }

    fn stand_in(weather: Weather, buys_energy: bool) -> Self {
        let cells = SystemRow {
            id: "default".to_owned(),
            source_efficiency: 1.0,
            distribution_efficiency: 1.0,
            control_efficiency: 1.0,
            operating_factor: 1.0,
            internal_gains: USUAL_INTERNAL_GAINS,
            ..SystemRow::default()
        };
        let setback = if weather.is_published() { 1.0 } else { USUAL_SETBACK };
        Self { cells, row: None, weather, credits_gains: !weather.is_published(), setback, buys_energy }
    }

    fn typed(row: &Row<SystemRow>, weather: Weather, buys_energy: bool, out: &mut Output) -> Self {
        let is_published = weather.is_published();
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
            let error = match row.degree_days {
                Some(_) => text!("annual-energy.credit-with-degree-days"),
                None => text!("annual-energy.credit-with-postcode"),
            };
            out.error(row.at(SystemRow::CREDIT_GAINS), error);
        } else if (credits_gains || is_published) && row.simultaneity.is_some_and(|typed| typed < 1.0) {
            out.warn(row.at(SystemRow::SIMULTANEITY), text!("annual-energy.gains-twice"));
        }
        if buys_energy && row.energy_price.is_none() && row.fixed_cost > 0.0 {
            idle::warn_without(row, &[SystemRow::FIXED_COST], SystemRow::ENERGY_PRICE, out);
        }
        warn_of_idle_cells(row, weather, credits_gains, out);
        Self { cells: SystemRow::clone(row), row: Some(row.place()), weather, credits_gains, setback, buys_energy }
    }
}

fn warn_of_idle_cells(row: &Row<SystemRow>, weather: Weather, credits_gains: bool, out: &mut Output) {
    let of_season = [SystemRow::INTERNAL_GAINS, SystemRow::NEIGHBOUR_SHARE];
    if row.degree_days.is_some() {
        idle::warn_beside(row, &of_season, SystemRow::DEGREE_DAYS, out);
    } else if weather.is_published() {
        idle::warn(row, &of_season, &text!("annual-energy.idle-beside-postcode"), out);
    } else if !credits_gains {
        let winner = if row.credit_gains.is_some() { SystemRow::CREDIT_GAINS } else { SystemRow::SIMULTANEITY };
        idle::warn_beside(row, &[SystemRow::INTERNAL_GAINS], winner, out);
    }
    if weather.is_published() {
        out.unused_defaults(row, &of_season);
    }
}

fn note_on_stand_in(system: &System) -> Text {
    let gains = Text::quantity(USUAL_INTERNAL_GAINS, "W/m2");
    match system.weather {
        Weather::DegreeDays(days) if system.buys_energy => {
            text!("annual-energy.no-system-in-britain", days = degree_days_text(days))
        }
        Weather::DegreeDays(days) => text!("annual-energy.usual-british-demand", days = degree_days_text(days)),
        Weather::Season { .. } if system.buys_energy => {
            text!("annual-energy.no-system", gains = gains, setback = USUAL_SETBACK)
        }
        Weather::Season { .. } => text!("annual-energy.usual-demand", gains = gains, setback = USUAL_SETBACK),
    }
}

/// Errors are left in `out`, so that those about the rooms served are found in the same run.
pub fn read(input: &Input, out: &mut Output) -> Result<Vec<System>, Problem> {
    let rows = input.rows::<SystemRow>()?;
    let buys_energy = !SourceJob::holds(input)?;
    if !buys_energy {
        heat_alone::warn_of_source_cells(&rows, out);
    }
    let needs_climate = rows.is_empty() || rows.iter().any(|row| row.degree_days.is_none());
    let of_site = if needs_climate { Weather::of_site(&Climate::read(input)?, &rows, out) } else { None };
    if rows.is_empty() {
        let system = System::stand_in(of_site.ok_or(Problem::Reported)?, buys_energy);
        out.note(None, note_on_stand_in(&system));
        return Ok(vec![system]);
    }
    let mut systems = Vec::new();
    for row in &rows {
        let weather = row.degree_days.map(Weather::DegreeDays).or(of_site);
        systems.push(weather.map(|weather| System::typed(row, weather, buys_energy, out)));
    }
    systems.into_iter().collect::<Option<_>>().ok_or(Problem::Reported)
}
