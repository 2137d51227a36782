//! The project's climate cells, typed or filled by its location.

mod altitude;
mod location;
mod review;

use heatsheet_plugin::prelude::*;
use heatsheet_plugin::{Column, ColumnOf, units};

use crate::Site;
pub use altitude::Altitude;
pub(crate) use location::LOCATIONS;
pub use location::Location;

/// British practice takes 0.3 K off the design temperature for each 50 m above the sea, K/m.
const COOLING_WITH_HEIGHT: f64 = 0.3 / 50.0;

/// The climate of a job. Each getter records a looked-up value for the report, so call it once, and only if
/// the value is used.
pub struct Climate {
    /// The cells as they were typed.
    pub site: Row<Site>,
    /// None if the job names none.
    pub location: Option<&'static Location>,
    /// m. Only a British temperature that is looked up changes with it.
    applied_altitude: Option<f64>,
}

impl Climate {
    /// Adds the climate cells of `project`, and the drop-down of locations.
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<Site>().list("locations", LOCATIONS.iter().map(Location::suggestion))
    }

    /// An unknown location is an error, and so is an impossible altitude if it is used.
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let site = input.single::<Site>()?;
        let location = site.location.as_deref().map(Location::find).transpose();
        let location = location.map_err(|error| site.error(Site::LOCATION, error))?;
        let mut applied_altitude = None;
        if let Some(altitude) = &site.altitude
            && location.is_some_and(Location::is_british)
            && site.outdoor_temp.is_none()
        {
            let metres = altitude.metres(Site::ALTITUDE.label());
            applied_altitude = Some(metres.map_err(|error| site.error(Site::ALTITUDE, error))?);
        }
        Ok(Self { site, location, applied_altitude })
    }

    /// True if the location is outside Czechia. A job without a location is not abroad.
    pub fn is_abroad(&self) -> bool {
        self.location.is_some_and(Location::is_abroad)
    }

    /// Why a Czech default is not applied, for `Output::assumed`.
    pub fn abroad_source() -> Source {
        Source::Default(text!("building.abroad"))
    }

    /// True if the location is a British postcode or its area.
    pub fn is_british(&self) -> bool {
        self.location.is_some_and(Location::is_british)
    }

    /// For the design day, degC; none if it is neither typed nor known for the location.
    pub fn outdoor_temp(&self, out: &mut Output) -> Option<f64> {
        if self.site.outdoor_temp.is_some() {
            return self.site.outdoor_temp;
        }
        let known = self.location?;
        let listed = known.outdoor_temp?;
        let (temp, source) = match self.applied_altitude {
            Some(altitude) if altitude > 0.0 => {
                let source = text!("building.on-a-hill", listed = Text::quantity(listed, "degC"));
                let temp = units::tidy(listed - COOLING_WITH_HEIGHT * altitude);
                (temp, source.with("altitude", Text::quantity(altitude, "m")))
            }
            None if known.is_british() => (listed, text!("building.at-sea-level")),
            _ => (listed, text!("building.looked-up")),
        };
        let source = source.with("name", known.title()).with("source", known.source.clone());
        out.assumed(self.site.at(Site::OUTDOOR_TEMP), &temp, Source::LookedUp(source));
        Some(temp)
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
        out.assumed(self.site.at(column), &value, known.origin());
        Some(value)
    }
}
