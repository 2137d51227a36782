//! Warnings of layers that are possible, but more often a slip.

use heatsheet_building::Layer;
use heatsheet_plugin::names::fold;
use heatsheet_plugin::prelude::*;

use super::layered::{Ply, thickness};

/// W/(m K); only metals conduct better.
const METAL_CONDUCTIVITY: f64 = 10.0;
/// W/(m K); no foil conducts less.
const INSULATION_CONDUCTIVITY: f64 = 0.1;
/// Parts of the names of what is rightly thinner than 1 mm, in English and in Czech without accents.
const FOIL_WORDS: [&str; 12] =
    ["foil", "film", "sheet", "membran", "barrier", "vapo", "paint", "coat", "foli", "zabran", "brzd", "nater"];

#[derive(Table)]
#[table(key = "layers", view)]
pub struct LayerSd {
    #[column(unit = "m")]
    sd: Option<f64>,
}

/// `sds` has a row for each layer of the job.
pub fn warn(plies: &[Ply], sds: &[Row<LayerSd>], out: &mut Output) {
    let total = thickness(plies);
    if let Some(first) = plies.first().filter(|_| total < 5.0) {
        out.warn(first.row.at(Layer::THICKNESS), text!("u-values.thin-whole", thickness = Text::quantity(total, "mm")));
    }
    for ply @ Ply { row, resistance, .. } in plies {
        if total >= 5.0 && row.thickness < 1.0 && !is_foil(ply, sds) {
            let thickness = Text::quantity(row.thickness, "mm");
            out.warn(row.at(Layer::THICKNESS), text!("u-values.thin-layer", thickness = thickness));
        }
        if resistance.bridge.is_some_and(|bridge| bridge.conductivity > METAL_CONDUCTIVITY) {
            out.warn(row.at(Layer::BRIDGE_FRACTION), text!("u-values.metal-bridge"));
        }
        let names_a_bridge =
            [Layer::BRIDGE_MATERIAL, Layer::BRIDGE_CONDUCTIVITY, Layer::BRIDGE_GROUP].map(|key| row.is_typed(key));
        if resistance.bridge.is_none() && names_a_bridge.contains(&true) {
            out.warn(row.at(Layer::BRIDGE_FRACTION), text!("u-values.bridge-without-share"));
        }
        if !row.is_air() {
            out.unused_defaults(row, &[Layer::VENT_AREA]);
        }
    }
}

/// True also if the resistance is typed, since the thickness then changes no U-value.
fn is_foil(Ply { row, name, resistance, .. }: &Ply, sds: &[Row<LayerSd>]) -> bool {
    let Some(conductivity) = resistance.conductivity else { return row.resistance.is_some() };
    let name = name.as_ref().map(|name| fold(name.as_str())).unwrap_or_default();
    let has_sd = sds.get(row.index()).is_some_and(|layer| layer.sd.is_some());
    conductivity >= INSULATION_CONDUCTIVITY
        && (conductivity > METAL_CONDUCTIVITY || has_sd || FOIL_WORDS.iter().any(|word| name.contains(word)))
}
