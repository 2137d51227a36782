//! What the program's makers have to admit stands in their annex, all of it, and none of it over the signature.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use heatsheet_plugin::catalog::{Catalog, Entry};
use serde_json::{Value, json};

use crate::support::{Desk, Run, root};
use crate::words::{files, languages, placeholders};
use crate::{REPORT, assert_has, desk_with, pipes, run};

/// In lower case, with plain spaces.
const RESERVATIONS: &[&str] = &[
    "second-hand",
    "from memory",
    "recalled",
    "was seen",
    "not seen",
    "not compared",
    "nothing was compared",
    "checked against a p",
    "checked against its",
    "not verified",
    "is not claimed",
    "illegible in",
    "z druhé ruky",
    "paměti",
    "převzato z",
    "převzaty z",
    "nebyl k dispozici",
    "neporovnán",
    "nebylo porovnáno",
    "nebyl porovnán",
    "neověřen",
    "bez ověření",
    "neprohlašuje",
];
const HEADINGS: [&str; 2] = ["Annex: statement of the program's makers", "Příloha: prohlášení autorů programu"];
/// A method's texts that only the annex prints.
const STATEMENTS: [&str; 3] = ["source", "departures", "verification"];
/// The part of a page between its running head and foot, in points.
const TEXT_AREA: [&str; 8] = ["-x", "0", "-y", "58", "-W", "600", "-H", "732"];

fn reservation_in(text: &str) -> Option<&'static str> {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    RESERVATIONS.iter().copied().find(|phrase| text.contains(phrase))
}

/// Without what depends on where lines break.
fn letters(text: &str) -> String {
    text.chars().filter(|letter| letter.is_alphanumeric()).collect()
}

/// Those of each stock plugin, and of the tables that they share.
static CATALOGS: LazyLock<Vec<Catalog>> = LazyLock::new(read_catalogs);

fn read_catalogs() -> Vec<Catalog> {
    let mut crates = files(&root().join("plugins"), "");
    crates.push(root().join("crates/building"));
    let read = |folder: &Path| {
        let mut catalog = Catalog::default();
        for language in languages() {
            for file in files(&folder.join("texts").join(&language), ".toml") {
                catalog.add(&language, &fs::read_to_string(file).unwrap()).unwrap();
            }
        }
        catalog
    };
    crates.iter().filter(|folder| folder.is_dir()).map(|folder| read(folder)).collect()
}

/// The text of a report up to its annex, and that of the annex.
fn body_and_annex(pdf: &Path) -> (String, String) {
    let read = Run::of(Command::new("pdftotext").args(["-raw", "-enc", "UTF-8"]).args(TEXT_AREA).arg(pdf).arg("-"));
    let text = read.expect(0).stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    let start = HEADINGS.iter().find_map(|heading| text.rfind(heading));
    let (body, annex) = text.split_at(start.unwrap_or(text.len()));
    (body.to_owned(), annex.to_owned())
}

/// `job` is the JSON of the run that made the report.
#[track_caller]
pub fn assert_only_the_annex_has_reservations(pdf: &Path, job: &Value) {
    let (body, annex) = body_and_annex(pdf);
    assert_eq!(reservation_in(&body), None, "over the signature of {}", pdf.display());
    let (body, annex) = (letters(&body), letters(&annex));
    let assert_stated = |text: &str| assert!(annex.contains(&letters(text)), "{} lacks: {text}", pdf.display());

    for assumption in job["assumptions"].as_array().unwrap() {
        let source = assumption["source"].as_str().unwrap();
        if reservation_in(source).is_some() {
            // Before it may stand the name of a town or a material.
            assert_stated(source.rsplit(": ").next().unwrap());
        }
    }
    for catalog in CATALOGS.iter() {
        for (key, validity) in &catalog.entries {
            let Some(method) = key.strip_suffix(".validity") else { continue };
            let printed = validity.text.0.iter().find(|(_, text)| body.contains(&letters(text)));
            let Some((language, _)) = printed else { continue };
            for entry in STATEMENTS.iter().filter_map(|name| catalog.entries.get(&format!("{method}.{name}"))) {
                assert_stated(entry.text.get(language));
            }
        }
    }
}

fn has_reservation(entry: &Entry) -> bool {
    entry.text.all().chain(entry.detail.all()).any(|text| reservation_in(text).is_some())
}

#[test]
fn a_text_with_a_reservation_is_a_statement_for_the_annex_or_has_a_plain_form() {
    let mut faults = Vec::new();
    for catalog in CATALOGS.iter() {
        for (key, _) in catalog.entries.iter().filter(|(_, entry)| has_reservation(entry)) {
            let is_statement = key.starts_with("method.") && STATEMENTS.iter().any(|name| key.ends_with(name));
            let has_plain_form =
                key.starts_with("text.") && catalog.entries.contains_key(&key.replacen("text.", "text.basis.", 1));
            if !is_statement && !has_plain_form {
                faults.push(format!("`{key}` may print over the signature"));
            }
        }
    }
    for file in files(&root().join("templates/sections"), ".toml") {
        let found = reservation_in(&fs::read_to_string(&file).unwrap());
        faults.extend(found.map(|phrase| format!("{} has “{phrase}”", file.display())));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_plain_form_asks_only_for_what_its_text_is_given() {
    let mut checked = 0;
    for catalog in CATALOGS.iter() {
        for (id, plain) in catalog.messages().filter_map(|(id, entry)| Some((id.strip_prefix("basis.")?, entry))) {
            let given: BTreeSet<String> = placeholders(catalog.entries[&format!("text.{id}")].text.get("en"));
            assert!(plain.text.all().all(|text| placeholders(text).is_subset(&given)), "{id}");
            checked += 1;
        }
    }
    assert!(checked > 0);
}

/// One room, whose outdoor temperature is looked up.
fn room(location: &str, standard: &str) -> Desk {
    desk_with(&json!({
        "project": [{"location": location, "standard": standard}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.2}],
        "rooms": [{"id": "Study", "length": 4, "width": 3, "height": 2.6}],
        "surfaces": [{"room": "Study", "side": "north", "construction": "wall"}],
    }))
}

#[test]
fn the_standard_is_cited_as_in_the_job_s_country_and_in_the_chosen_edition() {
    for (location, standard, language, cited) in [
        ("Brno", "en12831-2017", "en", "Basis: ČSN EN 12831-1 (EN 12831-1:2017). For sources and verification, see"),
        ("Brno", "en12831-2003", "cs", "Podklad: ČSN EN 12831 (EN 12831:2003). Prameny a ověření uvádí příloha"),
        ("uk:AB", "en12831-2017", "en", "Basis: BS EN 12831-1:2017."),
    ] {
        let desk = room(location, standard);
        run(&desk, &["--lang", language]).expect(0);
        let body = body_and_annex(&desk.path(REPORT)).0;
        assert_has(&body, &[cited]);
        assert_eq!(body.contains("6946;"), location == "Brno", "the Czech limits are cited only where they apply");
    }
}

#[test]
fn without_the_methods_the_annex_keeps_the_reservations_about_what_is_still_printed() {
    let desk = room("Brno", "en12831-2017");
    run(&desk, &["--hide", "methods"]).expect(0);
    let (body, annex) = body_and_annex(&desk.path(REPORT));
    assert_eq!(reservation_in(&body), None);
    assert_has(&body, &["Brno: ČSN EN 12831, table NA.1", "The annex that follows"]);
    assert_has(&annex, &["not of the designer", "second-hand from epc", "Conformity with the standard is not claimed"]);
    assert!(!annex.contains("Verification."), "{annex}");
}

#[test]
fn a_report_without_an_annex_points_to_none() {
    let desk = desk_with(&pipes(&["Riser"], 50.0));
    run(&desk, &["--hide", "methods"]).expect(0);
    let text = desk.pdf_text(REPORT);
    assert_has(&text, &["Basis: H. V. Kuno", "Signature"]);
    assert!(!text.to_lowercase().contains("annex"), "{text}");
}
