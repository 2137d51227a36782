//! What is left of a room's floor when parts are taken away.

use heatsheet_plugin::figure::Point;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;

/// All borders have their area on the left. The parts may overlap.
pub fn without(borders: &[Vec<Point>], parts: &[Vec<Point>]) -> Vec<Vec<Point>> {
    let pieces = borders.to_vec().overlay(&parts.to_vec(), OverlayRule::Difference, FillRule::NonZero);
    pieces.into_iter().flatten().collect()
}
