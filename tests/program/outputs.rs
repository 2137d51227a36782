//! Nothing is lost: outputs are written whole or not at all, and never over someone's work.

use std::io::{Cursor, Read, Write};

use crate::jobs::{assert_load, room, room_with};
use crate::support::Desk;

fn desk_with_earlier_outputs() -> Desk {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(0.25));
    desk.write("job-results.xlsx", "earlier");
    desk.write("job-report.pdf", "earlier");
    desk
}

#[track_caller]
fn assert_untouched(desk: &Desk) {
    assert_eq!(desk.files("."), ["job-report.pdf", "job-results.xlsx", "job.xlsx"]);
    assert_eq!(desk.read("job-results.xlsx"), b"earlier");
}

#[test]
fn an_input_error_leaves_earlier_outputs_alone() {
    let desk = desk_with_earlier_outputs();
    desk.workbook("job.xlsx", &room_with("rooms", "air_changes", "n/a"));
    desk.run(["run", "job.xlsx"]).expect(1);
    assert_untouched(&desk);
}

#[test]
fn if_the_report_cannot_be_written_neither_is_the_workbook() {
    let desk = desk_with_earlier_outputs();
    std::fs::remove_file(desk.path("job-report.pdf")).unwrap();
    std::fs::create_dir(desk.path("job-report.pdf")).unwrap();
    desk.run(["run", "job.xlsx"]).expect(1).says("job-report.pdf cannot be written");
    assert_untouched(&desk);
}

/// A limit on the size of files kills the program in the middle of a write, or with the signal ignored fails
/// the write as a full disk would.
#[cfg(target_os = "linux")]
#[test]
fn a_kill_or_a_failed_write_leaves_no_litter() {
    let desk = desk_with_earlier_outputs();
    desk.calculate("job.xlsx");
    for (prelude, code) in [("", None), ("trap '' XFSZ;", Some(1))] {
        let program = desk.command();
        let mut shell = std::process::Command::new("sh");
        shell.current_dir(desk.path(".")).envs(program.get_envs().filter_map(|(name, value)| Some((name, value?))));
        shell
            .arg("-c")
            .arg(format!("{prelude} ulimit -c 0; ulimit -f 4; exec \"$0\" run job.xlsx"))
            .arg(program.get_program());
        assert_eq!(crate::support::Run::of(&mut shell).code, code);
        assert_untouched(&desk);
    }
}

#[test]
fn new_replaces_nothing_unasked() {
    let desk = Desk::new();
    desk.write("job.xlsx", "mine");
    desk.run(["new", "job.xlsx"]).expect(1).says("--force");
    assert_eq!(desk.read("job.xlsx"), b"mine");
    desk.run(["new", "job.xlsx", "--force"]).expect(0);
    assert!(desk.read("job.xlsx").starts_with(b"PK"));
}

#[test]
fn no_output_replaces_an_input_or_another_output() {
    let desk = Desk::new();
    for name in ["a/job.xlsx", "b/JOB.xlsx", "a/job-checked.xlsx"] {
        desk.workbook(name, &room(0.25));
    }
    let before = desk.read("a/job-checked.xlsx");
    desk.run(["check", "a/job.xlsx", "a/job-checked.xlsx", "--out", "b/../a"]).expect(1).says("would replace an input");
    assert_eq!(desk.read("a/job-checked.xlsx"), before);
    desk.run(["check", "a/job.xlsx", "b/JOB.xlsx", "--out", "out"]).expect(1).says("is already that of");
    assert_eq!(desk.files("out"), ["job-checked.xlsx"]);
}

/// The workbook with a text changed in each of its parts.
fn with_replaced(xlsx: &[u8], old: &str, new: &str) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(Cursor::new(xlsx)).unwrap();
    let mut copy = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let (mut part, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        part.read_to_end(&mut bytes).unwrap();
        if let Ok(xml) = str::from_utf8(&bytes) {
            bytes = xml.replace(old, new).into_bytes();
        }
        copy.start_file(part.name().unwrap(), zip::write::SimpleFileOptions::default()).unwrap();
        copy.write_all(&bytes).unwrap();
    }
    copy.finish().unwrap().into_inner()
}

#[test]
fn a_report_that_fails_leaves_the_earlier_files_and_says_so() {
    let desk = desk_with_earlier_outputs();
    let template = Desk::new();
    template.write("report.typ", "#panic()");
    let run = desk.run(["run", "job.xlsx", "--template", template.path(".").to_str().unwrap()]);
    run.expect(1).says("none of its files is written").says("80 W");
    assert_untouched(&desk);
}

#[test]
fn a_results_workbook_that_was_edited_is_kept_and_runs_again() {
    let desk = desk_with_earlier_outputs();
    desk.run(["run", "job.xlsx"]).expect(0);
    let first = ["job-results.xlsx", "job-report.pdf"].map(|name| desk.read(name));
    desk.write("~$job-results.xlsx", "");
    desk.run(["run", "job.xlsx"]).expect(0).says("open in Excel");
    assert_eq!(desk.files(".").len(), 4, "an output as we wrote it is simply replaced");
    assert!(
        first == ["job-results.xlsx", "job-report.pdf"].map(|name| desk.read(name)),
        "the same input gives the same bytes"
    );

    let edited = with_replaced(&first[0], "<v>0.25</v>", "<v>0.5</v>");
    desk.write("job-results.xlsx", &edited);
    desk.run(["run", "job.xlsx"]).expect(0).says("kept as job-results-edited-1.xlsx");
    assert!(desk.read("job-results-edited-1.xlsx") == edited);
    assert_load(&desk.calculate("job-results-edited-1.xlsx"), 160.0);
}
