//! What must hold of any plan: every area is named, no labels overlap, and a frame fixes the scale.

use fastrand::Rng;
use heatsheet_engine::{Translator, Words};
use heatsheet_plugin::figure::{Area, Body, Drawing, Figure, OpeningSymbol, Point, Shape, Style};

use super::canvas::Canvas;
use super::{Look, drawing, parts, rect};

const PAGE: Point = [490.0, 640.0];
const NAMES: [&str; 5] = [
    "WC",
    "Koupelna",
    "Obývací pokoj s kuchyňským koutem a jídelnou",
    "Nejneobhospodařovávatelnější místnost",
    "#strong[x] <b> $y$ \\ \"'&",
];

fn translator() -> Translator {
    Translator::english(&Words::new(&[crate::TEXTS]).unwrap())
}

fn drawn(plan: &Drawing, room: Point) -> Canvas {
    drawing::draw(plan, room, &Look { translator: &translator(), accent: [0; 3], palette: &[] })
}

/// The number has four digits, so that no name holds another.
fn id(number: usize) -> String {
    format!("r{number:04}")
}

fn add_room(plan: &mut Drawing, corners: &[Point], name: &str) {
    let mut area = Area::new(corners.iter().copied(), Style::Empty);
    area.label = vec![id(count(plan)).into(), name.into(), "20 °C".into(), "1 234 W".into()];
    area.details = vec!["3.00 × 4.00 m".into()];
    plan.area(area).walls(corners, 0.07, Style::InnerWall);
}

fn count(plan: &Drawing) -> usize {
    plan.shapes.iter().filter(|shape| matches!(shape, Shape::Area(_))).count()
}

fn box_at([x, y]: Point, [length, width]: Point) -> Vec<Point> {
    vec![[x, y], [x + length, y], [x + length, y + width], [x, y + width]]
}

fn framed(mut plan: Drawing) -> Drawing {
    let all = rect::around(plan.shapes.iter().flat_map(Shape::extent)).unwrap();
    plan.frame = Some([[all.x0, all.y0], [all.x1, all.y1]]);
    plan.dimension([all.x0, all.y0], [all.x1, all.y0], -1).dimension([all.x0, all.y0], [all.x0, all.y1], 1);
    plan
}

/// Rows of boxes, Ls and triangles from 1 m² up, with doors and panels, and often a hall of 2,000 m² beside them.
fn random_plan(random: &mut Rng) -> Drawing {
    let mut plan = Drawing::plan();
    if random.bool() {
        add_room(&mut plan, &box_at([-50.2, 0.0], [50.0, 40.0]), "Hala");
    }
    let mut y = 0.0;
    for _ in 0..random.usize(1..6) {
        let (mut x, width) = (0.0, 1.0 + 5.0 * random.f64().powi(2));
        for _ in 0..random.usize(1..7) {
            let length = 1.0 + 6.0 * random.f64().powi(2);
            let mut corners = box_at([x, y], [length, width]);
            let [middle_x, middle_y] = [x + length / 2.0, y + width / 2.0];
            match random.u8(0..6) {
                0 => drop(corners.splice(2..3, [[x + length, middle_y], [middle_x, middle_y], [middle_x, y + width]])),
                1 => drop(corners.remove(2)),
                _ => {}
            }
            add_room(&mut plan, &corners, NAMES[random.usize(..NAMES.len())]);
            plan.opening([x + 0.1, y], [x + 0.9, y], 0.15, OpeningSymbol::Door);
            plan.item([x + length / 4.0, y + width / 4.0], [0.6, 0.3], "P600");
            // Now and then the next room overlaps this one.
            x += if random.u8(0..10) == 0 { 0.0 } else { length + 0.15 };
        }
        y += width + 0.15;
    }
    framed(plan)
}

fn assert_no_overlap(canvas: &Canvas, case: &str) {
    let (labels, _) = canvas.labels();
    for (at, label) in labels.iter().enumerate() {
        for other in &labels[..at] {
            assert!(!rect::overlap(label.area(), other.area()), "{case}: {} on {}", label.text, other.text);
        }
    }
}

fn all_text(canvas: &Canvas) -> String {
    canvas.labels().0.iter().map(|label| format!("{}\n", label.text)).collect()
}

#[test]
fn every_room_of_a_random_plan_is_named_once_and_no_labels_overlap() {
    for seed in 0..40 {
        let plan = random_plan(&mut Rng::with_seed(seed));
        let canvas = drawn(&plan, if seed % 2 == 0 { PAGE } else { [240.0, 330.0] });
        assert_no_overlap(&canvas, &format!("seed {seed}"));
        let text = all_text(&canvas);
        for number in 0..count(&plan) {
            assert_eq!(text.matches(&id(number)).count(), 1, "seed {seed}: room {number} in\n{text}");
        }
        assert_eq!(canvas.labels().1, 0, "seed {seed}");
    }
}

#[test]
fn a_toilet_beside_a_hall_has_its_whole_label_near_by() {
    let mut plan = Drawing::plan();
    add_room(&mut plan, &box_at([0.0, 0.0], [50.0, 40.0]), "Hala");
    add_room(&mut plan, &box_at([50.15, 20.0], [1.0, 1.0]), "Toaleta");
    let canvas = drawn(&framed(plan), PAGE);
    let label = canvas.labels().0.iter().find(|label| label.text == id(1)).unwrap();
    assert!(label.area().x0 > 330.0, "it is at {:?}", label.area());
    assert_eq!(all_text(&canvas).matches("1 234 W").count(), 2);
}

#[test]
fn a_name_that_is_too_long_leaves_the_figures_after_it() {
    let mut plan = Drawing::plan();
    add_room(&mut plan, &box_at([0.0, 0.0], [20.0, 10.0]), "Hala");
    add_room(&mut plan, &box_at([20.15, 0.0], [1.6, 1.6]), NAMES[3]);
    let text = all_text(&drawn(&framed(plan), PAGE));
    assert!(!text.contains("Nejne") && text.matches("1 234 W").count() == 2, "{text}");
}

#[test]
fn a_label_keeps_off_the_panel_of_a_small_room_with_doors() {
    for size in [2.0, 2.4, 2.8, 3.2, 3.6] {
        let mut plan = Drawing::plan();
        add_room(&mut plan, &box_at([0.0, 0.0], [size, 2.5]), "Hall");
        plan.opening([0.2, 0.0], [1.1, 0.0], 0.15, OpeningSymbol::Door);
        plan.item([size / 2.0 - 0.3, 0.95], [0.6, 0.6], "");
        plan.frame = Some([[0.0, 0.0], [20.0, 2.5]]);
        let scale = super::framed::scale_for(&plan, PAGE);
        let panel = rect::about([size / 2.0 * scale, 1.25 * scale], 0.3 * scale + 0.8);
        let canvas = drawn(&plan, PAGE);
        assert!(all_text(&canvas).contains(&id(0)));
        for label in canvas.labels().0 {
            assert!(!rect::overlap(label.area(), panel), "{size} m: {}", label.text);
        }
    }
}

#[test]
fn a_small_room_s_label_leaves_a_place_for_its_radiator_s_text() {
    for depth in [2.2, 2.4, 2.6, 2.8, 3.0] {
        let mut plan = Drawing::plan();
        add_room(&mut plan, &box_at([0.0, 0.0], [2.4, depth]), "Bath");
        plan.opening([0.6, 0.0], [1.4, 0.0], 0.15, OpeningSymbol::Door);
        plan.item([0.8, depth - 0.15], [0.8, 0.1], "new");
        plan.frame = Some([[0.0, 0.0], [18.0, depth]]);
        let text = all_text(&drawn(&plan, PAGE));
        assert!(text.contains("new") && text.contains("1 234 W"), "{depth} m: {text}");
    }
}

#[test]
fn in_a_narrow_room_a_panel_s_text_stands_at_its_end() {
    let mut plan = Drawing::plan();
    add_room(&mut plan, &box_at([0.0, 0.0], [7.0, 1.0]), "Hall");
    plan.item([5.0, 0.5], [0.6, 0.5], "P200");
    plan.frame = Some([[0.0, 0.0], [18.0, 1.0]]);
    let text = all_text(&drawn(&plan, PAGE));
    assert!(text.contains("P200"), "{text}");
}

#[test]
fn drawings_with_one_frame_have_one_scale_and_origin() {
    let name_place = |others: usize| {
        let mut plan = Drawing::plan();
        add_room(&mut plan, &box_at([2.0, 3.0], [9.0, 9.0]), "Hala");
        for other in 0..others {
            add_room(&mut plan, &box_at([12.0 + other as f64, 18.0], [0.8, 0.8]), NAMES[2]);
        }
        plan.frame = Some([[0.0, 0.0], [30.0, 20.0]]);
        drawn(&plan, PAGE).labels().0.iter().find(|label| label.text == id(0)).unwrap().area()
    };
    assert_eq!(name_place(0), name_place(12));
}

#[test]
fn a_storey_of_hundreds_of_rooms_is_named_in_parts() {
    let mut plan = Drawing::plan();
    add_room(&mut plan, &box_at([0.0, -60.2], [190.0, 60.0]), "Hala");
    for room in 0..360 {
        add_room(&mut plan, &box_at([f64::from(room % 60) * 3.15, f64::from(room / 60) * 3.15], [3.0, 3.0]), "Pokoj");
    }
    let figure = Figure::new("storey", "Storey".into(), framed(plan));
    let figures = parts(&figure, &translator());
    assert!((3..10).contains(&figures.len()), "{} figures", figures.len());
    assert_eq!(figures[1].title.to_string(), format!("Storey, part 1 of {}", figures.len() - 1));
    let mut text = String::new();
    for figure in &figures {
        let Body::Drawing(part) = &figure.body else { panic!("it is no drawing") };
        let canvas = drawn(part, PAGE);
        assert_no_overlap(&canvas, &figure.title.to_string());
        assert_eq!(canvas.labels().1, 0);
        text += &all_text(&canvas);
    }
    assert_eq!((0..=360).find(|&number| !text.contains(&id(number))), None);
}

#[test]
fn a_crowd_of_cubicles_beside_a_hall_gets_one_part_and_a_few_get_none() {
    let count_of_figures = |cubicles: u8| {
        let mut plan = Drawing::plan();
        add_room(&mut plan, &box_at([-90.2, 0.0], [90.0, 40.0]), "Hala");
        for cubicle in 0..cubicles {
            add_room(&mut plan, &box_at([0.0, f64::from(cubicle) * 1.15], [1.0, 1.0]), "WC");
        }
        parts(&Figure::new("storey", "Storey".into(), framed(plan)), &translator()).len()
    };
    assert_eq!([4, 10].map(count_of_figures), [0, 2]);
}
