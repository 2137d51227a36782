//! The text of a thing that stands in an area.

use heatsheet_plugin::Text;
use heatsheet_plugin::figure::Anchor;
use kurbo::Rect;

use super::inside::SMALLEST;
use super::outside::Surroundings;
use crate::fonts::{self, Weight};
use crate::picture::canvas::Canvas;
use crate::picture::label::Label;
use crate::picture::rect;

const WIDEST: f64 = 70.0;
const GAP: f64 = 1.8;

/// Where an item's text may stand, along its longer side.
struct Places {
    /// `None` if the text does not fit there.
    inside: Option<Label>,
    beside: [Label; 2],
    /// For a room too narrow for the others.
    at_ends: [Label; 2],
}

impl Places {
    fn of(item: Rect, text: &Text) -> Self {
        let text = fonts::shorten(&text.to_string(), SMALLEST, WIDEST);
        // A square one must not be turned by a rounding error.
        let is_upright = item.height() > 1.2 * item.width();
        let label = Label::set(&text, SMALLEST, Weight::Regular).turned(if is_upright { -90.0 } else { 0.0 });
        let [x, y] = rect::centre(item);
        let inside = Some(label.at([x, y], Anchor::Centre, 0.0)).filter(|label| item.contains_rect(label.area()));
        let right_and_left = [label.at([item.x1, y], Anchor::Left, GAP), label.at([item.x0, y], Anchor::Right, GAP)];
        let below_and_above = [label.at([x, item.y1], Anchor::Top, GAP), label.at([x, item.y0], Anchor::Bottom, GAP)];
        if is_upright {
            Self { inside, beside: right_and_left, at_ends: below_and_above }
        } else {
            Self { inside, beside: below_and_above, at_ends: right_and_left }
        }
    }
}

/// The item together with the places beside it, if its text needs one.
pub(super) fn with_text(item: Rect, text: &Text) -> Rect {
    match Places::of(item, text) {
        Places { inside: None, beside: [one, other], .. } if !one.is_empty() => {
            item.union(one.area()).union(other.area())
        }
        _ => item,
    }
}

/// Inside the item; else beside it or at an end, on bare floor; else not at all.
pub(super) fn write(canvas: &mut Canvas, item: Rect, text: &Text, surroundings: &Surroundings<'_>) {
    let Places { inside, beside, at_ends } = Places::of(item, text);
    let bare = beside.into_iter().chain(at_ends).filter(|label| canvas.covered(label.area()) == 0.0);
    let place =
        inside.into_iter().chain(bare).find(|label| surroundings.is_floor(label.area()) && canvas.is_free(label));
    canvas.write_one_of(place);
}
