//! The method: what it declares, and the order of its steps.

use heatsheet_plugin::prelude::*;

use crate::finding::Findings;
use crate::layout::{self, Layout, PlanProject, SurfacesFrom};

pub struct FloorPlan;

impl Method for FloorPlan {
    fn spec() -> Spec {
        let spec = Spec::new("floor-plan").yields().starter().draws_last("plans").picture(crate::start_picture::figure());
        layout::Typed::declare(spec).switch(PlanProject::SURFACES_FROM.trigger().one_of(&[SurfacesFrom::Plan]))
    }

    fn run(input: &Input, out: &mut Output) -> Result<(), Problem> {
        let typed = layout::Typed::read(input)?;
        let mut findings = Findings::default();
        let layout = Layout::new(&typed, &mut findings);
        findings.report(out);
        out.stop_on_errors()?;
        layout.supply(&typed, out);
        Ok(())
    }
}
