//! The air in the duct, by the fits of Shyshko (2001).

use std::f64::consts::PI;

use heatsheet_physics::constants::MM_PER_M;
use heatsheet_physics::moist_air::{SPECIFIC_HEAT, sea_level_density};
use heatsheet_plugin::prelude::*;

use super::tables::{Duct, DuctResult, Station};

/// The profiles are singular at the closed end, so the ninth tenth of the length stands for it.
const LAST_STEP: u32 = 9;
/// The source rounds 0 °C to 273 K.
const KELVIN_ROUNDING: f64 = 0.15;

pub struct Flow<'a> {
    duct: &'a Duct,
    /// Of the supply air over the room, K.
    excess: f64,
    mass_flow: f64,
    density: f64,
    velocity: f64,
    u_value: f64,
    cooling: f64,
    pub friction: f64,
}

pub struct Holes {
    outflow_ratio: f64,
    pub relative_area: f64,
    area: f64,
    pub count: f64,
    first_velocity: f64,
    static_pressure: f64,
}

impl<'a> Flow<'a> {
    pub fn new(duct: &'a Row<Duct>, out: &mut Output) -> Self {
        let (diameter, excess) = (duct.diameter / MM_PER_M, duct.supply_temp - duct.room_temp);
        let mass_flow = duct.heat_output / (SPECIFIC_HEAT * excess);
        let density = sea_level_density(duct.supply_temp - KELVIN_ROUNDING);
        let velocity = mass_flow / (density * circle_area(duct.diameter));
        let film = Source::Derived(text!("perforated-duct-heating.film"));
        let u_value =
            out.assume(duct.at(Duct::WALL_U_VALUE), duct.wall_u_value, film_u_value(diameter, velocity, excess), film);
        let cooling = u_value * PI * diameter * duct.length / (SPECIFIC_HEAT * mass_flow);
        let friction = 0.006 * mass_flow.powf(-0.1) * duct.length / diameter;
        Self { duct, excess, mass_flow, density, velocity, u_value, cooling, friction }
    }

    pub fn slenderness(&self) -> f64 {
        self.duct.length * MM_PER_M / self.duct.diameter
    }

    /// The outflow's integral over the length, divided by the inflow.
    pub fn closure(&self) -> f64 {
        1.0 / (1.0 - 0.82 * self.cooling) - self.cooling / 1.2
    }

    /// `None` if the wall alone gives off too much, or friction eats the regain of pressure.
    pub fn holes(&self) -> Option<Holes> {
        let (n, discharge) = (self.cooling, self.duct.discharge_coefficient);
        (n < 1.0 && self.friction < 1.0).then(|| {
            let outflow_ratio = (10f64.powf(0.82 * n) - 0.63 * n) / (1.0 - n);
            let relative_area = 0.65 / discharge * ((outflow_ratio.powi(2) - 1.0) / (1.0 - self.friction)).sqrt();
            let area = relative_area * circle_area(self.duct.diameter);
            let count = (area / circle_area(self.duct.hole_diameter)).ceil();
            let first_velocity = self.velocity * (1.0 - n) / relative_area;
            let static_pressure = self.dynamic_pressure(first_velocity / discharge);
            Holes { outflow_ratio, relative_area, area, count, first_velocity, static_pressure }
        })
    }

    /// At `step` tenths of the length.
    pub fn station(&self, step: u32) -> Station {
        let (duct, share) = (self.duct, f64::from(step) / 10.0);
        let (cooled, slowed) = ((1.0 - share).powf(0.82 * self.cooling), (1.0 - share).powf(0.2));
        let excess = self.excess * cooled;
        let outflow = self.mass_flow / duct.length * (1.0 / cooled - self.cooling * slowed);
        Station {
            id: duct.id.clone(),
            step,
            distance: duct.length * f64::from(step) / 10.0,
            air_temp: duct.room_temp + excess,
            outflow,
            jet_heat: SPECIFIC_HEAT * outflow * excess,
            wall_heat: PI * duct.diameter / MM_PER_M * self.u_value * slowed * excess,
        }
    }

    pub fn result(&self, holes: Option<&Holes>, in_range: bool) -> DuctResult {
        DuctResult {
            id: self.duct.id.clone(),
            air_flow: self.mass_flow,
            inlet_velocity: self.velocity,
            wall_u_value: self.u_value,
            cooling_number: self.cooling,
            friction_term: self.friction,
            feasible: Check::that(holes.is_some()).or_cure(|| text!("perforated-duct-heating.split")),
            outflow_ratio: holes.map(|holes| holes.outflow_ratio),
            relative_hole_area: holes.map(|holes| holes.relative_area),
            hole_area: holes.map(|holes| holes.area),
            hole_count: holes.map(|holes| holes.count as u32),
            holes_per_length: holes.map(|holes| holes.count / self.duct.length),
            first_hole_velocity: holes.map(|holes| holes.first_velocity),
            last_hole_velocity: holes.map(|holes| holes.outflow_ratio * holes.first_velocity),
            inlet_static_pressure: holes.map(|holes| holes.static_pressure),
            inlet_total_pressure: holes.map(|holes| holes.static_pressure + self.dynamic_pressure(self.velocity)),
            end_air_temp: holes.map(|_| self.station(LAST_STEP).air_temp),
            flow_closure: holes.map(|_| self.closure()),
            in_range,
        }
    }

    fn dynamic_pressure(&self, velocity: f64) -> f64 {
        self.density * velocity * velocity / 2.0
    }
}

/// m², from a diameter in mm.
fn circle_area(diameter: f64) -> f64 {
    PI * (diameter / MM_PER_M).powi(2) / 4.0
}

fn film_u_value(diameter: f64, velocity: f64, excess: f64) -> f64 {
    let inside = (3.91 - 2.32 * diameter.cbrt()) * velocity + 4.01 - 2.32 * diameter;
    let outside = 7.91 - 4.98 * diameter.cbrt() + 0.039 * excess;
    1.0 / (1.0 / inside + 1.0 / outside)
}
