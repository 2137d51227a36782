use super::{DRY, House, argument, messages};

fn system(cells: &str) -> House {
    House::of_one_room(600.0, "system = 's'").with(&format!("floor_systems = [{{ id = 's', {cells} }}]"))
}

#[test]
fn a_system_without_a_room_is_refused() {
    let house = House::default().room("a", 20.0, 600.0, "emitter = 'radiator'");
    let outcome = house.project("heated_floor_system = 'screed'").run();
    outcome.assert_error("floor-heating.no-rooms", "project[0].heated_floor_system");
}

#[test]
fn a_row_needs_a_room_that_is_heated_by_itself() {
    let house = House::of_one_room(600.0, "").room("cellar", 9.0, 90.0, "heated = false");
    let outcome = house.room("hall", 5.0, 90.0, "heated_from = 'a'").floor("cellar", "").floor("hall", "").run();
    outcome.assert_error("floor-heating.unheated", "heated_floors[1].room");
    outcome.assert_error("floor-heating.heated-from", "heated_floors[2].room");
}

#[test]
fn a_load_that_no_room_can_take_is_refused() {
    let outcome = House::of_one_room(600.0, "").room("hall", 5.0, 90.0, "heated_from = 'hall'").run();
    outcome.assert_error("heating.from-itself", "rooms[1].heated_from");
}

#[test]
fn a_room_has_one_row_at_most() {
    House::of_one_room(600.0, "").floor("a", "").run().assert_error("input.repeated-id", "heated_floors[1].room");
}

#[test]
fn some_area_must_be_left_beside_the_unheated_part_and_the_edge_zone() {
    let outcome = House::of_one_room(600.0, "unheated_area = 20").run();
    outcome.assert_error("floor-heating.no-area", "heated_floors[0].unheated_area");
    let outcome = House::of_one_room(600.0, "unheated_area = 5, edge_area = 15").run();
    outcome.assert_error("floor-heating.all-edge", "heated_floors[0].edge_area");
}

#[test]
fn the_surface_limit_must_be_above_the_room() {
    let outcome = House::of_one_room(600.0, "max_surface_temp = 20").run();
    outcome.assert_error("floor-heating.low-limit", "heated_floors[0].max_surface_temp");
    let pools = House::default().room("p", 50.0, 900.0, "indoor_temp = 29").room("q", 9.0, 90.0, "indoor_temp = 30");
    let outcome = pools.run();
    outcome.assert_error("floor-heating.low-usual-limit", "rooms[0].id");
    assert_eq!(messages(&outcome), ["low-usual-limit"]);
}

#[test]
fn the_return_must_be_above_each_water_room() {
    let house = House::of_one_room(600.0, "");
    let typed = house.clone().project("floor_flow_temp = 25").run();
    typed.assert_error("floor-heating.cold-water", "project[0].floor_flow_temp");
    let shared = house.project("flow_temp = 30, floor_spread = 10").run();
    shared.assert_error("floor-heating.cold-water", "project[0].flow_temp");
    let with_mat = House::of_one_room(100.0, "").room("b", 5.0, 99.0, "indoor_temp = 26");
    let outcome = with_mat.floor("b", "system = 'mat', covering = 'tile'").project("floor_flow_temp = 30").run();
    assert!(messages(&outcome).is_empty());
}

#[test]
fn the_tails_must_leave_some_length_for_the_room() {
    let outcome = House::of_one_room(600.0, "manifold_distance = 50").run();
    outcome.assert_error("floor-heating.long-tails", "heated_floors[0].manifold_distance");
    let short = system("kind = 'screed', max_loop_length = 10").room("b", 9.0, 90.0, "").floor("b", "system = 's'");
    let outcome = short.run();
    outcome.assert_error("floor-heating.long-tails", "floor_systems[0].max_loop_length");
    assert_eq!(messages(&outcome), ["long-tails"]);
}

#[test]
fn a_room_cannot_have_endless_loops() {
    let outcome = House::of_one_room(600.0, "manifold_distance = 49.99999").run();
    outcome.assert_error("floor-heating.too-many-loops", "heated_floors[0].manifold_distance");
}

#[test]
fn a_system_needs_a_bore_a_screed_and_a_spacing() {
    let outcome =
        system("kind = 'screed', pipe_diameter = 10, pipe_wall = 3.5, screed_cover = 9, max_spacing = 75").run();
    outcome.assert_error("floor-heating.narrow-bore", "floor_systems[0].pipe_wall");
    outcome.assert_error("floor-heating.thin-screed", "floor_systems[0].screed_cover");
    outcome.assert_error("floor-heating.reversed-spacings", "floor_systems[0].max_spacing");
    let outcome = system("kind = 'screed', min_spacing = 250").run();
    outcome.assert_error("floor-heating.reversed-spacings", "floor_systems[0].min_spacing");
    let least = system("kind = 'screed', pipe_diameter = 10, pipe_wall = 3, screed_cover = 10, max_spacing = 100");
    assert!(!least.run().reply.has_errors());
}

#[test]
fn a_table_needs_rows_only_if_it_is_in_use() {
    system("kind = 'table'").run().assert_error("floor-heating.no-outputs", "floor_systems[0].kind");
    let unused = House::of_one_room(600.0, "").with("floor_systems = [{ id = 's', kind = 'table' }]");
    assert!(messages(&unused.run()).is_empty());
}

#[test]
fn a_table_needs_rows_for_each_typed_spacing() {
    let cells = "system = 'dry', spacing = 200, edge_area = 2, edge_spacing = 100";
    let outcome = House::of_one_room(600.0, cells).with(DRY).run();
    outcome.assert_error("floor-heating.unlisted-spacing", "heated_floors[0].spacing");
    outcome.assert_error("floor-heating.unlisted-spacing", "heated_floors[0].edge_spacing");
}

#[test]
fn a_mat_must_give_more_than_the_floor_loses() {
    let outcome = system("kind = 'electric', power_density = 60").over("a", "bare", "adjacent_temp = -10").run();
    outcome.assert_error("floor-heating.weak-mat", "heated_floors[0].system");
    // 2.5 W/(m2 K) by 30 K, and of that again the share Ro/Ru = 0.197/0.3.
    let error = outcome.reply.diagnostics.iter().find(|found| found.text.id() == "floor-heating.weak-mat").unwrap();
    assert!(argument(&error.text, "list").to_string().contains("124.1"));
}

#[test]
fn errors_come_in_one_run_even_if_the_heat_loss_fails() {
    let house = House::of_one_room(600.0, "edge_area = 30, max_surface_temp = 20, manifold_distance = 50");
    for house in [house.clone(), house.over("a", "good", "adjacent = 'a'")] {
        assert_eq!(messages(&house.run()), ["long-tails", "all-edge", "low-limit"]);
    }
}
