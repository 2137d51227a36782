mod counting;
mod pricing;
mod sums;
mod water;

use heatsheet_plugin::Value;
use heatsheet_plugin::testing::Outcome;

use crate::bench;

const SETTINGS: &str = r#"offer_settings = { offer_number = "N-1", vat_rate = 0.2 }"#;

/// Two flats, and a cellar. The typed results stand in for the heat loss.
const FLATS: &str = r#"
rooms = [
  { id = "a1", zone = "A" }, { id = "a2", zone = "A" }, { id = "b1", zone = "B" },
  { id = "b2", zone = "B", heated_from = "b1" }, { id = "cellar" },
]
room_results = [
  { id = "a1", floor_area = 20, design_load = 1000 }, { id = "a2", floor_area = 10.5, design_load = 404 },
  { id = "b1", floor_area = 30, design_load = 1500 }, { id = "b2", floor_area = 4, design_load = 100 },
]
zone_results = [{ id = "A" }, { id = "B" }]
"#;

const BILL: &str = r#"
bill_items = [
  { room = "a1", group = "electrical", item = "breaker:1:16", description = "Breaker", quantity = 1 },
  { room = "a1", group = "heaters", item = "heater:P600", description = "Panel", quantity = 2, unit_price = 100 },
  { room = "a2", group = "heaters", item = "heater:P300", quantity = 1, unit_price = 60 },
  { room = "b1", group = "heaters", item = "heater:P600", description = "Panel", quantity = 3, unit_price = 100 },
]
"#;

const BREAKERS: &str = r#"offer_prices = [{ item = "breaker", unit_price = 5 }]"#;

fn offer(parts: &[&str]) -> Outcome {
    bench().run("quotation", &parts.join("\n"))
}

/// A cell of the first line with this item.
#[track_caller]
fn line<'a>(outcome: &'a Outcome, item: &str, column: &str) -> &'a Value {
    let lines = outcome.table("offer_line_results");
    let row = lines.column("item").position(|cell| cell.as_text() == Some(item));
    lines.get(row.unwrap_or_else(|| panic!("no line has the item {item}")), column)
}

/// The rows of a result table, each as its cells in these columns.
fn shown(outcome: &Outcome, table: &str, columns: &[&str]) -> Vec<String> {
    let table = outcome.table(table);
    let mut rows = Vec::new();
    for row in 0..table.rows.len() {
        let cells: Vec<String> = columns.iter().map(|column| table.get(row, column).to_string()).collect();
        rows.push(cells.join("|"));
    }
    rows
}

/// The message with this id, with its arguments.
#[track_caller]
fn message(outcome: &Outcome, id: &str) -> String {
    let found = outcome.reply.diagnostics.iter().find(|found| found.text.id() == id);
    found.unwrap_or_else(|| panic!("no message {id}")).text.to_string()
}

#[test]
fn passes_the_checks_of_every_method() {
    bench().check_method("quotation", &["cs"]);
}

#[test]
fn gives_the_totals_printed_in_example_4_of_the_european_invoice() {
    let extras = r#"offer_extras = [
      { item = "a", quantity = 1000, unit_price = 1, vat_rate = 0.25 },
      { item = "b", quantity = 100, unit_price = 5, vat_rate = 0.25 },
      { item = "c", quantity = 500, unit_price = 5, vat_rate = 0.12 },
    ]"#;
    let outcome = offer(&[SETTINGS, extras]);
    assert_eq!(shown(&outcome, "offer_vat_results", &["vat_rate", "net", "vat"]), ["0.12|2500|300", "0.25|1500|375"]);
    assert_eq!(shown(&outcome, "offer_summary", &["net", "vat", "total"]), ["4000|675|4675"]);
    assert_eq!(outcome.reply.headlines[0].value, 4675.0);
}

#[test]
fn tells_what_each_room_and_zone_gets() {
    let outcome = offer(&[SETTINGS, FLATS, BILL, BREAKERS]);
    outcome.assert_clean();
    let table = |key, columns| shown(&outcome, key, columns);
    assert_eq!(
        table("offer_emitter_results", &["room", "description", "quantity"]),
        ["a1|Panel|2", "a2|heater:P300|1", "b1|Panel|3"]
    );
    assert_eq!(table("offer_zone_emitter_results", &["zone", "quantity"]), ["A|2", "A|1", "B|3"]);
    assert_eq!(table("offer_zone_load_results", &["zone", "rooms", "design_load"]), ["A|2|1404", "B|2|1600"]);
    assert_eq!(table("offer_room_results", &["room"]), ["a1", "a2", "b1", "b2"]);
}

#[test]
fn names_the_rooms_with_a_load_for_which_nothing_is_offered() {
    let bill = r#"bill_items = [{ room = "a1", item = "stove", quantity = 1, unit_price = 9 }]"#;
    let outcome = offer(&[SETTINGS, &FLATS.replace("404", "0"), bill]);
    outcome.assert_warning("quotation.rooms-left-out", "rooms[2]");
    assert!(message(&outcome, "quotation.rooms-left-out").contains(r#"["b1"]"#));
    assert_eq!(outcome.number("offer_summary", "", "rooms_left_out"), 1.0);
    assert_eq!(outcome.value("offer_room_results", "b1", "left_out"), &Value::Bool(true));
}

#[test]
fn reports_all_errors_in_one_run() {
    let input = r#"
      offer_settings = { offer_number = "N-1" }
      offer_extras = [
        { item = "a", per = "piece", zone = "C" },
        { item = "b", applies_to = "heaters" },
        { item = "c", per = "piece", applies_to = "other" },
      ]
      bill_items = [
        { item = "pipe", quantity = 1, unit = "m" }, { item = "valve", quantity = 1 },
        { item = "x", quantity = 1, zone = "C" }, { item = "y", quantity = 1, room = "attic" },
      ]"#;
    let outcome = offer(&[input, FLATS]);
    outcome.assert_error("quotation.no-vat-rate", "offer_settings[0].vat_rate");
    outcome.assert_error("quotation.pieces-of-what", "offer_extras[0].applies_to");
    outcome.assert_error("quotation.unknown-zone", "offer_extras[0].zone");
    outcome.assert_error("quotation.lump-applies-to", "offer_extras[1].applies_to");
    outcome.assert_error("quotation.mixed-units", "offer_extras[2].applies_to");
    outcome.assert_error("quotation.unknown-zone-in-bill", "");
    outcome.assert_error("quotation.unknown-room-in-bill", "");
}

#[test]
fn an_offer_needs_an_included_line() {
    for extras in ["", r#"offer_extras = [{ item = "a", unit_price = 1, scope = "optional" }]"#] {
        offer(&[SETTINGS, extras]).assert_error("quotation.nothing-included", "offer_settings[0].offer_number");
    }
}

#[test]
fn a_number_too_large_for_its_hundredths_is_an_error_and_a_tiny_one_is_told() {
    let with = |cells: &str| offer(&[SETTINGS, &format!(r#"offer_extras = [{{ item = "a", {cells} }}]"#)]);
    for cells in ["unit_price = 1e12", "unit_price = 1e308, quantity = 1e308", "unit_price = 0, quantity = 1e300"] {
        with(cells).assert_error("quotation.too-large", "offer_extras[0]");
    }
    let two = r#"offer_extras = [{ item = "a", unit_price = 6e11 }, { item = "b", unit_price = 6e11 }]"#;
    offer(&[SETTINGS, two]).assert_error("quotation.too-large", "offer_prices");

    let large = with("unit_price = 9999999999.99, quantity = 99");
    assert_eq!(large.number("offer_summary", "", "total"), 1_187_999_999_998.81);
    let tiny = with("unit_price = 100, quantity = 5e-324");
    tiny.assert_warning("quotation.rounds-to-nothing", "offer_extras[0].quantity");
}
