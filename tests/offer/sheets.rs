//! The offer's sheets as users type them, and beside those that firms have of their own.

use rust_xlsxwriter::{Format, Workbook};
use serde_json::{Value, json};

use crate::jobs::{column, service, study, total};
use crate::support::{Desk, diagnostics};

#[test]
fn a_rate_is_read_as_a_fraction_or_with_its_sign_and_a_bare_21_is_refused() {
    let desk = Desk::new();
    let with_rate = |header: &str, rate: Value| {
        let mut job = service();
        job["offer_settings"] = json!([{"offer_number": 2026001, header: rate}]);
        desk.workbook("job.xlsx", &job);
        desk.run(["run", "job.xlsx", "--json"])
    };
    for (header, rate) in [("vat_rate", json!("21 %")), ("Sazba DPH", json!("0,21")), ("VAT rate [%]", json!(21))] {
        let job = with_rate(header, rate).expect(0).json();
        assert_eq!(total(&job), Some(121.0), "{header}");
        assert_eq!(column(&job, "offer_summary", "offer_number"), ["2026001"]);
    }
    with_rate("vat_rate", json!(21)).expect(1).says("type 0.21");
}

#[test]
fn extras_without_the_settings_name_the_missing_sheet() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &json!({"offer_extras": [{"item": "service", "unit_price": 100}]}));
    desk.run(["check", "job.xlsx"]).expect(1).says("Offer number is required").says("no sheet Offer settings");
}

#[test]
fn an_item_that_excel_made_a_time_is_refused_with_the_remedy() {
    let mut workbook = Workbook::new();
    let settings = workbook.add_worksheet().set_name("offer_settings").unwrap();
    settings.write_row_matrix(0, 0, [["offer_number", "vat_rate"], ["1", "0"]]).unwrap();
    let extras = workbook.add_worksheet().set_name("offer_extras").unwrap();
    extras.write_row_matrix(0, 0, [["item", "unit_price"], ["", "5"]]).unwrap();
    extras.write_number_with_format(1, 0, 76.0 / 1440.0, &Format::new().set_num_format("h:mm")).unwrap();
    let desk = Desk::new();
    desk.write("job.xlsx", workbook.save_to_buffer().unwrap());
    desk.run(["check", "job.xlsx"]).expect(1).says("offer_extras!A2").says("format to Text");
}

#[test]
fn a_firms_own_quotes_and_price_lists_are_left_alone() {
    let names = ["Quote", "Offer", "Price list", "Nabídka", "Ceník"];
    let mut without_offer = study();
    without_offer.as_object_mut().unwrap().remove("offer_settings");
    for mut job in [service(), without_offer] {
        for name in names {
            job[name] = json!([{"Item": "panel", "Description": "White", "Quantity": 2, "Unit price": 4000}]);
        }
        let desk = Desk::new();
        desk.workbook("job.xlsx", &job);
        let job = desk.calculate("job.xlsx");
        for name in names {
            let all = job["diagnostics"].as_array().unwrap();
            let said: Vec<&Value> = all.iter().filter(|found| found["sheet"] == name).collect();
            assert_eq!((said.len(), &said[0]["severity"]), (1, &json!("note")), "{said:?}");
            assert!(said[0]["message"].as_str().unwrap().ends_with("is left alone."), "{said:?}");
        }
    }
}

#[test]
fn a_note_tells_of_an_offer_without_a_currency() {
    let is_told = |job: &Value| {
        let desk = Desk::new();
        desk.workbook("job.xlsx", job);
        let job = desk.calculate("job.xlsx");
        diagnostics(&job, "note").iter().any(|note| note["message"].as_str().unwrap().contains("without a currency"))
    };
    assert!(is_told(&service()));

    let mut with_currency = service();
    with_currency["project"] = json!([{"currency": "Kč"}]);
    assert!(!is_told(&with_currency));

    let mut not_wanted = service();
    not_wanted["outputs_wanted"] = json!([{"document_offer": "no"}]);
    assert!(!is_told(&not_wanted));
}

#[test]
fn asked_for_alone_the_offer_still_gets_the_rooms_loads() {
    let mut job = study();
    job.as_object_mut().unwrap().retain(|table, _| !table.starts_with("radiator"));
    job["offer_extras"] = json!([{"item": "design", "per": "kw", "unit_price": 1000}]);
    let desk = Desk::new();
    desk.workbook("rooms.xlsx", &job);
    desk.workbook("service.xlsx", &service());
    let alone = |file| desk.run(["run", file, "--json", "--method", "quotation"]).expect(0).json();
    assert_eq!(total(&alone("rooms.xlsx")), Some(80.0));
    let without_rooms = alone("service.xlsx");
    assert_eq!(total(&without_rooms), Some(121.0));
    assert!(diagnostics(&without_rooms, "warning").is_empty());
}
