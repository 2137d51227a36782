//! What the program prints reaches its reader, or the exit code says that it did not.

use crate::jobs::{room, room_with};
use crate::support::{Desk, Run};

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_on_standard_output_is_an_error() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(0.25));
    for command in [
        "run job.xlsx --json",
        "run job.xlsx --json --watch",
        "check job.xlsx",
        "methods",
        "completions bash",
        "plugin list",
        "config path",
        "--help",
        "--version",
    ] {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        Run::of(desk.command().args(command.split(' ')).stdout(full)).expect(1).says("No space left");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    for command in ["completions bash", "--help"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(Run::of(Desk::new().command().args(command.split(' ')).stdout(writer)).expect(0).stderr, "");
    }
}

#[test]
fn json_is_ascii_so_that_no_code_page_can_garble_it() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room_with("project", "name", "Dům 🔥"));
    let run = desk.run(["run", "job.xlsx", "--json", "--lang", "cs"]).expect(0);
    assert!(run.stdout.is_ascii());
    assert_eq!(run.json()["project"]["name"], "Dům 🔥");
    assert!(desk.run(["methods", "--json", "--lang", "cs"]).expect(0).stdout.is_ascii());
}
