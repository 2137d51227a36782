use heatsheet_plugin::prelude::*;

use super::results::{FaceResult, PanelResult};
use super::tables::PanelConvectionLaw as Law;

pub fn faces(id: &str, rows: &[FaceResult]) -> Figure {
    let label = |column| Text::column(FaceResult::KEY, column);
    let chart = Chart::by_category(rows.iter().map(|row| row.face), Axis::new(text!("panel-efficiency.output"), "W"))
        .stacked()
        .bars(label("radiant_output"), rows.iter().map(|row| row.radiant_output))
        .bars(label("convective_loss"), rows.iter().map(|row| row.convective_loss));
    Figure::new("panel-faces", text!("panel-efficiency.faces-chart", id = id), chart).about(id)
}

pub fn laws(chosen: Law, result: &PanelResult) -> Figure {
    let label = |column| Text::column(PanelResult::KEY, column);
    let bars = [
        (Law::Mikheyev, 100.0 * result.efficiency_mikheyev),
        (Law::Broz, 100.0 * result.efficiency_broz),
        (Law::Nusselt, 100.0 * result.efficiency_nusselt),
    ];
    let at_chosen = |efficiency: f64| bars.map(|(law, _)| (law == chosen).then_some(100.0 * efficiency));
    let chart = Chart::of_bars(Axis::new(label("radiant_efficiency"), "%"), bars)
        .ticks(label("efficiency_low"), at_chosen(result.efficiency_low))
        .ticks(label("efficiency_high"), at_chosen(result.efficiency_high));
    Figure::new("panel-laws", text!("panel-efficiency.laws-chart", id = &result.id), chart).about(&result.id)
}
