//! What the client reads in the offer's PDF, and what they must not.

use std::process::Command;

use serde_json::{Value, json};

use crate::support::{Desk, Run, root};

const OFFER: &str = "job-offer.pdf";

/// Two panels in a lounge, and a porch with none. No cost price or markup has the digits of another figure.
fn house() -> Value {
    json!({
        "project": [{"name": "Cottage", "client": "The owner", "address": "1 Mill Lane", "date": "2025-03-04",
            "revision": "B", "currency": "£", "outdoor_temp": -15, "annual_mean_temp": 8, "room_height": 2.6}],
        "constructions": [{"id": "wall", "kind": "external_wall", "u_value": 0.5}],
        "rooms": [
            {"id": "lounge", "name": "Lounge", "length": 4, "width": 4},
            {"id": "porch", "name": "Porch", "length": 2, "width": 2, "emitter": "warm_air"},
        ],
        "surfaces": [
            {"room": "lounge", "side": "north", "construction": "wall"},
            {"room": "porch", "side": "north", "construction": "wall"},
        ],
        "heaters": [{"id": "ZX9", "name": "White panel", "power": 600, "length": 1.2, "width": 0.6, "price": 4173.19}],
        "placements": [
            {"room": "lounge", "heater": "ZX9", "x": 2, "y": 1},
            {"room": "lounge", "heater": "ZX9", "x": 2, "y": 3},
        ],
        "offer_settings": [{"offer_number": "N-7", "vat_rate": 0.2, "markup": 0.37}],
        "offer_extras": [{"item": "fit:qq7", "description": "Fitting", "per": "piece", "applies_to": "heaters",
            "unit_price": 611.13, "markup": 0.29}],
    })
}

/// A job without rooms.
fn lines_alone(settings: Value, extras: Value) -> Value {
    json!({"project": [{"currency": "Kč"}], "offer_settings": [settings], "offer_extras": extras})
}

/// The text of the job's offer. Typst must have no doubt of it. The report takes far longer, and is not made.
#[track_caller]
pub fn offer(desk: &Desk, job: &Value, flags: &[&str]) -> String {
    let mut job = job.clone();
    job["outputs_wanted"] = json!([{"report": "no", "results": "no"}]);
    desk.workbook("job.xlsx", &job);
    let run = desk.run(["run", "job.xlsx"].iter().chain(flags)).expect(0);
    assert!(!run.stderr.contains(".typ"), "{}", run.stderr);
    desk.pdf_text(OFFER)
}

#[track_caller]
pub fn assert_in_order(text: &str, expected: &[&str]) {
    let mut rest = text;
    for words in expected {
        let Some((_, after)) = rest.split_once(words) else { panic!("`{words}` is missing or too early in:\n{text}") };
        rest = after;
    }
}

#[track_caller]
fn assert_lacks(text: &str, unwanted: &[&str]) {
    for words in unwanted {
        assert!(!text.to_lowercase().contains(&words.to_lowercase()), "`{words}` is in:\n{text}");
    }
}

fn poppler(desk: &Desk, tool: &str, flags: &[&str]) -> String {
    Run::of(Command::new(tool).args(flags).arg(desk.path(OFFER))).expect(0).stdout
}

/// Asserts that each page has these words and its number, and gives the number of pages.
#[track_caller]
fn assert_each_page_has(desk: &Desk, words: &[&str]) -> usize {
    let pages = desk.pdf_pages(OFFER);
    for (number, page) in (1..).zip(&pages) {
        assert_in_order(page, &[&format!("Page {number} of {}", pages.len())]);
        for expected in words {
            assert_in_order(page, &[expected]);
        }
    }
    pages.len()
}

#[test]
fn a_house_has_its_parts_in_order_and_its_money_to_the_penny() {
    let (desk, mut job) = (Desk::new(), house());
    job["offer_extras"].as_array_mut().unwrap().extend([
        json!({"item": "a", "description": "Gateway", "unit_price": 1028.75, "scope": "optional"}),
        json!({"item": "b", "description": "Mirror panel", "scope": "optional"}),
        json!({"item": "c", "description": "Painting", "scope": "excluded"}),
    ]);
    job["annual_energy"] = json!([{"id": "Panels", "degree_days": 3000, "energy_price": 0.25}]);
    job["offer_terms"] = json!([{"id": "pay", "text": "Payment: within 14 days."}]);
    desk.write("firm.toml", "name = 'Example heating firm'\naddress = '2 High Street'");
    let text = offer(&desk, &job, &["--config", "firm.toml"]);
    assert_in_order(&text, &["Example heating firm", "Offer N-7", "4 March 2025", "30 days, until 3 April 2025"]);
    assert_in_order(&text, &["Lounge", "2 × White panel", "no heating for these rooms: Porch."]);
    assert_in_order(&text, &["£5,717.27 £11,434.54", "£788.36 £1,576.72", "£13,011.26", "VAT 20 % £2,602.25"]);
    assert_in_order(&text, &["£15,613.51", "Gateway", "£1,234.50", "Mirror panel", "price on request"]);
    assert_in_order(&text, &["Not part of this offer", "Painting", "We estimate", "Payment: within", "For the client"]);
    assert_lacks(&text, &["Draft", "no price", "Rounding", "Discount"]);
    assert!(assert_each_page_has(&desk, &["Offer N-7 · Revision B"]) <= 2);
}

#[test]
fn nothing_tells_of_a_cost_price_a_markup_or_an_item() {
    let (desk, mut job) = (Desk::new(), house());
    job["annual_energy"] = json!([{"id": "Panels", "degree_days": 3000, "energy_price": 0.25}]);
    job["scenarios"] = json!([
        {"scenario": "No margin", "table": "offer_settings", "column": "markup", "value": 0},
        {"scenario": "Insulation", "table": "constructions", "row": "wall", "column": "u_value", "value": 0.2, "cost": 900},
        {"scenario": "Insulation", "table": "heaters", "row": "ZX9", "column": "price", "value": 3917.77},
    ]);
    desk.write("firm.toml", "attach_workbook = true");
    let text = offer(&desk, &job, &["--config", "firm.toml"]);
    assert_in_order(&text, &["£15,613.51", "Estimated saving", "Insulation", "years"]);

    let secrets = [
        "173.19", "4 173", "4,173", "8 346", "8,346", "611.13", "222.26", "917.77", "37 %", "0.37", "29 %", "0.29",
        "ZX9", "qq7",
    ];
    assert_lacks(&text, &secrets);
    assert_lacks(&text, &["markup", "margin", "U-value", "plugin", "heatsheet", "job.xlsx", "12831", "✗"]);
    let details = poppler(&desk, "pdfinfo", &["-custom"]);
    assert_in_order(&details, &["Offer N-7: Cottage"]);
    assert_lacks(&(details + &poppler(&desk, "pdfinfo", &["-meta"])), &secrets);
    assert_in_order(&poppler(&desk, "pdfdetach", &["-list"]), &["0 embedded files"]);
}

#[test]
fn a_draft_is_marked_on_each_of_its_pages_and_has_no_total() {
    let line =
        |number| json!({"item": format!("i{number}"), "description": format!("Part {number}."), "unit_price": 7.01});
    let mut extras: Vec<Value> = (1..200).map(line).collect();
    extras.push(json!({"item": "last", "description": "Scaffolding"}));
    let (desk, settings) = (Desk::new(), json!({"offer_number": "N-8", "vat_rate": 0.21}));
    let text = offer(&desk, &lines_alone(settings, extras.into()), &[]);
    assert_in_order(&text, &["Part 1.", "Part 199.", "Scaffolding 1 set no price", "no total until"]);
    // The 199 priced lines, without VAT and with it.
    assert_lacks(&text, &["1,394.99", "1,687.94"]);
    assert!(assert_each_page_has(&desk, &["Draft: prices missing", "Offer N-8"]) > 2);
}

#[test]
fn each_page_says_which_of_its_lines_are_not_in_the_total() {
    let mut extras = vec![json!({"item": "work", "description": "Work", "unit_price": 1000})];
    for (scope, name) in [("optional", "Gadget"), ("excluded", "Chore")] {
        for number in 0..60 {
            let name = format!("{name} {number}");
            extras.push(json!({"item": name, "description": name, "unit_price": 7, "scope": scope}));
        }
    }
    let (desk, settings) = (Desk::new(), json!({"offer_number": "N-8", "vat_rate": 0.21}));
    offer(&desk, &lines_alone(settings, extras.into()), &[]);
    for (name, heading) in [("Gadget", "Option"), ("Chore", "Not part of this offer")] {
        let with_lines: Vec<String> = desk.pdf_pages(OFFER).into_iter().filter(|page| page.contains(name)).collect();
        assert!(with_lines.len() > 1, "the list must run over a page for this to test anything");
        for page in with_lines {
            assert_in_order(&page, &[heading, name]);
        }
    }
}

#[test]
fn a_czech_offer_shows_each_rate_the_discount_and_the_rounding() {
    let settings = json!({"offer_number": "9", "vat_rate": 0.12, "discount": 0.1, "whole_total": "yes"});
    let extras = json!([
        {"item": "a", "description": "Montáž", "unit_price": 1234.5},
        {"item": "b", "description": "Doprava", "unit_price": 16, "quantity": 12.5, "unit": "km", "vat_rate": 0.21},
    ]);
    let text = offer(&Desk::new(), &lines_alone(settings, extras), &["--lang", "cs"]);
    assert_in_order(&text, &["Cenová nabídka č. 9", "1 234,50 Kč 12 %", "12,50 km 16,00 Kč 200,00 Kč 21 %"]);
    assert_in_order(
        &text,
        &["12 % 1 234,50 Kč −123,45 Kč 1 111,05 Kč 133,33 Kč", "21 % 200,00 Kč −20,00 Kč 180,00 Kč 37,80 Kč"],
    );
    assert_in_order(&text, &["Zaokrouhlení −0,18 Kč", "1 462,00 Kč", "Strana 1 z 1"]);
}

#[test]
fn an_english_offer_parts_its_own_thousands_by_commas_and_leaves_typed_ones() {
    let mut job = house();
    job["heaters"][0]["power"] = 1200.into();
    job["heaters"][0]["name"] = Value::Null;
    job["offer_extras"] =
        json!([{"item": "a", "description": "Cable 22 600", "unit_price": 1000, "quantity": 1250, "unit": "m"}]);
    let text = offer(&Desk::new(), &job, &[]);
    assert_in_order(&text, &["1,200 W", "Cable 22 600", "1,250 m", "£1,250,000.00"]);
}

#[test]
fn without_vat_a_sentence_says_why() {
    let (desk, extras) = (Desk::new(), json!([{"item": "a", "description": "Work", "unit_price": 1000}]));
    let settings = json!({"offer_number": "9", "vat_rate": 0.21, "vat_mode": "reverse_charge"});
    let text = offer(&desk, &lines_alone(settings, extras.clone()), &["--lang", "cs"]);
    assert_in_order(&text, &["21 %", "Daň odvede zákazník"]);
    assert_lacks(&text, &["210,00", "s DPH"]);

    let settings = json!({"offer_number": "9", "vat_rate": 0.21, "vat_mode": "not_registered"});
    let text = offer(&desk, &lines_alone(settings, extras), &[]);
    assert_in_order(&text, &["not registered for VAT"]);
    assert_eq!((text.matches("VAT").count(), text.matches('%').count()), (1, 0), "{text}");
}

#[test]
fn many_flats_get_a_line_each_and_their_share_of_the_price() {
    let mut job = house();
    let (mut rooms, mut surfaces, mut placements) = (Vec::new(), Vec::new(), Vec::new());
    for number in 0..22 {
        let (id, zone) = (format!("room{number}"), format!("Flat {}", number / 2 + 1));
        rooms.push(json!({"id": id, "zone": zone, "length": 4, "width": 4}));
        surfaces.push(json!({"room": id, "side": "north", "construction": "wall"}));
        placements.push(json!({"room": id, "heater": "ZX9", "x": 2, "y": 2}));
    }
    (job["rooms"], job["surfaces"], job["placements"]) = (rooms.into(), surfaces.into(), placements.into());
    let text = offer(&Desk::new(), &job, &[]);
    assert_in_order(&text, &["Flat 1 2 ", "2 × White panel", "Flat 11 2 ", "Price by flat", "Flat 11 £13,011.26"]);
    assert_in_order(&text, &["In all £143,123.86 £28,624.77 £171,748.63"]);
    assert_lacks(&text, &["room0"]);
}

#[test]
fn what_the_user_typed_stays_text_and_a_date_in_words_gives_no_last_day() {
    let odd = ["#panic()", "*a* $x$ <b>&", "{number} // _c_"];
    let settings = json!({"offer_number": odd[2], "vat_rate": 0.2});
    let mut job =
        lines_alone(settings, json!([{"item": "a", "description": odd[0], "group": odd[1], "unit_price": 5}]));
    job["project"] = json!([{"date": "spring 2027", "client": odd[1]}]);
    job["offer_terms"] = json!([{"id": "long", "text": "All of it. ".repeat(150) + "The end."}]);
    let text = offer(&Desk::new(), &job, &[]);
    assert_in_order(&text, &[odd[2], "spring 2027", odd[1], odd[0], "The end.", "For the client"]);
    assert_in_order(&text, &["Valid for 30 days"]);
    assert_lacks(&text, &["until"]);
}

#[test]
fn a_template_that_has_no_offer_gets_the_stock_one() {
    let template = root().join("tests/fixtures/release-0.1/template");
    let desk = Desk::new();
    assert_eq!(offer(&desk, &house(), &["--template", template.to_str().unwrap()]), offer(&desk, &house(), &[]));
}

#[test]
fn the_report_has_the_offers_sums_but_not_its_markup() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &house());
    desk.run(["run", "job.xlsx", "--hide", "messages,assumptions,methods"]).expect(0);
    let text = desk.pdf_text("job-report.pdf");
    assert_in_order(
        &text,
        &["Offer N-7 is a document of its own", "11 434.54", "Total incl. VAT 15 613.51", "catalogues"],
    );
    assert_lacks(&text, &["37 %", "611.13"]);
}

#[test]
fn the_offer_has_every_word_in_czech() {
    let keys = |language| {
        let file = std::fs::read_to_string(root().join(format!("templates/offer/words.{language}.toml"))).unwrap();
        file.lines().filter_map(|line| Some(line.split_once(" = ")?.0.to_owned())).collect::<Vec<_>>()
    };
    assert_eq!(keys("cs"), keys("en"));
}
