//! From a cell to the value that its column takes.

use heatsheet_engine::{Words, paperwork};
use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::names::is_invisible;
use heatsheet_plugin::units::{self, Conversion};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, Value, text};
use unicode_normalization::UnicodeNormalization;

use super::grid::Cell;
use super::limits::MAX_INPUT_CHARACTERS;
use super::names::is_among;
use super::number::NOMINAL_SIZE;

/// An error that was pasted as a value is text.
const ERRORS: &str =
    "#REF! #DIV/0! #VALUE! #NAME? #NUM! #NULL! #N/A #SPILL! #CALC! #ERROR! #ODKAZ! #HODNOTA! #NÁZEV? #ČÍSLO!";

pub fn is_error(text: &str) -> bool {
    text.starts_with('#') && ERRORS.split(' ').any(|error| error == text)
}

/// A cell that is formatted as text keeps a typed formula as it is.
fn is_formula_text(text: &str) -> bool {
    text.strip_prefix('=').is_some_and(|rest| rest.starts_with(|c: char| c.is_alphanumeric() || "('\"$+-".contains(c)))
}

/// As in `10¹`. In a look-up, that would be 101.
fn has_mark_after_digit(text: &str) -> bool {
    let is_mark = |c: char| c.is_numeric() && !c.is_ascii() && c.nfkd().all(|plain| plain.is_ascii_digit());
    text.chars().zip(text.chars().skip(1)).any(|(first, second)| first.is_ascii_digit() && is_mark(second))
}

pub type Remark = (Severity, Text);

pub struct Read {
    pub value: Value,
    pub remark: Option<Remark>,
}

impl<V: Into<Value>> From<V> for Read {
    fn from(value: V) -> Self {
        Self { value: value.into(), remark: None }
    }
}

/// A column as a sheet has it.
pub struct Field<'a> {
    pub table: &'a str,
    pub column: &'a ColumnSpec,
    /// From the unit of the header, for a cell that has none of its own.
    pub conversion: Conversion,
    /// The unit that the sheet states for the column.
    pub stated_unit: Option<String>,
    pub(super) words: &'a Words,
}

impl<'a> Field<'a> {
    pub fn new(table: &'a str, column: &'a ColumnSpec, words: &'a Words) -> Self {
        Self { table, column, conversion: Conversion::NONE, stated_unit: None, words }
    }

    pub fn label(&self) -> Text {
        Text::column(self.table, &self.column.key)
    }

    pub fn read(&self, cell: &Cell) -> Result<Read, Text> {
        match self.read_strictly(cell) {
            Err(_) if self.column.lenient => {
                Ok(cell.to_string().chars().take(MAX_INPUT_CHARACTERS).collect::<String>().into())
            }
            read => read,
        }
    }

    fn read_strictly(&self, cell: &Cell) -> Result<Read, Text> {
        match (cell, self.column.kind) {
            (Cell::Error(_), _) => Err(self.about("read.cell.error", cell)),
            (Cell::Text(text), _) if is_error(text) => Err(self.about("read.cell.error", cell)),
            (Cell::Uncalculated(_), _) => Err(self.about("read.cell.uncalculated", cell)),
            (Cell::Text(text), _) if self.is_too_long(text) => {
                Err(self.about("read.limit.input-text", cell).with("limit", MAX_INPUT_CHARACTERS))
            }
            _ if self.column.any_value => Ok(Read { value: as_typed(cell), remark: self.doubt_any_label(cell) }),
            (Cell::Text(text), Kind::Text | Kind::Date) => {
                Ok(Read { value: clean(text).into(), remark: self.doubt_text(text, cell) })
            }
            (Cell::Text(text), _) if is_formula_text(text) => Err(self.about("read.cell.formula-as-text", cell)),
            (Cell::Date(Some(date)), Kind::Date | Kind::Text) if self.takes_date() => Ok(date.to_string().into()),
            (Cell::Date(Some(_)), _) => Err(self.about("read.cell.date", cell)),
            (Cell::Date(None), Kind::Text) => Err(self.about("read.cell.time-for-text", cell)),
            (Cell::Date(None), _) => Err(self.about("read.cell.time", cell)),
            (_, Kind::Number | Kind::Whole) => self.number(cell),
            (_, Kind::YesNo | Kind::Check) => self.yes_or_no(cell).map(Read::from),
            _ => Ok(clean(&cell.to_string()).into()),
        }
    }

    /// Reads a value as if it had been typed into a cell of this column.
    pub fn read_value(&self, value: &Value) -> Result<Read, Text> {
        let cell = match value {
            Value::Blank => None,
            Value::Bool(value) => Some(Cell::Bool(*value)),
            Value::Number(number) => Some(Cell::Number(*number)),
            Value::Text(text) => Cell::from_text(text),
        };
        let Some(cell) = cell else { return Ok(Value::Blank.into()) };
        self.require_scale(&cell)?;
        self.read(&cell)
    }

    fn is_too_long(&self, text: &str) -> bool {
        let is_long = text.len() > MAX_INPUT_CHARACTERS && text.chars().count() > MAX_INPUT_CHARACTERS;
        is_long && !paperwork::is_prose(self.table, &self.column.key)
    }

    /// An id or a job's number that is a date was made one by Excel, as from 1.2 or 2026/3.
    fn takes_date(&self) -> bool {
        !self.names_a_row() && !paperwork::is_number(self.table, self.column)
    }

    /// Whether the column's text is compared with other cells.
    fn names_a_row(&self) -> bool {
        let column = self.column;
        column.kind == Kind::Text && (column.required || !column.refers.is_empty() || !column.suggests.is_empty())
    }

    fn doubt_text(&self, text: &str, cell: &Cell) -> Option<Remark> {
        if is_formula_text(text) {
            Some((Severity::Warning, self.about("read.cell.formula-as-text", cell)))
        } else if self.names_a_row() && has_mark_after_digit(text) {
            Some((Severity::Warning, self.about("read.cell.marked-id", cell)))
        } else {
            None
        }
    }

    pub(super) fn about(&self, id: &str, cell: &Cell) -> Text {
        Text::message(id).with("column", self.label()).with("typed", shortened(&cell.to_string()))
    }

    fn yes_or_no(&self, cell: &Cell) -> Result<bool, Text> {
        let typed = cell.to_string();
        let is = |ids: [&str; 2]| ids.iter().any(|id| !typed.starts_with('-') && is_among(&typed, id, self.words));
        match typed.as_str() {
            "1" | "TRUE" => Ok(true),
            "0" | "FALSE" => Ok(false),
            _ if typed.contains(|c: char| c.is_ascii_digit()) => Err(self.about("input.not-yes-or-no", cell)),
            _ if is(["word.yes", "read.word.yes"]) => Ok(true),
            _ if is(["word.no", "read.word.no"]) => Ok(false),
            _ => Err(self.about("input.not-yes-or-no", cell)),
        }
    }
}

/// For a cell whose column is not known, or not ours. Reading the value again gives what reading the cell would.
pub fn as_typed(cell: &Cell) -> Value {
    match cell {
        Cell::Labelled(_, label) if **label == *NOMINAL_SIZE => format!("{label} {cell}").into(),
        Cell::Labelled(_, label) if units::is_known(label) => format!("{cell} {label}").into(),
        Cell::Number(number) | Cell::Labelled(number, _) => (*number).into(),
        Cell::Bool(value) => (*value).into(),
        _ => cell.to_string().into(),
    }
}

/// Text that looks the same is the same: one kind of space, no hidden characters, accents joined to their letters.
pub(super) fn clean(text: &str) -> String {
    if text.is_ascii() {
        return text.replace("\r\n", "\n");
    }
    // A zero-width joiner is part of some scripts and pictures.
    let visible = text.nfc().filter(|&c| !is_invisible(c) || matches!(c, '\u{200c}' | '\u{200d}'));
    visible.map(|c| if c.is_whitespace() && !c.is_ascii() { ' ' } else { c }).collect::<String>().replace("\r\n", "\n")
}

/// A column's unit in a message.
pub fn unit_text(unit: &str) -> Text {
    match unit {
        "" => text!("read.word.plain-number"),
        units::FRACTION => text!("read.word.fraction"),
        unit => unit.replace(units::CELSIUS, "°C").into(),
    }
}

/// Enough of a cell for the user to know it again.
pub fn shortened(text: &str) -> String {
    const LONGEST: usize = 60;
    text.char_indices().nth(LONGEST).map_or_else(|| text.to_owned(), |(at, _)| format!("{}…", &text[..at]))
}
