//! The resistance of a construction from its layers, after ISO 6946.

use std::f64::consts::FRAC_PI_4;

use heatsheet_building::{Construction, Layer, LayerResistance, MaterialName, Materials};
use heatsheet_physics::constants::MM_PER_M;
use heatsheet_plugin::prelude::*;
use indexmap::IndexMap;

use super::results::TotalBasis;

/// Each group of bridges doubles the number of paths.
const MOST_GROUPS: usize = 12;
/// Beyond this ratio of the upper to the lower resistance, their mean is not to be trusted.
const WIDEST_RATIO: f64 = 1.5;
/// m2 K/W; half of the last digit to which a resistance is printed.
const UNSEEN_RESISTANCE: f64 = 0.0005;
/// W/(m2 K), by gap level.
const GAP_CORRECTIONS: [f64; 3] = [0.0, 0.01, 0.04];

/// A layer with all that was looked up for it.
pub struct Ply<'a> {
    pub row: &'a Row<Layer>,
    pub name: Option<MaterialName>,
    pub resistance: LayerResistance,
    /// It is a fully ventilated layer, or lies beyond one.
    pub is_outdoors: bool,
}

/// The layers that the construction is calculated from: none if its U-value is typed.
pub fn plies<'a>(
    construction: &Row<Construction>,
    layers: &'a [Row<Layer>],
    materials: &Materials,
    out: &mut Output,
) -> Result<Vec<Ply<'a>>, Problem> {
    if construction.u_value.is_some() {
        if !layers.is_empty() || construction.delta_u > 0.0 {
            let text = text!("u-values.layers-unused", sheet = Text::table(Layer::KEY));
            out.warn(construction.at(Construction::U_VALUE), text);
        }
        out.unused_defaults(construction, &[Construction::DELTA_U]);
        return Ok(Vec::new());
    }
    if layers.is_empty() {
        return Err(construction.error(Construction::U_VALUE, text!("u-values.no-layers", id = &construction.id)));
    }
    let mut is_outdoors = false;
    let plies = out.each(layers, |row, out| {
        is_outdoors |= row.ventilated_share() >= 1.0;
        let resistance = LayerResistance::of(row, construction.kind.flow(), materials, out)?;
        Ok(Ply { row, name: MaterialName::of(row, materials), resistance, is_outdoors })
    });
    let errors = contradictions(layers);
    if plies.len() < layers.len() || !errors.is_empty() {
        for error in errors {
            out.report(error);
        }
        return Err(Problem::Reported);
    }
    Ok(plies)
}

pub fn thickness(plies: &[Ply]) -> f64 {
    plies.iter().map(|ply| ply.row.thickness).sum()
}

/// The studs or rafters that cross a layer.
#[derive(PartialEq, Eq, Hash)]
enum Members<'a> {
    /// They cross every layer with this label.
    Shared(&'a str),
    /// They cross only the layer at this position.
    Own(usize),
}

/// The positions of the bridged layers, by the members that cross them.
fn groups<'a>(layers: impl Iterator<Item = &'a Row<Layer>>) -> Vec<Vec<usize>> {
    let mut groups: IndexMap<Members, Vec<usize>> = IndexMap::new();
    for (position, layer) in layers.enumerate().filter(|(_, layer)| layer.bridge_fraction > 0.0) {
        let members = layer.bridge_group.as_deref().map_or(Members::Own(position), Members::Shared);
        groups.entry(members).or_default().push(position);
    }
    groups.into_values().collect()
}

fn contradictions(layers: &[Row<Layer>]) -> Vec<Problem> {
    let mut errors = Vec::new();
    let mut ventilated = layers.iter().filter(|layer| layer.ventilated_share() > 0.0);
    if let Some(first) = ventilated.next() {
        let error = text!("u-values.two-ventilated", first = first.at(Layer::VENT_AREA));
        errors.extend(ventilated.map(|layer| layer.error(Layer::VENT_AREA, error.clone())));
    }
    let groups = groups(layers.iter());
    for group in &groups {
        let first = &layers[group[0]];
        let error = text!("u-values.unequal-shares", first = first.at(Layer::BRIDGE_FRACTION));
        let members = group.iter().map(|&position| &layers[position]);
        let unequal = members.filter(|layer| (layer.bridge_fraction - first.bridge_fraction).abs() > 1e-9);
        errors.extend(unequal.map(|layer| layer.error(Layer::BRIDGE_FRACTION, error.clone())));
    }
    if let Some(extra) = groups.get(MOST_GROUPS) {
        errors
            .push(layers[extra[0]].error(Layer::BRIDGE_GROUP, text!("u-values.too-many-groups", limit = MOST_GROUPS)));
    }
    errors
}

/// From air to air, m2 K/W.
#[derive(Clone, Copy)]
pub struct Resistances {
    pub upper: f64,
    pub lower: f64,
    /// Of the path that crosses no bridge.
    clear: f64,
    /// Of the path that resists least.
    pub poorest: f64,
    pub outer_surface: f64,
    /// Added to the U-value, W/(m2 K).
    pub correction: f64,
}

impl Resistances {
    /// A U-value of 0 resists without end.
    pub fn known(u_value: f64) -> Self {
        let total = 1.0 / u_value;
        Self { upper: total, lower: total, clear: total, poorest: total, outer_surface: 0.0, correction: 0.0 }
    }

    pub fn of(construction: &Row<Construction>, plies: &[Ply], out: &mut Output) -> Self {
        let inner = construction.kind.inner_resistance();
        let mut resistances = Self::between(inner, plies, construction.kind.outer_resistance());
        if let Some(vented) = plies.iter().position(|ply| ply.row.ventilated_share() > 0.0) {
            let shortened = Self::between(inner, &plies[..vented], inner);
            resistances = resistances.blend(shortened, plies[vented].row.ventilated_share());
        }
        let weighted = |ply: &Ply| flaws(ply.row) * (ply.resistance.own / resistances.clear).powi(2);
        let correction = construction.delta_u + plies.iter().filter(|ply| !ply.is_outdoors).map(weighted).sum::<f64>();
        let ratio = resistances.upper / resistances.lower;
        if ratio > WIDEST_RATIO {
            out.warn(construction.place(), text!("u-values.wide-bounds", ratio = Text::rounded(ratio, "", 2)));
        }
        Self { correction, ..resistances }
    }

    pub fn total(&self) -> f64 {
        self.upper.midpoint(self.lower)
    }

    pub fn u_value(&self) -> f64 {
        1.0 / self.total() + self.correction
    }

    /// How the total comes about. Bridges that do not show in its digits leave it a plain sum.
    pub fn basis(&self, plies: &[Ply]) -> TotalBasis {
        if self.total() - self.lower > UNSEEN_RESISTANCE {
            TotalBasis::Bounds
        } else if plies.iter().any(|ply| ply.row.ventilated_share() > 0.0 && !ply.is_outdoors) {
            TotalBasis::PartlyVentilated
        } else {
            TotalBasis::Sum
        }
    }

    fn between(inner_surface: f64, plies: &[Ply], outer_surface: f64) -> Self {
        let surfaces = inner_surface + outer_surface;
        let clear = surfaces + plies.iter().map(|ply| ply.resistance.own).sum::<f64>();
        let unbridged = plies.iter().filter(|ply| ply.resistance.bridge.is_none()).map(|ply| ply.resistance.own);
        // Each path as its share of the area and its resistance.
        let mut paths = vec![(1.0, surfaces + unbridged.sum::<f64>())];
        for group in groups(plies.iter().map(|ply| ply.row)) {
            let members = || group.iter().map(|&position| plies[position].resistance);
            let fraction = plies[group[0]].row.bridge_fraction;
            let infill: f64 = members().map(|layer| layer.own).sum();
            let bridge: f64 = members().filter_map(|layer| layer.bridge).map(|bridge| bridge.resistance).sum();
            let fork =
                |(share, so_far)| [(share * (1.0 - fraction), so_far + infill), (share * fraction, so_far + bridge)];
            paths = paths.into_iter().flat_map(fork).collect();
        }
        Self {
            upper: 1.0 / paths.iter().map(|(share, resistance)| share / resistance).sum::<f64>(),
            lower: surfaces + plies.iter().map(|ply| ply.resistance.mixed()).sum::<f64>(),
            clear,
            poorest: paths.iter().map(|path| path.1).fold(f64::INFINITY, f64::min),
            outer_surface,
            correction: 0.0,
        }
    }

    fn blend(self, other: Self, share: f64) -> Self {
        let mix = |own: f64, other: f64| (1.0 - share) * own + share * other;
        Self {
            upper: mix(self.upper, other.upper),
            lower: mix(self.lower, other.lower),
            clear: mix(self.clear, other.clear),
            poorest: mix(self.poorest, other.poorest),
            outer_surface: mix(self.outer_surface, other.outer_surface),
            correction: 0.0,
        }
    }
}

/// What gaps and fasteners would add to the U-value if the layer were all of the resistance.
fn flaws(layer: &Layer) -> f64 {
    let gaps = GAP_CORRECTIONS.get(layer.gap_level as usize).copied().unwrap_or_default();
    let is_plastic = layer.fastener_conductivity < 1.0;
    let section = layer.fasteners * FRAC_PI_4 * (layer.fastener_diameter / MM_PER_M).powi(2);
    gaps + if is_plastic { 0.0 } else { 0.8 * layer.fastener_conductivity * section / layer.metres() }
}
