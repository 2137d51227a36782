//! Lays a new input sheet out around what the job's sheet holds, and says where each old cell goes.

mod form;
mod found;
mod notes;
mod table;

use super::placement::Placement;
use crate::write::inputs::InputSheet;
use crate::write::look::Look;
pub use found::Found;

/// `input` comes in the usual arrangement, and is changed to suit the job.
pub fn arrange<'a>(input: &mut InputSheet<'a>, found: &Found<'_>, look: &Look<'_>) -> Placement {
    for column in &mut input.columns {
        found.adapt(column, look);
    }
    input.columns.sort_by_key(|column| column.is_folded);
    if input.spec.single { form::place(input, found, look) } else { table::place(input, found, look) }
}
