//! Names in any script, and any logo, give a report.

use serde_json::{Value, json};

use crate::jobs::room;
use crate::support::{Desk, Run, root};

const NAMES: [&str; 8] = [
    "חדר",
    "غرفة النوم",
    "Room חֲדַר (غرفة) 12",
    "卧室 침실 ห้องนอน शयन",
    "🔥 👨\u{200d}👩\u{200d}👧",
    "back\u{202e}wards",
    "bell\u{7} tab\tend",
    "no\u{fdd0} pua\u{e000}",
];

fn job() -> Value {
    let each = |row: fn(&str) -> Value| NAMES.map(row);
    json!({
        "project": [{"name": NAMES.join(" "), "client": NAMES[1], "outdoor_temp": -12}],
        "constructions": each(|name| json!({"id": name, "kind": "external_wall", "u_value": 0.9})),
        "rooms": each(|name| json!({"id": name, "zone": name, "length": 4, "width": 3, "height": 2.5})),
        "surfaces": each(|name| json!({"room": name, "construction": name, "side": "north"})),
    })
}

#[test]
fn names_in_any_script_give_a_report_also_with_the_first_release_s_template() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &job());
    desk.write("firm.toml", "name = \"חימום \\uFFFE בע״מ\"");
    let first_release = root().join("tests/fixtures/release-0.1/template");
    for options in [&[][..], &["--template", first_release.to_str().unwrap()]] {
        let run = desk.run([&["run", "job.xlsx", "--config", "firm.toml"], options].concat()).expect(0);
        assert!(!run.says("printed as □").stderr.contains("U+05D7"), "the fonts have Hebrew");
        let text = desk.pdf_text("job-report.pdf");
        assert!(text.contains("חדר") && text.contains("backwards") && !text.contains("sdraw"), "{text}");
        let metadata = Run::of(std::process::Command::new("pdfinfo").arg("-meta").arg(desk.path("job-report.pdf")));
        assert!(!metadata.says("חימום").stdout.contains(['\u{7}', '\u{fffe}']));
    }
}

/// Also returns how many pictures the report has.
fn run_with_logo(name: &str, bytes: &[u8]) -> (Run, usize) {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(0.25));
    desk.write(name, bytes);
    desk.write("firm.toml", format!("logo = '{name}'"));
    let command = "run job.xlsx --config firm.toml --method u-values --hide sections,assumptions,methods";
    let run = desk.run(command.split(' ')).expect(0);
    (run, String::from_utf8_lossy(&desk.read("job-report.pdf")).matches("/Image").count())
}

#[test]
fn a_logo_in_a_printer_s_inks_is_converted() {
    let (run, pictures) = run_with_logo("logo.jpg", include_bytes!("../fixtures/red-cmyk.jpg"));
    assert!(pictures > 0 && !run.stderr.contains("logo"), "{}", run.stderr);
}

#[test]
fn a_logo_that_cannot_be_printed_is_named_and_left_out() {
    let svg =
        |body| format!("<svg xmlns='http://www.w3.org/2000/svg' width='90' height='30'>{body}</svg>").into_bytes();
    for (name, bytes) in [
        ("letters.svg", svg("<text y='20'>暖房</text>")),
        ("linked.svg", svg("<image href='elsewhere.png' width='9' height='9'/>")),
        ("cut.png", b"\x89PNG\r\n\x1a\n".to_vec()),
    ] {
        let (run, _) = run_with_logo(name, &bytes);
        assert!(!run.says(&format!("The logo {name} cannot be printed")).stderr.contains("template"));
    }
}
