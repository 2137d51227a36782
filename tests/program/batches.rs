//! Folders of workbooks, and `--watch`.

use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::sync::mpsc;
use std::time::Duration;

use serde_json::Value;

use crate::jobs::{assert_load, room};
use crate::support::Desk;

#[test]
fn a_folder_runs_in_order_and_one_bad_workbook_spares_the_rest() {
    let desk = Desk::new();
    for (name, u_value) in [("a.xlsx", 0.25), ("c.XLSX", 0.5), ("a-results.xlsx", 1.0), ("a-checked.xlsx", 1.0)] {
        desk.workbook(&format!("jobs/{name}"), &room(u_value));
    }
    for name in ["b.xlsx", "~$a.xlsx", ".~lock.a.xlsx#", "notes.txt"] {
        desk.write(&format!("jobs/{name}"), "no workbook");
    }
    let run = desk.run(["run", "jobs", "jobs/a.xlsx", "--json", "--jobs", "2"]).expect(1);
    let jobs: Vec<Value> = run.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(jobs.iter().map(|job| &job["workbook"]).collect::<Vec<_>>(), ["a.xlsx", "b.xlsx", "c.XLSX"]);
    assert_load(&jobs[2], 160.0);

    desk.run(["run", "jobs", "--out", "out"]).expect(1).says("Done: 2. With errors: 1.").says("160 W");
    assert_eq!(desk.files("out"), ["a-report.pdf", "a-results.xlsx", "c-report.pdf", "c-results.xlsx"]);
}

#[test]
fn a_library_in_a_folder_is_skipped_with_a_note() {
    let desk = Desk::new();
    desk.run(["new", "parts.xlsx", "--example", "library"]).expect(0).says("--library");
    desk.workbook("job.xlsx", &room(0.25));
    desk.run(["check", "."]).expect(0).says("parts.xlsx: This holds only parts").says("80 W");
}

#[test]
fn watch_calculates_again_after_a_save_by_rename() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(0.25));
    let mut command = desk.command();
    let mut watcher = command
        .args(["run", "job.xlsx", "--watch", "--json"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let (printed, (sender, lines)) = (BufReader::new(watcher.stdout.take().unwrap()), mpsc::channel());
    std::thread::spawn(move || {
        for line in printed.lines().map_while(Result::ok) {
            let _ = sender.send(line);
        }
    });
    // Only so that a fault fails the test and does not hang it.
    let next = || lines.recv_timeout(Duration::from_secs(120));

    let first = next();
    desk.workbook("A1B2C3.tmp", &room(0.5));
    std::fs::rename(desk.path("job.xlsx"), desk.path("D4E5F6.tmp")).unwrap();
    std::fs::rename(desk.path("A1B2C3.tmp"), desk.path("job.xlsx")).unwrap();
    let second = next();
    watcher.kill().unwrap();
    watcher.wait().unwrap();
    assert_load(&serde_json::from_str(&first.unwrap()).unwrap(), 80.0);
    assert_load(&serde_json::from_str(&second.unwrap()).unwrap(), 160.0);
}
