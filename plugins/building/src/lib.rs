//! Heat loss of buildings, and what follows from it.

mod annual_energy;
mod heat_loss;
mod heating_cover;
mod quotation;
#[cfg(test)]
mod read_results;
mod solar_gains;
mod summer_insulation;
mod u_values;
mod warm_up;

heatsheet_plugin::plugin!(
    "building",
    [
        u_values::UValues,
        heat_loss::HeatLoss,
        solar_gains::SolarGains,
        annual_energy::AnnualEnergy,
        heating_cover::HeatingCover,
        warm_up::WarmUp,
        summer_insulation::SummerInsulation,
        quotation::Quotation,
    ],
    texts = [heatsheet_building::TEXTS],
);

#[cfg(test)]
fn bench() -> heatsheet_plugin::testing::Bench {
    heatsheet_plugin::testing::Bench::new(plugin())
}

#[test]
fn every_message_is_worded_and_translated() {
    bench().check_messages("src", &["cs"]);
}
