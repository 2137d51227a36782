//! What one option has to heat: which rooms, which hot water, and in how many hours of the day.

use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::building::{Building, Demand};
use super::candidate::Candidate;
use super::choices::SourceKind;
use super::tables::{Settings, SourceRow};
use super::views::HotWater;

/// Of water pipes and their controls.
pub const USUAL_SYSTEM_EFFICIENCY: f64 = 0.95;

pub struct Duty<'a> {
    pub building: &'a Building,
    /// Of the rooms that the source heats, W.
    pub load: f64,
    /// That those rooms take from the source in a year, kWh.
    pub space_heat: f64,
    /// Of the rooms that stay electric, kWh.
    pub panel_heat: f64,
    pub blocking_hours: f64,
    pub water: Option<&'a HotWater>,
    /// The same, unless an electric element heats it in place of the source.
    pub water_made: Option<&'a HotWater>,
    is_boiler: bool,
}

impl<'a> Duty<'a> {
    pub fn new(
        option: &Candidate,
        building: &'a Building,
        systems: &'a ById<HotWater>,
        settings: &Settings,
        out: &mut Output,
    ) -> Self {
        let (is_boiler, is_electric) = (option.kind == SourceKind::Boiler, option.kind == SourceKind::Electric);
        let keeps_panels = option.keep_panels && !is_electric && !building.is_all_panels();
        let panels = if keeps_panels { building.panels } else { Demand::default() };
        let usual = if is_electric { 1.0 } else { USUAL_SYSTEM_EFFICIENCY };
        let by_kind = Source::Default(text!("heat-source.usual-for-kind"));
        let efficiency = option.assume(SourceRow::SYSTEM_EFFICIENCY, option.system_efficiency, usual, by_kind, out);
        let water = hot_water(option, systems, out);
        Self {
            building,
            load: building.whole.load - panels.load,
            space_heat: (building.whole.heat - panels.heat) / efficiency,
            panel_heat: panels.heat,
            blocking_hours: if is_boiler { 0.0 } else { option.blocking_hours.unwrap_or(settings.blocking_hours) },
            water,
            water_made: water.filter(|water| is_boiler || (!is_electric && water.has_cylinder())),
            is_boiler,
        }
    }

    /// The share of the day in which the source may run.
    pub fn running_share(&self) -> f64 {
        1.0 - self.blocking_hours / 24.0
    }

    /// W/K.
    pub fn loss_coefficient(&self) -> f64 {
        self.load / self.building.design_difference()
    }

    /// kWh a year, whatever heats it.
    pub fn water_heat(&self) -> f64 {
        self.water.map_or(0.0, |water| water.annual_heat)
    }

    /// The mean of a busy day, W.
    pub fn water_power(&self) -> f64 {
        self.water_made.map_or(0.0, |water| water.mean_power)
    }

    /// The output that a day at this outdoor temperature asks for, with no gains, W.
    pub fn need(&self, outdoor: f64) -> f64 {
        (self.load * self.building.load_share(outdoor) + self.water_power()) / self.running_share()
    }

    /// On the design day, W. A boiler must also meet the peak of the hot water.
    pub fn required_capacity(&self) -> f64 {
        let need = self.need(self.building.outdoor_temp);
        self.water.filter(|_| self.is_boiler).map_or(need, |water| need.max(water.required_power))
    }
}

fn hot_water<'a>(option: &Candidate, systems: &'a ById<HotWater>, out: &mut Output) -> Option<&'a HotWater> {
    if let Some(named) = &option.hot_water {
        // No system may have the id `none`.
        return systems.get(named);
    }
    let with_cylinder = systems.iter().find(|system| system.has_cylinder() && option.kind != SourceKind::Boiler);
    let (system, why) = match with_cylinder {
        Some(system) => (system, text!("heat-source.first-cylinder")),
        None => (systems.iter().next()?, text!("heat-source.first-water")),
    };
    option.assume(SourceRow::HOT_WATER, None, system.id.clone(), Source::Derived(why), out);
    Some(system)
}
