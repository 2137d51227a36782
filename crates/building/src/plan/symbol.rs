//! How a window or door is drawn, alike on every plan.

use heatsheet_plugin::figure::OpeningSymbol;

use crate::OpeningKind;
use crate::shape::SLIP;

/// m. From this width a door has two leaves.
const DOUBLE_DOOR: f64 = 1.3;
/// m. From this width an outer door is a gate.
const GATE: f64 = 2.2;

/// For an opening of this width in a wall.
pub fn opening_symbol(kind: OpeningKind, width: f64) -> OpeningSymbol {
    // A width that is measured between two points may fall a hair short of the typed one.
    let width = width + SLIP;
    match kind {
        OpeningKind::Window | OpeningKind::Rooflight => OpeningSymbol::Window,
        _ if width < DOUBLE_DOOR => OpeningSymbol::Door,
        OpeningKind::Door if width >= GATE => OpeningSymbol::Gate,
        _ => OpeningSymbol::DoubleDoor,
    }
}
