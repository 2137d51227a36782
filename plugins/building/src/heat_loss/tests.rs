mod errors;
mod warnings;

use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "heat-loss";
const PARTS: &str = "
    constructions = [
        { id = 'wall', kind = 'external_wall', u_value = 0.3 },
        { id = 'slab', kind = 'ground_floor', u_value = 0.3 },
        { id = 'inner', kind = 'internal_wall', u_value = 1.5 },
    ]
    windows = [
        { id = 'window', width = 2, height = 1.5, u_value = 1.2 },
        { id = 'rooflight', kind = 'rooflight', u_value = 1.2 },
    ]";
const SITE: &str = "location = 'Brno', room_height = 2.5";
const A: &str = "id = 'a', length = 4, width = 3";
const B: &str = "id = 'b', length = 4, width = 3";

/// A job from the cells of the project and of each room. A surface is its room, side and construction, then cells.
fn job(project: &str, rooms: &[&str], surfaces: &[&str]) -> String {
    let rooms: Vec<_> = rooms.iter().map(|cells| format!("{{ {cells} }}")).collect();
    let surface = |written: &&str| {
        let words: Vec<_> = written.splitn(4, ' ').collect();
        let (room, side, part, cells) = (words[0], words[1], words[2], words.get(3).unwrap_or(&""));
        format!("{{ room = '{room}', side = '{side}', construction = '{part}', {cells} }}")
    };
    let surfaces: Vec<_> = surfaces.iter().map(surface).collect();
    format!("{PARTS}\nproject = {{ {project} }}\nrooms = [{}]\nsurfaces = [{}]\n", rooms.join(","), surfaces.join(","))
}

/// Runs a job in Brno, with further cells of the project.
fn run(project: &str, rooms: &[&str], surfaces: &[&str]) -> Outcome {
    bench().run(METHOD, &job(&format!("{SITE}, {project}"), rooms, surfaces))
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/heat-loss.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn an_unheated_room_passes_on_all_the_heat_that_it_gets() {
    let outcome = run(
        "thermal_bridge = 0",
        &[A, &format!("{B}, heated = false, air_changes = 0")],
        &["a north inner adjacent = 'b'", "b north wall"],
    );
    let in_series = 10.0 * 32.0 / (1.0 / 1.5 + 1.0 / 0.3);
    outcome.assert_near("room_results", "a", "loss_to_unheated", in_series, 1e-9);
    // The cold room is in the same zone by default, but what it takes is still lost to that zone.
    outcome.assert_near("zone_results", "building", "transmission_loss", in_series, 1e-9);
    outcome.assert_near(
        "zone_results",
        "building",
        "design_load",
        outcome.number("building_results", "", "design_load"),
        1e-9,
    );
}

#[test]
fn the_stated_reasons_make_up_the_difference_between_the_two_totals() {
    let outcome = run(
        "",
        &[A, &format!("{B}, height = 6"), "id = 'c', length = 4, width = 3, indoor_temp = 10, air_changes = 0"],
        &[
            "a south wall",
            "a west inner adjacent = 'other_flat'",
            "b west inner adjacent = 'a'",
            "c south inner adjacent = 'a'",
        ],
    );
    let whole = |column| outcome.number("building_results", "", column);
    let reasons = ["ventilation_diversity", "loss_to_other_flats", "loss_between_rooms", "unused_gains"].map(whole);
    assert!(reasons.iter().all(|watts| *watts > 1.0), "{reasons:?}");
    assert!((whole("room_load_sum") - whole("design_load") - reasons.iter().sum::<f64>()).abs() < 1e-9);
}

#[test]
fn the_chart_of_elements_adds_up_to_the_buildings_load() {
    let outcome = bench().run_example(METHOD, "project.setback = 2");
    let heatsheet_plugin::figure::Body::Chart(chart) = &outcome.figure("elements").body else { panic!("no chart") };
    let shown: f64 = chart.series[0].points.iter().map(|[_, watts]| watts).sum();
    outcome.assert_near("building_results", "", "design_load", shown, 1e-9);
}

#[test]
fn the_order_of_the_rooms_changes_no_load() {
    let surfaces = ["a south wall", "a floor slab", "a north inner adjacent = 'b'", "b north wall", "b floor slab"];
    let bathroom = format!("{B}, use = 'bathroom', extract_air = 20");
    let [forwards, backwards] =
        [[A, &bathroom], [&bathroom, A]].map(|rooms| run("dimensions = 'external'", &rooms, &surfaces));
    for room in ["a", "b"] {
        backwards.assert_near(
            "room_results",
            room,
            "design_load",
            forwards.number("room_results", room, "design_load"),
            1e-9,
        );
    }
}

#[test]
fn a_single_flat_has_a_headline_for_a_heat_source_of_its_own() {
    let flat_load = |outcome: &Outcome| outcome.reply.headlines.get(2).map(|headline| headline.value);
    let surfaces = ["a south wall", "a west inner adjacent = 'other_flat'"];
    let flat = run("", &[A], &surfaces);
    let whole = |column| flat.number("building_results", "", column);
    assert!((flat_load(&flat).unwrap() - whole("design_load") - whole("loss_to_other_flats")).abs() < 1e-9);
    assert_eq!(flat_load(&flat), Some(whole("flat_load")));
    assert_eq!(flat_load(&run("", &[A], &surfaces[..1])), None);
    assert_eq!(flat_load(&run("", &[A, &format!("{B}, zone = 'second'")], &surfaces)), None);
}

#[test]
fn a_room_says_which_air_flow_governs() {
    for (project, cells, governing, with_fans) in [
        ("n50 = 1", "", "minimum", false),
        ("n50 = 1", "supply_air = 10, extract_air = 10", "minimum", true),
        ("n50 = 1", "supply_air = 40, extract_air = 40", "infiltration", true),
        ("n50 = 10", "air_changes = 0.1", "infiltration", false),
        ("n50 = 1", "opening_air = 100", "doors", false),
        ("n50 = 1", "opening_air = 1", "minimum", false),
    ] {
        let outcome = run(project, &[&format!("{A}, {cells}")], &["a south wall"]);
        let cell = |column| outcome.value("room_results", "a", column);
        assert_eq!(cell("governing_air").as_text(), Some(governing), "{cells}");
        assert_eq!(cell("fans_add_to_minimum").as_bool(), Some(with_fans), "{cells}");
    }
}

#[test]
fn the_ventilation_is_split_between_outdoor_air_and_fans_each_with_the_height_factor() {
    let room = format!("{A}, supply_air = 40, extract_air = 40, opening_air = 10, height_factor = 1.2");
    let outcome = run("standard = 'en12831-2003', supply_temp = 15", &[&room], &["a south wall"]);
    outcome.assert_near("room_results", "a", "air_temp_difference", 32.0, 1e-9);
    outcome.assert_near("room_results", "a", "ventilation_by_outdoor_air", 1.2 * 0.34 * 10.0 * 32.0, 1e-9);
    outcome.assert_near("room_results", "a", "ventilation_by_fans", 1.2 * 0.34 * 40.0 * 5.0, 1e-9);
}
