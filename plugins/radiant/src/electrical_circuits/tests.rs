use std::sync::LazyLock;

use heatsheet_plugin::figure::Body;
use heatsheet_plugin::rules::{cases, examples};
use heatsheet_plugin::testing::{Bench, Outcome};
use heatsheet_plugin::wire::Severity;

const METHOD: &str = "electrical-circuits";
const SUPPLIES: &str = "circuit_supply_results";
const CIRCUITS: &str = "circuit_results";

/// Shared, because setting one up takes longer than running a small job.
fn bench() -> &'static Bench {
    static BENCH: LazyLock<Bench> = LazyLock::new(crate::bench);
    &BENCH
}

/// A room's zone, and the input in W and the pieces of each of its models.
pub type Room<'a> = (&'a str, &'a [(f64, usize)]);

/// Runs rooms `r0`, `r1` and so on, whose heaters stand in for the results of `panel-sizing`.
pub fn run(settings: &str, rooms: &[Room<'_>], tables: &str) -> Outcome {
    let (mut typed, mut zones, mut lines) = (Vec::new(), Vec::new(), Vec::new());
    for (at, (zone, heaters)) in rooms.iter().enumerate() {
        typed.push(format!("{{ id = 'r{at}', zone = '{zone}' }}"));
        zones.push(format!("{{ id = '{zone}' }}"));
        for (input, count) in *heaters {
            lines.push(format!(
                "{{ room = 'r{at}', heater = 'H{input}', count = {count}, electrical_input = {input:?} }}"
            ));
        }
    }
    let [typed, zones, lines] = [typed, zones, lines].map(|rows| rows.join(", "));
    let results = format!("zone_results = [{zones}]\nheater_schedule = [{lines}]");
    bench().run(METHOD, &format!("circuit_settings = {{ {settings} }}\nrooms = [{typed}]\n{results}\n{tables}"))
}

/// One room on the building's supply, with no other load.
fn room(settings: &str, heaters: &[(f64, usize)]) -> Outcome {
    run(&format!("other_load = 0, {settings}"), &[("building", heaters)], "")
}

fn texts(outcome: &Outcome, table: &str, column: &str) -> Vec<String> {
    outcome.table(table).column(column).map(ToString::to_string).collect()
}

// The program runs `panel-sizing` if the job starts it; the bench must be told to.
#[test]
fn the_example_is_sound_and_translated() {
    bench().check_units(METHOD);
    bench().check_labels(METHOD, &["cs"]);
    let outcome = bench().run_records(&["panel-sizing", METHOD], &bench().example(METHOD));
    outcome.assert_clean();
    let connected_load = outcome.number("heater_totals", "", "connected_load");
    assert_eq!(outcome.number("circuit_summary", "", "connected_load"), connected_load);
}

#[test]
fn the_reference_cases_pass() {
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases/electrical-circuits.json");
    for case in cases::parse(&std::fs::read_to_string(file).unwrap()).unwrap() {
        let outcome = bench().run_records(&["panel-sizing", METHOD], &case.input);
        assert_eq!(case.misses(|key| outcome.reply.tables.get(key)), [""; 0], "{}", case.title);
    }
}

#[test]
fn a_thermostat_switches_up_to_its_share_and_a_contactor_the_rest() {
    let contactors = |settings, input| room(settings, &[(input, 1)]).number("circuit_summary", "", "contactors");
    assert_eq!([contactors("", 2944.0), contactors("", 2945.0)], [0.0, 1.0]);
    assert_eq!([contactors("loading = 1", 3680.0), contactors("loading = 1", 3681.0)], [0.0, 1.0]);
    assert_eq!(contactors("three_phase_from = 900", 900.0), 1.0);

    let mixed = room("three_phase_from = 6000, contactor_poles = 2", &[(2000.0, 3), (6000.0, 2)]);
    assert_eq!(mixed.numbers(CIRCUITS, "poles"), [3.0, 3.0, 1.0, 1.0, 1.0]);
    assert_eq!(mixed.numbers(CIRCUITS, "contactor"), [1.0, 2.0, 3.0, 3.0, 4.0]);
}

#[test]
fn even_phases_fill_a_main_breaker_to_its_rating() {
    let needed = |watts: f64| {
        let outcome = room("three_phase_from = 1000", &[(watts / 6.0, 6)]);
        assert_eq!(outcome.reply.headlines[1].value, outcome.number(SUPPLIES, "", "required_breaker"));
        outcome.reply.headlines[1].value
    };
    assert_eq!([17_250.0, 17_251.0, 22_080.0, 22_081.0].map(needed), [25.0, 32.0, 32.0, 40.0]);
    // It must also be above the circuit's 16 A.
    assert_eq!(needed(6000.0), 20.0);
}

#[test]
fn eleven_heaters_of_a_hall_take_a_circuit_each() {
    let outcome = room("", &[(3600.0, 11)]);
    outcome.assert_near(SUPPLIES, "", "design_current", 62.6, 0.05);
    assert_eq!(outcome.numbers(CIRCUITS, "breaker"), [20.0; 11]);
    outcome.assert_warning("electrical-circuits.large-breaker", "circuit_settings[0].three_phase_from");
    assert_eq!(outcome.messages(Severity::Warning).count(), 1);
    room("max_breaker = 20", &[(3600.0, 11)]).assert_clean();
}

#[test]
fn the_voltage_is_the_project_s() {
    let outcome =
        run("other_load = 1200, phases = 1", &[("building", &[(600.0, 1)])], "project = { supply_voltage = 120 }");
    outcome.assert_near(SUPPLIES, "", "design_current", 15.0, 1e-9);
}

#[test]
fn like_flats_start_on_different_phases() {
    let flats = ["A", "B", "C", "D"].map(|zone| (zone, [(700.0, 2)].as_slice()));
    for phases in [1, 3] {
        let outcome = run(&format!("other_load = 0, supply_per_zone = true, phases = {phases}"), &flats, "");
        assert_eq!(outcome.numbers(CIRCUITS, "phase"), [1.0, 2.0, 3.0, 1.0]);
        assert_eq!(outcome.numbers(SUPPLIES, "imbalance").len(), if phases == 3 { 4 } else { 0 });
        assert_eq!((outcome.reply.figures.len(), outcome.reply.headlines.len()), (4, 1));
    }
}

#[test]
fn a_listed_zone_has_its_own_supply_however_it_is_spelt() {
    let rooms = ["Byt Č", "B", "building"].map(|zone| (zone, [(700.0, 1)].as_slice()));
    let outcome = run("other_load = 500", &rooms, "circuit_supplies = [{ zone = 'byt c', other_load = 0 }]");
    assert_eq!(texts(&outcome, "circuit_control_results", "supply"), ["Byt Č", "building", "building"]);
    assert_eq!(outcome.numbers(SUPPLIES, "other_load"), [0.0, 500.0]);
}

#[test]
fn the_building_s_supply_is_found_as_czech_results_spell_it() {
    let other_loads = |zones: [&str; 2]| {
        let rooms = zones.map(|zone| (zone, [(700.0, 1)].as_slice()));
        let rows = "circuit_supplies = [{ zone = 'Budova', other_load = 900 }]";
        run("other_load = 500, supply_per_zone = true", &rooms, rows).numbers(SUPPLIES, "other_load")
    };
    assert_eq!(other_loads(["building", "A"]), [900.0, 500.0]);
    assert_eq!(other_loads(["building", "budova"]), [500.0, 900.0]);
}

#[test]
fn a_circuit_takes_neighbours_on_the_plan() {
    let numbers = |models: &[(f64, usize)], plan: &[(u32, f64)]| {
        let row =
            |(number, (input, y))| format!("{{ room = 'r0', number = {number}, heater = 'H{input}', y = {y:?} }}");
        let placed: Vec<String> = (1..).zip(plan.iter().copied()).map(row).collect();
        let outcome = run("other_load = 0", &[("A", models)], &format!("placement_results = [{}]", placed.join(", ")));
        texts(&outcome, CIRCUITS, "plan_numbers")
    };
    let two_rows = |input| [1.0, 1.0, 1.0, 3.0, 3.0, 3.0].map(|y| (input, y));
    assert_eq!(numbers(&[(1200.0, 6)], &two_rows(1200)), ["1, 2", "3, 6", "4, 5"]);
    assert_eq!(numbers(&[(900.0, 6)], &two_rows(900)), ["1–3", "4–6"]);
    let with_gas = [(300, 1.0), (0, 1.0), (2800, 1.0), (300, 1.0)];
    assert_eq!(numbers(&[(300.0, 2), (0.0, 1), (2800.0, 1)], &with_gas), ["3", "1, 4"]);
    assert!(room("", &[(700.0, 2)]).table(CIRCUITS).get(0, "plan_numbers").is_blank());
}

// The bench's own sweep leaves out `panel-sizing`, and so has nothing to wire.
#[test]
fn extreme_values_give_results_or_an_error() {
    let extremes = [
        "other_load = 1.7e308",
        "other_load = 1e-300, phases = 1, main_breaker = 6",
        "other_load = 0, main_breaker = 2000, thermostat_rating = 1, contactor_poles = 1",
        "other_load = 0, max_breaker = 10, loading = 0.5, three_phase_from = 1e-300",
        "other_load = 0, max_breaker = 63, loading = 1, three_phase_from = 1.7e308",
    ];
    for settings in extremes {
        for input in [1e-300, 700.0, 1e9, f64::MAX] {
            for voltage in [12, 1000] {
                let project = format!("project = {{ supply_voltage = {voltage} }}");
                let outcome = run(settings, &[("A", &[(input, 3)])], &project);
                if input >= 1e9 {
                    assert!(outcome.has_message("electrical-circuits.too-strong"), "{settings}, {input} W");
                } else if !outcome.reply.has_errors() {
                    assert_eq!(outcome.numbers(CIRCUITS, "pieces").iter().sum::<f64>(), 3.0, "{settings}, {input} W");
                }
            }
        }
    }
    bench().check_extremes(METHOD);
}

#[test]
fn the_bill_has_each_part_with_its_room() {
    let outcome =
        run("other_load = 0, three_phase_from = 3000", &[("a", &[(3600.0, 1), (1200.0, 2)]), ("a", &[(300.0, 1)])], "");
    let items = ["thermostat", "contactor", "breaker:3:10", "breaker:1:16", "thermostat", "breaker:1:10"];
    assert_eq!(texts(&outcome, "bill_items", "item"), items);
    assert_eq!(outcome.numbers("bill_items", "quantity"), [1.0, 2.0, 1.0, 1.0, 1.0, 1.0]);
    assert_eq!(texts(&outcome, "bill_items", "room"), ["r0", "r0", "r0", "r0", "r1", "r1"]);
    assert!(outcome.numbers("bill_items", "unit_price").is_empty());
}

#[test]
fn the_chart_stacks_the_other_load_on_the_supply_s_phases_under_its_main_breaker() {
    let outcome = run("other_load = 2300, phases = 1, main_breaker = 25", &[("building", &[(1150.0, 1)])], "");
    let Body::Chart(chart) = &outcome.figure("phase-currents").body else { panic!("no chart") };
    assert_eq!(chart.series[0].points, [[0.0, 5.0], [1.0, 0.0], [2.0, 0.0]]);
    assert_eq!((chart.series[1].points.as_slice(), chart.limits[0].value), ([[0.0, 10.0]].as_slice(), 25.0));
}

#[test]
fn a_main_breaker_that_is_too_small_fails_with_a_cure() {
    for (settings, cure) in [
        ("other_load = 17000", "larger-main"),
        ("other_load = 7000, phases = 1", "larger-main-or-three-phases"),
        ("other_load = 500000", "no-larger-main"),
    ] {
        let outcome = run(&format!("main_breaker = 25, {settings}"), &[("building", &[(700.0, 1)])], "");
        assert_eq!(outcome.value(SUPPLIES, "", "main_ok"), &false.into());
        assert!(format!("{:?}", outcome.reply).contains(&format!("\"electrical-circuits.{cure}\"")), "{cure}");
    }
    assert!(room("", &[(700.0, 1)]).value(SUPPLIES, "", "main_ok").is_blank());
}

#[test]
fn errors_stand_at_the_cell_to_change() {
    let panel: &[Room<'_>] = &[("A", &[(700.0, 1)])];
    let listed = |rows: &str| run("", panel, &format!("circuit_supplies = [{rows}]"));
    for (outcome, id, place) in [
        (room("", &[(0.0, 2)]), "nothing-to-wire", "circuit_settings[0].other_load"),
        (room("", &[(12_000.0, 2)]), "too-strong", "circuit_settings[0].three_phase_from"),
        (room("phases = 1, three_phase_from = 3000", &[(12_000.0, 1)]), "too-strong", "circuit_settings[0].phases"),
        (room("phases = 2", &[(700.0, 1)]), "two-phases", "circuit_settings[0].phases"),
        (room("max_breaker = 13", &[(700.0, 1)]), "no-such-breaker", "circuit_settings[0].max_breaker"),
        (run("phases = 3", panel, ""), "no-other-load", "circuit_settings[0].other_load"),
        (listed("{ zone = 'A' }"), "no-other-load", "circuit_supplies[0].other_load"),
        (listed("{ zone = 'A', other_load = 0, phases = 2 }"), "two-phases", "circuit_supplies[0].phases"),
        (listed("{ zone = 'A', other_load = 0 }, { zone = 'B' }"), "unknown-zone", "circuit_supplies[1].zone"),
        (listed("{ zone = 'B', other_load = 0 }"), "unknown-zone", "circuit_supplies[0].zone"),
    ] {
        outcome.assert_error(&format!("electrical-circuits.{id}"), place);
        assert_eq!(outcome.messages(Severity::Error).count(), 1, "{id}");
    }
    assert!(listed("{ zone = 'A', other_load = 0 }, { zone = 'a', other_load = 0 }").reply.has_errors());
    assert!(room("three_phase_from = 3000", &[(35_000.0, 1)]).has_message("electrical-circuits.too-strong"));
    assert!(room("", &[(1.0, 1_000_000_000)]).reply.has_errors());
}

#[test]
fn each_doubt_is_one_warning() {
    let flats = ["A", "B"].map(|zone| (zone, [(2400.0, 1)].as_slice()));
    let idle = run("other_load = 0", &[("A", &[(700.0, 1)]), ("B", &[])], "circuit_supplies = [{ zone = 'B' }]");
    for (outcome, id, place) in [
        (room("max_breaker = 32", &[(1000.0, 4)]), "imbalance", "circuit_settings[0].max_breaker"),
        (run("other_load = 1e300", &flats, ""), "no-main", "circuit_settings[0].other_load"),
        (
            run("other_load = 0, supply_per_zone = true, main_breaker = 16", &flats, ""),
            "small-main",
            "circuit_settings[0].main_breaker",
        ),
        (run("other_load = 11, supply_per_zone = true", &flats, ""), "kilowatts", "circuit_settings[0].other_load"),
        (room("three_phase_from = 3.6", &[(700.0, 1)]), "kilowatts", "circuit_settings[0].three_phase_from"),
        (idle, "feeds-nothing", "circuit_supplies[0].zone"),
    ] {
        outcome.assert_warning(&format!("electrical-circuits.{id}"), place);
        assert_eq!(outcome.messages(Severity::Warning).count(), 1, "{id}");
    }
    room("max_breaker = 32", &[(3680.0, 1)]).assert_clean();
}

#[test]
fn other_heat_gets_a_note_and_no_circuit() {
    let mut job = bench().example(METHOD);
    let changes = examples::parse("rooms = [{ other_heat = 300 }]").unwrap();
    job.get_mut("rooms").unwrap()[2].extend(changes["rooms"][0].clone());
    let outcome = bench().run_records(&["panel-sizing", METHOD], &job);
    outcome.assert_note("electrical-circuits.other-heat", "rooms[2].other_heat");
    let connected_load = outcome.number("heater_totals", "", "connected_load");
    assert_eq!(outcome.number("circuit_summary", "", "connected_load"), connected_load);
}

/// The room `r0` with these heaters, and a mat of so many watts.
fn with_mat(settings: &str, heaters: &[(f64, usize)], watts: f64) -> Outcome {
    let floors = format!("floor_room_results = [{{ id = 'r0', connected_load = {watts:?} }}]");
    run(&format!("other_load = 0, {settings}"), &[("building", heaters)], &floors)
}

#[test]
fn a_mat_is_cut_into_as_few_equal_parts_as_keep_to_a_circuit_s_limit() {
    // 80 % of 16 A at 230 V is 2944 W.
    let whole = with_mat("", &[], 2944.0);
    assert_eq!(whole.numbers(CIRCUITS, "connected_load"), [2944.0]);
    assert_eq!(whole.number("circuit_summary", "", "contactors"), 0.0);
    assert_eq!(texts(&whole, CIRCUITS, "pieces"), [""]);
    assert_eq!(with_mat("", &[], 2.0 * 2944.0).numbers(CIRCUITS, "breaker"), [16.0; 2]);

    let cut = with_mat("three_phase_from = 1000", &[], 3000.0);
    assert_eq!(cut.numbers(CIRCUITS, "connected_load"), [1500.0; 2]);
    assert_eq!(cut.numbers(CIRCUITS, "breaker"), [10.0; 2]);
    assert_eq!(cut.numbers(CIRCUITS, "phase"), [1.0, 2.0]);
    assert_eq!(cut.number("circuit_summary", "", "contactors"), 1.0);
    assert!(with_mat("", &[], 1e12).has_message("method.too-much-work"));
}

#[test]
fn a_mat_follows_its_room_s_panels_and_brings_its_own_thermostat() {
    let outcome = with_mat("", &[(600.0, 2)], 900.0);
    assert_eq!(texts(&outcome, CIRCUITS, "kind"), ["panels", "mat"]);
    assert_eq!(outcome.numbers(CIRCUITS, "thermostat"), [1.0, 2.0]);
    assert_eq!(outcome.number("circuit_summary", "", "connected_load"), 2100.0);
    assert_eq!(texts(&outcome, "bill_items", "item"), ["thermostat", "breaker:1:10", "breaker:1:10"]);
}

#[test]
fn a_water_floor_is_nothing_to_wire() {
    let outcome = run("other_load = 0", &[("building", &[])], "floor_room_results = [{ id = 'r0' }]");
    assert!(outcome.has_message("electrical-circuits.nothing-to-wire"));
}
