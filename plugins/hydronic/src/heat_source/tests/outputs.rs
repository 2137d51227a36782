//! Checks and their cures, the comparison, headlines, charts and the bill.

use heatsheet_plugin::figure::{Body, Chart};

use super::*;

const PRICED: House<'static> = House { settings: "electricity_price = 5, fuel_price = 2", more: CYLINDER, ..HOUSE };

fn chart<'a>(outcome: &'a Outcome, id: &str) -> &'a Chart {
    match &outcome.figure(id).body {
        Body::Chart(chart) => chart,
        Body::Drawing(_) => panic!("`{id}` is no chart"),
    }
}

fn headline(outcome: &Outcome, key: &str) -> Option<f64> {
    outcome.reply.headlines.iter().find(|headline| headline.key == key).map(|headline| headline.value)
}

/// Of the source: each row's item, quantity and description.
fn bill(outcome: &Outcome) -> Vec<[String; 3]> {
    let Some(table) = outcome.reply.tables.get("bill_items") else { return Vec::new() };
    let rows = (0..table.rows.len()).filter(|&row| table.get(row, "group").as_text() == Some("source"));
    rows.map(|row| ["item", "quantity", "description"].map(|column| table.get(row, column).to_string())).collect()
}

fn flags(outcome: &Outcome, column: &str) -> Vec<bool> {
    outcome.table(YEARS).column(column).map(|cell| cell.as_bool().unwrap()).collect()
}

#[test]
fn a_calculated_size_is_checked_only_against_a_typed_backup() {
    assert_blank(&HOUSE.air(""), SIZES, &["covered"]);
    let needed = HOUSE.air("").number(SIZES, "a", "backup_needed").ceil();
    let short = HOUSE.air(&format!("backup_capacity = {}", needed - 1.0));
    assert_eq!(short.value(SIZES, "a", "covered").as_bool(), Some(false));
    let cure = &short.reply.cures.last().unwrap().text;
    assert!(cure.id() == "heat-source.fit-backup" && cure.to_string().contains(&format!("{needed:?}")), "{cure}");
    assert_eq!(HOUSE.air(&format!("backup_capacity = {needed}")).value(SIZES, "a", "covered").as_bool(), Some(true));
}

#[test]
fn a_boiler_must_meet_the_peak_of_its_hot_water() {
    let outcome = House { more: COMBI, ..HOUSE }.with("boiler", "rated_capacity = 18000");
    outcome.assert_near(SIZES, "a", "backup_needed", 2930.0, 1e-6);
    let cure = &outcome.reply.cures.last().unwrap().text;
    assert!(cure.id() == "heat-source.raise-output" && cure.to_string().contains("20930"), "{cure}");
}

#[test]
fn payback_is_against_the_first_of_the_least_investments() {
    let outcome = PRICED.run(
        "{ id = 'pump', kind = 'air_heat_pump', investment = 200000 }, { id = 'gas', kind = 'boiler', investment = 50000 },
         { id = 'panels', kind = 'electric', investment = 50000 }, { id = 'ground', kind = 'ground_heat_pump' }",
    );
    let cost = outcome.numbers(YEARS, "annual_cost");
    assert_eq!(flags(&outcome, "is_base"), [false, true, false, false]);
    assert_eq!(flags(&outcome, "lowest_cost"), [false, false, false, true]);
    assert_eq!(flags(&outcome, "lowest_total"), [true, false, false, false]);
    assert_eq!(outcome.numbers(YEARS, "payback"), [150_000.0 / (cost[1] - cost[0])]);
    outcome.assert_near(YEARS, "pump", "total_cost", 200_000.0 + 15.0 * cost[0], 1e-6);
    assert_eq!(chart(&outcome, "total_cost").series.len(), 3);
}

#[test]
fn one_option_alone_is_not_marked() {
    let outcome = PRICED.with("boiler", "investment = 50000");
    for column in ["is_base", "lowest_cost", "lowest_total"] {
        assert_eq!(flags(&outcome, column), [false]);
    }
}

#[test]
fn the_headlines_are_the_first_options_and_hold_the_only_yearly_cost() {
    let outcome = PRICED.run("");
    assert_eq!(headline(&outcome, "required_capacity"), Some(outcome.number(SIZES, "", "required_capacity")));
    assert_eq!(headline(&outcome, "spf"), Some(outcome.number(YEARS, "", "spf")));
    let costs = outcome.reply.headlines.iter().filter(|headline| headline.yearly_cost);
    assert!(costs.map(|headline| headline.value).eq([outcome.number(YEARS, "", "annual_cost")]));
    assert_eq!(headline(&PRICED.with("boiler", ""), "spf"), None);
    assert_eq!(headline(&HOUSE.air(""), "annual_cost"), None);
}

#[test]
fn better_walls_lower_the_size_and_the_cost() {
    let (before, after) = (PRICED.run(""), House { u_value: 0.8, ..PRICED }.run(""));
    for key in ["required_capacity", "annual_cost"] {
        assert!(headline(&after, key).unwrap() < 0.9 * headline(&before, key).unwrap(), "{key}");
    }
}

#[test]
fn energy_is_charted_if_a_cost_is_missing() {
    let priced = PRICED.run("");
    assert!(priced.figure("annual_cost").summary);
    assert_eq!(
        (chart(&priced, "annual_cost").y.unit.as_str(), chart(&priced, "annual_cost").stacked),
        ("money", false)
    );
    let partly = House { settings: "electricity_price = 5", ..HOUSE }.run("");
    assert_eq!((chart(&partly, "annual_cost").series.len(), chart(&partly, "annual_cost").stacked), (2, true));
}

#[test]
fn the_chart_of_a_heat_pump_steps_where_it_switches_off() {
    let outcome = HOUSE.air("switch_temp = -4.5");
    let chart = chart(&outcome, "bivalence");
    let [_, capacity, bivalence] = &chart.series[..] else { panic!("{:?}", chart.series) };
    let step = capacity.points.iter().position(|&[_, output]| output > 0.0).unwrap();
    assert!((capacity.points[step - 1][0] + 4.6).abs() < 1e-9 && (capacity.points[step][0] + 4.5).abs() < 1e-9);
    assert_eq!((bivalence.points[0][0], chart.limits[0].value), (-4.5, -12.0));
}

#[test]
fn a_generic_model_is_billed_by_its_size_rounded_up_and_not_by_a_name() {
    let outcome =
        HOUSE.run("{ id = 'a', name = 'Acme 7', kind = 'air_heat_pump', count = 3 }, { id = 'b', kind = 'boiler' }");
    let [[item, quantity, description]] = &bill(&outcome)[..] else { panic!("{:?}", bill(&outcome)) };
    assert_eq!([item, quantity], ["heat_pump:generic_air", "1"]);
    let kilowatts = (outcome.number(SIZES, "a", "rated_capacity") / 100.0).ceil() / 10.0;
    assert!(description.contains("heat-source.bill-generic") && description.contains(&format!("{kilowatts:?}")));
    assert!(!description.contains("Acme"));
}

#[test]
fn a_datasheet_is_billed_by_the_unit_and_a_boiler_by_its_id() {
    let [[item, quantity, description]] =
        &bill(&House { more: DATASHEET, ..HOUSE }.air("model = 'unit', count = 2"))[..]
    else {
        panic!("one row is expected")
    };
    assert_eq!([item, quantity], ["heat_pump:unit", "2"]);
    assert!(description.contains("heat-source.bill-product") && description.contains("8.0"), "{description}");
    assert_eq!(bill(&HOUSE.with("boiler", ""))[0][..2], ["boiler:a", "1"]);
}

#[test]
fn electric_heating_and_assumed_options_are_not_billed() {
    assert!(bill(&HOUSE.run("{ id = 'a', kind = 'electric' }, { id = 'b', kind = 'boiler' }")).is_empty());
    assert!(bill(&PRICED.run("")).is_empty());
}

#[test]
fn a_combination_boiler_is_billed_with_a_note_on_its_second_line() {
    let house = House { more: COMBI, ..HOUSE };
    let combi = house.with("boiler", "");
    combi.assert_note("heat-source.combi-twice", "heat_sources[0].hot_water");
    assert!(bill(&combi)[0][2].contains("heat-source.bill-combi"));
    for apart in [house.with("boiler", "hot_water = 'none'"), house.with("electric", ""), house.run("")] {
        assert!(!apart.has_message("heat-source.combi-twice"));
    }
}

#[test]
fn the_summary_says_if_the_first_option_takes_other_hot_water_than_is_billed() {
    let more = "hot_water = [{ id = 'combi', persons = 4, cylinder_volume = 0 }, { id = 'tank', persons = 4 }]";
    let house = House { more, ..HOUSE };
    for outcome in [house.air(""), house.with("boiler", "hot_water = 'tank'")] {
        outcome.assert_note("heat-source.other-water", "heat_sources[0].hot_water");
        assert!(outcome.reply.summary_remarks.iter().any(|remark| remark.id() == "heat-source.other-water"));
    }
    let boiler_first = house.run("{ id = 'a', kind = 'boiler' }, { id = 'b', kind = 'air_heat_pump' }");
    for outcome in [boiler_first, house.air("hot_water = 'none'"), house.run("")] {
        assert!(!outcome.has_message("heat-source.other-water"));
    }
}
