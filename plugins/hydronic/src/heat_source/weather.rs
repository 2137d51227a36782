//! The year as hours at each outdoor temperature.

use std::ops::RangeInclusive;

use heatsheet_building::{Climate, Site};
use heatsheet_physics::roots;
use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::data_tables::BinRow;

pub const HOURS_A_YEAR: f64 = 8760.0;
const HOURS_A_LEAP_YEAR: f64 = 8784.0;
/// The mean of the hours outside the heating season, when only hot water is made, degC.
const SUMMER_TEMP: f64 = 17.0;
/// Warmer hours than this need no heat, and share one bin, degC.
const WARMEST_BIN: f64 = 20.0;
/// Wide enough to hold the whole bell curve of any climate, degC.
const DEGREES: RangeInclusive<i32> = -80..=60;
/// A mean that is closer to the design temperature leaves the bell curve no width, K.
const LEAST_MEAN_ABOVE_DESIGN: f64 = 3.0;
/// So many standard deviations lie between the mean and the design temperature, of a season and of a whole year.
const SEASON_DEVIATIONS: f64 = 3.0;
const YEAR_DEVIATIONS: f64 = 2.1;
/// A very cold design day is a rare spell, and does not widen the curve beyond this, K.
const WIDEST_SEASON: f64 = 6.0;
const WIDEST_YEAR: f64 = 7.5;
/// K.
const BALANCE_PRECISION: f64 = 1e-9;

#[derive(Clone, Copy)]
pub struct Bin {
    pub temp: f64,
    pub hours: f64,
    pub in_season: bool,
}

/// A normal distribution of the outdoor temperature. Its width was fitted to hourly weather years.
struct BellCurve {
    days: f64,
    mean: f64,
    deviation: f64,
}

pub struct Weather {
    pub bins: Vec<Bin>,
}

impl Weather {
    /// The typed bins, or else a model of the climate whose design temperature is `coldest`.
    pub fn read(input: &Input, coldest: f64, out: &mut Output) -> Result<Self, Problem> {
        let rows = input.rows::<BinRow>()?;
        let mut bins: Vec<Bin> = if rows.is_empty() {
            BellCurve::of_site(&Climate::read(input)?, coldest, out)?.bins(coldest)
        } else {
            rows.iter().map(|row| Bin { temp: row.outdoor_temp, hours: row.hours, in_season: true }).collect()
        };
        let hours: f64 = bins.iter().map(|bin| bin.hours).sum();
        if let Some(last) = rows.last().filter(|_| hours > HOURS_A_LEAP_YEAR + TOLERANCE) {
            let (hours, most) = Text::apart(hours, HOURS_A_LEAP_YEAR, "h", 0);
            return Err(last.error(BinRow::HOURS, text!("heat-source.too-many-hours", hours = hours, most = most)));
        }
        if HOURS_A_YEAR - hours > TOLERANCE {
            bins.push(Bin { temp: SUMMER_TEMP, hours: HOURS_A_YEAR - hours, in_season: false });
        }
        Ok(Self { bins })
    }

    pub fn hours(&self) -> f64 {
        self.bins.iter().map(|bin| bin.hours).sum()
    }

    /// The base temperature to which the season has so many K h; none if no finite one has.
    pub fn balance_temp(&self, degree_hours: f64) -> Option<f64> {
        let coldest = self.season().min_by(|a, b| a.temp.total_cmp(&b.temp))?;
        let warmest = self.season().map(|bin| bin.temp).fold(coldest.temp, f64::max);
        let hours: f64 = self.season().map(|bin| bin.hours).sum();
        // Here even the warmest bin's difference, in all hours, would be more than enough.
        let too_high = warmest + degree_hours / hours + 1.0;
        roots::bisect(|base| self.degree_hours(base) - degree_hours, coldest.temp, too_high, BALANCE_PRECISION)
    }

    fn degree_hours(&self, base: f64) -> f64 {
        self.season().map(|bin| (base - bin.temp).max(0.0) * bin.hours).sum()
    }

    fn season(&self) -> impl Iterator<Item = &Bin> {
        self.bins.iter().filter(|bin| bin.in_season)
    }
}

impl BellCurve {
    fn of_site(climate: &Climate, coldest: f64, out: &mut Output) -> Result<Self, Problem> {
        // Half a season is not used, so its look-up must not be listed.
        let mut unlisted = Output::default();
        let (curve, column) = match climate.season_days(&mut unlisted).zip(climate.season_mean_temp(&mut unlisted)) {
            Some((days, mean)) => {
                climate.season_days(out);
                climate.season_mean_temp(out);
                (Self::of_season(days, mean, coldest), Site::SEASON_MEAN_TEMP)
            }
            None => {
                let Some(mean) = climate.annual_mean_temp(out) else {
                    let error = text!("heat-source.no-mean", sheet = Text::table(BinRow::KEY));
                    return Err(climate.site.error(Site::ANNUAL_MEAN_TEMP, error));
                };
                (Self::of_year(mean, coldest), Site::ANNUAL_MEAN_TEMP)
            }
        };
        if curve.mean < coldest + LEAST_MEAN_ABOVE_DESIGN - TOLERANCE {
            let error = text!("heat-source.cold-mean", least = Text::quantity(LEAST_MEAN_ABOVE_DESIGN, "K"))
                .with("mean", Text::quantity(curve.mean, "degC"))
                .with("design", Text::quantity(coldest, "degC"));
            return Err(climate.site.error(column, error));
        }
        Ok(curve)
    }

    fn of_season(days: f64, mean: f64, coldest: f64) -> Self {
        Self { days, mean, deviation: ((mean - coldest) / SEASON_DEVIATIONS).min(WIDEST_SEASON) }
    }

    fn of_year(mean: f64, coldest: f64) -> Self {
        Self { days: 365.0, mean, deviation: ((mean - coldest) / YEAR_DEVIATIONS).min(WIDEST_YEAR) }
    }

    /// One for each whole degree; the two ends take the hours beyond them.
    fn bins(&self, coldest: f64) -> Vec<Bin> {
        let all_weights: f64 = DEGREES.map(|degree| self.weight(degree)).sum();
        let mut bins: Vec<Bin> = Vec::new();
        for degree in DEGREES {
            let temp = f64::from(degree).max(coldest).min(WARMEST_BIN);
            let hours = 24.0 * self.days * self.weight(degree) / all_weights;
            match bins.last_mut() {
                Some(last) if last.temp == temp => last.hours += hours,
                _ => bins.push(Bin { temp, hours, in_season: true }),
            }
        }
        bins
    }

    fn weight(&self, degree: i32) -> f64 {
        (-((f64::from(degree) - self.mean) / self.deviation).powi(2) / 2.0).exp()
    }
}
