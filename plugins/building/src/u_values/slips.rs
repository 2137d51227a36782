//! Warnings of layers and U-values that are possible, but more often a slip.

use heatsheet_building::slips::{INSULATION_CONDUCTIVITY, METAL_CONDUCTIVITY, THINNEST_CONSTRUCTION, THINNEST_LAYER};
use heatsheet_building::{Construction, Layer, Materials, Window};
use heatsheet_plugin::prelude::*;

use super::layered::{Ply, Resistances, thickness};

/// W/(m2 K); it would take 800 mm of insulation.
const BEST_CONSTRUCTION: f64 = 0.05;
/// W/(m2 K); it would take a metre of insulation. Layers show their sizes, so they get more trust than a typed value.
const BEST_FROM_LAYERS: f64 = 0.04;
/// W/(m2 K); the best windows and frames on sale are a little above it.
const BEST_WINDOW: f64 = 0.4;
/// W/(m2 K); quadruple glazing.
const BEST_GLAZING: f64 = 0.3;
/// The shipped materials, other than metals, that are rightly thinner than `THINNEST_LAYER`.
const SHIPPED_FOILS: [&str; 5] =
    ["polyethylene_foil", "breather_membrane", "thin_render", "bitumen_pure", "bitumen_felt_or_sheet"];

pub fn of_layers(plies: &[Ply], out: &mut Output) {
    let total = thickness(plies);
    let is_all_thin = total < THINNEST_CONSTRUCTION;
    if let Some(first) = plies.first().filter(|_| is_all_thin) {
        out.warn(first.row.at(Layer::THICKNESS), text!("u-values.thin-whole", thickness = Text::quantity(total, "mm")));
    }
    for ply @ Ply { row, resistance, .. } in plies {
        if !is_all_thin && row.thickness < THINNEST_LAYER && is_never_thin(ply) {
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
    if construction.u_value.is_some() {
        if u_value > 0.0 && u_value < BEST_CONSTRUCTION {
            out.warn(construction.at(Construction::U_VALUE), slipped_point(u_value, BEST_CONSTRUCTION));
        }
    } else if u_value < BEST_FROM_LAYERS {
        let u_value = Text::beyond(u_value, BEST_FROM_LAYERS, "W/(m2 K)", 3);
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

/// Insulation, air, or a shipped material such as brick. Anything else may be a foil or a coat under any name.
fn is_never_thin(Ply { row, name, resistance, .. }: &Ply) -> bool {
    if row.resistance.is_some() {
        // The thickness then changes no U-value.
        return false;
    }
    let Some(conductivity) = resistance.conductivity else { return row.is_air() };
    let shipped = name.as_ref().and_then(|name| Materials::shipped(name.as_str()));
    let is_bulky = shipped.is_some_and(|material| {
        material.conductivity <= METAL_CONDUCTIVITY && !SHIPPED_FOILS.contains(&material.id.as_str())
    });
    is_bulky || conductivity < INSULATION_CONDUCTIVITY
}
