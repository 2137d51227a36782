//! The trade's own way of writing sizes, ratings, prices and sides.

use serde_json::{Value, json};

use crate::flat::{CLEAN, Flat, assert_messages, formatted};
use crate::formats::in_every_format;
use crate::support::diagnostics;

fn number(job: &Value, table: &str, row: usize, column: &str) -> f64 {
    job["tables"][table][row][column].as_f64().unwrap_or_else(|| panic!("{}", job["tables"][table]))
}

#[test]
fn a_rating_in_btu_is_one_in_btu_an_hour() {
    let output = |header: &str, rating: Value| {
        let flat = Flat::new().set("project!F1", "flow_temp").set("project!F2", 75);
        let flat = flat.set("project!G1", "return_temp").set("project!G2", 65);
        let job = flat.sheet("radiators", json!([["room", header], ["Ložnice", rating]])).run(0);
        number(&job, "radiator_results", 0, "output")
    };
    let expected = output("rated_output", json!(1500));
    let spelt = [
        ("rated_output", json!("5118 BTU")),
        ("rated_output", json!("5,118 BTU")),
        ("Rated output (BTU)", json!("5,118")),
        ("rated_output", json!("1290 kcal/h")),
        ("rated_output", formatted(5118.0, r#"#,##0" BTUs""#)),
        ("Rated output (BTU)", json!(5118)),
        ("Rated output BTU/hr", json!(5118)),
    ];
    for (header, rating) in spelt {
        assert!((output(header, rating.clone()) / expected - 1.0).abs() < 2e-4, "{header}: {rating}");
    }
}

#[test]
fn an_imperial_survey_gives_the_result_of_its_metric_twin() {
    let metric = Flat::new().set("rooms!E2", 3.81).set("rooms!E3", 2.4511).set("rooms!D3", 9.290304);
    let metric = metric.set("layers!B2", 228.6).set("layers!B3", 31.75).set("surfaces!D5", 9.290304).run(0);
    let imperial = Flat::new().set("rooms!E2", "12'6\"").set("rooms!E3", "8 ft 1/2 in").set("rooms!D3", "100 sq ft");
    let imperial = imperial.set("layers!B1", "thickness [\"]").set("layers!B2", 9).set("layers!B3", "1 1/4");
    let imperial = imperial.set("surfaces!D5", "100 ft2").set("rooms!F2", "68F").set("project!C2", "2 ACH").run(0);
    assert_eq!(diagnostics(&imperial, "warning"), diagnostics(&metric, "warning"));
    assert_eq!(imperial["tables"], metric["tables"]);
}

#[test]
fn the_survey_s_own_feet_may_stand_beside_the_metres_made_of_them() {
    let beside = |header: &str| {
        Flat::new().rows("rooms", |rows| {
            for (row, cell) in rows.iter_mut().zip([json!(header), json!(8.2), json!(8.2)]) {
                row.insert(1, cell);
            }
        })
    };
    for header in ["Height (feet)", "height_feet"] {
        beside(header).gives_the_clean_result(&[("note", "rooms!B1", "left alone")]);
    }
    beside("Height (feet)").set("rooms!F3", json!(null)).is_refused(&[("error", "rooms!B1", "repeats")]);
}

#[test]
fn a_pipe_s_nominal_size_is_taken_with_a_warning() {
    let desk = crate::support::Desk::new();
    let said = |diameter: &str| {
        let pipe = json!({"id": "a", "material": "steel", "length": 10, "outer_diameter": diameter, "wall_thickness": 2, "max_temp": 70});
        desk.workbook("pipe.xlsx", &json!({"pipe_expansion": [pipe]}));
        desk.run(["run", "pipe.xlsx", "--json"]).json()["diagnostics"].to_string().replace('\u{a0}', " ")
    };
    assert!(said("DN 25").contains("taken as 25 mm. A pipe's nominal size"), "{}", said("DN 25"));
    assert!(said("1 1/4\"").contains("taken as 31.75 mm. A pipe's nominal size"));
    assert_eq!(said("Ø28"), said("28"));
}

fn priced(header: &str, price: Value) -> Flat {
    let flat = Flat::new().set("project!F1", "currency").set("project!F2", "£");
    flat.sheet("annual_energy", json!([["id", "source_efficiency", "degree_days", header], ["hp", 3.5, 2000, price]]))
}

#[test]
fn a_price_in_pence_is_a_hundredth() {
    let expected = priced("energy_price", json!(0.245)).run(0)["tables"].take();
    in_every_format(&priced("energy_price", formatted(24.5, r#"0.0" p/kWh""#)).bytes(), 0, |job| {
        assert_messages(job, &[("note", "annual_energy!D2", "converted to £0.245/kWh")]);
        assert_eq!(job["tables"], expected);
    });
    let spelt = [
        ("energy_price", formatted(24.5, r#"0.0"p""#)),
        ("energy_price", json!("24.5p")),
        ("energy_price", json!("£245/MWh")),
        ("energy_price", formatted(0.245, r#""£"0.000" ex VAT""#)),
        ("energy_price [p/kWh]", json!(24.5)),
        ("energy_price [p/kWh]", formatted(24.5, r#"0.0"p""#)),
        ("energy_price [£/MWh]", formatted(245.0, "[$£-809]0.00")),
    ];
    for (header, price) in spelt {
        assert_eq!(priced(header, price.clone()).run(0)["tables"], expected, "{header}: {price}");
    }
}

#[test]
fn a_price_in_thousands_is_a_thousand_times_as_much() {
    let cost = |cost: Value| {
        let lines = json!([
            ["scenario", "table", "row", "column", "value", "cost"],
            ["a", "rooms", "101", "indoor_temp", 19, cost]
        ]);
        let job = Flat::new().sheet("scenarios", lines).run(0);
        assert!(diagnostics(&job, "warning").is_empty(), "{}", job["diagnostics"]);
        number(&job, "scenario_results", 1, "cost")
    };
    for typed in [formatted(25.0, r#"0.0" tis. Kč""#), json!("25 tis. Kč"), formatted(25_000.0, r#"0," tis. Kč""#)] {
        assert_eq!(cost(typed), 25_000.0);
    }
}

#[test]
fn thousands_in_a_remark_on_the_currency_are_named() {
    for format in [r#"0.000" £ '000""#, r#"0.000" £ (thousands)""#] {
        let job = priced("energy_price", formatted(0.245, format)).run(0);
        assert_messages(&job, &[("warning", "annual_energy!D2", "format shows")]);
    }
}

#[test]
fn a_price_for_each_square_metre_may_have_its_unit_in_the_name_or_after_it() {
    let headers = [
        ("Cost per m2 [Kč]", json!(100)),
        ("Cena za m2 (Kč)", json!("100 Kč")),
        ("Cena za m2 [tis. Kč]", json!(0.1)),
        ("Cost per m2 £", json!(100)),
        ("Cost [Kč/m2]", json!(100)),
        ("Cena Kč/m²", json!(100)),
    ];
    for (header, price) in headers {
        let lines = json!([
            ["scenario", "table", "row", "column", "value", header],
            ["a", "layers", "wall/2", "thickness", 250, price]
        ]);
        let job = Flat::new().sheet("scenarios", lines).run(0);
        assert_eq!(number(&job, "scenario_results", 1, "cost"), 100.0 * (14.0 + 9.0), "{header}");
    }
}

#[test]
fn a_price_under_a_header_that_is_only_near_gets_a_warning() {
    let lines = json!([
        ["scenario", "table", "row", "column", "value", "Cena za 1 m2"],
        ["a", "layers", "wall/2", "thickness", 250, 100]
    ]);
    let job = Flat::new().sheet("scenarios", lines).run(0);
    assert_messages(&job, &[("warning", "scenarios!F1", "close to “Cena za m²”")]);
}

#[test]
fn mere_degrees_are_on_the_header_s_scale() {
    Flat::new().set("rooms!F2", "20°").set("rooms!F3", formatted(18.0, r#"0" st.""#)).gives_the_clean_result(&[]);
    let job = Flat::new().set("rooms!F1", "indoor_temp [°F]").set("rooms!F2", "68°").set("rooms!F3", 64.4).run(0);
    assert_eq!(number(&job, "room_results", 0, "indoor_temp"), 20.0);
    let lines = json!([["scenario", "table", "row", "column", "value"], ["a", "rooms", "101", "indoor_temp", "32°"]]);
    Flat::new().sheet("scenarios", lines).is_refused(&[("error", "scenarios!E2", "cannot be converted")]);
}

#[test]
fn what_stays_refused_is_told_the_accepted_forms() {
    let flat =
        Flat::new().set("rooms!E2", "2 m 50").set("constructions!C3", "R-19").set("layers!B1", "thickness [bricks]");
    flat.is_refused(&[
        ("error", "rooms!E2", "mm, cm, m, in, ft. Feet and inches are typed as 12'6"),
        ("error", "constructions!C3", "W/m²K, Btu/(h·ft²·°F)"),
        ("error", "layers!B1", "mm, cm, m, in, ft"),
    ]);
}

fn sides(south: &str, north: &str) -> Flat {
    Flat::new().set("surfaces!B2", south).set("surfaces!B4", north)
}

#[test]
fn a_side_by_its_letters() {
    sides("J", "n").gives_the_clean_result(&[]);
    let diagonal = sides("southwest", "northeast").run(0)["tables"].take();
    for (first, second) in [("SW", "N.E."), ("JZ", "SV")] {
        assert_eq!(sides(first, second).run(0)["tables"], diagonal);
    }
}

#[test]
fn the_workbook_tells_whether_s_is_south_or_north() {
    sides("S", "N").gives_the_clean_result(&[("note", "surfaces!B2", "taken as south")]);
    sides("J", "S").gives_the_clean_result(&[("note", "surfaces!B4", "taken as north")]);
    sides("S", "north").gives_the_clean_result(&[("warning", "surfaces!B2", "taken as south")]);
    let czech = sides("jih", "S").set("surfaces!B3", "strop").set("surfaces!B5", "strop");
    czech.gives_the_clean_result(&[("warning", "surfaces!B4", "taken as north")]);

    let lines = json!([["scenario", "table", "row", "column", "value"], ["a", "surfaces", "Ložnice/1", "side", "S"]]);
    let job = sides("south", "N").sheet("scenarios", lines).run(0);
    assert!(diagnostics(&job, "note").iter().any(|said| said["cell"] == "E2"), "{}", job["diagnostics"]);
    assert_eq!(job["tables"]["room_results"], CLEAN["room_results"]);
}

#[test]
fn where_the_workbook_does_not_tell_the_user_is_asked() {
    let asked = [("error", "surfaces!B2", "one of: north, south")];
    sides("S", "sever").is_refused(&asked);
    sides("S", "N")
        .set("surfaces!A6", "101")
        .set("surfaces!B6", "Z")
        .set("surfaces!C6", "wall")
        .set("surfaces!D6", 5)
        .is_refused(&asked);
}
