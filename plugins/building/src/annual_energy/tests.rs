use heatsheet_plugin::testing::Outcome;

use super::balance::gain_utilisation;
use crate::bench;

const METHOD: &str = "annual-energy";
const BRNO: &str = "location = 'Brno'";

/// Two like rooms; `b` has a heated floor.
fn run(project: &str, systems: &str, more: &str) -> Outcome {
    let input = format!(
        "project = {{ room_height = 2.5, {project} }}
         constructions = [{{ id = 'wall', kind = 'external_wall', u_value = 0.1 }}]
         rooms = [{{ id = 'a', length = 4, width = 4 }}, {{ id = 'b', length = 4, width = 4, emitter = 'heated_floor' }}]
         surfaces = [{{ room = 'a', side = 'south', construction = 'wall' }}, {{ room = 'b', side = 'south', construction = 'wall' }}]
         annual_energy = [{systems}]
         {more}"
    );
    bench().run(METHOD, &input)
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/annual-energy.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn a_variant_adds_up_its_rooms_and_has_no_cost_of_energy_while_a_price_is_missing() {
    let with_mat = |cells: &str| {
        let boiler = "{ id = 'boiler', variant = 'now', emitter = 'radiator', energy_price = 2, fixed_cost = 100 }";
        run(BRNO, &format!("{boiler}, {{ id = 'mat', variant = 'now', emitter = 'heated_floor', {cells} }}"), "")
    };
    let priced = with_mat("energy_price = 5");
    for (total, of_room) in [("season_loss", "season_loss"), ("gains", "gains"), ("energy_cost", "annual_cost")] {
        let sum = priced.numbers("annual_room_results", of_room).iter().sum();
        priced.assert_near("annual_variant_results", "now", total, sum, 1e-6);
    }
    assert!(with_mat("").value("annual_variant_results", "now", "energy_cost").is_blank());
}

#[test]
fn gains_never_replace_more_than_the_losses() {
    for time_constant in [0.0, 50.0, 1e6] {
        for ratio in [0.0, 0.5, 1.0 - 2e-6, 1.0, 1.0 + 2e-6, 3.0, 1e200] {
            let used = gain_utilisation(ratio, time_constant);
            assert!((0.0..=1.0).contains(&used) && used * ratio <= 1.0 + 1e-12, "{ratio}, {time_constant}: {used}");
        }
    }
    assert!((gain_utilisation(1.0, 50.0) - gain_utilisation(1.0 + 2e-6, 50.0)).abs() < 1e-5);
}

#[test]
fn the_first_variant_gives_the_headlines_as_estimates() {
    let systems = "{ id = 'boiler', variant = 'now', emitter = 'radiator', energy_price = 2, fixed_cost = 100 },
        { id = 'pump', source_efficiency = 4, energy_price = 5 },
        { id = 'mat', variant = 'now', emitter = 'heated_floor', energy_price = 2 }";
    let outcome = run(BRNO, systems, "");
    let headline = |key: &str| outcome.reply.headlines.iter().find(|headline| headline.key == key).unwrap();
    let (energy, cost) = (headline("delivered_energy"), headline("annual_cost"));
    assert!(energy.estimate && cost.estimate && cost.yearly_cost && !energy.yearly_cost);
    assert!((cost.value - 2.0 * energy.value - 100.0).abs() < 1e-9);
    outcome.assert_near("annual_variant_results", "pump", "delivered_energy", energy.value / 4.0, 1e-9);
}

#[test]
fn all_errors_come_in_one_run() {
    let systems = "{ id = 'x', emitter = 'warm_air' }, { id = 'y', credit_gains = true, degree_days = 2000 },
        { id = 'z', variant = 'y', emitter = 'radiator' }";
    let outcome = run(BRNO, systems, "");
    outcome.assert_error("annual-energy.serves-no-room", "annual_energy[0].emitter");
    outcome.assert_error("annual-energy.credit-with-degree-days", "annual_energy[1].credit_gains");
    outcome.assert_error("annual-energy.served-twice", "annual_energy[2].variant");
}

#[test]
fn the_season_is_needed_unless_degree_days_are_typed() {
    let outcome = run("outdoor_temp = -5", "{ id = 'x' }", "");
    outcome.assert_error("building.climate-needed", "project[0].season_days");
    outcome.assert_error("building.climate-needed", "project[0].season_mean_temp");
    let outcome = run("outdoor_temp = -5", "{ id = 'x', degree_days = 2000 }", "");
    assert_eq!(outcome.numbers("annual_room_results", "degree_days"), [2000.0; 2]);
}

#[test]
fn doubtful_systems_get_warnings() {
    let systems = "{ id = 'x', emitter = 'radiator' }, { id = 'y', credit_gains = false },
        { id = 'z', credit_gains = true, simultaneity = 0.8 }";
    let outcome = run(BRNO, systems, "heaters = [{ id = 'panel', power = 600 }]");
    outcome.assert_warning("annual-energy.unserved", "annual_energy[0].emitter");
    outcome.assert_warning("annual-energy.untyped-panels", "annual_energy[0].emitter");
    outcome.assert_warning("annual-energy.ventilation-dominates", "annual_energy[1].credit_gains");
    outcome.assert_warning("annual-energy.gains-twice", "annual_energy[2].simultaneity");
}

#[test]
fn too_many_systems_for_so_many_rooms_are_refused() {
    let rows = |cells: &str| (0..710).map(|id| format!("{{ id = '{id}', {cells} }},")).collect::<String>();
    let (rooms, systems) = (rows("floor_area = 9, height = 3"), rows(""));
    let input = format!("project = {{ {BRNO} }}\nrooms = [{rooms}]\nannual_energy = [{systems}]");
    bench().run(METHOD, &input).assert_error("method.too-much-work", "annual_energy[709].id");
}

#[test]
fn a_british_location_gives_its_degree_days_which_count_as_typed() {
    let demand = |outcome: &Outcome| outcome.number("annual_energy_results", "", "heat_demand");
    let typed = run("location = 'LL55 4UR'", "{ id = 'x', degree_days = 2228 }", "");
    for systems in ["{ id = 'x' }", ""] {
        let looked_up = run("location = 'LL55 4UR'", systems, "");
        assert_eq!(looked_up.numbers("annual_room_results", "degree_days"), [2228.0; 2]);
        assert_eq!(demand(&looked_up), demand(&typed));
        assert!(!looked_up.has_message("annual-energy.no-sun"));
    }
    run("location = 'LL'", "{ id = 'x', credit_gains = true }", "")
        .assert_error("annual-energy.credit-with-postcode", "annual_energy[0].credit_gains");
    run("location = 'LL', season_days = 240", "{ id = 'x' }", "")
        .assert_error("building.location-lacks", "project[0].season_mean_temp");
    run("location = 'HS1'", "{ id = 'x' }", "").assert_note("annual-energy.region-differs", "");
}

#[test]
fn gains_that_are_credited_without_the_sun_get_a_warning() {
    let kyiv = "location = 'Київ', outdoor_temp = -22";
    run(kyiv, "{ id = 'x' }", "").assert_warning("annual-energy.no-sun", "annual_energy[0].credit_gains");
    for outcome in [
        run(&format!("{kyiv}, sunshine = 'czech'"), "{ id = 'x' }", ""),
        run(kyiv, "{ id = 'x' }", "solar_radiation = [{ month = 1, south = 40 }]"),
        run(kyiv, "{ id = 'x', credit_gains = false }", ""),
    ] {
        assert!(!outcome.reply.has_errors() && !outcome.has_message("annual-energy.no-sun"));
    }
}

#[test]
fn a_typed_cell_without_effect_names_the_one_that_wins() {
    let systems = "{ id = 'x', degree_days = 2000, neighbour_share = 0.5, fixed_cost = 100 },
        { id = 'y', credit_gains = false, internal_gains = 5 }";
    let outcome = run(BRNO, systems, "");
    outcome.assert_warning("building.overridden", "annual_energy[0].neighbour_share");
    outcome.assert_warning("building.idle-without", "annual_energy[0].fixed_cost");
    outcome.assert_warning("building.overridden", "annual_energy[1].internal_gains");
    run("location = 'LL'", "{ id = 'x', internal_gains = 5 }", "")
        .assert_warning("annual-energy.idle-beside-postcode", "annual_energy[0].internal_gains");
}

const PRICED: &str = "{ id = 'boiler', source_efficiency = 0.9, energy_price = 2, fixed_cost = 100 },
    { id = 'pump', co2_factor = 0.4, fixed_cost = 50, setback_factor = 0.9 }";
const OF_SOURCE_JOBS: [&str; 3] = [
    "heat_sources = [{ id = 'pump' }]",
    "heat_source_settings = { electricity_price = 5 }",
    "heat_source_settings = { blocking_hours = 0 }",
];

#[test]
fn a_source_job_gets_the_same_heat_and_nothing_that_is_bought() {
    let plain = run(BRNO, PRICED, "");
    for sources in OF_SOURCE_JOBS {
        let outcome = run(BRNO, PRICED, sources);
        for table in ["annual_variant_results", "annual_energy_results", "annual_room_results"] {
            assert_eq!(outcome.numbers(table, "heat_demand"), plain.numbers(table, "heat_demand"));
            for column in ["delivered_energy", "annual_cost", "annual_co2"] {
                assert!(outcome.table(table).column(column).all(|cell| cell.is_blank()), "{table}.{column}");
            }
        }
        for column in ["energy_cost", "fixed_cost"] {
            assert!(outcome.value("annual_variant_results", "boiler", column).is_blank());
        }
        // Those of the methods that it needs come first.
        assert_eq!(outcome.reply.headlines.len(), plain.reply.headlines.len() - 1);
        let headline = outcome.reply.headlines.last().unwrap();
        assert_eq!((headline.key.as_str(), headline.yearly_cost), ("heat_demand", false));
        assert_eq!(headline.value, plain.number("annual_variant_results", "boiler", "heat_demand"));
        assert!(outcome.reply.figures.iter().all(|figure| figure.id != "variants"));
    }
}

#[test]
fn a_source_job_gets_one_warning_for_all_that_belongs_to_the_sources() {
    let project = "location = 'Brno', sunshine = 'czech'";
    let own_warnings = |systems: &str| {
        let outcome = run(project, systems, OF_SOURCE_JOBS[0]);
        let warnings = outcome.messages(heatsheet_plugin::wire::Severity::Warning);
        warnings.filter(|warning| warning.place.as_ref().is_some_and(|place| place.table == "annual_energy")).count()
    };
    assert_eq!(own_warnings(PRICED), 1);
    assert_eq!(own_warnings("{ id = 'house', setback_factor = 0.9 }"), 0);
    let outcome = run(project, PRICED, OF_SOURCE_JOBS[0]);
    outcome.assert_warning("annual-energy.belongs-to-sources", "annual_energy[0].source_efficiency");
}

#[test]
fn a_source_job_is_not_asked_for_a_system_and_its_price() {
    let outcome = run(BRNO, "", OF_SOURCE_JOBS[1]);
    assert!(outcome.has_message("annual-energy.usual-demand") && !outcome.has_message("annual-energy.no-system"));
    assert!(run("location = 'LL55 4UR'", "", OF_SOURCE_JOBS[1]).has_message("annual-energy.usual-british-demand"));
}
