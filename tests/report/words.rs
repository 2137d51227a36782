//! Finds a word of the template that is missing, or has other placeholders, in one language.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use heatsheet_plugin::catalog::{Catalog, ENGLISH, fill_placeholders};

use crate::support::root;

/// Those of the program's own texts.
pub fn languages() -> Vec<String> {
    let folders = root().join("crates/report/texts").read_dir().unwrap();
    folders.map(|folder| folder.unwrap().file_name().into_string().unwrap()).collect()
}

pub fn files(folder: &Path, ending: &str) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.to_string_lossy().ends_with(ending)).collect()
}

pub fn placeholders(pattern: &str) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    fill_placeholders(pattern, |name| names.replace(name.to_owned()));
    names
}

/// Of the words in `STEM.LANGUAGE.toml`, which `code` asks for with `function`.
fn faults(stem: &Path, code: &str, function: &str) -> Vec<String> {
    let mut catalog = Catalog::default();
    for language in languages() {
        let file = fs::read_to_string(stem.with_extension(format!("{language}.toml"))).unwrap_or_default();
        catalog.add(&language, &file).unwrap();
    }
    let mut faults = Vec::new();
    for (key, entry) in &catalog.entries {
        let differs = |language: &String| {
            entry.text.0.get(language).is_none_or(|text| placeholders(text) != placeholders(entry.text.get(ENGLISH)))
        };
        faults.extend(languages().into_iter().filter(differs).map(|language| format!("`{key}` in {language}")));
    }
    // A part with words of its own calls them by a private name, such as `_say`.
    for call in code.replace(&format!("_{function}("), "").split(&format!("{function}(")).skip(1) {
        let Some((key, rest)) = call.trim_start().strip_prefix('"').and_then(|rest| rest.split_once('"')) else {
            continue;
        };
        if rest.starts_with([',', ')']) && !catalog.entries.contains_key(key) {
            faults.push(format!("`{key}` is in no file"));
        }
    }
    faults.into_iter().map(|fault| format!("{}: {fault}", stem.display())).collect()
}

/// `STEM.typ`, and its parts in the folder `STEM`.
fn code_of(stem: &Path) -> String {
    let mut all = if stem.is_dir() { files(stem, ".typ") } else { Vec::new() };
    all.push(stem.with_extension("typ"));
    all.iter().map(|file| fs::read_to_string(file).unwrap()).collect()
}

#[test]
fn the_template_has_every_word_in_every_language() {
    let templates = root().join("templates");
    let frame = ["components", "parts"].into_iter().flat_map(|folder| files(&templates.join(folder), ".typ"));
    let frame: String = frame.map(|file| fs::read_to_string(file).unwrap()).collect();
    let mut found = faults(&templates.join("report"), &frame, "report-word");
    for section in files(&templates.join("sections"), ".typ") {
        let stem = section.with_extension("");
        found.extend(faults(&stem, &code_of(&stem), "say"));
    }
    let with_sheets = ["fitter", "sections/floor-heating", "sections/pipework"];
    let sheets = with_sheets.map(|stem| code_of(&templates.join(stem))).concat();
    found.extend(faults(&templates.join("fitter/words"), &sheets, "site-word"));
    assert!(found.is_empty(), "{}", found.join("\n"));
}
