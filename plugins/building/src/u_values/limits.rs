//! Limits on the U-value and on the inner surface's temperature, after ČSN 73 0540-2:2011.

use std::collections::{HashMap, HashSet};

use heatsheet_building::{Climate, Construction, FarSide, LimitLevel, Requirements, Window};
use heatsheet_plugin::prelude::*;

use super::results::LimitOrigin;

/// Of a surface behind furniture, m2 K/W.
const SHELTERED_SURFACE: f64 = 0.25;
/// Mould grows from this relative humidity at the surface.
const MOULD_HUMIDITY: f64 = 0.8;

#[derive(Table)]
#[table(key = "rooms", view)]
struct RoomView {
    id: String,
    heated: bool,
}

#[derive(Table)]
#[table(key = "surfaces", view)]
pub struct SurfaceView {
    room: String,
    construction: String,
    adjacent: Option<String>,
}

/// The most that a U-value may be, W/(m2 K).
#[derive(Clone, Copy)]
pub struct Limit {
    pub value: f64,
    pub origin: LimitOrigin,
}

impl Limit {
    fn typed(value: f64) -> Self {
        Self { value, origin: LimitOrigin::Typed }
    }

    pub fn check(self, u_value: f64) -> Check {
        let whose = match self.origin {
            LimitOrigin::Czech => text!("u-values.the-czech-limit"),
            LimitOrigin::Typed => text!("u-values.the-typed-limit"),
        };
        Check::that(meets(u_value, self.value)).against(u_value, self.value, "W/(m2 K)", 2).with("whose", whose)
    }
}

pub struct Limits {
    project: Row<Requirements>,
    /// Abroad it is `None` unless the project types one.
    level: LimitLevel,
    /// The constructions and openings that only enclose unheated rooms.
    exempt: HashSet<String>,
    least_surface_factor: Option<f64>,
}

impl Limits {
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<Requirements>().input::<RoomView>().input::<SurfaceView>()
    }

    /// `climate` is none if it has an error.
    pub fn read(
        input: &Input,
        climate: Option<&Climate>,
        constructions: &[Row<Construction>],
        out: &mut Output,
    ) -> Result<Self, Problem> {
        let project = input.single::<Requirements>()?;
        let is_abroad = climate.is_some_and(Climate::is_abroad);
        let mut level = project.u_limit_level;
        if is_abroad && !project.is_typed(Requirements::U_LIMIT_LEVEL) {
            level = LimitLevel::None;
            out.unused_defaults(&project, &[Requirements::U_LIMIT_LEVEL]);
            out.assumed(project.at(Requirements::U_LIMIT_LEVEL), &level, Climate::abroad_source());
        }
        let outdoor_temp = climate.and_then(|climate| climate.outdoor_temp(out));
        if let Some(outdoor) = outdoor_temp.filter(|&outdoor| outdoor >= project.prevailing_temp) {
            let error = text!("u-values.colder-inside", outdoor = Text::quantity(outdoor, "degC"));
            out.error(project.at(Requirements::PREVAILING_TEMP), error);
        }

        let (least_surface_factor, mould_remark) = match outdoor_temp {
            _ if is_abroad && level == LimitLevel::None => {
                out.unused_defaults(&project, &[Requirements::PREVAILING_TEMP]);
                (None, text!("u-values.no-mould-limit"))
            }
            Some(outdoor) => (Some(least_surface_factor(&project, outdoor)), text!("u-values.mould-scope")),
            None => (None, text!("u-values.no-climate")),
        };
        if least_surface_factor.is_none() {
            out.unused_defaults(&project, &[Requirements::DESIGN_HUMIDITY]);
        }
        if constructions.iter().any(|construction| construction.kind.faces_outdoors()) {
            out.remark(mould_remark);
        }
        Ok(Self { project, level, exempt: exempt_parts(input)?, least_surface_factor })
    }

    pub fn exempts(&self, id: &str) -> bool {
        self.exempt.contains(id)
    }

    pub fn of_construction(&self, row: &Row<Construction>, out: &mut Output) -> Option<Limit> {
        if row.includes_soil && row.u_limit.is_none() && self.level != LimitLevel::None {
            out.remark(text!("u-values.with-soil"));
        }
        // The listed limit is for the construction alone.
        let listed = row.kind.u_limit(self.level).filter(|_| !row.includes_soil);
        row.u_limit.map(Limit::typed).or_else(|| self.by_default(&row.id, listed, row.at(Construction::U_LIMIT), out))
    }

    pub fn of_opening(&self, row: &Row<Window>, out: &mut Output) -> Option<Limit> {
        let listed = row.kind.u_limit(self.level);
        row.u_limit.map(Limit::typed).or_else(|| self.by_default(&row.id, listed, row.at(Window::U_LIMIT), out))
    }

    pub fn of_surface_factor(&self, construction: &Construction) -> Option<f64> {
        self.least_surface_factor.filter(|_| construction.kind.faces_outdoors() && !self.exempts(&construction.id))
    }

    fn by_default(&self, id: &str, listed: Option<f64>, cell: Place, out: &mut Output) -> Option<Limit> {
        let listed = listed?;
        if self.exempts(id) {
            out.remark(text!("u-values.exempt"));
            return None;
        }
        let (level, temp) = (self.level, self.project.prevailing_temp);
        let (limit, source) = if (18.0..=22.0).contains(&temp) {
            (listed, text!("u-values.limit-source", level = level))
        } else {
            let source = text!("u-values.scaled-limit-source", level = level, temp = Text::quantity(temp, "degC"));
            (round_limit(listed * 16.0 / (temp - 4.0)), source)
        };
        out.assumed(cell, &limit, Source::LookedUp(source));
        Some(Limit { value: limit, origin: LimitOrigin::Czech })
    }
}

/// The margin lets a U-value that equals its limit pass in spite of rounding error.
pub fn meets(u_value: f64, limit: f64) -> bool {
    u_value <= limit + 1e-9
}

/// For the resistance from the inner surface to the far air.
pub fn surface_factor(resistance: f64) -> f64 {
    1.0 - SHELTERED_SURFACE / (resistance + SHELTERED_SURFACE)
}

/// The inverse of [`surface_factor`].
pub fn resistance_for_factor(factor: f64) -> f64 {
    SHELTERED_SURFACE / (1.0 - factor) - SHELTERED_SURFACE
}

fn least_surface_factor(project: &Requirements, outdoor_temp: f64) -> f64 {
    let (air_temp, humid) = (project.prevailing_temp + 1.0, project.design_humidity + 0.05);
    // Indoor air is drier in a hard frost.
    let humidity = (humid + 0.01 * (outdoor_temp + 5.0).min(0.0)).max(humid.min(0.45));
    1.0 - (237.3 + 2.1 * air_temp) / ((air_temp - outdoor_temp) * (1.1 - 17.269 / (humidity / MOULD_HUMIDITY).ln()))
}

/// Halves go upwards, also where the product falls just short of one.
fn round_limit(limit: f64) -> f64 {
    let steps_in_one = match limit {
        ..0.4 => 100.0,
        ..2.0 => 20.0,
        _ => 10.0,
    };
    (limit * steps_in_one + 0.5 + 1e-9).floor() / steps_in_one
}

fn exempt_parts(input: &Input) -> Result<HashSet<String>, Problem> {
    let (rooms, surfaces) = (input.by_id::<RoomView>()?, input.rows::<SurfaceView>()?);
    let (constructions, windows) = (input.by_id::<Construction>()?, input.by_id::<Window>()?);
    let mut only_shell: HashMap<&String, bool> = HashMap::new();
    for surface in &surfaces {
        let by_kind = match windows.get(&surface.construction) {
            Some(window) => window.kind.usual_far_side(),
            None => constructions.get(&surface.construction).and_then(|row| row.kind.usual_far_side()),
        };
        let is_unheated = rooms.get(&surface.room).is_some_and(|room| !room.heated);
        let far_side = surface.adjacent.as_deref().map_or(by_kind, FarSide::from_key);
        let is_shell = is_unheated && matches!(far_side, Some(FarSide::Outside | FarSide::Ground));
        *only_shell.entry(&surface.construction).or_insert(true) &= is_shell;
    }
    Ok(only_shell.into_iter().filter(|(_, only)| *only).map(|(id, _)| id.clone()).collect())
}
