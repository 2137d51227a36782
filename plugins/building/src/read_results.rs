//! Tests that the views of result tables agree with the methods that write them.

use heatsheet_building::results::{ConstructionRating, DesignDay, RoomLoad, SurfaceLoss, WindowRating};
use heatsheet_plugin::Table;
use heatsheet_plugin::manifest::TableSpec;

/// Stricter than the program, which lets a view leave its unit open.
fn assert_agrees_with_its_writer(view: &TableSpec) {
    let manifest = crate::plugin().manifest().unwrap();
    let mut results = manifest.methods.iter().flat_map(|method| &method.results);
    let written = results.find(|table| table.key == view.key).unwrap_or_else(|| panic!("none writes {}", view.key));
    assert_eq!(view.single, written.single, "{}", view.key);
    for column in &view.columns {
        let name = format!("{}.{}", view.key, column.key);
        let source = written.column(&column.key).unwrap_or_else(|| panic!("none writes {name}"));
        assert_eq!((column.kind, &column.unit), (source.kind, &source.unit), "{name}");
        assert_eq!(column.required, source.required, "whether {name} can be blank");
    }
}

#[test]
fn the_shared_views_have_their_writers_types_and_units() {
    assert_agrees_with_its_writer(&ConstructionRating::declare());
    assert_agrees_with_its_writer(&WindowRating::declare());
    assert_agrees_with_its_writer(&DesignDay::declare());
    assert_agrees_with_its_writer(&RoomLoad::declare());
    assert_agrees_with_its_writer(&SurfaceLoss::declare());
}
