use heatsheet_plugin::testing::Outcome;
use heatsheet_plugin::{Text, Value};

use super::{DRY, House, LOOPS, ROOMS, argument};

const TILED: &str = "covering = 'tile'";

#[track_caller]
fn cure<'a>(outcome: &'a Outcome, table: &str) -> &'a Text {
    &outcome.reply.cures.iter().find(|cure| cure.place.table == table).expect("a check fails").text
}

#[track_caller]
fn number(text: &Text) -> f64 {
    let Text::Number { number: Some(number), .. } = text else { panic!("{text} is no number") };
    *number
}

/// The last words of the ids of the cause, the emitter and any better floor.
fn advice(house: &House) -> Vec<String> {
    let outcome = house.run();
    let Text::Message { args, .. } = cure(&outcome, ROOMS) else { panic!("the cure is no message") };
    let parts = ["cause", "emitter", "better"].into_iter().filter_map(|name| args.get(name));
    parts.map(|part| part.id().rsplit('.').next().unwrap().to_owned()).collect()
}

#[test]
fn the_cure_tells_the_surface_limit_from_cool_water_and_a_weak_mat() {
    let cool = "floor_flow_temp = 30";
    assert_eq!(advice(&House::of_one_room(2500.0, "")), ["surface", "radiator", "edge"]);
    assert_eq!(advice(&House::of_one_room(2500.0, "edge_area = 1")), ["surface", "radiator"]);
    assert_eq!(advice(&House::of_one_room(1000.0, TILED).project(cool)), ["water", "radiator", "flow"]);
    assert_eq!(advice(&House::of_one_room(2500.0, TILED).project(cool)), ["water", "radiator", "in-part"]);
    assert_eq!(advice(&House::of_one_room(1000.0, "").project(cool)), ["water", "radiator", "or-covering"]);
    assert_eq!(advice(&House::of_one_room(2500.0, "system = 'mat'")), ["surface", "radiator"]);
    let leaky = House::of_one_room(2500.0, "system = 'mat', resistance_below = 0.2");
    assert_eq!(advice(&leaky), ["mat", "radiator", "mat"]);
}

#[test]
fn a_bathroom_is_told_of_a_towel_rail_and_of_the_watts_that_are_missing() {
    let house = House::default().room("b", 5.0, 600.0, "use = 'bathroom'");
    assert_eq!(advice(&house)[1], "towel-rail");
    let missing = number(argument(cure(&house.run(), ROOMS), "missing"));
    for (other_heat, is_covered) in [(missing.ceil(), true), (missing.floor(), false)] {
        let outcome =
            House::default().room("b", 5.0, 600.0, &format!("use = 'bathroom', other_heat = {other_heat}")).run();
        assert_eq!(*outcome.value(ROOMS, "b", "covered"), Value::from(is_covered));
    }
}

#[test]
fn the_flow_that_the_cure_names_is_just_enough() {
    let house = House::of_one_room(1000.0, TILED);
    let outcome = house.clone().project("floor_flow_temp = 30").run();
    let flow = number(argument(argument(cure(&outcome, ROOMS), "better"), "flow"));
    for (flow, is_covered) in [(flow, true), (flow - 1.0, false)] {
        let outcome = house.clone().project(&format!("floor_flow_temp = {flow}")).run();
        assert_eq!(*outcome.value(ROOMS, "a", "covered"), Value::from(is_covered));
    }
}

#[test]
fn too_few_loops_are_told_how_many_would_do_if_any() {
    let outcome = House::of_one_room(500.0, "loops = 1, spacing = 200").run();
    assert_eq!(number(argument(cure(&outcome, LOOPS), "count")), 2.0);
    let strict = "floor_systems = [{ id = 'screed', kind = 'screed', max_loop_loss = 1 }]";
    let outcome = House::of_one_room(500.0, "manifold_distance = 40").with(strict).run();
    assert_eq!(cure(&outcome, LOOPS).id(), "floor-heating.nearer-manifold");
}

#[test]
fn a_closer_spacing_is_advised_where_the_typed_one_holds_the_floor_back() {
    let cool = "floor_flow_temp = 30";
    assert_eq!(advice(&House::of_one_room(1000.0, "spacing = 200").project(cool))[2], "closer-or");
    assert_eq!(advice(&House::of_one_room(1000.0, "spacing = 100").project(cool))[2], "or-covering");
    // A maker's table has the same limit at every spacing.
    let at_limit = House::of_one_room(2500.0, "system = 'dry', spacing = 250, covering = 'tile'").with(DRY);
    assert_eq!(advice(&at_limit.project("floor_flow_temp = 55")), ["surface", "radiator", "edge"]);
}
