use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "radiators";
const ROOMS: &str = "radiator_room_results";
/// The cells of `room_results` that this method does not use.
const UNUSED_RESULTS: &str = "air_temp = 20, height = 3, loss_to_outside = 0, loss_to_ground = 0, \
    loss_to_unheated = 0, loss_to_neighbours = 0, loss_to_other_flats = 0, loss_to_rooms = 0, bridge_loss = 0, \
    transmission_loss = 0, ventilation_loss = 0";

/// A bathroom `a` at 24 degC with a load of 400 W, and whatever else `rooms` adds, with no load.
fn run(project: &str, rooms: &str, more: &str) -> Outcome {
    let input = format!(
        "project = {{ {project} }}
         rooms = [{{ id = 'a', use = 'bathroom', length = 3, width = 2 }}, {rooms}]
         room_results = [{{ id = 'a', indoor_temp = 24, floor_area = 6, design_load = 400, {UNUSED_RESULTS} }}]
         {more}"
    );
    bench().run(METHOD, &input)
}

fn with_radiator(project: &str, rated_output: u32) -> Outcome {
    run(project, "", &format!("radiators = [{{ room = 'a', rated_output = {rated_output}, exponent = 1.3 }}]"))
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/radiators.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn a_towel_rail_of_500_w_gives_48_w_at_35_30() {
    with_radiator("flow_temp = 35, return_temp = 30", 500).assert_near(ROOMS, "a", "output", 48.0, 0.5);
}

#[test]
fn at_the_lowest_flow_temperature_the_output_is_just_the_load() {
    let schedule = "radiators = [{ room = 'a', rated_output = 500, exponent = 1.2 },
        { room = 'a', rated_output = 90, count = 8, rating = 'old_90_70', exponent = 1.4, output_factor = 0.9 }]";
    let lowest = run("min_flow_spread = 5", "", schedule).number(ROOMS, "a", "min_flow_temp");
    let outcome = run(&format!("flow_temp = {lowest}, return_temp = {}", lowest - 5.0), "", schedule);
    outcome.assert_near(ROOMS, "a", "output", 400.0, 1e-6);
    outcome.assert_near(ROOMS, "a", "balanced_return_temp", lowest - 5.0, 1e-6);
}

#[test]
fn a_typed_count_that_is_too_few_takes_the_strongest_type() {
    let more = "radiator_types = [{ id = 's', rated_output = 100 }, { id = 'm', rated_output = 200 }, { id = 'n', rated_output = 200 }]
        radiators = [{ room = 'a', type = 'auto', count = 2 }]";
    let outcome = run("", "", more);
    assert_eq!(outcome.value("radiator_results", "a", "type").as_text(), Some("m"));
    assert_eq!(outcome.reply.cures[0].text.id(), "radiators.add-type");
}

#[test]
fn all_errors_come_in_one_run() {
    let rooms =
        "{ id = 'cellar', heated = false }, { id = 'b', heated_from = 'cellar' }, { id = 'c', heated_from = 'c' },
        { id = 'd', heated_from = 'a' }";
    let schedule =
        "radiators = [{ room = 'a', type = 'auto', exponent = 1.3 }, { room = 'a', type = 'auto' }, { room = 'd' },
        { room = 'cellar', rated_output = 500 }]";
    let outcome = run("flow_temp = 40, return_temp = 40", rooms, schedule);
    outcome.assert_error("radiators.return-above-flow", "project[0].return_temp");
    outcome.assert_error("radiators.auto-with-data", "radiators[0].exponent");
    outcome.assert_error("radiators.no-catalogue", "radiators[0].type");
    outcome.assert_error("radiators.second-auto", "radiators[1].type");
    outcome.assert_error("radiators.no-output", "radiators[2].rated_output");
    outcome.assert_error("radiators.unheated", "radiators[3].room");
    outcome.assert_error("radiators.unheated", "rooms[2].heated_from");
    outcome.assert_error("radiators.chain", "rooms[3].heated_from");
    outcome.assert_error("radiators.has-its-own", "rooms[4].heated_from");
}

#[test]
fn doubtful_designs_get_warnings() {
    with_radiator("flow_temp = 30", 500).assert_warning("radiators.cold-return", "project[0].return_temp");
    with_radiator("", 100).assert_warning("radiators.too-hot", "project[0].flow_temp");
    with_radiator("", 9000).assert_warning("radiators.oversized", "rooms[0].id");
    let outcome = run("", "", "radiator_types = [{ id = 'long', rated_output = 2000, length = 2 }]");
    outcome.assert_warning("radiators.none-in-room", "rooms[0].id");
    outcome.assert_warning("radiators.nothing-suits", "rooms[0].max_radiator_length");
}

#[test]
fn an_auto_row_that_is_not_needed_is_dropped_with_a_note() {
    let more = "radiator_types = [{ id = 't', rated_output = 1200 }]
        radiators = [{ room = 'a', type = 'auto' }, { room = 'a', type = 't' }]";
    let outcome = run("", "", more);
    outcome.assert_note("radiators.auto-dropped", "radiators[0].type");
    assert_eq!(outcome.numbers("radiator_results", "count"), [1.0]);
}

#[test]
fn heating_cover_takes_the_radiators_output() {
    let bench = bench();
    bench.check_labels("heating-cover", &["cs"]);
    let outcome = bench.run_records(&[METHOD, "heating-cover"], &bench.example(METHOD));
    outcome.assert_clean();
    assert_eq!(outcome.numbers("cover_results", "radiator_output"), outcome.numbers(ROOMS, "output"));
    outcome.assert_near("cover_total_results", "", "rooms_short", 0.0, 0.0);
}

#[test]
fn a_type_that_needs_countless_pieces_is_refused() {
    let schedule = "radiator_types = [{ id = 't', rated_output = 1e-9 }]\nradiators = [{ room = 'a', type = 'auto' }]";
    run("", "", schedule).assert_error("method.too-much-work", "rooms[0].id");
}
