//! The steady heat balance of a room whose thermostat holds the mean operative temperature.
//!
//! Given the radiation and the air temperature, each part's temperature follows alone. So Newton's method has only
//! eight unknowns, however many parts there are: six radiosities, the panels' mean output and the air temperature.

use heatsheet_building::Side;
use heatsheet_physics::constants::black_body;
use heatsheet_physics::{linear, roots};

use super::enclosure::{Enclosure, Part};
use super::views::{Radiation, View, black_temp};
use crate::scene::{Panel, Space, span};

/// The radiosities in W/m², the output in W for each m² of the floor, and the air's temperature.
type Unknowns = [f64; 8];
const OUTPUT: usize = 6;
const AIR: usize = 7;

const MOST_STEPS: usize = 100;
const LAST_CHANGE: f64 = 1e-7;
/// For the slopes by differences.
const NUDGE: f64 = 1e-4;

pub struct Room<'a> {
    space: &'a Space<'a>,
    enclosure: &'a Enclosure<'a>,
    views: &'a [View],
    outdoor_temp: f64,
    power: f64,
    /// The share of the power that warms the air directly.
    convective_share: f64,
    /// W/K from the air to outdoors, by ventilation and through thermal bridges.
    ventilation: f64,
    bridges: f64,
}

pub struct Balance {
    pub air_temp: f64,
    pub radiation: Radiation,
    pub part_temps: Vec<f64>,
    /// The share of full output that the panels give on average. It may exceed 1.
    pub duty: f64,
    pub power_needed: f64,
    pub transmission_loss: f64,
    pub ventilation_loss: f64,
}

impl<'a> Room<'a> {
    pub fn new(
        space: &'a Space<'a>,
        panels: &[Panel<'_>],
        enclosure: &'a Enclosure<'a>,
        views: &'a [View],
        outdoor_temp: f64,
    ) -> Self {
        let (load, power) = (space.load, panels.iter().map(|panel| panel.heater.power).sum::<f64>());
        let per_kelvin = |loss: f64, temp: f64| if loss == 0.0 { 0.0 } else { loss / (temp - outdoor_temp) };
        Self {
            space,
            enclosure,
            views,
            outdoor_temp,
            power,
            convective_share: 1.0 - panels.iter().map(|panel| panel.heater.radiant_output()).sum::<f64>() / power,
            ventilation: per_kelvin(load.ventilation_loss, load.air_temp),
            bridges: per_kelvin(load.bridge_loss, load.indoor_temp),
        }
    }

    /// `air_weight` is the air's share in the operative temperature.
    pub fn solve(&self, emissivity: f64, air_weight: f64) -> Option<Balance> {
        let load = self.space.load;
        let mut unknowns = [black_body(load.indoor_temp - 1.0); 8];
        (unknowns[OUTPUT], unknowns[AIR]) = (load.design_load / self.space.plan.area, load.indoor_temp);
        for _ in 0..MOST_STEPS {
            let residuals = self.residuals(&unknowns, emissivity, air_weight)?;
            let slopes = self.slopes(&unknowns, &residuals, emissivity, air_weight)?;
            let changes = linear::solve(slopes, residuals.to_vec())?;
            for (unknown, change) in unknowns.iter_mut().zip(&changes) {
                *unknown -= change;
            }
            if changes.iter().all(|change| change.abs() <= LAST_CHANGE) {
                return self.balance(&unknowns, emissivity);
            }
        }
        None
    }

    /// Of each residual by each unknown, `[residual][unknown]`, at `unknowns` with these `residuals`.
    fn slopes(
        &self,
        unknowns: &Unknowns,
        residuals: &Unknowns,
        emissivity: f64,
        air_weight: f64,
    ) -> Option<Vec<Vec<f64>>> {
        let mut slopes = vec![vec![0.0; unknowns.len()]; residuals.len()];
        for column in 0..unknowns.len() {
            let mut nudged = *unknowns;
            nudged[column] += NUDGE;
            let changed = self.residuals(&nudged, emissivity, air_weight)?;
            for (row, slopes) in slopes.iter_mut().enumerate() {
                slopes[column] = (changed[row] - residuals[row]) / NUDGE;
            }
        }
        Some(slopes)
    }

    fn balance(&self, unknowns: &Unknowns, emissivity: f64) -> Option<Balance> {
        let (radiation, air_temp) = (self.radiation(unknowns), unknowns[AIR]);
        let part_temps = self.part_temps(&self.irradiances(&radiation), air_temp, emissivity)?;
        let through_parts: f64 = self.enclosure.parts.iter().zip(&part_temps).map(|(part, &t)| part.heat_loss(t)).sum();
        Some(Balance {
            air_temp,
            radiation,
            part_temps,
            duty: radiation[OUTPUT],
            power_needed: radiation[OUTPUT] * self.power,
            transmission_loss: through_parts + self.bridges * (air_temp - self.outdoor_temp),
            ventilation_loss: self.ventilation * (air_temp - self.outdoor_temp),
        })
    }

    /// Of each side's radiosity, the thermostat, and the air's heat for each m² of the floor.
    fn residuals(&self, unknowns: &Unknowns, emissivity: f64, air_weight: f64) -> Option<Unknowns> {
        let (enclosure, radiation, air_temp) = (self.enclosure, self.radiation(unknowns), unknowns[AIR]);
        let irradiances = self.irradiances(&radiation);
        let mut emitted: [f64; 6] = std::array::from_fn(|side| enclosure.voids[side] * irradiances[side]);
        let mut to_air = radiation[OUTPUT] * self.power * self.convective_share
            - (self.ventilation + self.bridges) * (air_temp - self.outdoor_temp);
        for (part, temp) in enclosure.parts.iter().zip(self.part_temps(&irradiances, air_temp, emissivity)?) {
            emitted[part.side] += part.area * black_body(temp);
            to_air += part.area * convection(part.facing(), temp - air_temp);
        }
        let radiant_temp =
            self.views.iter().map(|view| view.radiant_temp(&radiation)).sum::<f64>() / self.views.len() as f64;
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
        let duty = unknowns[OUTPUT] * self.space.plan.area / self.power;
        std::array::from_fn(|slot| if slot == OUTPUT { duty } else { unknowns[slot] })
    }

    /// What falls on each side, in W/m².
    fn irradiances(&self, radiation: &Radiation) -> [f64; 6] {
        std::array::from_fn(|side| {
            let from_sides = self.enclosure.factors[side].iter().zip(radiation).map(|(factor, flux)| factor * flux);
            from_sides.sum::<f64>() + radiation[OUTPUT] * self.enclosure.direct[side]
        })
    }

    fn part_temps(&self, irradiances: &[f64; 6], air_temp: f64, emissivity: f64) -> Option<Vec<f64>> {
        let temp_of = |part: &Part<'_>| {
            let (irradiance, facing) = (irradiances[part.side], part.facing());
            let surplus = |temp: f64| {
                let outwards = convection(facing, temp - air_temp) + part.conductance * (temp - part.far_temp);
                emissivity * (irradiance - black_body(temp)) - outwards
            };
            // A surface lies between the temperatures that it exchanges heat with.
            let [least, most] = span([black_temp(irradiance), air_temp, part.far_temp]);
            roots::bisect(surplus, least - 1.0, most + 1.0, 1e-12)
        };
        self.enclosure.parts.iter().map(temp_of).collect()
    }
}

/// W/m² to the air from a surface that is `excess` warmer, by natural convection after Walton.
fn convection(side: Side, excess: f64) -> f64 {
    const STILL_AIR: f64 = 0.1;
    let factor = match side {
        Side::Floor if excess > 0.0 => 1.52,
        Side::Ceiling if excess < 0.0 => 1.52,
        Side::Floor | Side::Ceiling => 0.76,
        _ => 1.31,
    };
    (factor * excess.abs().cbrt()).max(STILL_AIR) * excess
}
