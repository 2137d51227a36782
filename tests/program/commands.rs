//! Usage, exit codes and the shape of the JSON.

use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::rules::schema::Schema;
use serde_json::json;

use crate::jobs::{assert_load, room, room_with};
use crate::support::{Desk, Run, diagnostics};

#[test]
fn json_has_tables_checks_and_diagnostics_and_writes_nothing() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(1.0));
    let job = desk.calculate("job.xlsx");
    assert_eq!(job["workbook"], "job.xlsx");
    assert_load(&job, 320.0);
    let failed = json!({"method": "u-values", "table": "construction_results", "row": "wall", "column": "meets_limit", "passed": false});
    for (member, value) in failed.as_object().unwrap() {
        assert_eq!(&job["checks"][0][member], value);
    }
    assert_eq!(desk.files("."), ["job.xlsx"]);
}

#[test]
fn a_failed_check_or_a_warning_changes_the_exit_code_only_under_strict() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(0.25));
    desk.run(["check", "job.xlsx", "--strict", "--method", "u-values"]).expect(0);
    desk.run(["check", "job.xlsx", "--strict"]).expect(3).says("no ceiling");
    desk.workbook("job.xlsx", &room(1.0));
    desk.run(["check", "job.xlsx"]).expect(0).says("Checks that fail: 1 of");
    desk.run(["check", "job.xlsx", "--strict", "--method", "u-values"]).expect(3);
    assert_eq!(desk.files("."), ["job.xlsx"]);
}

#[test]
fn all_errors_come_in_one_run_with_their_cells_and_remedies() {
    let desk = Desk::new();
    let mut job = room_with("rooms", "indoor_temp", "warm");
    job["surfaces"][0]["construction"] = "wal".into();
    desk.workbook("job.xlsx", &job);
    let run = desk.run(["run", "job.xlsx", "--json"]).expect(1).says("job.xlsx, rooms!B2").says("Did you mean wall?");
    let job = run.json();
    let cells: Vec<_> =
        diagnostics(&job, "error").iter().map(|error| (error["sheet"].clone(), error["cell"].clone())).collect();
    assert_eq!(cells, [(json!("rooms"), json!("B2")), (json!("surfaces"), json!("B2"))]);
}

#[test]
fn a_method_s_errors_come_in_the_same_run_but_not_those_that_only_follow_from_another() {
    let desk = Desk::new();
    let job = json!({
        "project": [{"location": "Atlantis"}],
        "constructions": [{"id": "wall", "kind": "outer wal"}, {"id": "roof", "kind": "roof"}],
        "layers": [
            {"construction": "wall", "material": "cheese", "thickness": 100},
            {"construction": "rof", "material": "air", "thickness": 20},
        ],
        "rooms": [{"id": "study", "length": 4, "width": 3}],
        "surfaces": [{"room": "study", "side": "up north", "construction": "wall"}, {"room": "study", "side": "ceiling", "construction": "roof"}],
    });
    desk.workbook("job.xlsx", &job);
    let job = desk.run(["run", "job.xlsx", "--json"]).expect(1).json();
    let place = |error: &&serde_json::Value| format!("{}!{}", error["sheet"], error["cell"]).replace('"', "");
    let places: Vec<String> = diagnostics(&job, "error").iter().map(place).collect();
    assert_eq!(places, ["constructions!B2", "layers!B2", "layers!A3", "project!A2", "rooms!A2", "surfaces!B2"]);
}

#[test]
fn a_missing_workbook_and_one_that_starts_nothing_still_give_a_line() {
    let desk = Desk::new();
    desk.run(["new", "blank.xlsx"]).expect(0);
    for file in ["blank.xlsx", "absent.xlsx"] {
        assert_eq!(diagnostics(&desk.run(["run", file, "--json"]).expect(1).json(), "error").len(), 1);
    }
}

#[test]
fn method_runs_only_what_is_asked_for_and_needed() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(0.25));
    let job = desk.run(["run", "job.xlsx", "--json", "--method", "u-values"]).expect(0).json();
    assert!(job["tables"]["construction_results"].is_array() && job["tables"]["room_results"].is_null());
}

#[test]
fn wrong_usage_exits_with_2() {
    let desk = Desk::new();
    desk.run(["run", "job.xlsx", "--method", "heatloss"]).expect(2).says("Did you mean heat-loss?");
    desk.run(["run", "job.xlsx", "--hide", "covr"]).expect(2).says("Did you mean cover?");
    desk.run(["run", "job.xlsx", "--jobs", "0"]).expect(2);
    desk.run(["run", "job.xlsx", "--plugin-timeout", "1e999"]).expect(2);
    desk.run(["methods", "--lang", "xx"]).expect(2);
    desk.run(["new", "job.ods"]).expect(2);
    desk.run(["new", "job.xlsx", "--example", "castle"]).expect(2).says("house");
    desk.run(["chek"]).expect(2).says("check");
}

#[test]
fn a_workbook_alone_is_run() {
    let desk = Desk::new();
    desk.workbook("Nový dům.xlsx", &room(0.25));
    desk.run(["Nový dům.xlsx"]).expect(0).says("80 W");
    assert_eq!(desk.files("."), ["Nový dům-report.pdf", "Nový dům-results.xlsx", "Nový dům.xlsx"]);
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room_with("surfaces", "room", "a\u{1b}[2J\u{9b}31m\u{202e}b"));
    for flags in [&["check", "job.xlsx"][..], &["check", "job.xlsx", "--json"]] {
        let run = Run::of(desk.command().args(flags).env("CLICOLOR_FORCE", "1")).expect(1);
        let shown = run.stdout + &run.stderr;
        assert!(!shown.contains("\u{1b}[2J") && !shown.contains(['\u{9b}', '\u{202e}']), "{shown:?}");
    }
}

#[test]
fn a_long_list_of_like_errors_is_summed_up_on_the_terminal_alone() {
    let desk = Desk::new();
    let mut job = room(0.25);
    job["surfaces"] =
        vec![json!({"room": "study", "construction": "wall", "area": "large", "side": "north"}); 200].into();
    desk.workbook("job.xlsx", &job);
    let run = desk.run(["run", "job.xlsx", "--json"]).expect(1).says("195 more of this kind, in C7, C8");
    assert!(run.stderr.lines().count() < 20);
    assert_eq!(diagnostics(&run.json(), "error").len(), 200);
}

#[test]
fn methods_are_listed_by_domain_and_explained() {
    let desk = Desk::new();
    let methods = desk.run(["methods", "--json"]).expect(0);
    assert_eq!(methods.stderr, "");
    assert!(
        methods
            .json()
            .as_array()
            .unwrap()
            .iter()
            .any(|method| method["id"] == "heat-loss" && method["plugin"] == "building")
    );
    desk.run(["methods"]).expect(0).says("hydronic\n  floor-heating");
    desk.run(["methods", "pipe-expansion", "--lang", "cs"]).expect(0).says("Rozsah platnosti").says("Teplota látky");
}

#[test]
fn no_label_of_a_stock_method_names_another_sheet_or_column() {
    let desk = Desk::new();
    let declaration =
        |id: &String| serde_json::from_str(&desk.run(["methods", id, "--json"]).expect(0).stdout).unwrap();
    let methods: Vec<MethodSpec> = desk.method_ids().iter().map(declaration).collect();
    let schema = Schema::of(&methods);
    for method in &methods {
        assert_eq!(heatsheet_engine::taken_label(method, &schema), None, "{}", method.id);
    }
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "powershell", "zsh"] {
        Desk::new().run(["completions", shell]).expect(0).says("--plugin-timeout");
    }
}

#[test]
fn first_runs_at_once_need_no_home_folder() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(0.25));
    // A path below a file can be neither read nor made.
    for home in [desk.home().to_owned(), desk.path("job.xlsx/home")] {
        let run = || {
            let mut command = desk.command();
            command.env_remove("HEATSHEET_CACHE_DIR").env("HOME", &home).env("XDG_CACHE_HOME", &home);
            assert_load(&Run::of(command.args(["run", "job.xlsx", "--json"])).expect(0).json(), 80.0);
        };
        std::thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(run);
            }
        });
    }
}
