//! Daylight and task lighting.

mod sky_light_vector;
mod task_lighting;

heatsheet_plugin::plugin!("daylight", [sky_light_vector::SkyLightVector, task_lighting::TaskLighting,],);

#[cfg(test)]
fn bench() -> heatsheet_plugin::testing::Bench {
    heatsheet_plugin::testing::Bench::new(plugin())
}

#[test]
fn every_message_is_worded_and_translated() {
    bench().check_messages("src", &["cs"]);
}
