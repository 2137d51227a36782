//! The thickness of insulation with the least yearly cost.

mod tables;
#[cfg(test)]
mod tests;

use std::f64::consts::PI;

use heatsheet_physics::constants::MM_PER_M;
use heatsheet_plugin::prelude::*;

use crate::cylinder::{ring_resistance, surface_resistance};
use crate::thin_layer::warn_of_slip;
use tables::{CostBasis, CostPoint, Costs, Insulated, Optimum};

/// The range that is searched, mm.
const THINNEST: u32 = 1;
const THICKEST: u32 = 1000;
const WH_PER_KWH: f64 = 1000.0;

pub struct EconomicInsulation;

impl Method for EconomicInsulation {
    fn spec() -> Spec {
        Spec::new("economic-insulation").trigger::<Insulated>().result::<Optimum>().result::<CostPoint>()
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let thicknesses = out.each(&input.rows::<Insulated>()?, |item, out| {
            warn_of_slip(item, Insulated::THICKNESS, item.thickness, out);
            let optimum = optimise(item).ok_or_else(|| item.no_convergence())?;
            if [THINNEST, THICKEST].map(f64::from).contains(&optimum.economic_thickness) {
                let thickness = Text::quantity(optimum.economic_thickness, "mm");
                out.warn(item.place(), text!("economic-insulation.at-the-end", thickness = thickness));
            }
            let series: Vec<_> = (1..=20).map(|step| cost_point(item, &optimum, step)).collect();
            out.row(&optimum);
            out.rows(&series);
            out.figure(
                Figure::new("costs", text!("economic-insulation.chart"), chart(&optimum, &series)).about(&item.id),
            );
            Ok(optimum.economic_thickness)
        });
        if let [thickness] = thicknesses[..] {
            let label = Optimum::ECONOMIC_THICKNESS.label();
            out.headline(Headline::new("economic_thickness", label, thickness, "mm").decimals(0));
        }
        out.remark(text!("economic-insulation.cost-only"));
        Ok(())
    }
}

/// Each figure is for a metre of pipe or a square metre of wall, at a thickness in mm.
impl Insulated {
    fn heat_loss(&self, thickness: f64) -> f64 {
        let resistance = match self.pipe_outer_diameter {
            Some(bare) => {
                let insulated = bare + 2.0 * thickness;
                surface_resistance(bare, self.inner_coefficient)
                    + ring_resistance(bare, insulated, self.conductivity)
                    + surface_resistance(insulated, self.outer_coefficient)
            }
            None => self.flat_surface_resistances() + thickness / MM_PER_M / self.conductivity,
        };
        self.difference() / resistance
    }

    fn investment(&self, thickness: f64) -> f64 {
        let area = self.pipe_outer_diameter.map_or(1.0, |bare| PI * (bare + 2.0 * thickness) / MM_PER_M);
        (self.area_price + self.volume_price * thickness / MM_PER_M) * area
    }

    fn costs(&self, thickness: f64) -> Costs {
        let capital_cost = self.yearly_rate() * self.investment(thickness);
        let heat_cost = self.heat_loss(thickness) * self.yearly_price_of_a_watt();
        Costs { capital_cost, heat_cost, total_cost: capital_cost + heat_cost }
    }

    fn flat_wall_optimum(&self) -> f64 {
        let heat = self.yearly_price_of_a_watt() * self.conductivity * self.difference();
        let without_surfaces = (heat / (self.yearly_rate() * self.volume_price)).sqrt();
        (without_surfaces - self.conductivity * self.flat_surface_resistances()).max(0.0) * MM_PER_M
    }

    fn difference(&self) -> f64 {
        (self.fluid_temp - self.ambient_temp).abs()
    }

    fn flat_surface_resistances(&self) -> f64 {
        1.0 / self.inner_coefficient + 1.0 / self.outer_coefficient
    }

    fn yearly_rate(&self) -> f64 {
        self.depreciation_rate + self.return_rate
    }

    fn yearly_price_of_a_watt(&self) -> f64 {
        self.operating_hours * self.heat_price / WH_PER_KWH
    }
}

fn optimise(item: &Insulated) -> Option<Optimum> {
    let tried = (THINNEST..=THICKEST).map(f64::from).map(|thickness| (thickness, item.costs(thickness)));
    let (best, costs) = tried.min_by(|a, b| a.1.total_cost.total_cmp(&b.1.total_cost))?;
    Some(Optimum {
        id: item.id.clone(),
        economic_thickness: best,
        flat_wall_thickness: item.flat_wall_optimum(),
        basis: if item.pipe_outer_diameter.is_some() { CostBasis::Pipe } else { CostBasis::Wall },
        heat_loss: item.heat_loss(best),
        investment: item.investment(best),
        extra_cost: item.thickness.map(|proposed| item.costs(proposed).total_cost - costs.total_cost),
        costs,
    })
}

/// Step 10 is the optimum.
fn cost_point(item: &Insulated, optimum: &Optimum, step: u32) -> CostPoint {
    let thickness = optimum.economic_thickness * f64::from(step) / 10.0;
    CostPoint { id: item.id.clone(), step, thickness, costs: item.costs(thickness) }
}

fn chart(optimum: &Optimum, series: &[CostPoint]) -> Chart {
    let curve = |cost: fn(&Costs) -> f64| series.iter().map(move |point| [point.thickness, cost(&point.costs)]);
    let cost = Axis::new(text!("economic-insulation.cost", basis = optimum.basis), "money/year");
    let best =
        ([optimum.economic_thickness, optimum.costs.total_cost], Text::quantity(optimum.economic_thickness, "mm"));
    Chart::new(CostPoint::THICKNESS.axis(), cost)
        .line(Costs::TOTAL_COST.within::<Optimum>().label(), curve(|costs| costs.total_cost))
        .dashed_line(Costs::HEAT_COST.within::<Optimum>().label(), curve(|costs| costs.heat_cost))
        .dashed_line(Costs::CAPITAL_COST.within::<Optimum>().label(), curve(|costs| costs.capital_cost))
        .labelled_points(Optimum::ECONOMIC_THICKNESS.label(), [best])
}
