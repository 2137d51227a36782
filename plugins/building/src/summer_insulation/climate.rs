//! The outdoor side of the construction on a clear July day.

use heatsheet_building::idle;
use heatsheet_plugin::Column;
use heatsheet_plugin::prelude::*;

use super::tables::Construction;

pub fn outside_coefficient(row: &Row<Construction>, out: &mut Output) -> f64 {
    if row.outside_coefficient.is_some() {
        out.unused_defaults(row, &[Construction::WIND_SPEED]);
        idle::warn_beside(row, &[Construction::WIND_SPEED], Construction::OUTSIDE_COEFFICIENT, out);
    }
    let by_wind = 1.16 * (5.0 + 10.0 * row.wind_speed.max(1.0).sqrt());
    let source = Source::Derived(text!("summer-insulation.from-wind"));
    out.assume(row.at(Construction::OUTSIDE_COEFFICIENT), row.outside_coefficient, by_wind, source)
}

/// Of the outdoor temperature with the sun's share, K; `None` after reporting what is missing.
pub fn amplitude(row: &Row<Construction>, outside_coefficient: f64, out: &mut Output) -> Option<f64> {
    if let Some((peak, _)) = row.peak_irradiance.zip(row.mean_irradiance).filter(|(peak, mean)| mean > peak) {
        let peak = Text::quantity(peak, "W/m2");
        out.error(row.at(Construction::MEAN_IRRADIANCE), text!("summer-insulation.mean-above-peak", peak = peak));
    }
    let of_climate = [Construction::DAILY_TEMP_RANGE, Construction::PEAK_IRRADIANCE, Construction::MEAN_IRRADIANCE];
    if row.design_amplitude.is_some() {
        out.unused_defaults(row, &[Construction::SOLAR_ABSORPTANCE]);
        idle::warn_beside(row, &[Construction::SOLAR_ABSORPTANCE], Construction::DESIGN_AMPLITUDE, out);
        idle::warn_beside(row, &of_climate, Construction::DESIGN_AMPLITUDE, out);
        return row.design_amplitude;
    }
    for column in of_climate {
        require_without(row, column, Construction::DESIGN_AMPLITUDE, out);
    }
    let sun = row.solar_absorptance * (row.peak_irradiance? - row.mean_irradiance?) / outside_coefficient;
    let amplitude = row.daily_temp_range? / 2.0 + sun;
    out.assumed(
        row.at(Construction::DESIGN_AMPLITUDE),
        &amplitude,
        Source::Derived(text!("summer-insulation.from-climate")),
    );
    Some(amplitude)
}

/// Reports a blank in a cell from which the blank `other` must be worked out.
pub fn require_without<T: Table>(row: &Row<T>, column: Column<T>, other: Column<T>, out: &mut Output) {
    if !row.is_typed(column) {
        let [label, other] = [column.label(), other.label()];
        out.error(row.at(column), text!("summer-insulation.needed-without", column = label, other = other));
    }
}
