//! Radiant heaters: their output, their layout and what people under them feel.

mod balance;
mod electrical_circuits;
mod irradiance;
mod mains;
mod panel_efficiency;
mod panel_field;
mod panel_sizing;
mod radiant_warm_up;
mod room_comfort;
mod scene;
mod spot_heating;

heatsheet_plugin::plugin!(
    "radiant",
    [
        panel_sizing::PanelSizing,
        irradiance::Irradiance,
        room_comfort::RoomComfort,
        electrical_circuits::ElectricalCircuits,
        panel_efficiency::PanelEfficiency,
        panel_field::PanelField,
        spot_heating::SpotHeating,
        radiant_warm_up::RadiantWarmUp,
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
