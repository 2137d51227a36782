use heatsheet_building::shape::Rect;
use heatsheet_plugin::figure::{Area, Body, OpeningSymbol, Shape};
use heatsheet_plugin::prelude::*;

use super::walls::millimetres;
use crate::geometry::Region;
use crate::tests::job;
use crate::tests::random::{Features, RandomPlan};

const HOUSE: &str = r#"
    rooms = [
      { id = "living", name = "Living room", storey = "ground", x = 0, y = 0, length = 5, width = 4 },
      { id = "store", heated = false, east_of = "living", length = 2 },
      { id = "stairs", north_of = "living", width = 2, height = 5.5 },
      { id = "bed", storey = "upper", above = "living" },
    ]
"#;

fn figures(methods: &[&str], tables: &str) -> Vec<Figure> {
    let all = crate::bench().drawing().run_records(methods, &job(tables)).reply.figures;
    all.into_iter().filter(|figure| figure.id == super::STOREY).collect()
}

fn drawing(figure: Figure) -> Drawing {
    let Body::Drawing(drawing) = figure.body else { panic!("it is no drawing") };
    drawing
}

fn plain(tables: &str) -> Vec<Drawing> {
    figures(&["floor-plan"], tables).into_iter().map(drawing).collect()
}

fn with_loads(tables: &str) -> Vec<Drawing> {
    figures(&["floor-plan", "heat-loss"], tables).into_iter().map(drawing).collect()
}

fn areas(drawing: &Drawing) -> Vec<&Area> {
    drawing.shapes.iter().filter_map(|shape| if let Shape::Area(area) = shape { Some(area) } else { None }).collect()
}

fn names(drawing: &Drawing) -> Vec<String> {
    areas(drawing).iter().map(|area| area.label[0].to_string()).collect()
}

/// In mm, of each shape that is wanted.
fn boxes(drawing: &Drawing, is_wanted: impl Fn(&Shape) -> bool) -> Vec<[[i64; 2]; 2]> {
    let wanted = drawing.shapes.iter().filter(|shape| is_wanted(shape));
    wanted.map(|shape| Rect::enclosing(shape.extent())).map(|rect| [rect.min, rect.max].map(millimetres)).collect()
}

fn rings(drawing: &Drawing, wanted: Style) -> Vec<[[i64; 2]; 2]> {
    boxes(drawing, |shape| matches!(shape, Shape::Ring { style, .. } if *style == wanted))
}

/// The style of the last polygon that is painted there.
fn wall_at(drawing: &Drawing, point: Point) -> Option<Style> {
    let dot = Region::rect(&Rect::around(point, [0.001; 2]));
    drawing.shapes.iter().rev().find_map(|shape| match shape {
        Shape::Polygon { points, style } if !Region::polygon(points).overlap(&dot).is_empty() => Some(*style),
        _ => None,
    })
}

#[test]
fn each_storey_has_its_rooms_and_the_tall_ones_that_pass_it_in_one_frame() {
    let storeys = plain(HOUSE);
    assert_eq!(
        storeys.iter().map(names).collect::<Vec<_>>(),
        [vec!["living", "store", "stairs"], vec!["bed", "stairs"]]
    );
    assert_eq!(storeys[0].frame.unwrap().map(millimetres), [[-400, -400], [7550, 6550]]);
    assert_eq!(storeys[0].frame, storeys[1].frame);
    assert_eq!(boxes(&storeys[1], |shape| matches!(shape, Shape::Dimension { .. }))[0], [[-400, -400], [5400, -400]]);
    assert_eq!(areas(&storeys[0])[0].label, ["living".into(), "Living room".into()]);
    assert!(storeys[0].area_scale.is_none());
}

#[test]
fn rooms_show_their_results_on_one_scale_and_an_unheated_one_is_grey() {
    let outcome = crate::bench().run_records(&["floor-plan", "heat-loss"], &job(HOUSE));
    let storeys = with_loads(HOUSE);
    let [living, store, _] = areas(&storeys[0])[..] else { panic!("it has three rooms") };
    let load = Text::rounded(outcome.number("room_results", "living", "design_load"), "W", 0);
    assert_eq!(living.label[2..], [Text::rounded(20.0, "degC", 0), load]);
    assert_eq!(living.value, Some(outcome.number("room_results", "living", "specific_load")));
    assert_eq!((store.style, store.value, store.label.len()), (Style::Solid, None, 2));
    let highest = outcome.numbers("room_results", "specific_load").into_iter().fold(0.0, f64::max);
    assert!((highest..highest + 10.0).contains(&storeys[0].area_scale.as_ref().unwrap().max));
    assert_eq!(storeys[0].area_scale, storeys[1].area_scale);
}

#[test]
fn walls_are_styled_by_what_they_lead_to() {
    let storeys = plain(&format!(
        r#"{HOUSE}
        storeys = [{{ id = "ground", floor_level = -2 }}]
        plan_defaults = [{{ construction = "wall", side = "west", adjacent = "neighbour" }}]"#
    ));
    assert_eq!(wall_at(&storeys[0], [2.0, -0.2]), Some(Style::BuriedWall));
    assert_eq!(wall_at(&storeys[1], [2.0, -0.2]), Some(Style::OuterWall));
    assert_eq!(wall_at(&storeys[0], [5.07, 2.0]), Some(Style::BufferWall));
    assert_eq!(wall_at(&storeys[0], [2.0, 4.07]), Some(Style::InnerWall));
    assert_eq!(wall_at(&storeys[1], [-0.05, 2.0]), Some(Style::PartyWall));
    assert_eq!(wall_at(&storeys[1], [-0.2, 2.0]), None);
    assert_eq!(wall_at(&storeys[1], [6.0, 2.0]), Some(Style::Faint));
}

#[test]
fn openings_lie_in_their_walls_and_a_high_one_is_on_the_upper_storey() {
    let storeys = plain(&format!(
        r#"{HOUSE}
        project = [{{ rotation = 30 }}]
        surfaces = [
          {{ room = "living", side = "south", construction = "window", offset = 0.5 }},
          {{ room = "living", side = "north", construction = "door", offset = 1 }},
          {{ room = "stairs", side = "north", construction = "window", offset = 2, mid_height = 4 }},
        ]"#
    ));
    let of = |storey: usize, wanted| {
        boxes(&storeys[storey], |shape| matches!(shape, Shape::Opening(opening) if opening.symbol == wanted))
    };
    assert_eq!(of(0, OpeningSymbol::Window), [[[500, -400], [1500, 0]]]);
    assert_eq!(of(0, OpeningSymbol::Door), [[[1000, 4000], [1800, 4150]]]);
    assert_eq!(of(1, OpeningSymbol::Window), [[[2000, 6150], [3000, 6550]]]);
    assert_eq!(storeys[0].north_angle, -30.0);
}

#[test]
fn a_rooflight_and_the_edge_of_a_slope_are_dashed() {
    let storeys = plain(
        r#"rooms = [{ id = "loft", x = 0, y = 0, length = 5, width = 4, eaves = "south", roof_pitch = 45, knee_height = 1 }]
        surfaces = [{ room = "loft", side = "ceiling", construction = "rooflight" }]"#,
    );
    let edges = boxes(&storeys[0], |shape| matches!(shape, Shape::Line { style: Style::Dashed, .. }));
    assert_eq!(edges, [[[0, 1600], [5000, 1600]]]);
    assert_eq!(boxes(&storeys[0], |shape| matches!(shape, Shape::Rectangle { style: Style::Dashed, .. })).len(), 1);
}

#[test]
fn only_a_ceiling_that_slopes_all_over_has_its_pitch_in_the_label() {
    let storeys = plain(
        r#"storeys = [{ id = "attic", eaves = "south", roof_pitch = 45, knee_height = 1 }]
        rooms = [
          { id = "low", storey = "attic", x = 0, y = 0, length = 2, width = 1.5 },
          { id = "level", north_of = "low", width = 3 },
          { id = "both", east_of = "low", length = 2, width = 4 },
        ]"#,
    );
    assert_eq!(areas(&storeys[0]).iter().map(|area| area.label.len()).collect::<Vec<_>>(), [2, 1, 1]);
}

#[test]
fn marks_are_measured_from_their_room() {
    let storeys = plain(&format!(
        r#"{HOUSE}
        plan_marks = [{{ room = "stairs", x = 1, y = 1, length = 1.2, width = 0.6, label = "P600" }}]"#
    ));
    assert_eq!(boxes(&storeys[0], |shape| matches!(shape, Shape::Item { .. })), [[[400, 4850], [1600, 5450]]]);
    assert!(boxes(&storeys[1], |shape| matches!(shape, Shape::Item { .. })).is_empty());
}

#[test]
fn rooms_that_overlap_are_hatched_and_ringed_where_they_do() {
    let storeys = plain(
        r#"rooms = [{ id = "a", x = 0, y = 0, length = 5, width = 4 }, { id = "b", x = 4, y = 1, length = 3, width = 5 }]"#,
    );
    let shared = [[[4000, 1000], [5000, 4000]]];
    assert_eq!(names(&storeys[0]), ["a", "b"]);
    assert_eq!(boxes(&storeys[0], |shape| matches!(shape, Shape::Polygon { style: Style::Clash, .. })), shared);
    assert_eq!(rings(&storeys[0], Style::Alert), shared);
}

#[test]
fn another_methods_warning_rings_its_room_or_its_opening() {
    let corridor = with_loads(r#"rooms = [{ id = "a", x = 0, y = 0, length = 30, width = 1 }]"#);
    assert_eq!(rings(&corridor[0], Style::Caution), [[[0, 0], [30000, 1000]]]);
    let ringed = |cells: &str| {
        let storeys = with_loads(&format!(
            r#"rooms = [{{ id = "a", x = 0, y = 0, length = 5, width = 4 }}]
            surfaces = [{{ room = "a", side = "south", offset = 1, {cells} }}]"#
        ));
        [Style::Alert, Style::Caution].map(|style| rings(&storeys[0], style)).concat()
    };
    assert_eq!(ringed(r#"construction = "window", mid_height = 9"#), [[[1000, -400], [2000, 0]]]);
    // An inner door finds no wall here, so it is the side that is ringed.
    assert_eq!(ringed(r#"construction = "door""#), [[[0, -400], [5000, 0]]]);
}

#[test]
fn a_side_with_a_step_gets_a_ring_for_each_wall_and_none_round_the_room_in_the_step() {
    let storeys = with_loads(
        r#"rooms = [{ id = "a", x = 0, y = 0, length = 5, width = 4 }]
        notches = [{ room = "a", at = "southeast", length = 2, width = 2 }]
        surfaces = [{ room = "a", side = "south", construction = "door" }]"#,
    );
    let ringed = [Style::Alert, Style::Caution].map(|style| rings(&storeys[0], style)).concat();
    assert_eq!(ringed, [[[0, -400], [3000, 0]], [[3000, 1600], [5000, 2000]]]);
}

#[test]
fn a_storey_that_repeats_another_with_its_loads_is_named_in_that_ones_title() {
    let tower = r#"rooms = [{ id = "a", storey = "1", x = 0, y = 0, length = 5, width = 4 }]
        copies = [{ storey = "1", count = 5 }]"#;
    let figures = figures(&["floor-plan", "heat-loss"], tower);
    let Text::Message { args, .. } = &figures[1].title else { panic!("it is no message") };
    assert_eq!(args["others"], Text::list(["1/u3", "1/u4"]));
    let drawn: Vec<_> = figures.into_iter().map(|figure| names(&drawing(figure))).collect();
    assert_eq!(drawn, [["a"], ["a/u2"], ["a/u5"]]);
}

#[test]
fn rooms_without_a_storey_go_by_level_and_no_room_hides_another() {
    let storeys = plain(
        r#"rooms = [
          { id = "a", storey = "ground", x = 0, y = 0, length = 5, width = 4 },
          { id = "garage", x = 5.15, y = 0, length = 3, width = 4, floor_level = -0.3 },
          { id = "crawl", below = "a", height = 0.5 },
          { id = "slip", storey = "ground", above = "a" },
        ]"#,
    );
    assert_eq!(storeys.iter().map(names).collect::<Vec<_>>(), [vec!["crawl"], vec!["a", "garage"], vec!["slip"]]);
}

#[test]
fn every_room_of_a_random_plan_is_drawn_within_the_frame() {
    for seed in 0..12 {
        let plan = RandomPlan::new(seed, Features::ALL);
        let figures = crate::bench().drawing().run_records(&["floor-plan"], &plan.records()).reply.figures;
        let storeys: Vec<Drawing> = figures.into_iter().map(drawing).collect();
        let drawn: std::collections::HashSet<String> = storeys.iter().flat_map(names).collect();
        assert_eq!(drawn.len(), plan.rooms.len(), "seed {seed}");
        let all = Rect::enclosing(storeys.iter().flat_map(|storey| &storey.shapes).flat_map(Shape::extent));
        assert!(storeys.iter().all(|storey| storey.frame == Some([all.min, all.max])), "seed {seed}");
    }
}

#[test]
fn a_heated_floor_is_hatched_and_labelled_on_its_own_storey_alone() {
    let floors = "
        floor_room_results = [{ id = 'stairs', spacing = 150, edge_spacing = 100 }, { id = 'bed', connected_load = 900 }]
        floor_loop_results = [{ id = 'stairs', loops = 2, loop_length = 43.4 }]";
    let storeys = plain(&format!("{HOUSE}{floors}"));
    let styles: Vec<Vec<Style>> =
        storeys.iter().map(|storey| areas(storey).iter().map(|area| area.style).collect()).collect();
    assert_eq!(styles, [vec![Style::Empty, Style::Solid, Style::PipedFloor], vec![Style::WiredFloor, Style::Empty]]);
    let lines = [
        text!("drawing.loops", loops = 2_usize, length = Text::rounded(43.0, "m", 0)),
        text!("drawing.spacing", spacing = Text::rounded(150.0, "mm", 0)),
        text!("drawing.edge-spacing", spacing = Text::rounded(100.0, "mm", 0)),
    ];
    assert_eq!(areas(&storeys[0])[2].label[1..], lines);
    assert_eq!(areas(&storeys[1])[0].label[1], text!("drawing.mat", load = Text::rounded(900.0, "W", 0)));
    for style in [Style::PipedFloor, Style::WiredFloor] {
        assert!(storeys[0].legend.iter().any(|entry| entry.style == style));
    }
}
