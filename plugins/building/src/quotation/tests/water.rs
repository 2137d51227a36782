//! Offers for floors, pipes and radiators that are there already.

use super::{FLATS, SETTINGS, offer, shown};

const FLOOR: &str = r#"
bill_items = [
  { room = "a1", group = "floors", item = "floor_system:screed", quantity = 18, unit = "m2" },
  { room = "a1", group = "floors", item = "floor_pipe:screed", quantity = 120, unit = "m" },
  { room = "a1", group = "floors", item = "actuator", quantity = 2 },
  { group = "pipework", item = "pipe:copper:15", quantity = 30, unit = "m" },
  { group = "pipework", item = "pipe:copper:22", quantity = 8, unit = "m" },
]
"#;

#[test]
fn a_room_that_keeps_its_radiator_is_not_left_out() {
    let changes = r#"radiator_change_results = [{ room = "a2", outcome = "kept" }]"#;
    let outcome = offer(&[SETTINGS, FLATS, FLOOR, changes]);
    let rooms = shown(&outcome, "offer_room_results", &["room", "left_out"]);
    assert_eq!(rooms, ["a1|false", "a2|false", "b1|true", "b2|false"]);
}

#[test]
fn the_items_without_a_price_or_a_row_are_proposed_for_the_price_list() {
    let prices = r#"offer_prices = [
      { item = "floor_system", unit_price = 20 }, { item = "actuator" }, { item = "Pipe:Copper:15", unit_price = 9 },
    ]"#;
    let outcome = offer(&[SETTINGS, FLATS, FLOOR, prices]);
    assert_eq!(shown(&outcome, "offer_price_proposals", &["item"]), ["floor_pipe:screed", "pipe:copper:22"]);
}
