//! Sheet names that Excel accepts.

use std::collections::HashSet;

use heatsheet_plugin::manifest::TableSpec;

use super::fit::one_line;
use super::look::Look;

/// Excel's limit, in characters.
pub const LONGEST: usize = 31;
/// Excel keeps this name for itself.
pub const RESERVED: &str = "History";

pub struct SheetNames {
    /// In lower case.
    taken: HashSet<String>,
}

impl SheetNames {
    pub fn new(look: &Look<'_>) -> Self {
        let own = look.translator.words().under("sheet.").map(|(_, entry)| look.translator.pick(&entry.text));
        Self { taken: own.chain([RESERVED]).map(str::to_lowercase).collect() }
    }

    /// The table's label, or else its key: the reader knows it by either.
    pub fn claim(&mut self, table: &TableSpec, language: &str) -> String {
        let stem = one_line(&table.key.replace(|c: char| !c.is_alphanumeric(), "_"), LONGEST - 6);
        let numbered = (1..).map(|number| format!("{stem} {number}"));
        let mut names = [table.label_in(language).to_owned(), table.key.clone()].into_iter().chain(numbered);
        names.find(|name| is_allowed(name) && self.taken.insert(name.to_lowercase())).unwrap_or_default()
    }
}

fn is_allowed(name: &str) -> bool {
    rust_xlsxwriter::utility::check_sheet_name(name).is_ok() && one_line(name, LONGEST) == name
}

/// What stands before a cell's address on another sheet.
pub fn prefix(sheet: &str) -> String {
    format!("'{}'!", sheet.replace('\'', "''"))
}

#[cfg(test)]
#[test]
fn a_label_that_is_taken_or_forbidden_gives_way_to_the_key() {
    let mut names = SheetNames { taken: HashSet::from(["summary".to_owned()]) };
    let mut claim = |key: &str, label| names.claim(&TableSpec::new(key, label, ""), "en");
    assert_eq!(claim("tanks", "Tanks"), "Tanks");
    assert_eq!(claim("other_tanks", "TANKS"), "other_tanks");
    assert_eq!(claim("flows", "In/out"), "flows");
    assert_eq!(claim("summary", "Summary"), "summary 1");
    assert!(is_allowed(&claim(&"k".repeat(40), "a:b")));
}
