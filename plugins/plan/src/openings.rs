//! Where each window and door lies. This is for the drawings and the panels alone: no area depends on it.

mod lanes;
mod model;
mod placer;
pub mod results;
#[cfg(test)]
mod tests;
mod track;
mod walls;

pub use self::model::PlacedOpening;
use self::placer::Placer;
use crate::enclosure::Enclosure;
use crate::finding::Findings;
use crate::layout::Layout;
use crate::surfaces::Opening;

/// Each piece of each row, in the order of the rooms.
pub fn place(layout: &Layout, enclosure: &Enclosure, rows: &[Opening], findings: &mut Findings) -> Vec<PlacedOpening> {
    Placer::new(layout, enclosure, rows).place(rows, findings)
}
