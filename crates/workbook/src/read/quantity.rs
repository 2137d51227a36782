//! From a cell to a number in its column's unit.

use heatsheet_plugin::manifest::Kind;
use heatsheet_plugin::units::{self, Conversion};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, text};

use super::grid::Cell;
use super::names::{folded, is_among, listed};
use super::number::{self, NOMINAL_SIZE, Typed};
use super::value::{Field, Read, Remark, clean, unit_text};

impl Field<'_> {
    pub(super) fn number(&self, cell: &Cell) -> Result<Read, Text> {
        let read = match cell {
            // A formula may leave 3.0000000000000004 for a count.
            Cell::Number(number) if self.column.kind == Kind::Whole => {
                units::tidy(self.conversion.apply(*number)).into()
            }
            Cell::Number(number) => self.conversion.apply(*number).into(),
            Cell::Percent(share) => match units::conversion(units::FRACTION, &self.column.unit) {
                Some(conversion) => conversion.apply(*share).into(),
                None => return Err(self.refusal("read.cell.wrong-unit", cell)),
            },
            Cell::Labelled(number, label) if self.conversion_from(label).is_some() => {
                let typed = Typed { value: *number, grouped: None, unit: (&**label).into() };
                self.quantity(&typed, &Cell::Text(format!("{cell} {label}").into()))?
            }
            Cell::Labelled(number, label) => {
                Read { value: self.conversion.apply(*number).into(), remark: self.doubt_label(label, cell) }
            }
            _ => {
                let text = self.with_inch_mark(clean(&cell.to_string()));
                self.quantity(&number::parse(&text).ok_or_else(|| self.refusal("read.cell.no-number", cell))?, cell)?
            }
        };
        if read.value.is_finite() { Ok(read) } else { Err(self.refusal("read.cell.no-number", cell)) }
    }

    /// Under a header in inches, `1 1/4` needs no mark of its own.
    fn with_inch_mark(&self, text: String) -> String {
        let is_fraction =
            text.ends_with(char::is_numeric) && (text.contains('/') || text.ends_with(|c: char| !c.is_ascii()));
        if is_fraction && self.stated_unit.as_deref().is_some_and(is_inch) { text + "\"" } else { text }
    }

    /// An error that shows the forms which the column takes.
    fn refusal(&self, id: &str, cell: &Cell) -> Text {
        self.about(id, cell).with("unit", unit_text(&self.column.unit)).with("forms", accepted_forms(&self.column.unit))
    }

    /// For a unit in a cell.
    fn conversion_from(&self, unit: &str) -> Option<Conversion> {
        let own = self.column.unit.as_str();
        if unit == NOMINAL_SIZE {
            return units::conversion("mm", own);
        }
        // Mere degrees are on the header's scale.
        if self.is_mere_degrees(unit) {
            return Some(self.conversion);
        }
        units::conversion(unit, own).or_else(|| units::conversion(&self.whole_price_unit(unit)?, own))
    }

    fn is_mere_degrees(&self, unit: &str) -> bool {
        self.column.unit == units::CELSIUS && is_among(unit, "read.word.degrees", self.words)
    }

    /// Away from its header, as in a scenario, `68°` has no scale.
    pub(super) fn require_scale(&self, cell: &Cell) -> Result<(), Text> {
        match cell.text().and_then(number::parse) {
            Some(typed) if self.is_mere_degrees(&typed.unit) => Err(self.refusal("read.cell.wrong-unit", cell)),
            _ => Ok(()),
        }
    }

    /// A price often has just its currency, as `24.5p` has under `p/kWh`.
    fn whole_price_unit(&self, unit: &str) -> Option<String> {
        let stated = self.stated_unit.as_deref().unwrap_or(&self.column.unit);
        let (_, per) = stated.split_once('/').filter(|_| !unit.contains('/'))?;
        units::is_price(&self.column.unit).then(|| format!("{unit}/{per}"))
    }

    /// A warning if a cell's format shows something after the number that cannot be applied to it.
    fn doubt_label(&self, label: &str, cell: &Cell) -> Option<Remark> {
        let own = self.column.unit.as_str();
        // What is counted, as in `4 persons`.
        let is_count = own.is_empty() && !label.contains(|c: char| c.is_ascii_digit()) && !has_multiplier(label);
        let is_harmless = is_count || (units::is_price(own) && self.is_mere_currency(label));
        let used = self.stated_unit.as_deref().map_or_else(|| unit_text(own), Text::from);
        let text = self.about("read.cell.shown-unit", cell).with("shown", label).with("unit", used);
        (!is_harmless).then_some((Severity::Warning, text))
    }

    /// A currency that we do not know, or one with a remark: `Fr.`, `Kč bez DPH`.
    fn is_mere_currency(&self, label: &str) -> bool {
        let whole = self.whole_price_unit(label).unwrap_or_else(|| label.to_owned());
        let first = label.split_whitespace().next().unwrap_or_default();
        let has_remark = self.conversion_from(first) == Some(self.conversion) && !label.contains('/');
        units::header_conversion(&whole, &self.column.unit) == Some(self.conversion)
            || (has_remark && !has_multiplier(label))
    }

    /// A warning if the format of a scenario's value, whose column is not yet known, shows what is no unit.
    pub(super) fn doubt_any_label(&self, cell: &Cell) -> Option<Remark> {
        let Cell::Labelled(_, label) = cell else { return None };
        let text = self.about("read.cell.unknown-label", cell).with("shown", &**label);
        (!units::is_known(label) && **label != *NOMINAL_SIZE).then_some((Severity::Warning, text))
    }

    fn quantity(&self, typed: &Typed<'_>, cell: &Cell) -> Result<Read, Text> {
        let conversion = match self.conversion_from(&typed.unit) {
            _ if typed.unit.is_empty() => self.conversion,
            Some(conversion) => conversion,
            None if units::is_known(&typed.unit) => return Err(self.refusal("read.cell.wrong-unit", cell)),
            None => return Err(self.refusal("read.cell.no-number", cell)),
        };
        let (value, doubt) = self.choose(typed, conversion, cell)?;
        let said = |id: &str| self.about(id, cell).with("value", Text::quantity(value, &self.column.unit));
        let remark = if doubt.is_some() {
            doubt
        } else if typed.unit == NOMINAL_SIZE || (is_inch(&typed.unit) && self.is_diameter()) {
            Some((Severity::Warning, said("read.cell.nominal-size")))
        } else if !matches!(&*typed.unit, "" | units::PER_CENT) && conversion != Conversion::NONE {
            Some((Severity::Note, said("read.cell.converted")))
        } else {
            None
        };
        Ok(Read { value: value.into(), remark })
    }

    /// A pipe of 1/2" measures 12.7 mm nowhere.
    fn is_diameter(&self) -> bool {
        let labels: Vec<String> = self.column.label.all().map(folded).collect();
        listed("read.word.diameter", self.words).any(|word| labels.iter().any(|label| label.contains(&word)))
    }

    /// Ratings in Btu run into thousands, and come from catalogues that part those with a comma.
    fn is_in_btu(&self, typed: &Typed<'_>) -> bool {
        let unit = if typed.unit.is_empty() { self.stated_unit.as_deref().unwrap_or_default() } else { &typed.unit };
        units::conversion(unit, "Btu/h") == Some(Conversion::NONE)
    }

    /// Decides between the two readings of `1,250` by the column's range.
    fn choose(&self, typed: &Typed<'_>, conversion: Conversion, cell: &Cell) -> Result<(f64, Option<Remark>), Text> {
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
            (true, true) if mark == ',' && self.is_in_btu(typed) => {
                Ok((grouped, Some((Severity::Note, said("read.cell.taken-as", grouped)))))
            }
            (true, true) => Err(said("read.cell.ambiguous", decimal)),
            (false, true) if mark == ',' => Ok((grouped, Some((Severity::Note, said("read.cell.taken-as", grouped))))),
            _ => Ok((decimal, None)),
        }
    }
}

fn is_inch(unit: &str) -> bool {
    units::conversion(unit, "in") == Some(Conversion::NONE)
}

/// As `Kč (tis.)` and `£ '000` have.
fn has_multiplier(label: &str) -> bool {
    label.contains("000") || label.split(|c: char| !c.is_alphabetic()).any(|word| units::multiplier(word).is_some())
}

/// A sentence on how a number in the unit `own` may be typed.
fn accepted_forms(own: &str) -> Text {
    let others: Vec<&str> = units::others_for(own).collect();
    if others.contains(&"ft") {
        text!("read.forms.length", units = Text::list(others))
    } else if others.is_empty() {
        text!("read.forms.plain")
    } else {
        text!("read.forms.units", units = Text::list(others))
    }
}
