//! The calls that the host makes and the replies that it gets, each one JSON document.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::figure::Figure;
use crate::optional_fields::optional_fields;
pub use crate::place::Place;
use crate::supply::Supply;
use crate::{Tables, Text, Value};

/// Host and plugin work together only if they have the same number.
pub const INTERFACE_VERSION: u32 = 1;

/// What the host asks of a plugin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Call {
    /// Answered with the manifest.
    #[default]
    Describe,
    /// Calculate.
    Run,
    /// A method that this one needs has failed: only report input errors.
    Check,
}

/// One call.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Request {
    /// What is asked.
    pub call: Call,
    /// The method's id; empty for `describe`.
    pub method: String,
    /// Each declared input table, with exactly the declared columns, validated and with defaults filled in.
    pub inputs: Tables,
    /// The declared columns of the result tables that the method reads.
    pub results: Tables,
}

optional_fields! {
    /// The answer to `run` or `check`.
    pub struct Reply {
        /// Result tables by key.
        pub tables: Tables,
        /// With an error among them, the job has no results.
        pub diagnostics: Vec<Diagnostic>,
        /// The values that it used for blank cells.
        pub assumptions: Vec<Assumption>,
        /// Input cells whose constant default had no effect, so that the report can leave it out.
        pub unused_defaults: Vec<Place>,
        /// Text cells of its results that the host words in the job's language.
        pub wordings: Vec<Wording>,
        /// For failed checks.
        pub cures: Vec<Cure>,
        /// For failed checks: what their wording names, and their place in a list of failures.
        pub failures: Vec<Failure>,
        /// Charts and drawings.
        pub figures: Vec<Figure>,
        /// Figures for the summary.
        pub headlines: Vec<Headline>,
        /// Sentences for its section of the report.
        pub remarks: Vec<Text>,
        /// Sentences for the summary.
        pub summary_remarks: Vec<Text>,
        /// What it fills in, by the key of the input table.
        pub supplies: BTreeMap<String, Supply>,
        /// The plugin itself went wrong; the rest of the reply is ignored.
        pub fault: Option<String>,
    }
}

impl Reply {
    /// The reply of a plugin that went wrong itself.
    pub fn fault(message: impl Into<String>) -> Self {
        Self { fault: Some(message.into()), ..Self::default() }
    }

    /// True if the method refuses its input.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// Writes each of the `wordings` into its cell.
    pub fn word_cells(&mut self, say: impl Fn(&Text) -> String) {
        for Wording { place, text } in &self.wordings {
            if let Some(table) = self.tables.get_mut(place.table.as_ref())
                && let (Some(row), Some(column)) = (place.row, &place.column)
            {
                table.set(row, column, say(text).into());
            }
        }
    }

    /// Every text of the reply.
    pub fn texts_mut(&mut self) -> impl Iterator<Item = &mut Text> {
        (self.diagnostics.iter_mut().map(|diagnostic| &mut diagnostic.text))
            .chain(self.assumptions.iter_mut().map(|assumption| &mut assumption.source))
            .chain(self.wordings.iter_mut().map(|wording| &mut wording.text))
            .chain(self.cures.iter_mut().map(|cure| &mut cure.text))
            .chain(self.failures.iter_mut().flat_map(|failure| failure.args.values_mut()))
            .chain(self.figures.iter_mut().flat_map(Figure::texts_mut))
            .chain(self.headlines.iter_mut().map(|headline| &mut headline.label))
            .chain(&mut self.remarks)
            .chain(&mut self.summary_remarks)
    }
}

/// From the gravest down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Severity {
    /// The input must change; no file is written.
    Error,
    /// Calculated, but doubtful.
    Warning,
    /// Needs no action.
    Note,
}

/// Something that a method has to tell the user.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagnostic {
    /// Whether it stops the job.
    pub severity: Severity,
    /// In the input.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub place: Option<Place>,
    /// The cause; its entry among the translations also holds the remedy.
    pub text: Text,
}

impl Diagnostic {
    /// `place` may be a [`Place`], or `None` for the job as a whole.
    pub fn new(severity: Severity, place: impl Into<Option<Place>>, text: Text) -> Self {
        Self { severity, place: place.into(), text }
    }
}

/// How a value for a blank cell was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Origin {
    /// A usual value, such as a room's temperature by its use.
    Default,
    /// Worked out from other cells.
    Derived,
    /// Taken from a table that the plugin ships.
    LookedUp,
}

/// The value that was used for a blank input cell.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assumption {
    /// The blank cell.
    pub place: Place,
    /// In the column's unit.
    pub value: Value,
    /// The report groups assumptions by this.
    pub origin: Origin,
    /// The rule or the publication that the value comes from.
    #[serde(default)]
    pub source: Text,
}

/// The content of a result cell that depends on the language.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Wording {
    /// A cell of a text column, in a result table.
    pub place: Place,
    /// What it is to hold.
    pub text: Text,
}

/// What would make a failed check pass.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cure {
    /// The check's cell in a result table.
    pub place: Place,
    /// What the user could change.
    pub text: Text,
}

optional_fields! {
    /// What a failed check tells beside its verdict.
    pub struct Failure {
        /// The check's cell in a result table.
        pub place: Option<Place>,
        /// For the placeholders of the column's wording as a failure.
        pub args: BTreeMap<String, Text>,
        /// From 0 for barely to about 1 for wholly. Of failures with one weight, the greatest is listed first.
        pub shortfall: f64,
        /// Names of what is wrong. It is not listed if later failures have all of them.
        pub findings: Vec<String>,
    }
}

optional_fields! {
    /// A figure for the summary, and for comparing scenarios.
    pub struct Headline {
        /// Unique among all methods that run together; it becomes a column of `scenario_results`.
        pub key: String,
        /// What the figure is.
        pub label: Text,
        /// Unrounded.
        pub value: f64,
        /// In plain letters, as a column declares it.
        pub unit: String,
        /// For display only.
        pub decimals: Option<u8>,
        /// Marked as an estimate wherever it is shown.
        pub estimate: bool,
        /// Savings and payback of scenarios are worked out from this one.
        pub yearly_cost: bool,
        /// Summaries begin with the figures that have a place, the lowest first.
        pub place: Option<u8>,
        /// It is not among the cards of its method's chapter.
        pub summary_only: bool,
    }
}

impl Headline {
    /// An exact figure, shown to about four significant figures.
    pub fn new(key: &str, label: Text, value: f64, unit: &str) -> Self {
        Self { key: key.to_owned(), label, value, unit: unit.to_owned(), ..Self::default() }
    }

    /// Shows it to so many decimals.
    #[must_use]
    pub fn decimals(self, decimals: u8) -> Self {
        Self { decimals: Some(decimals), ..self }
    }

    /// Marks it as an estimate, which the report rounds.
    #[must_use]
    pub fn estimate(self) -> Self {
        Self { estimate: true, ..self }
    }

    /// Makes it a cost from which scenarios work out their saving and payback.
    #[must_use]
    pub fn yearly_cost(self) -> Self {
        Self { yearly_cost: true, ..self }
    }

    /// Puts it among the first figures of a summary, so that figures which are read against each other stand together.
    #[must_use]
    pub fn in_place(self, place: u8) -> Self {
        Self { place: Some(place), ..self }
    }

    /// Keeps it from the cards of its method's chapter.
    #[must_use]
    pub fn summary_only(self) -> Self {
        Self { summary_only: true, ..self }
    }
}
