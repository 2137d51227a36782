//! A method's switch: the one cell that decides whether its sheets and columns are read at all.

use crate::manifest::{ColumnSpec, Kind, MethodSpec};
use crate::{Place, Tables, Text, Value};

/// The cell of a form that switches a method on.
#[derive(Clone, Debug)]
pub struct Switch {
    /// The method's id.
    pub method: String,
    /// The form's key.
    pub table: String,
    /// As the method declares it.
    pub column: ColumnSpec,
    /// The keys of the choices that mean on; never empty.
    choices: Vec<String>,
}

impl Switch {
    /// `None` if the method has no switch, or one that names no choices on a form of its own.
    pub fn of(method: &MethodSpec) -> Option<Self> {
        let trigger = method.switch.as_ref()?;
        let table = method.inputs.iter().find(|table| table.key == trigger.table && table.single)?;
        let column = table.column(trigger.column.as_ref()?).filter(|column| column.kind == Kind::Choice)?;
        let is_choice = |key: &String| column.choices.iter().any(|choice| choice.key == *key);
        if trigger.choices.is_empty() || !trigger.choices.iter().all(is_choice) {
            return None;
        }
        let (method, table) = (method.id.clone(), table.key.clone());
        Some(Self { method, table, column: column.clone(), choices: trigger.choices.clone() })
    }

    /// Its cell.
    pub fn place(&self) -> Place {
        Place::table(self.table.clone()).row(0).column(self.column.key.clone())
    }

    /// Whether a cell names one of the choices that mean on.
    pub fn is_named_by(&self, cell: &Value) -> bool {
        self.column.choice(cell.to_string().trim()).is_some_and(|choice| self.choices.contains(&choice.key))
    }

    /// Whether a cell switches the method on. A word that is no choice does, or its error would never be shown.
    pub fn is_on(&self, cell: &Value) -> bool {
        let typed = cell.to_string();
        self.is_named_by(cell) || (!typed.trim().is_empty() && self.column.choice(typed.trim()).is_none())
    }

    /// Its cell in a job's tables.
    pub fn cell_in<'a>(&self, tables: &'a Tables) -> &'a Value {
        tables.get(&self.table).map_or(&Value::Blank, |form| form.get(0, &self.column.key))
    }

    /// Gives a message the placeholders `{sheet}`, `{switch}` and `{choice}`: where to type what, to switch it on.
    pub fn explain(&self, message: Text) -> Text {
        let (table, column) = (self.table.clone(), Some(self.column.key.clone()));
        message
            .with("sheet", Text::table(&self.table))
            .with("switch", Text::column(&self.table, &self.column.key))
            .with("choice", Text::Label { table, column, choice: self.choices.first().cloned() })
    }
}
