//! The ways in which programs other than LibreOffice may write an ods file.

use crate::flat::{FILE, Flat, assert_clean, assert_messages, run};
use crate::limits::zipped;
use crate::support::Desk;

/// The clean job with changes: each a value, and the attributes and content of the cells that hold it.
fn desk(changes: &[(&str, &str)]) -> Desk {
    let cell = |cell: &serde_json::Value| {
        let value = cell.as_str().map_or_else(|| cell.to_string(), str::to_owned);
        match changes.iter().find(|(changed, _)| *changed == value) {
            Some((_, xml)) => format!("<table-cell {xml}</table-cell>"),
            None if cell.is_null() => "<covered-table-cell/>".to_owned(),
            None if cell.is_number() => format!(r#"<table-cell value-type="float" value="{value}"/>"#),
            None if cell.is_boolean() => format!(r#"<table-cell value-type="boolean" boolean-value="{value}"/>"#),
            None => format!(r#"<table-cell value-type="string"><p>{value}</p></table-cell>"#),
        }
    };
    let mut content = String::from("<document>");
    for (name, rows) in Flat::new().sheets {
        content += &format!(r#"<table name="{name}">"#);
        for row in rows {
            content += &format!("<table-row>{}</table-row>", row.iter().map(cell).collect::<String>());
        }
        content += r#"<table-row number-rows-repeated="1048000"><table-cell number-columns-repeated="16384"/></table-row></table>"#;
    }
    let desk = Desk::new();
    desk.write(FILE, zipped([("content.xml", content + "</document>")]));
    desk
}

#[test]
fn spaces_paragraphs_comments_and_phonetic_guides() {
    let desk = desk(&[
        ("floor_area", "><annotation><p>ask</p></annotation><p><span>Floor</span><s c=\"2\"/>area</p><p>[m2]</p>"),
        ("bedroom", "><p><ruby><ruby-base>bedroom</ruby-base><ruby-text>guide</ruby-text></ruby></p>"),
        ("0.6", r#"value-type="percentage" value="0.6"><p>60 %</p>"#),
        ("300", r#"value-type="float" value="30"><p>d = 30 cm</p>"#),
    ]);
    assert_clean(&run(&desk, FILE, 0), &[("note", "layers!B2", "converted")]);
}

#[test]
fn an_error_saved_as_zero_and_formulas_without_values() {
    let desk = desk(&[
        ("-12", r#"formula="of:=1/0" value-type="float" value="0"><p>#DIV/0!</p>"#),
        ("18", r#"formula="of:=9*2" value-type="float">"#),
        ("bedroom", r#"formula="of:=[.B2]" value-type="string">"#),
    ]);
    let expected = [
        ("error", "project!A2", "#DIV/0!"),
        ("error", "rooms!F3", "without its"),
        ("error", "rooms!B3", "without its"),
    ];
    assert_messages(&run(&desk, FILE, 1), &expected);
}
