//! `heatsheet compare`: the real change, and nothing that only looks like one.

use serde_json::{Value, json};

use crate::jobs::{room, room_with};
use crate::support::{Desk, Run};

fn compare(old: &Value, new: &Value, options: &[&str]) -> Run {
    let desk = Desk::new();
    desk.workbook("old.xlsx", old);
    desk.workbook("new.xlsx", new);
    let run = desk.run([&["compare", "old.xlsx", "new.xlsx"], options].concat());
    assert_eq!(desk.files("."), ["new.xlsx", "old.xlsx"]);
    run
}

/// What stands under the heading `Inputs`.
#[track_caller]
fn input_lines(old: &Value, new: &Value) -> Vec<String> {
    let said = compare(old, new, &[]).expect(0).stdout;
    let lines = said.lines().skip_while(|line| *line != "Inputs").skip(1).take_while(|line| !line.is_empty());
    lines.map(|line| line.trim().to_owned()).collect()
}

fn layered() -> Value {
    let mut job = room(0.25);
    job["constructions"] = json!([{"id": "wall", "kind": "external_wall"}]);
    job["layers"] = json!([
        {"construction": "wall", "material": "lime_plaster", "thickness": 15},
        {"construction": "wall", "material": "mineral_wool_facade", "thickness": 140},
        {"construction": "wall", "material": "lime_plaster", "thickness": 15},
    ]);
    job
}

fn with_panels(mut job: Value, price: impl Into<Value>) -> Value {
    job["project"][0]["emitter"] = "radiant_panel".into();
    job["heaters"] = json!([{"id": "P100", "power": 100, "length": 0.6, "width": 0.3, "price": price.into()}]);
    job
}

#[test]
fn a_changed_input_is_told_with_its_load_and_its_check() {
    compare(&room(0.25), &room(0.5), &[])
        .expect(0)
        .says("wall – U-value: 0.25 W/(m²·K) → 0.5 W/(m²·K)")
        .says("study – Design load: 80 W → 160 W (+80)")
        .says("Checks that have begun to fail");
    compare(&room(0.5), &room(0.25), &["--lang", "cs"]).says("160 W → 80 W (−80)").says("které jsou odstraněny");

    let changes = compare(&room(0.25), &room(0.5), &["--json"]).expect(0).json();
    let cell = &changes["inputs"][0]["rows"][0]["cells"][0];
    assert_eq!([&cell["key"], &cell["old"], &cell["new"]], [&json!("u_value"), &json!(0.25), &json!(0.5)]);
    assert_eq!([&changes["identical"], &changes["checks"][0]["change"]], [&json!(false), &json!("fails")]);
}

#[test]
fn another_unit_language_spelling_or_a_typed_default_is_no_change() {
    let mut old = layered();
    old["rooms"][0] = json!({"id": "study", "use": "bedroom", "floor_area": 12, "height": 2.5});
    let mut new = old.clone();
    new["layers"][1]["thickness"] = "14 cm".into();
    new["rooms"][0]["indoor_temp"] = 20.into();
    new["surfaces"] = json!([{"room": "Study", "construction": "wall", "area": 10, "Strana": "sever", "count": 1}]);
    compare(&old, &new, &["--lang", "en"]).expect(0).says("Nothing has changed");
    assert_eq!(compare(&old, &new, &["--json"]).json()["identical"], true);
}

#[test]
fn rows_without_an_id_are_matched_by_what_they_hold() {
    let mut new = layered();
    new["layers"][1]["thickness"] = 160.into();
    let layers = new["layers"].as_array_mut().unwrap();
    layers.insert(0, json!({"construction": "wall", "material": "parquet", "thickness": 10}));
    let expected = [
        "Layers",
        "Added: wall/1 (parquet) – Thickness: 10 mm",
        "wall/3 (mineral_wool_facade) – Thickness: 140 mm → 160 mm",
    ];
    assert_eq!(input_lines(&layered(), &new), expected);

    let mut turned = layered();
    turned["layers"].as_array_mut().unwrap().swap(0, 1);
    assert_eq!(input_lines(&layered(), &turned), ["Layers", "The rows of these stand in another order: wall"]);
}

#[test]
fn a_renamed_room_is_one_change_and_an_added_one_brings_its_walls() {
    let mut new = room_with("rooms", "id", "office");
    new["surfaces"][0]["room"] = "office".into();
    assert_eq!(input_lines(&room(0.25), &new), ["Rooms", "office – Id: study → office"]);
    compare(&room(0.25), &new, &[]).says("failed checks are the same");

    new["rooms"].as_array_mut().unwrap().insert(0, json!({"id": "hall", "floor_area": 4, "height": 2.5}));
    let wall = json!({"room": "hall", "construction": "wall", "area": 5, "side": "east"});
    new["surfaces"].as_array_mut().unwrap().insert(0, wall);
    compare(&new, &room(0.25), &[])
        .says("Removed: hall – Height: 2.5 m; Floor area: 4 m²")
        .says("Rows removed along with hall: 1");
}

#[test]
fn a_missing_price_is_not_zero_and_an_offer_s_lines_keep_their_names() {
    let priced = with_panels(room(0.25), 2000);
    let said = compare(&priced, &with_panels(room(0.5), Value::Null), &[]).expect(0);
    said.says("Pieces: 1 → 2 (+1); Unit price: 2 000.00 → not stated");

    let mut old = priced;
    old["offer_settings"] = json!([{"offer_number": "7", "vat_rate": 0.2}]);
    old["offer_extras"] = json!([{"item": "survey", "unit_price": 500}]);
    let mut new = old.clone();
    new["offer_extras"].as_array_mut().unwrap().insert(0, json!({"item": "travel", "unit_price": 100}));
    let changes = compare(&old, &new, &["--json"]).expect(0).json();
    let [lines, summary] = changes["results"].as_array().unwrap().as_slice() else { panic!("{changes}") };
    assert_eq!((lines["rows"].as_array().unwrap().len(), &lines["rows"][0]["change"]), (1, &json!("added")));
    let total = summary["rows"][0]["cells"].as_array().unwrap().iter().find(|cell| cell["key"] == "total").unwrap();
    assert_eq!([&total["old"], &total["new"]], [3000, 3120]);
}

#[test]
fn a_circuit_s_breaker_is_told_in_a_job_without_an_offer() {
    let job = |power: u32| {
        let mut job = with_panels(room(0.25), 2000);
        job["heaters"][0]["power"] = power.into();
        job["placements"] = json!([{"room": "study", "heater": "P100", "x": 1, "y": 1}]);
        job["rooms"][0] = json!({"id": "study", "length": 4, "width": 3, "height": 2.5});
        job["circuit_settings"] = json!([{"other_load": 0}]);
        job
    };
    compare(&job(100), &job(2500), &[]).expect(0).says("study – Breaker: 10 A → 16 A (+6)");
}

#[test]
fn a_results_workbook_keeps_the_library_of_its_time() {
    let desk = Desk::new();
    let mut job = with_panels(room(0.25), 2000);
    let mut heaters = job.as_object_mut().unwrap().remove("heaters").unwrap();
    desk.workbook("job.xlsx", &job);
    desk.workbook("firm.xlsx", &json!({"heaters": heaters}));
    desk.write("brief/report.typ", "Quick to typeset");
    desk.run(["run", "job.xlsx", "--library", "firm.xlsx", "--template", "brief"]).expect(0);
    let command = ["compare", "job-results.xlsx", "job.xlsx", "--library", "firm.xlsx"];
    desk.run(command).expect(0).says("Nothing has changed");

    heaters[0]["price"] = 2200.into();
    heaters.as_array_mut().unwrap().push(json!({"id": "Q", "power": 100, "length": 0.6, "width": 0.3, "price": 900}));
    desk.workbook("firm.xlsx", &json!({"heaters": heaters}));
    desk.run(command).expect(0).says("P100 – Price: 2 000 → 2 200").says("Added: Q").says("Removed: P100 – Pieces: 1");
}

#[test]
fn a_long_list_is_cut_with_the_odd_change_first_and_is_whole_in_json() {
    let job = |area: f64| {
        let mut job = room(0.25);
        let rooms = (0..60).map(|n| json!({"id": format!("r{n}"), "floor_area": area + f64::from(n), "height": 2.5}));
        job["rooms"].as_array_mut().unwrap().extend(rooms);
        job
    };
    let mut new = job(11.0);
    new["rooms"][60]["height"] = 3.into();
    let lines = input_lines(&job(10.0), &new);
    assert!(lines[1].starts_with("r59 – ") && lines[1].contains("2.5 m → 3 m"), "{lines:?}");
    assert_eq!((lines.len(), lines[21].as_str()), (22, "Further ones, not listed here: 40"));
    assert_eq!(compare(&job(10.0), &new, &["--json"]).json()["inputs"][0]["rows"].as_array().unwrap().len(), 60);
}

#[test]
fn a_long_paragraph_is_shown_at_every_place_where_it_differs() {
    let job = |start: &str, end: &str| {
        let mut job = room(0.25);
        job["paragraphs"] =
            json!([{"place": "before_signature", "text": format!("{start} {}{end}", "so ".repeat(40))}]);
        job
    };
    let line = &input_lines(&job("We", "ten panels."), &job("They", "nine panels."))[1];
    let passages = "We so so so so… → They so so so so…; …so so so so ten panels. → …so so so so nine panels.";
    assert!(line.ends_with(&format!("signature) – Text: {passages}")), "{line}");
}

#[test]
fn a_scenario_s_line_is_told_with_what_it_comes_to() {
    let job = |u_value: f64| {
        let mut job = room(0.25);
        job["scenarios"] = json!([
            {"scenario": "Insulate", "table": "constructions", "row": "wall", "column": "u_value", "value": u_value},
        ]);
        job
    };
    compare(&job(0.2), &job(0.1), &[])
        .expect(0)
        .says("(Insulate, Constructions, wall, U-value) – Value: 0.2 → 0.1")
        .says("Insulate – Design load of the building: 64 W → 32 W (−32)");
}

#[test]
fn an_offer_s_line_goes_by_its_description() {
    let job = |quantity: u32| {
        let mut job = room(0.25);
        job["offer_settings"] = json!([{"offer_number": "7", "vat_rate": 0.2}]);
        job["offer_extras"] = json!([{"item": "x1", "description": "Survey", "quantity": quantity, "unit_price": 500}]);
        job
    };
    compare(&job(2), &job(3), &[]).expect(0).says("  Survey – Quantity: 2 → 3 (+1); Amount: 1 000.00 → 1 500.00");
}

#[test]
fn a_faulty_file_gives_its_messages_and_users_text_stays_text() {
    let faulty = room_with("rooms", "height", "tall");
    compare(&faulty, &room(0.25), &[]).expect(1).says("old.xlsx, rooms!D2").says("not compared");
    let record = compare(&room(0.25), &faulty, &["--json"]).expect(1).json();
    assert!(record["identical"].is_null());
    assert!(record["diagnostics"].as_array().unwrap().iter().any(|said| said["of"] == "new" && said["cell"] == "D2"));

    let said = compare(&room(0.25), &room_with("rooms", "name", "a\u{9b}2J {count}"), &[]).expect(0).says("2J {count}");
    assert!(!said.stdout.contains('\u{9b}'));
}
