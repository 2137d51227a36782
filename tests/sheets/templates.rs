//! What `heatsheet new` writes.

use crate::book::{Book, between};
use crate::support::{Desk, diagnostics};

pub fn template(desk: &Desk, options: &[&str]) -> Book {
    desk.run([&["new", "job.xlsx", "--force"], options].concat()).expect(0);
    Book(desk.read("job.xlsx"))
}

#[test]
fn the_default_template_has_the_building_and_no_special_method() {
    let book = template(&Desk::new(), &[]);
    let sheets = book.sheets();
    assert_eq!(sheets[..2], ["Start", "Project"]);
    assert!(["Rooms", "Surfaces", "Layers"].iter().all(|name| sheets.iter().any(|sheet| sheet == name)));
    assert!(!sheets.iter().any(|sheet| sheet == "Pipe expansion" || sheet == "Scenarios"), "{sheets:?}");
    let headers = book.texts("Layers");
    assert!(
        ["Construction *", "Thickness [mm] *", "Conductivity [W/(m·K)]"].iter().all(|h| headers.iter().any(|t| t == h))
    );
}

#[test]
fn the_same_template_has_the_same_bytes() {
    let desk = Desk::new();
    assert!(template(&desk, &["--example", "heat-loss"]).0 == template(&desk, &["--example", "heat-loss"]).0);
}

#[test]
fn id_columns_are_text_and_rare_columns_are_folded() {
    let book = template(&Desk::new(), &[]);
    let rooms = book.sheet_xml("Rooms");
    let columns: Vec<&str> = between(&rooms, "<col ", "/>").collect();
    let style: usize = between(columns[0], "style=\"", "\"").next().unwrap().parse().unwrap();
    let styles = book.parts().into_iter().find(|(name, _)| name == "xl/styles.xml").unwrap().1;
    let cell_styles = between(&styles, "<cellXfs", "</cellXfs>").next().unwrap();
    assert_eq!(between(cell_styles, "<xf numFmtId=\"", "\"").nth(style), Some("49"), "49 is Excel's text format");
    assert!(
        !columns[0].contains("hidden")
            && columns.iter().any(|column| column.contains("hidden") && column.contains("outlineLevel"))
    );
}

#[test]
fn every_sheet_of_every_method_keeps_to_the_limits_of_excel() {
    let desk = Desk::new();
    let ids = desk.method_ids();
    for language in ["en", "cs"] {
        let methods = ids.iter().map(String::as_str).chain(["scenarios"]).flat_map(|id| ["--method", id]);
        let book = template(&desk, &methods.chain(["--lang", language]).collect::<Vec<_>>());
        // A key stands in for a label that is too long or already taken.
        assert!(book.sheets().iter().all(|name| name.starts_with(char::is_uppercase)), "{:?}", book.sheets());
        let mut tips = 0;
        for (_, xml) in book.parts() {
            let length = |text: &str| {
                text.encode_utf16().count() - between(text, "&", ";").map(|name| name.len() + 1).sum::<usize>()
            };
            assert!(between(&xml, " promptTitle=\"", "\"").all(|title| length(title) <= 32));
            assert!(between(&xml, "<formula1>", "</formula1>").all(|list| length(list) <= 257));
            tips += between(&xml, " prompt=\"", "\"").inspect(|tip| assert!(length(tip) <= 255, "{tip}")).count();
        }
        assert!(tips > 400);
    }
}

#[test]
fn a_czech_template_is_worded_in_czech_and_gives_the_same_results() {
    let desk = Desk::new();
    template(&desk, &["--example", "heat-loss"]);
    let english = desk.calculate("job.xlsx");
    let book = template(&desk, &["--example", "heat-loss", "--lang", "cs"]);
    assert_eq!(book.sheets()[0], "Úvod");
    assert!(book.parts().iter().all(|(_, xml)| !xml.contains("external_wall") && !xml.contains("external wall")));
    let czech = desk.calculate("job.xlsx");
    assert_eq!(czech["tables"]["room_results"], english["tables"]["room_results"]);
    assert!(diagnostics(&czech, "warning").is_empty());
}
