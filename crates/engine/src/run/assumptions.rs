//! Lists every value that was used for a blank cell, alike ones together.

use std::collections::{BTreeSet, HashMap, HashSet};

use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::wire::Origin;
use heatsheet_plugin::{TableData, Value};

use super::calculation::Step;
use super::{Calculation, Job};
use crate::{Assumed, Input, InputTable, Scope, row_names};

/// The positions of a table and its column among the inputs, and the value, origin and source in words.
type Key = (usize, usize, String, Origin, String);

pub(super) fn collect(
    job: &Job<'_>,
    input: &Input,
    calculation: &Calculation<'_>,
    inputs: &[InputTable],
) -> Vec<Assumed> {
    let unused = calculation.steps.iter().flat_map(|step| &step.reply.unused_defaults);
    let unused =
        unused.filter_map(|place| Some((place.table.as_ref(), place.row?, place.column.as_deref()?))).collect();
    let mut groups = Groups { job, inputs, unused, found: HashMap::new() };
    for step in &calculation.steps {
        step.inputs.iter().for_each(|(table, data)| groups.add_defaults(step, table, data));
        let scope = Scope { plugin: Some(&step.method.plugin.manifest), ..job.scope(input) };
        for assumption in &step.reply.assumptions {
            let (place, source) = (&assumption.place, job.translator.say_in(&assumption.source, scope));
            let column = place.column.as_deref().unwrap_or_default();
            groups.add(
                step,
                (&place.table, column),
                [place.row.unwrap_or(0)],
                &assumption.value,
                assumption.origin,
                source,
            );
        }
    }
    groups.into_list()
}

struct Groups<'a> {
    job: &'a Job<'a>,
    inputs: &'a [InputTable],
    unused: HashSet<(&'a str, usize, &'a str)>,
    /// The first method that used each value, and the rows that took it.
    found: HashMap<Key, (&'a str, BTreeSet<usize>)>,
}

impl<'a> Groups<'a> {
    fn add_defaults(&mut self, step: &'a Step<'_>, table: &str, data: &TableData) {
        let Some(typed) = self.inputs.iter().find(|input| input.spec.key == table) else { return };
        for (position, key) in data.columns.iter().enumerate() {
            let needs = typed.spec.column(key).and_then(|column| column.needs.as_deref());
            let matters = |&row: &usize| {
                data.defaulted[row].contains(&position)
                    && needs.is_none_or(|other| !typed.typed.get(row, other).is_blank())
                    && !self.unused.contains(&(table, row, key.as_str()))
            };
            let rows: Vec<usize> = (0..data.rows.len()).filter(matters).collect();
            if let Some(&first) = rows.first() {
                self.add(step, (table, key), rows, &data.rows[first][position], Origin::Default, String::new());
            }
        }
    }

    fn add(
        &mut self,
        step: &'a Step<'_>,
        (table, column): (&str, &str),
        rows: impl IntoIterator<Item = usize>,
        value: &Value,
        origin: Origin,
        source: String,
    ) {
        let Some(table_at) = self.inputs.iter().position(|input| input.spec.key == table) else { return };
        let InputTable { spec, in_use, .. } = &self.inputs[table_at];
        let Some(column_at) = spec.columns.iter().position(|known| known.key == column && !known.cover) else { return };
        let key = (table_at, column_at, self.shown(&spec.columns[column_at], value), origin, source);
        let group = self.found.entry(key).or_insert_with(|| (&step.method.spec.id, BTreeSet::new()));
        group.1.extend(rows.into_iter().filter(|&row| in_use.get(row) == Some(&true)));
    }

    fn shown(&self, column: &ColumnSpec, value: &Value) -> String {
        self.job.translator.cell_with_unit(column, value)
    }

    fn into_list(self) -> Vec<Assumed> {
        let names: Vec<Vec<String>> = self.inputs.iter().map(|input| row_names(&input.spec, &input.used)).collect();
        let mut found: Vec<_> = self.found.into_iter().filter(|(_, (_, rows))| !rows.is_empty()).collect();
        found.sort_by(|(a, (_, a_rows)), (b, (_, b_rows))| {
            (a.0, a.1, a_rows.first(), a).cmp(&(b.0, b.1, b_rows.first(), b))
        });
        let assumed =
            |((table_at, column_at, value, origin, source), (method, rows)): (Key, (&str, BTreeSet<usize>))| {
                let spec = &self.inputs[table_at].spec;
                let column = &spec.columns[column_at];
                Assumed {
                    method: method.to_owned(),
                    table: spec.key.clone(),
                    column: column.key.clone(),
                    label: column.label_in(self.job.translator.language()).to_owned(),
                    value,
                    origin,
                    source,
                    row_names: rows.iter().filter(|_| !spec.single).map(|&row| names[table_at][row].clone()).collect(),
                    rows: rows.into_iter().collect(),
                }
            };
        found.into_iter().map(assumed).collect()
    }
}
