use heatsheet_plugin::testing::Outcome;

use crate::bench;

const METHOD: &str = "room-survey";
const RESULTS: &str = "room_survey_results";

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/room-survey.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

/// Readings are station, time and air temperature, all at the reference height.
fn run(cells: &str, readings: &[(&str, f64, f64)], other_tables: &str) -> Outcome {
    let row = |(station, time, temp): &(&str, f64, f64)| {
        format!("{{ survey = 'a', station = '{station}', height = 0.6, time = {time}, air_temp = {temp} }}")
    };
    let rows = readings.iter().map(row).collect::<Vec<_>>().join(",");
    bench().run(
        METHOD,
        &format!("room_survey = [{{ id = 'a' {cells} }}]\nroom_survey_readings = [{rows}]\n{other_tables}"),
    )
}

#[test]
fn a_point_with_a_fixed_offset_lies_on_a_line_of_slope_one() {
    let centre = [("centre", 0.1, 20.1), ("centre", 0.2, 21.1), ("centre", 0.3, 23.1)];
    let window = [("window", 0.1, 19.1), ("window", 0.2, 20.1), ("window", 0.1 + 0.2, 22.1)];
    let outcome = run("", &[centre, window].concat(), "");
    for (column, expected) in [("count", 3.0), ("slope", 1.0), ("intercept", -1.0), ("correlation", 1.0)] {
        outcome.assert_near("room_survey_regressions", "a", column, expected, 1e-9);
    }
    assert_eq!(outcome.value(RESULTS, "a", "uniform").as_bool(), Some(true));
    assert!(outcome.value(RESULTS, "a", "mean_operative_temp").is_blank());
}

#[test]
fn all_input_errors_come_in_one_run() {
    let drivers = "room_survey_drivers = [{ survey = 'a', time = 1 }, { survey = 'a', time = 1 }]";
    let outcome = run(", max_operative_temp = 20", &[("door", 0.0, 20.0), ("door", 0.0, 21.0)], drivers);
    outcome.assert_error("room-survey.empty-band", "room_survey[0].max_operative_temp");
    outcome.assert_error("room-survey.no-reference", "room_survey[0].reference_station");
    outcome.assert_error("room-survey.repeated", "room_survey_readings[1].time");
    outcome.assert_error("room-survey.repeated", "room_survey_drivers[1].time");
}

#[test]
fn moving_air_and_hot_surfaces_get_warnings() {
    let surfaces = "room_survey_surfaces = [{ survey = 'a', id = 's', kind = 'other', area = 9, surface_temp = 60 }]";
    let outcome = run(", air_speed = 0.25", &[("centre", 0.0, 20.0)], surfaces);
    outcome.assert_warning("room-survey.moving-air", "room_survey[0].air_speed");
    outcome.assert_warning("room-survey.hot-surfaces", "room_survey[0]");
    outcome.assert_near(RESULTS, "a", "sum_temp", 80.0, 1e-12);
}

#[test]
fn a_station_is_the_same_whatever_its_case_accents_and_spaces() {
    let readings = [("Střed 1", 0.0, 20.0), ("stred1", 1.0, 22.0), ("okno", 0.0, 19.0), ("OKNO", 1.0, 19.0)];
    let outcome = run(", reference_station = 'STRED 1'", &readings, "");
    assert_eq!(outcome.numbers("room_survey_points", "count"), [2.0, 2.0]);
    assert_eq!(outcome.value("room_survey_points", "a", "station").to_string(), "Střed 1");
    outcome.assert_near(RESULTS, "a", "max_horizontal_difference", 2.0, 1e-12);
}
