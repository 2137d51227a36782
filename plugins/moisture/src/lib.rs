//! Condensation and humidity.

mod cabinet_climate;
mod condensation;
mod humid_hall;
mod parts;
mod room_condensation;

heatsheet_plugin::plugin!(
    "moisture",
    [
        condensation::Condensation,
        room_condensation::RoomCondensation,
        humid_hall::HumidHall,
        cabinet_climate::CabinetClimate,
    ],
    texts = [heatsheet_building::TEXTS],
);

#[cfg(test)]
fn bench() -> heatsheet_plugin::testing::Bench {
    heatsheet_plugin::testing::Bench::new(plugin()).with(plugin_building::plugin())
}

#[test]
fn every_message_is_worded_and_translated() {
    bench().check_messages("src", &["cs"]);
}
