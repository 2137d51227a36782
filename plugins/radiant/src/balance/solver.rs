//! Solves the balance of one layout.
//!
//! Given the radiation and the air temperature, each part's temperature follows alone. So Newton's method has only
//! eight unknowns, however many parts there are: six radiosities, the panels' mean output and the air temperature.

use heatsheet_building::Side;
use heatsheet_physics::constants::{black_body, kelvin};
use heatsheet_physics::linear;

use super::enclosure::{Enclosure, Part};
use super::views::{Radiation, Receivers, View, Viewpoints, black_temp};
use crate::scene::Space;

/// The radiosities in W/m², the output in W for each m² of the floor, and the air's temperature.
type Unknowns = [f64; 8];
const OUTPUT: usize = 6;
const AIR: usize = 7;

const MOST_STEPS: usize = 100;
const LAST_CHANGE: f64 = 1e-7;
/// For the slopes by differences.
const NUDGE: f64 = 1e-4;
/// K. A part's temperature must be far more exact than a nudge.
const LAST_PART_CHANGE: f64 = 1e-9;
/// W/(m² K): the least convection, in still air.
const STILL_AIR: f64 = 0.1;

#[derive(Clone, Copy, Debug)]
pub struct Surroundings {
    pub outdoor_temp: f64,
    /// Of all the room's surfaces.
    pub emissivity: f64,
    /// The air's share in the operative temperature.
    pub air_weight: f64,
}

/// What the panels give at full output.
pub struct Heating {
    pub power: f64,
    pub radiant_output: f64,
    /// W/m² on each side.
    pub on_sides: [f64; 6],
    pub on_people: Vec<Receivers>,
}

pub struct Balance {
    pub air_temp: f64,
    pub part_temps: Vec<f64>,
    /// At each point that the room is judged at.
    pub views: Vec<View>,
    /// The share of full output that the panels give on average. It may exceed 1.
    pub duty: f64,
    pub power_needed: f64,
    /// What the room's other emitters give to the air; negative where the panels heat another room too.
    pub other_power: f64,
    pub transmission_loss: f64,
    pub ventilation_loss: f64,
}

pub struct Solver<'a> {
    space: &'a Space<'a>,
    enclosure: &'a Enclosure<'a>,
    viewpoints: &'a Viewpoints,
    surroundings: Surroundings,
    heating: Heating,
    /// W/K from the air to outdoors, by ventilation and through thermal bridges.
    ventilation: f64,
    bridges: f64,
}

impl<'a> Solver<'a> {
    pub(super) fn new(
        space: &'a Space<'a>,
        enclosure: &'a Enclosure<'a>,
        viewpoints: &'a Viewpoints,
        surroundings: Surroundings,
        heating: Heating,
    ) -> Self {
        let per_kelvin =
            |loss: f64, temp: f64| if loss == 0.0 { 0.0 } else { loss / (temp - surroundings.outdoor_temp) };
        let ventilation = per_kelvin(space.load.ventilation_loss, space.load.air_temp);
        let bridges = per_kelvin(space.load.bridge_loss, space.load.indoor_temp);
        Self { space, enclosure, viewpoints, surroundings, heating, ventilation, bridges }
    }

    /// With the panels answering for `panel_load` of the design load, in W, and other emitters for the rest.
    pub fn solve(&self, panel_load: f64) -> Option<Balance> {
        let load = self.space.load;
        let other_power = (1.0 - panel_load / load.design_load) * self.space.steady_loss();
        let mut unknowns = [black_body(load.indoor_temp - 1.0); 8];
        (unknowns[OUTPUT], unknowns[AIR]) = (panel_load / self.space.plan.area, load.indoor_temp);
        for _ in 0..MOST_STEPS {
            let residuals = self.residuals(&unknowns, other_power)?;
            let slopes = self.slopes(&unknowns, &residuals, other_power)?;
            let changes = linear::solve(slopes, residuals.to_vec())?;
            for (unknown, change) in unknowns.iter_mut().zip(&changes) {
                *unknown -= change;
            }
            if changes.iter().all(|change| change.abs() <= LAST_CHANGE) {
                return self.balance(&unknowns, other_power);
            }
        }
        None
    }

    /// Of each residual by each unknown, `[residual][unknown]`, at `unknowns` with these `residuals`.
    fn slopes(&self, unknowns: &Unknowns, residuals: &Unknowns, other_power: f64) -> Option<Vec<Vec<f64>>> {
        let mut slopes = vec![vec![0.0; unknowns.len()]; residuals.len()];
        for column in 0..unknowns.len() {
            let mut nudged = *unknowns;
            nudged[column] += NUDGE;
            let changed = self.residuals(&nudged, other_power)?;
            for (row, slopes) in slopes.iter_mut().enumerate() {
                slopes[column] = (changed[row] - residuals[row]) / NUDGE;
            }
        }
        Some(slopes)
    }

    fn balance(&self, unknowns: &Unknowns, other_power: f64) -> Option<Balance> {
        let (radiation, air_temp) = (self.radiation(unknowns), unknowns[AIR]);
        let part_temps = self.part_temps(&self.irradiances(&radiation), air_temp)?;
        let through_parts: f64 = self.enclosure.parts.iter().zip(&part_temps).map(|(part, &t)| part.heat_loss(t)).sum();
        let above_outdoors = air_temp - self.surroundings.outdoor_temp;
        Some(Balance {
            air_temp,
            part_temps,
            views: self.viewpoints.views(&self.heating.on_people, &radiation),
            duty: radiation.duty,
            power_needed: radiation.duty * self.heating.power,
            other_power,
            transmission_loss: through_parts + self.bridges * above_outdoors,
            ventilation_loss: self.ventilation * above_outdoors,
        })
    }

    /// Of each side's radiosity, the thermostat, and the air's heat for each m² of the floor.
    fn residuals(&self, unknowns: &Unknowns, other_power: f64) -> Option<Unknowns> {
        let Surroundings { outdoor_temp, emissivity, air_weight } = self.surroundings;
        let (enclosure, radiation, air_temp) = (self.enclosure, self.radiation(unknowns), unknowns[AIR]);
        let irradiances = self.irradiances(&radiation);
        let mut emitted: [f64; 6] = std::array::from_fn(|side| enclosure.voids[side] * irradiances[side]);
        let mut to_air = radiation.duty * (self.heating.power - self.heating.radiant_output) + other_power
            - (self.ventilation + self.bridges) * (air_temp - outdoor_temp);
        for (part, temp) in enclosure.parts.iter().zip(self.part_temps(&irradiances, air_temp)?) {
            emitted[part.side] += part.area * black_body(temp);
            to_air += part.area * convection(part.facing(), temp - air_temp) * (temp - air_temp);
        }
        let radiant_temp = self.viewpoints.mean_radiant_temp(&self.heating.on_people, &radiation);
        Some(std::array::from_fn(|row| match row {
            OUTPUT => air_weight * air_temp + (1.0 - air_weight) * radiant_temp - self.space.load.indoor_temp,
            AIR => to_air / self.space.plan.area,
            side => {
                emissivity * emitted[side] / enclosure.areas[side] + (1.0 - emissivity) * irradiances[side]
                    - unknowns[side]
            }
        }))
    }

    fn radiation(&self, unknowns: &Unknowns) -> Radiation {
        let duty = unknowns[OUTPUT] * self.space.plan.area / self.heating.power;
        Radiation { sides: std::array::from_fn(|side| unknowns[side]), duty }
    }

    /// What falls on each side, in W/m².
    fn irradiances(&self, radiation: &Radiation) -> [f64; 6] {
        std::array::from_fn(|side| {
            let factors = self.enclosure.factors[side].iter();
            let from_sides: f64 = factors.zip(radiation.sides).map(|(factor, flux)| factor * flux).sum();
            from_sides + radiation.duty * self.heating.on_sides[side]
        })
    }

    fn part_temps(&self, irradiances: &[f64; 6], air_temp: f64) -> Option<Vec<f64>> {
        self.enclosure.parts.iter().map(|part| self.part_temp(part, irradiances[part.side], air_temp)).collect()
    }

    /// Where the part passes on all that it absorbs. That grows ever faster with its temperature, so Newton's method
    /// cannot stray.
    fn part_temp(&self, part: &Part<'_>, irradiance: f64, air_temp: f64) -> Option<f64> {
        let emissivity = self.surroundings.emissivity;
        let mut temp = black_temp(irradiance);
        for _ in 0..MOST_STEPS {
            let (emitted, to_air) = (black_body(temp), convection(part.facing(), temp - air_temp));
            let passed_on = to_air * (temp - air_temp) + part.conductance * (temp - part.far_temp);
            // Radiation goes with the fourth power of the temperature, and convection with the power 4/3.
            let slope = 4.0 * emissivity * emitted / kelvin(temp) + 4.0 / 3.0 * to_air + part.conductance;
            let change = (emissivity * (irradiance - emitted) - passed_on) / slope;
            temp += change;
            if change.abs() <= LAST_PART_CHANGE {
                return Some(temp);
            }
        }
        None
    }
}

/// W/(m² K) between the air and a surface that is `excess` warmer, by natural convection after Walton.
fn convection(side: Side, excess: f64) -> f64 {
    let factor = match side {
        Side::Floor if excess > 0.0 => 1.52,
        Side::Ceiling if excess < 0.0 => 1.52,
        Side::Floor | Side::Ceiling => 0.76,
        _ => 1.31,
    };
    (factor * excess.abs().cbrt()).max(STILL_AIR)
}
