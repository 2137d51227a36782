//! The thermal resistance of one layer.

use heatsheet_plugin::prelude::*;

use crate::{HeatFlow, Layer, LayerWord, Materials};

/// Thicker than this, mm, air is a space with a temperature of its own and not a layer.
const THICKEST_AIR_LAYER: f64 = 300.0;
/// With openings up to this area, mm2, an air layer counts as closed.
const CLOSED_VENT_AREA: f64 = 500.0;
/// From this area on it is as cold as outdoors.
const OPEN_VENT_AREA: f64 = 1500.0;

impl Layer {
    /// The thickness, which is typed in millimetres.
    pub fn metres(&self) -> f64 {
        self.thickness / 1000.0
    }

    /// True if the material is the word for an air layer.
    pub fn is_air(&self) -> bool {
        self.material.as_deref() == Some(LayerWord::Air.key())
    }

    /// From 0 for a closed layer to 1 for one that is fully ventilated.
    pub fn ventilated_share(&self) -> f64 {
        ((self.vent_area - CLOSED_VENT_AREA) / (OPEN_VENT_AREA - CLOSED_VENT_AREA)).clamp(0.0, 1.0)
    }
}

/// Resistances are in m2 K/W and conductivities in W/(m K).
#[derive(Clone, Copy, Debug)]
pub struct LayerResistance {
    /// Between the bridges.
    pub own: f64,
    /// None if the resistance was typed, or is that of air.
    pub conductivity: Option<f64>,
    /// None if the layer is the same throughout.
    pub bridge: Option<LayerBridge>,
}

/// The studs, rafters or mortar in a layer.
#[derive(Clone, Copy, Debug)]
pub struct LayerBridge {
    /// Their share of the layer's area.
    pub fraction: f64,
    /// Typed, or that of their material.
    pub conductivity: f64,
    /// Across the layer's whole thickness.
    pub resistance: f64,
}

impl LayerResistance {
    /// Looks up what the row leaves blank, and records that for the report.
    pub fn of(layer: &Row<Layer>, flow: HeatFlow, materials: &Materials, out: &mut Output) -> Result<Self, Problem> {
        match (unbridged(layer, flow, materials, out), bridge(layer, materials, out)) {
            (Ok(plain), Ok(bridge)) => Ok(Self { bridge, ..plain }),
            (Err(first), Err(second)) => {
                out.report(first);
                Err(second)
            }
            (Err(problem), _) | (_, Err(problem)) => Err(problem),
        }
    }

    /// Of infill and bridge side by side.
    pub fn mixed(&self) -> f64 {
        self.bridge
            .map_or(self.own, |bridge| 1.0 / ((1.0 - bridge.fraction) / self.own + bridge.fraction / bridge.resistance))
    }
}

fn unbridged(
    layer: &Row<Layer>,
    flow: HeatFlow,
    materials: &Materials,
    out: &mut Output,
) -> Result<LayerResistance, Problem> {
    let resisting = |own| LayerResistance { own, conductivity: None, bridge: None };
    let conducting = |value: f64| LayerResistance { conductivity: Some(value), ..resisting(layer.metres() / value) };
    match (layer.resistance, layer.conductivity, &layer.material) {
        (Some(resistance), ..) => Ok(resisting(resistance)),
        (None, Some(conductivity), _) => Ok(conducting(conductivity)),
        (None, None, None) => Err(layer.error(Layer::MATERIAL, text!("building.empty-layer"))),
        _ if layer.is_air() && layer.thickness > THICKEST_AIR_LAYER => {
            let limit = Text::quantity(THICKEST_AIR_LAYER, "mm");
            Err(layer.error(Layer::THICKNESS, text!("building.thick-air-layer", limit = limit)))
        }
        _ if layer.is_air() => {
            let resistance = flow.air_layer_resistance(layer.thickness);
            out.assumed(layer.at(Layer::RESISTANCE), &resistance, Source::LookedUp(text!("building.source.air-layer")));
            Ok(resisting(resistance))
        }
        (None, None, Some(name)) => {
            let material = materials.require(name, layer.at(Layer::MATERIAL))?;
            out.assumed(layer.at(Layer::CONDUCTIVITY), &material.conductivity, material.origin());
            Ok(conducting(material.conductivity))
        }
    }
}

fn bridge(layer: &Row<Layer>, materials: &Materials, out: &mut Output) -> Result<Option<LayerBridge>, Problem> {
    if layer.bridge_fraction <= 0.0 {
        return Ok(None);
    }
    let conductivity = match (layer.bridge_conductivity, &layer.bridge_material) {
        (Some(conductivity), _) => conductivity,
        (None, Some(name)) => {
            let material = materials.require(name, layer.at(Layer::BRIDGE_MATERIAL))?;
            out.assumed(layer.at(Layer::BRIDGE_CONDUCTIVITY), &material.conductivity, material.origin());
            material.conductivity
        }
        (None, None) => return Err(layer.error(Layer::BRIDGE_MATERIAL, text!("building.bridge-of-nothing"))),
    };
    Ok(Some(LayerBridge { fraction: layer.bridge_fraction, conductivity, resistance: layer.metres() / conductivity }))
}
