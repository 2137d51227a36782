use heatsheet_plugin::prelude::*;

use super::results::{FaceResult, PanelResult};
use super::tables::PanelConvectionLaw as Law;

pub fn faces(id: &str, rows: &[FaceResult]) -> Figure {
    let chart = Chart::by_category(rows.iter().map(|row| row.face), Axis::new(text!("panel-efficiency.output"), "W"))
        .stacked()
        .bars(FaceResult::RADIANT_OUTPUT.label(), rows.iter().map(|row| row.radiant_output))
        .bars(FaceResult::CONVECTIVE_LOSS.label(), rows.iter().map(|row| row.convective_loss));
    Figure::new("panel-faces", text!("panel-efficiency.faces-chart", id = id), chart).about(id)
}

pub fn laws(chosen: Law, result: &PanelResult) -> Figure {
    let bars = [
        (Law::Mikheyev, 100.0 * result.efficiency_mikheyev),
        (Law::Broz, 100.0 * result.efficiency_broz),
        (Law::Nusselt, 100.0 * result.efficiency_nusselt),
    ];
    let at_chosen = |efficiency: f64| bars.map(|(law, _)| (law == chosen).then_some(100.0 * efficiency));
    let chart = Chart::of_bars(Axis::new(PanelResult::RADIANT_EFFICIENCY.label(), "%"), bars)
        .ticks(PanelResult::EFFICIENCY_LOW.label(), at_chosen(result.efficiency_low))
        .ticks(PanelResult::EFFICIENCY_HIGH.label(), at_chosen(result.efficiency_high));
    Figure::new("panel-laws", text!("panel-efficiency.laws-chart", id = &result.id), chart).about(&result.id)
}
