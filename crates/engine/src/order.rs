//! Which methods run, and in what order.

use std::collections::HashSet;

use heatsheet_plugin::host::schema::Schema;
use heatsheet_plugin::manifest::{MethodSpec, Trigger};
use heatsheet_plugin::{Place, Text, Value, text};

use crate::registry::clash_text;
use crate::{Input, Method, Registry};

/// The methods whose results `method` cannot do without.
pub(crate) fn needed_by<'a>(method: &'a MethodSpec, schema: &'a Schema) -> impl Iterator<Item = &'a str> {
    method.reads.iter().filter_map(|table| schema.writer(&table.key))
}

fn earlier_than<'a>(method: &'a MethodSpec, schema: &'a Schema) -> impl Iterator<Item = &'a str> {
    needed_by(method, schema).chain(method.optional_reads.iter().filter_map(|table| schema.writer(&table.key)))
}

/// Keeps the order of loading as far as reads allow, and notes the obstacle of each method that cannot run.
pub(crate) fn sorted(mut waiting: Vec<Method>, schema: &Schema) -> Vec<Method> {
    for at in 0..waiting.len() {
        let Method { spec, plugin, .. } = &waiting[at];
        waiting[at].obstacle = obstacle(spec, &waiting, schema).map(|text| plugin.about(spec, text));
    }
    let mut sorted: Vec<Method> = Vec::new();
    while !waiting.is_empty() {
        let is_placed = |id: &str| sorted.iter().any(|method| method.spec.id == id);
        let is_ready = |method: &Method| method.obstacle.is_some() || earlier_than(&method.spec, schema).all(is_placed);
        let next = waiting.iter().position(is_ready).unwrap_or(0);
        sorted.push(waiting.remove(next));
    }
    sorted
}

fn obstacle(method: &MethodSpec, all: &[Method], schema: &Schema) -> Option<Text> {
    if let Some(table) = method.reads.iter().find(|table| schema.writer(&table.key).is_none()) {
        return Some(text!("plugin.nobody-writes", table = &table.key));
    }
    let mut path = vec![method.id.as_str()];
    if leads_back(method, &mut path, &mut HashSet::new(), all, schema) {
        return Some(text!("plugin.cycle", cycle = path.join(" → ")));
    }
    schema.check_reads(method).err().map(clash_text)
}

/// Extends `path` until it returns to its start, if it can.
fn leads_back<'a>(
    method: &'a MethodSpec,
    path: &mut Vec<&'a str>,
    seen: &mut HashSet<&'a str>,
    all: &'a [Method],
    schema: &'a Schema,
) -> bool {
    earlier_than(method, schema).any(|id| {
        path.push(id);
        let next = all.iter().find(|other| other.spec.id == id);
        let closes = id == path[0]
            || (seen.insert(id) && next.is_some_and(|next| leads_back(&next.spec, path, seen, all, schema)));
        if !closes {
            path.pop();
        }
        closes
    })
}

impl Registry {
    /// These methods and all that they need, in running order. An unknown id is passed over.
    pub fn with_needs<'a>(&'a self, ids: impl IntoIterator<Item = &'a str>) -> Vec<&'a Method> {
        let mut wanted: HashSet<&str> = ids.into_iter().collect();
        for method in self.methods.iter().rev() {
            if wanted.contains(method.spec.id.as_str()) && method.obstacle.is_none() {
                wanted.extend(needed_by(&method.spec, &self.schema));
            }
        }
        self.methods.iter().filter(|method| wanted.contains(method.spec.id.as_str())).collect()
    }

    /// The methods asked for; if none is, those that the input triggers.
    pub fn plan<'a>(&'a self, asked: &'a [String], input: &Input) -> Vec<&'a Method> {
        if !asked.is_empty() {
            return self.with_needs(asked.iter().map(String::as_str));
        }
        let is_triggered =
            |method: &&Method| method.spec.triggers.iter().any(|trigger| holds(trigger, input, &self.schema));
        self.with_needs(self.methods.iter().filter(is_triggered).map(|method| method.spec.id.as_str()))
    }
}

fn holds(trigger: &Trigger, input: &Input, schema: &Schema) -> bool {
    let table = input.table(&trigger.table);
    if table.own_rows() == 0 || trigger.while_rows.as_ref().is_some_and(|other| input.table(other).rows.is_empty()) {
        return false;
    }
    let Some(column) = &trigger.column else { return true };
    let spec = schema.column(&trigger.table, column);
    let counts = |(row, value): (usize, &Value)| {
        // A cell that could not be read starts the method too, or its error would never be shown.
        if value.is_blank() {
            return input.unread.contains_key(&Place::table(trigger.table.clone()).row(row).column(column.clone()));
        }
        let choice = || spec?.choice(&value.to_string());
        trigger.choices.is_empty() || choice().is_some_and(|choice| trigger.choices.contains(&choice.key))
    };
    table.column(column).take(table.own_rows()).enumerate().any(counts)
}
