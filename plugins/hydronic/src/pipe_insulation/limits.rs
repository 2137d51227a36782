//! A pipe's limits, and the thickness that each calls for.

use heatsheet_physics::moist_air::dew_point_over_water;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::rating::Rating;
use super::tables::{InsulationLimit, Pipe};

/// The greatest thickness that is tried, mm.
pub const THICKEST: u32 = 500;

#[derive(Clone, Copy)]
pub struct Limit {
    kind: InsulationLimit,
    value: f64,
}

/// For each limit that is typed, the thickness from which it always holds; `None` if there is none.
pub struct Sizing(Vec<(InsulationLimit, Option<u32>)>);

impl Pipe {
    pub fn dew_point(&self) -> Option<f64> {
        self.relative_humidity.map(|humidity| dew_point_over_water(self.ambient_temp, humidity))
    }

    pub fn limits(&self) -> impl Iterator<Item = Limit> {
        InsulationLimit::ALL.iter().filter_map(|&kind| {
            let value = match kind {
                InsulationLimit::HeatLoss => self.max_heat_loss,
                InsulationLimit::TempChange => self.max_temp_change,
                InsulationLimit::SurfaceTemp => self.max_surface_temp,
                InsulationLimit::DewPoint => self.dew_point(),
                InsulationLimit::InnerWallTemp => self.min_inner_wall_temp,
            }?;
            Some(Limit { kind, value })
        })
    }
}

impl InsulationLimit {
    /// The input column that sets the limit.
    pub fn column(self) -> Column<Pipe> {
        match self {
            Self::HeatLoss => Pipe::MAX_HEAT_LOSS,
            Self::TempChange => Pipe::MAX_TEMP_CHANGE,
            Self::SurfaceTemp => Pipe::MAX_SURFACE_TEMP,
            Self::DewPoint => Pipe::RELATIVE_HUMIDITY,
            Self::InnerWallTemp => Pipe::MIN_INNER_WALL_TEMP,
        }
    }
}

impl Limit {
    /// Says how a rating misses the limit.
    pub fn miss(self, rating: &Rating) -> Text {
        let (words, value, unit) = match self.kind {
            InsulationLimit::HeatLoss => (text!("pipe-insulation.loses-too-much"), rating.heat_loss.abs(), "W/m"),
            InsulationLimit::TempChange => {
                (text!("pipe-insulation.changes-too-much"), rating.temp_drop.unwrap_or_default().abs(), "K")
            }
            InsulationLimit::SurfaceTemp => (text!("pipe-insulation.too-hot"), rating.surface_temp, "degC"),
            InsulationLimit::DewPoint => (text!("pipe-insulation.sweats"), rating.surface_temp, "degC"),
            InsulationLimit::InnerWallTemp => (text!("pipe-insulation.wall-too-cold"), rating.inner_wall_temp, "degC"),
        };
        let (value, limit) = Text::apart(value, self.value, unit, 1);
        words.with("value", value).with("limit", limit)
    }

    pub fn holds(self, rating: &Rating) -> bool {
        match self.kind {
            InsulationLimit::HeatLoss => rating.heat_loss.abs() <= self.value,
            InsulationLimit::TempChange => rating.temp_drop.is_some_and(|drop| drop.abs() <= self.value),
            InsulationLimit::SurfaceTemp => rating.surface_temp <= self.value,
            InsulationLimit::DewPoint => rating.surface_temp >= self.value,
            InsulationLimit::InnerWallTemp => rating.inner_wall_temp >= self.value,
        }
    }
}

impl Sizing {
    /// Tries every whole thickness. Bisection would mislead: below the critical diameter, and where the
    /// formula for convection changes, more insulation can lose more heat.
    pub fn of(pipe: &Row<Pipe>) -> Result<Self, Problem> {
        if pipe.limits().next().is_none() {
            return Ok(Self(Vec::new()));
        }
        let ratings =
            (0..=THICKEST).map(|thickness| Rating::of(pipe, thickness.into())).collect::<Result<Vec<_>, _>>()?;
        let least = |limit: Limit| {
            let least = ratings.iter().rposition(|rating| !limit.holds(rating)).map_or(0, |failing| failing as u32 + 1);
            (limit.kind, (least <= THICKEST).then_some(least))
        };
        Ok(Self(pipe.limits().map(least).collect()))
    }

    pub fn thickness_for(&self, limit: InsulationLimit) -> Option<f64> {
        self.0.iter().find(|(kind, _)| *kind == limit)?.1.map(f64::from)
    }

    pub fn out_of_reach(&self) -> impl Iterator<Item = InsulationLimit> {
        self.0.iter().filter(|(_, thickness)| thickness.is_none()).map(|(kind, _)| *kind)
    }

    /// The first limit that cannot be met, else the first of those that need the most.
    pub fn governing(&self) -> Option<InsulationLimit> {
        self.out_of_reach().next().or_else(|| Some(self.0.iter().rev().max_by_key(|(_, thickness)| *thickness)?.0))
    }

    pub fn required(&self) -> Option<f64> {
        self.thickness_for(self.governing()?)
    }
}
