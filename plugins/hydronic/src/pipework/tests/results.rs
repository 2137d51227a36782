use heatsheet_plugin::figure::Body;

use super::*;

#[test]
fn a_dropped_auto_row_is_not_counted() {
    let house = House {
        rooms: 1,
        radiators: "{ room = 'r0', type = 'auto', pipe_length = 3 }, { room = 'r0', rated_output = 1500, pipe_length = 7 }",
        more: "radiator_types = [{ id = 'K1', rated_output = 900, water_content = 2 }]",
        ..HOUSE
    };
    assert_eq!(house.run().numbers(SECTIONS, "length"), [2.0, 7.0]);

    let outcome = House { radiators: &house.radiators.replace("1500", "600"), ..house }.run();
    assert_eq!(outcome.numbers(SECTIONS, "length"), [2.0, 3.0, 7.0]);
    outcome.assert_near(SUMMARY, "", "emitter_volume", 2.0 + 0.005 * 600.0, 1e-9);
}

#[test]
fn sections_share_a_valve_and_whole_radiators_have_one_each() {
    let radiators = "{ room = 'r0', rated_output = 249, count = 6 }, { room = 'r0', rated_output = 250, count = 3 },
        { room = 'r1', rated_output = 100, count = 16, valves = 2 }";
    let outcome = House { radiators, ..HOUSE }.run();
    assert_eq!(outcome.numbers(VALVES, "valves"), [1.0, 3.0, 2.0]);
    assert_eq!(outcome.numbers(SECTIONS, "runs"), [1.0, 1.0, 3.0, 2.0]);
}

#[test]
fn own_settings_replace_all_those_of_a_shipped_valve() {
    let more = "valve_settings = [{ valve = 'oventrop_av_9', setting = 'open', kv = 0.1 }, { valve = 'oventrop_av_9', setting = 2.5, kv = 0.05 }]";
    let radiators = "{ room = 'r0', rated_output = 1500 }, { room = 'r1', rated_output = 700 }";
    let outcome = House { radiators, settings: "valve = 'Oventrop_AV_9'", more, ..HOUSE }.run();
    let settings = ["r0/1", "r1/1"].map(|id| outcome.value(VALVES, id, "setting").as_text());
    assert_eq!(settings, [Some("open"), Some("2.5")]);
    // Wide open, it takes more than the least loss.
    outcome.assert_near(VALVES, "r0/1", "required_kv", 0.1, 1e-9);
}

#[test]
fn the_vessel_s_defaults_follow_the_house_and_its_water() {
    assert_eq!(HOUSE.run().number(SUMMARY, "", "static_height"), 5.5);
    for (flow_temp, max_temp) in [(35, 50.0), (55, 65.0), (105, 100.0)] {
        let outcome = House { project: &format!("flow_temp = {flow_temp}"), ..HOUSE }.run();
        assert_eq!(outcome.number(SUMMARY, "", "max_temp"), max_temp);
    }
}

#[test]
fn of_equal_circuits_the_first_is_the_index() {
    assert_eq!(HOUSE.run().value(SUMMARY, "", "index_circuit").as_text(), Some("r0/1"));
}

#[test]
fn a_hotter_source_feeds_floors_through_mixing_units() {
    let outcome = House { settings: "flow_temp = 60", ..FLOORS }.run();
    assert_eq!(outcome.value(VALVES, "Far", "kind").as_text(), Some("mixed_manifold"));
    let of_floor = |column| outcome.number("floor_manifold_results", "Far", column);
    assert_eq!(outcome.number(VALVES, "Far", "own_pressure"), of_floor("pressure_loss"));
    outcome.assert_near(VALVES, "Far", "own_flow", of_floor("water_flow") / 995.0, 1e-3);
    assert!(outcome.number(VALVES, "Far", "water_flow") < of_floor("water_flow") / 2.0);
    assert!(bought(&outcome).contains(&("mixing_unit", 2.0)));
}

#[test]
fn the_offer_gets_each_row_of_the_bill() {
    let outcome = House {
        project: "glycol_share = 0.3",
        radiators: "{ room = 'r0', rated_output = 800, count = 2 }, { room = 'r1', rated_output = 1500, valve = 'oventrop_av_9' }",
        settings: "vessel_volume = 12.5",
        sections: "{ id = 'a', length = 5, room = 'r0' }, { id = 'b', length = 4, room = 'r1', bore = 14 }",
        ..HOUSE
    }
    .run();
    let glycol = ("glycol", 0.3 * outcome.number(SUMMARY, "", "water_volume"));
    let pipes = [("pipe:copper", 8.0), ("pipe:copper:15", 10.0)];
    let valves = [("radiator_valve", 2.0), ("radiator_valve:oventrop_av_9", 1.0), ("lockshield", 3.0)];
    assert_eq!(bought(&outcome), [&pipes[..], &valves, &[("vessel:12.5", 1.0), glycol]].concat());
    assert_eq!(outcome.table("pipework_bill").rows.len(), 7);
    assert!(bought(&FLOORS.run()).contains(&("balancing_valve", 1.0)));
}

#[test]
fn the_system_curve_runs_through_the_duty_point() {
    let outcome = House { settings: "available_pressure = 30, source_loss = 8", ..HOUSE }.run();
    let Body::Chart(chart) = &outcome.figure("system-curve").body else { panic!("no chart") };
    let [flow, pressure] = ["pump_flow", "pump_pressure"].map(|column| outcome.number(SUMMARY, "", column));
    let [last_flow, last_pressure] = *chart.series[0].points.last().unwrap();
    assert!((last_flow / flow - 1.3).abs() < 1e-9 && (last_pressure / pressure - 1.69).abs() < 1e-9);
    assert_eq!((chart.series[1].points[0], chart.limits[0].value), ([flow, pressure], 30.0));
}

#[test]
fn a_chain_of_thousands_of_sections_adds_up() {
    const LENGTH: usize = 3000;
    let mut sections =
        format!("{{ id = 's0', parent = 's1', length = 0.1, room = 'r0' }}, {{ id = 's{LENGTH}', length = 0.1 }},");
    sections.extend((1..LENGTH).map(|at| format!("{{ id = 's{at}', parent = 's{}', length = 0.1 }},", at + 1)));
    let outcome = House { rooms: 1, floors: "", sections: &sections, ..MIXED }.run();
    let all = (LENGTH + 1) as f64 * outcome.number(SECTIONS, "s0", "pressure_loss");
    outcome.assert_near(SECTIONS, "s0", "path_loss", all, 1e-9);
    assert_eq!(outcome.number(SECTIONS, "s0", "depth"), LENGTH as f64);
}

#[test]
fn a_shipped_valve_is_also_known_by_its_name() {
    let outcome = House { settings: "valve = 'Danfoss RA-N 15'", ..HOUSE }.run();
    assert_eq!(outcome.value(VALVES, "r0/1", "valve").as_text(), Some("danfoss_ra_n_15"));
}

#[test]
fn the_label_has_tenths_of_a_bar_that_hold_for_its_rounded_precharge() {
    // The precharge of 0.85 bar allows a fill from 1.22 bar; one of 0.9 needs 1.28.
    let outcome = House { settings: "vessel_volume = 18", ..HOUSE }.run();
    let label = ["gauge_precharge", "gauge_min_fill", "gauge_max_fill", "gauge_final_pressure"];
    assert_eq!(label.map(|column| outcome.number(SUMMARY, "", column)), [0.9, 1.3, 2.2, 2.5]);
    // With 12 l it is 1.47 bar, and 1.53: merely rounding would give 1.5.
    assert_eq!(House { settings: "vessel_volume = 12", ..HOUSE }.run().number(SUMMARY, "", "gauge_min_fill"), 1.6);

    let least = outcome.number(SUMMARY, "", "min_vessel_volume");
    let tight = House { settings: &format!("vessel_volume = {least}"), ..HOUSE }.run();
    assert_eq!(tight.value(SUMMARY, "", "vessel_ok").as_bool(), Some(true));
    assert!(label.iter().all(|column| tight.value(SUMMARY, "", column).is_blank()));
}
