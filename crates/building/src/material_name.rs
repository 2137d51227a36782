//! A result cell that names a material in the reader's language.

use heatsheet_plugin::manifest::{ChoiceSpec, ColumnSpec};
use heatsheet_plugin::{Field, Row, Text, Value, derived};

use crate::shelf::{SHIPPED, Shelf};
use crate::{Layer, LayerWord, Materials};

/// A name that the user typed, or the id of a shipped material, which the column lists as one of its words.
#[derive(Clone, Debug)]
pub struct MaterialName(String);

impl MaterialName {
    /// None if the layer names no material.
    pub fn of(layer: &Row<Layer>, materials: &Materials) -> Option<Self> {
        let typed = layer.material.as_ref()?;
        let known = materials.find(typed, layer.place()).ok().flatten();
        Some(Self(known.map_or(typed.clone(), |material| match material.label() {
            Text::Plain(own_name) => own_name,
            _ => material.id.clone(),
        })))
    }

    /// The cell's value: the typed name, or the shipped material's id.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl Field for MaterialName {
    fn describe(column: &mut ColumnSpec) {
        String::describe(column);
        column.choices = derived::choices::<LayerWord>();
        for material in SHIPPED.iter().flat_map(Shelf::materials) {
            let mut word = ChoiceSpec::default();
            word.key.clone_from(&material.id);
            word.label = material.names().cloned().unwrap_or_default();
            word.text_id = material.label().id().to_owned();
            column.choices.push(word);
        }
    }

    fn from_value(value: &Value) -> Option<Self> {
        String::from_value(value).map(Self)
    }

    fn to_value(&self) -> Value {
        self.0.to_value()
    }
}
