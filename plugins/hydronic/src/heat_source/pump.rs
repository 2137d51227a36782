//! A heat pump of a given size in this building, by the outdoor temperature.

use heatsheet_plugin::prelude::*;

use super::TOLERANCE;
use super::candidate::Candidate;
use super::choices::PumpKind;
use super::curve::HeatingCurve;
use super::duty::Duty;
use super::model::Model;
use super::tables::SourceRow;
use super::views::HotWater;

/// Colder hours are so few that an air-source heat pump is not sized for them, degC.
pub const USUAL_BIVALENCE: f64 = -7.0;
/// Hardly any smaller heat pump is sold, W.
pub const SMALLEST_RATING: f64 = 3000.0;
/// By which the coil's water must be hotter than the cylinder's, K.
const COIL_DIFFERENCE: f64 = 5.0;
/// The brine follows the weather as in the British Home Energy Model: degC at 0 degC outdoors, and K for each K more.
const BRINE_AT_ZERO: f64 = 2.8387;
const BRINE_SLOPE: f64 = 0.25806;
/// The ends of that line, degC.
const COLDEST_BRINE: f64 = 0.0;
const WARMEST_BRINE: f64 = 8.0;

pub struct Pump<'a> {
    pub model: &'a Model,
    pub curve: HeatingCurve<'a>,
    /// Of the model's outputs: the number of units, or a generic model's size against its rating.
    scale: f64,
    switch_temp: Option<f64>,
    ground_temp: Option<f64>,
}

impl<'a> Pump<'a> {
    pub fn new(
        option: &Candidate,
        model: &'a Model,
        curve: HeatingCurve<'a>,
        duty: &Duty<'_>,
        out: &mut Output,
    ) -> Self {
        let (switch_temp, ground_temp) = (option.switch_temp, option.ground_temp);
        let mut pump = Self { model, curve, scale: f64::from(option.count), switch_temp, ground_temp };
        if model.is_generic {
            let rated = option.rated_capacity.unwrap_or_else(|| pump.choose_rating(option, duty, out));
            pump.scale = rated / model.rating();
        }
        pump
    }

    /// The least that heats alone down to the bivalence target.
    fn choose_rating(&self, option: &Candidate, duty: &Duty<'_>, out: &mut Output) -> f64 {
        let coldest = duty.building.outdoor_temp;
        let usual = match self.model.kind {
            PumpKind::AirHeatPump => USUAL_BIVALENCE,
            PumpKind::GroundHeatPump => coldest,
        };
        let by_kind = Source::Default(text!("heat-source.usual-for-kind"));
        let target = option.assume(SourceRow::BIVALENCE_TARGET, option.bivalence_target, usual, by_kind, out);
        let outdoor = target.max(coldest).max(self.switch_temp.unwrap_or(coldest));
        let flow = self.curve.flow(outdoor).min(self.model.max_flow_temp);
        let rating = self.model.rating() * duty.need(outdoor) / self.model.output(self.source_temp(outdoor), flow);
        let why = if rating < SMALLEST_RATING {
            text!("heat-source.smallest-sold")
        } else {
            text!("heat-source.heats-alone", temp = Text::quantity(outdoor, "degC"))
        };
        option.assume(SourceRow::RATED_CAPACITY, None, rating.max(SMALLEST_RATING), Source::Derived(why), out)
    }

    /// W.
    pub fn rated_capacity(&self) -> f64 {
        self.scale * self.model.rating()
    }

    /// The least steady output, W. Of several units, one can run alone.
    pub fn min_capacity(&self) -> f64 {
        if self.model.is_generic { self.scale * self.model.min_capacity } else { self.model.min_capacity }
    }

    /// Of the air or the brine.
    pub fn source_temp(&self, outdoor: f64) -> f64 {
        match self.model.kind {
            PumpKind::AirHeatPump => outdoor,
            PumpKind::GroundHeatPump => {
                let by_weather = (BRINE_AT_ZERO + BRINE_SLOPE * outdoor).clamp(COLDEST_BRINE, WARMEST_BRINE);
                self.ground_temp.unwrap_or(by_weather)
            }
        }
    }

    pub fn is_switched_off(&self, outdoor: f64) -> bool {
        self.switch_temp.is_some_and(|switch| outdoor < switch - TOLERANCE)
    }

    pub fn is_too_cold(&self, outdoor: f64) -> bool {
        self.source_temp(outdoor) < self.model.min_source_temp - TOLERANCE
    }

    pub fn is_too_hot(&self, flow: f64) -> bool {
        flow > self.model.max_flow_temp + TOLERANCE
    }

    /// At full load, W.
    pub fn capacity(&self, outdoor: f64, flow: f64) -> f64 {
        if self.is_switched_off(outdoor) || self.is_too_cold(outdoor) || self.is_too_hot(flow) {
            return 0.0;
        }
        self.scale * self.model.output(self.source_temp(outdoor), flow)
    }

    /// For the rooms. Below its least steady output it starts and stops, which costs electricity.
    pub fn heating_cop(&self, outdoor: f64, load: f64) -> f64 {
        let running = (load / self.min_capacity()).min(1.0);
        let degradation = self.model.degradation;
        let part_load = if running > 0.0 { running / (degradation * running + 1.0 - degradation) } else { 0.0 };
        (self.model.cop(self.source_temp(outdoor), self.curve.flow(outdoor)) * part_load).max(1.0)
    }

    /// The flow temperature at which it charges the cylinder.
    pub fn charging_temp(&self, water: &HotWater) -> f64 {
        (water.store_temp + COIL_DIFFERENCE).min(self.model.max_flow_temp)
    }

    /// The part of the water's yearly heat that its flow is hot enough for, kWh.
    pub fn water_heat(&self, water: &HotWater) -> f64 {
        let reached = (self.model.max_flow_temp - COIL_DIFFERENCE).min(water.store_temp);
        let share = (reached - water.cold_temp) / (water.store_temp - water.cold_temp);
        (water.annual_heat - water.disinfection_heat) * share
    }
}
