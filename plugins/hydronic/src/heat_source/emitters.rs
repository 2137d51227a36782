//! The water that the job's radiators and floors are designed for.

use heatsheet_plugin::prelude::*;

use super::views::{FloorWater, Radiator, RadiatorType, RadiatorWater};

/// Flow less return of radiators whose return is not typed, K.
const USUAL_RADIATOR_SPREAD: f64 = 10.0;
const RADIATOR_EXPONENT: f64 = 1.3;
const FLOOR_EXPONENT: f64 = 1.1;

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Radiators,
    Floors,
    /// The job has neither.
    Assumed,
}

/// The hottest emitters of the job on the design day, which set the source's flow.
#[derive(Clone, Copy)]
pub struct Emitters {
    pub origin: Origin,
    pub flow_temp: f64,
    pub spread: f64,
    pub exponent: f64,
}

impl Emitters {
    /// Radiators that are sized for a heat pump.
    const ASSUMED: Self = Self { origin: Origin::Assumed, flow_temp: 45.0, spread: 5.0, exponent: RADIATOR_EXPONENT };

    /// None if the job has no radiators. A library's types are on offer to every job, so they say nothing of this one.
    pub fn of_radiators(input: &Input) -> Result<Option<Self>, Problem> {
        let project = input.single::<RadiatorWater>()?;
        let has_radiators = project.is_typed(RadiatorWater::FLOW_TEMP)
            || input.rows::<Radiator>()?.iter().any(|row| !row.is_from_library())
            || input.rows::<RadiatorType>()?.iter().any(|row| !row.is_from_library());
        if !has_radiators {
            return Ok(None);
        }
        let spread = project.return_temp.map_or(USUAL_RADIATOR_SPREAD, |back| project.flow_temp - back);
        if spread <= 0.0 {
            let error = text!("radiators.return-above-flow", flow = Text::quantity(project.flow_temp, "degC"));
            return Err(project.error(RadiatorWater::RETURN_TEMP, error));
        }
        Ok(Some(Self { origin: Origin::Radiators, flow_temp: project.flow_temp, spread, exponent: RADIATOR_EXPONENT }))
    }

    /// None if the floors are electric.
    pub fn of_floors(floors: &FloorWater) -> Option<Self> {
        let (flow_temp, back) = floors.flow_temp.zip(floors.return_temp)?;
        Some(Self { origin: Origin::Floors, flow_temp, spread: flow_temp - back, exponent: FLOOR_EXPONENT })
    }

    /// The radiators on a tie.
    pub fn hotter(radiators: Option<Self>, floors: Option<Self>) -> Self {
        match (radiators, floors) {
            (Some(radiators), Some(floors)) if floors.flow_temp > radiators.flow_temp + super::TOLERANCE => floors,
            _ => radiators.or(floors).unwrap_or(Self::ASSUMED),
        }
    }

    /// The cell to change for an option that has no row of its own.
    pub fn place(&self) -> Option<Place> {
        (self.origin == Origin::Radiators).then(|| RadiatorWater::FLOW_TEMP.place().row(0))
    }

    /// Of a value that a blank cell takes from them.
    pub fn source(&self) -> Source {
        match self.origin {
            Origin::Radiators => Source::Derived(text!("heat-source.as-radiators")),
            Origin::Floors => Source::Derived(text!("heat-source.as-floors")),
            Origin::Assumed => Source::Default(text!("heat-source.usual")),
        }
    }
}
