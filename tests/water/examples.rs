//! The two wet examples go from the plan to the offer with nothing left to do by hand.

use serde_json::Value;

use crate::support::{Desk, diagnostics};

const METHODS: [&str; 3] = ["pipework", "water-heating", "heat-source"];

fn rows<'a>(job: &'a Value, table: &str) -> &'a [Value] {
    job["tables"][table].as_array().unwrap_or_else(|| panic!("there is no table {table}"))
}

fn number(row: &Value, column: &str) -> f64 {
    row[column].as_f64().unwrap_or_else(|| panic!("no number under {column} in {row}"))
}

/// How much the offer's total holds of the items that begin so.
fn offered(job: &Value, stem: &str) -> f64 {
    let included = rows(job, "offer_line_results").iter().filter(|line| line["scope"] == "included");
    included.filter(|line| line["item"].as_str().unwrap().starts_with(stem)).map(|line| number(line, "quantity")).sum()
}

fn calculated(example: &str) -> Value {
    let desk = Desk::new();
    desk.calculate(&desk.example(example))
}

#[test]
fn both_are_plans_that_pass_and_are_priced_in_both_languages() {
    let desk = Desk::new();
    for example in ["novostavba", "terrace"] {
        let file = desk.example(example);
        for language in ["en", "cs"] {
            let job = desk.run(["run", &file, "--json", "--strict", "--lang", language]).expect(0).json();
            assert_eq!(diagnostics(&job, "warning"), Vec::<&Value>::new(), "{example}");
            assert_eq!(rows(&job, "plan_room_results").len(), rows(&job, "room_results").len(), "{example}");
            assert!(rows(&job, "cover_results").iter().all(|room| room["covered"] == true), "{example}");
            assert_eq!(rows(&job, "offer_summary")[0]["fully_priced"], true, "{example}");
            for stem in ["heat_pump:", "cylinder:", "vessel:"] {
                assert_eq!(offered(&job, stem), 1.0, "{example}, {stem}");
            }
            let headlines = job["headlines"].as_array().unwrap();
            for method in METHODS {
                assert!(headlines.iter().any(|headline| headline["method"] == method), "{example}, {method}");
            }
        }
    }
}

#[test]
fn the_new_house_has_one_water_for_its_floors_its_towel_rail_and_its_heat_pump() {
    let job = calculated("novostavba");
    let floors = &rows(&job, "floor_heating_summary")[0];
    for table in ["radiator_system_results", "pipework_summary", "heat_source_results"] {
        assert_eq!(number(&rows(&job, table)[0], "flow_temp"), number(floors, "flow_temp"), "{table}");
    }
    assert_eq!((offered(&job, "manifold:"), offered(&job, "radiator:"), offered(&job, "mixing_unit")), (2.0, 1.0, 0.0));
    assert_eq!(offered(&job, "actuator"), number(floors, "loops"));
    // The offer rounds a quantity to the hundredth.
    assert!((offered(&job, "floor_pipe:") - number(floors, "pipe_length")).abs() <= 0.005);
}

#[test]
fn the_new_house_s_better_windows_lower_the_flow_that_it_needs_its_heat_pump_and_its_bill() {
    let job = calculated("novostavba");
    let [base, windows, set_lower] = rows(&job, "scenario_results") else { panic!("it has two scenarios") };
    for key in ["floor_min_flow_temp", "required_capacity", "annual_cost"] {
        assert!(number(windows, key) < number(base, key), "{key}");
    }
    // Without the windows the floors could not do with the flow that the second scenario sets.
    assert!(number(set_lower, "floor_flow_temp") < number(base, "floor_min_flow_temp"));
    assert!(number(set_lower, "annual_cost") < number(windows, "annual_cost"));
    assert_eq!(number(set_lower, "failed_checks"), 0.0);
}

#[test]
fn the_terrace_buys_only_the_radiators_and_pipes_that_it_lacks() {
    let job = calculated("terrace");
    let changes = rows(&job, "radiator_change_results");
    let replaced = changes.iter().filter(|change| change["outcome"] == "replaced");
    let rooms: Vec<&Value> = replaced.map(|change| &change["room"]).collect();
    assert_eq!(rooms, ["Lounge", "Dining room", "Bathroom"]);
    assert_eq!((changes.len(), offered(&job, "radiator:")), (8, 3.0));

    let under_the_sill = changes.iter().find(|change| change["room"] == "Lounge").unwrap();
    assert_eq!(number(under_the_sill, "new_height"), 450.0);
    // Flow and return of the 5 m from the heat pump.
    assert_eq!(offered(&job, "pipe:"), 10.0);
}
