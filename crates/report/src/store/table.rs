//! A table of inputs or results, whose rows are worded when a template asks for them.

use std::collections::HashMap;
use std::sync::OnceLock;

use heatsheet_engine::{InputTable, Outcome, ResultTable, Translator, row_names};
use heatsheet_plugin::manifest::{ColumnSpec, Kind, TableSpec};
use heatsheet_plugin::units::larger_unit;
use heatsheet_plugin::{TableData, Value as Cell};
use indexmap::IndexSet;
use typst::diag::StrResult;
use typst::foundations::{Array, Dict, IntoValue, Str, Value, dict};

use crate::line_breaks::shown;
use crate::picture::has_decimals;

/// Typed numbers that need more decimals than this are not padded to the same length.
const ALIGNED_DECIMALS: u8 = 3;

pub(crate) struct Table {
    spec: TableSpec,
    rows: Vec<Row>,
    /// By how many rows methods made it longer than it was typed.
    added: usize,
    /// For each column, what its numbers are divided by in print.
    divisors: Vec<f64>,
    /// For each column, the rows that have each value.
    indexes: Vec<OnceLock<HashMap<String, Vec<usize>>>>,
}

#[derive(Default)]
struct Row {
    name: String,
    cells: Vec<Cell>,
    /// The columns that were left blank and then filled in.
    assumed: Vec<usize>,
    /// The columns that a method filled in before the others ran.
    supplied: Vec<usize>,
    library: Option<String>,
    cures: Dict,
}

impl Table {
    pub fn of_input(input: &InputTable, outcome: &Outcome) -> Self {
        let mut rows = named_rows(&input.spec, &input.used);
        let before = outcome.typed_inputs().iter().find(|table| table.spec.key == input.spec.key).unwrap_or(input);
        mark_supplied(&mut rows, input, before);
        let need = |(at, column): (usize, &ColumnSpec)| Some((at, input.typed.position(column.needs.as_ref()?)?));
        let needs: Vec<(usize, usize)> = input.spec.columns.iter().enumerate().filter_map(need).collect();
        for ((row, typed), library) in rows.iter_mut().zip(&input.typed.rows).zip(&input.libraries) {
            // A default that had no effect is not printed.
            for &(at, needed) in &needs {
                if typed[at].is_blank() && typed[needed].is_blank() {
                    row.cells[at] = Cell::Blank;
                }
            }
            row.assumed = (0..typed.len()).filter(|&at| typed[at].is_blank() && !row.cells[at].is_blank()).collect();
            row.library.clone_from(library);
        }
        let in_use = rows.into_iter().zip(&input.in_use).filter_map(|(row, used)| used.then_some(row)).collect();
        Self { added: input.typed.rows.len().saturating_sub(before.typed.rows.len()), ..Self::new(&input.spec, in_use) }
    }

    pub fn of_result(result: &ResultTable, outcome: &Outcome) -> Self {
        let mut rows = named_rows(&result.spec, &result.data);
        for check in outcome.failed_checks().filter(|check| check.table == result.spec.key) {
            if let Some((row, cure)) = rows.get_mut(check.row).zip(check.cure.as_ref()) {
                row.cures.insert(check.column.as_str().into(), shown(cure).into_value());
            }
        }
        Self::new(&result.spec, rows)
    }

    fn new(spec: &TableSpec, rows: Vec<Row>) -> Self {
        let mut spec = spec.clone();
        let mut divisors = vec![1.0; spec.columns.len()];
        for (at, column) in spec.columns.iter_mut().enumerate().filter(|(_, column)| column.kind == Kind::Number) {
            let numbers = || rows.iter().filter_map(|row| row.cells[at].as_number());
            if let Some((unit, divisor)) = numbers().find_map(|number| larger_unit(&column.unit, number)) {
                (column.unit, column.decimals, divisors[at]) = (unit.to_owned(), None, divisor);
            }
            // Typed numbers all get the decimals of the finest, so that their points line up.
            let is_exact = |&decimals: &u8| numbers().all(|number| has_decimals(number / divisors[at], decimals));
            column.decimals = column.decimals.or_else(|| (0..=ALIGNED_DECIMALS).find(is_exact));
        }
        Self { indexes: vec![OnceLock::new(); divisors.len()], spec, rows, added: 0, divisors }
    }

    /// The table's key, and all about it but its rows.
    pub fn describe(&self, handle: usize, translator: &Translator) -> (Str, Value) {
        let Self { spec, rows, .. } = self;
        let column = |(at, column): (usize, &ColumnSpec)| (column.key.as_str().into(), self.column(at, translator));
        let libraries: IndexSet<&str> = rows.iter().filter_map(|row| row.library.as_deref()).collect();
        let described = dict! {
            "key" => &*spec.key,
            "label" => spec.label_in(translator.language()),
            "help" => translator.pick(&spec.help),
            "single" => spec.single,
            "workbook-only" => spec.workbook_only,
            "keys" => spec.key_columns.clone(),
            "parent" => spec.parent.clone(),
            "parent-table" => spec.parent_table(),
            "count" => rows.len(),
            "added" => self.added,
            "libraries" => libraries.into_iter().collect::<Vec<_>>(),
            "columns" => spec.columns.iter().enumerate().map(column).collect::<Dict>(),
            "handle" => handle,
        };
        (spec.key.as_str().into(), described.into_value())
    }

    fn column(&self, at: usize, translator: &Translator) -> Value {
        let column = &self.spec.columns[at];
        let filled = || self.rows.iter().filter(|row| !row.cells[at].is_blank());
        let kind = match column.kind {
            Kind::Number | Kind::Whole => "number",
            Kind::Check => "check",
            _ => "text",
        };
        let described = dict! {
            "label" => column.label_in(translator.language()),
            "help" => translator.pick(&column.help),
            "unit" => translator.unit(&column.unit),
            "kind" => kind,
            "decimals" => if column.kind == Kind::Whole { Some(0) } else { column.decimals },
            "detail" => column.detail,
            "folded" => column.folded,
            "filled" => filled().next().is_some(),
            "constant" => self.rows.windows(2).all(|pair| pair[0].cells[at] == pair[1].cells[at]),
            "typed" => filled().any(|row| !row.assumed.contains(&at)),
        };
        described.into_value()
    }

    pub fn select(&self, cells: &Dict, library: Option<&str>, translator: &Translator) -> StrResult<Array> {
        let mut matches = cells.iter().map(|(key, value)| self.rows_with(key, value)).collect::<StrResult<Vec<_>>>()?;
        matches.sort_by_key(|rows| rows.len());
        let mut found = matches.first().map_or_else(|| (0..self.rows.len()).collect(), |rows| rows.to_vec());
        found.retain(|row| matches.iter().skip(1).all(|rows| rows.binary_search(row).is_ok()));
        found.retain(|&row| library.is_none() || self.rows[row].library.as_deref() == library);
        let keys: Vec<Str> = self.spec.columns.iter().map(|column| column.key.as_str().into()).collect();
        Ok(found.into_iter().map(|row| self.word(&self.rows[row], &keys, translator).into_value()).collect())
    }

    fn rows_with(&self, key: &str, value: &Value) -> StrResult<&[usize]> {
        let at = self.spec.columns.iter().position(|column| column.key == key);
        let at = at.ok_or_else(|| format!("the table `{}` has no column `{key}`", self.spec.key))?;
        let index = self.indexes[at].get_or_init(|| {
            let mut index: HashMap<_, Vec<_>> = HashMap::new();
            for (position, row) in self.rows.iter().enumerate() {
                index.entry(row.cells[at].to_string()).or_default().push(position);
            }
            index
        });
        let wanted = match value {
            Value::None => String::new(),
            Value::Bool(value) => value.to_string(),
            Value::Int(value) => value.to_string(),
            Value::Float(value) => value.to_string(),
            Value::Str(value) => value.to_string(),
            other => return Err(format!("a cell cannot hold a {}", other.ty()).into()),
        };
        Ok(index.get(&wanted).map_or(&[], Vec::as_slice))
    }

    fn word(&self, row: &Row, keys: &[Str], translator: &Translator) -> Dict {
        let value = |cell: &Cell| match cell {
            Cell::Blank => Value::None,
            Cell::Bool(value) => Value::Bool(*value),
            Cell::Number(value) => Value::Float(*value),
            Cell::Text(value) => value.as_str().into_value(),
        };
        let text = |(at, cell): (usize, &Cell)| {
            let scaled = cell.as_number().map(|number| Cell::Number(number / self.divisors[at]));
            shown(&translator.cell(&self.spec.columns[at], scaled.as_ref().unwrap_or(cell))).into_value()
        };
        dict! {
            "name" => shown(&row.name),
            "value" => keys.iter().cloned().zip(row.cells.iter().map(value)).collect::<Dict>(),
            "text" => keys.iter().cloned().zip(row.cells.iter().enumerate().map(text)).collect::<Dict>(),
            "assumed" => row.assumed.iter().map(|&at| keys[at].clone()).collect::<Vec<_>>(),
            "supplied" => row.supplied.iter().map(|&at| keys[at].clone()).collect::<Vec<_>>(),
            "cures" => row.cures.clone(),
            "library" => row.library.clone(),
        }
    }
}

fn named_rows(spec: &TableSpec, data: &TableData) -> Vec<Row> {
    let row = |(name, cells): (String, &Vec<Cell>)| Row { name, cells: cells.clone(), ..Row::default() };
    row_names(spec, data).into_iter().zip(&data.rows).map(row).collect()
}

/// Compares each row with the one of its name in the workbook. Without ids, a name does not tell a row after a supply.
fn mark_supplied(rows: &mut [Row], input: &InputTable, before: &InputTable) {
    let has_ids = input.spec.single || !input.spec.key_columns.is_empty();
    if !has_ids || std::ptr::eq(before, input) {
        return;
    }
    let positions: HashMap<String, usize> = row_names(&before.spec, &before.used).into_iter().zip(0..).collect();
    for (row, cells) in rows.iter_mut().zip(&input.typed.rows) {
        let position = positions.get(&row.name);
        for (at, (column, cell)) in input.spec.columns.iter().zip(cells).enumerate() {
            if !cell.is_blank() && position.is_none_or(|&position| before.typed.get(position, &column.key).is_blank()) {
                row.supplied.push(at);
            }
        }
    }
}
