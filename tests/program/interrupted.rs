//! A job's files are replaced together, also when a rename fails or the program is killed between two.
#![cfg(target_os = "linux")]

use crate::jobs::{room, room_with};
use crate::support::{Desk, Run, root};
use crate::toolchain::compile_c;

const EARLIER: &[u8] = b"earlier";
const PAIR: [&str; 2] = ["job-report.pdf", "job-results.xlsx"];
const ALWAYS: &str = "1000";

fn desk() -> Desk {
    let desk = Desk::new();
    compile_c(&desk, &root().join("tests/fixtures/faulty_renames.c"), "renames", &[]);
    desk.workbook("job.xlsx", &room(0.25));
    desk.write("brief/report.typ", "Quick to typeset");
    for name in PAIR {
        desk.write(&format!("out/{name}"), EARLIER);
    }
    // Unpacking the stock plugins takes renames too.
    desk.calculate("job.xlsx");
    desk
}

fn run(desk: &Desk, faults: &[(&str, &str)]) -> Run {
    let mut command = desk.command();
    command.env("LD_PRELOAD", desk.path("plugins/renames.so")).envs(faults.iter().copied());
    Run::of(command.args(["run", "job.xlsx", "--out", "out", "--template", "brief"]))
}

/// For each of the pair that is there, whether it is the new one.
fn are_new(desk: &Desk) -> Vec<bool> {
    let present = PAIR.iter().filter_map(|name| std::fs::read(desk.path("out").join(name)).ok());
    present.map(|bytes| bytes != EARLIER).collect()
}

#[test]
fn a_file_that_is_held_briefly_is_replaced() {
    for name in [".pdf", ".xlsx", ".outdated"] {
        let desk = desk();
        run(&desk, &[("FAIL_NAME", name), ("FAIL_TIMES", "3")]).expect(0);
        assert_eq!(desk.files("out"), PAIR);
        assert_eq!(are_new(&desk), [true, true]);
    }
}

#[test]
fn a_file_that_stays_held_leaves_the_earlier_pair_and_nothing_else() {
    for (name, held) in [(".pdf", "job-report.pdf"), (".outdated", "job-results.xlsx")] {
        let desk = desk();
        let run = run(&desk, &[("FAIL_NAME", name), ("FAIL_TIMES", ALWAYS)]).expect(1);
        assert!(!run.says(&format!("{held} is open in another program")).stdout.contains("Wrote"));
        assert_eq!(desk.files("out"), PAIR);
        assert_eq!(are_new(&desk), [false, false]);
    }
}

#[test]
fn the_report_is_taken_back_and_a_file_that_cannot_be_is_named() {
    let desk = desk();
    run(&desk, &[("FAIL_NAME", ".xlsx"), ("FAIL_TIMES", ALWAYS)])
        .expect(1)
        .says("called out/job-results.xlsx.outdated");
    assert_eq!(desk.files("out"), ["job-report.pdf", "job-results.xlsx.outdated"]);
    assert_eq!(are_new(&desk), [false]);
}

#[test]
fn a_held_file_of_another_revision_leaves_all_under_their_names() {
    let desk = desk();
    run(&desk, &[]).expect(0);
    let issued = PAIR.map(|name| desk.read(&format!("out/{name}")));
    desk.workbook("job.xlsx", &room_with("project", "revision", "B"));
    run(&desk, &[("FAIL_NAME", "-rev-none.xlsx"), ("FAIL_TIMES", ALWAYS)]).expect(1).says("open in another program");
    assert_eq!(desk.files("out"), PAIR);
    assert!(issued == PAIR.map(|name| desk.read(&format!("out/{name}"))));
}

#[test]
fn a_kill_never_leaves_a_mixed_pair_and_the_next_run_clears_up() {
    for (rename, report_is_new) in [("2", false), ("3", true)] {
        let desk = desk();
        assert_eq!(run(&desk, &[("KILL_AT", rename)]).code, None);
        assert_eq!(are_new(&desk), [report_is_new]);
        assert_eq!(desk.read("out/job-results.xlsx.outdated"), EARLIER);
        run(&desk, &[]).expect(0);
        assert_eq!(desk.files("out"), PAIR);
    }
}
