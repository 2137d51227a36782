mod asymmetry;
mod loads;
mod openings;
mod placed;

use heatsheet_building::shape::distinct;
use heatsheet_plugin::Text;
use heatsheet_plugin::figure::{Body, Shape, Style};
use heatsheet_plugin::testing::Outcome;

use crate::bench;
use crate::scene::testing::{job, placements, study};

const METHOD: &str = "panel-sizing";
const RESULTS: &str = "panel_results";
const CORNER: &str = "{ room = 'a', kind = 'outside', x = 3, y = 2.5, length = 2, width = 1.5 }";

const P600: &str = "heaters = [{ id = 'p600', power = 600, length = 1.2, width = 0.6 }]";

/// A corner room `a` of 4 by 4 m with further cells, over an unheated space, and further tables.
fn over_a_cellar(cells: &str, tables: &str) -> String {
    let comma = if cells.is_empty() { "" } else { ", " };
    format!(
        "project = {{ location = 'Jihlava', room_height = 2.6, dimensions = 'external' }}
        constructions = [
          {{ id = 'wall', kind = 'external_wall', u_value = 0.3 }},
          {{ id = 'floor', kind = 'floor_to_unheated', u_value = 0.6 }},
        ]
        rooms = [{{ id = 'a', use = 'living', length = 4, width = 4{comma}{cells} }}]
        surfaces = [
          {{ room = 'a', side = 'north', construction = 'wall' }},
          {{ room = 'a', side = 'west', construction = 'wall' }},
          {{ room = 'a', side = 'floor', construction = 'floor' }},
        ]
        {tables}"
    )
}

fn run(job: &str) -> Outcome {
    bench().run(METHOD, job)
}

fn status(outcome: &Outcome) -> &str {
    outcome.value(RESULTS, "a", "status").as_text().unwrap()
}

/// Without the way back to a chosen layout, which ends each cure of typed panels.
fn own_part(cure: &Text) -> &Text {
    match cure {
        Text::Message { id, args } if id == "take-over.or-lay-out-again" => &args["cure"],
        other => other,
    }
}

fn cures(outcome: &Outcome) -> Vec<&str> {
    outcome.reply.cures.iter().map(|cure| own_part(&cure.text).id()).collect()
}

#[test]
fn gives_the_reference_values() {
    bench().check_cases("../../tests/cases/panel-sizing.json");
}

#[test]
fn passes_the_common_checks() {
    bench().check_method(METHOD, &["cs"]);
}

#[test]
fn only_a_level_heater_square_to_the_walls_lies_along_an_axis() {
    for (azimuth, tilt, along) in
        [(180.0, 0.0, Some("along_x")), (270.0, 0.0, Some("along_y")), (45.0, 0.0, None), (0.0, 20.0, None)]
    {
        let outcome = run(&study("", &placements(&[[2.5, 2.0, 2.3, azimuth, tilt]])));
        assert_eq!(outcome.value("placement_results", "", "long_side").as_text(), along, "{azimuth}, {tilt}");
    }
}

#[test]
fn the_load_served_leaves_out_a_room_that_is_heated_otherwise() {
    let served = run(&study("", ""));
    served.assert_near("heater_totals", "", "served_load", served.number(RESULTS, "a", "design_load"), 0.0);
    run(&study("emitter = 'radiator'", "")).assert_near("heater_totals", "", "served_load", 0.0, 0.0);
}

#[test]
fn a_hall_gets_even_rows_on_whole_centimetres() {
    let heaters = "heaters = [{ id = 'h', kind = 'high_temp_panel', power = 2400, length = 1.55, width = 0.25, min_mounting_height = 5 }]";
    let outcome =
        run(&job("length = 30, width = 15, height = 7, emitter = 'radiant_panel', use = 'workshop'", heaters));
    outcome.assert_clean();
    assert!(outcome.number(RESULTS, "a", "uniformity") > 0.78);
    let [xs, ys] = ["x", "y"].map(|column| outcome.numbers("placement_results", column));
    assert!(xs.iter().chain(&ys).all(|value| (value * 100.0 - (value * 100.0).round()).abs() < 1e-9));
    let lines = |values: &[f64]| distinct(values.iter().copied(), 0.0).len();
    assert!(lines(&xs).min(lines(&ys)) <= xs.len() / 2, "{xs:?} {ys:?}");
}

#[test]
fn no_shift_of_a_panel_evens_out_the_optimised_layout() {
    let heaters = "heaters = [{ id = 'p700', power = 600, length = 1.2, width = 0.6 }]";
    let room = |tables: &str| run(&job("length = 7.7, width = 3.3, height = 2.55", &format!("{heaters}\n{tables}")));
    let found = room("");
    let [xs, ys, zs, azimuths] = ["x", "y", "z", "azimuth"].map(|key| found.numbers("placement_results", key));
    for shift in [-0.05, 0.05] {
        // Mirrored, since a tidy layout may give up what a lopsided one would gain.
        let outwards = |x: f64| if (x - 3.85).abs() < 0.02 { x } else { x + shift * (x - 3.85).signum() };
        let places: Vec<_> = (0..xs.len()).map(|n| [outwards(xs[n]), ys[n], zs[n], azimuths[n], 0.0]).collect();
        let [moved, best] = [&room(&placements(&places)), &found].map(|one| one.number(RESULTS, "a", "uniformity"));
        assert!(moved <= 1.01 * best, "{moved} against {best} at {places:?}");
    }
}

#[test]
fn the_schedule_the_bill_and_the_current_agree() {
    let heaters = "heaters = [{ id = 'p700', power = 700, length = 1.2, width = 0.6, price = 190 }]";
    let places: Vec<_> = (0..7).map(|n| [0.5 + 0.65 * f64::from(n), 2.0, 2.6, 90.0, 0.0]).collect();
    let outcome = run(&study("", &format!("{heaters}\n{}", placements(&places))));
    outcome.assert_near("heater_bill", "p700", "price", 7.0 * 190.0, 0.0);
    outcome.assert_near("heater_totals", "", "installed_power", 4900.0, 0.0);
    outcome.assert_near("connected_loads", "a", "current", 4900.0 / 230.0, 1e-9);
    outcome.assert_near("connected_loads", "a", "phase_current", 2100.0 / 230.0, 1e-9);
    assert!(outcome.reply.headlines.iter().any(|line| line.key == "installed_power" && line.value == 4900.0));
}

#[test]
fn a_gas_heater_draws_only_what_is_typed() {
    let tube = |cells| {
        format!(
            "heaters = [{{ id = 't', kind = 'tube', power = 2000, length = 2, width = 0.3, min_mounting_height = 2 {cells} }}]"
        )
    };
    let outcome = run(&study("", &tube("")));
    outcome.assert_note("panel-sizing.reflector", "heaters[0].kind");
    outcome.assert_near("heater_totals", "", "connected_load", 0.0, 0.0);
    assert!(outcome.value("heater_totals", "", "price").is_blank());
    run(&study("", &tube(", electrical_input = 60"))).assert_near("connected_loads", "a", "connected_load", 60.0, 0.0);
}

#[test]
fn the_plan_of_an_l_has_six_corners_and_its_window() {
    let outcome = run(&study("floor_area = 17", &format!("keep_out = [{CORNER}]")));
    outcome.assert_clean();
    let Body::Drawing(drawing) = &outcome.figure("plan").body else { panic!("the plan is no drawing") };
    let has = |test: fn(&Shape) -> bool| drawing.shapes.iter().any(test);
    let walls = drawing.shapes.iter().filter(|shape| matches!(shape, Shape::Polygon { style: Style::InnerWall, .. }));
    assert_eq!(walls.count(), 6);
    assert!(has(|shape| matches!(shape, Shape::Opening(gap) if (gap.to[0] - gap.from[0] - 1.2).abs() < 1e-9)));
    assert!(drawing.legend.iter().any(|entry| entry.label.id() == "scene.legend-all-guessed"));
}

#[test]
fn only_a_job_of_few_rooms_has_a_plan_in_its_summary() {
    assert!(run(&study("", "")).figure("plan").summary);
    let rooms = ["b", "c", "d"].map(|id| format!("{{ id = '{id}', length = 2, width = 2, height = 2.7 }},")).concat();
    let house = run(&study("", "").replace("rooms = [", &format!("rooms = [{rooms}")));
    assert!(!house.figure("plan").summary);
}

#[test]
fn a_room_is_named_by_its_number_only_once() {
    for name in ["Study", "1.01 Study"] {
        let outcome = run(&study(&format!("name = '{name}'"), "").replace("'a'", "'1.01'"));
        assert!(format!("{:?}", outcome.figure("plan").title).contains("\"1.01 Study\""));
    }
}

#[test]
fn the_height_that_a_cure_names_does_cure() {
    let at = |z| run(&job("length = 5, width = 4, height = 3.9", &placements(&[[2.5, 2.0, z, 0.0, 0.0]])));
    let outcome = at(2.1);
    assert_eq!(cures(&outcome), ["panel-sizing.add-power", "panel-sizing.mount-higher"]);
    let Text::Message { args, .. } = own_part(&outcome.reply.cures[1].text) else { panic!("no message") };
    let Text::Number { number: Some(height), .. } = args["height"] else { panic!("no height") };
    let passes = |z| at(z).value(RESULTS, "a", "limits_ok").as_bool().unwrap();
    assert!(passes(height) && !passes(height - 0.03));
}

#[test]
fn typed_panels_that_break_the_rules_fail_with_cures() {
    let heaters = "heaters = [{ id = 'p700', power = 1500, length = 1.2, width = 0.6, min_mounting_height = 3 }]";
    let outcome = run(&study("", &format!("{heaters}\n{}", placements(&[[0.7, 2.0, 2.65, 0.0, 0.0]]))));
    let expected = ["panel-sizing.use-smaller", "panel-sizing.move-panels", "panel-sizing.raise-panels"];
    assert_eq!(cures(&outcome), expected);
}

#[test]
fn impossible_geometry_is_an_error_at_its_cell() {
    let placed = |place| study("", &placements(&[place]));
    let keep_out = |rows: &str| study("", &format!("keep_out = [{rows}]"));
    let in_corner = format!("keep_out = [{CORNER}]\n{}", placements(&[[2.6, 3.0, 2.6, 0.0, 0.0]]));
    let all_but_a_strip = "keep_out = [{ room = 'a', kind = 'outside', x = 0, y = 0.05, length = 5, width = 3.95 }]";
    let narrow = job("length = 1, width = 4, height = 2.7", &placements(&[[0.5, 2.0, 2.6, 0.0, 0.0]]));
    for (job, id, place) in [
        (placed([4.5, 2.0, 2.6, 0.0, 0.0]), "panel-sizing.beyond-room", "placements[0].x"),
        (placed([2.0, -1.0, 2.6, 0.0, 0.0]), "panel-sizing.beyond-room", "placements[0].y"),
        (placed([2.0, 2.0, 2.6, 0.0, 45.0]), "panel-sizing.beyond-room", "placements[0].z"),
        (narrow, "panel-sizing.too-large", "placements[0].x"),
        (study("", &in_corner), "panel-sizing.in-missing-part", "placements[0].x"),
        (
            keep_out("{ room = 'a', x = 4, y = 1, length = 2, width = 1 }"),
            "scene.part-beyond-room",
            "keep_out[0].length",
        ),
        (keep_out(&[CORNER; 2].join(",")), "scene.parts-overlap", "keep_out[1]"),
        (
            keep_out("{ room = 'a', kind = 'outside', x = 0, y = 0, length = 5, width = 4 }"),
            "scene.no-floor",
            "keep_out[0]",
        ),
        (study("", all_but_a_strip), "scene.no-grid", "rooms[0].grid_step"),
        (study("mounting_height = 6", ""), "panel-sizing.mounted-too-high", "rooms[0].mounting_height"),
        (study("", "heaters = []"), "panel-sizing.no-catalogue", "heaters"),
    ] {
        run(&job).assert_error(id, place);
    }
}

#[test]
fn a_misplaced_panel_is_reported_even_if_the_heat_loss_fails() {
    let outcome = run(&study("indoor_temp = -30", &placements(&[[9.0, 2.0, 2.6, 0.0, 0.0]])));
    outcome.assert_error("panel-sizing.beyond-room", "placements[0].x");
}

#[test]
fn too_much_work_is_refused() {
    let lamps = ["{ room = 'a', x = 1, y = 1, length = 0.1, width = 0.1 }"; 201].join(",");
    run(&study("", &format!("keep_out = [{lamps}]"))).assert_error("method.too-much-work", "keep_out[200].room");
    let speck = "heaters = [{ id = 'h', power = 1e-6, length = 1, width = 1 }]";
    run(&study("", speck)).assert_error("method.too-much-work", "heaters[0].power");
}

#[test]
fn a_room_that_cannot_be_laid_out_says_why() {
    let heater = |cells| format!("heaters = [{{ id = 'h', width = 0.01, {cells} }}]");
    let shapeless = job("floor_area = 20, height = 2.7", "").replace("= 'wall' }", "= 'wall', area = 12 }");
    for (job, expected, id, place) in [
        (
            study("", &heater("power = 900, length = 1, min_mounting_height = 3")),
            "no_heater",
            "no-heater",
            "rooms[0].heater",
        ),
        (study("", &heater("power = 900, length = 6")), "no_fit", "no-fit", "rooms[0]"),
        (study("", &heater("power = 1, length = 0.01")), "no_fit", "too-many", "rooms[0]"),
        (shapeless, "no_geometry", "no-geometry", "rooms[0]"),
    ] {
        let outcome = run(&job);
        assert_eq!(status(&outcome), expected);
        outcome.assert_warning(&format!("panel-sizing.{id}"), place);
    }
}

#[test]
fn doubtful_input_gets_a_warning() {
    let corner = format!("keep_out = [{CORNER}]");
    let shapeless = job("floor_area = 20, height = 2.7", &corner).replace("= 'wall' }", "= 'wall', area = 12 }");
    let high = || job("length = 5, width = 4, height = 4.5", "");
    for (job, id, place) in [
        (shapeless, "rows-ignored", "keep_out[0]"),
        (study("", &corner), "other-area", "rooms[0].floor_area"),
        (study("", "").replace(", price = 160", ""), "unpriced", "heaters[1].price"),
        (study("", &placements(&[[2.0, 2.0, 2.3, 0.0, 30.0]])), "tilted", "placements[0].tilt"),
        (high(), "too-mild", "rooms[0]"),
        (high(), "other-emitter", "rooms[0].emitter"),
    ] {
        run(&job).assert_warning(&format!("panel-sizing.{id}"), place);
    }
}

#[test]
fn a_hot_heater_with_no_least_height_stays_out_of_a_low_room() {
    let catalogue = |cells: &str| {
        let hot = "id = 'hot', kind = 'high_temp_panel', power = 900, length = 1.55, width = 0.15, price = 50";
        format!(
            "heaters = [{{ id = 'p600', power = 600, length = 1.2, width = 0.6, price = 200 }}, {{ {hot} {cells} }}]"
        )
    };
    let outcome = run(&over_a_cellar("", &catalogue("")));
    assert_eq!(outcome.value(RESULTS, "a", "heater").as_text(), Some("p600"));
    outcome.assert_warning("panel-sizing.no-least-height", "heaters[1].min_mounting_height");
    for (room, heater) in [("", ", min_mounting_height = 3.5"), ("heater = 'p600'", "")] {
        assert!(!run(&over_a_cellar(room, &catalogue(heater))).has_message("panel-sizing.no-least-height"));
    }

    let outcome = run(&over_a_cellar("heater = 'hot'", &catalogue("")));
    assert_eq!((status(&outcome), cures(&outcome)), ("no_heater", vec!["panel-sizing.add-lower-heater"]));
    let hung = "placements = [{ room = 'a', heater = 'hot', x = 2, y = 2 }]";
    let outcome = run(&over_a_cellar("", &format!("{}\n{hung}", catalogue(""))));
    assert_eq!(outcome.value(RESULTS, "a", "height_ok").as_bool(), Some(false));
    outcome.assert_warning("panel-sizing.no-least-height", "heaters[1].min_mounting_height");
}

#[test]
fn a_floor_much_smaller_than_its_box_has_an_unknown_shape() {
    let room = |cells: &str, tables| run(&job(&format!("length = 6, width = 8, height = 2.6, {cells}"), tables));
    let lamp = "keep_out = [{ room = 'a', x = 1, y = 1, length = 0.5, width = 0.5 }]";
    let corner = "keep_out = [{ room = 'a', kind = 'outside', x = 3, y = 4.2, length = 3, width = 3.8 }]";
    for tables in ["", lamp] {
        room("floor_area = 36.6", tables).assert_warning("panel-sizing.unknown-shape", "rooms[0].floor_area");
    }
    for (cells, tables) in
        [("floor_area = 36.6", corner), ("floor_area = 45.6", ""), ("floor_area = 36.6, emitter = 'radiator'", "")]
    {
        assert!(!room(cells, tables).has_message("panel-sizing.unknown-shape"), "{cells}");
    }
}

#[test]
fn a_cell_without_effect_names_the_one_that_wins() {
    let heater = |cells| P600.replace(" }", &format!(", {cells} }}"));
    let placed = placements(&[[2.5, 2.0, 2.6, 0.0, 0.0]]);
    let both = heater("radiant_efficiency = 0.6, surface_temp = 95, emissivity = 0.9");
    let shed = "rooms = [{ id = 'shed', heated = false, length = 2, width = 2, height = 2, heater = 'p300' }, ";
    for (job, id, place) in [
        (study("", &both), "idle-beside-efficiency", "heaters[0].surface_temp"),
        (study("", &both), "idle-beside-efficiency", "heaters[0].emissivity"),
        (study("", &heater("emissivity = 0.9")), "idle-emissivity", "heaters[0].emissivity"),
        (study("heater = 'p300'", &placed), "idle-beside-placements", "rooms[0].heater"),
        (study("mounting_height = 2.4", &placed), "idle-beside-placements", "rooms[0].mounting_height"),
        (study("", "").replace("rooms = [", shed), "idle-in-unheated", "rooms[0].heater"),
    ] {
        run(&job).assert_warning(&format!("panel-sizing.{id}"), place);
    }
    run(&study("", &heater("surface_temp = 95, emissivity = 0.9"))).assert_clean();
    run(&study("heater = 'p700', mounting_height = 2.6", &placed)).assert_clean();
}

#[test]
fn what_is_not_checked_gets_a_note() {
    let outcome = run(&study("use = 'bathroom', mounting_height = 3", ""));
    outcome.assert_note("panel-sizing.bathroom", "rooms[0]");
    outcome.assert_note("panel-sizing.above-mean-height", "rooms[0].mounting_height");
}
