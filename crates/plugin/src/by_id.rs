//! Rows that are looked up by their id.

use std::collections::HashMap;

/// A row with an id. `#[derive(Table)]` implements it for a struct whose one `#[column(key)]` is a `String`,
/// and for a struct with no key, such as a view, that has the field `id: String`.
#[diagnostic::on_unimplemented(
    message = "the rows of `{Self}` have no id to be found by",
    note = "mark one `String` field with #[column(key)]; a view needs the field `id: String`"
)]
pub trait HasId {
    /// As the row's own table spells it, which is how references to it arrive.
    fn row_id(&self) -> &str;
}

/// The rows of a table in their order, each of which is also found by its id.
#[derive(Clone, Debug)]
pub struct ById<R> {
    rows: Vec<R>,
    positions: HashMap<String, usize>,
}

impl<R: HasId> ById<R> {
    /// Fails with an id that two rows have, since either might be the one that is meant.
    pub(crate) fn new(rows: Vec<R>) -> Result<Self, String> {
        let mut positions = HashMap::with_capacity(rows.len());
        for (position, row) in rows.iter().enumerate() {
            if positions.insert(row.row_id().to_owned(), position).is_some() {
                return Err(row.row_id().to_owned());
            }
        }
        Ok(Self { rows, positions })
    }
}

impl<R> ById<R> {
    /// The row with exactly this id.
    pub fn get(&self, id: &str) -> Option<&R> {
        self.positions.get(id).map(|&position| &self.rows[position])
    }

    /// Whether a row has exactly this id.
    pub fn contains(&self, id: &str) -> bool {
        self.positions.contains_key(id)
    }

    /// All rows, in the table's order.
    pub fn rows(&self) -> &[R] {
        &self.rows
    }

    /// Goes through all rows in the table's order.
    pub fn iter(&self) -> std::slice::Iter<'_, R> {
        self.rows.iter()
    }
}

impl<'a, R> IntoIterator for &'a ById<R> {
    type Item = &'a R;
    type IntoIter = std::slice::Iter<'a, R>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
