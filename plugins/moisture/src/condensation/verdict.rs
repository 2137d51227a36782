//! Whether a construction passes, how its failure is worded, and what would cure it.

use heatsheet_plugin::prelude::*;

use super::profile::Profile;
use super::tables::CheckRow;
use super::year::Year;

/// What the Czech standard allows where water does no harm, kg/m2.
const LENIENT_LIMIT: f64 = 0.5;

pub fn of_surface(day: &Profile<'_>) -> Check {
    Check::that(day.air.indoor_pressure <= day.saturation[0])
        .short_by(1.0 - day.saturation[0] / day.air.indoor_pressure)
        .or_cure(|| text!("condensation.insulate"))
}

/// `extra_sd` would stop all condensation on the design day.
pub fn of_year(check: &Row<CheckRow>, year: &Year, extra_sd: Option<f64>) -> Check {
    let (peak, limit, left) = (year.peak().0, check.condensate_limit, year.remaining());
    let change_layers = match extra_sd.filter(|&sd| sd > 0.0) {
        Some(sd) => text!("condensation.add-barrier", sd = Text::rounded((10.0 * sd).ceil() / 10.0, "m", 1)),
        None => text!("condensation.change-layers"),
    };
    if left > 0.0 {
        let reason = text!("condensation.stays-wet", left = Text::beyond(left, 0.0, "kg/m2", 3));
        return Check::that(false).with("reason", reason).short_by(1.0).or_cure(|| change_layers);
    }
    let is_czech = !check.is_typed(CheckRow::CONDENSATE_LIMIT);
    let reason = if is_czech { text!("condensation.above-czech-limit") } else { text!("condensation.above-limit") };
    let (shown_peak, shown_limit) = Text::apart(peak, limit, "kg/m2", 2);
    let cure = if is_czech && peak <= LENIENT_LIMIT {
        let cell = check.at(CheckRow::CONDENSATE_LIMIT);
        text!("condensation.or-lenient-limit", cure = change_layers, limit = LENIENT_LIMIT, cell = cell)
    } else {
        change_layers
    };
    Check::that(peak <= limit)
        .with("reason", reason.with("peak", shown_peak).with("limit", shown_limit))
        .short_by(1.0 - limit / peak)
        .or_cure(|| cure)
}
