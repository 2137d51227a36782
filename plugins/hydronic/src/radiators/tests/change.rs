//! Keeping and replacing the radiators of a room that needs 400 W.

use heatsheet_plugin::testing::Outcome;

use super::{HEATER, ROOMS, run_with};

pub const CHANGES: &str = "radiator_change_results";
/// The room is at 24 degC, so with this water each radiator gives just its rating.
pub const RATED_WATER: &str = "flow_temp = 79, return_temp = 69";
pub const TYPES: &str = "
    { id = 'small', length = 0.5, overall_height = 0.6, rated_output = 150, price = 10 },
    { id = 'medium', length = 1.0, overall_height = 0.6, rated_output = 320, price = 20 },
    { id = 'large', length = 1.4, overall_height = 0.6, rated_output = 450, price = 30 },
    { id = 'old', length = 0.8, overall_height = 0.6, rated_output = 410, no_longer_sold = true },";

/// `rows` are the cells of the room's rows in `radiators`.
pub fn change_with(cells_of_room: &str, types: &str, rows: &[&str], more: &str) -> Outcome {
    let rows: Vec<String> = rows.iter().map(|cells| format!("{{ room = 'a', {cells} }}")).collect();
    let tables = format!("radiator_types = [{types}]\nradiators = [{}]\n{more}", rows.join(", "));
    run_with(RATED_WATER, cells_of_room, "", &tables)
}

fn change(rows: &[&str]) -> Outcome {
    change_with("", TYPES, rows, "")
}

/// These cells of each row of a table, with the blank ones left out.
pub fn lines(outcome: &Outcome, table: &str, keys: &[&str]) -> Vec<String> {
    let table = outcome.table(table);
    let mut lines = Vec::new();
    for row in 0..table.rows.len() {
        let cells = keys.iter().map(|key| table.get(row, key)).filter(|cell| !cell.is_blank());
        lines.push(cells.map(ToString::to_string).collect::<Vec<_>>().join(" "));
    }
    lines
}

pub fn outcomes(outcome: &Outcome) -> Vec<String> {
    lines(outcome, CHANGES, &["outcome", "new_count", "new_type"])
}

pub fn is_covered(outcome: &Outcome) -> bool {
    outcome.value(ROOMS, "a", "covered").as_bool() == Some(true)
}

#[test]
fn a_radiator_that_is_enough_is_kept_and_neither_bought_nor_priced() {
    let outcome = change(&["type = 'large', keep_or_replace = 'keep_if_enough'"]);
    outcome.assert_clean();
    assert_eq!(outcomes(&outcome), ["kept"]);
    assert_eq!(outcome.value(CHANGES, "a", "suffices").as_bool(), Some(true));
    assert_eq!(outcome.numbers("radiator_results", "price"), [0.0]);
    assert!(outcome.table("bill_items").rows.is_empty());
}

#[test]
fn one_that_is_not_enough_gives_way_to_the_cheapest_type_that_is_still_sold() {
    let outcome = change(&["rated_output = 250, keep_or_replace = 'keep_if_enough'"]);
    outcome.assert_clean();
    assert_eq!(outcomes(&outcome), ["replaced 1 large"]);
    assert_eq!(outcome.value(CHANGES, "a", "suffices").as_bool(), Some(false));
    outcome.assert_near(CHANGES, "a", "present_output", 250.0, 1e-9);
    outcome.assert_near(ROOMS, "a", "output", 450.0, 1e-9);
    assert_eq!(lines(&outcome, CHANGES, &["new_height", "new_length"]), ["600 1400"]);
    assert_eq!(lines(&outcome, "bill_items", &["item", "quantity", "unit_price"]), ["radiator:large 1 30"]);
}

#[test]
fn one_that_must_be_kept_stays_though_the_room_is_short() {
    let outcome = change(&["rated_output = 300, keep_or_replace = 'keep'"]);
    assert_eq!(outcomes(&outcome), ["kept"]);
    assert!(!is_covered(&outcome));
    assert_eq!(outcome.value(ROOMS, "a", "suggested_type").as_text(), Some("small"));
}

#[test]
fn of_several_the_fewest_go_and_the_new_one_is_sized_for_what_the_others_leave() {
    let outcome = change(&[
        "type = 'small', keep_or_replace = 'keep_if_enough'",
        "rated_output = 100, keep_or_replace = 'keep_if_enough'",
    ]);
    assert_eq!(outcomes(&outcome), ["kept", "replaced 1 medium"]);
    let pair = "type = 'small', count = 2, output_factor = 0.5, keep_or_replace = 'keep_if_enough'";
    let outcome = change(&[pair, "type = 'small', keep_or_replace = 'keep_if_enough'"]);
    assert_eq!(outcomes(&outcome), ["kept", "replaced 1 medium"]);
}

#[test]
fn rows_that_must_go_share_the_load_as_the_present_ones_did() {
    let outcome =
        change(&["rated_output = 210, keep_or_replace = 'replace'", "rated_output = 70, keep_or_replace = 'replace'"]);
    assert_eq!(outcomes(&outcome), ["replaced 1 medium", "replaced 1 small"]);
}

#[test]
fn radiators_are_replaced_one_for_one_and_sections_count_as_one() {
    assert_eq!(outcomes(&change(&["type = 'small', count = 2, keep_or_replace = 'replace'"])), ["replaced 2 medium"]);
    assert_eq!(
        outcomes(&change(&["rated_output = 30, count = 10, keep_or_replace = 'replace'"])),
        ["replaced 1 large"]
    );
    let sections = "{ id = 'section', rated_output = 45 }";
    for cells in [
        "rated_output = 350, keep_or_replace = 'keep_if_enough'",
        "rated_output = 350, keep_or_replace = 'replace', type_if_replaced = 'section'",
    ] {
        let outcome = change_with("", sections, &[cells], "");
        outcome.assert_clean();
        assert_eq!(outcomes(&outcome), ["replaced 9 section"]);
    }
}

#[test]
fn the_output_factor_stays_with_the_place_and_the_rating_goes_with_the_radiator() {
    let outcome = change(&[
        "rated_output = 100, rating = 'dt30', exponent = 1.1, output_factor = 0.9, keep_or_replace = 'replace'",
    ]);
    outcome.assert_near(CHANGES, "a", "new_output", 0.9 * 450.0, 1e-9);
    outcome.assert_near("radiator_results", "a", "exponent", 1.3, 0.0);
}

#[test]
fn a_named_replacement_and_a_typed_count_are_taken_as_they_are() {
    let outcome = change(&["type = 'old', keep_or_replace = 'replace', type_if_replaced = 'medium'"]);
    assert_eq!(outcomes(&outcome), ["replaced 1 medium"]);
    assert!(!is_covered(&outcome));
    assert_eq!(
        outcomes(&change(&["type = 'old', keep_or_replace = 'replace', replacement_count = 3"])),
        ["replaced 3 small"]
    );
    assert_eq!(
        outcomes(&change(&["type = 'old', keep_or_replace = 'keep_if_enough', type_if_replaced = 'large'"])),
        ["kept"]
    );
}

#[test]
fn an_auto_row_spares_a_present_radiator_but_comes_after_one_that_must_go() {
    let outcome = change(&["type = 'auto'", "rated_output = 300, keep_or_replace = 'keep_if_enough'"]);
    assert_eq!(outcomes(&outcome), ["added 1 small", "kept"]);
    let outcome = change(&["type = 'auto'", "rated_output = 300, keep_or_replace = 'replace'"]);
    outcome.assert_note("radiators.auto-dropped", "radiators[0].type");
    assert_eq!(outcomes(&outcome), ["replaced 1 large"]);
}

#[test]
fn other_heating_counts_first_or_makes_up_the_rest() {
    let present = ["rated_output = 300, keep_or_replace = 'keep_if_enough'"];
    let placed = format!("{HEATER}\nplacements = [{{ room = 'a', heater = 'p' }}]");
    for (cells, more) in [("other_heat = 100", ""), ("", placed.as_str()), ("heater = 'p'", HEATER)] {
        let outcome = change_with(cells, TYPES, &present, more);
        assert_eq!(outcomes(&outcome), ["kept"], "{cells}{more}");
        assert!(is_covered(&outcome));
    }
}

#[test]
fn without_a_catalogue_the_replacement_is_a_least_rating() {
    let outcome = change_with("other_heat = 20", "", &["rated_output = 310, keep_or_replace = 'keep_if_enough'"], "");
    outcome.assert_note("radiator-change.by-rating", "radiators[0].keep_or_replace");
    assert_eq!(lines(&outcome, "bill_items", &["item", "quantity"]), ["other_radiator:400 1"]);
    assert!(is_covered(&outcome));
}

#[test]
fn a_towel_rail_goes_last_and_gives_way_to_a_rail_if_one_is_enough() {
    let rail = "{ id = 'rail', family = 'towel_rail', length = 0.5, rated_output = 100, price = 50 },";
    let tall_rail = "{ id = 'tall rail', family = 'towel_rail', length = 0.5, rated_output = 420, price = 90 }";
    let present = "type = 'rail', keep_or_replace = 'keep_if_enough'";
    let all = format!("{TYPES}{rail}{tall_rail}");
    assert_eq!(outcomes(&change_with("", &all, &[present], "")), ["replaced 1 tall rail"]);
    let both = change_with("", &all, &[present, "type = 'small', keep_or_replace = 'keep_if_enough'"], "");
    assert_eq!(outcomes(&both), ["kept", "replaced 1 medium"]);
    let outcome = change_with("", &format!("{TYPES}{rail}"), &[present], "");
    assert_eq!(outcomes(&outcome), ["replaced 1 large"]);
    outcome.assert_note("radiator-change.rail-lost", "radiators[0].keep_or_replace");
}

#[test]
fn a_radiator_that_goes_though_it_is_not_needed_gets_the_least_type() {
    let outcome = change(&["type = 'old', keep_or_replace = 'keep'", "type = 'old', keep_or_replace = 'replace'"]);
    assert_eq!(outcomes(&outcome), ["kept", "replaced 1 small"]);
    outcome.assert_note("radiator-change.not-needed", "radiators[1].keep_or_replace");
}

#[test]
fn cells_that_contradict_each_other_are_named() {
    let outcome = change(&["type = 'auto', keep_or_replace = 'replace'", "type = 'small', type_if_replaced = 'large'"]);
    outcome.assert_error("radiator-change.auto-present", "radiators[0].type");
    outcome.assert_error("radiator-change.no-status", "radiators[1].keep_or_replace");
    let outcome = change(&["type = 'old'", "type = 'small', keep_or_replace = 'keep', type_if_replaced = 'large'"]);
    outcome.assert_warning("radiator-change.not-sold", "radiators[0].type");
    outcome.assert_warning("idle.no-effect", "radiators[1].type_if_replaced");
}

#[test]
fn without_a_status_there_is_no_change_to_list() {
    assert!(change(&["type = 'large'"]).reply.tables.get(CHANGES).is_none_or(|table| table.rows.is_empty()));
}

#[test]
fn the_flow_that_the_present_radiators_need_is_the_one_at_which_they_are_just_kept() {
    let present = "radiators = [{ room = 'a', rated_output = 250, keep_or_replace = 'keep_if_enough' }]";
    let needed = run_with(RATED_WATER, "", "", present).number(CHANGES, "a", "needed_flow_temp");
    for (flow, fate) in [(needed + 0.01, "kept"), (needed - 0.01, "replaced 1")] {
        let water = format!("flow_temp = {flow}, return_temp = {}", flow - 10.0);
        assert_eq!(outcomes(&run_with(&water, "", "", present)), [fate]);
    }
}

#[test]
fn a_row_goes_whole_with_a_note_if_fewer_of_its_radiators_would_do() {
    let pair = ["type = 'small', count = 2, keep_or_replace = 'keep_if_enough'"];
    let outcome = change(&pair);
    assert_eq!(outcomes(&outcome), ["replaced 2 medium"]);
    outcome.assert_note("radiator-change.whole-row", "radiators[0].count");
    let weak = "{ id = 'small', length = 0.5, rated_output = 150 }, { id = 'next', length = 0.7, rated_output = 210 }";
    assert!(!change_with("", weak, &pair, "").has_message("radiator-change.whole-row"));
}
