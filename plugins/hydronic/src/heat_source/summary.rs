//! The headlines, and what a reader must know to judge the figures.

use heatsheet_plugin::prelude::*;

use super::choices::SourceKind;
use super::duty::USUAL_SYSTEM_EFFICIENCY;
use super::pump::USUAL_BIVALENCE;
use super::study::Study;
use super::tables::USUAL_EFFICIENCY;

/// In a summary these follow the loads and the emitters, with the cylinder and the yearly heats between them.
const SIZE_PLACE: u8 = 50;
const SPF_PLACE: u8 = 70;
const COST_PLACE: u8 = 90;

/// Of the first option, which is the one on offer.
pub fn headlines(study: &Study<'_>, out: &mut Output) {
    let label = text!("heat-source.required-headline", option = study.option.title());
    out.headline(
        Headline::new("required_capacity", label, study.size.required_capacity, "W").decimals(0).in_place(SIZE_PLACE),
    );
    if let Some(spf) = study.plant.pump().and(study.year.spf) {
        let label = text!("heat-source.spf-headline", option = study.option.title());
        out.headline(Headline::new("spf", label, spf, "").decimals(1).estimate().in_place(SPF_PLACE));
    }
    if let Some(cost) = study.year.annual_cost {
        let label = text!("heat-source.cost-headline", option = study.option.title());
        let headline = Headline::new("annual_cost", label, cost, "money").decimals(0).estimate();
        out.headline(headline.yearly_cost().in_place(COST_PLACE));
    }
}

/// `Output::remark` keeps each sentence once.
pub fn remarks(studies: &[Study<'_>], out: &mut Output) {
    for Study { option, size, year, .. } in studies {
        if year.annual_cost.is_some() {
            out.remark(text!("heat-source.cost-holds"));
        }
        if size.generic == Some(true) {
            out.remark(text!("heat-source.generic"));
        }
        if option.kind == SourceKind::Boiler {
            out.remark(text!("heat-source.least-boiler"));
        }
        if option.kind == SourceKind::Electric || year.panel_heat > 0.0 {
            out.remark(text!("heat-source.panels-elsewhere"));
        }
    }
    if studies.iter().any(|study| study.option.row.is_none()) {
        // These options have no cells, so the list of defaults cannot show what was taken.
        let remark = text!("heat-source.options-assumed", target = Text::quantity(USUAL_BIVALENCE, "degC"))
            .with("boiler", Text::rounded(100.0 * USUAL_EFFICIENCY, "%", 0))
            .with("pipes", Text::rounded(100.0 * USUAL_SYSTEM_EFFICIENCY, "%", 0));
        out.remark(remark);
    }
    out.remark(text!("heat-source.estimate"));
}
