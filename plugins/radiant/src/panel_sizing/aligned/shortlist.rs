//! The few heaters of a catalogue that are worth laying out, so that its size hardly counts.

use std::collections::HashSet;

use super::Terms;
use super::frame::Frame;
use crate::panel_sizing::catalogue::Offer;
use crate::panel_sizing::pattern::long_axis;
use crate::panel_sizing::rating::cost_rank;
use crate::scene::{Heater, Space};

/// So many of the cheapest covers are always tried.
const CHEAPEST: usize = 8;
/// Dearer ones are tried if they are the first of their class: weaker heaters may pass or fit where those do not.
const MOST_MODELS: usize = 20;
/// Heaters are of one class if their powers, and their faces, are within about this factor.
const CLASS_FACTOR: f64 = 1.6;

/// Each heater both ways round. `proven` is one that is known to suit the room.
pub fn frames<'s, 'a>(
    space: &'s Space<'s>,
    offers: &[Offer<'a>],
    terms: Terms,
    proven: Option<&Heater>,
) -> Vec<Frame<'s, 'a>> {
    let mut offers = offers.to_vec();
    offers.sort_by_key(|offer| cost_rank(offer.cost * offer.least_count));
    let (mut frames, mut models, mut classes) = (Vec::new(), 0, HashSet::new());
    for offer in offers {
        let class = class_of(offer.heater);
        let is_wanted = models < CHEAPEST || (models < MOST_MODELS && !classes.contains(&class));
        if !is_wanted && proven.is_none_or(|proven| proven.id != offer.heater.id) {
            continue;
        }
        let along = long_axis(&space.plan);
        let ways = if offer.heater.length == offer.heater.width { vec![0] } else { vec![along, 1 - along] };
        let before = frames.len();
        frames.extend(ways.into_iter().filter_map(|way| Frame::new(space, offer, way, terms)).filter(Frame::may_cover));
        if frames.len() > before {
            models += 1;
            classes.insert(class);
        }
    }
    frames
}

fn class_of(heater: &Heater) -> [i32; 2] {
    [heater.power, heater.length * heater.width].map(|size| size.log(CLASS_FACTOR).floor() as i32)
}
