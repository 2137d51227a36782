//! A source of any kind, once it has a size.

use heatsheet_plugin::prelude::*;

use super::candidate::Candidate;
use super::choices::SourceKind;
use super::curve::HeatingCurve;
use super::duty::Duty;
use super::emitters::Emitters;
use super::pump::Pump;
use super::tables::SourceRow;
use super::views::HotWater;

pub enum Plant<'a> {
    HeatPump(Pump<'a>),
    /// A boiler or electric heaters, which are the same in all weather.
    Steady {
        capacity: f64,
        efficiency: f64,
    },
}

/// How a source works at one task in one weather.
pub struct Performance {
    /// W.
    pub capacity: f64,
    /// Heat for each unit that is bought.
    pub cop: f64,
}

impl<'a> Plant<'a> {
    pub fn new(option: &'a Candidate, duty: &Duty<'a>, emitters: &Emitters, out: &mut Output) -> Result<Self, Problem> {
        if let Some(model) = &option.model {
            let curve = HeatingCurve::new(option, emitters, duty.building, out)?;
            return Ok(Self::HeatPump(Pump::new(option, model, curve, duty, out)));
        }
        let (required, why) = (duty.required_capacity(), Source::Derived(text!("heat-source.just-enough")));
        Ok(Self::Steady {
            capacity: option.assume(SourceRow::RATED_CAPACITY, option.rated_capacity, required, why, out),
            efficiency: if option.kind == SourceKind::Boiler { option.efficiency } else { 1.0 },
        })
    }

    pub fn pump(&self) -> Option<&Pump<'a>> {
        match self {
            Self::HeatPump(pump) => Some(pump),
            Self::Steady { .. } => None,
        }
    }

    /// W.
    pub fn rated_capacity(&self) -> f64 {
        match self {
            Self::HeatPump(pump) => pump.rated_capacity(),
            Self::Steady { capacity, .. } => *capacity,
        }
    }

    /// For the rooms, W.
    pub fn capacity(&self, outdoor: f64) -> f64 {
        match self {
            Self::HeatPump(pump) => pump.capacity(outdoor, pump.curve.flow(outdoor)),
            Self::Steady { capacity, .. } => *capacity,
        }
    }

    pub fn for_rooms(&self, outdoor: f64, load: f64) -> Performance {
        let cop = match self {
            Self::HeatPump(pump) => pump.heating_cop(outdoor, load),
            Self::Steady { efficiency, .. } => *efficiency,
        };
        Performance { capacity: self.capacity(outdoor), cop }
    }

    pub fn for_water(&self, outdoor: f64, water: &HotWater) -> Performance {
        match self {
            Self::HeatPump(pump) => {
                let flow = pump.charging_temp(water);
                let cop = pump.model.cop(pump.source_temp(outdoor), flow);
                Performance { capacity: pump.capacity(outdoor, flow), cop }
            }
            &Self::Steady { capacity, efficiency } => Performance { capacity, cop: efficiency },
        }
    }

    /// The part of the water's yearly heat that is asked of the source, kWh. An electric element gives the rest.
    pub fn water_heat(&self, water: &HotWater) -> f64 {
        self.pump().map_or(water.annual_heat, |pump| pump.water_heat(water))
    }
}
