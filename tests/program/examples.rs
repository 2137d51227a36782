//! The committed example workbooks are current, and the example firm's settings work.

use std::fs;

use crate::support::{Desk, is_updating, root};

pub fn job_names() -> Vec<String> {
    let files = root().join("examples/jobs").read_dir().unwrap();
    files.map(|file| file.unwrap().file_name().to_string_lossy().split('.').next().unwrap().to_owned()).collect()
}

#[test]
fn the_committed_workbooks_are_current() {
    let desk = Desk::new();
    for name in job_names() {
        let file = desk.example(&name);
        let committed = root().join("examples").join(&file);
        if is_updating() {
            fs::write(&committed, desk.read(&file)).unwrap();
        }
        assert!(
            fs::read(committed).is_ok_and(|bytes| bytes == desk.read(&file)),
            "{file} is stale: run the tests with HEATSHEET_UPDATE=1"
        );
    }
}

#[test]
fn the_example_firm_s_settings_and_library_work() {
    let desk = Desk::new();
    let (job, settings) = (desk.example("room"), root().join("examples/firm/settings.toml"));
    desk.run(["run", &job, "--method", "panel-sizing", "--config", settings.to_str().unwrap()]).expect(0);
    let report = desk.pdf_text("room-report.pdf");
    assert!(report.contains("Example heating firm") && report.contains("library.xlsx"), "{report}");
}
