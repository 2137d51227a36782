//! Made-up values for faulty cells.

use heatsheet_plugin::Value;
use heatsheet_plugin::manifest::{ColumnSpec, Kind};

/// Which faulty cells get stand-ins.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    /// Optional cells that name no other row. What is left is a job that the user could have meant.
    Optional,
    /// Also required numbers and choices, and optional references with fixed words. More rows stay, but with
    /// made-up values, so only errors about one cell alone are trusted.
    Widest,
}

/// Each cell has two stand-ins that differ.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Trial {
    First,
    Second,
}

/// A value that the column accepts; `None` if there is none within this reach.
pub(super) fn stand_in(column: &ColumnSpec, reach: Reach, trial: Trial) -> Option<Value> {
    let is_free = !column.required && column.refers.is_empty();
    if reach == Reach::Optional && !is_free {
        return None;
    }
    let value = match (column.kind, &column.choices[..]) {
        (Kind::Number | Kind::Whole, _) => number(column, trial).into(),
        (Kind::YesNo | Kind::Check, _) => {
            let usual = column.default == true.into();
            (if trial == Trial::First { usual } else { !usual }).into()
        }
        (_, [first, .., last]) => (if trial == Trial::First { first } else { last }).key.as_str().into(),
        _ if is_free => "?".into(),
        _ => return None,
    };
    // An optional cell is tried blank first, since that is what the user may well make of it.
    Some(if trial == Trial::First && !column.required { Value::Blank } else { value })
}

/// Well inside the range, where a method is least likely to object: at its half, then at its first quarter.
fn number(column: &ColumnSpec, trial: Trial) -> f64 {
    let steps = if trial == Trial::First { 2.0 } else { 1.0 };
    let (low, high) = (column.min.or(column.above), column.max.or(column.below));
    let value = match (low, high) {
        (Some(low), Some(high)) => low + (high - low) * steps / 4.0,
        // A range that is open at one end is taken in steps of a half or of one from the other.
        (None, Some(high)) => high - 2.0 + steps / 2.0,
        (low, None) => low.unwrap_or(0.0) + steps,
    };
    if column.kind == Kind::Whole { value.ceil() } else { value }
}
