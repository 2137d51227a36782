//! A construction's layers, with their resistances to heat and to vapour.

use std::collections::HashMap;

use heatsheet_building::{Construction, ConstructionKind, Layer, LayerResistance, MaterialName, Materials, idle};
use heatsheet_plugin::ById;
use heatsheet_plugin::prelude::*;

use super::results::LayerResult;
use super::tables::{CheckRow, LayerVapour, MaterialVapour};

/// Convection evens out the vapour in an air layer of any thickness, m.
const AIR_LAYER_SD: f64 = 0.01;

pub struct WallLayer {
    pub material: Option<MaterialName>,
    /// mm.
    pub thickness: f64,
    pub resistance: f64,
    pub sd: f64,
}

impl WallLayer {
    pub fn result(&self, check: &str, number: usize) -> LayerResult {
        let Self { thickness, resistance, sd, .. } = *self;
        LayerResult { id: check.to_owned(), number, material: self.material.clone(), thickness, resistance, sd }
    }
}

pub struct Wall {
    pub kind: ConstructionKind,
    /// From the inside, up to any fully ventilated one.
    pub layers: Vec<WallLayer>,
    pub is_ventilated: bool,
}

impl Wall {
    pub fn outer_resistance(&self) -> f64 {
        if self.is_ventilated { self.kind.inner_resistance() } else { self.kind.outer_resistance() }
    }
}

/// The job's constructions. Each is worked out once, however many checks name it.
pub struct Fabric {
    tables: Tables,
    walls: HashMap<String, Option<Wall>>,
}

struct Tables {
    constructions: ById<Row<Construction>>,
    layers: Children<Layer>,
    layer_vapour: Vec<Row<LayerVapour>>,
    materials: Materials,
    material_vapour: Vec<Row<MaterialVapour>>,
}

impl Fabric {
    pub fn read(input: &Input) -> Result<Self, Problem> {
        let tables = Tables {
            constructions: input.by_id()?,
            layers: input.children::<Layer>(|layer| &layer.construction)?,
            layer_vapour: input.rows()?,
            materials: Materials::read(input)?,
            material_vapour: input.rows()?,
        };
        Ok(Self { tables, walls: HashMap::new() })
    }

    pub fn faces_outdoors(&self, check: &CheckRow) -> bool {
        self.tables
            .constructions
            .get(&check.construction)
            .is_some_and(|construction| construction.kind.faces_outdoors())
    }

    /// None if an error has been reported.
    pub fn wall(&mut self, check: &Row<CheckRow>, out: &mut Output) -> Option<&Wall> {
        let id = &check.construction;
        if self.tables.layers.of(id).is_empty() {
            out.error(check.at(CheckRow::CONSTRUCTION), text!("condensation.no-layers", construction = id));
            return None;
        }
        self.walls.entry(id.clone()).or_insert_with(|| self.tables.wall(id, out)).as_ref()
    }
}

impl Tables {
    fn wall(&self, id: &str, out: &mut Output) -> Option<Wall> {
        let (kind, rows) = (self.constructions.get(id)?.kind, self.layers.of(id));
        let ventilated = rows.iter().position(|layer| layer.ventilated_share() >= 1.0);
        if ventilated == Some(0) {
            out.error(rows[0].at(Layer::VENT_AREA), text!("condensation.all-ventilated"));
            return None;
        }
        let inside = &rows[..ventilated.unwrap_or(rows.len())];
        let layers = out.each(inside, |layer, out| {
            let resistance = LayerResistance::of(layer, kind.flow(), &self.materials, out)?.own;
            let sd = self.sd(layer, out)?;
            let material = MaterialName::of(layer, &self.materials);
            Ok(WallLayer { material, thickness: layer.thickness, resistance, sd })
        });
        (layers.len() == inside.len()).then_some(Wall { kind, layers, is_ventilated: ventilated.is_some() })
    }

    fn sd(&self, layer: &Row<Layer>, out: &mut Output) -> Result<f64, Problem> {
        let typed = &self.layer_vapour[layer.index()];
        if typed.sd.is_some() {
            idle::warn_beside(typed, &[LayerVapour::VAPOUR_RESISTANCE_FACTOR], LayerVapour::SD, out);
        }
        if let Some(sd) = typed.sd.or(typed.vapour_resistance_factor.map(|factor| factor * layer.metres())) {
            return Ok(sd);
        }
        if layer.is_air() {
            return Ok(out.assume(
                typed.at(LayerVapour::SD),
                None,
                AIR_LAYER_SD,
                Source::Default(text!("condensation.air-layer")),
            ));
        }
        let cell = typed.at(LayerVapour::VAPOUR_RESISTANCE_FACTOR);
        let unknown = || Problem::at(cell.clone(), text!("condensation.no-vapour-resistance"));
        let name = layer.material.as_ref().ok_or_else(unknown)?;
        let material = self.materials.find(name, layer.at(Layer::MATERIAL))?.ok_or_else(unknown)?;
        let own = |row: usize| self.material_vapour[row].vapour_resistance_factor;
        let factor = material.row.map_or(material.vapour_resistance_factor, own).ok_or_else(unknown)?;
        let source = text!("building.looked-up", name = material.label(), source = material.vapour_source.clone());
        out.assumed(cell, &factor, Source::LookedUp(source));
        Ok(factor * layer.metres())
    }
}
