//! Rooms and flats that are alike print once.

use serde_json::{Value, json};

use crate::{REPORT, assert_has, desk_with, run};

const ONLY_SECTIONS: &[&str] = &["--hide", "cover,contents,summary,assumptions,methods,u-values"];

/// Flats of a living room and a bathroom beside it. The last one is under the roof.
fn block(flats: usize) -> Value {
    let (mut rooms, mut surfaces) = (Vec::new(), Vec::new());
    for flat in 1..=flats {
        let (living, bath, zone) = (format!("{flat}.1"), format!("{flat}.2"), format!("Flat {flat}"));
        rooms.push(json!({"id": living, "name": "Living", "length": 4, "width": 4, "zone": zone}));
        rooms.push(json!({"id": bath, "name": "Bath", "use": "bathroom", "length": 2, "width": 4, "zone": zone}));
        surfaces.push(json!({"room": living, "side": "south", "construction": "wall"}));
        surfaces.push(json!({"room": bath, "side": "west", "construction": "partition", "adjacent": living}));
        if flat == flats {
            surfaces.push(json!({"room": living, "side": "ceiling", "construction": "roof"}));
        }
    }
    let part = |id, kind, u_value| json!({"id": id, "kind": kind, "u_value": u_value});
    json!({
        "project": [{"location": "Brno", "room_height": 2.6, "dimensions": "internal"}],
        "constructions": [part("wall", "external_wall", 0.2), part("roof", "roof", 0.15), part("partition", "internal_wall", 1.5)],
        "rooms": rooms,
        "surfaces": surfaces,
    })
}

#[test]
fn alike_rooms_share_their_sheets_and_lines_and_the_totals_count_them_all() {
    let mut job = block(5);
    job["heaters"] = json!([{"id": "P", "power": 450, "length": 0.6, "width": 0.6, "price": 1000}]);
    let place = |room: &str, x| json!({"room": room, "heater": "P", "x": x, "y": 2});
    // The fourth flat has the same loads as the first three, but its panel hangs elsewhere.
    let livings = [("1.1", 2.0), ("2.1", 2.0), ("3.1", 2.0), ("4.1", 1.5), ("5.1", 2.0)];
    let baths = ["1.2", "2.2", "3.2", "4.2", "5.2"].map(|room| (room, 1.0));
    job["placements"] = livings.into_iter().chain(baths).map(|(room, x)| place(room, x)).collect();
    let desk = desk_with(&job);
    run(&desk, ONLY_SECTIONS).expect(0);
    let text = desk.pdf_text(REPORT);
    let (of_loss, of_heaters) = text.split_once("Ceiling plans").unwrap();
    assert_eq!(of_loss.matches("Ventilation: ").count(), 3, "{of_loss}");
    assert_has(
        of_loss,
        &[
            "1.1 Living (4 ×)",
            "rooms: Living: 1.1, 2.1, 3.1, 4.1. The rooms named beyond are the neighbours of 1.1 Living.",
        ],
    );
    assert_eq!(of_heaters.matches("x: from west wall").count(), 3, "{of_heaters}");
    assert_has(of_heaters, &["264 W – Living: 1.1, 2.1, 3.1", "392 W – 5.1 Living"]);
    assert_has(
        of_heaters,
        &["1.1 Living (4 ×)", "rooms: Living: 1.1, 2.1, 3.1, 5.1.", "1.2 Bath (5 ×)", "Totals by flat"],
    );
    assert_has(of_heaters, &["Whole building 120.0", "10 4 500 4 500 10 000"]);
}

#[test]
fn the_sheet_of_two_equal_rooms_names_both_in_its_title() {
    let mut job = block(3);
    job["rooms"][0]["name"] = json!("Anna");
    job["rooms"][2]["name"] = json!("Peter");
    let desk = desk_with(&job);
    run(&desk, ONLY_SECTIONS).expect(0);
    let text = desk.pdf_text(REPORT);
    assert_has(&text, &["1.1 Anna, 2.1 Peter 20.0", "Bath: 1.2, 2.2, 3.2 24.0"]);
    assert!(!text.contains("×)"), "{text}");
}

#[test]
fn the_chart_of_the_largest_loads_has_one_bar_for_alike_rooms() {
    let desk = desk_with(&block(16));
    run(&desk, &["--hide", "cover,contents,sections,assumptions,methods"]).expect(0);
    let text = desk.pdf_text(REPORT);
    assert_has(&text, &["alike rooms once 16.1 Living 392 1.1 Living (15 ×) 264 1.2 Bath (16 ×) 190 0 100"]);
}

#[test]
fn messages_share_a_line_only_if_their_figures_agree() {
    let mut job = block(0);
    job["rooms"] =
        [4, 5, 6].map(|id| json!({"id": id.to_string(), "length": 4, "width": 4, "air_changes": 10 + id})).into();
    job["surfaces"] = ["4", "5", "6"].map(|room| json!({"room": room, "side": "south", "construction": "wall"})).into();
    let desk = desk_with(&job);
    run(&desk, ONLY_SECTIONS).expect(0);
    let text = desk.pdf_text(REPORT);
    assert_has(&text, &["air change of 14/h", "air change of 15/h", "air change of 16/h", "Likewise: 5, 6."]);
    assert_eq!(text.matches("but no floor").count(), 1, "{text}");
}

#[test]
fn many_rooms_of_few_kinds_get_the_full_report_from_a_template_that_merges_them() {
    let desk = desk_with(&block(700));
    desk.write("ours/report.typ", "Brief: #sys.inputs.brief");
    let options = ["--template", "ours", "--method", "heat-loss"];
    run(&desk, &options).expect(0);
    assert_eq!(desk.pdf_text(REPORT), "Brief: true");
    desk.write("ours/components/alike.typ", "");
    run(&desk, &options).expect(0);
    assert_eq!(desk.pdf_text(REPORT), "Brief: false");
}

#[test]
fn what_the_plan_worked_out_is_not_marked_as_given_by_the_designer() {
    let mut job = block(0);
    job["project"][0]["surfaces_from"] = json!("plan");
    job["constructions"].as_array_mut().unwrap().push(json!({"id": "slab", "kind": "ground_floor", "u_value": 0.3}));
    job["rooms"] = json!([{"id": "room", "x": 0, "y": 0, "length": 4, "width": 4, "air_changes": 0.7}]);
    job["copies"] = json!([{"room": "room", "count": 5, "towards": "east"}]);
    let desk = desk_with(&job);
    run(&desk, ONLY_SECTIONS).expect(0);
    let text = desk.pdf_text(REPORT);
    let given: Vec<&str> = text.split("Given by the designer: ").skip(1).collect();
    assert_eq!(given.len(), 3, "the two ends and the middle: {text}");
    assert!(given.iter().all(|rest| rest.starts_with("air changes 0.7/h. ")), "{text}");
    assert_has(&text, &["room/e2, room/e3, room/e4 20.0", "measured on the floor plan"]);
}
