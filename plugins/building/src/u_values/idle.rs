//! Typed cells that have no effect on a U-value, and the cells that win over them.

use heatsheet_building::idle::{warn_beside, warn_without};
use heatsheet_building::{Layer, Materials, Window};
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

pub fn of_layer(layer: &Row<Layer>, materials: &Materials, out: &mut Output) {
    if layer.resistance.is_some() {
        warn_beside(layer, &[Layer::CONDUCTIVITY], Layer::RESISTANCE, out);
    }
    if layer.fasteners == 0.0 {
        warn_without(layer, &[Layer::FASTENER_DIAMETER, Layer::FASTENER_CONDUCTIVITY], Layer::FASTENERS, out);
    }
    let listed = |name: &Option<String>| {
        let material = materials.find(name.as_ref()?, layer.place()).ok()??;
        Some(material.conductivity)
    };
    // A material is a fair label for a layer with figures of its own, so these are no warnings.
    if let Some(listed) = listed(&layer.material) {
        if layer.resistance.is_some() {
            note_label(layer, Layer::MATERIAL, listed, Layer::RESISTANCE, out);
        } else if layer.conductivity.is_some_and(|typed| typed != listed) {
            note_label(layer, Layer::MATERIAL, listed, Layer::CONDUCTIVITY, out);
        }
    }
    if let Some(listed) = listed(&layer.bridge_material)
        && layer.bridge_conductivity.is_some_and(|typed| typed != listed)
    {
        note_label(layer, Layer::BRIDGE_MATERIAL, listed, Layer::BRIDGE_CONDUCTIVITY, out);
    }
}

pub fn of_opening(window: &Row<Window>, out: &mut Output) {
    if window.u_value.is_some() {
        warn_beside(window, &[Window::GLAZING_U, Window::FRAME_U, Window::SPACER_PSI], Window::U_VALUE, out);
    }
    if window.width.is_none() {
        let of_panes = [Window::FRAME_WIDTH, Window::PANES_ACROSS, Window::PANES_HIGH, Window::DIVIDER_WIDTH];
        warn_without(window, &of_panes, Window::WIDTH, out);
    } else if window.panes_across * window.panes_high == 1 && window.divider_width.is_some() {
        out.warn(window.at(Window::DIVIDER_WIDTH), text!("u-values.divider-of-one-pane"));
    }
}

fn note_label(layer: &Row<Layer>, label: Column<Layer>, listed: f64, winner: Column<Layer>, out: &mut Output) {
    let note = text!("u-values.only-a-label", listed = Text::quantity(listed, "W/(m K)"), winner = winner.label());
    out.note(layer.at(label), note.with("cell", layer.at(winner)));
}
