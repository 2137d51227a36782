//! A column as a value that the compiler checks, in place of its key in a string.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;

use crate::figure::Axis;
use crate::manifest::Trigger;
use crate::{Place, Table, Text};

/// A column of the table `T`. `#[derive(Table)]` gives one for each field, named as the field in capitals.
///
/// ```
/// use heatsheet_plugin::prelude::*;
///
/// /// Tanks
/// #[derive(Table)]
/// #[table(key = "tanks")]
/// struct Tank {
///     /// Volume
///     volume: f64,
/// }
///
/// fn too_large(tank: &Row<Tank>) -> Problem {
///     tank.error(Tank::VOLUME, text!("tanks.too-large", column = Tank::VOLUME.label()))
/// }
/// ```
///
/// A misspelt name does not compile:
///
/// ```compile_fail,E0599
/// # use heatsheet_plugin::prelude::*;
/// # #[derive(Table)] #[table(key = "tanks", view)] struct Tank { volume: f64 }
/// fn cell(tank: &Row<Tank>) -> Place {
///     tank.at(Tank::VOLME)
/// }
/// ```
///
/// Nor does a column of another struct, even if the row has one of that name:
///
/// ```compile_fail,E0277
/// # use heatsheet_plugin::prelude::*;
/// # #[derive(Table)] #[table(key = "tanks", view)] struct Tank { volume: f64 }
/// # #[derive(Table)] #[table(key = "rooms", view)] struct Room { volume: f64 }
/// fn cell(tank: &Row<Tank>) -> Place {
///     tank.at(Room::VOLUME)
/// }
/// ```
///
/// The field `r#use` gives `USE`. The field `key` gives `KEY_COLUMN`, since [`Table::KEY`] names the table.
/// Fields that would share a constant, as `dt` and `dT` would, get none; name them by strings.
pub struct Column<T> {
    key: &'static str,
    table: PhantomData<fn() -> T>,
}

impl<T> Column<T> {
    #[doc(hidden)]
    pub const fn of_field(key: &'static str) -> Self {
        Self { key, table: PhantomData }
    }

    /// The column's name in JSON, in formulas and in the translation files.
    pub const fn key(self) -> &'static str {
        self.key
    }

    /// A column of a flattened struct, as one of the table in which it stands: `Costs::TOTAL.within::<Optimum>()`.
    /// A row takes it without this; a label, or a list with the table's own columns, needs it.
    pub const fn within<Outer: HasColumnsOf<T>>(self) -> Column<Outer> {
        Column::of_field(self.key)
    }
}

impl<T: Table> Column<T> {
    /// The column's header in the user's language: for a message, or to name a series of a chart.
    pub fn label(self) -> Text {
        Text::column(T::KEY, self.key)
    }

    /// An axis with the column's label and unit.
    pub fn axis(self) -> Axis {
        Axis::of::<T>(self.key)
    }

    /// The whole column, as the place of a message.
    pub fn place(self) -> Place {
        Place::table(T::KEY).column(self.key)
    }

    /// Starts a method when the job has something typed in this column.
    pub fn trigger(self) -> Trigger {
        Trigger::cell(T::KEY, self.key)
    }
}

// Not derived, since a derive would ask the same of `T`.
impl<T> Clone for Column<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Column<T> {}

impl<T> PartialEq for Column<T> {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl<T> Eq for Column<T> {}

impl<T> fmt::Debug for Column<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.key)
    }
}

/// Holds for a struct itself, and for each struct that it has as a `#[column(flatten)]` field.
#[diagnostic::on_unimplemented(
    message = "a row of `{Self}` has no columns of `{Part}`",
    note = "use a constant of `{Self}`; if both structs declare the same table, `row.at_sibling(..)` gives the cell"
)]
pub trait HasColumnsOf<Part> {}

impl<T> HasColumnsOf<T> for T {}

/// What names a column of `T`: its [`Column`], which the compiler checks, or its key as a string, which it cannot.
#[diagnostic::on_unimplemented(
    message = "`{Self}` names no column of `{T}`",
    note = "use a constant of `{T}`: the field's name in capitals"
)]
pub trait ColumnOf<T> {
    /// As [`Column::key`] gives it.
    fn column_key(&self) -> &str;
}

impl<T: HasColumnsOf<Part>, Part> ColumnOf<T> for Column<Part> {
    fn column_key(&self) -> &str {
        self.key
    }
}

impl<T> ColumnOf<T> for str {
    fn column_key(&self) -> &str {
        self
    }
}

// Takes whatever a `&str` parameter would: `&&str`, `&String`, `&Cow<str>`.
#[diagnostic::do_not_recommend]
impl<T, Pointer: Deref<Target: ColumnOf<T>>> ColumnOf<T> for Pointer {
    fn column_key(&self) -> &str {
        (**self).column_key()
    }
}
