//! The examples go from the plan to the offer with nothing left to do by hand.

use serde_json::Value;

use crate::support::{Desk, diagnostics};

fn rows<'a>(job: &'a Value, table: &str) -> &'a [Value] {
    job["tables"][table].as_array().unwrap_or_else(|| panic!("there is no table {table}"))
}

fn sum(job: &Value, table: &str, column: &str, counts: impl Fn(&Value) -> bool) -> f64 {
    rows(job, table).iter().filter(|row| counts(row)).map(|row| row[column].as_f64().unwrap()).sum()
}

#[test]
fn every_panel_is_aligned_wired_and_priced_with_no_warning() {
    for (example, language) in [("house", "en"), ("house", "cs"), ("dum", "cs"), ("hall", "en")] {
        let desk = Desk::new();
        let job = desk.run(["run", &desk.example(example), "--json", "--strict", "--lang", language]).expect(0).json();
        assert_eq!(diagnostics(&job, "warning"), Vec::<&Value>::new(), "{example}");

        let panels = sum(&job, "panel_results", "count", |_| true);
        assert!(panels > 0.0, "{example}");
        assert_eq!(sum(&job, "panel_results", "count", |room| room["status"] == "aligned"), panels, "{example}");
        assert_eq!(sum(&job, "circuit_results", "pieces", |_| true), panels, "{example}");
        assert_eq!(sum(&job, "offer_line_results", "quantity", |line| line["group"] == "heaters"), panels, "{example}");
        assert!(rows(&job, "offer_summary")[0]["total"].is_number(), "{example}");
    }
}

#[test]
fn the_bill_describes_its_items_in_the_job_s_language_under_the_same_names() {
    let desk = Desk::new();
    let house = desk.example("house");
    let towel_rail = |language: &str| {
        let job = desk.run(["run", &house, "--json", "--method", "quotation", "--lang", language]).expect(0).json();
        let row = rows(&job, "bill_items").iter().find(|row| row["item"] == "radiator:Towel rail").unwrap();
        assert_eq!((&row["group"], &row["unit"]), (&"radiators".into(), &"piece".into()));
        row["description"].as_str().unwrap().replace('\u{a0}', " ")
    };
    assert_eq!(towel_rail("en"), "Towel rail 1820 × 600 mm, rated 930 W");
    assert_eq!(towel_rail("cs"), "Towel rail 1820 × 600 mm, jmen. výkon 930 W");
}
