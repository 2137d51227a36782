//! The project's climate cells, typed or filled by its location.

use std::sync::LazyLock;

use heatsheet_plugin::names::{fold, nearest};
use heatsheet_plugin::prelude::*;
use heatsheet_plugin::{Column, ColumnOf};

use crate::Site;
use crate::data::{self, Line};

/// A town, postcode area or zone of the shipped tables.
#[derive(Debug)]
pub struct Location {
    /// `cz`, `uk`, `pl` or `ua`.
    pub country: &'static str,
    /// As its table spells it: a town, a postcode area or a zone.
    pub name: String,
    /// For the design day, degC; none if its table has none.
    pub outdoor_temp: Option<f64>,
    /// Of the outdoor air, degC.
    pub annual_mean_temp: Option<f64>,
    /// Of the outdoor air in the heating season, degC.
    pub season_mean_temp: Option<f64>,
    /// The length of the heating season.
    pub season_days: Option<f64>,
    /// The publication, for the report.
    pub source: Text,
    /// The weather station or region.
    detail: String,
}

pub(crate) static LOCATIONS: LazyLock<Vec<Location>> = LazyLock::new(|| {
    let tables = [
        ("cz", "place", include_str!("../data/climate_cz.csv")),
        ("uk", "postcode_area", include_str!("../data/climate_uk.csv")),
        ("pl", "zone", include_str!("../data/climate_pl.csv")),
        ("ua", "place", include_str!("../data/climate_ua.csv")),
    ];
    let read =
        |(country, name, file)| data::lines(file).into_iter().map(move |line| Location::new(country, name, &line));
    tables.into_iter().flat_map(read).collect()
});

impl Location {
    fn new(country: &'static str, name_column: &str, line: &Line) -> Self {
        let season = ["13", "12", "8"].into_iter().find_map(|start| {
            line.number(&format!("season_mean_temp_{start}")).zip(line.number(&format!("season_days_{start}")))
        });
        Self {
            country,
            name: line.text(name_column).to_owned(),
            outdoor_temp: line.number("design_outdoor_temp"),
            annual_mean_temp: line.number("annual_mean_temp"),
            season_mean_temp: season.map(|(mean, _)| mean),
            season_days: season.map(|(_, days)| days),
            source: line.source("source"),
            detail: [line.text("station"), line.text("region")].concat(),
        }
    }

    /// What to type for it. Codes such as `IV` say little, and may be ambiguous, without their country.
    pub fn spelling(&self) -> String {
        if matches!(self.country, "uk" | "pl") { format!("{}:{}", self.country, self.name) } else { self.name.clone() }
    }

    /// The location that `typed` names, or the error to show.
    pub fn find(typed: &str) -> Result<&'static Self, Text> {
        let folded = fold(typed);
        let (country, name) =
            folded.split_once(':').map_or((None, folded.as_str()), |(country, name)| (Some(country), name));
        let is_named =
            |known: &&Self| country.is_none_or(|country| country == known.country) && fold(&known.name) == name;
        match LOCATIONS.iter().filter(is_named).collect::<Vec<_>>().as_slice() {
            [only] => Ok(only),
            [] => {
                let spellings: Vec<String> = LOCATIONS.iter().map(Self::spelling).collect();
                let near = nearest(typed, spellings.iter().map(String::as_str));
                Err(if near.is_empty() {
                    text!("building.unknown-location", typed = typed)
                } else {
                    text!("building.misspelt-location", typed = typed, near = Text::list(near))
                })
            }
            several => {
                let matches = Text::list(several.iter().map(|known| known.spelling()));
                Err(text!("input.ambiguous-reference", typed = typed, matches = matches))
            }
        }
    }

    fn suggestion(&self) -> Suggestion {
        let temp = self.outdoor_temp.map(|temp| format!("{temp} °C")).unwrap_or_default();
        let label = |temp: &str| {
            let parts = [&self.country.to_uppercase(), self.detail.as_str(), temp];
            parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("; ")
        };
        Suggestion::new(self.spelling(), [("en", label(&temp)), ("cs", label(&temp.replace('.', ",")))])
    }
}

/// The climate of a job. Each getter records a looked-up value for the report, so call it once, and only if
/// the value is used.
pub struct Climate {
    /// The cells as they were typed.
    pub site: Row<Site>,
    /// None if the job names none.
    pub location: Option<&'static Location>,
}

impl Climate {
    /// Adds the climate cells of `project`, and the drop-down of locations.
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<Site>().list("locations", LOCATIONS.iter().map(Location::suggestion))
    }

    /// An unknown location is an error.
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let site = input.single::<Site>()?;
        let location = site.location.as_deref().map(Location::find).transpose();
        Ok(Self { location: location.map_err(|error| site.error(Site::LOCATION, error))?, site })
    }

    /// For the design day, degC; none if it is neither typed nor known for the location.
    pub fn outdoor_temp(&self, out: &mut Output) -> Option<f64> {
        self.site.outdoor_temp.or_else(|| self.look_up(Site::OUTDOOR_TEMP, |known| known.outdoor_temp, out))
    }

    /// Of the outdoor air in the heating season, degC.
    pub fn season_mean_temp(&self, out: &mut Output) -> Option<f64> {
        self.site.season_mean_temp.or_else(|| self.look_up(Site::SEASON_MEAN_TEMP, |known| known.season_mean_temp, out))
    }

    /// The length of the heating season.
    pub fn season_days(&self, out: &mut Output) -> Option<f64> {
        self.site.season_days.or_else(|| self.look_up(Site::SEASON_DAYS, |known| known.season_days, out))
    }

    /// A real annual mean: the season's mean never stands in.
    pub fn true_annual_mean_temp(&self, out: &mut Output) -> Option<f64> {
        self.site.annual_mean_temp.or_else(|| self.look_up(Site::ANNUAL_MEAN_TEMP, |known| known.annual_mean_temp, out))
    }

    /// The annual mean or, failing that, the heating season's.
    pub fn annual_mean_temp(&self, out: &mut Output) -> Option<f64> {
        self.true_annual_mean_temp(out).or_else(|| {
            let mean = self.season_mean_temp(out)?;
            out.assumed(
                self.site.at(Site::ANNUAL_MEAN_TEMP),
                &mean,
                Source::Derived(text!("building.season-for-year")),
            );
            Some(mean)
        })
    }

    /// The error for a climate cell that is needed, but neither typed nor filled by the location.
    pub fn missing(&self, column: impl ColumnOf<Site>) -> Problem {
        let what = Text::column(Site::KEY, column.column_key());
        let error = match self.location {
            Some(known) => text!("building.location-lacks", column = what, location = known.spelling()),
            None => text!("building.climate-needed", column = what),
        };
        self.site.error(column, error)
    }

    fn look_up(&self, column: Column<Site>, pick: fn(&Location) -> Option<f64>, out: &mut Output) -> Option<f64> {
        let known = self.location?;
        let value = pick(known)?;
        let source = text!("building.looked-up", name = known.spelling(), source = known.source.clone());
        out.assumed(self.site.at(column), &value, Source::LookedUp(source));
        Some(value)
    }
}
