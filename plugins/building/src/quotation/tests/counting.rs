//! What lines there are, in what order, and what an extra counts.

use super::{BILL, BREAKERS, FLATS, SETTINGS, line, message, offer, shown};

/// One extra, called x, with these further cells.
fn extra(cells: &str) -> String {
    format!(r#"offer_extras = [{{ item = "x", unit_price = 10, {cells} }}]"#)
}

#[test]
fn an_extra_counts_pieces_rooms_areas_loads_and_zones() {
    for (cells, expected) in [
        (r#"quantity = 120"#, "120 set"),
        (r#"per = "piece", applies_to = "heaters", quantity = 0.75, unit = "h""#, "4.5 h"),
        (r#"per = "piece", applies_to = "Topidla", zone = "A""#, "3 piece"),
        (r#"per = "piece", applies_to = "Heater : p600""#, "5 piece"),
        (r#"per = "piece", applies_to = "breaker:1", unit = "ks""#, "1 piece"),
        (r#"per = "room""#, "4 piece"),
        (r#"per = "room", applies_to = "heater""#, "3 piece"),
        (r#"per = "m2", zone = "B""#, "34 m2"),
        (r#"per = "m2", applies_to = "heater:P600""#, "50 m2"),
        (r#"per = "kw""#, "3 kW"),
        (r#"per = "kw", zone = "A""#, "1.4 kW"),
        (r#"per = "zone""#, "2 piece"),
        (r#"per = "zone", applies_to = "electrical""#, "1 piece"),
    ] {
        let outcome = offer(&[SETTINGS, FLATS, BILL, BREAKERS, &extra(cells)]);
        outcome.assert_clean();
        assert_eq!(format!("{} {}", line(&outcome, "x", "quantity"), line(&outcome, "x", "unit")), expected, "{cells}");
    }
}

#[test]
fn an_extra_that_counts_nothing_gives_a_warning_and_no_line() {
    let optional = r#"offer_prices = [{ item = "breaker", unit_price = 5, scope = "optional" }]"#;
    for (cells, id) in [
        (r#"per = "piece", applies_to = "haeter""#, "quotation.extra-for-nothing"),
        (r#"per = "piece", applies_to = "breaker""#, "quotation.extra-finds-none"),
        (r#"per = "room", applies_to = "heater:P300", zone = "B""#, "quotation.extra-finds-none"),
        (r#"per = "piece", applies_to = "x""#, "quotation.extra-for-nothing"),
    ] {
        let outcome = offer(&[SETTINGS, FLATS, BILL, optional, &extra(cells)]);
        outcome.assert_warning(id, "offer_extras[0].applies_to");
        assert_eq!(outcome.table("offer_line_results").rows.len(), 3, "{cells}");
        assert_eq!(message(&outcome, id).contains("did-you-mean"), cells.contains("haeter"));
    }
    let bill = r#"bill_items = [{ item = "pump", quantity = 1, unit_price = 1 }]"#;
    let without_rooms = offer(&[SETTINGS, bill, &extra(r#"per = "m2""#)]);
    without_rooms.assert_warning("quotation.extra-without-rooms", "offer_extras[0].per");
}

#[test]
fn an_unheated_rooms_area_is_never_taken_for_zero() {
    let bill = r#"bill_items = [{ room = "cellar", item = "guard", quantity = 1, unit_price = 1 }]"#;
    let outcome = offer(&[SETTINGS, FLATS, bill, &extra(r#"per = "m2", applies_to = "guard""#)]);
    outcome.assert_error("quotation.no-floor-area", "rooms[4]");
}

#[test]
fn an_extra_with_an_item_of_the_design_may_be_charged_twice() {
    let extras = r#"offer_extras = [{ item = "Heater:P600", unit_price = 1 }]"#;
    offer(&[SETTINGS, FLATS, BILL, BREAKERS, extras]).assert_warning("quotation.charged-twice", "offer_extras[0].item");
}

#[test]
fn lines_stand_by_group_and_part_where_their_unit_or_price_differs() {
    let input = r#"
      bill_items = [
        { group = "Pumps", item = "pump", quantity = 1, unit_price = 1 },
        { item = "pipe", quantity = 0.004, unit = "m", unit_price = 2 },
        { item = "pipe", quantity = 0.004, unit = "m", unit_price = 2 },
        { item = "pipe", quantity = 1, unit = "m", unit_price = 3 },
        { item = "pipe", quantity = 2, unit_price = 3 },
        { group = "Hot water", item = "tank", quantity = 1, unit_price = 4 },
      ]
      offer_extras = [
        { item = "van", group = "Doprava", unit_price = 1 },
        { item = "seal", group = "pumps", unit_price = 1 },
        { item = "test", unit_price = 1 },
        { item = "valve", group = "Teplá voda", unit_price = 1 },
      ]"#;
    assert_eq!(
        shown(&offer(&[SETTINGS, input]), "offer_line_results", &["group", "item", "quantity"]),
        [
            "hot_water|tank|1",
            "hot_water|valve|1",
            "work|test|1",
            "other|pipe|0.01",
            "other|pipe|1",
            "other|pipe|2",
            "Pumps|pump|1",
            "Pumps|seal|1",
            "Doprava|van|1"
        ]
    );
}

#[test]
fn zones_share_by_their_quantities_and_the_common_part_comes_last() {
    let input = r#"
      offer_settings = { offer_number = "1", vat_rate = 0.21, discount = 0.1 }
      bill_items = [{ zone = "B", item = "meter", quantity = 1, unit_price = 0.05 }]
      offer_extras = [{ item = "site", unit_price = 0.05 }, { item = "door", zone = "A", unit_price = 0.05 }]"#;
    let zones = shown(&offer(&[input, FLATS]), "offer_zone_results", &["zone", "net", "vat", "total"]);
    assert_eq!(zones, ["A|0.04|0.01|0.05", "B|0.05|0.01|0.06", "|0.04|0.01|0.05"]);

    let free = r#"offer_extras = [{ item = "door", zone = "B", unit_price = 0 }]"#;
    assert_eq!(shown(&offer(&[SETTINGS, FLATS, free]), "offer_zone_results", &["zone", "total"]), ["B|0"]);
}
