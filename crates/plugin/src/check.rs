//! A result that passes or fails, and what a summary needs to tell of a failure.

use serde::{Deserialize, Serialize};

use crate::Text;
use crate::wire::Failure;

/// How much a failed check matters, from the heaviest down. Summaries list failures in this order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Weight {
    /// The design does not do its job, as when a room is left cold. No summary leaves such a failure out.
    Essential,
    /// People or things may come to harm, as from a hot surface, mould or frost.
    Safety,
    /// It works, but not well. A check that states no weight has this one.
    #[default]
    Comfort,
    /// A figure misses a limit of a standard or a rule of thumb, as a U-value may.
    Limit,
}

/// A result that passes or fails, and what would cure a failure.
///
/// Its column gives its [`Weight`], and the translation files word its failure under `failure.<table>.<column>`.
/// That wording may name `{row}`, any column of the row, and what [`against`](Self::against) and
/// [`with`](Self::with) add.
#[derive(Clone, Debug, PartialEq)]
pub struct Check {
    /// A failure is marked in the outputs, but the job still calculates.
    pub passed: bool,
    pub(crate) cure: Option<Text>,
    pub(crate) failure: Failure,
}

impl Check {
    /// A check with no cure yet: `Check::that(time <= allowed)`.
    pub fn that(passed: bool) -> Self {
        Self { passed, cure: None, failure: Failure::default() }
    }

    /// Says what to do about a failure; `cure` is not called for a pass.
    #[must_use]
    pub fn or_cure(self, cure: impl FnOnce() -> Text) -> Self {
        Self { cure: (!self.passed).then(cure), ..self }
    }

    /// Rewords the cure, if there is one: to add a further way out, say.
    #[must_use]
    pub fn map_cure(self, reword: impl FnOnce(Text) -> Text) -> Self {
        Self { cure: self.cure.map(reword), ..self }
    }

    /// Gives the failure's wording `{value}` and `{limit}`, [never rounded onto each other](Text::apart).
    /// Of failures with one weight, the one whose value is relatively farthest from its limit is listed first.
    #[must_use]
    pub fn against(self, value: f64, limit: f64, unit: &str, decimals: u8) -> Self {
        let (shown_value, shown_limit) = Text::apart(value, limit, unit, decimals);
        let shortfall = (value - limit).abs() / value.abs().max(limit.abs());
        self.with("value", shown_value).with("limit", shown_limit).short_by(shortfall)
    }

    /// Gives the failure's wording a further `{name}`.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl Into<Text>) -> Self {
        if !self.passed {
            self.failure.args.insert(name.to_owned(), value.into());
        }
        self
    }

    /// Says how badly it fails, from 0 for barely to 1 for wholly, where [`against`](Self::against) does not fit.
    #[must_use]
    pub fn short_by(mut self, share: f64) -> Self {
        if !self.passed && share.is_finite() {
            self.failure.shortfall = share;
        }
        self
    }

    /// Names what is wrong, and with what, so that it is listed once however many checks find it:
    /// `.finds("cold-room", &room.id)`. A check that fails for several reasons may find several things.
    ///
    /// The check that comes last in the run words the failure, and the first one that has a cure gives that.
    #[must_use]
    pub fn finds(mut self, what: &str, subject: &str) -> Self {
        if !self.passed {
            self.failure.findings.push(format!("{what}/{subject}"));
        }
        self
    }
}
