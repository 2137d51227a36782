//! A column that a carried job keeps in another unit, as its tip and its check of the range see it.

use heatsheet_plugin::Value;
use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::units::Conversion;

/// `conversion` leads from `unit` to the column's own.
pub fn column_in(own: &ColumnSpec, unit: &str, conversion: Conversion) -> ColumnSpec {
    let mut column = own.clone();
    unit.clone_into(&mut column.unit);
    if conversion == Conversion::NONE {
        return column;
    }
    // The help may give numbers in the column's own unit.
    column.help = Default::default();
    (column.kind, column.decimals) = (Kind::Number, None);
    for limit in [&mut column.min, &mut column.max, &mut column.above, &mut column.below] {
        *limit = limit.map(|limit| converted_back(limit, conversion));
    }
    if let Value::Number(default) = &mut column.default {
        *default = converted_back(*default, conversion);
    }
    column
}

/// To six figures, which is enough for a tip. Each conversion is a straight line, so two points give it.
fn converted_back(number: f64, conversion: Conversion) -> f64 {
    let (at_zero, at_one) = (conversion.apply(0.0), conversion.apply(1.0));
    let exact = (number - at_zero) / (at_one - at_zero);
    format!("{exact:.5e}").parse().unwrap_or(exact)
}
