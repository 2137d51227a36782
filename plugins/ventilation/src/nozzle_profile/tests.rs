use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "nozzle-profile";
const RESULTS: &str = "nozzle_profile_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/nozzle-profile.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

const PATH: &str = "nozzle_tool_path";

fn change(cells: &str, nodes: &[f64]) -> Outcome {
    let nodes: String = nodes.iter().map(|angle| format!("{{ nozzle = 'Test rig', angle = {angle} }},")).collect();
    let changes = format!("nozzle_profile = [{{ id = 'Test rig', {cells} }}]\nnozzle_profile_nodes = [{nodes}]");
    bench().run_example(METHOD, &changes)
}

#[test]
fn each_arc_joins_its_ends_and_the_path_reaches_the_outlet() {
    for path in ["arc_line", "two_arcs"] {
        let outcome = change(&format!("tool_path = '{path}'"), &[1.5, 0.05, 0.1, 0.6, 0.9]);
        let table = outcome.table(PATH);
        let mut start = [0.0, 300.0];
        for row in 0..table.rows.len() {
            let cell = |column| table.get(row, column).as_number();
            let end = ["end_position", "end_radius"].map(|column| cell(column).unwrap());
            if let [Some(radius), Some(x), Some(y)] = ["arc_radius", "centre_position", "centre_radius"].map(cell) {
                assert!([start, end].iter().all(|point| ((point[0] - x).hypot(point[1] - y) - radius).abs() < 1e-6));
            }
            assert!(end[0] > start[0] && end[1] <= start[1] + 1e-9, "{path}, segment {row}");
            start = end;
        }
        assert!((start[0] - 750.0).abs() < 1e-9 && (start[1] - 100.0).abs() < 1e-9);
    }
}

#[test]
fn every_contour_narrows_all_the_way_and_ends_parallel_to_the_axis() {
    for shape in ["sine", "witoszynski", "polynomial"] {
        let diameters =
            change(&format!("shape = '{shape}', steps = 1000"), &[]).numbers("nozzle_profile_points", "diameter");
        assert!(diameters.is_sorted_by(|a, b| a >= b), "{shape}");
        assert!(600.0 - diameters[1] < 0.01 && diameters[999] - 200.0 < 0.01, "{shape}");
    }
}

#[test]
fn more_nodes_follow_the_sine_more_closely() {
    let deviation = |nodes: &[f64]| change("steps = 2", nodes).number(RESULTS, "", "max_deviation");
    assert!(deviation(&[0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4]) < deviation(&[0.8]) / 10.0);
}

#[test]
fn impossible_nozzles_are_errors() {
    change("outlet_diameter = 600", &[]).assert_error("nozzle-profile.widens", "nozzle_profile[0].outlet_diameter");
    let outcome = change("length = 200", &[0.34, 0.3]);
    outcome.assert_error("nozzle-profile.too-short", "nozzle_profile[0].length");
    outcome.assert_error("nozzle-profile.close-nodes", "nozzle_profile_nodes[0].angle");
}

#[test]
fn a_large_ratio_and_idle_nodes_get_warnings() {
    let outcome = change("outlet_diameter = 150, shape = 'polynomial'", &[0.5]);
    outcome.assert_warning("nozzle-profile.turbulent", "nozzle_profile[0].inlet_diameter");
    outcome.assert_warning("nozzle-profile.unused-nodes", "nozzle_profile_nodes[0].nozzle");
    assert!(outcome.table(PATH).rows.is_empty());
}

#[test]
fn a_cell_of_the_sine_is_named_beside_another_shape() {
    let changes = "nozzle_profile = [{ id = 'Test rig', shape = 'polynomial', inflection_share = 0.4 }]";
    bench().run_example(METHOD, changes).assert_warning("idle.no-effect", "nozzle_profile[0].inflection_share");
}
