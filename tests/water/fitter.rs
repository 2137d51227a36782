//! The fitter's sheets: in the report, and in a PDF of their own.

mod warnings;

use serde_json::{Value, json};

use crate::support::{Desk, Run, diagnostics, root};

const SHEETS: &str = "out/job-fitter.pdf";
const REPORT: &str = "out/job-report.pdf";

/// A house with heated floors in these rooms, each of which has one outer wall.
fn house(rooms: &[Value]) -> Value {
    let walls: Vec<Value> =
        rooms.iter().map(|room| json!({"room": room["id"], "side": "north", "construction": "wall"})).collect();
    json!({
        "project": [{
            "name": "Orchard House", "revision": "B", "date": "2025-03-04", "outdoor_temp": -12, "annual_mean_temp": 8,
            "room_height": 2.5, "emitter": "heated_floor", "heated_floor_system": "screed",
        }],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.5}],
        "rooms": rooms,
        "surfaces": walls,
    })
}

fn floors() -> Value {
    house(&[
        json!({"id": "living", "name": "Living room", "length": 7, "width": 5, "storey": "Ground"}),
        json!({"id": "study", "name": "Study", "length": 4, "width": 3, "storey": "Upper"}),
        json!({"id": "bed", "name": "Bedroom", "length": 4, "width": 4, "storey": "Upper"}),
    ])
}

/// The same with a radiator in the bedroom, and pipework that feeds the floors through mixing units.
fn whole_system() -> Value {
    let mut job = floors();
    job["project"][0]["flow_temp"] = 55.into();
    job["project"][0]["return_temp"] = 45.into();
    job["rooms"][2]["emitter"] = "radiator".into();
    job["radiator_types"] = json!([{"id": "k2", "name": "Double panel", "rated_output": 1500, "price": 987}]);
    job["radiators"] = json!([{"room": "bed", "type": "k2"}]);
    job["pipework_settings"] = json!([{"valve": "heimeier_v_exact_2"}]);
    job
}

fn desk_with(job: &Value) -> Desk {
    let desk = Desk::new();
    desk.workbook("job.xlsx", job);
    desk
}

fn run(desk: &Desk, further: &[&str]) -> Run {
    desk.run([&["run", "job.xlsx", "--json", "--out", "out"], further].concat())
}

/// A cell of the results as a page prints it.
fn printed(results: &Value, table: &str, key: &str, decimals: usize) -> String {
    format!("{:.decimals$}", results["tables"][table][0][key].as_f64().unwrap())
}

#[track_caller]
fn page_with<'a>(pages: &'a [String], words: &str) -> &'a str {
    pages.iter().find(|page| page.contains(words)).unwrap_or_else(|| panic!("no page has “{words}”: {pages:#?}"))
}

#[track_caller]
fn assert_has(text: &str, all: &[&str]) {
    for words in all {
        assert!(text.contains(words), "no “{words}” in: {text}");
    }
}

#[test]
fn both_pdfs_give_the_figures_that_the_fitter_sets() {
    let desk = desk_with(&whole_system());
    let results = run(&desk, &[]).expect(0).json();
    assert_eq!(desk.files("out"), ["job-fitter.pdf", "job-report.pdf", "job-results.xlsx"]);
    assert_eq!(results["outputs"].as_array().unwrap().len(), 3);

    let of_loop = |key| printed(&results, "floor_loop_results", key, 1);
    let on_gauge = |key| printed(&results, "pipework_summary", key, 1);
    let setting = results["tables"]["pipe_valve_results"][0]["setting"].as_str().unwrap();
    for file in [SHEETS, REPORT] {
        let pages = desk.pdf_pages(file);
        let manifold = page_with(&pages, "Storey: Ground");
        let second_loop = format!("2 Living room {} {}", of_loop("loop_length"), of_loop("meter_setting"));
        assert_has(manifold, &["Manifold “Ground”", &second_loop, "Reading", "only for these coverings", "Signature"]);
        assert!(!manifold.contains("Study"), "{manifold}");
        assert_has(
            &pages.join(" "),
            &[
                &format!(
                    "through a mixing unit set to {} °C",
                    printed(&results, "floor_heating_summary", "flow_temp", 1)
                ),
                "the source gives 55.0 °C",
                &format!("{} {setting}", printed(&results, "pipe_valve_results", "required_kv", 3)),
                &format!("{} m³/h", printed(&results, "pipework_summary", "pump_flow", 2)),
                &format!("Precharge {} bar", on_gauge("gauge_precharge")),
                &format!("Fill cold to {}–{} bar", on_gauge("gauge_min_fill"), on_gauge("gauge_max_fill")),
                "Mixing units",
                "does not include the heat source",
                "least flow and least pressure",
                "lengths are assumed",
            ],
        );
    }
    assert_has(&desk.pdf_text(REPORT), &["counts twice what passes between storeys"]);
}

#[test]
fn each_sheet_names_its_job_and_none_has_a_price() {
    let desk = desk_with(&whole_system());
    let results = run(&desk, &["--hide", "sections"]).expect(0).json();
    let pages = desk.pdf_pages(SHEETS);
    assert_eq!(pages.len(), 8, "the list, two manifolds, radiators, pipes, balancing, plant room and materials");
    for page in &pages {
        assert_has(page, &["Orchard House", "Revision: B", "4 March 2025"]);
        assert!(!page.contains("987"), "{page}");
    }
    let notes = format!("{:?}", diagnostics(&results, "note"));
    assert!(!notes.contains("without a currency"), "{notes}");

    run(&desk, &["--lang", "cs"]).expect(0);
    assert_has(&desk.pdf_text(SHEETS), &["Montážní listy", "Rozdělovač „Ground“", "Přednastavení", "Expanzní nádoba"]);
}

#[test]
fn either_method_alone_gives_the_sheets_and_radiators_alone_give_none() {
    let mut job = floors();
    job["project"][0]["heated_floor_system"] = "mat".into();
    let desk = desk_with(&job);
    run(&desk, &[]).expect(0);
    let sheets = desk.pdf_text(SHEETS);
    assert_has(&sheets, &["Electric mats", "35.0 150 5 250 29.0"]);
    assert!(!sheets.contains("Manifold") && !sheets.contains("Balancing"), "{sheets}");

    let mut job = whole_system();
    job["project"][0]["emitter"] = "none".into();
    job["project"][0]["heated_floor_system"] = Value::Null;
    job["radiators"][0]["keep_or_replace"] = "keep".into();
    let desk = desk_with(&job);
    run(&desk, &[]).expect(0);
    let sheets = desk.pdf_text(SHEETS);
    assert_has(&sheets, &["Balancing sheet", "Bedroom 1 Double panel keep"]);
    assert!(!sheets.contains("Manifold"), "{sheets}");

    for new_valves in [true, false] {
        job["pipework_settings"][0]["new_valves"] = new_valves.into();
        let desk = desk_with(&job);
        run(&desk, &[]).expect(0);
        assert_eq!(desk.pdf_text(SHEETS).contains("keep New valves only"), new_valves);
    }

    job.as_object_mut().unwrap().remove("pipework_settings");
    let desk = desk_with(&job);
    run(&desk, &[]).expect(0);
    assert_eq!(desk.files("out"), ["job-report.pdf", "job-results.xlsx"]);
}

#[test]
fn only_the_source_and_the_cylinder_that_are_offered_are_on_the_sheets() {
    let mut job = floors();
    job["project"][0]["location"] = "Praha".into();
    job["hot_water"] = json!([{"id": "tank", "persons": 4, "cylinder_volume": 250}, {"id": "other", "cylinder_volume": 430, "persons": 4}]);
    job["heat_sources"] = json!([
        {"id": "a", "name": "Garden unit", "kind": "air_heat_pump", "investment": 987},
        {"id": "b", "name": "Rival unit", "kind": "air_heat_pump"},
    ]);
    let desk = desk_with(&job);
    run(&desk, &[]).expect(0);
    let pages = desk.pdf_pages(SHEETS);
    let sheet = page_with(&pages, "Garden unit");
    assert_has(sheet, &["No product is chosen", "Cylinder 250 l"]);
    assert!(["Rival unit", "430 l", "987"].iter().all(|words| !sheet.contains(words)), "{sheet}");
}

#[test]
fn a_brief_report_leaves_the_long_lists_to_the_sheets() {
    // Rooms that all differ, with walls in so many strips that a full report would have too many rows.
    let (mut rooms, mut walls) = (Vec::new(), Vec::new());
    for number in 0..50 {
        let id = format!("r{number}");
        rooms.push(json!({"id": id, "length": 4, "width": 3, "storey": format!("S{}", number / 10)}));
        let area = 0.1 + 0.01 * f64::from(number);
        walls.extend(vec![json!({"room": id, "side": "north", "construction": "wall", "area": area}); 85]);
    }
    let mut job = house(&rooms);
    job["surfaces"] = walls.into();
    job["pipework_settings"] = json!([{"series": "steel"}]);
    let desk = desk_with(&job);
    run(&desk, &[]).expect(0);
    let report = desk.pdf_text(REPORT);
    assert_eq!(report.matches("leaves the long lists to the fitter").count(), 2, "floors and pipework");
    assert_has(&report, &["The pump's duty", "Precharge"]);
    assert!(!report.contains("Pressure test"));
    assert_eq!(desk.pdf_text(SHEETS).matches("Pressure test").count(), 5);
}

#[test]
fn twelve_rooms_fit_one_sheet_and_only_the_report_prints_like_manifolds_once() {
    let room = |number: usize| {
        let (storey, place) = (number / 12, number % 12);
        json!({"id": format!("r{place}/{storey}"), "length": 3, "width": 3, "storey": format!("S{storey}")})
    };
    let desk = desk_with(&house(&(0..60).map(room).collect::<Vec<_>>()));
    run(&desk, &[]).expect(0);
    let pages = desk.pdf_pages(SHEETS);
    assert_eq!(pages.len(), 7, "the list, five manifolds and materials");
    assert_has(page_with(&pages, "Storey: S4"), &["r0/4", "r11/4", "Signature"]);
    let report = desk.pdf_text(REPORT);
    assert_has(&report, &["Manifold “S0” and those like it (5 in all)"]);
    assert_eq!(report.matches("Pressure test").count(), 1);
}

#[test]
fn a_workbook_may_do_without_them_and_a_new_revision_keeps_the_old_ones() {
    let mut job = whole_system();
    let desk = desk_with(&job);
    run(&desk, &[]).expect(0);
    job["outputs_wanted"] = json!([{"fitter": "no"}]);
    desk.workbook("job.xlsx", &job);
    let warnings = format!("{:?}", diagnostics(&run(&desk, &[]).expect(0).json(), "warning"));
    assert_eq!(warnings.matches("job-fitter.pdf").count(), 1, "{warnings}");

    job["project"][0]["revision"] = "C".into();
    desk.workbook("job.xlsx", &job);
    let results = run(&desk, &[]).expect(0).json();
    assert_eq!(results["outputs"].as_array().unwrap().len(), 2);
    assert!(!desk.path(SHEETS).exists(), "revision B's sheets are put away with its other files");
}

#[test]
fn a_template_of_the_first_release_gives_its_own_report_and_the_stock_sheets() {
    let desk = desk_with(&whole_system());
    let template = root().join("tests/fixtures/release-0.1/template");
    run(&desk, &["--template", template.to_str().unwrap()]).expect(0);
    assert_has(&desk.pdf_text(SHEETS), &["Manifold “Ground”", "Balancing sheet"]);
    assert_has(&desk.pdf_text(REPORT), &["Heated floors", "Pipework"]);
}
