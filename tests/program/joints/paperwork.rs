//! The host's own cells and sheets on a job's papers yield to a firm's plugin.

use serde_json::json;

use super::desk::{add_plugin, assert_said, run_cleanly};
use crate::jobs::room;
use crate::support::Desk;

#[test]
fn a_firm_keeps_its_job_number_and_its_paragraphs() {
    let inputs = json!([
        {"key": "project", "single": true, "columns": [{"key": "order", "label": {"cs": "Číslo zakázky"}}]},
        {"key": "paragraphs", "columns": [{"key": "place"}, {"key": "text", "kind": "text"}]},
    ]);
    let results = json!([{"key": "prices", "columns": [{"key": "value"}]}]);
    let method = json!({"id": "ours", "triggers": [{"table": "rooms"}], "inputs": inputs, "results": results});
    let desk = Desk::new();
    let reply = json!({"tables": {"prices": {"columns": ["value"], "rows": [[7]]}}});
    add_plugin(&desk, "firm", &[method], &reply, "4711");
    let mut job = room(0.25);
    job["project"][0]["Číslo zakázky"] = 4711.into();
    job["project"][0]["authorisation_number"] = "0012345".into();
    job["paragraphs"] = json!([{"place": 3, "text": "Ours"}]);
    desk.workbook("job.xlsx", &job);

    let job = run_cleanly(&desk, &["--lang", "en"]);
    assert_eq!(job["project"]["authorisation_number"], "0012345");
    assert!(job["project"].get("job_number").is_none());
    assert_said(&job, "note", &[["!", "“Číslo zakázky”"], ["!", "“paragraphs”"]]);
}
