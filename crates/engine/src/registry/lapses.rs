//! Remembers the switch of a method that is not there in full, so that a job which sets it can be told.

use std::sync::Arc;

use heatsheet_plugin::Text;
use heatsheet_plugin::manifest::{MethodSpec, TableSpec};
use heatsheet_plugin::names::fold_word;
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::rules::switch::Switch;

use super::admission::spellings;
use super::method::Method;

/// A switch whose method is left out, or does without one of its names.
pub(crate) struct Lapse {
    pub switch: Switch,
    pub shortfall: Shortfall,
    /// The registry's note or warning on it.
    pub cause: Text,
}

pub(crate) enum Shortfall {
    /// The method is left out.
    Method,
    /// It does without a sheet or a column.
    Name,
    /// Another plugin has the switch's own cell.
    Switch,
}

/// `causes` has the id of each of the `offered` methods that lost something, with the reason.
/// The schema gains the cell of each switch that nobody declares any more, so that it is still read.
pub(super) fn find(
    offered: &[Method],
    admitted: &[Method],
    causes: &[(String, Text)],
    schema: &mut Schema,
) -> Vec<Lapse> {
    let mut lapses = Vec::new();
    for method in offered {
        let Some(mut switch) = Switch::of(&method.spec) else { continue };
        let is_it = |other: &Method| other.spec.id == switch.method && Arc::ptr_eq(&other.plugin, &method.plugin);
        let keeps_switch = admitted.iter().any(|other| is_it(other) && Switch::of(&other.spec).is_some());
        let mut own_causes = causes.iter().filter(|(id, _)| *id == method.spec.id).map(|(_, cause)| cause.clone());
        if keeps_switch {
            let lacks_names = admitted.iter().any(|other| is_it(other) && lacks_input(other));
            let causes = own_causes.filter(|_| lacks_names);
            lapses.extend(causes.map(|cause| Lapse { switch: switch.clone(), shortfall: Shortfall::Name, cause }));
            continue;
        }
        let Some(cause) = own_causes.next() else { continue };
        let shortfall = match namesake(&switch, schema) {
            Some(key) => {
                switch.column.key = key;
                Shortfall::Switch
            }
            None if schema.add(&only_switch(&method.spec, &switch)).is_ok() => Shortfall::Method,
            None => Shortfall::Switch,
        };
        lapses.push(Lapse { switch, shortfall, cause });
    }
    lapses
}

/// Results that it can no longer look into cost the job none of its own cells.
fn lacks_input(method: &Method) -> bool {
    let Some(declared) = &method.declared else { return false };
    declared.inputs != method.spec.inputs || declared.supplies != method.spec.supplies
}

/// The key of the column that a reader would take the switch's cell for.
fn namesake(switch: &Switch, schema: &Schema) -> Option<String> {
    let names: Vec<String> = spellings(&switch.column.key, &switch.column.label).map(fold_word).collect();
    let mut columns = schema.input(&switch.table)?.columns.iter().filter(|column| !column.view);
    let found =
        columns.find(|column| spellings(&column.key, &column.label).any(|name| names.contains(&fold_word(name))));
    found.map(|column| column.key.clone())
}

fn only_switch(method: &MethodSpec, switch: &Switch) -> MethodSpec {
    let mut form = TableSpec::default();
    (form.key, form.single, form.columns) = (switch.table.clone(), true, vec![switch.column.clone()]);
    let mut stub = MethodSpec::default();
    (stub.id, stub.switch, stub.inputs) = (method.id.clone(), method.switch.clone(), vec![form]);
    stub
}
