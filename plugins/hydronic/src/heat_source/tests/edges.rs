use super::*;

#[test]
fn without_space_heat_only_the_water_is_made() {
    let outcome = House { settings: "annual_heat = 0", more: CYLINDER, ..HOUSE }.air("");
    assert_blank(&outcome, SIZES, &["balance_temp", "cycling_temp"]);
    assert_blank(&outcome, YEARS, &["heating_spf"]);
    assert!(outcome.numbers(BINS, "load").iter().all(|&load| load == 0.0));
    assert!(outcome.numbers(BINS, "cop").is_empty());
    assert!(outcome.number(YEARS, "a", "water_spf") > 2.0);
}

#[test]
fn an_option_that_buys_nothing_costs_its_fixed_part_without_a_price() {
    let outcome = House { settings: "annual_heat = 0", ..HOUSE }.with("electric", "fixed_cost = 90");
    outcome.assert_near(YEARS, "a", "annual_cost", 90.0, 0.0);
    assert_blank(&outcome, YEARS, &["heating_spf", "water_spf", "spf"]);
}

#[test]
fn a_building_of_panels_is_compared_whole_with_electric_heating_first() {
    let outcome = House { project: "emitter = 'radiant_panel'", ..HOUSE }.run("");
    assert!(outcome.table(SIZES).column("id").map(ToString::to_string).eq(["electric", "air_heat_pump", "boiler"]));
    assert_eq!(outcome.numbers(YEARS, "panel_heat"), [0.0; 3]);
    outcome.assert_near(SIZES, "boiler", "design_load", 8000.0, 1e-6);
}

#[test]
fn a_room_with_panels_stays_electric_unless_told_otherwise() {
    let house = House { small_room: "emitter = 'radiant_panel'", ..HOUSE };
    let kept = house.with("boiler", "auxiliary_power = 0");
    kept.assert_near(SIZES, "a", "design_load", 6000.0, 1e-6);
    kept.assert_near(YEARS, "a", "electricity", kept.number(YEARS, "a", "space_heat") * 0.95 / 3.0, 1e-6);
    kept.assert_near(YEARS, "a", "spf", 0.9, 1e-9);
    for outcome in [house.with("boiler", "keep_panels = false"), house.with("electric", "")] {
        outcome.assert_near(SIZES, "a", "design_load", 8000.0, 1e-6);
        outcome.assert_near(YEARS, "a", "panel_heat", 0.0, 0.0);
    }
}

#[test]
fn only_the_rooms_of_the_first_variant_count() {
    let more = "annual_energy = [{ id = 'part', emitter = 'radiator' }, { id = 'whole' }]";
    let outcome = House { small_room: "emitter = 'warm_air'", more, ..HOUSE }.with("electric", "");
    outcome.assert_near(SIZES, "a", "design_load", 6000.0, 1e-6);
    outcome.assert_near(YEARS, "a", "space_heat", outcome.number("annual_energy_results", "part", "heat_demand"), 1e-6);
}

#[test]
fn below_the_switch_a_boiler_does_everything() {
    let outcome = HOUSE.air("switch_temp = 0, backup = 'boiler', efficiency = 0.8, backup_capacity = 8000");
    outcome.assert_near(SIZES, "a", "bivalence_temp", 0.0, 0.0);
    outcome.assert_near(SIZES, "a", "backup_needed", 8000.0, 1e-6);
    assert_eq!(outcome.value(SIZES, "a", "covered").as_bool(), Some(true));
    outcome.assert_near(YEARS, "a", "fuel", outcome.number(YEARS, "a", "backup_heat") / 0.8, 1e-6);
    for (temp, capacity) in outcome.numbers(BINS, "outdoor_temp").into_iter().zip(outcome.numbers(BINS, "capacity")) {
        assert_eq!(capacity > 0.0, temp >= 0.0);
    }
}

#[test]
fn without_a_cylinder_only_a_boiler_makes_the_water() {
    let house = House { more: COMBI, ..HOUSE };
    let pump = house.air("");
    pump.assert_warning("heat-source.no-cylinder", "heat_sources[0].hot_water");
    pump.assert_near(YEARS, "a", "immersion_heat", pump.number(YEARS, "a", "water_heat"), 0.0);
    pump.assert_near(SIZES, "a", "water_power", 0.0, 0.0);
    assert_blank(&pump, SIZES, &["reheat_time"]);
    let boiler = house.with("boiler", "");
    boiler.assert_near(SIZES, "a", "required_capacity", 20930.0, 1e-6);
    boiler.assert_near(YEARS, "a", "water_spf", 0.9, 1e-9);
    assert_blank(&boiler, SIZES, &["flow_temp", "bivalence_temp", "cycling_temp", "min_volume", "reheat_time"]);
}

#[test]
fn a_boiler_takes_the_first_hot_water_and_the_others_the_first_cylinder() {
    let more = "hot_water = [{ id = 'combi', persons = 4, cylinder_volume = 0 }, { id = 'tank', persons = 4 }]";
    let outcome = House { more, ..HOUSE }.run("");
    assert!(outcome.table(SIZES).column("hot_water").map(ToString::to_string).eq(["tank", "combi", "tank"]));
    assert_blank(&House { more, ..HOUSE }.air("hot_water = 'none'"), SIZES, &["hot_water"]);
}

#[test]
fn an_element_heats_what_the_flow_is_too_cool_for() {
    let more = "hot_water = [{ id = 'tank', persons = 4, store_temp = 60 }]";
    let outcome = House { more, ..HOUSE }.air("");
    // The generic model reaches 60 degC, so the cylinder 55 degC: 45 of the 50 K.
    outcome.assert_near(YEARS, "a", "immersion_heat", 0.1 * outcome.number(YEARS, "a", "water_heat"), 1e-6);
}

#[test]
fn blocked_hours_enlarge_all_but_a_boiler_and_an_options_own_count_first() {
    let outcome = House { settings: "blocking_hours = 4", ..HOUSE }.run(
        "{ id = 'pump', kind = 'air_heat_pump' }, { id = 'gas', kind = 'boiler' },
         { id = 'panels', kind = 'electric', blocking_hours = 8 }",
    );
    for (id, required) in [("pump", 9600.0), ("gas", 8000.0), ("panels", 12000.0)] {
        outcome.assert_near(SIZES, id, "required_capacity", required, 1e-6);
    }
}

#[test]
fn typed_bins_are_filled_up_to_a_year_by_one_out_of_season() {
    let more = "climate_bins = [{ outdoor_temp = 10, hours = 2000 }, { outdoor_temp = -5, hours = 1000 }]";
    // 250 W/K by 20 K for 1000 h, and by 5 K for 2000 h.
    let outcome = House { settings: "annual_heat = 7500", more, ..HOUSE }.air("system_efficiency = 1");
    outcome.assert_near(SIZES, "a", "balance_temp", 15.0, 1e-7);
    assert_eq!(outcome.numbers(BINS, "outdoor_temp"), [10.0, -5.0, 17.0]);
    assert_eq!(outcome.numbers(BINS, "hours"), [2000.0, 1000.0, 5760.0]);
    let more = "climate_bins = [{ outdoor_temp = 5, hours = 8784 }]";
    assert_eq!(House { more, ..HOUSE }.air("").numbers(BINS, "hours"), [8784.0]);
}

#[test]
fn a_design_temperature_between_degrees_is_the_coldest_bin() {
    let outcome = House { climate: "outdoor_temp = -8.45, season_days = 230, season_mean_temp = 4", ..HOUSE }.air("");
    assert_eq!(outcome.numbers(BINS, "outdoor_temp")[..3], [-8.45, -8.0, -7.0]);
    outcome.assert_near(SIZES, "a", "bivalence_temp", -6.95, 1e-9);
}

#[test]
fn the_hotter_emitters_set_the_curve_and_radiators_win_a_tie() {
    let floors = "floor_heating_summary = { flow_temp = 40, return_temp = 34 }";
    let cases = [
        ("", "", "flow_temp = 45, spread = 5, exponent = 1.3"),
        ("", "radiator_types = [{ id = 't', rated_output = 900 }]", "flow_temp = 55, spread = 10, exponent = 1.3"),
        ("", "radiators = [{ room = 'big', rated_output = 900 }]", "flow_temp = 55, spread = 10, exponent = 1.3"),
        ("", floors, "flow_temp = 40, spread = 6, exponent = 1.1"),
        ("flow_temp = 39", floors, "flow_temp = 40, spread = 6, exponent = 1.1"),
        ("flow_temp = 40, return_temp = 37", floors, "flow_temp = 40, spread = 3, exponent = 1.3"),
        ("", "floor_heating_summary = { load = 500 }", "flow_temp = 45, spread = 5, exponent = 1.3"),
    ];
    for (project, more, cells) in cases {
        let flows = House { project, more, ..HOUSE }.air("").numbers(BINS, "flow_temp");
        assert_eq!(flows, HOUSE.air(cells).numbers(BINS, "flow_temp"), "{project} {more}");
    }
}

#[test]
fn without_weather_compensation_the_flow_is_always_the_design_one() {
    let fixed = HOUSE.air("weather_compensation = false");
    assert!(fixed.numbers(BINS, "flow_temp").iter().all(|&flow| flow == 45.0));
    assert!(fixed.number(YEARS, "a", "spf") < HOUSE.air("").number(YEARS, "a", "spf"));
}

#[test]
fn several_units_add_their_output_but_turn_down_as_one() {
    let outcome = House { more: DATASHEET, ..HOUSE }.air("model = 'unit', count = 2");
    outcome.assert_near(SIZES, "a", "rated_capacity", 16000.0, 1e-9);
    outcome.assert_near(SIZES, "a", "min_volume", 0.02 * 0.4 * 8000.0, 1e-9);
}

#[test]
fn a_datasheet_counts_before_the_generic_model_of_its_id() {
    let more = DATASHEET.replace("'unit'", "'generic_air'");
    House { more: &more, ..HOUSE }.air("model = 'generic_air'").assert_near(SIZES, "a", "rated_capacity", 8000.0, 1e-9);
}

#[test]
fn pumps_and_standby_grow_with_a_load_above_10_kw_unless_typed() {
    let large = House { u_value: 2.5, ..HOUSE };
    large.with("ground_heat_pump", "").assert_near(YEARS, "a", "auxiliary_energy", 8.76 * 80.0, 1e-6);
    large.with("boiler", "auxiliary_power = 10").assert_near(YEARS, "a", "auxiliary_energy", 87.6, 1e-9);
}
