use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "exergy-flow-graph";
const PLANTS: &str = "exergy_flow_graph_results";
const ELEMENTS: &str = "exergy_elements_results";

/// One plant at 30 °C, with these streams.
fn run(streams: &[impl AsRef<str>]) -> Outcome {
    let row = |(id, cells): (usize, &_)| format!("{{ plant_id = 'p', id = '{id}', {} }}", AsRef::<str>::as_ref(cells));
    let rows: Vec<String> = streams.iter().enumerate().map(row).collect();
    bench().run(
        METHOD,
        &format!("exergy_flow_graph = [{{ id = 'p', ambient_temp = 30 }}]\nexergy_streams = [{}]", rows.join(",")),
    )
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/exergy-flow-graph.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn a_carnot_chiller_loses_nothing() {
    let power = 1000.0 * (303.15 / 278.15 - 1.0);
    let outcome = run(&[
        &format!("to_element = 'chiller', exergy = {power}"),
        "to_element = 'chiller', heat = 1000, temp = 5, useful = true",
        &format!("from_element = 'chiller', heat = {}, temp = 30", 1000.0 + power),
    ]);
    outcome.assert_near(PLANTS, "p", "exergy_efficiency", 1.0, 1e-12);
    assert_eq!(outcome.value(PLANTS, "p", "balance_ok").as_bool(), Some(true));
}

#[test]
fn a_loop_is_torn_at_its_lightest_stream_whatever_the_case_of_its_names() {
    let outcome = run(&[
        "from_element = 'a', to_element = 'b', exergy = 1, parameter_count = 3",
        "from_element = 'B', to_element = 'c', exergy = 1, parameter_count = 2",
        "from_element = 'c', to_element = 'A', exergy = 1, parameter_count = 3",
    ]);
    outcome.assert_near(PLANTS, "p", "torn_parameters", 2.0, 0.0);
    assert_eq!(outcome.numbers(ELEMENTS, "layer"), [2.0, 3.0, 1.0]);
    assert!(outcome.value(PLANTS, "p", "exergy_efficiency").is_blank());
    outcome.assert_warning("exergy-flow-graph.no-product", "exergy_flow_graph[0]");
}

#[test]
fn an_element_that_creates_exergy_fails_with_a_cure() {
    let outcome = run(&["to_element = 'a', exergy = 1", "from_element = 'a', exergy = 2, useful = true"]);
    let cures: Vec<&str> = outcome.reply.cures.iter().map(|cure| cure.text.id()).collect();
    assert_eq!(cures, ["exergy-flow-graph.check-streams", "exergy-flow-graph.creates-exergy"]);
    assert!(outcome.value(ELEMENTS, "p", "loss_share").is_blank());
}

#[test]
fn each_faulty_stream_is_named() {
    let outcome = run(&[
        "exergy = 1",
        "to_element = 'a'",
        "to_element = 'a', exergy = 1, heat = 1",
        "to_element = 'a', heat = 1",
    ]);
    outcome.assert_error("exergy-flow-graph.same-ends", "exergy_streams[0].to_element");
    outcome.assert_error("exergy-flow-graph.no-amount", "exergy_streams[1].exergy");
    outcome.assert_error("exergy-flow-graph.two-amounts", "exergy_streams[2].heat");
    outcome.assert_error("exergy-flow-graph.no-temp", "exergy_streams[3].temp");
}

#[test]
fn a_plant_needs_streams_but_at_most_sixty_inside() {
    let chain = |length| {
        run(&(0..length)
            .map(|at| format!("from_element = '{at}', to_element = '{}', exergy = 1", at + 1))
            .collect::<Vec<_>>())
    };
    chain(0).assert_error("exergy-flow-graph.no-streams", "exergy_flow_graph[0].id");
    chain(60).assert_near(PLANTS, "p", "torn_streams", 0.0, 0.0);
    chain(61).assert_error("method.too-much-work", "exergy_flow_graph[0].id");
}

#[test]
fn a_loss_that_is_only_rounding_has_no_shares() {
    let outcome = run(&[
        "to_element = 'a', exergy = 0.1",
        "to_element = 'a', exergy = 0.2",
        "from_element = 'a', exergy = 0.3, useful = true",
    ]);
    assert!(outcome.value(ELEMENTS, "p", "loss_share").is_blank());
}

#[test]
fn cells_without_effect_are_named() {
    let outcome = run(&[
        "to_element = 'a', exergy = 1000, temp = 60",
        "from_element = 'a', to_element = 'b', exergy = 500, useful = true",
        "from_element = 'b', heat = 1000, temp = 20, specific_heat = 1000, useful = true",
    ]);
    for cell in ["exergy_streams[0].temp", "exergy_streams[1].useful", "exergy_streams[2].specific_heat"] {
        outcome.assert_warning("idle.no-effect", cell);
    }
}
