use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "livestock-floor-contact";
const RESULTS: &str = "livestock_floor_contact_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/livestock-floor-contact.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

/// Each layer is concrete, with its own position and thickness.
fn run(cells: &str, layers: &[&str]) -> Outcome {
    let concrete = "floor_id = 'a', conductivity = 1.5, density = 2000, specific_heat = 1000";
    let layers = layers.iter().map(|layer| format!("{{ {concrete}, {layer} }}")).collect::<Vec<_>>().join(",");
    let floor = format!("{{ id = 'a', room_temp = 16, contact_length = 1, {cells} }}");
    bench().run(METHOD, &format!("livestock_floor_contact = [{floor}]\nlivestock_floor_contact_layers = [{layers}]"))
}

const PIG: &str = "skin_temp = 36, contact_width = 0.4";

#[test]
fn one_material_takes_the_flux_of_a_half_space() {
    let exact = 2.0 * 20.0 * (1.5 * 2e6 / (std::f64::consts::PI * 7200.0)).sqrt();
    let outcome = run(PIG, &["position = 2", "position = 1, thickness = 30"]);
    outcome.assert_near(RESULTS, "a", "plane_flux", exact, exact * 1e-3);
    assert_eq!(outcome.reply.cures[0].text.id(), "livestock-floor-contact.warmer-floor");
}

#[test]
fn a_narrow_patch_gets_a_warning() {
    run("skin_temp = 36, contact_width = 0.1", &["position = 1"])
        .assert_warning("livestock-floor-contact.small-patch", "livestock_floor_contact[0].contact_width");
}

#[test]
fn impossible_floors_are_errors() {
    let outcome = run("skin_temp = 16, contact_width = 0.4", &[]);
    outcome.assert_error("livestock-floor-contact.no-layers", "livestock_floor_contact[0].id");
    outcome.assert_error("livestock-floor-contact.cool-skin", "livestock_floor_contact[0].skin_temp");
    run(&format!("{PIG}, floor_type = 'raised'"), &["position = 1"])
        .assert_error("livestock-floor-contact.no-thickness", "livestock_floor_contact_layers[0].thickness");
    run(&format!("{PIG}, convective_heat = 1e6"), &["position = 1"])
        .assert_error("method.no-convergence", "livestock_floor_contact[0]");
    assert!(run(PIG, &["position = 1", "position = 1"]).has_message("input.repeated-id"));
}

#[test]
fn too_many_layers_are_refused() {
    let layers: Vec<_> = (1..=101).map(|position| format!("position = {position}, thickness = 5")).collect();
    run(PIG, &layers.iter().map(String::as_str).collect::<Vec<_>>())
        .assert_error("method.too-much-work", "livestock_floor_contact[0].id");
}

#[test]
fn cells_without_effect_are_named() {
    let floor = "skin_temp = 35, contact_width = 0.4, bottom_coefficient = 5, pen_height = 2";
    let outcome = run(&format!("{floor}, animal_group = 'other', flux_limit = 250"), &["position = 1, thickness = 20"]);
    outcome.assert_warning("idle.no-effect", "livestock_floor_contact[0].bottom_coefficient");
    outcome.assert_warning("idle.no-effect", "livestock_floor_contact[0].pen_height");
    outcome.assert_note("livestock-floor-contact.own-limit", "livestock_floor_contact[0].animal_group");
    let thickness = "livestock_floor_contact_layers[0].thickness";
    outcome.assert_warning("livestock-floor-contact.endless", thickness);
    run(floor, &["position = 1, thickness = 300"]).assert_note("livestock-floor-contact.endless", thickness);
}
