//! Given rows stand in for the sizing methods. tests/heating runs them all together.

use heatsheet_plugin::testing::Outcome;

use crate::bench;

const RESULTS: &str = "cover_results";
const TOTAL: &str = "cover_total_results";
/// The cells of `room_results` that this method does not use.
const UNUSED_RESULTS: &str = "indoor_temp = 20, floor_area = 10, air_temp = 20, height = 3, \
    loss_to_outside = 0, loss_to_ground = 0, loss_to_unheated = 0, loss_to_neighbours = 0, loss_to_other_flats = 0, \
    loss_to_rooms = 0, bridge_loss = 0, transmission_loss = 0, ventilation_loss = 0";

/// Rooms `a` and `b` with loads of 1000 and 300 W, and outputs by room, kind and watts.
fn run(cells_of_b: &str, outputs: &[(&str, &str, u32)], more: &str) -> Outcome {
    let row = |(room, kind, output): &_| format!("{{ room = '{room}', kind = '{kind}', output = {output} }}");
    let outputs = outputs.iter().map(row).collect::<Vec<_>>().join(", ");
    let input = format!(
        "rooms = [{{ id = 'a' }}, {{ id = 'b', {cells_of_b} }}]
         room_results = [
           {{ id = 'a', design_load = 1000, {UNUSED_RESULTS} }},
           {{ id = 'b', design_load = 300, {UNUSED_RESULTS} }},
         ]
         emitter_outputs = [{outputs}]
         {more}"
    );
    bench().run("heating-cover", &input)
}

fn covered(outcome: &Outcome) -> [Option<bool>; 2] {
    ["a", "b"].map(|id| outcome.value(RESULTS, id, "covered").as_bool())
}

fn heating(outcome: &Outcome) -> [&str; 2] {
    ["a", "b"].map(|id| outcome.value(RESULTS, id, "heating").as_text().unwrap())
}

#[test]
fn every_kind_and_other_heaters_add_up() {
    let outputs = [("a", "panels", 600), ("a", "radiators", 400), ("b", "radiators", 100), ("b", "stove", 50)];
    let outcome = run("other_heat = 100", &outputs, "");
    assert_eq!(covered(&outcome), [Some(true), Some(false)]);
    assert_eq!(heating(&outcome), ["panels_and_radiators", "radiators"]);
    assert_eq!(outcome.numbers(RESULTS, "shortfall"), [0.0, 50.0]);
    assert_eq!(outcome.reply.cures[0].text.id(), "heating-cover.add");
    assert_eq!(outcome.reply.headlines[0].value, 1250.0);
    let totals =
        ["panel_power", "radiator_output", "plugin_output", "other_heat"].map(|key| outcome.number(TOTAL, "", key));
    assert_eq!(totals, [600.0, 500.0, 50.0, 100.0]);
    assert!(outcome.value(RESULTS, "a", "floor_output").is_blank());
}

#[test]
fn a_floor_has_its_own_column_and_words() {
    let outcome = run("", &[("a", "floor", 700), ("a", "radiators", 300), ("b", "floor", 300)], "");
    assert_eq!(heating(&outcome), ["floor_and_more", "floor"]);
    assert_eq!(outcome.numbers(RESULTS, "floor_output"), [700.0, 300.0]);
    assert_eq!(covered(&outcome), [Some(true); 2]);
}

#[test]
fn a_room_with_nothing_is_short_however_much_the_others_have() {
    for cells in ["", "emitter = 'none'"] {
        let outcome = run(cells, &[("a", "radiators", 5000)], "");
        assert_eq!(covered(&outcome), [Some(true), Some(false)]);
        assert_eq!(heating(&outcome)[1], "nothing");
        outcome.assert_near(TOTAL, "", "shortfall", 300.0, 0.0);
    }
}

#[test]
fn a_room_heated_from_another_passes_on_what_it_lacks_and_shares_its_verdict() {
    let with = |output| run("heated_from = 'a', other_heat = 100", &[("a", "radiators", output)], "");
    assert_eq!(covered(&with(1200)), [Some(true); 2]);
    let short = with(1100);
    assert_eq!(covered(&short), [Some(false); 2]);
    assert_eq!(short.numbers(RESULTS, "passed_load"), [200.0, -200.0]);
    short.assert_near(TOTAL, "", "shortfall", 100.0, 0.0);
    assert!(short.reply.failures[0].shortfall > short.reply.failures[1].shortfall);
}

#[test]
fn a_room_that_lacks_nothing_is_warm_whatever_becomes_of_the_room_that_it_names() {
    let outcome = run("heated_from = 'a', other_heat = 300", &[("a", "radiators", 500)], "");
    assert_eq!(covered(&outcome), [Some(false), Some(true)]);
}

#[test]
fn a_load_that_no_room_can_take_stays_where_it_is() {
    let outcome = run("heated_from = 'b'", &[("a", "radiators", 5000)], "");
    outcome.assert_warning("heating.from-itself", "rooms[1].heated_from");
    assert_eq!(covered(&outcome), [Some(true), Some(false)]);
}

#[test]
fn rooms_that_nothing_sizes_are_unchecked_and_named_in_the_summary() {
    for emitter in ["other", "warm_air", "warm_air_mixed", "heated_floor", "heated_ceiling"] {
        let outcome = run(&format!("emitter = '{emitter}'"), &[("a", "radiators", 1000)], "");
        assert_eq!((heating(&outcome)[1], covered(&outcome)[1]), ("not_sized", None));
        let remark = if emitter == "heated_floor" { "undesigned-floors" } else { "undesigned" };
        assert_eq!(outcome.reply.summary_remarks[0].id(), format!("heating-cover.{remark}"));
    }
    let heated = run("emitter = 'other'", &[("a", "radiators", 1000), ("b", "stove", 300)], "");
    assert_eq!((heating(&heated)[1], covered(&heated)[1]), ("other", Some(true)));
    assert!(heated.reply.summary_remarks.is_empty());
}

#[test]
fn heating_that_was_not_worked_out_is_neither_passed_nor_failed() {
    let outcome = run("emitter = 'heated_floor'", &[], "heaters = [{ id = 'panel', power = 600 }]");
    assert_eq!(heating(&outcome), ["not_calculated", "not_sized"]);
    assert_eq!(covered(&outcome), [None; 2]);
    assert!(outcome.has_message("heating-cover.not-calculated") && outcome.reply.headlines.is_empty());
    assert_eq!(covered(&run("", &[], "radiators = [{ room = 'a' }]")), [None; 2]);
}

#[test]
fn a_floor_that_is_asked_for_and_was_not_worked_out_is_not_calculated() {
    for trigger in ["project = { heated_floor_system = 'screed' }", "heated_floors = [{ room = 'b' }]"] {
        let outcome = run("emitter = 'heated_floor'", &[("a", "stove", 1000)], trigger);
        assert_eq!((heating(&outcome)[1], covered(&outcome)[1]), ("not_calculated", None));
        assert_eq!(outcome.reply.summary_remarks[0].id(), "heating-cover.undesigned");
    }
}

#[test]
fn an_output_in_no_heated_room_is_named_and_not_counted() {
    let outcome = run("", &[("attic", "stove", 5000)], "");
    assert!(outcome.has_message("heating.output-in-no-room"));
    outcome.assert_near(TOTAL, "", "installed", 0.0, 0.0);
}
