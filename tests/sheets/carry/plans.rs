//! A plan is carried whole, and no job gets one unasked.

use serde_json::json;

use super::job::{assert_same_outcome, carry, room_with, saved};
use crate::book::Book;
use crate::job::{planned_flats, results_of};
use crate::plans::switch;
use crate::support::{Desk, workbook_bytes};
use crate::templates::template;

fn with_own_names() -> Book {
    saved(room_with(json!({
        "rooms": [["id", "length", "width", "height", "x"], ["study", 5, 4, 2.6, 7]],
        "Storeys": [["Tenant", "Rent"], ["Novák", 900]],
    })))
}

#[test]
fn a_firm_s_column_and_sheet_stay_its_own() {
    let desk = Desk::new();
    let (new, run) = carry(&desk, &with_own_names(), &["--method", "radiators"]);
    assert_eq!(run.stderr, "");
    assert!(switch(&new).is_none() && new.pictures().is_empty());
    assert_eq!(new.column("Rooms", "x"), ["7"]);
    assert_eq!(new.texts("Storeys"), ["Tenant", "Rent", "Novák", "900"]);
    assert_same_outcome(&desk, "job.xlsx", 0);
}

#[test]
fn the_plan_s_sheets_can_be_asked_for_and_its_switch_stays_blank() {
    let desk = Desk::new();
    let (new, run) = carry(&desk, &with_own_names(), &["--method", "floor-plan"]);
    run.says("Storeys (own)").says("Position x");
    assert_eq!(switch(&new).as_deref(), Some(""));
    assert_eq!(new.column("Rooms", "Position x [m]"), ["7"]);
    assert_same_outcome(&desk, "job.xlsx", 0);
}

#[test]
fn a_plan_is_carried_whole_also_from_its_results() {
    let desk = Desk::new();
    desk.workbook("flats.xlsx", &planned_flats(2));
    for job in [Book(workbook_bytes(&planned_flats(2))), results_of(&desk, "flats", &[])] {
        let (new, run) = carry(&desk, &job, &[]);
        assert!(!run.stderr.contains("warning"), "{}", run.stderr);
        assert_eq!((switch(&new).as_deref(), new.pictures().len()), (Some("plan"), 1));
        assert!(!new.sheets().contains(&"Plans".to_owned()));
        let carried = assert_same_outcome(&desk, "job.xlsx", 0);
        assert_eq!(carried["tables"]["plan_room_results"][3]["id"], "bath/u2");
    }
}

#[test]
fn a_template_whose_switch_was_cleared_keeps_its_sheets_and_its_blank() {
    let desk = Desk::new();
    let cleared = template(&desk, &[]).edited(|xml| xml.replace("<t>plan</t>", "<t></t>"));
    let (new, run) = carry(&desk, &cleared, &[]);
    assert_eq!((run.stderr.as_str(), switch(&new).as_deref()), ("", Some("")));
    assert_eq!(new.sheets(), cleared.sheets());
}
