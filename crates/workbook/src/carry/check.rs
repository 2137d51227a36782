//! Compares what is read from the new file with what was read from the job, so that no input changes unnoticed.

use std::collections::{BTreeSet, HashSet};

use heatsheet_engine::Input;
use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, Value, text};

use super::remarks::Remarks;

/// A column of the user's may happen to be called like one that only a further method reads.
/// `of_templates` are the tables whose sheets a template has made.
pub fn warn_of_newly_read(
    job: &Input,
    methods: &[&MethodSpec],
    in_job: &[&str],
    of_templates: &[&str],
    remarks: &mut Remarks,
) {
    let (earlier, further): (Vec<&MethodSpec>, Vec<_>) =
        methods.iter().partition(|method| in_job.contains(&&*method.id));
    for (table, data) in &job.tables {
        let mut declared = earlier.iter().flat_map(|method| &method.inputs);
        let was_read = declared.any(|input| input.key == *table && !input.is_view());
        // Such a sheet was made for the further method, as in a library.
        if !was_read && of_templates.contains(&table.as_str()) {
            continue;
        }
        for column in &data.columns {
            let place = Place::table(table.clone()).column(column.clone());
            let is_filled = !data.column(column).all(Value::is_blank)
                || job.unread.keys().any(|unread| unread.table == place.table && unread.column == place.column);
            let is_read_by = |methods: &[&MethodSpec]| methods.iter().any(|method| method.takes(&place));
            if is_filled && is_read_by(&further) && !is_read_by(&earlier) {
                remarks
                    .warn(job.address(&place), text!("carry.check.newly-read", column = Text::column(table, column)));
            }
        }
    }
}

pub fn compare(old: &Input, new: &Input, remarks: &mut Remarks) {
    let tables: BTreeSet<&String> = old.tables.keys().chain(new.tables.keys()).collect();
    for table in tables {
        // The first difference is enough to make the user look.
        if let Some(place) = first_difference(table, old, new) {
            remarks.warn(old.address(&place), text!("carry.check.differs", table = Text::table(table)));
        }
    }
    repeat_vanished(old, new, remarks);
}

fn first_difference(table: &str, old: &Input, new: &Input) -> Option<Place> {
    let (before, after) = (old.table(table), new.table(table));
    let columns: BTreeSet<&String> = before.columns.iter().chain(&after.columns).collect();
    for row in 0..before.rows.len().max(after.rows.len()) {
        for &column in &columns {
            let place = || Place::table(table.to_owned()).row(row).column(column.clone());
            let value: &Value = before.get(row, column);
            let may_be_unread = value.is_blank() && !(old.unread.is_empty() && new.unread.is_empty());
            let is_read_anew = may_be_unread && old.unread.contains_key(&place()) != new.unread.contains_key(&place());
            if value != after.get(row, column) || is_read_anew {
                return Some(place());
            }
        }
    }
    None
}

/// A doubt about a cell is said a last time if the new file no longer shows its cause.
fn repeat_vanished(old: &Input, new: &Input, remarks: &mut Remarks) {
    let still_said: HashSet<_> = new.findings.iter().map(|finding| (finding.text.id(), &finding.place)).collect();
    let mut said: HashSet<_> = remarks.0.iter().map(|remark| remark.address.clone()).collect();
    for finding in old.findings.iter().filter(|finding| finding.severity != Severity::Note) {
        let is_of_cell = finding.address.as_ref().is_some_and(|address| address.cell.is_some());
        let has_vanished = !still_said.contains(&(finding.text.id(), &finding.place));
        if is_of_cell && has_vanished && said.insert(finding.address.clone()) {
            remarks.warn(finding.address.clone(), text!("carry.check.vanished", message = finding.text.clone()));
        }
    }
}
