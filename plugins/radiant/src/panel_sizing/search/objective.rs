//! What a descent is after, and the score that leads it there.
//!
//! The least and the greatest value of a field change only when the one panel beside them moves, so a search on
//! uniformity and the limit ratio alone soon sticks. The score is the sum of two smooth stand-ins for them:
//!
//! - *unevenness*: the logarithm of the mean over a soft minimum, which feels all the dark places and not just one;
//! - *overexposure*: a penalty on every sample that is above an aim, which lies a little below the limit.

use super::trial::Trial;

/// Relief stops at this limit ratio: the estimate is then surely within the limits.
const AMPLE_RATIO: f64 = 0.94;
/// Relief has no other term to weigh against. This only lifts small gains above the least that a move must make.
const RELIEF_PENALTY: f64 = 1e3;
/// A sweep that gains less than this share of uniformity ends its step.
const LEAST_GAIN: f64 = 0.002;
/// A sum of squares changes far faster than the peak under it, so a sweep of relief must gain so many times as much.
const RELIEF_GAIN_FACTOR: f64 = 20.0;

#[derive(Clone, Copy)]
pub enum Goal {
    /// A lower limit ratio.
    Relief,
    /// A higher uniformity, with a limit ratio of at most `cap`.
    Evenness { cap: f64 },
}

/// How closely the score follows the true figures. Long steps need a smooth score, and short ones a true one.
#[derive(Clone, Copy)]
pub struct Focus {
    /// How often the ratios of the soft minimum are squared; the more, the nearer it is to the least value.
    squarings: u32,
    /// The share of the cap at which the penalty begins. A penalty gives way a little, and a stiffer one less.
    evenness_aim: f64,
    /// The weight of overexposure against unevenness. While it is light, panels can pass through places over the cap.
    evenness_penalty: f64,
    /// The share of the present limit ratio at which the penalty begins: about what one sweep can reach.
    relief_aim: f64,
}

impl Focus {
    pub const SOFT: Self = Self { squarings: 4, evenness_aim: 0.98, evenness_penalty: 30.0, relief_aim: 0.9 };
    pub const MEDIUM: Self = Self { squarings: 5, evenness_aim: 0.985, evenness_penalty: 200.0, relief_aim: 0.96 };
    pub const SHARP: Self = Self { squarings: 7, evenness_aim: 0.993, evenness_penalty: 1500.0, relief_aim: 0.985 };
}

/// The settings of the score during one sweep.
#[derive(Clone, Copy)]
pub struct Objective {
    /// Of the soft minimum; `None` leaves unevenness out of the score.
    pub squarings: Option<u32>,
    /// The limit ratio above which the penalty begins.
    pub aim: f64,
    /// What the sum of the squared excesses is multiplied by.
    pub penalty: f64,
}

impl Objective {
    /// Scores every layout 0: for when only the true figures are wanted.
    pub const NONE: Self = Self { squarings: None, aim: 1.0, penalty: 0.0 };
}

impl Goal {
    /// For a sweep that sets out from `current`.
    pub fn objective(self, focus: Focus, current: &Trial) -> Objective {
        match self {
            Self::Relief => {
                Objective { squarings: None, aim: current.limit_ratio * focus.relief_aim, penalty: RELIEF_PENALTY }
            }
            Self::Evenness { cap } => Objective {
                squarings: Some(focus.squarings),
                aim: cap * focus.evenness_aim,
                penalty: focus.evenness_penalty,
            },
        }
    }

    /// By the true figures; the higher is the better.
    pub fn merit(self, trial: &Trial) -> f64 {
        match self {
            // No cap is low enough for relief, so the limit ratio always decides.
            Self::Relief => trial.merit(0.0),
            Self::Evenness { cap } => trial.merit(cap),
        }
    }

    /// True if there is no point in going on. No layout is even enough for that.
    pub fn is_reached(self, best: &Trial) -> bool {
        matches!(self, Self::Relief) && best.limit_ratio < AMPLE_RATIO
    }

    /// True if a sweep that took the score from `before` to `after` gained too little to be worth another.
    pub fn has_stalled(self, before: f64, after: f64) -> bool {
        let scale = match self {
            Self::Relief => RELIEF_GAIN_FACTOR * before,
            // Unevenness is a logarithm, so its difference is a share already.
            Self::Evenness { .. } => 1.0,
        };
        before - after <= LEAST_GAIN * scale
    }
}
