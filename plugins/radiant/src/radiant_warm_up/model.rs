//! The linear model of a hall whose emitters always hold the comfort temperature.

use heatsheet_physics::conduction::{Chain, Layer};
use heatsheet_physics::constants::{SECONDS_PER_HOUR, STEFAN_BOLTZMANN, celsius, kelvin};
use heatsheet_physics::convection::radiative_coefficient;
use heatsheet_plugin::prelude::*;

use super::tables::{EnvelopeLayer, Hall};

const CELL_WIDTH_MM: f64 = 4.0;
/// Of one layer: enough for a thin one to have a profile, and a bound on the work for a thick one.
const FEWEST_CELLS: usize = 4;
const MOST_CELLS: usize = 100;

/// Temperatures above outdoors.
#[derive(Clone, Copy)]
pub struct State {
    pub air: f64,
    pub surface: f64,
}

/// Conductances are in W/K.
pub struct Model<'a> {
    pub hall: &'a Hall,
    /// Each with its number of cells.
    layers: Vec<(Layer, usize)>,
    emitter_to_surface: f64,
    emitter_to_air: f64,
    surface_to_air: f64,
    ventilation: f64,
    /// From the inner surface to outdoors.
    envelope: f64,
    /// The emitter temperature that gives comfort in a hall as cold as outdoors.
    cold_emitter: f64,
    /// How far the emitter may cool for each kelvin that air and surface gain.
    relief: State,
}

/// `source - own * T + other * T'`: the heat into the air or the surface, given both temperatures.
struct Balance {
    source: f64,
    own: f64,
    other: f64,
}

impl<'a> Model<'a> {
    pub fn new(hall: &'a Row<Hall>, layers: &[Row<EnvelopeLayer>]) -> Result<Self, Problem> {
        // Scaled so that a person receives the same flux from the emitters as the envelope does.
        let full_view = radiative_coefficient(1.0, hall.comfort_temp, hall.comfort_temp) / hall.emitter_radiant_coeff;
        let share = hall.occupant_view_factor / full_view;
        if share >= 1.0 {
            return Err(hall.error(Hall::OCCUPANT_VIEW_FACTOR, text!("radiant-warm-up.fills-view", limit = full_view)));
        }
        let (radiant, convective) = (hall.occupant_radiant_coeff, hall.occupant_convective_coeff);
        let divided = |row: &Row<EnvelopeLayer>| {
            let layer = Layer::from_millimetres(row.thickness, row.conductivity, row.density, row.specific_heat);
            (layer, ((row.thickness / CELL_WIDTH_MM).ceil() as usize).clamp(FEWEST_CELLS, MOST_CELLS))
        };
        let layers: Vec<_> = layers.iter().map(divided).collect();
        let resistance = layers.iter().map(|(layer, _)| layer.resistance()).sum::<f64>() + 1.0 / hall.outside_coeff;
        Ok(Self {
            hall,
            layers,
            emitter_to_surface: hall.emitter_radiant_coeff * hall.emitter_area,
            emitter_to_air: hall.emitter_convective_coeff * hall.emitter_area,
            surface_to_air: hall.inside_convective_coeff * hall.envelope_area,
            ventilation: hall.air_heat_capacity * hall.volume * hall.air_changes / SECONDS_PER_HOUR,
            envelope: hall.envelope_area / resistance,
            cold_emitter: (hall.comfort_temp - hall.outdoor_temp) * (radiant + convective) / (share * radiant),
            relief: State { air: convective / (share * radiant), surface: (1.0 - share) / share },
        })
    }

    /// Above outdoors, in the linear model.
    pub fn emitter(&self, state: State) -> f64 {
        self.cold_emitter - self.relief.air * state.air - self.relief.surface * state.surface
    }

    pub fn power(&self, state: State) -> f64 {
        let emitter = self.emitter(state);
        self.emitter_to_surface * (emitter - state.surface) + self.emitter_to_air * (emitter - state.air)
    }

    /// °C. The linear model overstates a hot emitter, so this is the temperature that radiates the same flux.
    pub fn real_emitter_temp(&self, state: State) -> f64 {
        let flux = self.hall.emitter_radiant_coeff * (self.emitter(state) - state.surface);
        let surface = kelvin(self.hall.outdoor_temp + state.surface);
        celsius((surface.powi(4) + flux / (self.hall.emitter_emissivity * STEFAN_BOLTZMANN)).sqrt().sqrt())
    }

    pub fn steady_loss(&self, state: State) -> f64 {
        self.ventilation * state.air + self.envelope * state.surface
    }

    /// The surface when the emitters have long held the air at `air`.
    pub fn setback_surface(&self, air: f64) -> f64 {
        let Self { emitter_to_surface: radiant, emitter_to_air: convective, surface_to_air: inside, .. } = *self;
        air * (radiant * (convective + inside + self.ventilation) + convective * inside)
            / (radiant * inside + convective * (radiant + inside + self.envelope))
    }

    pub fn steady_state(&self) -> State {
        let (air, surface) = self.balances();
        let surface_own = surface.own + self.envelope;
        let determinant = air.own * surface_own - air.other * surface.other;
        State {
            air: (air.source * surface_own + air.other * surface.source) / determinant,
            surface: (air.own * surface.source + surface.other * air.source) / determinant,
        }
    }

    /// The nodes from the air to the outer surface, and their temperatures with a steady flow through the envelope.
    pub fn chain(&self, start: State) -> (Chain, Vec<f64>) {
        let (area, (air, surface)) = (self.hall.envelope_area, self.balances());
        let mut chain = Chain::new(self.hall.air_heat_capacity * self.hall.volume);
        chain.add_node([air.other, surface.other]);
        chain.source = vec![air.source, surface.source];
        chain.diagonal = vec![air.own, surface.own];
        let (flux, mut temp) = (self.envelope * start.surface / area, start.surface);
        let mut temps = vec![start.air, temp];
        for &(layer, cells) in &self.layers {
            chain.add_layer(&layer, area, cells);
            for _ in 0..cells {
                temp -= flux * layer.resistance() / cells as f64;
                temps.push(temp);
            }
        }
        chain.diagonal[temps.len() - 1] += self.hall.outside_coeff * area;
        (chain, temps)
    }

    /// Of the air and of the surface, with the emitter's temperature put in.
    fn balances(&self) -> (Balance, Balance) {
        let balance = |from_emitter: f64, own_relief: f64, other_relief: f64, loss: f64| Balance {
            source: from_emitter * self.cold_emitter,
            own: from_emitter * (1.0 + own_relief) + self.surface_to_air + loss,
            other: self.surface_to_air - from_emitter * other_relief,
        };
        let State { air, surface } = self.relief;
        (
            balance(self.emitter_to_air, air, surface, self.ventilation),
            balance(self.emitter_to_surface, surface, air, 0.0),
        )
    }
}
