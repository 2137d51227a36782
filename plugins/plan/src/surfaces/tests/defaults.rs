//! The rows of `plan_defaults`.

use super::*;

const WALLS: &str = r#"constructions = [
    { id = "brick", kind = "external_wall", u_value = 0.3 },
    { id = "timber", kind = "external_wall", u_value = 0.15 },
    { id = "stud", kind = "internal_wall", u_value = 0.6 },
    { id = "party", kind = "party_wall", u_value = 0.9 },
]
"#;

/// `back` stands behind `a`, set in from the west by `inset`.
fn terrace(inset: f64, tables: &str) -> Outcome {
    run(&format!(
        r#"rooms = [
            {{ id = "a", storey = "low", x = 0, y = 0, length = 5, width = 4 }},
            {{ id = "back", north_of = "a", x = {inset}, width = 3 }},
            {{ id = "up", storey = "high", above = "a" }},
        ]
        {WALLS}{tables}"#
    ))
}

#[test]
fn a_room_goes_before_its_storey_and_that_before_all_and_then_the_first_row() {
    let outcome = terrace(
        0.0,
        r#"plan_defaults = [
            { construction = "timber" },
            { storey = "low", construction = "brick" },
            { storey = "low", construction = "timber" },
            { room = "back", construction = "wall" },
            { room = "back", construction = "stud" },
        ]"#,
    );
    outcome.assert_clean();
    let west = ["a", "back", "up"].map(|room| side(&outcome, room, "west").concat());
    assert_eq!(west, ["brick outside 10.40", "wall outside 7.80", "timber outside 10.40"]);
    assert_eq!(side(&outcome, "a", "north"), ["stud back 13.00"]);
    outcome.assert_note("surfaces.idle-default", "plan_defaults[2].construction");
}

#[test]
fn a_side_is_given_to_the_outermost_rooms_of_the_scope_only() {
    let party = "plan_defaults = [{ side = 'west', construction = 'party' }]";
    assert_eq!(side(&terrace(0.05, party), "back", "west"), ["party neighbour 7.80"]);
    let stepped = terrace(1.0, party);
    assert_eq!(side(&stepped, "back", "west"), ["wall outside 7.80"]);
    assert_eq!(side(&stepped, "up", "west"), ["party neighbour 10.40"]);
    assert_eq!(stepped.numbers("plan_room_results", "area_to_neighbours"), [10.4, 0.0, 10.4]);
    let own = terrace(1.0, "plan_defaults = [{ room = 'back', side = 'west', construction = 'party' }]");
    assert_eq!(side(&own, "back", "west"), ["party neighbour 7.80"]);
}

#[test]
fn one_row_counts_for_a_side() {
    let rows = r#"plan_defaults = [
        { side = "west", construction = "party" },
        { storey = "high", side = "west", construction = "timber" },
    ]"#;
    let outcome = terrace(0.0, rows);
    assert_eq!(side(&outcome, "a", "west"), ["party neighbour 10.40"]);
    assert_eq!(side(&outcome, "up", "west"), ["timber outside 10.40"]);
}

#[test]
fn a_side_s_row_takes_the_parts_that_lead_there_or_else_all_free_ones() {
    let outcome = run(&format!(
        r#"rooms = [{{ id = "a", x = 0, length = 5, width = 4, floor_level = -1.6 }}]
        plan_defaults = [{{ side = "south", construction = "timber" }}, {{ side = "north", construction = "party" }}]
        {WALLS}"#
    ));
    assert_eq!(side(&outcome, "a", "south"), ["timber outside 5.00", "wall ground 8.00"]);
    assert_eq!(side(&outcome, "a", "north"), ["party neighbour 13.00"]);
}

#[test]
fn measured_outside_only_half_a_partition_is_added_for_a_party_wall() {
    let south = |tables: &str| {
        let job = "project = [{ dimensions = 'external' }]\nrooms = [{ id = 'a', x = 0, length = 5, width = 4 }]";
        side(&run(&format!("{job}\n{WALLS}{tables}")), "a", "south").concat()
    };
    let (whole, half) = ("wall outside 16.82", "wall outside 15.88");
    let default = "plan_defaults = [{ side = 'west', construction = 'party' }]\n";
    let row = |cells: &str| format!("surfaces = [{{ room = 'a', side = 'west', {cells} }}]");
    assert_eq!(south(""), whole);
    assert_eq!(south(default), half);
    assert_eq!(south(&row("construction = 'stud', adjacent = 'other_flat'")), half);
    assert_eq!(south(&row("construction = 'party', area = 5")), whole);
    assert_eq!(south(&format!("{default}{}", row("construction = 'brick'"))), whole);
}

#[test]
fn faulty_rows_are_told_at_their_cell() {
    for (cells, message) in [
        ("room = 'a', storey = 'x', construction = 'wall'", "two-scopes at plan_defaults[0].storey"),
        ("construction = 'wall', adjacent = 'neighbour'", "far-side-without-side at plan_defaults[0].side"),
        ("side = 'ceiling', construction = 'deck'", "default-without-far-side at plan_defaults[0].adjacent"),
        ("storey = 'x', construction = 'wall'", "scope-without-rooms at plan_defaults[0].storey"),
    ] {
        assert_eq!(messages(&pair(&format!("plan_defaults = [{{ {cells} }}]"))), [format!("surfaces.{message}")]);
    }
}

#[test]
fn an_error_of_the_heat_loss_on_a_given_side_points_at_the_row_that_gave_it() {
    let outcome = pair("plan_defaults = [{ side = 'west', construction = 'wall', adjacent = 'ground' }]");
    assert_eq!(messages(&outcome), ["heat-loss.wall-not-buried at plan_defaults[0].adjacent"]);
}
