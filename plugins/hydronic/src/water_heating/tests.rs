use std::sync::LazyLock;

use heatsheet_plugin::testing::{Bench, Outcome};
use heatsheet_plugin::wire::Severity;

/// Setting one up takes longer than a run.
pub static BENCH: LazyLock<Bench> = LazyLock::new(crate::bench);

pub const METHOD: &str = "water-heating";
pub const RESULTS: &str = "hot_water_results";

fn run(cells: &str) -> Outcome {
    BENCH.run(METHOD, &format!("hot_water = [{{ id = 'a', {cells} }}]"))
}

fn number(cells: &str, column: &str) -> f64 {
    run(cells).number(RESULTS, "a", column)
}

#[track_caller]
fn assert_only_warning(cells: &str, id: &str, column: &str) {
    let outcome = run(cells);
    outcome.assert_warning(id, &format!("hot_water[0].{column}"));
    assert_eq!(outcome.messages(Severity::Warning).count(), 1, "{cells}");
}

fn headline_keys(outcome: &Outcome) -> Vec<&str> {
    outcome.reply.headlines.iter().map(|headline| headline.key.as_str()).collect()
}

fn billed(outcome: &Outcome) -> Vec<&str> {
    outcome.table("bill_items").column("item").filter_map(|item| item.as_text()).collect()
}

#[test]
fn gives_the_reference_values() {
    BENCH.check_cases("../../tests/cases/water-heating.json");
}

#[test]
fn passes_the_common_checks() {
    BENCH.check_method(METHOD, &["cs"]);
}

#[test]
fn an_empty_table_gives_nothing() {
    let outcome = BENCH.run(METHOD, "hot_water = []");
    let reply = &outcome.reply;
    assert!(outcome.table(RESULTS).rows.is_empty() && reply.diagnostics.is_empty());
    assert!(reply.headlines.is_empty() && reply.figures.is_empty() && reply.remarks.is_empty());
}

#[test]
fn the_defaults_of_every_use_draw_no_warning() {
    for water_use in ["house", "flats", "hotel", "office", "school", "showers"] {
        for persons in [1, 4, 60, 100_000] {
            run(&format!("use = '{water_use}', persons = {persons}")).assert_clean();
        }
    }
}

#[test]
fn the_errors_of_all_rows_come_in_one_run() {
    let rows = "hot_water = [{ id = 'a' }, { id = 'b', use = 'hotel', bedrooms = 12, daily_volume = 900 }]";
    let outcome = BENCH.run(METHOD, rows);
    outcome.assert_error("water-heating.no-demand", "hot_water[0].persons");
    outcome.assert_error("water-heating.stray-bedrooms", "hot_water[1].bedrooms");
}

#[test]
fn no_system_may_be_called_none() {
    let outcome = BENCH.run(METHOD, "hot_water = [{ id = 'None', persons = 2 }]");
    outcome.assert_error("input.reserved-word", "hot_water[0].id");
}

#[test]
fn a_size_suffices_down_to_95_per_cent_of_the_need() {
    // Stored at the temperature of its litres, a day's volume is the volume needed.
    for (need, size) in [(200.0 / 0.95, 200.0), (210.6, 250.0), (1060.0, 1500.0), (2000.0 / 0.95, 2000.0), (9.0, 10.0)]
    {
        let cells = format!("use = 'showers', daily_volume = {need:?}");
        assert_eq!(number(&cells, "cylinder_volume"), size, "{need}");
    }
}

#[test]
fn a_house_gets_a_bath_but_a_smaller_typed_cylinder_may_pass() {
    assert_eq!(number("persons = 1", "cylinder_volume"), 120.0);
    assert_eq!(run("persons = 1, cylinder_volume = 50").value(RESULTS, "a", "large_enough").as_bool(), Some(true));
}

#[test]
fn a_failed_check_names_a_cure_that_passes() {
    let outcome = run("persons = 5, cylinder_volume = 120, heater_power = 1000");
    let cures: Vec<String> = outcome.reply.cures.iter().map(|cure| format!("{:?}", cure.text)).collect();
    assert!(cures[0].contains("water-heating.larger-cylinder") && cures[0].contains("250"), "{cures:?}");
    let power = outcome.number(RESULTS, "a", "required_power").ceil();
    assert!(cures[1].contains("water-heating.stronger-heater") && cures[1].contains(&power.to_string()), "{cures:?}");
    assert!(run(&format!("persons = 5, cylinder_volume = 120, heater_power = {power}")).reply.cures.len() == 1);
}

#[test]
fn disinfection_never_takes_more_than_the_year() {
    let cells = "persons = 1, cylinder_volume = 1000, store_temp = 40, disinfections = 366";
    assert_eq!(number(cells, "disinfection_heat"), number(cells, "annual_heat"));
}

#[test]
fn warns_of_legionella_scalding_and_stale_water() {
    assert_only_warning("persons = 4, disinfections = 0", "water-heating.never-disinfected", "disinfections");
    assert_only_warning("persons = 4, circulation_length = 20", "water-heating.cool-loop", "store_temp");
    assert_only_warning("persons = 4, store_temp = 61", "water-heating.scalding", "store_temp");
    assert_only_warning("persons = 2, cylinder_volume = 271", "water-heating.stale", "cylinder_volume");
}

#[test]
fn a_value_on_its_limit_draws_no_warning() {
    run("persons = 4, store_temp = 60, disinfections = 0").assert_clean();
    run("persons = 4, store_temp = 55, circulation_length = 20").assert_clean();
    run("persons = 4, circulation_length = 0").assert_clean();
    run("persons = 2, cylinder_volume = 270").assert_clean();
    run("persons = 2, cylinder_volume = 0, disinfections = 0, standing_loss = 0").assert_clean();
}

#[test]
fn one_shower_is_a_peak_only_for_a_house() {
    assert_only_warning("use = 'hotel', persons = 40, cylinder_volume = 0", "water-heating.one-shower", "peak_flow");
    run("use = 'office', persons = 8, cylinder_volume = 0, peak_flow = 10").assert_clean();
}

#[test]
fn a_standing_loss_in_kilowatt_hours_is_noticed() {
    assert_only_warning("persons = 4, standing_loss = 1.4", "water-heating.loss-in-kwh", "standing_loss");
}

#[test]
fn every_typed_cell_without_effect_is_named() {
    let combi = "persons = 3, cylinder_volume = 0";
    for (others, column, value) in [
        ("daily_volume = 200", "persons", "3"),
        ("daily_volume = 200", "bedrooms", "3"),
        ("daily_volume = 200", "volume_per_person", "50"),
        ("persons = 3", "peak_flow", "12"),
        ("persons = 3, standing_loss = 60", "energy_class", "'b'"),
        ("persons = 3, standing_loss = 0", "ambient_temp", "10"),
        ("persons = 3, store_temp = 60", "disinfections", "12"),
        ("persons = 3, circulation_length = 0", "circulation_hours", "12"),
        ("persons = 3, circulation_length = 9, circulation_hours = 0", "pipe_loss", "0.3"),
        (combi, "stored_share", "1"),
        (combi, "recovery_time", "2"),
        (combi, "energy_class", "'a'"),
        (combi, "standing_loss", "50"),
        (combi, "disinfections", "12"),
        (combi, "store_temp", "55"),
        (combi, "ambient_temp", "10"),
    ] {
        let cells = format!("{others}, {column} = {value}");
        assert_only_warning(&cells, "idle.no-effect", column);
        for figure in ["annual_heat", "required_power", "disinfection_heat"] {
            assert_eq!(number(&cells, figure), number(others, figure), "{cells}");
        }
    }
    assert_only_warning("persons = 3, pipe_loss = 0.3", "building.idle-without", "pipe_loss");
    assert_only_warning("persons = 3, circulation_hours = 8", "building.idle-without", "circulation_hours");
}

#[test]
fn only_the_first_row_gives_headlines_and_is_bought() {
    let (cylinder, combi) = ("{ id = 'a', persons = 4 }", "{ id = 'b', persons = 4, cylinder_volume = 0 }");
    let outcome = BENCH.run(METHOD, &format!("hot_water = [{cylinder}, {combi}]"));
    assert_eq!(headline_keys(&outcome), ["cylinder_volume", "annual_heat"]);
    assert_eq!(billed(&outcome), ["cylinder:200"]);
    assert!(outcome.reply.headlines.iter().all(|headline| !headline.yearly_cost));

    let outcome = BENCH.run(METHOD, &format!("hot_water = [{combi}, {cylinder}]"));
    assert_eq!(headline_keys(&outcome), ["annual_heat"]);
    assert_eq!(billed(&outcome), ["water_heater"]);
    assert_eq!(billed(&run("persons = 4, cylinder_volume = 192.5")), ["cylinder:192.5"]);
}

#[test]
fn a_job_without_heat_sources_is_told_that_its_cost_holds_no_hot_water() {
    let is_told = |more: &str| {
        let outcome = BENCH.run(METHOD, &format!("hot_water = [{{ id = 'a', persons = 4 }}]\n{more}"));
        outcome.reply.remarks.iter().any(|remark| remark.id() == "water-heating.not-in-the-cost")
    };
    assert!(is_told("") && !is_told("heat_source_settings = { fuel_price = 2 }"));
}

#[test]
fn the_water_of_an_offered_boiler_is_not_described_as_a_second_appliance() {
    for (sources, expected) in [
        ("{ id = 'gas', kind = 'boiler' }", "combi-item"),
        ("{ id = 'gas', kind = 'boiler', hot_water = 'a' }", "combi-item"),
        ("{ id = 'gas', kind = 'boiler', hot_water = 'none' }", "heater-item"),
        ("{ id = 'panels', kind = 'electric' }, { id = 'gas', kind = 'boiler' }", "heater-item"),
        ("", "heater-item"),
    ] {
        let input =
            format!("hot_water = [{{ id = 'a', persons = 4, cylinder_volume = 0 }}]\nheat_sources = [{sources}]");
        let outcome = BENCH.run(METHOD, &input);
        assert_eq!(billed(&outcome), ["water_heater"]);
        assert!(outcome.table("bill_items").get(0, "description").to_string().contains(expected), "{sources}");
    }
}
