use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "task-lighting";
const RESULTS: &str = "task_lighting_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/task-lighting.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

fn change_lathe(cells: &str) -> Outcome {
    bench().run_example(METHOD, &format!("task_lighting = [{{ id = 'Lathe', {cells} }}]"))
}

#[test]
fn the_illuminances_that_are_asked_for_just_pass() {
    let task = "task_illuminance = 2300, task_reflectance = 0.7";
    let dim = change_lathe(task);
    assert_eq!(dim.reply.cures.len(), 3);
    let [general, surround] = ["required_general_illuminance", "required_surround_illuminance"]
        .map(|column| dim.number(RESULTS, "Lathe", column));
    let lit = change_lathe(&format!("{task}, general_illuminance = {general}, surround_illuminance = {surround}"));
    assert!(lit.reply.cures.is_empty());
    lit.assert_near(RESULTS, "Lathe", "background_ratio", 10.0, 1e-9);
}

#[test]
fn glare_ends_at_the_clear_height() {
    let hang_at = |height: f64| {
        let row = format!("workplace = 'Lathe', id = 'Wall floodlight', height = {height}");
        bench().run_example(METHOD, &format!("task_lighting_luminaires = [{{ {row} }}]"))
    };
    let clear = hang_at(2.0).number("task_lighting_glare", "Lathe", "clear_height");
    let passes = |height| hang_at(height).value(RESULTS, "Lathe", "glare_ok").as_bool();
    assert_eq!([clear - 0.001, clear + 0.001].map(passes), [Some(false), Some(true)]);
}

#[test]
fn a_task_darker_than_its_surroundings_gets_warnings() {
    let outcome = change_lathe("task_illuminance = 200");
    outcome.assert_warning("task-lighting.shaded", "task_lighting[1].task_illuminance");
    outcome.assert_warning("task-lighting.dark-task", "task_lighting[1].task_illuminance");
}

#[test]
fn an_eye_height_without_luminaires_gets_a_note() {
    let place = "{ id = 'a', task_illuminance = 500, general_illuminance = 200, eye_height = 1.6 }";
    let outcome = bench().run(METHOD, &format!("task_lighting = [{place}]"));
    outcome.assert_note("task-lighting.no-luminaires", "task_lighting[0].eye_height");
}
