//! The floor plan: walls, floors and ceilings from where the rooms are.
//!
//! The typed rows become a [`Layout`](layout::Layout), which says where each room is. Its
//! [`Enclosure`](enclosure::Enclosure) says what lies beyond each wall, floor and ceiling. With the constructions and
//! the typed exceptions that gives the rows of `surfaces`, and last each storey is drawn.

mod drawing;
mod enclosure;
mod finding;
mod geometry;
mod layout;
mod method;
mod openings;
mod plan;
mod reference;
mod results;
mod start_picture;
mod surfaces;
#[cfg(test)]
mod tests;

heatsheet_plugin::plugin!("plan", [method::FloorPlan], texts = [heatsheet_building::TEXTS]);

#[cfg(test)]
fn bench() -> heatsheet_plugin::testing::Bench {
    heatsheet_plugin::testing::Bench::new(plugin()).with(plugin_building::plugin())
}

#[test]
fn every_message_is_worded_and_translated() {
    bench().check_messages("src", &["cs"]);
}
