//! `--take placements`, and the result sheet that does the same by copy and paste.

use serde_json::{Value, json};

use super::job::{carry, room_with, saved};
use crate::book::Book;
use crate::job::{planned_flats, results_of};
use crate::support::{Desk, diagnostics, workbook_bytes};
use crate::templates::template;

const TAKE: &[&str] = &["--take", "placements"];

fn heaters() -> Value {
    json!([
        {"id": "300", "power": 300, "length": 0.6, "width": 0.6, "price": 110},
        {"id": "P500", "power": 500, "length": 1.2, "width": 0.4, "price": 160},
    ])
}

/// Three storeys, of which the top one loses the most.
fn flats(layout: &str) -> Value {
    let mut job = planned_flats(3);
    job["project"][0]["layout"] = json!(layout);
    job["heaters"] = heaters();
    job["constructions"][4] = json!({"id": "loft_ceiling", "kind": "loft_ceiling", "u_value": 0.6});
    job
}

fn column<'a>(job: &'a Value, table: &str, key: &str) -> Vec<&'a Value> {
    job["tables"][table].as_array().unwrap().iter().map(|row| &row[key]).collect()
}

/// `new` has all its panels typed, and is otherwise `old`.
#[track_caller]
fn assert_kept(old: &Value, new: &Value) {
    assert!(column(new, "panel_results", "status").iter().all(|status| *status == "typed"));
    for key in ["x", "y", "z", "azimuth", "tilt"] {
        let [before, after] = [old, new].map(|job| column(job, "placement_results", key));
        assert_eq!(before.len(), after.len());
        for (before, after) in before.iter().zip(after) {
            assert!((before.as_f64().unwrap() - after.as_f64().unwrap()).abs() < 1e-12, "{key}: {before}, {after}");
        }
    }
    for key in ["room", "heater"] {
        assert_eq!(column(old, "placement_results", key), column(new, "placement_results", key));
    }
    assert_eq!(old["tables"]["heater_totals"], new["tables"]["heater_totals"]);
    for key in ["table", "row", "column", "passed"] {
        let [before, after] =
            [old, new].map(|job| job["checks"].as_array().unwrap().iter().map(|check| &check[key]).collect::<Vec<_>>());
        assert_eq!(before, after);
    }
    assert_eq!(diagnostics(new, "warning"), [] as [&Value; 0]);
}

#[test]
fn each_storey_of_a_copied_flat_keeps_its_own_layout() {
    for layout in ["baseline", "optimised", "aligned"] {
        let desk = Desk::new();
        let (new, run) = carry(&desk, &Book(workbook_bytes(&flats(layout))), TAKE);
        assert!(!run.stderr.contains("warning"), "{}", run.stderr);
        let old = desk.calculate("job.xlsx");
        let powers = column(&old, "panel_results", "installed_power");
        assert_ne!(powers[0], powers[4], "the storeys must differ for this to test anything");
        assert_kept(&old, &desk.calculate("new.xlsx"));

        let (again, run) = carry(&desk, &new, TAKE);
        run.says("propose no rows for Placements");
        assert_eq!(again.column("Placements", "Room *"), new.column("Placements", "Room *"));
    }
}

#[test]
fn typed_rows_stay_first_and_are_still_copied() {
    let (desk, mut job) = (Desk::new(), flats("baseline"));
    job["placements"] =
        [1000, 3000].map(|y| json!({"room": "bath", "heater": "P500", "x [cm]": 100, "y [mm]": y, "By": "Eva"})).into();
    let (new, run) = carry(&desk, &Book(workbook_bytes(&job)), TAKE);
    assert!(!run.stderr.contains("warning"), "{}", run.stderr);
    let rooms = new.column("Placements", "Room *");
    assert!(rooms[..2] == ["bath"; 2] && rooms[2..].iter().all(|room| room.starts_with("living")), "{rooms:?}");
    assert_eq!(new.column("Placements", "By")[0], "Eva");
    assert_kept(&desk.calculate("job.xlsx"), &desk.calculate("new.xlsx"));
}

#[test]
fn a_library_s_heaters_are_taken_by_their_ids() {
    let desk = Desk::new();
    desk.workbook("firm.xlsx", &json!({"heaters": heaters()}));
    let project = json!([["outdoor_temp", "emitter", "sizing_margin"], [-12, "radiant_panel", 0.1]]);
    let job = saved(room_with(json!({"project": project})));
    carry(&desk, &job, TAKE).1.says("--library");

    let (new, run) = carry(&desk, &job, &["--take", "Rozmístění", "--library", "firm.xlsx", "--lang", "cs"]);
    assert!(!run.stderr.contains("varování"), "{}", run.stderr);
    assert!(new.sheets().contains(&"Rozmístění".to_owned()));
    let [old, new] = ["job.xlsx", "new.xlsx"]
        .map(|file| desk.run(["run", file, "--json", "--library", "firm.xlsx"]).expect(0).json());
    assert_eq!(old["tables"]["heater_totals"], new["tables"]["heater_totals"]);
    assert_eq!(column(&new, "panel_results", "status"), ["typed"]);
}

#[test]
fn a_warning_tells_if_typed_panels_change_the_rest_of_the_design() {
    // Chosen panels make up for a radiator, but typed ones come first and leave it less to do.
    let job = saved(room_with(json!({
        "rooms": [["id", "length", "width", "height", "heater"], ["study", 5, 4, 2.6, "P500"]],
        "heaters": [["id", "power", "length", "width"], ["P500", 500, 1.2, 0.4]],
        "radiators": [["room", "rated_output"], ["study", 900]],
    })));
    carry(&Desk::new(), &job, TAKE).1.says("a main figure changes. Lowest flow temperature");
}

#[test]
fn nothing_is_written_for_a_job_with_errors_or_an_unknown_table() {
    let (desk, mut job) = (Desk::new(), flats("baseline"));
    job["heaters"][0]["power"] = json!("strong");
    desk.workbook("job.xlsx", &job);
    let new = |table| desk.run(["new", "new.xlsx", "--from", "job.xlsx", "--take", table]);
    new("placements").expect(1).says("strong");
    new("placement").expect(2).says("placements");
    new("rooms").expect(2).says("Name one of: offer_prices, placements");
    assert!(!desk.path("new.xlsx").exists());
}

#[test]
fn the_result_sheet_has_the_template_s_headers_and_is_not_read_again() {
    let desk = Desk::new();
    desk.workbook("flats.xlsx", &flats("baseline"));
    for (language, input, result) in
        [("en", "Placements", "Layout to take over"), ("cs", "Rozmístění", "Rozmístění k převzetí")]
    {
        let (blank, results) =
            (template(&desk, &["--lang", language]), results_of(&desk, "flats", &["--lang", language]));
        let headers =
            |book: &Book, sheet| book.cells(sheet).rows().find(|row| row[1] != calamine::Data::Empty).unwrap().to_vec();
        assert_eq!(headers(&results, result), headers(&blank, input));
    }
    let (first, again) = (desk.calculate("flats.xlsx"), desk.calculate("flats-results.xlsx"));
    assert_eq!(again["tables"]["placement_results"], first["tables"]["placement_results"]);
    assert!(!again["diagnostics"].to_string().contains("k převzetí"));
}
