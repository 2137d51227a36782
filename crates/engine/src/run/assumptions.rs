//! Lists every value that was used for a blank cell, alike ones together.

use std::collections::{BTreeSet, HashMap, HashSet};

use heatsheet_plugin::wire::{Assumption, Origin};
use heatsheet_plugin::{TableData, Text, Value, text};
use indexmap::{IndexMap, IndexSet};

use crate::calculation::Calculation;
use crate::job::Job;
use crate::outcome::{Assumed, InputTable};
use crate::row_names::row_names;
use crate::signable::Signable;
use crate::translator::Translator;

pub(super) fn collect(job: &Job<'_>, calculation: &Calculation<'_>, inputs: &[InputTable]) -> Vec<Assumed> {
    let unused = calculation.steps.iter().flat_map(|step| &step.reply.unused_defaults);
    let unused =
        unused.filter_map(|place| Some((place.table.as_ref(), place.row?, place.column.as_deref()?))).collect();
    let mut groups = Groups { translator: job.translator, inputs, unused, found: HashMap::new() };
    for step in &calculation.steps {
        let method = &step.spec().id;
        for (table, data) in &step.inputs {
            groups.add_defaults(method, table, data);
        }
        let vocabulary = calculation.placer().vocabulary_of(step.method);
        let title = job.translator.pick(&step.spec().title);
        let signable = |source: &Text| Signable::of(&with_title(source, title), &vocabulary, job.translator);
        let mut filled_columns: IndexMap<_, Vec<&Assumption>> = IndexMap::new();
        for assumption in &step.reply.assumptions {
            if assumption.source.id() == "run.supplied-by" {
                filled_columns.entry((&assumption.place.table, &assumption.place.column)).or_default().push(assumption);
                continue;
            }
            let (place, source) = (&assumption.place, job.translator.say_in(&assumption.source, &vocabulary));
            let column = place.column.as_deref().unwrap_or_default();
            if let Some(key) = groups.key(&place.table, column, &assumption.value, assumption.origin, source) {
                groups.add(key, method, [place.row.unwrap_or(0)], || signable(&assumption.source));
            }
        }
        for cells in filled_columns.values() {
            let source = &cells[0].source;
            groups.add_as_one(method, cells, job.translator.say_in(source, &vocabulary), signable(source));
        }
    }
    groups.into_list()
}

/// A client knows the method that filled a cell by its chapter's title, and not by its id.
fn with_title(source: &Text, title: &str) -> Text {
    let names_method = matches!(source.id(), "run.supplied-by" | "run.supplied-from");
    if names_method && !title.is_empty() { source.clone().with("method", title) } else { source.clone() }
}

/// What assumptions must share to be listed as one.
#[derive(PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Key {
    /// The table's position among the inputs.
    table: usize,
    /// The column's position in it.
    column: usize,
    value: String,
    origin: Origin,
    source: String,
}

struct Group<'a> {
    /// The first method that used the value.
    method: &'a str,
    rows: BTreeSet<usize>,
    signable: Signable,
}

struct Groups<'a> {
    translator: &'a Translator,
    inputs: &'a [InputTable],
    /// The table, row and column of each default that had no effect.
    unused: HashSet<(&'a str, usize, &'a str)>,
    found: HashMap<Key, Group<'a>>,
}

impl<'a> Groups<'a> {
    fn add_defaults(&mut self, method: &'a str, table: &str, data: &TableData) {
        let Some(input) = self.inputs.iter().find(|input| input.spec.key == table) else { return };
        for (position, column) in data.columns.iter().enumerate() {
            let needs = input.spec.column(column).and_then(|column| column.needs.as_deref());
            let mut rows: Vec<usize> = (0..data.rows.len()).collect();
            rows.retain(|&row| {
                data.defaulted[row].contains(&position)
                    && needs.is_none_or(|other| !input.typed.get(row, other).is_blank())
                    && !self.unused.contains(&(table, row, column.as_str()))
            });
            if let Some(&first) = rows.first()
                && let Some(key) = self.key(table, column, &data.rows[first][position], Origin::Default, String::new())
            {
                self.add(key, method, rows, Signable::default);
            }
        }
    }

    /// Lists the filled cells of one column together: numbers by their range, and words one after another.
    fn add_as_one(&mut self, method: &'a str, cells: &[&Assumption], source: String, signable: Signable) {
        let Assumption { place, value, origin, .. } = cells[0];
        let column = place.column.as_deref().unwrap_or_default();
        let Some(key) = self.key(&place.table, column, value, *origin, source) else { return };
        let spec = &self.inputs[key.table].spec.columns[key.column];
        let shown = |value: &Value| self.translator.cell_with_unit(spec, value);
        let numbers = cells.iter().filter_map(|cell| cell.value.as_number());
        let value = match numbers.clone().reduce(f64::min).zip(numbers.reduce(f64::max)) {
            Some((least, most)) if shown(&least.into()) == shown(&most.into()) => shown(&most.into()),
            Some((least, most)) => {
                let (least, most) = (self.translator.cell(spec, &least.into()), shown(&most.into()));
                self.translator.say(&text!("run.values-between", least = least, most = most))
            }
            None => {
                self.translator.list(cells.iter().map(|cell| shown(&cell.value)).collect::<IndexSet<_>>().into_iter())
            }
        };
        self.add(Key { value, ..key }, method, cells.iter().filter_map(|cell| cell.place.row), || signable);
    }

    /// `None` for a cell that the outcome does not show, or that only describes the job.
    fn key(&self, table: &str, column: &str, value: &Value, origin: Origin, source: String) -> Option<Key> {
        let table = self.inputs.iter().position(|input| input.spec.key == table)?;
        let columns = &self.inputs[table].spec.columns;
        let column = columns.iter().position(|known| known.key == column && !known.cover)?;
        Some(Key { table, column, value: self.translator.cell_with_unit(&columns[column], value), origin, source })
    }

    fn add(
        &mut self,
        key: Key,
        method: &'a str,
        rows: impl IntoIterator<Item = usize>,
        signable: impl FnOnce() -> Signable,
    ) {
        let in_use = &self.inputs[key.table].in_use;
        let group =
            self.found.entry(key).or_insert_with(|| Group { method, rows: BTreeSet::new(), signable: signable() });
        group.rows.extend(rows.into_iter().filter(|&row| in_use.get(row) == Some(&true)));
    }

    /// In the order of the tables, their columns and their rows.
    fn into_list(self) -> Vec<Assumed> {
        let names: Vec<Vec<String>> = self.inputs.iter().map(|input| row_names(&input.spec, &input.used)).collect();
        let mut found: Vec<_> = self.found.into_iter().filter(|(_, group)| !group.rows.is_empty()).collect();
        found.sort_by(|(a, of_a), (b, of_b)| {
            (a.table, a.column, of_a.rows.first(), a).cmp(&(b.table, b.column, of_b.rows.first(), b))
        });
        let mut list = Vec::new();
        for (key, Group { method, rows, signable }) in found {
            let spec = &self.inputs[key.table].spec;
            let column = &spec.columns[key.column];
            list.push(Assumed {
                method: method.to_owned(),
                table: spec.key.clone(),
                column: column.key.clone(),
                label: column.label_in(self.translator.language()).to_owned(),
                value: key.value,
                origin: key.origin,
                source: key.source,
                signable,
                row_names: rows.iter().filter(|_| !spec.single).map(|&row| names[key.table][row].clone()).collect(),
                rows: rows.into_iter().collect(),
            });
        }
        list
    }
}
