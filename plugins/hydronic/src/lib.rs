//! Water heating: radiators, pipes and pumps.

mod buried_pipe;
mod cylinder;
mod economic_insulation;
mod excess;
mod floor_heating;
mod fluid;
mod grid;
mod heat_source;
mod listed;
mod pipe_expansion;
mod pipe_insulation;
mod pipework;
mod radiators;
mod thin_layer;
mod trunk_pump_ranking;
mod water_heating;

heatsheet_plugin::plugin!(
    "hydronic",
    [
        floor_heating::FloorHeating,
        radiators::Radiators,
        pipework::Pipework,
        water_heating::WaterHeating,
        heat_source::HeatSource,
        pipe_insulation::PipeInsulation,
        economic_insulation::EconomicInsulation,
        buried_pipe::BuriedPipe,
        pipe_expansion::PipeExpansion,
        trunk_pump_ranking::TrunkPumpRanking,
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
