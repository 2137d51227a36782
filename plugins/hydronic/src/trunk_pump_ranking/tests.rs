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

#[test]
fn a_node_is_the_same_in_another_case_and_without_accents_or_spaces() {
    let pipes = LINE.replace("to_node = 'b'", "to_node = 'Náměstí 1'").replace("'b'", "'namesti1'");
    let outcome = run("id = 'n'", &[&pipes, &BOTH_ENDS.replace("'d'", "'D'")]);
    outcome.assert_note("trunk-pump-ranking.same-node", "trunk_pipes[1].from_node");
    let distances = |outcome: &Outcome| outcome.numbers("trunk_pump_order", "distance");
    assert_eq!(distances(&outcome), distances(&run("id = 'n'", &[LINE, BOTH_ENDS])));
}

#[test]
fn a_pipe_between_two_spellings_keeps_them_apart() {
    let outcome = run("id = 'n'", &[&LINE.replace("'b'", "'A'"), BOTH_ENDS]);
    outcome.assert_near(RESULTS, "n", "node_count", 6.0, 0.0);
}

#[test]
fn a_second_pressure_in_another_spelling_is_an_error() {
    let pressures = "trunk_pressures = [
        { network_id = 'n', node = 'b', pressure = 1 }, { network_id = 'n', node = 'B', pressure = 3 }]";
    run("id = 'n', min_pressure = 1, max_pressure = 2", &[LINE, BOTH_ENDS, pressures])
        .assert_error("trunk-pump-ranking.second-pressure", "trunk_pressures[1].node");
}

#[test]
fn too_many_nodes_and_stations_are_refused() {
    let rows = |cells: fn(usize) -> String| -> String {
        (0..750).map(|at| format!("{{ network_id = 'n', {} }},", cells(at))).collect()
    };
    let pipes = format!("trunk_pipes = [{}]", rows(|at| format!("from_node = 'hub', to_node = 'n{at}'")));
    let stations = format!("trunk_pumps = [{}]", rows(|at| format!("id = 's{at}', node = 'hub'")));
    run("id = 'n'", &[&pipes, &stations]).assert_error("method.too-much-work", "trunk_pump_ranking[0].id");
}
