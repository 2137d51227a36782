//! The reservations about defaults and remarks, for the annex. A brief report keeps them all.

use heatsheet_engine::Outcome;
use indexmap::{IndexMap, IndexSet};
use typst::foundations::{Dict, dict};

use crate::line_breaks::shown;

/// Each reservation about a filled-in value once, with the labels of the quantities that it concerns.
pub(super) fn of_values(outcome: &Outcome) -> Vec<Dict> {
    let mut found: IndexMap<&str, IndexSet<&str>> = IndexMap::new();
    for assumed in &outcome.assumptions {
        for caveat in &assumed.signable.caveats {
            found.entry(caveat).or_default().insert(&assumed.label);
        }
    }
    let entry = |(text, labels)| dict! { "text" => shown(text), "quantities" => Vec::<&str>::from_iter(labels) };
    found.into_iter().map(entry).collect()
}
