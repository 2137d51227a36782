//! Readings grouped by station and height, and the statistics of each such point.

use std::collections::{BTreeMap, HashMap};

use heatsheet_physics::statistics::{mean, regression, standard_deviation};
use heatsheet_plugin::Column;
use heatsheet_plugin::names::fold;
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::results::PointResult;
use super::results::SurveyQuantity::{self, AirTemp, OperativeTemp, Pmv};
use super::tables::{Driver, Reading, Survey};

/// A time or a height in millionths, so that one which a spreadsheet has added up still matches one that was typed.
pub type Tick = i64;
pub type ByTime<'a, T> = BTreeMap<Tick, &'a Row<T>>;

pub fn tick(value: f64) -> Tick {
    (value * 1e6).round() as Tick
}

/// A repeated time is an error, since readings are paired by it.
pub fn by_time<'a, T: Table + 'a>(
    rows: impl IntoIterator<Item = &'a Row<T>>,
    column: Column<T>,
    time: fn(&T) -> f64,
    out: &mut Output,
) -> ByTime<'a, T> {
    let mut sorted = ByTime::new();
    for row in rows {
        let first = *sorted.entry(tick(time(row))).or_insert(row);
        if first.index() != row.index() {
            out.error(row.at(column), text!("room-survey.repeated", first = first.at(column)));
        }
    }
    sorted
}

/// By the station's name without case, accents and spaces, and by height.
pub struct Points<'a>(IndexMap<(String, Tick), SurveyPoint<'a>>);

pub struct SurveyPoint<'a> {
    /// As it is first spelt in the survey.
    pub station: &'a str,
    pub height: f64,
    /// Never empty.
    readings: ByTime<'a, Reading>,
    mean_surface_temp: Option<f64>,
}

impl<'a> Points<'a> {
    pub fn gather(readings: &'a [Row<Reading>], mean_surface_temp: Option<f64>, out: &mut Output) -> Self {
        let mut groups: IndexMap<(String, Tick), Vec<&Row<Reading>>> = IndexMap::new();
        let mut spellings = HashMap::new();
        for reading in readings {
            let station = fold(&reading.station);
            spellings.entry(station.clone()).or_insert(reading.station.as_str());
            groups.entry((station, tick(reading.height))).or_default().push(reading);
        }
        let mut points = IndexMap::new();
        for (key, group) in groups {
            let (station, height) = (spellings[&key.0], group[0].height);
            let readings = by_time(group, Reading::TIME, |reading| reading.time, out);
            points.insert(key, SurveyPoint { station, height, readings, mean_surface_temp });
        }
        Self(points)
    }

    /// In the order of their first readings.
    pub fn iter(&self) -> impl Iterator<Item = &SurveyPoint<'a>> {
        self.0.values()
    }

    pub fn find(&self, station: &str, height: f64) -> Option<&SurveyPoint<'a>> {
        self.0.get(&(fold(station), tick(height)))
    }
}

impl SurveyPoint<'_> {
    /// Time and value, in the order of time.
    pub fn series(&self, quantity: SurveyQuantity) -> impl Iterator<Item = Point> {
        self.readings.values().filter_map(move |reading| Some([reading.time, self.value(reading, quantity)?]))
    }

    pub fn value_at(&self, time: Tick, quantity: SurveyQuantity) -> Option<f64> {
        self.value(self.readings.get(&time)?, quantity)
    }

    /// What `other` gives at each time, with this point's value at that time.
    pub fn pairs(&self, quantity: SurveyQuantity, other: impl Fn(Tick) -> Option<f64>) -> Vec<(f64, f64)> {
        self.readings.iter().filter_map(|(&time, reading)| other(time).zip(self.value(reading, quantity))).collect()
    }

    pub fn summarise(&self, survey: &Survey, drivers: &ByTime<Driver>) -> PointResult {
        let [air, operative, pmv] = [AirTemp, OperativeTemp, Pmv]
            .map(|quantity| self.series(quantity).map(|[_, value]| value).collect::<Vec<_>>());
        let share = |counts: &dyn Fn(f64) -> bool| {
            mean(&operative.iter().map(|&temp| f64::from(u8::from(counts(temp)))).collect::<Vec<_>>())
        };
        let correlation =
            |quantity, other: &dyn Fn(Tick) -> Option<f64>| regression(&self.pairs(quantity, other))?.correlation;
        let outdoor = |time| drivers.get(&time)?.outdoor_temp;
        let heating = |time| drivers.get(&time)?.water_temp_drop;
        PointResult {
            survey: survey.id.clone(),
            station: self.station.to_owned(),
            height: self.height,
            count: self.readings.len(),
            mean_air_temp: air.iter().sum::<f64>() / air.len() as f64,
            mean_operative_temp: mean(&operative),
            mean_pmv: mean(&pmv),
            air_temp_deviation: standard_deviation(&air),
            operative_temp_deviation: standard_deviation(&operative),
            pmv_deviation: standard_deviation(&pmv),
            share_too_cold: share(&|temp| temp < survey.min_operative_temp),
            share_too_warm: share(&|temp| temp > survey.max_operative_temp),
            pmv_air_correlation: correlation(Pmv, &|time| self.value_at(time, AirTemp)),
            pmv_globe_correlation: correlation(Pmv, &|time| self.readings.get(&time)?.globe_temp),
            pmv_operative_correlation: correlation(Pmv, &|time| self.value_at(time, OperativeTemp)),
            air_outdoor_correlation: correlation(AirTemp, &outdoor),
            operative_outdoor_correlation: correlation(OperativeTemp, &outdoor),
            air_heating_correlation: correlation(AirTemp, &heating),
            operative_heating_correlation: correlation(OperativeTemp, &heating),
        }
    }

    fn value(&self, reading: &Reading, quantity: SurveyQuantity) -> Option<f64> {
        match quantity {
            AirTemp => Some(reading.air_temp),
            OperativeTemp => {
                let from_surfaces = self.mean_surface_temp.map(|surfaces| (reading.air_temp + surfaces) / 2.0);
                reading.operative_temp.or(reading.globe_temp).or(from_surfaces)
            }
            Pmv => reading.pmv,
        }
    }
}
