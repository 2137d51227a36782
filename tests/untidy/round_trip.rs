//! What the program writes, it reads again.

use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};

use crate::flat::{FILE, Flat, assert_messages, run};
use crate::support::{Desk, diagnostics};

fn texts_in(desk: &Desk, file: &str, sheet: &str) -> Vec<String> {
    let mut workbook: Xlsx<_> = calamine::open_workbook(desk.path(file)).unwrap();
    workbook.worksheet_range(sheet).unwrap().used_cells().map(|(.., cell)| Data::to_string(cell)).collect()
}

fn random_flat(random: &mut fastrand::Rng) -> Flat {
    let mut names =
        ["=1+1", "#panic()", "*a* $x$ <b>&", "007", "1,250", "1.10", "TRUE", "Ž \"ů\"", "a_x000D_b", "'1", "-"];
    random.shuffle(&mut names);
    let (mut rooms, mut surfaces) = (Vec::new(), Vec::new());
    for name in names {
        let mut number = |least: f64| least * (1.0 + random.f64());
        let (area, height, temperature, wall) = (number(10.0), number(2.0), number(12.0), number(5.0));
        let temperature = if random.bool() { json!(temperature) } else { Value::Null };
        let height = if random.bool() { json!(height) } else { json!(format!("{:.1} cm", height * 100.0)) };
        let kind = ["living", "bedroom", "Bathroom"][random.usize(..3)];
        rooms.push(vec![json!(name), json!(kind), json!("ano"), json!(area), height, temperature, json!(3)]);
        surfaces.push(vec![json!(name), json!("north"), json!("wall"), json!(wall)]);
        surfaces.push(vec![json!(name), json!("ceiling"), json!("loft")]);
    }
    let flat = Flat::new().rows("rooms", |rows| replace_items(rows, rooms));
    flat.rows("surfaces", |rows| replace_items(rows, surfaces))
}

/// Keeps the header.
fn replace_items(rows: &mut Vec<Vec<Value>>, items: Vec<Vec<Value>>) {
    rows.truncate(1);
    rows.extend(items);
}

#[test]
fn the_results_of_any_job_run_again_to_the_same_results_with_no_note() {
    let mut random = fastrand::Rng::with_seed(5);
    for language in ["en", "cs"] {
        let desk = random_flat(&mut random).desk();
        let first = desk.run(["run", FILE, "--json", "--out", "out", "--lang", language]).expect(0).json();
        let again = run(&desk, "out/flat-results.xlsx", 0);
        assert_eq!(again["tables"], first["tables"]);
        // The room that is called =1+1 stays text, but may have been meant as a formula.
        let is_formula =
            |said: &&Value| said["message"].as_str().unwrap().contains("“=1+1”, which looks like a formula");
        let said = again["diagnostics"].as_array().unwrap();
        assert_eq!([said.len(), said.iter().filter(is_formula).count()], [3, 3], "{said:?}");
    }
}

#[test]
fn own_columns_entries_and_notes_survive_every_rerun() {
    let form = json!([
        ["Item", "Value", "Note"],
        ["outdoor_temp", -12, "from the map"],
        ["annual_mean_temp", 8],
        ["Order number", "2026/17"],
    ]);
    let flat = Flat::new().sheet("project", form).set("rooms!H1", "Paint").set("rooms!H3", "white");
    let desk = flat.set("rooms!J2", "corner").desk();
    desk.run(["run", FILE, "--out", "a"]).expect(0);
    desk.write(FILE, desk.read("a/flat-results.xlsx"));
    desk.run(["run", FILE, "--out", "b"]).expect(0);

    for (sheet, kept) in
        [("Rooms", ["Paint", "white", "corner"]), ("Project", ["Order number", "2026/17", "from the map"])]
    {
        let texts = texts_in(&desk, "b/flat-results.xlsx", sheet);
        assert!(kept.iter().all(|kept| texts.iter().any(|text| text == kept)), "{texts:?}");
        assert_eq!(texts, texts_in(&desk, "a/flat-results.xlsx", sheet));
    }
}

#[test]
fn rows_from_a_library_run_again_without_it() {
    let (mut job, mut library) = (Flat::new(), Flat::new());
    library.sheets = job.sheets.drain(1..3).collect();
    let desk = job.desk();
    desk.write("firm.xlsx", library.bytes());
    desk.run(["run", FILE, "--library", "firm.xlsx", "--out", "a"]).expect(0);
    let again = desk.run(["run", "a/flat-results.xlsx", "--json", "--out", "b"]).expect(0).json();

    assert_eq!(again["tables"], *crate::flat::CLEAN);
    assert_messages(&again, &[]);
    let results = desk.files("b").into_iter().find(|name| name.ends_with(".xlsx")).unwrap();
    assert!(texts_in(&desk, &format!("b/{results}"), "Layers").contains(&"firm.xlsx".to_owned()));
}

#[test]
fn every_methods_template_is_read_without_a_remark_in_both_languages() {
    let desk = Desk::new();
    let methods = desk.method_ids();
    let ids = methods.iter().flat_map(|id| ["--method", id]);
    for (language, file) in [("en", "en.xlsx"), ("cs", "cs.xlsx")] {
        desk.run(["new", file, "--lang", language].into_iter().chain(ids.clone())).expect(0);
        let job = run(&desk, file, 1);
        // The one error says that there is nothing to calculate.
        assert_eq!(diagnostics(&job, "error").len(), 1, "{}", job["diagnostics"]);
        assert_eq!(job["diagnostics"].as_array().unwrap().len(), 1, "{}", job["diagnostics"]);
    }
}
