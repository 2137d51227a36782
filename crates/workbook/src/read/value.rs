//! From a cell to the value that its column takes.

use heatsheet_engine::Words;
use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::names::is_invisible;
use heatsheet_plugin::units::{self, Conversion};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, Value, text};
use unicode_normalization::UnicodeNormalization;

use super::grid::Cell;
use super::limits::MAX_INPUT_CHARACTERS;
use super::names::is_among;
use super::number::{self, Typed};

/// An error that was pasted as a value is text.
const ERRORS: &str =
    "#REF! #DIV/0! #VALUE! #NAME? #NUM! #NULL! #N/A #SPILL! #CALC! #ERROR! #ODKAZ! #HODNOTA! #NÁZEV? #ČÍSLO!";

pub fn is_error(text: &str) -> bool {
    text.starts_with('#') && ERRORS.split(' ').any(|error| error == text)
}

pub struct Read {
    pub value: Value,
    pub remark: Option<(Severity, Text)>,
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
    words: &'a Words,
}

impl<'a> Field<'a> {
    pub fn new(table: &'a str, column: &'a ColumnSpec, words: &'a Words) -> Self {
        Self { table, column, conversion: Conversion::NONE, words }
    }

    pub fn label(&self) -> Text {
        Text::column(self.table, &self.column.key)
    }

    pub fn read(&self, cell: &Cell) -> Result<Read, Text> {
        match (cell, self.column.kind) {
            (Cell::Error(_), _) => Err(self.about("read.cell.error", cell)),
            (Cell::Text(text), _) if is_error(text) => Err(self.about("read.cell.error", cell)),
            (Cell::Uncalculated(_), _) => Err(self.about("read.cell.uncalculated", cell)),
            (Cell::Text(text), _)
                if text.len() > MAX_INPUT_CHARACTERS && text.chars().count() > MAX_INPUT_CHARACTERS =>
            {
                Err(self.about("read.limit.input-text", cell).with("limit", MAX_INPUT_CHARACTERS))
            }
            _ if self.column.any_value => Ok(as_typed(cell).into()),
            (Cell::Date(Some(date)), Kind::Date | Kind::Text) if !self.names_a_row() => Ok(date.to_string().into()),
            (Cell::Date(Some(_)), _) => Err(self.about("read.cell.date", cell)),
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
        match cell {
            Some(cell) => self.read(&cell),
            None => Ok(Value::Blank.into()),
        }
    }

    /// Whether the column's text is compared with other cells.
    fn names_a_row(&self) -> bool {
        let column = self.column;
        column.kind == Kind::Text && (column.required || !column.refers.is_empty() || !column.suggests.is_empty())
    }

    fn about(&self, id: &str, cell: &Cell) -> Text {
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

    fn number(&self, cell: &Cell) -> Result<Read, Text> {
        let own = self.column.unit.as_str();
        let plain = |value, unit| Typed { value, grouped: None, unit };
        let read = match cell {
            // A formula may leave 3.0000000000000004 for a count.
            Cell::Number(number) if self.column.kind == Kind::Whole => {
                units::tidy(self.conversion.apply(*number)).into()
            }
            Cell::Number(number) => self.conversion.apply(*number).into(),
            Cell::Percent(share) => match units::conversion(units::FRACTION, own) {
                Some(conversion) => conversion.apply(*share).into(),
                None => return Err(self.about("read.cell.wrong-unit", cell).with("unit", unit_text(own))),
            },
            Cell::Labelled(number, label) if units::conversion(label, own).is_some() && !label.starts_with('-') => {
                self.quantity(plain(*number, label), &Cell::Text(format!("{cell} {label}").into()))?
            }
            Cell::Labelled(number, label) => {
                Read { value: self.conversion.apply(*number).into(), remark: self.doubt_label(label, cell) }
            }
            _ => {
                let text = clean(&cell.to_string());
                self.quantity(number::parse(&text).ok_or_else(|| self.about("input.not-a-number", cell))?, cell)?
            }
        };
        if read.value.is_finite() { Ok(read) } else { Err(self.about("input.not-a-number", cell)) }
    }

    /// A warning if a cell's format shows a unit of another kind than the column's.
    fn doubt_label(&self, label: &str, cell: &Cell) -> Option<(Severity, Text)> {
        let own = self.column.unit.as_str();
        // A format often shows just the start of a unit: Kč for Kč/kWh, ° for °C.
        let is_short = (units::is_price(own) && units::currency(label).is_some() && !label.contains('/'))
            || (label == "°" && own == units::CELSIUS);
        if own.is_empty() || is_short || !units::is_known(label) {
            return None;
        }
        let text = self.about("read.cell.shown-unit", cell).with("shown", label).with("unit", unit_text(own));
        Some((Severity::Warning, text))
    }

    fn quantity(&self, typed: Typed<'_>, cell: &Cell) -> Result<Read, Text> {
        let own = self.column.unit.as_str();
        let conversion = match units::conversion(typed.unit, own) {
            _ if typed.unit.is_empty() => self.conversion,
            Some(conversion) => conversion,
            None if units::is_known(typed.unit) => {
                return Err(self.about("read.cell.wrong-unit", cell).with("unit", unit_text(own)));
            }
            None => return Err(self.about("input.not-a-number", cell)),
        };
        let (value, doubt) = self.choose(typed, conversion, cell)?;
        let is_converted = !matches!(typed.unit, "" | units::PER_CENT) && conversion != Conversion::NONE;
        let note =
            || (Severity::Note, self.about("read.cell.converted", cell).with("value", Text::quantity(value, own)));
        Ok(Read { value: value.into(), remark: doubt.or_else(|| is_converted.then(note)) })
    }

    /// Decides between the two readings of `1,250` by the column's range.
    fn choose(
        &self,
        typed: Typed<'_>,
        conversion: Conversion,
        cell: &Cell,
    ) -> Result<(f64, Option<(Severity, Text)>), Text> {
        let decimal = conversion.apply(typed.value);
        let Some((mark, whole)) = typed.grouped else { return Ok((decimal, None)) };
        let (column, grouped) = (self.column, conversion.apply(whole));
        let fits = |value: f64| column.in_range(value) && (column.kind != Kind::Whole || value.fract() == 0.0);
        let said = |id: &str, value: f64| {
            let readings = self.about(id, cell).with("small", typed.value).with("large", whole.to_string());
            readings.with("value", Text::quantity(value, &column.unit))
        };
        match (fits(decimal), fits(grouped)) {
            // Neither of our languages groups with a point, except in prices.
            (true, true) if mark == '.' && !units::is_price(&column.unit) => {
                Ok((decimal, Some((Severity::Warning, said("read.cell.taken-as", decimal)))))
            }
            (true, true) => Err(said("read.cell.ambiguous", decimal)),
            (false, true) if mark == ',' => Ok((grouped, Some((Severity::Note, said("read.cell.taken-as", grouped))))),
            _ => Ok((decimal, None)),
        }
    }
}

/// For a cell whose column is not known, or not ours. Reading the value again gives what reading the cell would.
pub fn as_typed(cell: &Cell) -> Value {
    match cell {
        Cell::Labelled(_, label) if units::is_known(label) => format!("{cell} {label}").into(),
        Cell::Number(number) | Cell::Labelled(number, _) => (*number).into(),
        Cell::Bool(value) => (*value).into(),
        _ => cell.to_string().into(),
    }
}

/// Text that looks the same is the same: one kind of space, no hidden characters, accents joined to their letters.
fn clean(text: &str) -> String {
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
