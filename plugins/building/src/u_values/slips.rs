//! Warnings of layers and U-values that are possible, but more often a slip.

use heatsheet_building::{Construction, Layer, Window};
use heatsheet_plugin::names::fold;
use heatsheet_plugin::prelude::*;

use super::layered::{Ply, Resistances, thickness};

/// W/(m K); only metals conduct better.
const METAL_CONDUCTIVITY: f64 = 10.0;
/// W/(m K); no foil conducts less.
const INSULATION_CONDUCTIVITY: f64 = 0.1;
/// W/(m2 K); it would take 800 mm of insulation.
const BEST_CONSTRUCTION: f64 = 0.05;
/// W/(m2 K); the best windows and frames on sale are a little above it.
const BEST_WINDOW: f64 = 0.4;
/// W/(m2 K); quadruple glazing.
const BEST_GLAZING: f64 = 0.3;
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
pub fn of_layers(plies: &[Ply], sds: &[Row<LayerSd>], out: &mut Output) {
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

/// Air at either face of a construction is the room or the weather, and no cavity.
pub fn of_open_air(construction: &Row<Construction>, plies: &[Ply], out: &mut Output) {
    if let Some(first) = plies.first().filter(|ply| ply.row.ventilated_share() > 0.0) {
        out.warn(first.row.at(Layer::VENT_AREA), text!("u-values.ventilated-first"));
    }
    let start = plies.iter().take_while(|ply| counts_as_cavity(ply)).count();
    let end = plies.len() - plies[start..].iter().rev().take_while(|ply| counts_as_cavity(ply)).count();
    for open in plies[..start].iter().chain(&plies[end..]) {
        // The construction's own run reports what else is wrong with it.
        let without = Resistances::of(construction, &plies[start..end], &mut Output::default()).u_value();
        let warning = text!("u-values.open-air", without = Text::rounded(without, "W/(m2 K)", 3));
        out.warn(open.row.at(Layer::MATERIAL), warning);
    }
}

fn counts_as_cavity(Ply { row, is_outdoors, .. }: &Ply) -> bool {
    row.is_air() && row.resistance.is_none() && row.ventilated_share() == 0.0 && !is_outdoors
}

pub fn of_construction(construction: &Row<Construction>, u_value: f64, out: &mut Output) {
    if u_value == 0.0 || u_value >= BEST_CONSTRUCTION {
        return;
    }
    if construction.u_value.is_some() {
        out.warn(construction.at(Construction::U_VALUE), slipped_point(u_value, BEST_CONSTRUCTION));
    } else {
        let u_value = Text::beyond(u_value, BEST_CONSTRUCTION, "W/(m2 K)", 3);
        out.warn(construction.at(Construction::ID), text!("u-values.layers-too-good", u_value = u_value));
    }
}

/// A door may be a thick insulated panel, so no U-value is too good for it.
pub fn of_opening(window: &Row<Window>, out: &mut Output) {
    if window.kind.is_door() {
        return;
    }
    for (column, typed, best) in [
        (Window::U_VALUE, window.u_value, BEST_WINDOW),
        (Window::GLAZING_U, window.glazing_u, BEST_GLAZING),
        (Window::FRAME_U, window.frame_u, BEST_WINDOW),
    ] {
        if let Some(typed) = typed.filter(|&typed| typed < best) {
            out.warn(window.at(column), slipped_point(typed, best));
        }
    }
}

fn slipped_point(typed: f64, best: f64) -> Text {
    let [typed, best, meant] = [typed, best, 10.0 * typed].map(|u_value| Text::quantity(u_value, "W/(m2 K)"));
    text!("u-values.slipped-point", typed = typed, best = best, meant = meant)
}

/// True also if the resistance is typed, since the thickness then changes no U-value.
fn is_foil(Ply { row, name, resistance, .. }: &Ply, sds: &[Row<LayerSd>]) -> bool {
    let Some(conductivity) = resistance.conductivity else { return row.resistance.is_some() };
    let name = name.as_ref().map(|name| fold(name.as_str())).unwrap_or_default();
    let has_sd = sds.get(row.index()).is_some_and(|layer| layer.sd.is_some());
    conductivity >= INSULATION_CONDUCTIVITY
        && (conductivity > METAL_CONDUCTIVITY || has_sd || FOIL_WORDS.iter().any(|word| name.contains(word)))
}
