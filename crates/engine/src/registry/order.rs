//! In what order the methods run, and which cannot run at all.

use std::collections::HashSet;

use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::rules::supplied::Reach;
use heatsheet_plugin::{Text, text};

use super::admission::clash_text;
use super::method::Method;

/// Whether `method` reads results that `other` writes or adds rows to, even if it can do without them.
pub(crate) fn builds_on(method: &MethodSpec, other: &MethodSpec) -> bool {
    method.all_reads().any(|read| other.results.iter().any(|written| written.key == read.key))
}

/// Whether what `supplier` supplies can change the input of `method`.
pub(crate) fn feeds(supplier: &MethodSpec, method: &MethodSpec, schema: &Schema) -> bool {
    if !supplier.is_supplier() || supplier.id == method.id {
        return false;
    }
    let reach = Reach::of(supplier, schema);
    method.inputs.iter().any(|table| table.columns.iter().any(|column| reach.covers(&table.key, Some(&column.key))))
}

/// Keeps the order of loading as far as supplies and reads allow, and notes the obstacle of each method that
/// cannot run.
pub(super) fn sorted(mut methods: Vec<Method>, schema: &Schema) -> Vec<Method> {
    for at in 0..methods.len() {
        methods[at].obstacle = obstacle(&methods[at].spec, &methods, schema).map(|text| methods[at].about(text));
    }
    let (suppliers, others) = methods.into_iter().partition(|method| method.spec.is_supplier());
    let mut sorted = each_when_ready(suppliers, |method, other| feeds(&other.spec, &method.spec, schema));
    sorted.extend(each_when_ready(others, |method, other| {
        method.obstacle.is_none() && builds_on(&method.spec, &other.spec)
    }));
    sorted
}

/// Takes the first method that waits for none of those left; if all wait for each other, the first.
fn each_when_ready(mut waiting: Vec<Method>, waits_for: impl Fn(&Method, &Method) -> bool) -> Vec<Method> {
    let mut sorted = Vec::new();
    while !waiting.is_empty() {
        let next = waiting.iter().position(|method| !waiting.iter().any(|other| waits_for(method, other)));
        sorted.push(waiting.remove(next.unwrap_or(0)));
    }
    sorted
}

fn obstacle(method: &MethodSpec, all: &[Method], schema: &Schema) -> Option<Text> {
    if let Some(table) = method.reads.iter().find(|table| schema.result(&table.key).is_none()) {
        return Some(text!("plugin.nobody-writes", table = &table.key));
    }
    if let Some(table) = method.supplies.iter().find(|table| schema.input(&table.key).is_none()) {
        return Some(text!("plugin.nobody-takes", table = &table.key));
    }
    let mut path = vec![method.id.as_str()];
    if leads_back(method, &mut path, &mut HashSet::new(), all, schema) {
        return Some(text!("plugin.cycle", cycle = path.join(" → ")));
    }
    schema.check_reads(method).and(schema.check_supplies(method)).err().map(clash_text)
}

/// Extends `path` by the methods that are read, until it returns to its start, if it can.
fn leads_back<'a>(
    method: &'a MethodSpec,
    path: &mut Vec<&'a str>,
    seen: &mut HashSet<&'a str>,
    all: &'a [Method],
    schema: &'a Schema,
) -> bool {
    for id in method.all_reads().flat_map(|table| schema.writers(&table.key)) {
        path.push(id);
        if id == path[0] {
            return true;
        }
        if seen.insert(id)
            && let Some(next) = all.iter().find(|other| other.spec.id == *id)
            && leads_back(&next.spec, path, seen, all, schema)
        {
            return true;
        }
        path.pop();
    }
    false
}
