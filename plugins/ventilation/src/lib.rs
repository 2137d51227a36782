//! Air handling and air quality.

mod dust_sampler;
mod electric_air_heater;
mod envelope_air_exchange;
mod heat_recovery;
mod nozzle_profile;
mod perforated_duct_heating;
mod recirculation_alarm;

heatsheet_plugin::plugin!(
    "ventilation",
    [
        heat_recovery::HeatRecovery,
        electric_air_heater::ElectricAirHeater,
        perforated_duct_heating::PerforatedDuctHeating,
        envelope_air_exchange::EnvelopeAirExchange,
        recirculation_alarm::RecirculationAlarm,
        dust_sampler::DustSampler,
        nozzle_profile::NozzleProfile,
    ],
);

#[cfg(test)]
fn bench() -> heatsheet_plugin::testing::Bench {
    heatsheet_plugin::testing::Bench::new(plugin())
}

#[test]
fn every_message_is_worded_and_translated() {
    bench().check_messages("src", &["cs"]);
}
