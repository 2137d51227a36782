//! The rows of the schedule, each with its type's data filled in.

use std::collections::HashMap;

use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::catalogue::Entry;
use super::characteristic::{Characteristic, Rating, USUAL_EXPONENT};
use super::tables::{RadiatorRow, RadiatorStatus, RadiatorType, TypeWord};

type Types = ById<Row<RadiatorType>>;

/// A row of the schedule whose type and count are settled.
#[derive(Clone)]
pub struct Radiator {
    /// Its type, with the cells that the row overrides.
    pub kind: Entry,
    pub is_chosen: bool,
    pub count: u32,
    pub output_factor: f64,
    /// As typed for the radiator that hangs in this place now, if one does.
    pub status: Option<RadiatorStatus>,
    /// That radiator, if this is another one.
    pub replaces: Option<Box<Radiator>>,
}

impl Radiator {
    pub fn chosen(kind: &Entry, count: u32, output_factor: f64) -> Self {
        Self { kind: kind.clone(), is_chosen: true, count, output_factor, status: None, replaces: None }
    }

    pub fn nominal_output(&self) -> f64 {
        f64::from(self.count) * self.kind.piece.nominal
    }

    /// Of all its pieces, as they are fitted.
    pub fn fitted(&self) -> Characteristic {
        self.kind.piece.times(f64::from(self.count) * self.output_factor)
    }

    /// How many radiators hang on the wall: a row of sections is one.
    pub fn bodies(&self) -> u32 {
        if self.kind.is_section() { 1 } else { self.count }
    }

    /// Of all its pieces. One that is kept costs nothing, whatever its type's price.
    pub fn price(&self) -> Option<f64> {
        if self.is_kept() { Some(0.0) } else { self.kind.price.map(|price| price * f64::from(self.count)) }
    }

    pub fn is_kept(&self) -> bool {
        self.status.is_some() && self.replaces.is_none()
    }

    /// What hangs in this place before the work.
    pub fn present(&self) -> Option<&Self> {
        self.status.map(|_| self.replaces.as_deref().unwrap_or(self))
    }

    /// What is bought for this place.
    pub fn bought(&self) -> Option<&Self> {
        (!self.is_kept()).then_some(self)
    }
}

/// A row whose radiator must go, or may.
pub struct Replaceable {
    /// Among the room's typed rows.
    pub position: usize,
    pub row: Row<RadiatorRow>,
    /// The replacement that the user has named.
    pub named: Option<Entry>,
}

/// One room's rows.
#[derive(Default)]
pub struct Schedule {
    pub typed: Vec<Radiator>,
    pub replaceable: Vec<Replaceable>,
    /// The row that leaves the choice to the method, and how many typed rows stand before it.
    pub auto: Option<(usize, Row<RadiatorRow>)>,
}

/// By room.
pub fn read(rows: &[Row<RadiatorRow>], types: &Types, out: &mut Output) -> HashMap<String, Schedule> {
    let has_catalogue = types.iter().any(|kind| kind.is_sold());
    let mut schedules: HashMap<String, Schedule> = HashMap::new();
    out.each(rows, |row, out| {
        let schedule = schedules.entry(row.room.clone()).or_default();
        check_status(row, types, out);
        if !row.is_auto() {
            let position = schedule.typed.len();
            schedule.typed.push(typed(row, type_in(row.r#type.as_deref(), types), out)?);
            if matches!(row.keep_or_replace, Some(RadiatorStatus::Replace | RadiatorStatus::KeepIfEnough)) {
                let named = type_in(row.type_if_replaced.as_deref(), types).map(|kind| Entry::new(kind));
                schedule.replaceable.push(Replaceable { position, row: row.clone(), named });
            }
            return Ok(());
        }
        let own_data = [RadiatorRow::RATED_OUTPUT, RadiatorRow::RATING, RadiatorRow::EXPONENT];
        for column in own_data.into_iter().filter(|column| row.is_typed(column)) {
            out.error(row.at(column), text!("radiators.auto-with-data", column = column.label()));
        }
        if !has_catalogue {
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
    schedules
}

fn type_in<'a>(cell: Option<&str>, types: &'a Types) -> Option<&'a Row<RadiatorType>> {
    types.get(cell.filter(|&id| id != TypeWord::Auto.key())?)
}

/// The cells on a present radiator must agree with each other, and nothing is bought that is no longer sold.
fn check_status(row: &Row<RadiatorRow>, types: &Types, out: &mut Output) {
    let of_replacement = [RadiatorRow::TYPE_IF_REPLACED, RadiatorRow::REPLACEMENT_COUNT];
    let status = RadiatorRow::KEEP_OR_REPLACE.label();
    let (bought, cell) = match row.keep_or_replace {
        Some(_) if row.is_auto() => {
            out.error(row.at(RadiatorRow::TYPE), text!("radiator-change.auto-present", status = status));
            return;
        }
        Some(RadiatorStatus::Keep) => {
            out.idle(row, &of_replacement, RadiatorRow::KEEP_OR_REPLACE, &text!("radiator-change.is-kept"));
            return;
        }
        Some(_) => (&row.type_if_replaced, RadiatorRow::TYPE_IF_REPLACED),
        None => {
            if of_replacement.iter().any(|column| row.is_typed(column)) {
                out.error(
                    row.at(RadiatorRow::KEEP_OR_REPLACE),
                    text!("radiator-change.no-status", status = status.clone()),
                );
            }
            (&row.r#type, RadiatorRow::TYPE)
        }
    };
    if let Some(kind) = type_in(bought.as_deref(), types).filter(|kind| !kind.is_sold()) {
        out.warn(row.at(cell), text!("radiator-change.not-sold", radiator = &kind.id, status = status));
    }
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
    let piece = Characteristic::rated(output, rating, exponent);
    Ok(Radiator {
        kind: kind.map_or_else(|| Entry::unnamed(piece), |kind| Entry { piece, ..Entry::new(kind) }),
        is_chosen: false,
        count: out.assume(row.at(RadiatorRow::COUNT), row.count, 1, usual()),
        output_factor: row.output_factor,
        status: row.keep_or_replace,
        replaces: None,
    })
}

/// Of these rows together, at this excess temperature, W.
pub fn output_of<'a>(radiators: impl IntoIterator<Item = &'a Radiator>, excess: f64) -> f64 {
    radiators.into_iter().fold(0.0, |sum, radiator| sum + radiator.fitted().output(excess))
}
