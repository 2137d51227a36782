//! Other formats, as LibreOffice saves them, and files that are no workbook.

use std::io::{Cursor, Write};
use std::process::Command;

use rust_xlsxwriter::Format;
use serde_json::{Value, json};

use crate::flat::{FILE, Flat, assert_clean, assert_messages, formatted, formula, run};
use crate::limits::{repacked, zipped};
use crate::support::{Desk, Run};

/// Saves each file as `format/stem.format`.
pub fn save_as(desk: &Desk, format: &str, files: &[&str]) {
    // Without this setting LibreOffice keeps the cached values, and writes those that are text into xls as 0.
    let recalculate = r#"<oor:items xmlns:oor="http://openoffice.org/2001/registry">
        <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
        <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>"#;
    desk.write("office/user/registrymodifications.xcu", recalculate);
    let profile = desk.path("office").display().to_string().replace('\\', "/");
    let mut command = Command::new("soffice");
    command
        .current_dir(desk.path("."))
        .arg(format!("-env:UserInstallation=file:///{}", profile.trim_start_matches('/')));
    Run::of(command.args(["--headless", "--convert-to", format, "--outdir", format]).args(files)).expect(0);
}

/// Runs a job as it is written, and as LibreOffice saves it in each format. `check` gets each run's JSON.
pub fn in_every_format(xlsx: &[u8], code: i32, check: impl Fn(&Value)) {
    let desk = Desk::new();
    desk.write(FILE, xlsx);
    check(&run(&desk, FILE, code));
    for format in ["xlsx", "xls", "ods"] {
        println!("as {format}");
        save_as(&desk, format, &[FILE]);
        check(&run(&desk, &format!("{format}/flat.{format}"), code));
    }
}

#[test]
fn what_libreoffice_saves_reads_the_same_in_every_format() {
    // Long enough to run over the records in which xls keeps its texts.
    let remarks: Vec<_> = (0..40).map(|row| [format!("{row} {}", ["ž", "z"][row % 2].repeat(999))]).collect();
    let mut untidy = Flat::new().sheet("Remarks", json!(remarks));
    untidy.sheets.rotate_right(1);
    let untidy = untidy.set("project!D1", "design_humidity [%]").set("project!D2", formatted(0.6, "0%"));
    let untidy = untidy.set("rooms!D3", formula("=3*4", "12")).set("layers!B3", formatted(20.0, "0\" cm\""));
    let untidy = untidy.set("surfaces!C2", formula("=layers!A2", "wall")).set("layers!D2", formula("=\"\"", ""));
    let desk = untidy
        .touch("surfaces", |sheet| sheet.set_row_hidden(2)?.merge_range(3, 0, 4, 0, "Ložnice", &Format::new()))
        .touch("rooms", |sheet| sheet.insert_note(1, 0, &rust_xlsxwriter::Note::new("A comment is not the cell")))
        .desk();
    let faulty = Flat::new().set("rooms!E2", formatted(46144.0, "d.m")).set("rooms!F2", formula("=1/0", "#DIV/0!"));
    desk.write("faulty.xlsx", faulty.bytes());
    desk.run(["new", "template.xlsx", "--example", "heat-loss", "--lang", "cs"]).expect(0);
    desk.run(["run", "template.xlsx"]).expect(0);
    let example = run(&desk, "template.xlsx", 0);

    for format in ["xlsx", "xlsm", "xls", "ods"] {
        save_as(&desk, format, &[FILE, "faulty.xlsx", "template.xlsx", "template-results.xlsx"]);
        let saved = |stem: &str, code| run(&desk, &format!("{format}/{stem}.{format}"), code);
        let expected = [
            ("note", "Remarks", "left alone"),
            ("note", "project!D1", "converted"),
            ("note", "layers!B3", "converted"),
            ("warning", "surfaces!A3", "hidden"),
        ];
        assert_clean(&saved("flat", 0), &expected);
        assert_messages(&saved("faulty", 1), &[("error", "rooms!E2", "2026-05-02"), ("error", "rooms!F2", "#DIV/0!")]);
        for job in [saved("template", 0), saved("template-results", 0)] {
            assert_eq!(
                (&job["tables"], &job["diagnostics"]),
                (&example["tables"], &example["diagnostics"]),
                "{format}"
            );
        }
    }

    let xls = desk.read("xls/flat.xls");
    desk.write("short.xls", &xls[..xls.len() / 2]);
    assert_messages(&run(&desk, "short.xls", 1), &[("error", "", "cut short")]);
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..10 {
        let mut damaged = xls.clone();
        for _ in 0..30 {
            damaged[random.usize(512..xls.len())] = random.u8(..);
        }
        desk.write("damaged.xls", damaged);
        let ended = desk.run(["check", "damaged.xls"]);
        assert!(matches!(ended.code, Some(0 | 1)) && !ended.stderr.contains("panicked"), "{}", ended.stderr);
    }
}

#[test]
fn the_content_tells_the_format_and_not_the_name() {
    let desk = Desk::new();
    desk.write("FLAT.XLS", Flat::new().bytes());
    assert_clean(&run(&desk, "FLAT.XLS", 0), &[]);
}

#[test]
fn an_empty_shared_text_does_not_shift_the_others() {
    let flat = Flat::new().set("project!H9", "gone").bytes();
    let desk = Desk::new();
    desk.write(FILE, repacked(&flat, "xl/sharedStrings.xml", |xml| xml.replace("<si><t>gone</t></si>", "<si/>")));
    assert_clean(&run(&desk, FILE, 0), &[]);
}

#[test]
fn a_file_that_cannot_be_read_says_why() {
    let mut encrypted = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    encrypted.create_stream("EncryptedPackage").unwrap().write_all(b"secret").unwrap();
    let encrypted_ods = [("mimetype", "spreadsheet"), ("META-INF/manifest.xml", "<m><encryption-data/></m>")];
    let whole = Flat::new().bytes();
    let files = [
        (Vec::new(), "is empty"),
        (b"id;area\nhall;5\n".to_vec(), "not a workbook"),
        (zipped([("word/document.xml", "<document/>")]), "not a workbook"),
        (whole[..whole.len() / 2].to_vec(), "cut short"),
        (repacked(&whole, "xl/worksheets/sheet4.xml", |xml| xml[..xml.len() / 2].to_owned()), "damaged"),
        (encrypted.into_inner().into_inner(), "Protect Workbook"),
        (zipped(encrypted_ods), "password"),
    ];
    for (bytes, words) in files {
        let desk = Desk::new();
        desk.write(FILE, bytes);
        assert_messages(&run(&desk, FILE, 1), &[("error", "", words)]);
    }
}
