//! xlsb, written here record by record. LibreOffice reads the same file, which shows that the records are right.

use serde_json::Value;

use crate::flat::{FILE, Flat, assert_clean, run};
use crate::formats::save_as;
use crate::limits::zipped;
use crate::support::Desk;

const LINKS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
/// The places of the styles.
const PER_CENT: u32 = 1;
const CENTIMETRES: u32 = 2;
const STRUCK: u32 = 3;
const WHITE: u32 = 4;
/// The place of a font.
const RAISED: u16 = 3;

fn record(kind: u16, parts: &[&[u8]]) -> Vec<u8> {
    let packed =
        |number: usize| if number < 0x80 { vec![number as u8] } else { vec![number as u8 | 0x80, (number >> 7) as u8] };
    let data = parts.concat();
    [packed(kind.into()), packed(data.len()), data].concat()
}

fn numbers(numbers: &[u32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

fn words(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

fn string(text: &str) -> Vec<u8> {
    let units: Vec<u16> = text.encode_utf16().collect();
    [numbers(&[units.len() as u32]), words(&units)].concat()
}

/// Between a record that counts the items and the next kind, which ends them.
fn list(begin: u16, items: &[Vec<u8>]) -> Vec<u8> {
    [record(begin, &[&numbers(&[items.len() as u32])]), items.concat(), record(begin + 1, &[])].concat()
}

fn styles() -> Vec<u8> {
    let font = |flags, script, grey| {
        record(
            43,
            &[&words(&[220, flags, 400, script, 0, 0]), &[5, 0, 0, 0, grey, grey, grey, 255, 0], &string("Arial")],
        )
    };
    let style = |parent, format, font| record(47, &[&words(&[parent, format, font, 0, 0, 0, 0x1010, 0x3F])]);
    let parts = [
        record(278, &[]),
        list(615, &[record(44, &[&words(&[164]), &string(r#"0" cm""#)])]),
        list(611, &[font(0, 0, 0), font(8, 0, 0), font(0, 0, 255), font(0, 1, 0)]),
        list(626, &[style(0xFFFF, 0, 0)]),
        list(617, &[style(0, 0, 0), style(0, 9, 0), style(0, 164, 0), style(0, 0, 1), style(0, 0, 2)]),
        record(279, &[]),
    ];
    parts.concat()
}

fn sheet(name: &str, rows: &[Vec<Value>], texts: &mut Vec<Vec<u8>>) -> Vec<u8> {
    let mut records = vec![record(129, &[]), record(148, &[&numbers(&[0, 9, 0, 9])]), record(145, &[])];
    for (row, cells) in (0..).zip(rows) {
        let flags = if (name, row) == ("surfaces", 2) { 0x10 } else { 0 };
        records.push(record(0, &[&numbers(&[row, 0]), &[44, 1, 0, flags, 0], &numbers(&[0])]));
        for (column, cell) in (0..).zip(cells) {
            let style = match (name, row, column) {
                ("project", 1, 3) => PER_CENT,
                ("layers", 1, 1) => CENTIMETRES,
                ("rooms", 1, 4) => STRUCK,
                ("rooms", 2, 5) => WHITE,
                _ => 0,
            };
            let head = numbers(&[column, style]);
            records.push(match cell {
                Value::Null => continue,
                Value::Bool(value) => record(4, &[&head, &[u8::from(*value)]]),
                Value::Number(number) => record(5, &[&head, &number.as_f64().unwrap().to_le_bytes()]),
                text => {
                    texts.push(shared_text(text.as_str().unwrap()));
                    record(7, &[&head, &numbers(&[texts.len() as u32 - 1])])
                }
            });
        }
    }
    [records.concat(), record(146, &[]), record(130, &[])].concat()
}

/// What follows a caret is raised.
fn shared_text(text: &str) -> Vec<u8> {
    match text.find('^') {
        Some(at) => record(19, &[&[1], &string(&text.replace('^', "")), &numbers(&[1]), &words(&[at as u16, RAISED])]),
        None => record(19, &[&[0], &string(text)]),
    }
}

fn relationships(links: &[(String, &str)]) -> Vec<u8> {
    let link = |(target, kind): &(String, &str)| {
        format!(r#"<Relationship Id="{target}" Type="{LINKS}/{kind}" Target="{target}"/>"#)
    };
    let links: String = links.iter().map(link).collect();
    format!(
        r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{links}</Relationships>"#
    )
    .into()
}

fn xlsb(flat: &Flat) -> Vec<u8> {
    let mut links = vec![("styles.bin".to_owned(), "styles"), ("sharedStrings.bin".to_owned(), "sharedStrings")];
    let (mut parts, mut listed, mut texts) = (Vec::new(), Vec::new(), Vec::new());
    for (number, (name, rows)) in (1..).zip(&flat.sheets) {
        let target = format!("worksheets/{name}.bin");
        listed.extend(record(156, &[&numbers(&[0, number]), &string(&target), &string(name)]));
        parts.push((format!("xl/{target}"), sheet(name, rows, &mut texts)));
        links.push((target, "worksheet"));
    }
    let calculation = record(157, &[&numbers(&[0, 1, 100, 0, 0, 1]), &words(&[0x6A])]);
    let book = [record(131, &[]), record(143, &[]), listed, record(144, &[]), calculation, record(132, &[])];
    let strings = [record(159, &[&numbers(&[texts.len() as u32; 2])]), texts.concat(), record(160, &[])];
    let types = r#"<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
        <Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/></Types>"#;
    let shared = [
        ("[Content_Types].xml", types.into()),
        ("_rels/.rels", relationships(&[("xl/workbook.bin".to_owned(), "officeDocument")])),
        ("xl/_rels/workbook.bin.rels", relationships(&links)),
        ("xl/workbook.bin", book.concat()),
        ("xl/styles.bin", styles()),
        ("xl/sharedStrings.bin", strings.concat()),
    ];
    zipped(parts.into_iter().chain(shared.map(|(name, part)| (name.to_owned(), part))))
}

#[test]
fn formats_fonts_and_hidden_rows_are_seen_as_libreoffice_sees_them() {
    let flat = Flat::new().set("layers!B2", 30).set("project!D1", "design_humidity [%]").set("surfaces!A2", "10^1");
    let desk = Desk::new();
    desk.write("flat.xlsb", xlsb(&flat));
    save_as(&desk, "xlsx", &["flat.xlsb"]);
    let expected = [
        ("note", "project!D1", "converted"),
        ("note", "layers!B2", "converted to 300"),
        ("warning", "rooms!E2", "struck through"),
        ("warning", "rooms!F3", "looks blank"),
        ("warning", "surfaces!A2", "footnote"),
        ("warning", "surfaces!A3", "hidden"),
    ];
    for file in ["flat.xlsb", &format!("xlsx/{FILE}")] {
        assert_clean(&run(&desk, file, 0), &expected);
    }
}
