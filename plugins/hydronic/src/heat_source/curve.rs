//! A heat pump's flow temperature through the year.

use heatsheet_plugin::prelude::*;

use super::building::Building;
use super::candidate::Candidate;
use super::emitters::Emitters;
use super::tables::SourceRow;

pub struct HeatingCurve<'a> {
    building: &'a Building,
    /// On the design day, degC.
    pub design_flow: f64,
    spread: f64,
    exponent: f64,
    /// The design flow if there is no weather compensation, degC.
    lowest_flow: f64,
}

impl<'a> HeatingCurve<'a> {
    pub fn new(
        option: &Candidate,
        emitters: &Emitters,
        building: &'a Building,
        out: &mut Output,
    ) -> Result<Self, Problem> {
        let flow = option.assume(SourceRow::FLOW_TEMP, option.flow_temp, emitters.flow_temp, emitters.source(), out);
        let spread = option.assume(SourceRow::SPREAD, option.spread, emitters.spread, emitters.source(), out);
        if flow - spread <= building.indoor_temp {
            let column = if option.spread.is_some() { SourceRow::SPREAD } else { SourceRow::FLOW_TEMP };
            let error = text!("heat-source.cold-return", option = option.title())
                .with("flow", Text::quantity(flow, "degC"))
                .with("back", Text::quantity(flow - spread, "degC"))
                .with("indoor", Text::rounded(building.indoor_temp, "degC", 1));
            out.error(option.at(column).or_else(|| emitters.place()), error);
            return Err(Problem::Reported);
        }
        if !option.weather_compensation {
            return Ok(Self { building, design_flow: flow, spread, exponent: emitters.exponent, lowest_flow: flow });
        }
        let exponent = option.assume(SourceRow::EXPONENT, option.exponent, emitters.exponent, emitters.source(), out);
        Ok(Self { building, design_flow: flow, spread, exponent, lowest_flow: option.lowest_flow_temp })
    }

    /// At which the emitters give just the load of this outdoor temperature, with their design flow of water.
    pub fn flow(&self, outdoor: f64) -> f64 {
        let (indoor, share) = (self.building.indoor_temp, self.building.load_share(outdoor).min(1.0));
        let design_excess = self.design_flow - self.spread / 2.0 - indoor;
        let flow = indoor + design_excess * share.powf(1.0 / self.exponent) + self.spread * share / 2.0;
        flow.max(self.lowest_flow).min(self.design_flow)
    }
}
