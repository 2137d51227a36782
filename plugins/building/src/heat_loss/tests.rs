mod british;
mod errors;
mod gates;
mod ground;
mod idle_cells;
mod openings;
mod placed;
mod slips;
mod warnings;

use std::sync::LazyLock;

use heatsheet_plugin::testing::{Bench, Outcome};
use heatsheet_plugin::wire::Severity;

const METHOD: &str = "heat-loss";
const PARTS: &str = "
    constructions = [
        { id = 'wall', kind = 'external_wall', u_value = 0.3 },
        { id = 'slab', kind = 'ground_floor', u_value = 0.3 },
        { id = 'inner', kind = 'internal_wall', u_value = 1.5 },
        { id = 'old', kind = 'external_wall', u_value = 2.1 },
        { id = 'garage', kind = 'wall_to_unheated', u_value = 0.5 },
        { id = 'cellar', kind = 'basement_wall', u_value = 1.4 },
        { id = 'loft', kind = 'loft_ceiling', u_value = 0.2 },
        { id = 'roof', kind = 'roof', u_value = 0.2 },
        { id = 'party', kind = 'party_wall', u_value = 0 },
        { id = 'bare', kind = 'ground_floor', u_value = 0.68 },
        { id = 'tabled', kind = 'ground_floor', u_value = 0.68, includes_soil = true },
    ]
    windows = [
        { id = 'window', width = 2, height = 1.5, u_value = 1.2 },
        { id = 'rooflight', kind = 'rooflight', u_value = 1.2 },
        { id = 'pane', width = 2, height = 1, u_value = 1.2 },
        { id = 'door', kind = 'door', width = 1, height = 2, u_value = 2 },
        { id = 'leaf', kind = 'internal_door', width = 1, height = 2, u_value = 2 },
    ]";
const SITE: &str = "location = 'Brno', room_height = 2.5";
const A: &str = "id = 'a', length = 4, width = 3";
const B: &str = "id = 'b', length = 4, width = 3";

/// Shared, because setting one up takes longer than running a small job.
fn bench() -> &'static Bench {
    static BENCH: LazyLock<Bench> = LazyLock::new(crate::bench);
    &BENCH
}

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

/// Runs a job at -12 degC, with no supplement and no leaks, so that its loads follow by plain arithmetic.
fn run_plain(project: &str, rooms: &[&str], surfaces: &[&str]) -> Outcome {
    let site = "outdoor_temp = -12, annual_mean_temp = 8, thermal_bridge = 0, n50 = 0, room_height = 2.5";
    bench().run(METHOD, &job(&format!("{site}, {project}"), rooms, surfaces))
}

/// The ids of this method's warnings, without the method's name.
fn warnings_of(outcome: &Outcome) -> Vec<&str> {
    assert!(!outcome.reply.has_errors(), "{:#?}", outcome.reply.diagnostics);
    outcome.messages(Severity::Warning).filter_map(|warning| warning.text.id().strip_prefix("heat-loss.")).collect()
}

/// The first message with this id, in outline: all its arguments and the cells that it names.
fn outline_of(outcome: &Outcome, id: &str) -> String {
    let mut messages = outcome.reply.diagnostics.iter();
    messages.find(|message| message.text.id() == id).unwrap_or_else(|| panic!("no {id}")).text.to_string()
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
    let flat_load = |outcome: &Outcome| outcome.reply.headlines.get(3).map(|headline| headline.value);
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

#[test]
fn the_rooms_sum_stands_beside_the_buildings_load() {
    let outcome = bench().run_example(METHOD, "");
    let [building, rooms, ..] = &outcome.reply.headlines[..] else { panic!("too few headlines") };
    assert_eq!((&*building.key, &*rooms.key), ("design_load", "room_load_sum"));
    outcome.assert_near("building_results", "", "room_load_sum", rooms.value, 1e-9);
    assert!(rooms.value > building.value);
}

#[test]
fn the_lower_ventilation_of_the_building_is_put_down_to_what_governs_its_rooms() {
    for (project, cells, reasons) in [
        ("n50 = 1", "", Some("half_minimum")),
        ("n50 = 4", "air_changes = 0.1", Some("wind, half_minimum, largest_room")),
        ("n50 = 1", "air_changes = 2", Some("half_minimum, largest_room")),
        ("n50 = 10, standard = 'en12831-2003'", "", Some("wind")),
        ("n50 = 14", "", Some("wind")),
        ("n50 = 1, standard = 'en12831-2003'", "", None),
        ("air_changes_are = 'actual'", "", None),
    ] {
        let surfaces = ["a south wall", "a south pane count = 2", "b south wall", "b south pane count = 2"];
        let outcome = run(project, &[A, &format!("{B}, {cells}")], &surfaces);
        assert_eq!(outcome.value("building_results", "", "diversity_reasons").as_text(), reasons, "{project}");
    }
}

#[test]
fn ventilation_keeps_its_colour_whatever_else_a_job_has() {
    let colour = |surfaces: &[&str]| {
        let outcome = run("", &[A], surfaces);
        let heatsheet_plugin::figure::Body::Chart(chart) = &outcome.figure("rooms").body else { panic!("no chart") };
        chart.series.last().and_then(|series| series.colour)
    };
    assert!(colour(&["a south wall"]).is_some());
    assert_eq!(colour(&["a south wall"]), colour(&["a south wall", "a floor slab", "a ceiling loft"]));
}

#[test]
fn the_emitters_none_and_other_layer_the_air_as_a_radiator_does() {
    for emitter in ["radiator", "none", "other"] {
        let outcome = run("", &[&format!("{A}, height = 6, emitter = '{emitter}'")], &["a south wall"]);
        outcome.assert_near("room_results", "a", "air_temp", 22.0, 1e-9);
    }
}

#[test]
fn a_constructions_area_is_net_and_counts_a_shared_wall_once() {
    let once = ["a south wall", "a south pane count = 2", "a north inner adjacent = 'b'", "b north wall"];
    let twice = [&once[..], &["b south inner adjacent = 'a'"]].concat();
    for surfaces in [&once[..], &twice] {
        let outcome = run("", &[A, &format!("{B}, heated = false")], surfaces);
        for (construction, area) in [("wall", 16.0), ("pane", 4.0), ("inner", 10.0)] {
            outcome.assert_near("construction_areas", construction, "area", area, 1e-9);
        }
    }
}

#[test]
fn each_typed_override_is_marked_in_the_results() {
    for (surface, marked) in [
        ("a floor slab temp_factor = 1", Some("temp_factor")),
        ("a floor slab adjacent_temp = 5, thermal_bridge = 0", Some("adjacent_temp, thermal_bridge")),
        ("a floor slab equivalent_u = 0.2", Some("equivalent_u")),
        ("a floor tabled", Some("includes_soil")),
        ("a ceiling loft", None),
    ] {
        assert_eq!(run("", &[A], &[surface]).value("surface_results", "a", "overrides").as_text(), marked);
    }
}

#[test]
fn under_2003_a_room_at_its_minimum_may_be_made_up_for_by_a_draughty_one() {
    let rooms = [&format!("{A}, opening_air = 100"), B];
    let outcome = run("standard = 'en12831-2003'", &rooms, &["a south wall", "b south wall", "b south pane"]);
    assert_eq!(outcome.value("building_results", "", "diversity_reasons").as_text(), Some("pooled_minimum"));
}
