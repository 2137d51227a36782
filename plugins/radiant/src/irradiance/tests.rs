use fastrand::Rng;
use heatsheet_plugin::testing::Outcome;

use crate::bench;
use crate::scene::span;
use crate::scene::testing::{assert_mirrored, job, mirrored_study, placements, random_places, study};

const METHOD: &str = "irradiance";
const RESULTS: &str = "irradiance_results";
const MAP: &str = "irradiance_map";
const CENTRAL: [f64; 5] = [2.5, 2.0, 2.65, 0.0, 0.0];

fn with_point(cells: &str, tables: &str) -> Outcome {
    let points = format!("irradiance_points = [{{ id = 'p', room = 'a', {cells} }}]");
    bench().run(METHOD, &study("", &format!("{points}\n{tables}\n{}", placements(&[CENTRAL]))))
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/irradiance.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn right_at_a_face_the_irradiance_is_its_exitance() {
    let outcome = with_point("x = 2.5, y = 2, z = 2.6499", "");
    outcome.assert_near("irradiance_point_results", "p", "irradiance", 0.6 * 700.0 / 0.72, 0.01);
    outcome.assert_warning("irradiance.hot-point", "irradiance_points[0]");
}

#[test]
fn a_mirrored_room_gives_a_mirrored_map() {
    let (bench, mut rng) = (bench(), Rng::with_seed(5));
    for _ in 0..20 {
        let places = random_places(&mut rng);
        let [a, b] = [study("", &placements(&places)), mirrored_study(&places)].map(|job| bench.run(METHOD, &job));
        assert_mirrored(&a.numbers(MAP, "irradiance"), &b.numbers(MAP, "irradiance"));
        for column in ["max_irradiance", "max_side_irradiance"] {
            a.assert_near(RESULTS, "a", column, b.number(RESULTS, "a", column), 0.05);
        }
    }
}

#[test]
fn no_point_of_a_fine_grid_exceeds_the_peak() {
    let (bench, mut rng) = (bench(), Rng::with_seed(6));
    for _ in 0..40 {
        let job = study("grid_step = 0.05", &placements(&random_places(&mut rng)));
        let outcome = bench.run(METHOD, &job);
        let [_, highest] = span(outcome.numbers(MAP, "irradiance"));
        assert!(outcome.number(RESULTS, "a", "max_irradiance") > highest - 0.01, "{job}");
    }
}

#[test]
fn at_the_lowest_mounting_height_the_peak_is_the_limit() {
    let at = |z| bench().run(METHOD, &study("", &placements(&[[2.5, 2.0, z, 0.0, 0.0]])));
    let low = at(2.0);
    assert!(low.reply.cures.iter().any(|cure| cure.text.id() == "irradiance.mount-higher"));
    at(low.number(RESULTS, "a", "lowest_mounting_height")).assert_near(RESULTS, "a", "max_irradiance", 199.7, 0.3);
}

#[test]
fn a_point_outside_the_room_is_an_error() {
    with_point("x = 5.1, y = 2", "").assert_error("irradiance.beyond-room", "irradiance_points[0].x");
    with_point("x = 5, y = 2, z = 3", "").assert_error("irradiance.beyond-room", "irradiance_points[0].z");
    let corner = "keep_out = [{ room = 'a', kind = 'outside', x = 4, y = 3, length = 1, width = 1 }]";
    with_point("x = 4.5, y = 3.5", corner).assert_error("irradiance.in-missing-part", "irradiance_points[0].x");
}

#[test]
fn what_the_map_cannot_settle_gets_a_warning() {
    let point = "irradiance_points = [{ id = 'p', room = 'a', x = 1, y = 1 }]";
    let wall_panel = placements(&[[2.5, 0.0, 1.0, 0.0, 90.0]]);
    for (job, id, place) in [
        (
            job("length = 5, width = 4, height = 2.7, emitter = 'radiator'", point),
            "no-panels",
            "irradiance_points[0].room",
        ),
        (study("irradiance_limit = 40", &placements(&[CENTRAL])), "no-height", "rooms[0]"),
        (study("", &wall_panel), "low-panels", "rooms[0]"),
    ] {
        bench().run(METHOD, &job).assert_warning(&format!("irradiance.{id}"), place);
    }
}

#[test]
fn a_flat_peak_where_the_arms_of_an_l_meet_is_found() {
    let tables = "heaters = [
        { id = 'h0', power = 200, length = 0.75, width = 0.32, depth = 0.1, radiant_efficiency = 0.73 },
        { id = 'h1', power = 400, length = 1.5, width = 0.32, depth = 0.1, radiant_efficiency = 0.65 },
    ]
    keep_out = [{ room = 'a', kind = 'outside', x = 2.31, y = 3.44, length = 1.65, width = 2.46 }]
    placements = [
        { room = 'a', heater = 'h1', x = 1.76, y = 0.46, azimuth = 0 },
        { room = 'a', heater = 'h0', x = 3.45, y = 0.73, azimuth = 90 },
        { room = 'a', heater = 'h0', x = 0.51, y = 1.4, azimuth = 90 },
        { room = 'a', heater = 'h1', x = 3.48, y = 2.39, azimuth = 90 },
        { room = 'a', heater = 'h1', x = 0.46, y = 3.02, azimuth = 90 },
        { room = 'a', heater = 'h1', x = 1.69, y = 4.85, azimuth = 90 },
        { room = 'a', heater = 'h0', x = 0.51, y = 5.17, azimuth = 90 },
    ]";
    let room = job("length = 3.96, width = 5.9, height = 3.18, head_height = 1.1", tables);
    bench().run(METHOD, &room).assert_near(RESULTS, "a", "max_irradiance", 35.84, 0.02);
}
