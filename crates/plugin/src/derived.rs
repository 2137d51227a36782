//! What the code from the derives calls.

pub use include_dir;

use crate::catalog::Localized;
pub use crate::field::choices;
use crate::manifest::{ColumnSpec, TableSpec};
use crate::wire::Failure;
use crate::{Field, Text, Value};

/// Neither generic nor inlined: a copy for each column would take most of a plugin's compile time.
#[inline(never)]
pub fn add_column(
    table: &mut TableSpec,
    [key, label, help]: [&str; 3],
    describe_type: fn(&mut ColumnSpec),
    apply_settings: fn(&mut TableSpec, &mut ColumnSpec),
) {
    let (label, help) = (Localized::english(label), Localized::english(help));
    let mut column = ColumnSpec { key: key.to_owned(), label, help, required: true, ..ColumnSpec::default() };
    describe_type(&mut column);
    apply_settings(table, &mut column);
    table.columns.push(column);
}

/// Lets a range be written with whole numbers.
pub fn bound(value: impl Into<f64>) -> f64 {
    value.into()
}

/// Hands out a row's cells in the order of the struct's fields.
pub struct CellReader<'a> {
    pub(crate) cells: &'a [Value],
    pub(crate) positions: std::slice::Iter<'a, Option<usize>>,
}

impl CellReader<'_> {
    #[inline(never)]
    pub fn take<F: Field>(&mut self) -> Option<F> {
        F::from_value(self.cells.get((*self.positions.next()?)?)?)
    }
}

#[derive(Default)]
pub struct CellWriter {
    pub(crate) cells: Vec<Value>,
    pub(crate) cures: Vec<(&'static str, Text)>,
    pub(crate) failures: Vec<(&'static str, Failure)>,
}

impl CellWriter {
    #[inline(never)]
    pub fn put<F: Field>(&mut self, key: &'static str, field: &F) {
        self.cells.push(field.to_value());
        self.cures.extend(field.cure().map(|cure| (key, cure.clone())));
        self.failures.extend(field.failure().map(|failure| (key, failure.clone())));
    }
}
