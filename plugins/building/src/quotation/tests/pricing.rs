//! Which row gives a line its price, and what a missing price does.

use heatsheet_plugin::Value;

use super::{BILL, BREAKERS, FLATS, SETTINGS, line, message, offer, shown};

#[test]
fn each_cell_comes_from_the_first_row_that_has_it() {
    let prices = r#"offer_prices = [
      { item = "heater", unit_price = 999, markup = 0.1, vat_rate = 0.05, description = "Any heater" },
      { item = "heater:P300", unit_price = 50, description = "Small panel" },
      { item = "breaker", unit_price = 5, markup = 0.5 },
      { item = "breaker:1", unit_price = 6 },
      { item = "work", unit_price = 40, vat_rate = 0.1 },
      { item = "work:test", unit_price = 30, description = "Testing" },
    ]"#;
    let extras = r#"offer_extras = [{ item = "work:fit" }, { item = "work:test", unit_price = 0, markup = 0.2 }]"#;
    let outcome = offer(&[&SETTINGS.replace(" }", ", markup = 0.25 }"), FLATS, BILL, prices, extras]);
    outcome.assert_clean();
    outcome.assert_note("quotation.not-for-the-client", "offer_settings[0].markup");
    assert!(message(&outcome, "quotation.undescribed").contains(r#"["work:fit"]"#));
    let columns = ["number", "description", "base_price", "markup", "vat_rate", "amount"];
    assert_eq!(
        shown(&outcome, "offer_line_results", &columns),
        [
            "1|Panel|100|0.1|0.05|550",
            "2|Small panel|50|0.1|0.05|55",
            "3|Breaker|6|0.5|0.2|9",
            "4|work:fit|40|0|0.1|40",
            "5|Testing|0|0.2|0.1|0"
        ]
    );
}

#[test]
fn a_missing_price_leaves_blank_every_sum_that_would_hold_it() {
    let prices = r#"offer_prices = [{ item = "heater", vat_rate = 0.1 }]"#;
    let outcome = offer(&[SETTINGS, FLATS, BILL, prices]);
    outcome.assert_warning("quotation.unpriced", "offer_prices");
    assert_eq!(shown(&outcome, "offer_group_results", &["group", "amount"]), ["heaters|560", "electrical|"]);
    assert_eq!(shown(&outcome, "offer_vat_results", &["vat_rate", "net", "vat"]), ["0.1|560|56", "0.2||"]);
    assert_eq!(shown(&outcome, "offer_zone_results", &["zone", "net", "vat", "total"]), ["A|||", "B|||"]);
    let columns = ["amount", "discount_amount", "net", "vat", "rounding", "total", "priced_amount", "unpriced_lines"];
    assert_eq!(shown(&outcome, "offer_summary", &columns), ["||||||560|1"]);
    assert_eq!(outcome.value("offer_summary", "", "fully_priced"), &Value::Bool(false));
    assert!(outcome.reply.cures[0].text.to_string().contains("breaker:1:16"));
    assert!(outcome.reply.headlines.is_empty());
}

#[test]
fn options_and_excluded_lines_are_in_no_sum() {
    let prices =
        r#"offer_prices = [{ item = "breaker", scope = "excluded" }, { item = "heater:P300", scope = "excluded" }]"#;
    let extras = r#"offer_extras = [{ item = "app", unit_price = 50.05, scope = "optional" }, { item = "hub", scope = "optional" }]"#;
    let outcome = offer(&[&SETTINGS.replace(" }", ", discount = 0.1 }"), FLATS, BILL, prices, extras]);
    outcome.assert_warning("quotation.option-unpriced", "offer_extras[1].unit_price");
    assert_eq!(
        shown(&outcome, "offer_line_results", &["base_price", "unit_price", "amount", "option_total"]),
        ["100|100|500|", "|||", "|||", "50.05|50.05|50.05|54.05", "|||"]
    );
    assert_eq!(shown(&outcome, "offer_summary", &["total", "unpriced_lines"]), ["540|0"]);
    assert_eq!(shown(&outcome, "offer_group_results", &["group"]), ["heaters"]);
}

#[test]
fn the_reverse_charge_keeps_the_rates_and_a_firm_that_is_not_registered_has_none() {
    let extras =
        r#"offer_extras = [{ item = "a", unit_price = 10.5, vat_rate = 0.1 }, { item = "b", unit_price = 20 }]"#;
    let reverse = offer(&[&SETTINGS.replace(" }", r#", vat_mode = "reverse_charge", whole_total = true }"#), extras]);
    assert_eq!(shown(&reverse, "offer_vat_results", &["vat_rate", "vat"]), ["0.1|0", "0.2|0"]);
    assert_eq!(shown(&reverse, "offer_summary", &["rounding", "total"]), ["0.5|31"]);
    let small_firm = offer(&[r#"offer_settings = { offer_number = "1", vat_mode = "not_registered" }"#, extras]);
    small_firm.assert_clean();
    assert_eq!(shown(&small_firm, "offer_vat_results", &["vat_rate", "net", "vat"]), ["0|30.5|0"]);
}

#[test]
fn an_item_is_found_whatever_its_case_accents_and_spaces() {
    for typed in ["Breaker:1:16", "breaker : 1 : 16", "BREAKER: 1", "breaker:", "bréaker"] {
        let outcome = offer(&[SETTINGS, FLATS, BILL, &BREAKERS.replace("breaker", typed)]);
        outcome.assert_clean();
        assert_eq!(line(&outcome, "breaker:1:16", "amount"), &Value::Number(5.0), "{typed}");
    }
}

#[test]
fn the_start_of_a_part_is_no_stem() {
    let outcome = offer(&[SETTINGS, FLATS, BILL, &BREAKERS.replace("breaker", "breaker:1:1")]);
    assert_eq!(line(&outcome, "breaker:1:16", "amount"), &Value::Blank);
    outcome.assert_warning("quotation.price-for-nothing", "offer_prices[0].item");
    assert!(message(&outcome, "quotation.price-for-nothing").contains("breaker:1:16"));
}

#[test]
fn items_that_differ_only_in_case_never_share_a_price() {
    let bill = r#"bill_items = [{ item = "heater:ab", quantity = 1 }, { item = "heater:AB", quantity = 1 }]"#;
    let outcome = offer(&[SETTINGS, bill, &BREAKERS.replace("breaker", "heater:ab")]);
    assert_eq!(shown(&outcome, "offer_line_results", &["amount"]), ["5", ""]);
    let unclear = offer(&[SETTINGS, bill, &BREAKERS.replace("breaker", "heater:Ab")]);
    unclear.assert_error("quotation.ambiguous", "offer_prices[0].item");
}

#[test]
fn of_two_rows_for_one_item_only_an_exact_one_wins() {
    let prices = r#"offer_prices = [{ item = "Breaker", unit_price = 5 }, { item = "BREAKER", unit_price = 6 }]"#;
    offer(&[SETTINGS, FLATS, BILL, prices]).assert_error("quotation.two-prices", "offer_prices[1].item");
    let outcome = offer(&[SETTINGS, FLATS, BILL, &prices.replace("BREAKER", "breaker")]);
    outcome.assert_warning("quotation.price-passed-over", "offer_prices[0].item");
    assert_eq!(line(&outcome, "breaker:1:16", "amount"), &Value::Number(6.0));
}

#[test]
fn a_markup_that_doubles_the_price_may_be_meant_in_per_cent() {
    let prices = r#"offer_prices = [{ item = "a", markup = 1 }]"#;
    let extras = r#"offer_extras = [{ item = "a", unit_price = 1, markup = 3 }]"#;
    let outcome = offer(&[&SETTINGS.replace(" }", ", markup = 2 }"), prices, extras]);
    for cell in ["offer_settings[0].markup", "offer_prices[0].markup", "offer_extras[0].markup"] {
        outcome.assert_warning("quotation.large-markup", cell);
    }
    assert!(!offer(&[SETTINGS, FLATS, BILL, BREAKERS]).has_message("quotation.not-for-the-client"));
}
