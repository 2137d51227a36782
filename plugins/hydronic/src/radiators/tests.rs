mod change;
mod floors;
mod limits;
mod marks;
mod random;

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
    run_with(project, "", rooms, more)
}

fn run_with(project: &str, cells_of_a: &str, rooms: &str, more: &str) -> Outcome {
    let input = format!(
        "project = {{ {project} }}
         rooms = [{{ id = 'a', use = 'bathroom', length = 3, width = 2, {cells_of_a} }}, {rooms}]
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
        { id = 'd', heated_from = 'a' }, { id = 'e', heated_from = 'd' }";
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
    outcome.assert_error("heating.from-unheated", "rooms[2].heated_from");
    outcome.assert_error("heating.from-itself", "rooms[3].heated_from");
    outcome.assert_error("heating.has-its-own", "rooms[4].heated_from");
    outcome.assert_error("heating.chain", "rooms[5].heated_from");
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

const SMALL_RADIATOR: &str = "radiators = [{ room = 'a', rated_output = 500 }]";
const AUTO: &str = "radiator_types = [{ id = 't', rated_output = 600 }]\nradiators = [{ room = 'a', type = 'auto' }]";
const HEATER: &str = "heaters = [{ id = 'p', power = 100 }]";

#[test]
fn other_heat_and_placed_panels_count_first_and_the_margin_comes_on_top() {
    let more = format!("{SMALL_RADIATOR}\n{HEATER}\nplacements = [{{ room = 'a', heater = 'p' }}]");
    let outcome = run_with("radiator_margin = 0.1", "other_heat = 50", "", &more);
    outcome.assert_near(ROOMS, "a", "load", (400.0 - 50.0 - 100.0) * 1.1, 1e-9);
    assert_eq!(outcome.numbers("emitter_outputs", "output"), outcome.numbers(ROOMS, "output"));
}

#[test]
fn radiators_that_are_followed_answer_only_for_what_they_give() {
    let more = format!("{SMALL_RADIATOR}\n{HEATER}");
    assert_eq!(run("", "", &more).value(ROOMS, "a", "covered").as_bool(), Some(false));
    for (project, cells) in [("", "heater = 'p'"), ("", "emitter = 'other'"), ("emitter = 'other'", "")] {
        let outcome = run_with(project, cells, "", &more);
        assert_eq!(outcome.value(ROOMS, "a", "covered").as_bool(), Some(true), "{project}{cells}");
        assert_eq!(outcome.numbers(ROOMS, "load"), outcome.numbers(ROOMS, "output"));
        outcome.assert_near(ROOMS, "a", "min_flow_temp", 55.0, 1e-6);
    }
}

#[test]
fn none_or_other_refuses_a_choice_in_the_room_s_own_cell_but_not_on_the_project() {
    for emitter in ["emitter = 'none'", "emitter = 'other'"] {
        run_with("", emitter, "", AUTO).assert_error("heating.auto-not-wanted", "radiators[0].type");
        run_with("", &format!("{emitter}, heater = 'p'"), "", &format!("{SMALL_RADIATOR}\n{HEATER}"))
            .assert_error("heating.heater-not-wanted", "rooms[0].heater");
        let sized = run(emitter, "", AUTO);
        sized.assert_near(ROOMS, "a", "load", 400.0, 0.0);
        assert_eq!(sized.numbers("radiator_results", "count"), [2.0]);
    }
}

#[test]
fn heating_cells_of_an_unheated_room_name_the_cell_that_wins() {
    let outcome = run("", "{ id = 'cellar', heated = false, heated_from = 'a', other_heat = 500 }", SMALL_RADIATOR);
    outcome.assert_warning("heating.idle-in-unheated", "rooms[1].heated_from");
    outcome.assert_warning("heating.idle-in-unheated", "rooms[1].other_heat");
    outcome.assert_near(ROOMS, "a", "load", 400.0, 0.0);
}

#[test]
fn a_rating_is_read_as_catalogues_write_it() {
    let at_dt30 = 1500.0 * (50.0_f64 / 30.0).powf(1.3);
    let spellings = ["dt30", "ΔT30", "∆T30", "DT 30", "delta T30", "Delta T 30", "ΔT 30 K", "ΔT = 30"];
    for (rating, nominal) in
        spellings.map(|rating| (rating, at_dt30)).into_iter().chain([("dt50", 1500.0), ("75/65/20", 1500.0)])
    {
        let outcome = run("", "", &format!("radiators = [{{ room = 'a', rated_output = 1500, rating = '{rating}' }}]"));
        outcome.assert_near(ROOMS, "a", "nominal_output", nominal, 1e-9);
    }
}

#[test]
fn an_auto_row_that_finds_no_type_says_so_even_if_the_room_has_further_heating() {
    let more = format!("{AUTO}\n{HEATER}");
    run_with("radiator_family = 'tall'", "heater = 'p'", "", &more)
        .assert_warning("radiators.nothing-suits", "rooms[0].max_radiator_length");
}

#[test]
fn the_bill_lists_what_is_fitted_and_no_suggestion() {
    let tables =
        "radiator_types = [{ id = 'small', rated_output = 50, price = 900 }, { id = 'large', rated_output = 900 }]
        radiators = [{ room = 'a', type = 'small', count = 2 }, { room = 'a', rated_output = 60 }]";
    let outcome = run("", "", tables);
    assert!(!outcome.value(ROOMS, "a", "suggested_type").is_blank());
    let bill = outcome.table("bill_items");
    let line = |row| ["room", "group", "item", "quantity", "unit_price"].map(|key| bill.get(row, key).to_string());
    assert_eq!(bill.rows.len(), 2);
    assert_eq!(line(0), ["a", "radiators", "radiator:small", "2", "900"]);
    assert_eq!(line(1), ["a", "radiators", "other_radiator", "1", ""]);
}
