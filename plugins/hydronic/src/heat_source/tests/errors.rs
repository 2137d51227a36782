use super::*;

#[test]
fn an_option_needs_a_kind_or_a_model_and_they_must_agree() {
    let outcome = HOUSE.run(
        "{ id = 'a' }, { id = 'b', kind = 'ground_heat_pump', model = 'generic_air' },
         { id = 'c', kind = 'boiler', model = 'generic_air' }",
    );
    outcome.assert_error("heat-source.no-kind", "heat_sources[0].kind");
    outcome.assert_error("heat-source.other-kind", "heat_sources[1].kind");
    outcome.assert_error("heat-source.other-kind", "heat_sources[2].kind");
}

#[test]
fn an_unknown_model_or_hot_water_is_refused() {
    let outcome = HOUSE.air("model = 'generic_aer', hot_water = 'tank'");
    outcome.assert_error("input.misspelt-reference", "heat_sources[0].model");
    outcome.assert_error("input.unknown-reference-or-word", "heat_sources[0].hot_water");
}

#[test]
fn a_datasheet_needs_an_output_and_a_cop() {
    let more = "heat_pumps = [{ id = 'bare', kind = 'air_heat_pump' }, { id = 'cops', kind = 'air_heat_pump' },
                              { id = 'outputs', kind = 'air_heat_pump' }]
        heat_pump_points = [{ model = 'cops', source_temp = 2, flow_temp = 35, cop = 4 },
                            { model = 'outputs', source_temp = 2, flow_temp = 35, capacity = 5000 },
                            { model = 'outputs', source_temp = 7, flow_temp = 35 }]";
    let outcome = House { more, ..HOUSE }.air("model = 'bare'");
    outcome.assert_error("heat-source.no-points", "heat_pumps[0].id");
    outcome.assert_error("heat-source.no-capacity", "heat_pumps[1].id");
    outcome.assert_error("heat-source.no-cop", "heat_pumps[2].id");
    outcome.assert_error("heat-source.empty-point", "heat_pump_points[2].capacity");
    assert_eq!(outcome.messages(Severity::Error).count(), 4);
}

#[test]
fn a_point_or_a_bin_stands_only_once() {
    let more = "heat_pumps = [{ id = 'unit', kind = 'air_heat_pump' }]
        heat_pump_points = [{ model = 'unit', source_temp = 2, flow_temp = 35, cop = 4 },
                            { model = 'unit', source_temp = 2, flow_temp = 35, capacity = 5000 }]
        climate_bins = [{ outdoor_temp = 0, hours = 10 }, { outdoor_temp = 0, hours = 20 }]";
    let outcome = House { more, ..HOUSE }.air("");
    assert_eq!(outcome.messages(Severity::Error).filter(|error| error.text.id() == "input.repeated-id").count(), 2);
}

#[test]
fn a_datasheet_cannot_be_given_a_size() {
    let outcome = House { more: DATASHEET, ..HOUSE }.air("model = 'unit', rated_capacity = 9000");
    outcome.assert_error("heat-source.sized-datasheet", "heat_sources[0].rated_capacity");
}

#[test]
fn rooms_without_a_load_need_no_source() {
    let input = format!(
        "project = {{ {CLIMATE}, n50 = 0 }}
         rooms = [{{ id = 'inner', floor_area = 9, height = 2.5, air_changes = 0 }}]
         heat_sources = [{{ id = 'a', kind = 'boiler' }}]"
    );
    BENCH.run(METHOD, &input).assert_error("heat-source.no-load", "heat_source_settings[0].design_load");
}

#[test]
fn a_heat_pumps_return_must_be_above_the_rooms() {
    HOUSE.air("flow_temp = 25").assert_error("heat-source.cold-return", "heat_sources[0].flow_temp");
    HOUSE.air("spread = 25").assert_error("heat-source.cold-return", "heat_sources[0].spread");
    let cool = House { project: "flow_temp = 28", ..HOUSE };
    cool.run("").assert_error("heat-source.cold-return", "project[0].flow_temp");
    assert_eq!(warnings(&cool.with("boiler", "")), [""; 0]);
}

#[test]
fn the_radiators_return_must_be_below_their_flow() {
    let outcome = House { project: "flow_temp = 45, return_temp = 45", ..HOUSE }.air("");
    outcome.assert_error("radiators.return-above-flow", "project[0].return_temp");
}

#[test]
fn modelled_bins_need_a_mean_well_above_the_design_temperature() {
    let more = "annual_energy = [{ id = 'system', degree_days = 2500 }]";
    let outcome = House { climate: "outdoor_temp = -12", more, ..HOUSE }.air("");
    outcome.assert_error("heat-source.no-mean", "project[0].annual_mean_temp");
    let outcome = House { climate: "outdoor_temp = -12, annual_mean_temp = -9.5", more, ..HOUSE }.air("");
    outcome.assert_error("heat-source.cold-mean", "project[0].annual_mean_temp");
    let outcome = House { climate: "outdoor_temp = 2, season_days = 200, season_mean_temp = 4", ..HOUSE }.air("");
    outcome.assert_error("heat-source.cold-mean", "project[0].season_mean_temp");
    let outcome = House { climate: "outdoor_temp = 1, season_days = 200, season_mean_temp = 4", ..HOUSE }.air("");
    assert!(!outcome.reply.has_errors());
}

#[test]
fn typed_bins_hold_a_year_at_most() {
    let more = "climate_bins = [{ outdoor_temp = 0, hours = 4000 }, { outdoor_temp = 10, hours = 4785 }]";
    House { more, ..HOUSE }.air("").assert_error("heat-source.too-many-hours", "climate_bins[1].hours");
}

#[test]
fn a_heat_beyond_all_numbers_is_refused() {
    let outcome = House { settings: "annual_heat = 1e308", ..HOUSE }.air("");
    outcome.assert_error("heat-source.no-balance", "heat_source_settings[0].annual_heat");
}

#[test]
fn too_many_options_are_refused() {
    let rows: Vec<String> = (0..201).map(|number| format!("{{ id = 'o{number}', kind = 'boiler' }}")).collect();
    HOUSE.run(&rows.join(", ")).assert_error("method.too-much-work", "heat_sources[200].id");
}

#[test]
fn errors_of_several_options_come_in_one_run() {
    let outcome = HOUSE.run("{ id = 'a' }, { id = 'b', kind = 'air_heat_pump', flow_temp = 25 }");
    outcome.assert_error("heat-source.no-kind", "heat_sources[0].kind");
    outcome.assert_error("heat-source.cold-return", "heat_sources[1].flow_temp");
}

#[test]
fn errors_that_need_no_results_come_with_those_of_the_heat_loss() {
    let more = "climate_bins = [{ outdoor_temp = 0, hours = 9000 }]";
    let outcome = House { small_room: "indoor_temp = 'warm'", more, ..HOUSE }.run("{ id = 'a' }");
    outcome.assert_error("input.not-a-number", "rooms[1].indoor_temp");
    outcome.assert_error("heat-source.no-kind", "heat_sources[0].kind");
    outcome.assert_error("heat-source.too-many-hours", "climate_bins[0].hours");
}
