//! How cold the year is: a heating season, or published degree days.

use heatsheet_building::{Climate, Location, Site};
use heatsheet_plugin::prelude::*;

use super::tables::SystemRow;

#[derive(Clone, Copy)]
pub enum Weather {
    Season { days: f64, mean_temp: f64 },
    DegreeDays(f64),
}

impl Weather {
    /// For the rows without degree days of their own; none if an error has been reported.
    pub fn of_site(climate: &Climate, rows: &[Row<SystemRow>], out: &mut Output) -> Option<Self> {
        match listed_degree_days(climate) {
            Some((location, degree_days)) => Some(take_listed(location, degree_days, rows, out)),
            None => season(climate, out),
        }
    }

    /// Published degree days, typed or looked up, already allow for gains and setback.
    pub fn is_published(self) -> bool {
        matches!(self, Self::DegreeDays(_))
    }
}

/// Those of a British location, unless the project types a season of its own.
fn listed_degree_days(climate: &Climate) -> Option<(&'static Location, f64)> {
    if climate.site.season_days.is_some() || climate.site.season_mean_temp.is_some() {
        return None;
    }
    let location = climate.location?;
    Some((location, location.degree_days?))
}

/// Records the location's degree days for the rows that have none.
fn take_listed(location: &Location, degree_days: f64, rows: &[Row<SystemRow>], out: &mut Output) -> Weather {
    for row in rows.iter().filter(|row| row.degree_days.is_none()) {
        out.assumed(row.at(SystemRow::DEGREE_DAYS), &degree_days, location.origin());
    }
    let (days, area) = (degree_days_text(degree_days), &location.name);
    if let Some(of_region) = location.region_degree_days {
        let note = text!("annual-energy.region-differs", area = area, days = days.clone());
        out.note(None, note.with("of_region", degree_days_text(of_region)));
    }
    out.remark(text!("annual-energy.of-postcode", area = area, days = days, source = location.source.clone()));
    Weather::DegreeDays(degree_days)
}

pub fn degree_days_text(degree_days: f64) -> Text {
    Text::rounded(degree_days, "K day", 0)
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
