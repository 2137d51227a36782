//! The climate month by month: typed, or a model year made from the project's cells.

use std::f64::consts::PI;

use heatsheet_building::{Climate, Site};
use heatsheet_plugin::prelude::*;

use super::tables::MonthRow;

/// The heating season is the time below this daily mean, degC.
const SEASON_THRESHOLD: f64 = 13.0;
/// The coldest month's depth below the annual mean, as a share of the design day's.
const AMPLITUDE_SHARE: f64 = 0.45;

/// From January to December.
pub struct Weather(pub Vec<MonthRow>);

impl Weather {
    /// None if there is nothing to make a year from, or no construction needs one.
    pub fn read(input: &Input, climate: &Climate, is_needed: bool, out: &mut Output) -> Result<Option<Self>, Problem> {
        let rows = input.rows::<MonthRow>()?;
        let Some(last) = rows.last() else { return Ok(is_needed.then(|| Self::model(climate, out)).flatten()) };
        let typed = |month: u32| rows.iter().find(|row| row.month == month);
        let missing: Vec<u32> = (1..=12).filter(|&month| typed(month).is_none()).collect();
        if !missing.is_empty() {
            out.error(last.at(MonthRow::MONTH), text!("condensation.months-missing", months = Text::list(missing)));
            return Ok(None);
        }
        Ok(Some(Self((1..=12).filter_map(typed).map(|row| MonthRow::clone(row)).collect())))
    }

    /// True if every month has both indoor cells, so that a check's indoor climate has no say.
    pub fn is_typed_indoors(&self) -> bool {
        self.0.iter().all(|month| month.indoor_temp.is_some() && month.indoor_humidity.is_some())
    }

    fn model(climate: &Climate, out: &mut Output) -> Option<Self> {
        // A trial run tells which wave applies, so that only the cells that are used reach the assumptions.
        let waves: [Wave; 2] = [from_annual_mean, from_season];
        let wave = waves.into_iter().find(|wave| wave(climate, &mut Output::default()).is_some())?;
        let (mean, amplitude) = wave(climate, out)?;
        let sheet = || Text::table(MonthRow::KEY);
        let (coldest, warmest) =
            (Text::rounded(mean - amplitude, "degC", 1), Text::rounded(mean + amplitude, "degC", 1));
        let note = if climate.is_abroad() {
            text!("condensation.model-year-abroad")
        } else {
            text!("condensation.model-year")
        };
        out.note(None, note.with("coldest", coldest).with("warmest", warmest).with("sheet", sheet()));
        if mean - amplitude < -50.0 || mean + amplitude > 45.0 {
            out.warn(climate.site.at(Site::SEASON_MEAN_TEMP), text!("condensation.wild-model-year", sheet = sheet()));
        }
        let month = |since_january: u32| {
            let temp = ((mean - amplitude * (PI * f64::from(since_january) / 6.0).cos()) * 1e6).round() / 1e6;
            MonthRow {
                month: since_january + 1,
                outdoor_temp: temp,
                outdoor_humidity: central_european_humidity(temp),
                indoor_temp: None,
                indoor_humidity: None,
            }
        };
        Some(Self((0..12).map(month).collect()))
    }
}

/// Gives the mean and the amplitude of the year's temperature, if the project has the cells for it.
type Wave = fn(&Climate, &mut Output) -> Option<(f64, f64)>;

fn from_annual_mean(climate: &Climate, out: &mut Output) -> Option<(f64, f64)> {
    let mean = climate.true_annual_mean_temp(out)?;
    Some((mean, AMPLITUDE_SHARE * (mean - climate.outdoor_temp(out)?).max(0.0)))
}

/// The wave that stays below the threshold for the season, and has the season's mean there.
fn from_season(climate: &Climate, out: &mut Output) -> Option<(f64, f64)> {
    let days = climate.season_days(out).filter(|days| (120.0..=330.0).contains(days))?;
    let season_mean = climate.season_mean_temp(out).filter(|&mean| mean < SEASON_THRESHOLD)?;
    let half_season = PI * days / 365.0;
    let amplitude = (SEASON_THRESHOLD - season_mean) / (half_season.sin() / half_season - half_season.cos());
    Some((SEASON_THRESHOLD + amplitude * half_season.cos(), amplitude))
}

/// After ČSN 73 0540-3.
fn central_european_humidity(temp: f64) -> f64 {
    let temp = temp.clamp(-21.0, 25.0);
    (31.535 - 0.93 * temp) / (39.17 - temp)
}
