//! Thermal comfort of people and animals.

mod comfort;
mod livestock_floor_contact;
mod room_survey;

heatsheet_plugin::plugin!(
    "comfort",
    [comfort::Comfort, room_survey::RoomSurvey, livestock_floor_contact::LivestockFloorContact,],
);

#[cfg(test)]
fn bench() -> heatsheet_plugin::testing::Bench {
    heatsheet_plugin::testing::Bench::new(plugin())
}

#[test]
fn every_message_is_worded_and_translated() {
    bench().check_messages("src", &["cs"]);
}
