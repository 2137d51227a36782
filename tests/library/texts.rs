//! The library's translation files.

use heatsheet::sdk::catalog::Catalog;
use heatsheet::sdk::embed;
use heatsheet::sdk::testing::{check_catalog, check_translations};

#[test]
fn every_text_of_the_library_exists_in_every_language() {
    let words = heatsheet::words_with(&[]).unwrap();
    let languages: Vec<&str> = words.languages().into_iter().collect();
    // The program under src/bin has texts of its own, on which the library must not count.
    for entry in std::fs::read_dir("src").unwrap() {
        let source = entry.unwrap().path();
        if !source.ends_with("bin") {
            check_catalog(&Catalog::default(), source, &languages, |id| words.entry(id).is_some());
        }
    }
    check_catalog(&Catalog::read(embed!("$CARGO_MANIFEST_DIR/texts")).unwrap(), "src", &languages, |_| true);
    for folder in [heatsheet_engine::TEXTS, heatsheet_workbook::TEXTS] {
        check_translations(&Catalog::read(folder).unwrap(), &languages);
    }
}
