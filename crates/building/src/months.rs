//! Names of months, for charts.

use heatsheet_plugin::Text;

const NAMES: [&str; 12] = [
    "building.month.jan",
    "building.month.feb",
    "building.month.mar",
    "building.month.apr",
    "building.month.may",
    "building.month.jun",
    "building.month.jul",
    "building.month.aug",
    "building.month.sep",
    "building.month.oct",
    "building.month.nov",
    "building.month.dec",
];

/// The short name of a month from 1 to 12; any other number is shown as it is.
pub fn month_name(month: u32) -> Text {
    let name = month.checked_sub(1).and_then(|at| NAMES.get(at as usize));
    name.map_or_else(|| month.into(), |&id| Text::message(id))
}
