//! Warnings of likely slips, for methods that have their own sheets for weather and layers.

use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

/// Heating is hardly needed on such a day, so nobody designs for it, degC.
const MILD_DAY: f64 = 10.0;
/// No wall or roof is thinner, unless it is of sheet metal, mm.
pub const THINNEST_CONSTRUCTION: f64 = 5.0;
/// Only foils and sheets are thinner, mm.
pub const THINNEST_LAYER: f64 = 1.0;
/// Only metals conduct better, W/(m K).
pub const METAL_CONDUCTIVITY: f64 = 10.0;
/// No foil conducts less, W/(m K).
pub const INSULATION_CONDUCTIVITY: f64 = 0.1;

/// Warns at a winter design temperature, in degC, that has probably lost its minus sign.
pub fn warn_of_mild_winter(cell: Place, temp: f64, out: &mut Output) {
    if temp >= MILD_DAY {
        let [typed, meant] = [temp, -temp].map(|temp| Text::quantity(temp, "degC"));
        out.warn(cell, text!("building.forgotten-minus", typed = typed, meant = meant));
    }
}

/// Warns at the layers of one construction that were probably typed in metres. `sizes` gives a layer's thickness in mm
/// and its conductivity, if it has both.
pub fn warn_of_metres<T: Table>(
    layers: &[Row<T>],
    thickness_column: Column<T>,
    sizes: impl Fn(&T) -> Option<(f64, f64)>,
    out: &mut Output,
) {
    let total: f64 = layers.iter().filter_map(|layer| Some(sizes(layer)?.0)).sum();
    let best_conductor = if total < THINNEST_CONSTRUCTION { METAL_CONDUCTIVITY } else { INSULATION_CONDUCTIVITY };
    for layer in layers {
        let Some((thickness, conductivity)) = sizes(layer) else { continue };
        if thickness > 0.0 && thickness < THINNEST_LAYER && conductivity < best_conductor {
            let [value, usual] = [thickness, THINNEST_LAYER].map(|size| Text::quantity(size, "mm"));
            let warning =
                text!("input.unusually-small", column = thickness_column.label(), value = value, usual = usual);
            out.warn(layer.at(thickness_column), warning);
        }
    }
}
