//! Libraries that would change a job: by their ids, their rows and their currencies.

use serde_json::{Value, json};

use super::room_without_constructions;
use crate::jobs::{assert_load, room};
use crate::support::{Desk, diagnostics};

/// The JSON of a job with the libraries `1.xlsx`, `2.xlsx` and so on.
#[track_caller]
fn run_on(desk: &Desk, job: &Value, libraries: &[Value], options: &[&str]) -> Value {
    desk.workbook("job.xlsx", job);
    let mut arguments = vec!["run".to_owned(), "job.xlsx".to_owned(), "--json".to_owned()];
    for (number, library) in (1..).zip(libraries) {
        desk.workbook(&format!("{number}.xlsx"), library);
        arguments.push(format!("--library={number}.xlsx"));
    }
    arguments.extend(options.iter().map(ToString::to_string));
    desk.run(arguments).expect(0).json()
}

#[track_caller]
fn run(job: &Value, libraries: &[Value]) -> Value {
    run_on(&Desk::new(), job, libraries, &[])
}

/// The cells of the warnings that have these words, as `[1.xlsx]layers!B2`.
fn warned(job: &Value, words: &str) -> Vec<String> {
    let mut cells = Vec::new();
    for warning in diagnostics(job, "warning") {
        let [library, sheet, cell, message] =
            ["library", "sheet", "cell", "message"].map(|key| warning[key].as_str().unwrap_or_default());
        if message.contains(words) {
            cells.push(format!("[{library}]{sheet}!{cell}"));
        }
    }
    cells
}

fn wool(conductivity: f64) -> Value {
    json!({"materials": [{"id": "wool", "conductivity": conductivity}]})
}

/// A wall of 100 mm of the material.
fn wall_of(material: &str, mut tables: Value) -> Value {
    tables["constructions"] = json!([{"id": "wall", "kind": "external_wall"}]);
    tables["layers"] = json!([{"construction": "wall", "material": material, "thickness": 100}]);
    tables
}

fn load_with_wool(conductivity: f64) -> f64 {
    320.0 / (0.17 + 0.1 / conductivity)
}

#[test]
fn a_library_s_wall_has_its_own_library_s_material_and_the_results_run_again() {
    let desk = Desk::new();
    let libraries = [wool(0.045), wall_of("wool", wool(0.03))];
    let mut job = room_without_constructions();
    job["constructions"] = json!([{"id": "own", "kind": "external_wall"}]);
    job["layers"] = json!([{"construction": "own", "material": "wool", "thickness": 100}]);
    job["surfaces"]
        .as_array_mut()
        .unwrap()
        .push(json!({"room": "study", "construction": "own", "area": 10, "side": "south"}));
    let job = run_on(&desk, &job, &libraries, &["--out", "out"]);
    assert_load(&job, load_with_wool(0.03) + load_with_wool(0.045));
    assert_eq!(warned(&job, "“wool”"), ["[1.xlsx]materials!A2", "[2.xlsx]layers!B2"]);
    assert_eq!(desk.calculate("out/job-results.xlsx")["tables"], job["tables"]);
}

#[test]
fn neither_an_earlier_library_nor_a_like_spelling_swaps_the_material_of_a_library_s_wall() {
    let library = wall_of("wool", wool(0.03));
    let job = run(&room_without_constructions(), &[wool(0.045), library.clone()]);
    assert_load(&job, load_with_wool(0.03));
    assert_eq!(warned(&job, "two meanings"), ["[2.xlsx]layers!B2"]);

    let mut job = room_without_constructions();
    job["materials"] = json!([{"id": "Wool", "conductivity": 0.045}]);
    let job = run(&job, &[library]);
    assert_load(&job, load_with_wool(0.03));
    assert_eq!(warned(&job, "two meanings"), ["[1.xlsx]layers!B2"]);
}

#[test]
fn the_job_s_material_wins_in_a_library_s_wall_with_a_warning_if_that_may_be_by_chance() {
    let libraries = [wall_of("wool", wool(0.03))];
    let mut job = room_without_constructions();
    job["materials"] = wool(0.045)["materials"].take();
    let on_purpose = run(&job, &libraries);
    assert_load(&on_purpose, load_with_wool(0.045));
    assert_eq!(warned(&on_purpose, "wool"), [""; 0]);
    assert!(diagnostics(&on_purpose, "note").iter().any(|note| note["sheet"] == "materials" && note["cell"] == "A2"));

    job["constructions"] = json!([{"id": "own", "kind": "roof"}]);
    job["layers"] = json!([{"construction": "own", "material": "wool", "thickness": 200}]);
    let by_chance = run(&job, &libraries);
    assert_load(&by_chance, load_with_wool(0.045));
    assert_eq!(warned(&by_chance, "two meanings"), ["[]materials!A2"]);
}

#[test]
fn libraries_that_agree_or_complete_each_other_draw_no_warning() {
    let mut named = wool(0.03);
    named["materials"][0]["name"] = "Stone wool".into();
    for libraries in [[named, wall_of("wool", wool(0.03))], [wall_of("wool", json!({})), wool(0.03)]] {
        let job = run(&room_without_constructions(), &libraries);
        assert_load(&job, load_with_wool(0.03));
        assert_eq!(warned(&job, "wool"), [""; 0]);
    }
}

#[test]
fn a_row_that_hides_the_shipped_material_of_a_library_s_wall_is_named() {
    let own = json!({"materials": [{"id": "asphalt", "conductivity": 0.05}]});
    let job = run(&room_without_constructions(), &[own, wall_of("asphalt", json!({}))]);
    assert_eq!(warned(&job, "two meanings"), ["[2.xlsx]layers!B2"]);
}

#[test]
fn the_job_and_an_earlier_library_win_also_over_a_closer_spelling() {
    let walls = |id, u_value| json!({"constructions": [{"id": id, "kind": "external_wall", "u_value": u_value}]});
    let mut job = room(0.25);
    job["constructions"][0]["id"] = "Wall".into();
    assert_load(&run(&job, &[walls("wall", 0.1)]), 80.0);

    let job = run(&room_without_constructions(), &[walls("Wall", 0.2), walls("wall", 0.1)]);
    assert_load(&job, 64.0);
    assert_eq!(warned(&job, "Two libraries"), ["[1.xlsx]constructions!A2"]);
}

#[test]
fn the_job_s_layers_replace_a_library_s_with_a_warning() {
    let mut job = room_without_constructions();
    job["layers"] = json!([{"construction": "wall", "thickness": 50, "conductivity": 0.04}]);
    let job = run(&job, &[wall_of("wool", wool(0.03))]);
    assert_load(&job, 320.0 / 1.42);
    assert_eq!(warned(&job, "replace all"), ["[]layers!A2"]);
}

fn room_to_heat(currency: Option<&str>) -> Value {
    let mut job = room(0.25);
    job["project"][0]["currency"] = currency.into();
    job["radiators"] = json!([{"room": "study", "type": "auto"}]);
    job
}

fn radiators(id: &str, header: &str, price: impl Into<Value>) -> Value {
    json!({"radiator_types": [{"id": id, "rated_output": 1000, header: price.into()}]})
}

#[test]
fn two_catalogues_that_price_one_id_differently_are_named() {
    let job = run(&room_to_heat(None), &[radiators("a", "price", 130), radiators("a", "price", 150)]);
    assert_eq!(warned(&job, "Two libraries"), ["[1.xlsx]radiator_types!A2"]);
}

#[test]
fn a_second_currency_is_named_wherever_it_stands() {
    let crowns = radiators("b", "price [Kč]", 2000);
    let mut declared = radiators("a", "price", 130);
    declared["project"] = json!([{"currency": "€"}]);
    for (library, cell) in [
        (radiators("a", "price [EUR]", 130), "[1.xlsx]radiator_types!C1"),
        (radiators("a", "price [RON]", 130), "[1.xlsx]radiator_types!C1"),
        (radiators("a", "price", "130 €"), "[1.xlsx]radiator_types!C2"),
        (declared, "[1.xlsx]radiator_types!C2"),
    ] {
        let job = run(&room_to_heat(Some("Kč")), &[library, crowns.clone()]);
        assert_eq!(warned(&job, "another currency than CZK"), [cell]);
    }
    let job = run(&room_to_heat(None), &[radiators("a", "price [EUR]", 130), crowns.clone()]);
    assert_eq!(warned(&job, "another currency than EUR"), ["[2.xlsx]radiator_types!C1"]);

    let desk = Desk::new();
    desk.write("firm.toml", "currency = '£'");
    let job = run_on(&desk, &room_to_heat(None), &[crowns], &["--config", "firm.toml"]);
    assert_eq!(warned(&job, "another currency than GBP"), ["[1.xlsx]radiator_types!C1"]);
}

#[test]
fn a_number_format_names_a_library_s_currency_too() {
    let mut library = rust_xlsxwriter::Workbook::new();
    let sheet = library.add_worksheet().set_name("radiator_types").unwrap();
    sheet.write_row(0, 0, ["id", "rated_output", "price"]).unwrap().write_row(1, 0, ["a", "1000"]).unwrap();
    sheet.write_with_format(1, 2, 130, &rust_xlsxwriter::Format::new().set_num_format("#,##0 [$€-407]")).unwrap();
    let desk = Desk::new();
    desk.write("euro.xlsx", library.save_to_buffer().unwrap());
    let job = run_on(&desk, &room_to_heat(Some("Kč")), &[], &["--library", "euro.xlsx"]);
    assert_eq!(warned(&job, "another currency"), ["[euro.xlsx]radiator_types!C2"]);
}

#[test]
fn a_price_that_the_job_does_not_take_may_be_in_any_currency() {
    let mut job = room(0.25);
    job["project"][0]["currency"] = "Kč".into();
    assert_eq!(warned(&run(&job, &[radiators("a", "price [EUR]", 130)]), "currency"), [""; 0]);
}
