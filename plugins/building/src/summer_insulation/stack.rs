//! A construction's layers, with any thickness of its insulation.

use heatsheet_building::idle;
use heatsheet_physics::conduction::{Layer, Wave};
use heatsheet_plugin::prelude::*;

use super::climate::require_without;
use super::tables::{Construction, LayerRow, QuickFormula, SummerLayerKind as Kind};

const SECONDS_PER_DAY: f64 = 86_400.0;
const MOST_LAYERS: usize = 100;
/// The thermal inertia from which the source counts a construction as heavy.
const HEAVY: f64 = 1.5;

#[derive(Clone, Copy)]
struct Slab {
    kind: Kind,
    /// m² K/W; for the insulation, of one millimetre.
    resistance: f64,
    /// W/(m² K); 0 for an air gap.
    absorption: f64,
}

pub struct Stack {
    /// From the inside.
    slabs: Vec<Slab>,
    insulation: Slab,
    /// Of the insulation, mm.
    pub present_thickness: f64,
    inside_coefficient: f64,
    pub outside_coefficient: f64,
}

impl Stack {
    pub fn new(
        construction: &Row<Construction>,
        layers: &[Row<LayerRow>],
        outside_coefficient: f64,
        out: &mut Output,
    ) -> Result<Self, Problem> {
        construction.limit_work(
            Construction::ID,
            text!("summer-insulation.layers"),
            layers.len() as f64,
            MOST_LAYERS,
        )?;
        let mut rows: Vec<_> = layers.iter().collect();
        rows.sort_by_key(|row| row.position);
        let slabs = out.each(rows.iter().copied(), |row, out| slab(row, out).ok_or(Problem::Reported));
        let Some(at) = rows.iter().position(|row| row.kind == Kind::Insulation) else {
            let sheet = Text::table(LayerRow::KEY);
            return Err(construction.error(Construction::ID, text!("summer-insulation.no-insulation", sheet = sheet)));
        };
        for second in rows[at + 1..].iter().filter(|row| row.kind == Kind::Insulation) {
            out.error(
                second.at(LayerRow::KIND),
                text!("summer-insulation.second-insulation", first = rows[at].at(LayerRow::KIND)),
            );
        }
        let present_thickness = rows[at].thickness.filter(|_| slabs.len() == rows.len()).ok_or(Problem::Reported)?;
        let inside_coefficient = construction.inside_coefficient;
        Ok(Self { insulation: slabs[at], slabs, present_thickness, inside_coefficient, outside_coefficient })
    }

    /// The swing outdoors that makes the inner surface swing by 1 K, with so many mm of insulation.
    pub fn wave(&self, thickness: f64) -> Wave {
        let through = |wave: Wave, slab: Slab| wave.through(slab.resistance, slab.absorption);
        let at_outer_face = self.with_insulation(thickness).fold(Wave::from_room(self.inside_coefficient), through);
        at_outer_face.through(1.0 / self.outside_coefficient, 0.0)
    }

    pub fn inertia(&self, thickness: f64) -> f64 {
        self.with_insulation(thickness).map(|slab| slab.resistance * slab.absorption).sum()
    }

    /// The source's estimate in mm. Its light formula is tried first, since the inertia depends on the answer.
    pub fn quick_thickness(&self, damping: f64) -> (QuickFormula, f64) {
        let bare_layers: f64 = self.with_insulation(0.0).map(|slab| slab.resistance).sum();
        let bare = 1.0 / self.inside_coefficient + bare_layers + 1.0 / self.outside_coefficient;
        let light = (damping / self.inside_coefficient - bare).max(0.0) / self.insulation.resistance;
        if self.inertia(light) < HEAVY {
            return (QuickFormula::Light, light);
        }
        let gaps: f64 = self.slabs.iter().filter(|slab| slab.kind == Kind::AirGap).map(|slab| slab.resistance).sum();
        let inertia = (1.44 * (damping / (1.13 * (1.0 + 4.9 * gaps))).ln()).max(HEAVY);
        let per_millimetre = self.insulation.resistance * self.insulation.absorption;
        (QuickFormula::Heavy, (inertia - self.inertia(0.0)).max(0.0) / per_millimetre)
    }

    fn with_insulation(&self, thickness: f64) -> impl Iterator<Item = Slab> {
        self.slabs.iter().map(move |&slab| match slab.kind {
            Kind::Insulation => Slab { resistance: slab.resistance * thickness, ..slab },
            Kind::Solid | Kind::AirGap => slab,
        })
    }
}

/// `None` after reporting each cell that the layer's kind needs.
fn slab(row: &Row<LayerRow>, out: &mut Output) -> Option<Slab> {
    let kind = row.kind;
    let needed: &[_] =
        if kind == Kind::AirGap { &[LayerRow::RESISTANCE] } else { &[LayerRow::THICKNESS, LayerRow::CONDUCTIVITY] };
    for &column in needed.iter().filter(|column| !row.is_typed(column)) {
        out.error(row.at(column), text!("summer-insulation.needed-for-kind", column = column.label(), kind = kind));
    }
    if kind == Kind::AirGap {
        // Its thickness is left alone: it describes the gap, as on a drawing.
        let of_material =
            [LayerRow::CONDUCTIVITY, LayerRow::DENSITY, LayerRow::SPECIFIC_HEAT, LayerRow::HEAT_ABSORPTION];
        idle::warn(
            row,
            &of_material,
            &text!("summer-insulation.idle-in-gap", cell = row.at(LayerRow::RESISTANCE)),
            out,
        );
        return Some(Slab { kind, resistance: row.resistance?, absorption: 0.0 });
    }
    if row.resistance.is_some() {
        out.warn(row.at(LayerRow::RESISTANCE), text!("summer-insulation.unused-resistance"));
    }
    if row.heat_absorption.is_some() {
        idle::warn_beside(row, &[LayerRow::DENSITY, LayerRow::SPECIFIC_HEAT], LayerRow::HEAT_ABSORPTION, out);
    }
    if kind == Kind::Solid && row.thickness == Some(0.0) {
        out.error(row.at(LayerRow::THICKNESS), text!("summer-insulation.no-thickness"));
    }
    let absorption = row.heat_absorption.or_else(|| absorption_of_material(row, out))?;
    let millimetres = if kind == Kind::Insulation { 1.0 } else { row.thickness? };
    Some(Slab { kind, resistance: millimetres / 1000.0 / row.conductivity?, absorption })
}

fn absorption_of_material(row: &Row<LayerRow>, out: &mut Output) -> Option<f64> {
    for column in [LayerRow::DENSITY, LayerRow::SPECIFIC_HEAT] {
        require_without(row, column, LayerRow::HEAT_ABSORPTION, out);
    }
    let layer = Layer::from_millimetres(row.thickness?, row.conductivity?, row.density?, row.specific_heat?);
    let absorption = layer.heat_absorption(SECONDS_PER_DAY);
    out.assumed(
        row.at(LayerRow::HEAT_ABSORPTION),
        &absorption,
        Source::Derived(text!("summer-insulation.from-material")),
    );
    Some(absorption)
}
