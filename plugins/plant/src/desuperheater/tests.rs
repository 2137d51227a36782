use heatsheet_plugin::Text;
use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "desuperheater";
const RESULTS: &str = "desuperheater_results";

/// The example's first cooler, with other cells.
fn run(cells: &str) -> Outcome {
    bench().run_example(METHOD, &format!("desuperheater = [{{ id = 'Full load', {cells} }}]"))
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/desuperheater.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn energy_is_conserved_and_the_calculated_flow_evaporates_whole() {
    let designed = run("steam_flow = 5");
    let number = |column| designed.number(RESULTS, "", column);
    let entering = 5.0 * number("inlet_enthalpy") + number("water_flow") * number("water_enthalpy");
    assert!((entering - number("outlet_flow") * number("outlet_enthalpy")).abs() < 1e-8);

    let measured = run(&format!("steam_flow = 5, measured_water_flow = {}", number("water_flow")));
    measured.assert_near(RESULTS, "", "evaporation_coefficient", 1.0, 1e-12);
    measured.assert_near(RESULTS, "", "unevaporated_flow", 0.0, 1e-12);
}

#[test]
fn impossible_states_are_errors_at_their_cells() {
    run("outlet_pressure = 5e6").assert_error("desuperheater.pressure-rises", "desuperheater[0].outlet_pressure");
    run("water_temp = 240").assert_error("desuperheater.water-boils", "desuperheater[0].water_temp");
    run("outlet_temp = 390").assert_error("desuperheater.nothing-to-cool", "desuperheater[0].outlet_temp");
    run("heat_loss = 1e8").assert_error("desuperheater.loss-cools-enough", "desuperheater[0].heat_loss");
    let wet = run("inlet_temp = 150, outlet_temp = 120");
    wet.assert_error("desuperheater.wet-steam", "desuperheater[0].inlet_temp");
    wet.assert_error("desuperheater.wet-steam", "desuperheater[0].outlet_temp");
}

#[test]
fn states_beyond_the_source_or_near_saturation_get_warnings() {
    let outcome = run("inlet_pressure = 6e6, inlet_temp = 450, outlet_temp = 160");
    outcome.assert_warning("desuperheater.untried", "desuperheater[0].inlet_pressure");
    outcome.assert_warning("desuperheater.untried", "desuperheater[0].inlet_temp");
    outcome.assert_warning("desuperheater.near-saturation", "desuperheater[0].outlet_temp");
}

#[test]
fn the_velocity_that_a_cure_names_is_the_least_that_gives_small_drops() {
    let slow = run("relative_velocity = 60");
    let cure = slow.reply.cures.iter().find(|cure| cure.place.column.as_deref() == Some("drop_size_ok")).unwrap();
    let Text::Message { args, .. } = &cure.text else { panic!("a cure is a message") };
    let Text::Number { number: Some(velocity), .. } = args["velocity"] else { panic!("it names a velocity") };
    let passes =
        |velocity: f64| run(&format!("relative_velocity = {velocity}")).value(RESULTS, "", "drop_size_ok").as_bool();
    assert_eq!([passes(velocity), passes(velocity - 1.0)], [Some(true), Some(false)]);
}

#[test]
fn a_pipe_too_narrow_for_the_flow_gets_a_warning() {
    run("pipe_inner_diameter = 50").assert_warning("desuperheater.choked", "desuperheater[0].pipe_inner_diameter");
}
