//! Which tables belong to a supplied one, and so change with it.

use crate::manifest::{ColumnSpec, MethodSpec, TableSpec};
use crate::rules::schema::Schema;

/// A table whose rows are copied with those of the family's head.
pub(super) struct Member<'a> {
    pub table: &'a TableSpec,
    /// Its columns that name rows.
    pub references: &'a [ColumnSpec],
    /// The table that its rows belong to, and the column that names the owner; `None` for the head of the family.
    pub tie: Option<(&'a str, &'a str)>,
}

impl Member<'_> {
    /// The column that takes the suffix, unless the rows are named by references alone.
    pub fn own_id_column(&self) -> Option<&str> {
        self.table.id_column().filter(|&key| self.references.iter().all(|column| column.key != key))
    }

    pub fn belongs_to(&self, other: &Member<'_>) -> bool {
        self.tie.is_some_and(|(owner, _)| owner == other.table.key)
    }
}

/// The table, then those whose rows belong to its rows, then those that belong to these; each with its owner.
pub(super) fn family<'a>(head: &'a TableSpec, method: &MethodSpec, schema: &'a Schema) -> Vec<Member<'a>> {
    let mut members = vec![Member { table: head, references: schema.references(&head.key), tie: None }];
    let mut next = 0;
    while let Some(owner) = members.get(next).map(|member| member.table) {
        for table in schema.inputs() {
            let is_known = members.iter().any(|member| member.table.key == table.key);
            let is_supplied = method.supplies.iter().any(|supplied| supplied.key == table.key);
            if table.single || is_known || is_supplied {
                continue;
            }
            let references = schema.references(&table.key);
            if let Some(column) = references.iter().find(|column| is_tie_to(owner, column)) {
                members.push(Member { table, references, tie: Some((&owner.key, &column.key)) });
            }
        }
        next += 1;
    }
    members
}

/// Whether a row with this column cannot stand without a row of `owner`.
fn is_tie_to(owner: &TableSpec, column: &ColumnSpec) -> bool {
    column.required && column.refers == [owner.key.as_str()]
}

/// Whether what a method supplies can change a place of the input, or whether it is valid. No column means any.
pub fn may_change(method: &MethodSpec, table: &str, column: Option<&str>, schema: &Schema) -> bool {
    for supplied in &method.supplies {
        let Some(merged) = schema.input(&supplied.key) else { continue };
        let is_changed = if merged.single {
            // A form gains no rows, and nearly every method reads some cell of it.
            merged.key == table && column.is_none_or(|key| supplied.column(key).is_some())
        } else {
            let family = family(merged, method, schema);
            family.iter().any(|member| member.table.key == table || may_name(table, column, member.table, schema))
        };
        if is_changed {
            return true;
        }
    }
    false
}

/// Whether this column of `table`, or with none any of its columns, names rows of `target`.
fn may_name(table: &str, column: Option<&str>, target: &TableSpec, schema: &Schema) -> bool {
    let mut naming = schema.references(table).iter().filter(|known| known.refers.contains(&target.key));
    naming.any(|known| column.is_none_or(|key| key == known.key))
}
