//! The hydronic plugin's tests run this method together with real radiators, and on its example.

use heatsheet_plugin::testing::Outcome;

use crate::bench;

const RESULTS: &str = "cover_results";
/// The cells of `room_results` that this method does not use.
const UNUSED_RESULTS: &str = "indoor_temp = 20, floor_area = 10, air_temp = 20, height = 3, \
    loss_to_outside = 0, loss_to_ground = 0, loss_to_unheated = 0, loss_to_neighbours = 0, loss_to_other_flats = 0, \
    loss_to_rooms = 0, bridge_loss = 0, transmission_loss = 0, ventilation_loss = 0";

/// Rooms `a` and `b` with loads of 1000 and 300 W.
fn run(cells_of_b: &str, more: &str) -> Outcome {
    let input = format!(
        "rooms = [{{ id = 'a' }}, {{ id = 'b', {cells_of_b} }}]
         room_results = [
           {{ id = 'a', design_load = 1000, {UNUSED_RESULTS} }},
           {{ id = 'b', design_load = 300, {UNUSED_RESULTS} }},
         ]
         {more}"
    );
    bench().run("heating-cover", &input)
}

fn covered(outcome: &Outcome) -> [Option<bool>; 2] {
    ["a", "b"].map(|id| outcome.value(RESULTS, id, "covered").as_bool())
}

#[test]
fn panels_radiators_and_other_heaters_add_up() {
    let sized = "panel_results = [{ id = 'a', installed_power = 600 }, { id = 'b', installed_power = 0 }]
        radiator_room_results = [{ id = 'a', output = 400 }, { id = 'b', output = 150 }]";
    let outcome = run("other_heat = 100", sized);
    assert_eq!(covered(&outcome), [Some(true), Some(false)]);
    assert_eq!(outcome.value(RESULTS, "a", "heating").as_text(), Some("panels_and_radiators"));
    assert_eq!(outcome.numbers(RESULTS, "shortfall"), [0.0, 50.0]);
    assert_eq!(outcome.reply.cures[0].text.id(), "heating-cover.add");
    assert_eq!(outcome.reply.headlines[0].value, 1250.0);
    let totals =
        ["panel_power", "radiator_output", "other_heat"].map(|key| outcome.number("cover_total_results", "", key));
    assert_eq!(totals, [600.0, 550.0, 100.0]);
}

#[test]
fn a_room_with_nothing_is_short_however_much_the_others_have() {
    let outcome = run("", "radiator_room_results = [{ id = 'a', output = 5000 }]");
    assert_eq!(covered(&outcome), [Some(true), Some(false)]);
    outcome.assert_near("cover_total_results", "", "shortfall", 300.0, 0.0);
}

#[test]
fn a_room_heated_from_another_shares_its_verdict() {
    let with =
        |output: u32| run("heated_from = 'a'", &format!("radiator_room_results = [{{ id = 'a', output = {output} }}]"));
    assert_eq!(covered(&with(1300)), [Some(true); 2]);
    assert_eq!(covered(&with(1200)), [Some(false); 2]);
    with(1200).assert_near("cover_total_results", "", "shortfall", 100.0, 0.0);
}

#[test]
fn heating_that_was_not_worked_out_is_neither_passed_nor_failed() {
    let outcome = run("emitter = 'heated_floor'", "heaters = [{ id = 'panel' }]");
    assert_eq!(covered(&outcome), [None; 2]);
    assert!(outcome.has_message("heating-cover.not-calculated") && outcome.reply.headlines.is_empty());
    assert_eq!(covered(&run("", "radiators = [{ room = 'a' }]")), [None; 2]);
}
