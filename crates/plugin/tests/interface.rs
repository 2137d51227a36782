//! Version 1 of the interface, frozen. The snapshots use every field and every word; add to them, never change them.

use heatsheet_plugin::manifest::{Manifest, MethodSpec};
use heatsheet_plugin::rules::conform;
use heatsheet_plugin::supply::Supply;
use heatsheet_plugin::wire::{INTERFACE_VERSION, Place, Reply, Request};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

const MANIFEST: &str = include_str!("snapshots/manifest.json");
const REQUEST: &str = include_str!("snapshots/request.json");
const REPLY: &str = include_str!("snapshots/reply.json");

/// A field that was renamed or dropped would be missing when the message is written again.
fn read_unchanged<T: Serialize + DeserializeOwned>(snapshot: &str) -> T {
    let message: T = serde_json::from_str(snapshot).unwrap();
    assert_eq!(serde_json::to_value(&message).unwrap(), serde_json::from_str::<Value>(snapshot).unwrap());
    message
}

#[test]
fn the_snapshots_are_read_and_written_as_they_stand_and_keep_the_rules() {
    let manifest: Manifest = read_unchanged(MANIFEST);
    let request: Request = read_unchanged(REQUEST);
    let mut reply: Reply = read_unchanged(REPLY);
    assert_eq!(conform::check_manifest(&manifest), Ok(()));
    assert_eq!(conform::check_reply(&mut reply, &manifest.methods[0], &request.inputs), Ok(()));
}

fn joints() -> (Manifest, Request, Reply) {
    (
        read_unchanged(include_str!("snapshots/joints/manifest.json")),
        read_unchanged(include_str!("snapshots/joints/request.json")),
        read_unchanged(include_str!("snapshots/joints/reply.json")),
    )
}

#[test]
fn so_are_those_of_the_joints() {
    let (manifest, request, mut reply) = joints();
    assert_eq!(conform::check_manifest(&manifest), Ok(()));
    assert_eq!(conform::check_reply(&mut reply, &manifest.methods[0], &request.inputs), Ok(()));
}

#[test]
fn so_are_those_of_a_summary_and_a_failure_must_name_its_check() {
    let manifest: Manifest = read_unchanged(include_str!("snapshots/summary/manifest.json"));
    let mut reply: Reply = read_unchanged(include_str!("snapshots/summary/reply.json"));
    assert_eq!(conform::check_manifest(&manifest), Ok(()));
    assert_eq!(conform::check_reply(&mut reply, &manifest.methods[0], &Default::default()), Ok(()));
    reply.failures[0].place = None;
    assert!(conform::check_reply(&mut reply, &manifest.methods[0], &Default::default()).is_err());
}

#[test]
fn so_are_those_of_drawing_last_and_a_switch_must_be_a_choice_on_a_form() {
    let manifest: Manifest = read_unchanged(include_str!("snapshots/drawing/manifest.json"));
    read_unchanged::<Request>(include_str!("snapshots/drawing/request.json"));
    assert_eq!(conform::check_manifest(&manifest), Ok(()));
    let refusal = |change: fn(&mut MethodSpec)| {
        let mut changed = manifest.clone();
        change(&mut changed.methods[0]);
        conform::check_manifest(&changed).unwrap_err()
    };
    assert!(refusal(|method| method.switch.as_mut().unwrap().choices.clear()).contains("its switch"));
    assert!(refusal(|method| method.inputs[1].columns[0].preset = 1.into()).contains("the preset"));
    assert!(refusal(|method| method.drawings.as_mut().unwrap().document.key = "report".into()).contains("is taken"));
}

#[test]
fn so_are_those_of_an_offer_and_only_a_text_cell_that_is_there_can_be_worded() {
    let manifest: Manifest = read_unchanged(include_str!("snapshots/offer/manifest.json"));
    let reply: Reply = read_unchanged(include_str!("snapshots/offer/reply.json"));
    assert_eq!(conform::check_manifest(&manifest), Ok(()));
    let with_cell = |row: usize, column: &'static str| {
        let mut changed = reply.clone();
        changed.wordings[0].place = Place::table("bill_items").row(row).column(column);
        conform::check_reply(&mut changed, &manifest.methods[0], &Default::default())
    };
    assert_eq!(with_cell(0, "description"), Ok(()));
    assert!(with_cell(0, "quantity").unwrap_err().contains("no text cell"));
    assert!(with_cell(1, "description").unwrap_err().contains("neither got nor wrote"));
}

#[test]
fn a_manifest_or_a_supply_that_misuses_a_joint_is_refused() {
    let (manifest, request, reply) = joints();
    let of_manifest = |change: fn(&mut MethodSpec)| {
        let mut changed = manifest.clone();
        change(&mut changed.methods[0]);
        conform::check_manifest(&changed).unwrap_err()
    };
    assert!(of_manifest(|method| method.reads = method.results.clone()).contains("cannot read results"));
    assert!(of_manifest(|method| method.results[0].single = true).contains("cannot be `single`"));
    assert!(of_manifest(|method| method.inputs[0].columns[1].required = true).contains("cannot be required"));
    assert!(of_manifest(|method| method.documents[0].key = "Report".to_owned()).contains("is taken"));
    assert!(of_manifest(|method| method.documents[0].key = "../up".to_owned()).contains("letters, digits"));

    let of_supply = |change: fn(&mut Supply)| {
        let mut changed = reply.clone();
        change(changed.supplies.get_mut("tanks").unwrap());
        conform::check_reply(&mut changed, &manifest.methods[0], &request.inputs).unwrap_err()
    };
    assert!(of_supply(|supply| supply.cells[0].column = "id".to_owned()).contains("no column `id`"));
    assert!(of_supply(|supply| supply.cells[0].value = "much".into()).contains("cannot hold"));
    assert!(of_supply(|supply| supply.removed = vec![2]).contains("neither got nor wrote"));
    assert!(of_supply(|supply| supply.rows[0].from.row = Some(9)).contains("neither got nor wrote"));
}

#[test]
fn a_field_from_a_later_release_is_ignored() {
    let later = |snapshot: &str| {
        snapshot.replace("\"columns\":", "\"later\": 1, \"columns\":").replacen('{', "{\"later\": 1,", 1)
    };
    assert_eq!(serde_json::from_str::<Manifest>(&later(MANIFEST)).unwrap(), read_unchanged(MANIFEST));
    assert_eq!(serde_json::from_str::<Request>(&later(REQUEST)).unwrap(), read_unchanged(REQUEST));
    assert_eq!(serde_json::from_str::<Reply>(&later(REPLY)).unwrap(), read_unchanged(REPLY));
}

#[test]
fn the_header_has_the_sdk_s_version() {
    assert!(include_str!("../include/heatsheet.h").contains(&format!("INTERFACE_VERSION {INTERFACE_VERSION}u")));
}
