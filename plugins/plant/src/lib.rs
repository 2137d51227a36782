//! Steam and heat plant.

mod condensate_limiter;
mod desuperheater;
mod exergy_flow_graph;
mod stirling_cycle;
mod water;

heatsheet_plugin::plugin!(
    "plant",
    [
        desuperheater::Desuperheater,
        condensate_limiter::CondensateLimiter,
        exergy_flow_graph::ExergyFlowGraph,
        stirling_cycle::StirlingCycle,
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
