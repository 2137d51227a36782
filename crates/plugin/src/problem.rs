//! How a method stops.

use crate::place::Place;
use crate::text::Text;

/// Why a method, or one row of it, cannot go on.
#[derive(Debug)]
pub enum Problem {
    /// The user must change the input. Make one with [`Row::error`](crate::Row::error) or [`Problem::at`].
    Input(Box<(Place, Text)>),
    /// The errors are already in the [`Output`].
    Reported,
    /// A mistake in the plugin.
    Fault(String),
}

impl Problem {
    /// An error in the input, at this place.
    pub fn at(place: Place, text: Text) -> Self {
        Self::Input(Box::new((place, text)))
    }
}
