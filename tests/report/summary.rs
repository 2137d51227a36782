//! The summary in the report, on the terminal and in the results workbook: what fails, in which order and words.

use std::io::Read;

use serde_json::{Value, json};

use crate::support::{Desk, root};
use crate::{REPORT, assert_has, desk_with, run};

const QUOTE: &str = "hide = ['cover', 'contents', 'sections', 'messages', 'assumptions', 'methods']";

/// Leaky rooms of 20 m2, each with a radiator of this rating. Every construction misses its Czech limit.
fn house(rated_outputs: &[f64]) -> Value {
    let (mut rooms, mut surfaces, mut radiators) = (Vec::new(), Vec::new(), Vec::new());
    for (letter, rated_output) in ('A'..).zip(rated_outputs) {
        let id = format!("room_{letter}");
        rooms.push(json!({"id": id, "name": format!("Lounge {letter}"), "length": 4, "width": 5, "height": 2.5}));
        for (side, construction) in [("north", "wall"), ("north", "window"), ("ceiling", "loft"), ("floor", "slab")] {
            surfaces.push(json!({"room": id, "side": side, "construction": construction}));
        }
        radiators.push(json!({"room": id, "rated_output": rated_output}));
    }
    json!({
        "project": [{"outdoor_temp": -12, "annual_mean_temp": 8, "flow_temp": 45, "return_temp": 40}],
        "constructions": [
            {"id": "wall", "kind": "external_wall", "u_value": 1.7},
            {"id": "loft", "kind": "loft_ceiling", "u_value": 0.4},
            {"id": "slab", "kind": "ground_floor", "u_value": 0.9},
        ],
        "windows": [{"id": "window", "width": 2, "height": 1, "u_value": 2.8}],
        "rooms": rooms, "surfaces": surfaces, "radiators": radiators,
    })
}

/// The quote, the terminal, and the texts of the results workbook.
fn summaries(job: &Value) -> [String; 3] {
    let desk = desk_with(job);
    desk.write("firm.toml", QUOTE);
    let terminal = run(&desk, &["--config", "firm.toml"]).expect(0).stdout;
    let mut workbook = zip::ZipArchive::new(std::io::Cursor::new(desk.read("job-results.xlsx"))).unwrap();
    let mut texts = String::new();
    workbook.by_name("xl/sharedStrings.xml").unwrap().read_to_string(&mut texts).unwrap();
    [desk.pdf_text(REPORT), terminal, texts].map(|text| text.split_whitespace().collect::<Vec<_>>().join(" "))
}

#[track_caller]
fn assert_in_order(text: &str, expected: &[&str]) {
    assert_has(text, expected);
    assert!(expected.iter().map(|words| text.find(words)).is_sorted(), "not in the order {expected:?}:\n{text}");
}

fn failed_checks(job: &Value) -> Vec<&Value> {
    job["checks"].as_array().unwrap().iter().filter(|check| check["passed"] == false).collect()
}

#[test]
fn a_british_lounge_that_is_left_cold_heads_the_summary_with_its_numbers() {
    let mut job = house(&[1000.0]);
    job["project"] = json!([{
        "location": "LL", "thermal_bridge": 0, "n50": 0, "dimensions": "internal", "flow_temp": 45, "return_temp": 40,
    }]);
    job["rooms"] = json!([{"id": "lounge", "length": 4, "width": 5, "height": 2.5, "air_changes": 0}]);
    for row in ["surfaces", "radiators"] {
        for cells in job[row].as_array_mut().unwrap() {
            cells["room"] = "lounge".into();
        }
    }
    for summary in summaries(&job) {
        assert_has(&summary, &["lounge is left cold: 354 W against 697 W"]);
        assert_eq!(summary.matches("is left cold").count(), 1, "{summary}");
    }
}

#[test]
fn the_coldest_room_comes_first_and_a_limit_last_and_what_two_methods_find_counts_once() {
    let job = house(&[2000.0, 500.0]);
    let calculated = desk_with(&job).calculate("job.xlsx");
    let failed = failed_checks(&calculated);
    // The JSON has every check, in the order of the methods.
    assert_eq!([&failed[0]["method"], &failed[0]["weight"]], ["u-values", "limit"]);
    assert_eq!(failed.iter().filter(|check| check["weight"] == "essential").count(), 4);

    let counts = format!("{} of {}", failed.len() - 2, calculated["checks"].as_array().unwrap().len() - 2);
    for summary in summaries(&job) {
        assert_in_order(&summary, &[&counts, "Lounge B is left cold", "Lounge A is left cold", "mould", "Czech limit"]);
        assert_eq!(summary.matches("is left cold").count(), 2, "{summary}");
    }
}

#[test]
fn no_cold_room_is_left_to_a_count() {
    for summary in summaries(&house(&[500.0; 26])) {
        let failures = &summary[summary.find("is left cold").unwrap() - "Lounge A ".len()..];
        for letter in 'A'..='Z' {
            assert_has(failures, &[&format!("Lounge {letter}")]);
        }
    }
}

#[test]
fn a_room_that_is_left_undesigned_is_named() {
    let mut job = house(&[9000.0, 9000.0]);
    job["radiators"].as_array_mut().unwrap().pop();
    job["rooms"][1]["emitter"] = "other".into();
    for summary in summaries(&job) {
        assert_has(&summary, &["No heating was designed or checked for these rooms", "in all: Lounge B."]);
    }
}

#[test]
fn the_template_of_release_0_1_still_names_what_fails() {
    let desk = desk_with(&house(&[500.0]));
    let template = root().join("tests/fixtures/release-0.1/template");
    run(&desk, &["--template", template.to_str().unwrap()]).expect(0);
    assert_has(&desk.pdf_text(REPORT), &["Not met:", "– Lounge A", "Add radiators"]);
}

#[test]
fn what_is_installed_stands_beside_the_load() {
    for summary in summaries(&house(&[9000.0])) {
        let figures =
            ["Design load of the building", "Sum of the rooms", "Installed output in all", "Load by floor area"];
        assert_in_order(&summary, &figures);
    }
}

#[test]
fn a_chapter_s_figures_keep_their_positions_and_their_units_for_templates_and_scripts() {
    let mut job = house(&[9000.0]);
    job["project"][0]["currency"] = "£".into();
    job["annual_energy"] = json!([{"id": "hp", "source_efficiency": 3.5, "degree_days": 2000, "energy_price": 0.245}]);
    let desk = desk_with(&job);
    assert_eq!(desk.calculate("job.xlsx")["headlines"][1]["key"], "specific_load");

    let template = desk.path("ours");
    desk.run(["template", "export", "ours"]).expect(0);
    let page = r#"#import "lib.typ": data
        #set document(title: "Ours")
        #let all = data.sections.map(section => section.headlines).flatten()
        second=#all.at(1).key, fourth=#all.at(3).key, unit=#all.at(3).unit"#;
    desk.write("ours/report.typ", page);
    run(&desk, &["--template", template.to_str().unwrap()]).expect(0);
    assert_has(&desk.pdf_text(REPORT), &["second=specific_load", "fourth=annual_cost", "unit=£"]);
}

#[test]
fn pounds_stand_before_the_amount() {
    let mut job = house(&[9000.0]);
    job["project"][0]["currency"] = "£".into();
    job["annual_energy"] = json!([{"id": "hp", "source_efficiency": 3.5, "degree_days": 2000, "energy_price": 0.245}]);
    let desk = desk_with(&job);
    let terminal = run(&desk, &[]).expect(0).stdout;
    let report = desk.pdf_text(REPORT);
    assert_has(&report, &["£0.245/kWh"]);
    for text in [terminal, report] {
        let is_amount = |word: &&str| word.ends_with(|c: char| c.is_ascii_digit());
        let words: Vec<&str> = text.split_whitespace().collect();
        assert!(words.iter().any(|word| word.starts_with('£') && is_amount(word)), "{text}");
        assert!(!words.windows(2).any(|pair| is_amount(&pair[0]) && pair[1] == "£"), "{text}");
    }
}

#[test]
fn every_stock_check_has_a_weight_and_is_worded_as_a_failure_in_both_languages() {
    let desk = Desk::new();
    let (mut checks, mut gaps) = (0, Vec::new());
    for id in desk.method_ids() {
        let method = desk.run(["methods", &id, "--json"]).expect(0).json();
        for table in method["results"].as_array().into_iter().flatten() {
            for column in table["columns"].as_array().unwrap().iter().filter(|column| column["kind"] == "check") {
                checks += 1;
                let wording = &column["failure"]["text"];
                for (what, given) in [("weight", &column["weight"]), ("en", &wording["en"]), ("cs", &wording["cs"])] {
                    if given.is_null() {
                        gaps.push(format!("{id}: {}.{} lacks {what}", table["key"], column["key"]));
                    }
                }
            }
        }
    }
    assert!(checks > 0 && gaps.is_empty(), "{}", gaps.join("\n"));
}
