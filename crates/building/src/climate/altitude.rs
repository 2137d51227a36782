//! The site's height above the sea, which is checked only in a job that uses it.

use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::{Field, Text, Value, text};

/// m.
const LOWEST: f64 = -500.0;
const HIGHEST: f64 = 5000.0;

/// The cell as it was typed. Firms note a site's height in their own way, and most jobs never need it.
#[derive(Clone, Debug)]
pub struct Altitude(Value);

impl Altitude {
    /// The height, or the error to show for the column with this label.
    pub(super) fn metres(&self, column: Text) -> Result<f64, Text> {
        let Some(metres) = self.0.as_number() else {
            return Err(text!("input.not-a-number", column = column, typed = self.0.to_string()));
        };
        if !(LOWEST..=HIGHEST).contains(&metres) {
            let range = text!("range.between", min = LOWEST, max = Text::quantity(HIGHEST, "m"));
            return Err(text!(
                "input.out-of-range",
                column = column,
                value = Text::quantity(metres, "m"),
                range = range
            ));
        }
        Ok(metres)
    }
}

impl Field for Altitude {
    fn describe(column: &mut ColumnSpec) {
        f64::describe(column);
        column.lenient = true;
    }

    fn from_value(value: &Value) -> Option<Self> {
        Some(Self(value.clone()))
    }

    fn to_value(&self) -> Value {
        self.0.clone()
    }
}
