//! The bench applies the joints as the program does.

use heatsheet_plugin::Value;
use heatsheet_plugin::rules::examples;
use heatsheet_plugin::testing::{Bench, Outcome};

fn run(methods: &[&str], input: &str) -> Outcome {
    Bench::new(crate::plugin()).run_records(methods, &examples::parse(input).unwrap())
}

#[test]
fn supplied_rows_and_cells_can_be_looked_at() {
    let input = "project = { shed_height = 3 }
        rooms = [{ id = 'a' }, { id = 'b', height = 2 }]
        sheds = [{ id = 'shed', size = 8, wall = 'brick' }]";
    let outcome = run(&["sheds"], input);
    let heights: Vec<_> = outcome.supplied("rooms").column("height").filter_map(Value::as_number).collect();
    assert_eq!(heights, [3.0, 2.0, 3.0]);
    assert_eq!(outcome.supplied("surfaces").get(0, "room").as_text(), Some("shed"));
}

#[test]
fn a_reader_gets_the_rows_of_the_methods_named_before_it_or_given_rows() {
    let order = "order = { number = '7' }\n";
    let added = run(&["valves", "parts-list"], &format!("{order}valves = [{{ count = 2 }}, {{ count = 3 }}]"));
    added.assert_near("order_total", "", "pieces", 5.0, 0.0);
    assert_eq!(added.value("parts", "valves", "unit").as_text(), Some("piece"));
    let given = run(&["parts-list"], &format!("{order}parts = [{{ item = 'tap', quantity = 4 }}]"));
    given.assert_near("order_total", "", "pieces", 4.0, 0.0);
}

#[test]
fn a_supplier_passes_the_checks_of_every_method() {
    Bench::new(crate::plugin()).check_method("sheds", &[]);
}

/// The title of the sketch of these crates and tags.
fn sketch(methods: &[&str], rows: &str) -> String {
    let input = examples::parse(&format!("project = {{ goods = 'crated' }}\n{rows}")).unwrap();
    Bench::new(crate::plugin()).drawing().run_records(methods, &input).figure("sketch").title.to_string()
}

#[test]
fn the_last_call_gets_the_results_of_later_methods() {
    let rows = "crates = [{ id = 'a' }]\nvalves = [{ count = 2 }]\nroom_results = [{ design_load = 80 }]";
    assert_eq!(sketch(&["sketch", "valves"], rows), "crates a; tags 0; parts 1; loads [80.0]");
}

#[test]
fn a_faulty_row_is_not_drawn_nor_is_what_hangs_on_it() {
    let rows = "crates = [{ id = 'a', edge = -1 }, { id = 'c', on = 'b' }, { id = 'b', on = 'a' }, { id = 'd' }]
        tags = [{ of = 'c', number = 1 }, { of = 'd', number = 2 }]";
    assert_eq!(sketch(&["sketch"], rows), "crates d; tags 1; parts 0; loads []; Error at none");
}

#[test]
fn a_faulty_part_takes_its_whole_along() {
    let rows = "crates = [{ id = 'a' }, { id = 'b', on = 'a' }, { id = 'c' }]
        lids = [{ of = 'a', thickness = 0 }, { of = 'c', thickness = 5 }]";
    assert_eq!(sketch(&["sketch"], rows), "crates c; tags 0; parts 0; loads []");
}

#[test]
fn a_row_stays_if_the_drawing_can_do_without_its_faulty_cell_and_messages_follow_the_rows() {
    let rows = "crates = [{ id = 'a', on = 'z' }, { id = 'b', mass = 0 }, { id = 'c', on = 'b' }, { id = 'c' }]
        tags = [{ of = 'C', number = 1.5 }]";
    let title = sketch(&["sketch"], rows);
    assert_eq!(title, "crates b c; tags 0; parts 0; loads []; Error at none; Error at b; Error at none; Error at c");
}

#[test]
fn a_method_is_refused_and_draws_nothing_without_its_switch() {
    let outcome = Bench::new(crate::plugin()).drawing().run("sketch", "crates = [{ id = 'a' }]");
    outcome.assert_error("input.switched-off", "project[0].goods");
    assert!(outcome.reply.figures.is_empty());
}
