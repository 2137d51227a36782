//! `VLOOKUP("Location",Project!A:B,2,0)` finds its item of a form in whichever row that comes to stand.

use super::calls::Argument;
use super::headers::is_wildcard;
use super::tokens::unquoted;
use crate::carry::area::{Area, LAST_ROW};
use crate::carry::placement::Placement;
use crate::carry::stored::{StoredCell, StoredSheet};

/// Whether `area`, standing in this argument, gives the same value without being moved.
pub fn finds_same_item(argument: Argument<'_>, area: &Area, placement: &Placement, stored: &StoredSheet) -> bool {
    let Some(label) = sought_label(argument) else { return false };
    if placement.is_whole() || (area.top, area.bottom) != (0, LAST_ROW) {
        return false;
    }
    let Some(found) = stored.filled().find(|cell| cell.at.1 == area.left && says(cell, &label)) else { return false };
    let item = Area { right: area.left + 1, ..Area::cell(found.at) };
    // A label of the user's own may turn up a second time among the new items.
    placement.printed.contains(&found.at)
        && placement.reworded_in(item).next().is_none()
        && placement.shift_of(&item).is_some_and(|shift| shift.right == 0)
}

/// In lower case, if the argument is the table of an exact search for the value beside a label.
fn sought_label(argument: Argument<'_>) -> Option<String> {
    let is_table = argument.function() == "VLOOKUP" && argument.number() == 2 && !argument.has_operator();
    let is_exact = matches!(argument.constant(4), Some("0" | "FALSE"));
    let label = unquoted(argument.constant(1)?)?.to_lowercase();
    (is_table && is_exact && argument.constant(3) == Some("2") && !label.contains(is_wildcard)).then_some(label)
}

fn says(cell: &StoredCell, label: &str) -> bool {
    cell.text().is_some_and(|text| text.to_lowercase() == label)
}
