//! Checks typed tables against a method's declarations, and fills in the constant defaults.

use std::cell::Cell;
use std::collections::HashMap;

use super::schema::Schema;
use super::switch::Switch;
use crate::manifest::{ColumnSpec, Kind, MethodSpec, TableSpec};
use crate::names::{Found, Ids, fold_word, nearest};
use crate::wire::{Diagnostic, Severity};
use crate::{Place, TableData, Tables, Text, Value, text};

/// Searching for the nearest id costs a pass over all ids, so only the first slips of a column get one.
const SUGGESTIONS_PER_COLUMN: usize = 50;

/// A method's input tables, and what is wrong with them. A faulty cell is left blank.
#[derive(Debug, Default)]
pub struct Prepared {
    /// With exactly the declared columns, and the constant defaults filled in.
    pub inputs: Tables,
    /// With an error among them, the method must not run.
    pub diagnostics: Vec<Diagnostic>,
}

/// Validates all of a method's input tables.
pub fn prepare(method: &MethodSpec, schema: &Schema, typed: &Tables) -> Prepared {
    let mut prepared = Prepared::default();
    if let Some(switch) = Switch::of(method).filter(|switch| !switch.is_on(switch.cell_in(typed))) {
        let text = switch.explain(text!("input.switched-off", method = &method.id));
        prepared.diagnostics.push(Diagnostic::new(Severity::Error, switch.place(), text));
    }
    for declared in &method.inputs {
        let table = prepare_table(&schema.complete(declared), schema, typed, &mut prepared.diagnostics);
        prepared.inputs.insert(declared.key.clone(), table);
    }
    prepared
}

/// The columns of other methods' results that a method declared; a table that is absent comes empty.
pub fn results_for<'a>(method: &MethodSpec, find: impl Fn(&str) -> Option<&'a TableData>) -> Tables {
    pick_columns(method.all_reads(), find)
}

pub(super) fn pick_columns<'a, 'b>(
    declared: impl IntoIterator<Item = &'b TableSpec>,
    find: impl Fn(&str) -> Option<&'a TableData>,
) -> Tables {
    let pick = |declared: &TableSpec| {
        let columns: Vec<String> = declared.columns.iter().map(|column| column.key.clone()).collect();
        let rows = find(&declared.key).map_or_else(Vec::new, |table| {
            let positions: Vec<_> = columns.iter().map(|key| table.position(key)).collect();
            let cell = |cells: &[Value], at: &Option<usize>| at.map(|at| cells[at].clone()).unwrap_or_default();
            table.rows.iter().map(|cells| positions.iter().map(|at| cell(cells, at)).collect()).collect()
        });
        (declared.key.clone(), TableData { columns, rows, ..TableData::default() })
    };
    declared.into_iter().map(pick).collect()
}

/// The ids of these tables.
pub fn ids_of(tables: &[String], schema: &Schema, typed: &Tables) -> Ids {
    let cells = tables.iter().filter_map(|key| Some(typed.get(key)?.column(schema.input(key)?.id_column()?)));
    Ids::new(cells.flatten().filter(|id| !id.is_blank()).map(Value::to_string))
}

/// Validates one table, whose views are already [completed](Schema::complete), and adds what is wrong to `found`.
pub fn prepare_table(spec: &TableSpec, schema: &Schema, typed: &Tables, found: &mut Vec<Diagnostic>) -> TableData {
    let empty = TableData::default();
    let source = typed.get(&spec.key).unwrap_or(&empty);
    let place = |row: usize| Place::table(spec.key.clone()).row(row);
    if spec.single && source.rows.len() > 1 {
        found.push(Diagnostic::new(
            Severity::Error,
            place(1),
            text!("input.one-row-only", table = Text::table(&spec.key)),
        ));
    }
    let row_count = if spec.single { 1 } else { source.rows.len() };
    let mut table = TableData {
        columns: spec.columns.iter().map(|column| column.key.clone()).collect(),
        rows: (0..row_count).map(|_| Vec::with_capacity(spec.columns.len())).collect(),
        library_rows: source.library_rows,
        defaulted: vec![Vec::new(); row_count],
    };
    for (position, column) in spec.columns.iter().enumerate() {
        let rules = Rules::new(&spec.key, column, schema, typed);
        for (row, value) in source.column(&column.key).chain([&Value::Blank]).take(row_count).enumerate() {
            let mut say =
                |severity, text| found.push(Diagnostic::new(severity, place(row).column(column.key.clone()), text));
            let value = match rules.accept(value) {
                Ok(Value::Blank) if !column.default.is_blank() => {
                    table.defaulted[row].push(position);
                    column.default.clone()
                }
                Ok(value) => {
                    if let Some(warning) = rules.unusual(&value) {
                        say(Severity::Warning, warning);
                    }
                    value
                }
                Err(error) => {
                    say(Severity::Error, error);
                    Value::Blank
                }
            };
            table.rows[row].push(value);
        }
    }
    find_repeated_keys(spec, &table, found);
    table
}

fn find_repeated_keys(spec: &TableSpec, table: &TableData, found: &mut Vec<Diagnostic>) {
    let positions: Option<Vec<usize>> = spec.key_columns.iter().map(|key| table.position(key)).collect();
    let (Some(positions), Some(id_column)) = (positions, spec.id_column()) else { return };
    let place = |row: usize| Place::table(spec.key.clone()).row(row).column(id_column.to_owned());
    let mut first_rows = HashMap::new();
    for (row, cells) in table.rows.iter().enumerate() {
        let key: Vec<String> = positions.iter().map(|&at| cells[at].to_string()).collect();
        if key.iter().any(String::is_empty) {
            continue;
        }
        let id = key.join("/");
        let first = *first_rows.entry(key).or_insert(row);
        if first != row {
            found.push(Diagnostic::new(
                Severity::Error,
                place(row),
                text!("input.repeated-id", id = id, first = place(first)),
            ));
        }
    }
}

/// What one column accepts.
struct Rules<'a> {
    table: &'a str,
    column: &'a ColumnSpec,
    targets: Ids,
    taken: Ids,
    suggestions_made: Cell<usize>,
}

impl<'a> Rules<'a> {
    fn new(table: &'a str, column: &'a ColumnSpec, schema: &Schema, typed: &Tables) -> Self {
        let (targets, taken) = (ids_of(&column.refers, schema, typed), ids_of(&column.distinct_from, schema, typed));
        Self { table, column, targets, taken, suggestions_made: Cell::new(0) }
    }

    fn label(&self) -> Text {
        Text::column(self.table, &self.column.key)
    }

    fn quantity(&self, value: f64) -> Text {
        Text::quantity(value, &self.column.unit)
    }

    fn accept(&self, value: &Value) -> Result<Value, Text> {
        let typed = || value.to_string().trim().to_owned();
        if value.is_blank() || value.as_text().is_some_and(|text| text.trim().is_empty()) {
            return if self.column.required {
                Err(text!("input.required", column = self.label()))
            } else {
                Ok(Value::Blank)
            };
        }
        match (self.column.kind, value) {
            (Kind::Number | Kind::Whole, Value::Number(number)) => self.number(*number).map(Value::Number),
            (Kind::Number | Kind::Whole, Value::Text(_)) if self.column.lenient => Ok(value.clone()),
            (Kind::Number | Kind::Whole, _) => Err(text!("input.not-a-number", column = self.label(), typed = typed())),
            (Kind::YesNo | Kind::Check, Value::Bool(_)) => Ok(value.clone()),
            // As a case or an example may write it. A workbook's other spellings are the reader's work.
            (Kind::YesNo, Value::Text(word)) if word == "yes" || word == "no" => Ok((word == "yes").into()),
            (Kind::YesNo | Kind::Check, _) => Err(text!("input.not-yes-or-no", column = self.label(), typed = typed())),
            (Kind::Choice, _) => self.choice(&typed()).map(Value::from),
            _ if !self.column.refers.is_empty() => self.reference(&typed()).map(Value::from),
            _ => self.free_text(typed()).map(Value::Text),
        }
    }

    fn number(&self, value: f64) -> Result<f64, Text> {
        let column = self.column;
        if !column.in_range(value) {
            if column.unit == crate::units::FRACTION && value > 1.0 && column.in_range(value / 100.0) {
                return Err(text!(
                    "input.per-cent-for-fraction",
                    column = self.label(),
                    value = value,
                    fraction = value / 100.0
                ));
            }
            let lacks_minus = value > 0.0 && column.min.is_some() && column.in_range(-value);
            let (value, range) = (self.quantity(value), range_text(column).unwrap_or_default());
            let error = if lacks_minus { text!("input.minus-missing") } else { text!("input.out-of-range") };
            return Err(error.with("column", self.label()).with("value", value).with("range", range));
        }
        if column.kind == Kind::Whole && (value.fract() != 0.0 || value.abs() > f64::from(i32::MAX)) {
            return Err(text!("input.not-whole", column = self.label(), value = value));
        }
        Ok(value)
    }

    fn unusual(&self, value: &Value) -> Option<Text> {
        let number = value.as_number()?;
        if let Some(least) = self.column.usual_min.filter(|&least| number < least) {
            let (value, usual) = (self.quantity(number), self.quantity(least));
            return Some(text!("input.unusually-small", column = self.label(), value = value, usual = usual));
        }
        let most = self.column.usual_max.filter(|&most| number > most)?;
        Some(text!(
            "input.unusually-large",
            column = self.label(),
            value = self.quantity(number),
            usual = self.quantity(most)
        ))
    }

    fn choice_label(&self, key: &str) -> Text {
        Text::Label {
            table: self.table.to_owned(),
            column: Some(self.column.key.clone()),
            choice: Some(key.to_owned()),
        }
    }

    fn choice_labels(&self) -> Text {
        Text::list(self.column.choices.iter().map(|choice| self.choice_label(&choice.key)))
    }

    /// The labels of the choices that `typed` may be a slip for.
    fn near_choices(&self, typed: &str) -> Vec<Text> {
        // A word that is only half like a label, perhaps one in another language, is no slip for it.
        let is_close = |spelling: &&str| {
            let (typed, spelling) = (fold_word(typed), fold_word(spelling));
            spelling.contains(&typed) || typed.contains(&spelling) || strsim::osa_distance(&typed, &spelling) <= 2
        };
        let spellings = self.column.choice_spellings();
        let mut keys: Vec<&str> = Vec::new();
        for choice in
            nearest(typed, spellings).into_iter().filter(is_close).filter_map(|spelling| self.column.choice(spelling))
        {
            if !keys.contains(&choice.key.as_str()) {
                keys.push(&choice.key);
            }
        }
        keys.into_iter().map(|key| self.choice_label(key)).collect()
    }

    fn may_suggest(&self) -> bool {
        self.suggestions_made.replace(self.suggestions_made.get() + 1) < SUGGESTIONS_PER_COLUMN
    }

    fn choice(&self, typed: &str) -> Result<&str, Text> {
        self.column.choice(typed).map(|choice| choice.key.as_str()).ok_or_else(|| {
            let meanings = self.column.choices_spelt(typed);
            if !meanings.is_empty() {
                let meanings = Text::list(meanings.iter().map(|(_, choice)| self.choice_label(&choice.key)));
                return text!("input.ambiguous-choice", column = self.label(), typed = typed, meanings = meanings);
            }
            let near = if self.may_suggest() { self.near_choices(typed) } else { Vec::new() };
            let error = if near.is_empty() {
                text!("input.unknown-choice")
            } else {
                text!("input.misspelt-choice", near = Text::list(near))
            };
            error.with("column", self.label()).with("typed", typed).with("choices", self.choice_labels())
        })
    }

    fn reference(&self, typed: &str) -> Result<&str, Text> {
        let word = || self.column.choice(typed).map(|choice| choice.key.as_str());
        let ambiguous = |matches: Text| text!("input.ambiguous-reference", typed = typed, matches = matches);
        match self.targets.find(typed) {
            Found::Exact(id) => Ok(id),
            Found::Loose(id) => match word() {
                Some(word) => Err(ambiguous(Text::list([id, word]))),
                None => Ok(id),
            },
            Found::Several(ids) => Err(ambiguous(Text::list(ids))),
            Found::Nothing => word().ok_or_else(|| self.unknown_reference(typed)),
        }
    }

    fn unknown_reference(&self, typed: &str) -> Text {
        let tables = Text::list(self.column.refers.iter().map(|table| Text::table(table)));
        let mut near = Vec::new();
        if self.may_suggest() {
            near.extend(
                nearest(typed, self.targets.iter()).into_iter().map(Text::from).chain(self.near_choices(typed)),
            );
        }
        let error = if !near.is_empty() {
            text!("input.misspelt-reference", near = Text::list(near))
        } else if self.column.choices.is_empty() {
            text!("input.unknown-reference")
        } else {
            text!("input.unknown-reference-or-word", words = self.choice_labels())
        };
        error.with("column", self.label()).with("typed", typed).with("tables", tables)
    }

    fn free_text(&self, typed: String) -> Result<String, Text> {
        if self.column.reserved.iter().any(|word| fold_word(word) == fold_word(&typed)) {
            return Err(text!("input.reserved-word", typed = typed));
        }
        if matches!(self.taken.find(&typed), Found::Exact(_)) {
            let tables = Text::list(self.column.distinct_from.iter().map(|table| Text::table(table)));
            return Err(text!("input.id-taken", typed = typed, tables = tables));
        }
        Ok(self.column.choice(&typed).map_or(typed, |word| word.key.clone()))
    }
}

/// A column's range in words, such as "from 0 to 30 °C".
pub fn range_text(column: &ColumnSpec) -> Option<Text> {
    let quantity = |value: f64| Text::quantity(value, &column.unit);
    if let (Some(min), Some(max), None, None) = (column.min, column.max, column.above, column.below) {
        return Some(text!("range.between", min = min, max = quantity(max)));
    }
    let above = column.above.map(|limit| text!("range.above", limit = quantity(limit)));
    let lower = above.or(column.min.map(|limit| text!("range.at-least", limit = quantity(limit))));
    let below = column.below.map(|limit| text!("range.below", limit = quantity(limit)));
    let upper = below.or(column.max.map(|limit| text!("range.at-most", limit = quantity(limit))));
    match (lower, upper) {
        (Some(lower), Some(upper)) => Some(text!("range.both", lower = lower, upper = upper)),
        (lower, upper) => lower.or(upper),
    }
}
