//! The names of the user's own sheets in the new workbook.

use std::collections::HashSet;

use heatsheet_plugin::manifest::TableSpec;
use heatsheet_plugin::text;
use rust_xlsxwriter::utility::check_sheet_name;

use crate::read::names::Names;
use crate::write::fit::clip;
use crate::write::inputs::InputSheet;
use crate::write::look::Look;
use crate::write::names::{LONGEST, RESERVED};

pub struct OwnNames<'a> {
    /// A sheet with any of these names would be read as an input.
    tables: Names<'a>,
    /// Of the new workbook's sheets so far, in lower case.
    taken: HashSet<String>,
    /// Of the job's sheets, in lower case. A sheet that must give way takes none of them.
    in_job: HashSet<String>,
    look: &'a Look<'a>,
}

impl<'a> OwnNames<'a> {
    pub fn new<'n>(
        tables: &'a [TableSpec],
        inputs: &[InputSheet<'_>],
        in_job: impl Iterator<Item = &'n str>,
        look: &'a Look<'a>,
    ) -> Self {
        let fixed = [look.say(text!("sheet.start")), look.say(text!("sheet.lists")), RESERVED.to_owned()];
        let taken = inputs.iter().map(|input| &input.name).chain(&fixed).map(|name| name.to_lowercase()).collect();
        Self { tables: Names::of_tables(tables), taken, in_job: in_job.map(str::to_lowercase).collect(), look }
    }

    /// The old name, if it is free. A second sheet of a table is numbered as Excel does it, so that
    /// each run still warns that it is not read.
    pub fn claim(&mut self, old: &str, is_repeated: bool) -> String {
        if self.take(old) {
            return old.to_owned();
        }
        let stem: String = old.chars().filter(|&c| !c.is_control() && !"*?:[]\\/'".contains(c)).collect();
        let own = self.look.say(text!("carry.sheet.own"));
        let mut number = if is_repeated { 2 } else { 1 };
        loop {
            let ending = match number {
                _ if is_repeated => format!(" ({number})"),
                1 => format!(" ({own})"),
                _ => format!(" ({own} {number})"),
            };
            let name = clip(&stem, LONGEST.saturating_sub(ending.chars().count())) + &ending;
            if !self.in_job.contains(&name.to_lowercase()) && self.take(&name) {
                return name;
            }
            number += 1;
        }
    }

    fn take(&mut self, name: &str) -> bool {
        let is_allowed = check_sheet_name(name).is_ok() && !name.contains(char::is_control);
        is_allowed && self.tables.find(name).is_none() && self.taken.insert(name.to_lowercase())
    }
}
