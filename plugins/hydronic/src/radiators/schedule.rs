//! The rows of the schedule, each with its type's data filled in.

use std::collections::HashMap;

use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::catalogue::Entry;
use super::characteristic::{Characteristic, Rating, USUAL_EXPONENT};
use super::tables::{RadiatorRow, RadiatorType, TypeWord};

/// A row of the schedule whose type and count are settled.
#[derive(Clone)]
pub struct Radiator {
    pub type_id: Option<String>,
    pub is_chosen: bool,
    pub count: u32,
    /// Of one radiator or section.
    pub piece: Characteristic,
    pub output_factor: f64,
    /// These three are its type's, and the length and the price are those of one piece.
    pub length: Option<f64>,
    pub price: Option<f64>,
    pub is_towel_rail: bool,
}

impl Radiator {
    pub fn nominal_output(&self) -> f64 {
        f64::from(self.count) * self.piece.nominal
    }

    /// Of all its pieces, as they are fitted.
    pub fn fitted(&self) -> Characteristic {
        self.piece.times(f64::from(self.count) * self.output_factor)
    }
}

/// One room's rows.
#[derive(Default)]
pub struct Schedule {
    pub typed: Vec<Radiator>,
    /// The row that leaves the choice to the method, and how many typed rows stand before it.
    pub auto: Option<(usize, Row<RadiatorRow>)>,
}

/// By room.
pub fn read(
    input: &Input,
    types: &ById<Row<RadiatorType>>,
    out: &mut Output,
) -> Result<HashMap<String, Schedule>, Problem> {
    let mut schedules: HashMap<String, Schedule> = HashMap::new();
    out.each(&input.rows::<RadiatorRow>()?, |row, out| {
        let schedule = schedules.entry(row.room.clone()).or_default();
        if row.r#type.as_deref() != Some(TypeWord::Auto.key()) {
            schedule.typed.push(typed(row, row.r#type.as_deref().and_then(|id| types.get(id)), out)?);
            return Ok(());
        }
        let own_data = [RadiatorRow::RATED_OUTPUT, RadiatorRow::RATING, RadiatorRow::EXPONENT];
        for column in own_data.into_iter().filter(|column| row.is_typed(column)) {
            out.error(row.at(column), text!("radiators.auto-with-data", column = column.label()));
        }
        if types.rows().is_empty() {
            out.error(
                row.at(RadiatorRow::TYPE),
                text!("radiators.no-catalogue", sheet = Text::table(RadiatorType::KEY)),
            );
        }
        if let Some((_, first)) = &schedule.auto {
            return Err(
                row.error(RadiatorRow::TYPE, text!("radiators.second-auto", first = first.at(RadiatorRow::TYPE)))
            );
        }
        schedule.auto = Some((schedule.typed.len(), row.clone()));
        Ok(())
    });
    Ok(schedules)
}

fn typed(row: &Row<RadiatorRow>, kind: Option<&Row<RadiatorType>>, out: &mut Output) -> Result<Radiator, Problem> {
    let output = row.rated_output.or(kind.map(|kind| kind.rated_output));
    let output = output.ok_or_else(|| row.error(RadiatorRow::RATED_OUTPUT, text!("radiators.no-output")))?;
    let usual = || Source::Default(text!("radiators.usual"));
    let (rating, exponent) = match kind {
        Some(kind) => (row.rating.unwrap_or(kind.rating), row.exponent.unwrap_or(kind.exponent)),
        None => (
            out.assume(row.at(RadiatorRow::RATING), row.rating, Rating::En442, usual()),
            out.assume(row.at(RadiatorRow::EXPONENT), row.exponent, USUAL_EXPONENT, usual()),
        ),
    };
    Ok(Radiator {
        type_id: row.r#type.clone(),
        is_chosen: false,
        count: out.assume(row.at(RadiatorRow::COUNT), row.count, 1, usual()),
        piece: Characteristic::rated(output, rating, exponent),
        output_factor: row.output_factor,
        length: kind.and_then(|kind| kind.length),
        price: kind.and_then(|kind| kind.price),
        is_towel_rail: kind.is_some_and(|kind| Entry::new(kind).is_towel_rail),
    })
}
