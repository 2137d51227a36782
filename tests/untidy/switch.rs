//! Without its switch, the plan's sheets and columns are a firm's own, whatever they hold.

use serde_json::json;

use crate::flat::Flat;

fn with_own_names() -> Flat {
    let flat = Flat::new().set("rooms!H1", "x").set("rooms!H2", "12 kg").set("rooms!H3", 4);
    let flat = flat.set("rooms!I1", "Above").set("rooms!I2", "the shop").set("rooms!J1", "above").set("rooms!J3", 1);
    let flat = flat.set("surfaces!E1", "offset [kg]").set("surfaces!E2", -3);
    flat.sheet("Storeys", json!([["id", "height"], ["a", "tall"], ["a", -1]])).sheet("Copies", json!([["Sent twice"]]))
}

#[test]
fn one_note_names_them_and_the_switch() {
    let note = ("note", "rooms!H1", "(surfaces_from) is not “plan”: “x”, “Above”, “above”, “offset [kg]”");
    with_own_names().gives_the_clean_result(&[note]);
    with_own_names().set("project!F1", "surfaces_from").set("project!F2", "typed").gives_the_clean_result(&[note]);
}

#[test]
fn a_name_that_is_only_like_one_of_them_is_unknown() {
    let flat = Flat::new().set("rooms!H1", "est of").set("rooms!H2", "A");
    let flat = flat.sheet("Storey", json!([["Tenant"], ["Novák"]]));
    flat.gives_the_clean_result(&[("note", "rooms!H1", "is not an input"), ("note", "Storey", "is not an input")]);
}

#[test]
fn a_firm_s_own_cell_may_be_called_like_the_switch() {
    for own in [json!("the survey"), json!(2019), json!("site plan 2021"), json!("půdorys 1:50"), json!(true)] {
        let flat = Flat::new().set("project!F1", "Surfaces from").set("project!F2", own);
        flat.gives_the_clean_result(&[("note", "project!F1", "your own")]);
    }
}

#[test]
fn a_firm_s_own_sheet_may_be_called_like_that_of_the_drawings() {
    let flat = Flat::new().sheet("Půdorysy", json!([["Výkres"], ["D.1.1"]]));
    flat.gives_the_clean_result(&[("note", "Půdorysy", "is not an input")]);
}
