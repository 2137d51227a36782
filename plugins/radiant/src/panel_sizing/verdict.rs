//! Whether a layout keeps the limits. The asymmetry that counts is that of the room's heat balance.

use heatsheet_plugin::prelude::*;

use super::rating::Rated;
use crate::balance::RoomModel;
use crate::scene::Space;

pub struct Judge<'s> {
    pub space: &'s Space<'s>,
    /// `None` if the room has no balance, since it loses no heat or its panels have no load.
    pub model: Option<RoomModel<'s>>,
}

pub struct Judged<'a> {
    pub layout: Rated<'a>,
    /// In K; `None` if the room has no balance.
    pub asymmetry: Option<f64>,
    pub is_too_bright: bool,
    pub is_too_one_sided: bool,
}

impl Judge<'_> {
    pub fn judge<'a>(&self, layout: Rated<'a>) -> Result<Judged<'a>, Problem> {
        let asymmetry = match &self.model {
            Some(model) => Some(model.balance(&layout.panels)?.max_asymmetry()),
            None => None,
        };
        Ok(self.with_asymmetry(layout, asymmetry))
    }

    /// For a layout whose balance is already solved.
    pub fn with_asymmetry<'a>(&self, layout: Rated<'a>, asymmetry: Option<f64>) -> Judged<'a> {
        let limits = &self.space.settings;
        Judged {
            is_too_bright: layout.exposure.max_irradiance > limits.irradiance_limit,
            is_too_one_sided: asymmetry.is_some_and(|asymmetry| asymmetry > limits.asymmetry_limit),
            layout,
            asymmetry,
        }
    }
}

impl Judged<'_> {
    pub fn passes(&self) -> bool {
        !self.is_too_bright && !self.is_too_one_sided
    }
}
