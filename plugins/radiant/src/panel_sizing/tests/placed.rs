//! Rooms that the floor plan has placed: oblique walls, slopes, and marks on the plan.

use fastrand::Rng;
use heatsheet_building::shape::{Rect, Wall, encloses, walls_round};
use heatsheet_plugin::figure::{Body, Point, Shape, Style};
use heatsheet_plugin::testing::Outcome;

use super::{P600, RESULTS, run, status};
use crate::bench;
use crate::scene::testing::{between, placed, study};

const BOX: [Point; 4] = [[0.0, 0.0], [5.0, 0.0], [5.0, 4.0], [0.0, 4.0]];
const CUT_CORNER: [Point; 5] = [[0.0, 0.0], [5.0, 0.0], [5.0, 2.0], [3.0, 4.0], [0.0, 4.0]];
/// It rises from 1 m at the south wall, and meets a ceiling of 2.7 m at 1.7 m from there.
const ROOF: &str =
    "plan_eaves_results = [{ room = 'a', side = 'south', knee_wall_at = 0, knee_height = 1, roof_pitch = 45 }]
    keep_out = [{ room = 'a', x = 0, y = 0, length = 5, width = 1.7 }]";

/// Of the panels from above, by their marks.
fn outlines(outcome: &Outcome) -> Vec<Rect> {
    let [x, y, length, width] = ["x", "y", "length", "width"].map(|column| outcome.numbers("plan_marks", column));
    (0..x.len()).map(|row| Rect::around([x[row], y[row]], [length[row] / 2.0, width[row] / 2.0])).collect()
}

fn assert_clear_of_walls(outcome: &Outcome, corners: &[Point], clearance: f64) {
    let (walls, panels): (Vec<Wall>, _) = (walls_round(corners).collect(), outlines(outcome));
    assert!(!panels.is_empty(), "{corners:?}");
    for panel in panels {
        let ends = panel.anticlockwise();
        let to_walls = ends.iter().flat_map(|&end| walls.iter().map(move |wall| wall.distance_to(end)));
        let to_corners =
            corners.iter().flat_map(|&corner| walls_round(&ends).map(move |edge| edge.distance_to(corner)));
        let least = to_walls.chain(to_corners).fold(f64::INFINITY, f64::min);
        assert!(ends.iter().all(|&end| encloses(&walls, end)) && least > clearance - 1e-6, "{panel:?} in {corners:?}");
    }
}

/// Five to eight corners round a middle, some of them drawn in.
fn random_polygon(rng: &mut Rng) -> Vec<Point> {
    let count = rng.u8(5..9);
    let mut corners = Vec::new();
    for index in 0..count {
        let angle = (f64::from(index) + 0.5 * rng.f64()) * std::f64::consts::TAU / f64::from(count);
        let radius = between(rng, 2.0, 4.0);
        corners.push([radius * angle.cos(), radius * angle.sin()]);
    }
    let least = Rect::enclosing(corners.iter().copied()).min;
    corners.iter().map(|corner| [0, 1].map(|axis| ((corner[axis] - least[axis]) * 100.0).round() / 100.0)).collect()
}

fn is_clear(outcome: &Outcome) -> bool {
    outcome.value(RESULTS, "a", "clearance_ok") == &true.into()
}

#[test]
fn panels_keep_their_distance_from_every_true_wall() {
    let mut rng = Rng::with_seed(13);
    for round in 0..12 {
        let (corners, clearance) = (random_polygon(&mut rng), [0.3, 0.05][round % 2]);
        let layout = if round < 6 { "optimised" } else { "baseline" };
        let cells = format!("height = 2.7, air_changes = 2, wall_clearance = {clearance}, layout = '{layout}'");
        let outcome = run(&placed(&corners, &cells, ""));
        outcome.assert_clean();
        assert_clear_of_walls(&outcome, &corners, clearance);
        assert!(is_clear(&outcome));
    }
}

#[test]
fn a_typed_panel_is_measured_square_to_an_oblique_wall() {
    // The panel's north-east corner is at x + 0.6 and 2.8, and the wall is where x + y = 7.
    let at = |x: f64| {
        let tables = format!("{P600}\nplacements = [{{ room = 'a', heater = 'p600', x = {x}, y = 2.5 }}]");
        run(&placed(&CUT_CORNER, "height = 2.7", &tables))
    };
    assert!(is_clear(&at(3.6 - 0.301 * 2.0_f64.sqrt())));
    assert!(!is_clear(&at(3.6 - 0.299 * 2.0_f64.sqrt())));
    at(3.62).assert_error("panel-sizing.beyond-outline", "placements[0].x");
}

#[test]
fn a_hall_with_a_long_oblique_wall_is_laid_out_and_mapped_within_it() {
    let corners = [[0.0, 0.0], [70.0, 0.0], [70.0, 8.0], [5.0, 30.0], [0.0, 30.0]];
    let heaters = "heaters = [{ id = 'hot', kind = 'high_temp_panel', power = 3600, length = 1.5, width = 0.35, min_mounting_height = 4 }]";
    let job = placed(&corners, "height = 7, use = 'workshop', emitter = 'radiant_panel', grid_step = 1", heaters);
    let outcome = bench().run("irradiance", &job);
    outcome.assert_clean();
    assert_eq!(status(&outcome), "optimised");
    assert_clear_of_walls(&outcome, &corners, 0.3);
    let wall = Wall { from: corners[2], to: corners[3] };
    let [x, y] = ["x", "y"].map(|column| outcome.numbers("irradiance_map", column));
    assert!(x.len() > 1000 && x.iter().zip(&y).all(|(&x, &y)| wall.locate([x, y])[1] >= 0.5));
}

#[test]
fn an_oblique_wall_and_the_zone_beside_it_are_drawn_straight() {
    let outcome = run(&placed(&CUT_CORNER, "height = 2.7", ""));
    let Body::Drawing(drawing) = &outcome.figure("plan").body else { panic!("the plan is no drawing") };
    let polygons = |wanted: Style| -> Vec<usize> {
        let corners = |shape: &Shape| match shape {
            Shape::Polygon { points, style } if *style == wanted => Some(points.len()),
            _ => None,
        };
        drawing.shapes.iter().filter_map(corners).collect()
    };
    assert_eq!((polygons(Style::InnerWall).len(), polygons(Style::Dashed)), (5, vec![5]));
}

#[test]
fn chosen_panels_stay_on_the_level_part_of_an_attic() {
    let outcome = run(&placed(&BOX, "height = 2.7", ROOF));
    outcome.assert_clean();
    assert!(outlines(&outcome).iter().all(|panel| panel.min[1] >= 1.8 - 1e-9));
    let Body::Drawing(drawing) = &outcome.figure("plan").body else { panic!("the plan is no drawing") };
    let legend: Vec<&str> = drawing.legend.iter().map(|entry| entry.label.id()).collect();
    assert!(legend.contains(&"scene.legend-low-roof") && !legend.contains(&"panel-sizing.legend-obstacle"));
}

#[test]
fn the_back_of_a_deep_suspended_heater_stays_under_a_low_pitch() {
    let tables = "heaters = [{ id = 'deep', power = 300, length = 0.6, width = 0.6, depth = 0.3 }]
        plan_eaves_results = [{ room = 'a', side = 'south', knee_wall_at = 0, knee_height = 2.4, roof_pitch = 10 }]";
    let outcome = run(&placed(&BOX, "height = 3, mounting_height = 2.4", tables));
    let least = 0.3 / 10.0_f64.to_radians().tan();
    let panels = outlines(&outcome);
    assert!(!panels.is_empty() && panels.iter().all(|panel| panel.min[1] >= least - 1e-9), "{panels:?}");
}

#[test]
fn a_typed_panel_may_follow_the_slope_or_hang_under_it_but_not_reach_into_it() {
    let with = |cells: &str| {
        let tables = format!("{P600}\n{ROOF}\nplacements = [{{ room = 'a', heater = 'p600', x = 2.5, {cells} }}]");
        run(&placed(&BOX, "height = 2.7", &tables))
    };
    for sound in [with("y = 1.2, z = 2.1, tilt = 45"), with("y = 1.7, z = 2.2")] {
        assert!(is_clear(&sound) && !sound.has_message("panel-sizing.above-slope"));
    }
    let pierced = with("y = 1.2");
    pierced.assert_warning("panel-sizing.above-slope", "placements[0].z");
    assert!(!is_clear(&pierced));
}

#[test]
fn a_placed_room_s_height_is_its_ceiling_s() {
    let outcome = run(&placed(&BOX, "height = 2.7, mounting_height = 2.9", ""));
    outcome.assert_error("panel-sizing.mounted-above-ceiling", "rooms[0].mounting_height");
    let never_level = run(&placed(&BOX, "height = 5.5", &ROOF.replace("1.7", "4")));
    never_level.assert_warning("panel-sizing.no-fit-under-roof", "rooms[0]");
}

#[test]
fn a_mark_shows_a_panel_from_above() {
    let mark = |cells: &str| {
        let tables =
            format!("{P600}\nplacements = [{{ room = 'a', heater = 'p600', x = 2, y = 1.5, z = 2, {cells} }}]");
        let outcome = run(&placed(&BOX, "height = 2.7", &tables));
        let row =
            ["x", "y", "length", "width", "turn"].map(|column| outcome.table("plan_marks").get(0, column).as_number());
        row.map(|value| value.map_or(0.0, |value| (value * 1e6).round() / 1e6))
    };
    assert_eq!(mark("azimuth = 0"), [2.0, 1.5, 1.2, 0.6, 0.0]);
    assert_eq!(mark("azimuth = 270"), [2.0, 1.5, 0.6, 1.2, 0.0]);
    assert_eq!(mark("azimuth = 120, tilt = 60"), [2.0, 1.5, 0.3, 1.2, 30.0]);
    assert!(run(&study("", "")).table("plan_marks").rows.is_empty());
}

#[test]
fn the_balance_of_any_shape_needs_about_its_steady_loss() {
    let shapes = [(&BOX[..], ""), (&CUT_CORNER, ""), (&[[0.0, 0.0], [6.0, 0.0], [0.0, 5.0]], ""), (&BOX, ROOF)];
    for (corners, roof) in shapes {
        let outcome = bench().run("room-comfort", &placed(corners, "height = 2.7", roof));
        let needed = outcome.number("room_comfort_results", "a", "power_needed");
        let ratio = needed / outcome.number("room_results", "a", "design_load");
        assert!((0.93..1.05).contains(&ratio), "{ratio} for {corners:?}");
    }
}

#[test]
fn a_panel_under_a_rooflight_gets_a_note() {
    let at = |x: f64| {
        let tables = format!(
            "{P600}
            placements = [{{ room = 'a', heater = 'p600', x = {x}, y = 2 }}]
            plan_opening_results = [{{ room = 'a', side = 'ceiling', construction = 'window', kind = 'rooflight', \
              start_x = 2, start_y = 1.5, end_x = 3, end_y = 2.5, has_offset = false }}]"
        );
        run(&placed(&BOX, "height = 2.7", &tables))
    };
    at(1.5).assert_note("panel-sizing.under-rooflight", "rooms[0]");
    assert!(!at(1.3).has_message("panel-sizing.under-rooflight"));
}
