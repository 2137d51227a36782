//! The limits of height and length, in a room of 3 by 2 m that needs 400 W.

use heatsheet_plugin::testing::Outcome;

use super::change::{RATED_WATER, TYPES, change_with, is_covered, lines, outcomes};
use super::run_with;

const LOW: &str = "{ id = 'low', length = 1.5, overall_height = 0.3, rated_output = 500, price = 80 },";
const UNMEASURED: &str = "{ id = 'unmeasured', length = 1, rated_output = 500, price = 1 },";
const TO_GO: &str = "rated_output = 310, keep_or_replace = 'replace'";

/// Whether a message holds the text with this id.
fn names(outcome: &Outcome, id: &str) -> bool {
    format!("{:?}", outcome.reply.diagnostics).contains(&format!("{id:?}"))
}

#[test]
fn the_room_s_limit_of_height_counts_before_the_project_s() {
    let tables = format!("radiator_types = [{TYPES}{LOW}]\nradiators = [{{ room = 'a', type = 'auto' }}]");
    let project = format!("{RATED_WATER}, max_radiator_height = 0.3");
    for (cells, chosen) in [("", "low"), ("max_radiator_height = 0.6", "large")] {
        assert_eq!(lines(&run_with(&project, cells, "", &tables), "radiator_results", &["type"]), [chosen]);
    }
}

#[test]
fn under_a_limit_a_type_of_unknown_height_is_passed_over_with_a_note() {
    let outcome = change_with("max_radiator_height = 0.4", &format!("{LOW}{UNMEASURED}"), &[TO_GO], "");
    assert_eq!(outcomes(&outcome), ["replaced 1 low"]);
    outcome.assert_note("radiator-change.passed-over", "rooms[0].max_radiator_height");
}

#[test]
fn if_nothing_fits_the_radiator_stays_and_the_limit_in_the_way_is_named() {
    let cases = [
        ("max_radiator_height = 0.4", TYPES, "max_radiator_height", "radiator-limit.height"),
        ("max_radiator_height = 0.4", UNMEASURED, "max_radiator_height", "radiator-limit.unknown-height"),
        ("max_radiator_height = 0.6, max_radiator_length = 0.4", TYPES, "max_radiator_length", "radiator-limit.length"),
        ("max_radiator_height = 0.6, radiator_family = 'x'", TYPES, "radiator_family", "radiator-limit.family"),
    ];
    for (cells, types, column, limit) in cases {
        let outcome = change_with(cells, types, &[TO_GO], "");
        outcome.assert_warning("radiator-change.no-replacement", &format!("rooms[0].{column}"));
        assert!(names(&outcome, limit), "{cells}");
        assert_eq!(outcomes(&outcome), ["kept"]);
        assert!(!is_covered(&outcome));
        let added = change_with(cells, types, &["type = 'auto'"], "");
        added.assert_warning("radiator-change.nothing-fits", &format!("rooms[0].{column}"));
    }
}

#[test]
fn a_radiator_is_not_replaced_by_weaker_ones_unless_it_must_go() {
    let outcome =
        change_with("max_radiator_length = 1", TYPES, &["rated_output = 350, keep_or_replace = 'keep_if_enough'"], "");
    assert_eq!(outcomes(&outcome), ["kept"]);
    outcome.assert_warning("radiator-change.no-replacement", "rooms[0].max_radiator_length");
}

#[test]
fn two_come_for_one_if_no_single_one_fits() {
    let outcome = change_with("max_radiator_length = 1", TYPES, &[TO_GO], "");
    assert_eq!(outcomes(&outcome), ["replaced 2 medium"]);
    outcome.assert_note("radiator-change.more-radiators", "rooms[0].max_radiator_length");
}

#[test]
fn unless_the_length_is_limited_a_replacement_may_be_as_long_as_the_present_radiator() {
    let types = "{ id = 'single', length = 2, rated_output = 300 }, { id = 'double', length = 2, rated_output = 500 }";
    let outcome = change_with("", types, &["type = 'single', keep_or_replace = 'keep_if_enough'"], "");
    assert_eq!(outcomes(&outcome), ["replaced 1 double"]);
}

#[test]
fn what_cannot_be_held_to_a_limit_gets_a_warning() {
    let named = "rated_output = 310, keep_or_replace = 'replace', type_if_replaced = 'large'";
    change_with("max_radiator_height = 0.4", TYPES, &[named], "")
        .assert_warning("radiator-change.named-too-large", "radiators[0].type_if_replaced");
    change_with("max_radiator_height = 0.4", "", &[TO_GO], "")
        .assert_warning("radiator-change.limits-unchecked", "radiators[0].keep_or_replace");
}
