mod halls;
mod jobs;
mod properties;

use heatsheet_plugin::testing::Outcome;

use crate::bench;
use crate::scene::testing::{job, placed, study};

const RESULTS: &str = "panel_results";
const PLACES: &str = "placement_results";

fn run(job: &str) -> Outcome {
    bench().run("panel-sizing", job)
}

fn with_project(job: &str, cells: &str) -> String {
    job.replacen("project = {", &format!("project = {{ {cells},"), 1)
}

fn aligned(job: &str) -> Outcome {
    run(&with_project(job, "layout = 'aligned'"))
}

fn text<'o>(outcome: &'o Outcome, room: &str, column: &str) -> &'o str {
    outcome.value(RESULTS, room, column).as_text().unwrap()
}

fn passes(outcome: &Outcome, room: &str) -> bool {
    outcome.value(RESULTS, room, "limits_ok").as_bool() == Some(true)
}

/// The different values of a coordinate, in rising order.
fn lines(outcome: &Outcome, column: &str) -> Vec<f64> {
    heatsheet_building::shape::distinct(outcome.numbers(PLACES, column), 0.0)
}

const SMALL: &str = "heaters = [{ id = 'p', power = 250, length = 0.6, width = 0.6 }]";

#[test]
fn a_blank_layout_stays_optimised_and_a_room_overrides_the_project() {
    assert_eq!(text(&run(&study("", "")), "a", "status"), "optimised");
    assert_eq!(text(&run(&study("layout = 'aligned'", "")), "a", "status"), "aligned");
    assert_eq!(text(&aligned(&study("layout = 'baseline'", "")), "a", "status"), "baseline");
}

#[test]
fn a_plain_room_gets_a_centred_grid_numbered_row_by_row() {
    let outcome = aligned(&study("", SMALL));
    outcome.assert_clean();
    assert_eq!(outcome.numbers(PLACES, "x"), [1.25, 3.75, 1.25, 3.75]);
    assert_eq!(outcome.numbers(PLACES, "y"), [1.0, 1.0, 3.0, 3.0]);
}

#[test]
fn the_grid_moves_aside_for_a_lamp_and_stays_full_and_centred() {
    let lamp = "keep_out = [{ room = 'a', x = 1.0, y = 0.4, length = 0.3, width = 0.6 }]";
    let outcome = aligned(&study("", &format!("{SMALL}\n{lamp}")));
    let [xs, ys] = ["x", "y"].map(|column| lines(&outcome, column));
    assert_eq!((xs.len(), ys.len(), outcome.number(RESULTS, "a", "count")), (2, 2, 4.0));
    assert_eq!((xs[0] + xs[1], ys[0] + ys[1]), (5.0, 4.0));
}

#[test]
fn both_arms_of_an_l_get_heaters() {
    let corner = "keep_out = [{ room = 'a', kind = 'outside', x = 3, y = 3, length = 3, width = 3 }]";
    let heaters = "heaters = [{ id = 'p', power = 450, length = 1, width = 0.6 }]";
    let outcome =
        aligned(&job("length = 6, width = 6, height = 2.7, floor_area = 27", &format!("{heaters}\n{corner}")));
    assert_eq!(outcome.numbers(PLACES, "x"), [1.5, 4.5, 1.5]);
    assert_eq!(outcome.numbers(PLACES, "y"), [1.5, 1.5, 4.5]);
}

#[test]
fn a_room_with_an_oblique_wall_gets_a_clear_grid() {
    let outcome =
        aligned(&placed(&[[0.0, 0.0], [7.0, 0.0], [7.0, 2.0], [3.0, 5.0], [0.0, 5.0]], "height = 2.7", SMALL));
    assert_eq!(text(&outcome, "a", "status"), "aligned");
    assert!(passes(&outcome, "a") && outcome.value(RESULTS, "a", "clearance_ok").as_bool() == Some(true));
}

#[test]
fn where_no_mark_is_free_the_regular_pattern_stands_in_and_the_user_is_told() {
    let outcome = aligned(&job("length = 3, width = 1.24, height = 2.7, wall_clearance = 0.31", SMALL));
    assert_eq!(text(&outcome, "a", "status"), "baseline");
    outcome.assert_warning("aligned.no-grid", "rooms[0].layout");
}

#[test]
fn absurd_distances_of_a_maker_are_kept_or_told() {
    let with = |cell: &str| {
        aligned(&study("", &format!("heaters = [{{ id = 'p', power = 2000, length = 2, width = 1, {cell} }}]")))
    };
    assert_eq!(with("min_spacing = 1e30").number(RESULTS, "a", "count"), 1.0);
    assert_eq!(text(&with("min_clearance = 1e30"), "a", "status"), "no_fit");
}

#[test]
fn a_failure_says_that_only_grids_were_tried() {
    let outcome = aligned(&study("asymmetry_limit = 0.5", ""));
    assert_eq!(text(&outcome, "a", "status"), "aligned");
    assert_eq!(outcome.reply.cures.iter().map(|cure| cure.text.id()).collect::<Vec<_>>(), ["aligned.only-grids"]);
}

#[test]
fn rooms_of_one_shape_get_one_grid_if_it_passes_in_both() {
    let room = "length = 5, width = 4, height = 2.7, air_changes = 1.5";
    let twins = |limit: f64| {
        let cells = format!("{room}, asymmetry_limit = {limit} }}, {{ id = 'b', {room}, sizing_margin = 0.5");
        aligned(&job(&cells, "heaters = [{ id = 'p', power = 400, length = 0.6, width = 0.6 }]"))
    };
    let natural = twins(20.0);
    let moved = twins(0.98 * natural.number(RESULTS, "a", "max_asymmetry"));
    assert!(passes(&moved, "a") && passes(&moved, "b"));
    let [before, after] = [&natural, &moved].map(|outcome| ["x", "y"].map(|column| outcome.numbers(PLACES, column)));
    assert_ne!(before, after);
    for values in after {
        assert_eq!(values[..4], values[4..]);
    }
}

/// The heaters of a large room, which only `sun` suits, and of a small one, for which `ray` is the cheaper.
fn heaters_of_two_rooms(sun: &str, ray: &str) -> [String; 2] {
    let heaters = format!(
        "heaters = [
          {{ id = 'large', name = 'Sun 700', power = 700, length = 1.2, width = 0.6, price = 190 }},
          {{ id = 'sun', name = 'Sun 300', power = 300, length = 0.6, width = 0.6, {sun} }},
          {{ id = 'ray', name = 'Ray 300', power = 300, length = 0.6, width = 0.6, {ray} }},
        ]"
    );
    let rooms = "length = 7, width = 6, height = 3, heater = 'large' }, \
                 { id = 'b', length = 2, width = 2, height = 2.7 }, \
                 { id = 'c', length = 7, width = 6, height = 3, air_changes = 1.5";
    let outcome = aligned(&job(rooms, &heaters));
    ["c", "b"].map(|room| text(&outcome, room, "heater").to_owned())
}

#[test]
fn a_job_keeps_to_one_product_line_unless_that_is_dear() {
    assert_eq!(heaters_of_two_rooms("price = 120", "price = 110"), ["large", "sun"]);
    assert_eq!(heaters_of_two_rooms("price = 180", "price = 110"), ["large", "ray"]);
}

#[test]
fn rooms_do_not_pay_for_a_line_that_the_job_cannot_keep_to() {
    let heaters = "heaters = [
      { id = 'large', name = 'Sun 700', power = 700, length = 1.2, width = 0.6, price = 190 },
      { id = 'sun', name = 'Sun 300', power = 300, length = 0.6, width = 0.6, price = 130 },
      { id = 'ray', name = 'Ray 300', power = 300, length = 0.6, width = 0.6, price = 110 },
    ]";
    let mut rooms = "length = 7, width = 6, height = 3, heater = 'large'".to_owned();
    for (id, length) in [("b", 2.0), ("c", 2.1), ("d", 2.2)] {
        rooms += &format!(" }}, {{ id = '{id}', length = {length}, width = 2, height = 2.7");
    }
    let outcome = aligned(&job(&rooms, heaters));
    assert_eq!(["b", "c", "d"].map(|room| text(&outcome, room, "heater")), ["ray"; 3]);
}

#[test]
fn a_typed_product_line_wins_over_the_name() {
    assert_eq!(
        heaters_of_two_rooms("price = 110, product_line = 'Other'", "price = 120, product_line = 'Sun'")[1],
        "ray"
    );
}
