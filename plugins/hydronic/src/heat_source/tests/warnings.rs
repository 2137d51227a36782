use super::*;

const FLOORS: &str = "floor_heating_summary = { flow_temp = 36, return_temp = 30 }";

#[test]
fn a_heat_pump_that_stops_on_the_design_day_warns_unless_it_is_meant_to() {
    let hot = House { project: "flow_temp = 65", ..HOUSE };
    hot.air("").assert_warning("heat-source.too-hot", "heat_sources[0].flow_temp");
    hot.run("").assert_warning("heat-source.too-hot", "project[0].flow_temp");
    assert_eq!(warnings(&hot.air("model = 'generic_air_r290'")), [""; 0]);
    assert_eq!(warnings(&hot.air("switch_temp = -8")), [""; 0]);
    let cold = House { climate: "outdoor_temp = -25, season_days = 230, season_mean_temp = 4", ..HOUSE };
    cold.air("").assert_warning("heat-source.too-cold", "heat_sources[0].model");
}

#[test]
fn only_an_electric_backup_warns_of_its_share() {
    HOUSE.air("switch_temp = 0").assert_warning("heat-source.large-backup", "heat_sources[0].backup");
    HOUSE.with("boiler", "rated_capacity = 2000").assert_warning("heat-source.large-backup", "heat_sources[0].backup");
    assert_eq!(warnings(&HOUSE.air("switch_temp = 0, backup = 'boiler'")), [""; 0]);
}

#[test]
fn only_a_heat_pump_warns_of_its_excess() {
    HOUSE.air("rated_capacity = 16000").assert_warning("heat-source.oversized", "heat_sources[0].rated_capacity");
    let outcome = House { more: DATASHEET, ..HOUSE }.air("model = 'unit', count = 3");
    outcome.assert_warning("heat-source.oversized", "heat_sources[0].model");
    let outcome = House { u_value: 0.1, ..HOUSE }.air("");
    outcome.assert_warning("heat-source.smallest-too-large", "heat_sources[0].rated_capacity");
    outcome.assert_near(SIZES, "a", "rated_capacity", 3000.0, 1e-6);
    assert_eq!(warnings(&HOUSE.with("boiler", "rated_capacity = 24000")), [""; 0]);
}

#[test]
fn a_weak_coil_makes_the_reheat_too_long() {
    let more = "hot_water = [{ id = 'tank', persons = 4, cylinder_volume = 300, heater_power = 3000 }]";
    let outcome = House { more, ..HOUSE }.air("");
    outcome.assert_near(SIZES, "a", "reheat_time", 300.0 * 40.0 * 4186.0 / 3600.0 / 3000.0, 1e-9);
    outcome.assert_warning("heat-source.slow-reheat", "heat_sources[0].hot_water");
}

#[test]
fn a_datasheet_must_reach_within_3_k_of_the_design_day() {
    let house = House { more: DATASHEET, ..HOUSE };
    assert_eq!(warnings(&house.air("model = 'unit'")), [""; 0]);
    let mut hot = house.air("model = 'unit', flow_temp = 58");
    assert!(!hot.has_message("heat-source.no-hot-point"));
    hot = house.air("model = 'unit', flow_temp = 58.5");
    hot.assert_warning("heat-source.no-hot-point", "heat_sources[0].model");
    let cold = House { climate: "outdoor_temp = -18.5, season_days = 230, season_mean_temp = 4", ..house };
    cold.air("model = 'unit'").assert_warning("heat-source.no-cold-point", "heat_sources[0].model");
}

#[test]
fn a_typed_flow_must_not_be_below_that_of_the_emitters() {
    let outcome = House { project: "flow_temp = 50", ..HOUSE }.air("flow_temp = 45");
    outcome.assert_warning("heat-source.cooler-than-radiators", "heat_sources[0].flow_temp");
    let outcome = House { more: FLOORS, ..HOUSE }.air("flow_temp = 33");
    outcome.assert_warning("heat-source.cooler-than-floors", "heat_sources[0].flow_temp");
    assert_eq!(warnings(&HOUSE.air("flow_temp = 33")), [""; 0]);
}

#[test]
fn a_heated_floor_needs_a_result_or_a_typed_flow() {
    let house = House { small_room: "emitter = 'heated_floor'", ..HOUSE };
    house.air("").assert_warning("heat-source.floors-unknown", "heat_sources[0].flow_temp");
    for outcome in [house.air("flow_temp = 35"), house.with("boiler", ""), House { more: FLOORS, ..house }.air("")] {
        assert_eq!(warnings(&outcome), [""; 0]);
    }
}

#[test]
fn a_floor_that_only_its_row_asks_for_needs_a_result_too() {
    let outcome = House { more: "heated_floors = [{ room = 'big' }]", ..HOUSE }.air("");
    outcome.assert_warning("heat-source.floors-unknown", "heat_sources[0].flow_temp");
}

#[test]
fn panels_beside_radiators_need_their_emitter_typed() {
    let tables = "heaters = [{ id = 'panel', power = 700 }]\n radiators = [{ room = 'big', rated_output = 9000 }]";
    House { more: tables, ..HOUSE }.air("").assert_warning("heat-source.untyped-panels", "");
    let typed = House { small_room: "emitter = 'radiant_panel'", more: tables, ..HOUSE };
    assert_eq!(warnings(&typed.air("")), [""; 0]);
    assert_eq!(warnings(&House { more: "heaters = [{ id = 'panel', power = 700 }]", ..HOUSE }.air("")), [""; 0]);
}

#[test]
fn a_typed_load_or_heat_warns_that_scenarios_leave_it() {
    let outcome = House { settings: "design_load = 9000, annual_heat = 18000", ..HOUSE }.air("");
    outcome.assert_warning("heat-source.fixed-demand", "heat_source_settings[0].design_load");
    outcome.assert_warning("heat-source.fixed-demand", "heat_source_settings[0].annual_heat");
    assert_eq!(warnings(&outcome).len(), 2);
}

#[test]
fn a_heat_that_the_load_cannot_explain_is_doubted() {
    let outcome = House { settings: "annual_heat = 60000", ..HOUSE }.air("");
    outcome.assert_warning("heat-source.too-much-heat", "heat_source_settings[0].annual_heat");
}

#[test]
fn a_missing_price_warns_only_beside_a_typed_one() {
    let outcome = House { settings: "electricity_price = 5", ..HOUSE }.run("");
    outcome.assert_warning("heat-source.no-price", "heat_source_settings[0].fuel_price");
    assert_eq!(outcome.numbers(YEARS, "annual_cost").len(), 2);
    // A boiler's pump takes electricity.
    let outcome = HOUSE.with("boiler", "fuel_price = 2");
    outcome.assert_warning("heat-source.no-price", "heat_source_settings[0].electricity_price");
    assert_eq!(warnings(&HOUSE.with("boiler", "fuel_price = 2, auxiliary_power = 0")), [""; 0]);
    assert_eq!(warnings(&HOUSE.run("")), [""; 0]);
}

#[test]
fn each_idle_cell_of_an_option_warns_once_and_changes_nothing() {
    let cases = [
        ("boiler", "", "count = 2"),
        ("boiler", "", "bivalence_target = -2"),
        ("boiler", "", "switch_temp = -2"),
        ("boiler", "", "flow_temp = 70"),
        ("boiler", "", "blocking_hours = 4"),
        ("electric", "", "spread = 9"),
        ("electric", "", "exponent = 1.2"),
        ("electric", "", "weather_compensation = false"),
        ("electric", "", "lowest_flow_temp = 35"),
        ("electric", "", "ground_temp = 5"),
        ("electric", "", "keep_panels = false"),
        ("electric", "", "fuel_co2 = 0.2"),
        ("air_heat_pump", "", "count = 2"),
        ("air_heat_pump", "", "ground_temp = 5"),
        ("air_heat_pump", "", "efficiency = 0.7"),
        ("air_heat_pump", "", "keep_panels = false"),
        ("air_heat_pump", "electricity_price = 5,", "fuel_price = 2"),
        ("air_heat_pump", "model = 'unit',", "bivalence_target = -2"),
        ("air_heat_pump", "rated_capacity = 8000,", "bivalence_target = -2"),
        ("air_heat_pump", "switch_temp = 0, backup = 'boiler',", "bivalence_target = -2"),
        ("air_heat_pump", "weather_compensation = false,", "spread = 9"),
        ("air_heat_pump", "weather_compensation = false,", "exponent = 1.2"),
        ("air_heat_pump", "weather_compensation = false,", "lowest_flow_temp = 35"),
    ];
    let house = House { more: DATASHEET, ..HOUSE };
    for (kind, cells, idle) in cases {
        let (without, with) = (house.with(kind, cells), house.with(kind, &format!("{cells} {idle}")));
        let [id] = warnings(&with)[..] else { panic!("{idle}: {:?}", warnings(&with)) };
        with.assert_warning(id, &format!("heat_sources[0].{}", idle.split(' ').next().unwrap()));
        for table in [SIZES, YEARS] {
            assert_eq!(with.table(table).rows, without.table(table).rows, "{idle}");
        }
    }
    HOUSE.air("fixed_cost = 100").assert_warning("heat-source.idle-no-cost", "heat_sources[0].fixed_cost");
}

#[test]
fn a_setting_that_no_option_takes_warns() {
    let outcome =
        House { settings: "electricity_price = 4, fuel_price = 2, years = 20", ..HOUSE }.air("electricity_price = 5");
    outcome.assert_warning("heat-source.idle-setting", "heat_source_settings[0].electricity_price");
    outcome.assert_warning("heat-source.idle-setting", "heat_source_settings[0].fuel_price");
    outcome.assert_warning("heat-source.idle-no-total", "heat_source_settings[0].years");
    let outcome = House { settings: "blocking_hours = 2", ..HOUSE }.with("boiler", "");
    outcome.assert_warning("heat-source.idle-setting", "heat_source_settings[0].blocking_hours");
}

#[test]
fn notes_say_what_was_left_out_or_assumed() {
    let outcome = HOUSE.air("");
    outcome.assert_note("heat-source.no-water", "");
    outcome.assert_note("heat-source.flow-assumed", "heat_sources[0].flow_temp");
    let outcome = House { more: CYLINDER, ..HOUSE }.air("flow_temp = 40");
    assert!(!outcome.has_message("heat-source.no-water") && !outcome.has_message("heat-source.flow-assumed"));
}
