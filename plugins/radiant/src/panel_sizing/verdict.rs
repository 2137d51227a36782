//! Whether a layout keeps the limits. The asymmetry that counts is that of the room's heat balance.

use super::rating::Rated;
use crate::balance::RoomModel;
use crate::scene::{Panel, Space};

pub struct Judge<'s> {
    pub space: &'s Space<'s>,
    /// `None` if the room has no balance.
    pub model: Option<RoomModel<'s>>,
}

#[derive(Clone, Copy)]
pub enum Asymmetry {
    /// In K.
    Found(f64),
    /// The room has no balance, so only the irradiance is judged.
    NotJudged,
    /// The balance has no solution, so the layout cannot be shown to pass.
    Unsolved,
}

pub struct Judged<'a> {
    pub layout: Rated<'a>,
    pub asymmetry: Asymmetry,
    pub is_too_bright: bool,
    pub is_too_one_sided: bool,
}

impl Judge<'_> {
    pub fn asymmetry(&self, panels: &[Panel<'_>]) -> Asymmetry {
        let Some(model) = &self.model else { return Asymmetry::NotJudged };
        match model.balance(panels) {
            Some(balance) => Asymmetry::Found(balance.max_asymmetry()),
            None => Asymmetry::Unsolved,
        }
    }

    pub fn judge<'a>(&self, layout: Rated<'a>) -> Judged<'a> {
        let asymmetry = self.asymmetry(&layout.panels);
        self.with_asymmetry(layout, asymmetry)
    }

    /// For a layout whose balance is already solved.
    pub fn with_asymmetry<'a>(&self, layout: Rated<'a>, asymmetry: Asymmetry) -> Judged<'a> {
        let limits = &self.space.settings;
        Judged {
            is_too_bright: layout.exposure.max_irradiance > limits.irradiance_limit,
            is_too_one_sided: asymmetry.counted() > limits.asymmetry_limit,
            layout,
            asymmetry,
        }
    }
}

impl Asymmetry {
    pub fn found(self) -> Option<f64> {
        match self {
            Self::Found(asymmetry) => Some(asymmetry),
            Self::NotJudged | Self::Unsolved => None,
        }
    }

    /// What is held against the limit, in K.
    pub fn counted(self) -> f64 {
        match self {
            Self::Found(asymmetry) => asymmetry,
            Self::NotJudged => 0.0,
            Self::Unsolved => f64::INFINITY,
        }
    }
}

impl Judged<'_> {
    pub fn passes(&self) -> bool {
        !self.is_too_bright && !self.is_too_one_sided
    }
}
