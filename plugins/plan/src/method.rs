//! The method: what it declares, and what it does with the plan.

use heatsheet_plugin::prelude::*;

use crate::layout::{self, PlanProject, SurfacesFrom};
use crate::plan::Plan;
use crate::{drawing, openings, results, surfaces};

pub const ID: &str = "floor-plan";

pub struct FloorPlan;

impl Method for FloorPlan {
    fn spec() -> Spec {
        let spec = Spec::new(ID).yields().starter().draws_last("plans").picture(crate::start_picture::figure());
        let spec = results::declare(surfaces::declare(layout::Typed::declare(spec)));
        let spec = drawing::declare(openings::results::declare(spec));
        spec.switch(PlanProject::SURFACES_FROM.trigger().one_of(&[SurfacesFrom::Plan]))
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        Plan::work_out(input, |plan| {
            plan.findings.report(out);
            out.stop_on_errors()?;
            plan.layout.supply(plan.typed, out);
            plan.surfaces.supply(out);
            results::add(plan.layout, plan.surfaces, out);
            openings::results::add(plan.layout, &plan.openings, out);
            Ok(())
        })
    }

    fn draw(input: &Input, out: &mut Output) -> Result<(), Problem> {
        Plan::work_out(input, |plan| drawing::draw(plan, input, out))
    }
}
