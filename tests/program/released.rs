//! What was made with a release keeps working. The fixtures are frozen: add to them, and never change them.

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;

use serde_json::{Value, json};

use crate::jobs::assert_near;
use crate::support::{Desk, diagnostics, root};
use crate::toolchain::{compile_c, include};

fn fixture(name: &str) -> PathBuf {
    root().join("tests/fixtures/release-0.1").join(name)
}

fn snapshot(name: &str) -> Value {
    serde_json::from_slice(&fs::read(fixture(name)).unwrap()).unwrap()
}

/// The first place where `now` lacks or contradicts something of `then`. It may have more members.
fn first_break(then: &Value, now: &Value, path: &str) -> Option<String> {
    match (then, now) {
        (Value::Object(then), Value::Object(now)) => then.iter().find_map(|(key, value)| {
            now.get(key).map_or(Some(format!("{path}.{key} is gone")), |other| {
                first_break(value, other, &format!("{path}.{key}"))
            })
        }),
        (Value::Array(then), Value::Array(now)) if then.len() == now.len() => then
            .iter()
            .zip(now)
            .enumerate()
            .find_map(|(at, (then, now))| first_break(then, now, &format!("{path}[{at}]"))),
        _ => {
            let is_near =
                then.as_f64().zip(now.as_f64()).is_some_and(|(a, b)| (a - b).abs() <= 1e-6 * a.abs().max(1.0));
            (!is_near && then != now).then(|| format!("{path} was {then:.80}, and is {now:.80}"))
        }
    }
}

/// The house's results in the release, but for those that corrected vapour factors have moved.
fn corrected_house() -> Value {
    let mut house = snapshot("house.json");
    let (plaster, plasterboard) = (0.015 * (6.0 - 10.0), 0.0125 * (9.0 - 4.0));
    let [wall, roof] = house["tables"]["condensation_results"].as_array_mut().unwrap().as_mut_slice() else {
        panic!("the house checks its wall and its roof");
    };
    let shift = |cell: &mut Value, by: f64| *cell = json!(cell.as_f64().unwrap() + by);
    shift(&mut wall["total_sd"], plaster);
    shift(&mut wall["extra_sd_needed"], -plaster);
    shift(&mut roof["total_sd"], plasterboard);
    wall["design_rate"] = json!(2.293741);
    house
}

#[test]
fn a_filled_template_and_its_results_workbook_give_the_same_results() {
    let desk = Desk::new();
    for name in ["house.xlsx", "house-results.xlsx"] {
        let job = desk.calculate(fixture(name).to_str().unwrap());
        assert_eq!(first_break(&corrected_house(), &job, name), None);
        assert_eq!(diagnostics(&job, "warning"), [] as [&Value; 0]);
    }
}

#[test]
fn a_settings_file_and_an_exported_template_give_a_report() {
    let desk = Desk::new();
    desk.write("house.xlsx", fs::read(fixture("house.xlsx")).unwrap());
    let job =
        desk.run(["run", "house.xlsx", "--json", "--out", ".", "--config", fixture("settings.toml").to_str().unwrap()]);
    assert_eq!(diagnostics(&job.expect(0).json(), "warning"), [] as [&Value; 0]);
    assert!(desk.pdf_text("house-report.pdf").contains("Example heating firm"));
}

#[test]
fn a_c_plugin_built_against_the_first_header_runs() {
    let desk = Desk::new();
    compile_c(&desk, &fixture("water_flow.c"), "water_flow", &[include(&fixture(""))]);
    desk.workbook("job.xlsx", &json!({"water_circuits": [{"id": "floor", "power": 5815}]}));
    let job = desk.run(["run", "job.xlsx", "--json", "--plugin-dir", "plugins"]).expect(0).json();
    assert_near(&job["tables"]["water_flows"][0]["flow"], 500.0);
}

/// One line for each column and choice of each stock method.
fn columns(desk: &Desk) -> BTreeSet<String> {
    let list = |value: &Value| value.as_array().cloned().unwrap_or_default();
    let word = |value: &Value, default: &str| value.as_str().unwrap_or(default).to_owned();
    let mut lines = BTreeSet::new();
    for id in desk.method_ids() {
        let method = desk.run(["methods", &id, "--json"]).expect(0).json();
        for table in [list(&method["inputs"]), list(&method["results"])].concat() {
            for column in list(&table["columns"]).iter().filter(|column| column["view"].is_null()) {
                let name = format!("{}.{}", word(&table["key"], ""), word(&column["key"], ""));
                lines.insert(format!("{name} {} [{}]", word(&column["kind"], "number"), word(&column["unit"], "")));
                lines.extend(
                    list(&column["choices"]).iter().map(|choice| format!("{name} = {}", word(&choice["key"], ""))),
                );
            }
        }
        lines.insert(id);
    }
    lines
}

#[test]
fn every_released_method_column_and_choice_is_still_there() {
    let now = columns(&Desk::new());
    let then = fs::read_to_string(fixture("columns.txt")).unwrap();
    assert!(then.lines().count() > 1000);
    assert_eq!(then.lines().filter(|&line| !now.contains(line)).collect::<Vec<_>>(), [] as [&str; 0]);
}
