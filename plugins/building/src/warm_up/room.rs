//! The room before the break, and the temperatures that both models give.

use heatsheet_physics::moist_air::SPECIFIC_HEAT;
use heatsheet_plugin::prelude::*;

use super::elements::{Constructions, Element};
use super::tables::{Case, ElementRow, WarmUpElement};

pub const SECONDS_PER_HOUR: f64 = 3600.0;
/// Every layer of every element is evaluated about 1,500 times.
const MOST_LAYERS: usize = 5000;

#[derive(Clone, Copy)]
pub struct Temps {
    pub air: f64,
    /// The mean of all surfaces, by area.
    pub surface: f64,
}

impl Temps {
    pub fn operative(self) -> f64 {
        (self.air + self.surface) / 2.0
    }
}

/// One moment of the heat-up. Temperatures are linear in the power.
pub struct HeatUp {
    pub unheated: Temps,
    pub rise_per_watt: Temps,
}

impl HeatUp {
    pub fn with(&self, power: f64) -> Temps {
        Temps {
            air: self.unheated.air + power * self.rise_per_watt.air,
            surface: self.unheated.surface + power * self.rise_per_watt.surface,
        }
    }

    /// None if heating seems not to warm the room, which only absurd input brings about.
    pub fn power_for(&self, operative_temp: f64) -> Option<f64> {
        let rise = self.rise_per_watt.operative();
        (rise > 0.0).then(|| ((operative_temp - self.unheated.operative()) / rise).max(0.0))
    }
}

pub struct Room<'a> {
    pub case: &'a Case,
    pub elements: Vec<Element<'a>>,
}

impl<'a> Room<'a> {
    pub fn new(
        case: &'a Row<Case>,
        rows: &'a [Row<ElementRow>],
        constructions: &'a Constructions,
        out: &mut Output,
    ) -> Result<Self, Problem> {
        let elements = out.each(rows, |row, out| Element::new(row, case, constructions, out));
        if rows.iter().all(|row| row.kind == WarmUpElement::Window) {
            out.error(case.at(Case::ID), text!("warm-up.no-walls", sheet = Text::table(ElementRow::KEY)));
        }
        if case.outdoor_temp > case.room_temp {
            let room_temp = Text::quantity(case.room_temp, "degC");
            return Err(case.error(Case::OUTDOOR_TEMP, text!("warm-up.warm-outdoors", room_temp = room_temp)));
        }
        let layers: usize = elements.iter().map(|element| element.layers.len()).sum();
        case.limit_work(Case::ID, text!("warm-up.layers"), layers as f64, MOST_LAYERS)?;
        if layers == 0 || elements.len() < rows.len() {
            return Err(Problem::Reported);
        }
        Ok(Self { case, elements })
    }

    /// W/K.
    pub fn ventilation(&self) -> f64 {
        SPECIFIC_HEAT * self.case.ventilation_flow
    }

    /// Of the air and what follows it, J/K.
    pub fn contents(&self) -> f64 {
        1000.0 * self.case.contents_capacity
    }

    /// Between the air and all surfaces, W/K.
    pub fn surface_conductance(&self) -> f64 {
        self.case.inner_coefficient * self.elements.iter().map(|element| element.row.area).sum::<f64>()
    }

    pub fn steady_loss(&self) -> f64 {
        self.fabric_loss() + self.ventilation() * (self.case.room_temp - self.case.outdoor_temp)
    }

    pub fn steady(&self) -> Temps {
        let air = self.case.room_temp;
        Temps { air, surface: air - self.fabric_loss() / self.surface_conductance() }
    }

    fn fabric_loss(&self) -> f64 {
        let loss =
            |element: &Element<'_>| element.row.area * element.u_value * (self.case.room_temp - element.far_temp);
        self.elements.iter().map(loss).sum()
    }
}
