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
