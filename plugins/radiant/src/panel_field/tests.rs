use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "panel-field";
const RESULTS: &str = "panel_field_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/panel-field.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn run(cells: &str, points: &[(f64, f64)]) -> Outcome {
    let rows: Vec<_> =
        points.iter().map(|(x, temp)| format!("{{ field = 'a', x = {x}, y = 0, temp = {temp} }}")).collect();
    let field = format!("{{ id = 'a', x = 0, y = 0, length = 1, width = 0.5, surface_temp = 90, {cells} }}");
    bench().run(METHOD, &format!("panel_field = [{field}]\npanel_field_points = [{}]", rows.join(",")))
}

#[test]
fn a_wide_cell_close_by_catches_all_the_radiation() {
    let outcome = run("distance = 0.05, cell_size = 10", &[(0.0, 20.0)]);
    outcome.assert_near(RESULTS, "a", "intercepted_fraction", 1.0, 1e-3);
    outcome.assert_warning("panel-field.too-near", "panel_field[0].distance");
}

#[test]
fn from_afar_the_point_formula_is_exact() {
    run("distance = 30", &[(2.0, 20.0)]).assert_near(RESULTS, "a", "point_error", 0.0, 1e-3);
}

#[test]
fn cells_may_touch_but_an_overlap_gets_a_warning() {
    run("distance = 3", &[(0.15, 20.0), (0.45, 20.0)]).assert_clean();
    let outcome = run("distance = 3", &[(0.0, 20.0), (1.0, 20.0), (0.17, 20.0)]);
    outcome.assert_warning("panel-field.overlap", "panel_field_points[2].x");
    assert_eq!(outcome.value(RESULTS, "a", "grid_ok").as_bool(), Some(false));
}

#[test]
fn points_must_exist_and_be_cooler_than_the_panel() {
    run("distance = 3", &[]).assert_error("panel-field.no-points", "panel_field[0].id");
    run("distance = 3", &[(0.0, 90.0)]).assert_error("panel-field.too-warm", "panel_field_points[0].temp");
}

#[test]
fn too_many_points_are_refused() {
    run("distance = 3", &vec![(0.0, 20.0); super::MOST_POINTS + 1])
        .assert_error("method.too-much-work", "panel_field[0].id");
}
