//! The walls that windows and doors find.

use super::*;

const FRONT: &str = r#"windows = [{ id = "front", kind = "door", width = 1, height = 2, u_value = 1.4 }]
"#;

/// `b` and `c` fill the east side of `a`.
fn three(without: &[&str], row: &str) -> Outcome {
    let rooms = PAIR.replace("\n]", "{ id = 'c', east_of = 'a', north_of = 'b', length = 2 }]");
    run_without(&format!("{rooms}{FRONT}surfaces = [{{ room = 'a', side = 'east', {row} }}]"), without)
}

#[test]
fn a_window_takes_the_outer_wall_and_an_internal_door_the_partition_from_either_room() {
    for door in ["room = 'a', side = 'east'", "room = 'b', side = 'west'"] {
        let outcome = pair(&format!(
            "surfaces = [{{ room = 'a', side = 'east', construction = 'window' }}, {{ {door}, construction = 'door' }}]"
        ));
        outcome.assert_clean();
        let expected = ["door b 1.60", "partition b 6.50", "wall outside 3.90", "window outside 1.20"];
        assert_eq!(side(&outcome, "a", "east"), expected);
        let net = lines(outcome.table("surface_results"), "b", "west", "net_area");
        assert_eq!(net, ["door a 1.60", "partition a 4.90"]);
    }
}

#[test]
fn a_choice_of_walls_draws_the_heat_loss_s_one_warning() {
    let outcome = three(&[], "construction = 'door'");
    assert_eq!(messages(&outcome), ["heat-loss.several-walls at surfaces[0].adjacent"]);
    assert!(side(&outcome, "a", "east").contains(&"door b 1.60".to_owned()));
    three(&[], "construction = 'door', adjacent = 'c'").assert_clean();
}

#[test]
fn in_wall_picks_among_the_derived_and_typed_rows() {
    let with = |in_wall: &str| {
        pair(&format!(
            r#"constructions = [{{ id = "timber", kind = "external_wall", u_value = 0.15 }}]
            surfaces = [
                {{ room = "a", side = "south", construction = "window" {in_wall} }},
                {{ room = "a", side = "south", construction = "timber", area = 4 }},
            ]"#
        ))
    };
    assert_eq!(messages(&with("")), ["heat-loss.several-walls at surfaces[0].in_wall"]);
    let named = with(", in_wall = 'timber'");
    named.assert_clean();
    let net = lines(named.table("surface_results"), "a", "south", "net_area");
    assert_eq!(net, ["timber outside 2.80", "wall outside 9.00", "window outside 1.20"]);
    let wrong = with(", in_wall = 'roof'");
    assert_eq!(messages(&wrong), ["surfaces.no-such-wall at surfaces[0].in_wall"]);
    assert_eq!(argument(&wrong, "surfaces.no-such-wall", "walls"), "timber, wall");
}

#[test]
fn an_opening_without_a_wall_is_an_error_that_says_what_the_side_leads_to() {
    for (cells, message) in [
        ("construction = 'window'", "no-outer-wall at surfaces[0].side"),
        ("construction = 'window', adjacent = 'outside'", "no-wall-to at surfaces[0].adjacent"),
        ("construction = 'door', adjacent_temp = 5", "no-wall-for-temp at surfaces[0].adjacent_temp"),
    ] {
        let outcome = three(&[], cells);
        let message = format!("surfaces.{message}");
        assert_eq!(argument(&outcome, message.split(' ').next().unwrap(), "leads"), "b, c");
        assert_eq!(messages(&outcome), [message]);
    }
    let outcome = pair("surfaces = [{ room = 'a', side = 'west', construction = 'door' }]");
    assert_eq!(messages(&outcome), ["surfaces.no-inner-wall at surfaces[0].side"]);
    let outcome = pair("surfaces = [{ room = 'a', side = 'ceiling', construction = 'rooflight' }]");
    assert_eq!(messages(&outcome), ["surfaces.no-outer-wall at surfaces[0].side"]);
}

#[test]
fn a_window_below_the_ground_needs_its_light_well() {
    let cellar = |well: &str| {
        run(&format!(
            r#"rooms = [{{ id = "a", x = 0, length = 5, width = 4, floor_level = -3 }}]
            surfaces = [{{ room = "a", side = "south", construction = "window" }}, {well}]"#
        ))
    };
    assert_eq!(messages(&cellar("")), ["surfaces.opening-in-ground at surfaces[0].side"]);
    let outcome = cellar("{ room = 'a', side = 'south', construction = 'wall', area = 2 }");
    outcome.assert_clean();
    assert_eq!(side(&outcome, "a", "south"), ["wall ground 11.00", "wall outside 2.00", "window outside 1.20"]);
}

#[test]
fn a_wall_that_is_left_out_still_holds_a_door() {
    let door = "surfaces = [{ room = 'a', side = 'east', construction = 'door' }]";
    let outcome = run_without(&format!("{PAIR}{door}"), &["partition"]);
    assert_eq!(messages(&outcome), ["surfaces.parts-left-out at rooms[0].id"]);
    assert_eq!(side(&outcome, "b", "west"), ["door a 1.60"]);
}

#[test]
fn walls_that_are_left_out_lose_no_warning() {
    let choice = three(&["partition"], "construction = 'door'");
    assert_eq!(messages(&choice)[1..], ["surfaces.several-walls at surfaces[0].adjacent"]);
    let front = format!("{PAIR}{FRONT}surfaces = [{{ room = 'b', side = 'west', construction = 'front' }}]");
    assert_eq!(messages(&run(&front)), ["heat-loss.in-inner-wall-of-plan at surfaces[0].adjacent"]);
    let outcome = run_without(&front, &["partition"]);
    assert_eq!(messages(&outcome)[1..], ["surfaces.door-in-partition at surfaces[0].adjacent"]);
}

#[test]
fn a_room_that_is_missing_from_the_plan_hides_only_the_errors_that_it_could_cause() {
    let rooms = PAIR.replace("\n]", "{ id = 'lost', west_of = 'a' }]");
    let outcome = run(&format!(
        "{rooms}surfaces = [
            {{ room = 'a', side = 'west', construction = 'door' }},
            {{ room = 'b', side = 'west', construction = 'window' }},
        ]"
    ));
    assert_eq!(messages(&outcome)[1..], ["surfaces.no-outer-wall at surfaces[1].side"]);
}

#[test]
fn openings_too_large_for_a_wall_of_the_plan_are_told_at_their_own_row() {
    let outcome = pair("surfaces = [{ room = 'a', side = 'west', construction = 'window', count = 12 }]");
    assert_eq!(messages(&outcome), ["heat-loss.openings-too-large at surfaces[0].count"]);
}
