use heatsheet_plugin::Value;

use super::{DRY, House, LOOPS, MANIFOLDS, ROOMS, SUMMARY, is_blank};

const TOWEL_RAIL: &str = "radiators = [{ room = 'b', rated_output = 900 }]";

fn flow_temp(house: &House) -> f64 {
    house.run().number(SUMMARY, "", "flow_temp")
}

#[test]
fn a_room_without_a_load_gets_the_widest_spacing_and_the_least_flow() {
    let outcome = House::of_one_room(600.0, "").room("b", 10.0, 0.0, "").run();
    for (column, expected) in [("spacing", 200.0), ("output", 0.0), ("excess_temp", 0.0), ("surface_temp", 20.0)] {
        outcome.assert_near(ROOMS, "b", column, expected, 0.0);
    }
    outcome.assert_near(LOOPS, "b", "loop_flow", 48.0, 0.0);
    outcome.assert_near(LOOPS, "b", "return_temp", outcome.number(SUMMARY, "", "flow_temp"), 0.0);
    assert!(is_blank(&outcome, ROOMS, "b", "min_flow_temp"));
}

#[test]
fn a_floor_whose_room_needs_nothing_more_still_makes_up_its_own_loss() {
    let house = House::default().room("a", 20.0, 320.0, "other_heat = 350").over("a", "good", "adjacent_temp = 0");
    let outcome = house.run();
    outcome.assert_near(ROOMS, "a", "load", 0.0, 0.0);
    outcome.assert_near(ROOMS, "a", "floor_loss", 100.0, 1e-9);
    let above = 1.0 / 10.8 + 0.1 + 0.045 / 1.2;
    outcome.assert_near(LOOPS, "a", "water_heat", 100.0 * 4.0 / (4.0 - above), 1e-9);
    outcome.assert_near(SUMMARY, "", "flow_temp", 30.0, 0.0);
    assert!(is_blank(&outcome, SUMMARY, "", "min_flow_temp") && is_blank(&outcome, SUMMARY, "", "governing_room"));
}

#[test]
fn the_flow_is_typed_or_shared_or_the_lowest_that_serves() {
    let house = House::of_one_room(1000.0, "");
    let needed = house.run().number(SUMMARY, "", "min_flow_temp");
    assert_eq!((flow_temp(&house), needed.ceil()), (37.0, 37.0));
    assert_eq!(flow_temp(&house.clone().project("flow_temp = 45")), 45.0);
    assert_eq!(flow_temp(&house.clone().project("flow_temp = 45.5")), 37.0);
    assert_eq!(flow_temp(&house.project("flow_temp = 40, floor_flow_temp = 33.5")), 33.5);
}

#[test]
fn a_chosen_flow_stays_within_30_and_50_unless_a_warm_room_needs_more() {
    assert_eq!(flow_temp(&House::of_one_room(100.0, "")), 30.0);
    assert_eq!(flow_temp(&House::of_one_room(2000.0, "covering_resistance = 0.25")), 50.0);
    let bathroom = House::of_one_room(100.0, "").room("b", 5.0, 300.0, "use = 'bathroom', indoor_temp = 24");
    assert_eq!(flow_temp(&bathroom.project("floor_spread = 7")), 32.0);
}

#[test]
fn bathrooms_and_followed_floors_lead_only_if_no_other_room_does() {
    for (cells, more) in [("use = 'bathroom'", ""), ("", TOWEL_RAIL)] {
        let alone = House::default().room("b", 10.0, 700.0, cells).with(more);
        assert_eq!(*alone.run().value(SUMMARY, "", "governing_room"), Value::from("b"));
        let outcome = alone.room("a", 20.0, 500.0, "").room("c", 20.0, 500.0, "").run();
        assert_eq!(*outcome.value(SUMMARY, "", "governing_room"), Value::from("a"), "the first of a tie");
    }
}

#[test]
fn a_followed_floor_may_fall_short_without_failing() {
    let house = House::of_one_room(500.0, "").room("b", 10.0, 900.0, "").with(TOWEL_RAIL);
    let outcome = house.run();
    assert!(is_blank(&outcome, ROOMS, "b", "covered") && outcome.number(ROOMS, "b", "shortfall") > 500.0);
    outcome.assert_near(SUMMARY, "", "rooms_short", 0.0, 0.0);
}

#[test]
fn a_floor_takes_on_the_load_of_a_room_that_is_heated_from_it() {
    let outcome = House::of_one_room(500.0, "").room("hall", 5.0, 120.0, "heated_from = 'a'").run();
    assert_eq!(outcome.numbers(ROOMS, "load"), [620.0]);
}

#[test]
fn typed_spacing_and_loops_are_kept_even_off_the_systems_grid() {
    let outcome = House::of_one_room(500.0, "spacing = 80, loops = 5, manifold_distance = 2, edge_area = 2").run();
    outcome.assert_near(ROOMS, "a", "spacing", 80.0, 0.0);
    outcome.assert_near(ROOMS, "a", "edge_spacing", 80.0, 0.0);
    outcome.assert_near(LOOPS, "a", "loop_length", 20.0 / 0.08 / 5.0 + 4.0, 1e-9);
}

#[test]
fn the_steps_of_spacing_stop_at_the_widest() {
    let system = "floor_systems = [{ id = 'screed', kind = 'screed', min_spacing = 75, spacing_step = 60 }]";
    House::of_one_room(100.0, "").with(system).run().assert_near(ROOMS, "a", "spacing", 195.0, 0.0);
}

#[test]
fn an_edge_zone_may_be_warmer_unless_a_limit_is_typed() {
    let cells = "covering = 'tile', spacing = 200, edge_area = 5, edge_spacing = 50";
    let outcome = House::of_one_room(2500.0, cells).run();
    assert!(outcome.number(ROOMS, "a", "edge_surface_temp") > 31.0);
    outcome.assert_near(
        LOOPS,
        "a",
        "pipe_length",
        15.0 / 0.2 + 5.0 / 0.05 + 10.0 * outcome.number(LOOPS, "a", "loops"),
        1e-9,
    );
    let outcome = House::of_one_room(2500.0, &format!("{cells}, max_surface_temp = 29")).run();
    outcome.assert_near(ROOMS, "a", "edge_surface_temp", 20.0 + (100.0_f64 / 8.92).powf(1.0 / 1.1), 1e-9);
    assert!(outcome.number(ROOMS, "a", "surface_temp") < 27.0);
}

#[test]
fn a_makers_table_is_read_by_resistance_in_any_order_of_rows() {
    for (covering, resistance) in [(0.0, 0.25), (0.05, 0.325), (0.1, 0.4), (0.15, 0.46)] {
        let cells = format!("system = 'dry', covering_resistance = {covering}");
        let outcome = House::of_one_room(200.0, &cells).with(DRY).run();
        outcome.assert_near(ROOMS, "a", "spacing", 250.0, 0.0);
        outcome.assert_near(ROOMS, "a", "k_h", 1.0 / resistance, 1e-12);
        assert!(is_blank(&outcome, ROOMS, "a", "covering"));
    }
}

#[test]
fn a_floor_in_parts_counts_them_side_by_side() {
    let outcome = House::of_one_room(500.0, "covering_resistance = 0").over("a", "bare", "area = 5").run();
    outcome.assert_near(ROOMS, "a", "resistance_below", 20.0 / (5.0 / 0.3 + 15.0), 1e-12);
}

#[test]
fn a_gain_from_below_is_no_floor_loss() {
    let house = House::of_one_room(500.0, "").room("b", 20.0, 500.0, "indoor_temp = 24");
    let outcome = house.over("a", "poor", "adjacent = 'b'").run();
    outcome.assert_near(ROOMS, "a", "floor_loss", 0.0, 0.0);
    outcome.assert_near(ROOMS, "a", "load", 500.0 - 20.0 * 0.8 * 4.0, 1e-9);
}

#[test]
fn mats_alone_have_no_water() {
    let house = House::default().room("a", 10.0, 2000.0, "");
    let outcome = house.project("heated_floor_system = 'mat', floor_covering = 'tile'").run();
    for column in ["flow_temp", "return_temp", "pressure_loss", "min_flow_temp"] {
        assert!(is_blank(&outcome, SUMMARY, "", column), "{column}");
    }
    for column in ["loops", "water_heat", "water_flow", "pipe_length", "water_volume"] {
        outcome.assert_near(SUMMARY, "", column, 0.0, 0.0);
    }
    assert!(outcome.table(LOOPS).rows.is_empty() && outcome.table(MANIFOLDS).rows.is_empty());
    assert!(outcome.reply.headlines.iter().all(|headline| headline.key != "floor_flow_temp"));
    outcome.assert_near(SUMMARY, "", "connected_load", 1500.0, 0.0);
    outcome.assert_near(ROOMS, "a", "surface_temp", 29.0, 1e-9);
}

#[test]
fn manifolds_go_by_label_then_storey_and_number_their_ports() {
    let house = House::default().room("a", 20.0, 300.0, "storey = 'G'").room("b", 20.0, 300.0, "");
    let house = house.room("c", 20.0, 300.0, "storey = 'G'").room("d", 20.0, 300.0, "storey = 'G'");
    let outcome = house.floor("c", "manifold = 'g'").floor("d", "loops = 3").run();
    let ids: Vec<String> = outcome.table(MANIFOLDS).column("id").map(Value::to_string).collect();
    assert_eq!(ids, ["G", "main", "g"]);
    assert_eq!(outcome.numbers(LOOPS, "first_port"), [1.0, 1.0, 1.0, 3.0]);
    assert_eq!(outcome.numbers(LOOPS, "last_port"), [2.0, 2.0, 2.0, 5.0]);
}

#[test]
fn loops_stop_growing_once_their_flow_is_down_at_its_least() {
    let system = "floor_systems = [{ id = 'screed', kind = 'screed', min_loop_flow = 400 }]";
    let outcome = House::of_one_room(500.0, "spacing = 200").with(system).run();
    outcome.assert_near(LOOPS, "a", "loops", 2.0, 0.0);
    assert_eq!(*outcome.value(LOOPS, "a", "loop_ok"), Value::from(false));
}

#[test]
fn a_square_kilometre_gets_just_the_loops_that_its_length_asks_for() {
    let outcome = House::default().room("hall", 1e6, 2e7, "").floor("hall", "spacing = 50").run();
    outcome.assert_near(LOOPS, "hall", "loops", (2e7_f64 / 90.0).ceil(), 0.0);
}

#[test]
fn the_charts_show_the_flow_and_each_rooms_limit() {
    let outcome = House::of_one_room(1000.0, "max_surface_temp = 27").room("b", 20.0, 900.0, "").run();
    let drawn = |id| format!("{:?}", outcome.figure(id));
    assert!(drawn("lowest-flows").contains("value: 37.0"));
    assert!(drawn("surface-temps").contains("[[0.0, 27.0], [1.0, 29.0]]"));
    assert!(drawn("outputs").contains("[[0.0, 1000.0], [1.0, 900.0]]"));
}

#[test]
fn the_lowest_flow_is_a_headline_where_a_cell_sets_the_flow() {
    let house = House::of_one_room(800.0, "");
    assert!(house.run().reply.headlines.iter().all(|headline| headline.key != "floor_min_flow_temp"));
    let typed = house.project("floor_flow_temp = 45").run();
    let lowest = typed.reply.headlines.iter().find(|headline| headline.key == "floor_min_flow_temp").unwrap();
    assert_eq!(lowest.value, typed.number(SUMMARY, "", "min_flow_temp"));
}

#[test]
fn the_area_to_be_left_free_is_given_where_there_is_one() {
    let outcome = House::of_one_room(400.0, "").room("b", 10.0, 200.0, "use = 'kitchen'").run();
    assert_eq!(outcome.number(ROOMS, "b", "unheated_area"), 2.0);
    assert!(is_blank(&outcome, ROOMS, "a", "unheated_area"));
}
