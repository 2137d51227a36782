//! Units, values and ids that are nearly where and as they should be.

use serde_json::{Value, json};

use crate::flat::{Flat, assert_messages, formatted};

/// The layers in centimetres, which no header says yet.
fn in_centimetres() -> Flat {
    Flat::new().set("layers!B2", 30).set("layers!B3", 20)
}

fn with_row(flat: Flat, at: usize, row: Value) -> Flat {
    flat.rows("layers", |rows| rows.insert(at, serde_json::from_value(row).unwrap()))
}

fn with_scenario(flat: Flat, header: &str, column: &str, value: Value) -> Flat {
    let rows = json!([["scenario", "table", "row", "column", header], ["thicker", "layers", "wall/2", column, value]]);
    flat.sheet("scenarios", rows)
}

#[test]
fn a_header_pasted_again_with_another_unit() {
    let flat = with_row(Flat::new().set("layers!B3", 20), 2, json!(["construction", "thickness [cm]"]));
    flat.is_refused(&[("note", "layers!A3", "no item"), ("error", "layers!B3", "read as mm")]);
}

#[test]
fn units_above_the_header_or_under_a_row_of_symbols() {
    let units = || json!([null, "cm", "W/mK"]);
    let symbols = || json!([null, "d", "λ"]);
    with_row(in_centimetres(), 0, units()).gives_the_clean_result(&[("note", "layers!B1", "converted")]);
    let flat = with_row(with_row(in_centimetres(), 1, symbols()), 2, units());
    flat.gives_the_clean_result(&[("note", "layers!B3", "converted")]);
    with_row(Flat::new(), 0, symbols()).gives_the_clean_result(&[]);
}

#[test]
fn a_unit_in_a_title_or_beside_the_number() {
    for title in ["Layers (thickness in cm)", "Rozměry v cm.", "Sizes [cm]"] {
        let job = with_row(in_centimetres(), 0, json!([title])).run(0);
        assert_messages(&job, &[("warning", "layers!A1", "read as mm")]);
    }
    with_row(Flat::new(), 0, json!(["Sizes in mm", "House in Brno"])).gives_the_clean_result(&[]);

    let flat = in_centimetres().rows("layers", |rows| {
        for (row, unit) in rows.iter_mut().zip(["Unit", "cm", "cm"]) {
            row.insert(2, unit.into());
        }
    });
    assert_messages(&flat.run(0), &[("note", "layers!C1", "left alone"), ("warning", "layers!C2", "beside")]);
}

#[test]
fn a_format_with_a_prefix_or_an_unquoted_sign() {
    let flat = Flat::new().set("rooms!D3", formatted(12.0, "0.0\" m\"²")).set("rooms!F2", formatted(20.0, "0\"°\""));
    let flat = flat.set("layers!B2", formatted(30.0, "\"d = \"0\" cm\""));
    flat.gives_the_clean_result(&[("note", "layers!B2", "converted to 300")]);
}

#[test]
fn an_id_that_lost_its_zeros_as_a_number() {
    let named = |id: Value, reference: Value| {
        Flat::new().set("rooms!A2", id).set("surfaces!A2", reference.clone()).set("surfaces!A3", reference)
    };
    for (id, reference) in [(json!(1.1), json!("1.10")), (json!(1.01), json!("1,01")), (json!("001"), json!(1))] {
        let job = named(id, reference).run(0);
        assert_messages(&job, &[]);
        let load = |tables: &Value| tables["room_results"][0]["design_load"].clone();
        assert_eq!(load(&job["tables"]), load(&crate::flat::CLEAN));
    }
    named(json!("1.1"), json!("1.1")).set("surfaces!A3", "1.10").is_refused(&[("error", "surfaces!A3", "not in")]);
    let twins = named(json!("1.1"), json!("1.1")).set("rooms!A3", "1.10").set("surfaces!A4", "1.10");
    twins.set("surfaces!A5", 1.1).is_refused(&[("error", "surfaces!A5", "could mean")]);
}

#[test]
fn an_input_outside_the_values_of_a_form_or_under_no_header() {
    let form = json!([
        ["outdoor_temp", -12, null, "n50", "2,0"],
        ["annual_mean_temp", 8, "from the map"],
        ["dimensions", null, "external"]
    ]);
    let job = Flat::new().sheet("project", form).set("rooms!H2", "22,5").run(0);
    let warnings = crate::support::diagnostics(&job, "warning");
    let mut cells: Vec<_> = warnings.iter().filter_map(|warning| warning["cell"].as_str()).collect();
    cells.sort_unstable();
    assert_eq!(cells, ["C3", "D1", "E1", "H2"]);
}

#[test]
fn prices_in_two_currencies() {
    let prices = |second: Value| {
        let rows = json!([["id", "energy_price"], ["day", formatted(4.4, "0.00\\ [$Kč-405]")], ["night", second]]);
        let job =
            Flat::new().set("project!F1", "location").set("project!F2", "Brno").sheet("annual_energy", rows).run(0);
        let mut found = job["diagnostics"].as_array().unwrap().clone();
        found.retain(|said| said["sheet"] == "annual_energy" && said["severity"] == "warning");
        json!({ "diagnostics": found })
    };
    assert_messages(&prices(json!("2,5 CZK/kWh")), &[]);
    assert_messages(&prices(json!("0,1 €/kWh")), &[("warning", "annual_energy!B3", "another currency than CZK")]);
}

#[test]
fn a_scenario_may_name_its_column_by_the_whole_header() {
    let results = |column, value| with_scenario(Flat::new(), "value", column, value).run(0)["tables"].take();
    let expected = results("thickness", json!(250));
    assert_eq!(results("Tloušťka [mm] *", json!(250)), expected);
    assert_eq!(results("thickness [cm]", json!(25)), expected);
}

#[test]
fn a_scenarios_value_whose_unit_is_in_doubt() {
    with_scenario(in_centimetres().set("layers!B1", "thickness [cm]"), "value", "thickness", json!(25))
        .is_refused(&[("note", "layers!B1", "converted"), ("error", "scenarios!E2", "could mean either")]);
    with_scenario(Flat::new(), "value [cm]", "thickness", json!(25)).is_refused(&[(
        "error",
        "scenarios!E1",
        "each cell",
    )]);
    let job = with_scenario(Flat::new(), "value", "thickness", json!("1.250")).run(0);
    assert_messages(&job, &[("warning", "scenarios!E2", "could mean")]);
}
