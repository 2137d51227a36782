//! Limits on the U-value and on the inner surface's temperature, after ČSN 73 0540-2:2011.

use std::collections::{HashMap, HashSet};

use heatsheet_building::{Climate, Construction, FarSide, Requirements, Window};
use heatsheet_plugin::prelude::*;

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
struct SurfaceView {
    room: String,
    construction: String,
    adjacent: Option<String>,
}

pub struct Limits {
    project: Row<Requirements>,
    /// The constructions and openings that only enclose unheated rooms.
    exempt: HashSet<String>,
    least_surface_factor: Option<f64>,
}

impl Limits {
    pub fn declare(spec: Spec) -> Spec {
        spec.input::<Requirements>().input::<RoomView>().input::<SurfaceView>()
    }

    pub fn read(input: &Input, constructions: &[Row<Construction>], out: &mut Output) -> Result<Self, Problem> {
        let project = input.single::<Requirements>()?;
        let climate = Climate::read(input).map_err(|problem| out.report(problem)).ok();
        let outdoor_temp = climate.and_then(|climate| climate.outdoor_temp(out));
        if let Some(outdoor) = outdoor_temp.filter(|&outdoor| outdoor >= project.prevailing_temp) {
            let error = text!("u-values.colder-inside", outdoor = Text::quantity(outdoor, "degC"));
            out.error(project.at(Requirements::PREVAILING_TEMP), error);
        }
        let least_surface_factor = outdoor_temp.map(|outdoor| least_surface_factor(&project, outdoor));
        if least_surface_factor.is_none() {
            out.unused_defaults(&project, &[Requirements::DESIGN_HUMIDITY]);
        }
        if constructions.iter().any(|construction| construction.kind.faces_outdoors()) {
            out.remark(if outdoor_temp.is_some() {
                text!("u-values.mould-scope")
            } else {
                text!("u-values.no-climate")
            });
        }
        let exempt = exempt_parts(input)?;
        Ok(Self { project, exempt, least_surface_factor })
    }

    pub fn exempts(&self, id: &str) -> bool {
        self.exempt.contains(id)
    }

    pub fn of_construction(&self, row: &Row<Construction>, out: &mut Output) -> Option<f64> {
        let listed = row.kind.u_limit(self.project.u_limit_level);
        row.u_limit.or_else(|| self.by_default(&row.id, listed, row.at(Construction::U_LIMIT), out))
    }

    pub fn of_opening(&self, row: &Row<Window>, out: &mut Output) -> Option<f64> {
        let listed = row.kind.u_limit(self.project.u_limit_level);
        row.u_limit.or_else(|| self.by_default(&row.id, listed, row.at(Window::U_LIMIT), out))
    }

    pub fn of_surface_factor(&self, construction: &Construction) -> Option<f64> {
        self.least_surface_factor.filter(|_| construction.kind.faces_outdoors() && !self.exempts(&construction.id))
    }

    fn by_default(&self, id: &str, listed: Option<f64>, cell: Place, out: &mut Output) -> Option<f64> {
        let listed = listed?;
        if self.exempts(id) {
            out.remark(text!("u-values.exempt"));
            return None;
        }
        let (level, temp) = (self.project.u_limit_level, self.project.prevailing_temp);
        let (limit, source) = if (18.0..=22.0).contains(&temp) {
            (listed, text!("u-values.limit-source", level = level))
        } else {
            let source = text!("u-values.scaled-limit-source", level = level, temp = Text::quantity(temp, "degC"));
            (round_limit(listed * 16.0 / (temp - 4.0)), source)
        };
        out.assumed(cell, &limit, Source::LookedUp(source));
        Some(limit)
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
