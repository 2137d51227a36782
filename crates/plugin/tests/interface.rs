//! Version 1 of the interface, frozen. The snapshots use every field and every word; add to them, never change them.

use heatsheet_plugin::manifest::Manifest;
use heatsheet_plugin::rules::conform;
use heatsheet_plugin::wire::{INTERFACE_VERSION, Reply, Request};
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
