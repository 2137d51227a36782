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

/// The part of the input that a method's supplies can change, or whose validity they can.
pub struct Reach<'a> {
    /// With only the supplied columns: a form gains no rows, and nearly every method reads some cell of it.
    forms: Vec<&'a TableSpec>,
    /// The keys of the other supplied tables, and of those that belong to them.
    tables: Vec<&'a String>,
    schema: &'a Schema,
}

impl<'a> Reach<'a> {
    /// Empty for a method that supplies nothing.
    pub fn of(method: &'a MethodSpec, schema: &'a Schema) -> Self {
        let mut reach = Self { forms: Vec::new(), tables: Vec::new(), schema };
        for supplied in &method.supplies {
            match schema.input(&supplied.key) {
                Some(merged) if merged.single => reach.forms.push(supplied),
                Some(merged) => {
                    reach.tables.extend(family(merged, method, schema).iter().map(|member| &member.table.key))
                }
                None => {}
            }
        }
        reach
    }

    /// No column means any.
    pub fn covers(&self, table: &str, column: Option<&str>) -> bool {
        self.forms.iter().any(|form| form.key == table && column.is_none_or(|key| form.column(key).is_some()))
            || self.tables.iter().any(|&key| key == table)
            || self.is_named_by(table, column)
    }

    /// Whether this column of `table`, or with none any of its columns, names rows within the reach.
    fn is_named_by(&self, table: &str, column: Option<&str>) -> bool {
        let references = self.schema.references(table).iter().filter(|known| column.is_none_or(|key| key == known.key));
        references.flat_map(|known| &known.refers).any(|target| self.tables.contains(&target))
    }
}
