use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "trunk-pump-ranking";
const RESULTS: &str = "trunk_pump_ranking_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/trunk-pump-ranking.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

const LINE: &str = "trunk_pipes = [
    { network_id = 'n', from_node = 'a', to_node = 'b' }, { network_id = 'n', from_node = 'b', to_node = 'c' },
    { network_id = 'n', from_node = 'c', to_node = 'd' }, { network_id = 'n', from_node = 'x', to_node = 'y' }]";
const BOTH_ENDS: &str =
    "trunk_pumps = [{ network_id = 'n', id = 'west', node = 'a' }, { network_id = 'n', id = 'east', node = 'd' }]";

fn run(network: &str, tables: &[&str]) -> Outcome {
    bench().run(METHOD, &format!("trunk_pump_ranking = [{{ {network} }}]\n{}", tables.join("\n")))
}

#[test]
fn the_first_station_changes_at_the_midpoint_and_an_island_has_none() {
    let outcome = run("id = 'n'", &[LINE, BOTH_ENDS]);
    outcome.assert_clean();
    let first: Vec<_> = outcome.table("trunk_nodes_results").column("first_pump").map(|pump| pump.as_text()).collect();
    assert_eq!(first, [Some("west"), Some("west"), Some("east"), Some("east"), None, None]);
    outcome.assert_near(RESULTS, "n", "unfed_nodes", 2.0, 0.0);
    assert_eq!(outcome.reply.cures[0].text.id(), "trunk-pump-ranking.connect");
}

#[test]
fn missing_and_unknown_things_are_all_errors() {
    let pressure = "trunk_pressures = [{ network_id = 'n', node = 'z', pressure = 1 }]";
    let outcome = run("id = 'n', min_pressure = 1", &[LINE, pressure]);
    outcome.assert_error("trunk-pump-ranking.no-station", "trunk_pump_ranking[0].id");
    outcome.assert_error("trunk-pump-ranking.no-limit", "trunk_pump_ranking[0].max_pressure");
    outcome.assert_error("trunk-pump-ranking.unknown-node", "trunk_pressures[0].node");
    let outcome = run("id = 'n', min_pressure = 2, max_pressure = 2", &[BOTH_ENDS]);
    outcome.assert_error("trunk-pump-ranking.limits-reversed", "trunk_pump_ranking[0].max_pressure");
    outcome.assert_error("trunk-pump-ranking.unknown-node", "trunk_pumps[1].node");
}

#[test]
fn a_length_on_only_some_pipes_gets_a_warning() {
    run("id = 'n'", &[&LINE.replacen("'b' }", "'b', length = 50 }", 1), BOTH_ENDS])
        .assert_warning("trunk-pump-ranking.some-lengths", "trunk_pipes[1].length");
}
