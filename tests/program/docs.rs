//! The docs are true of today's product.

use std::fs;
use std::path::PathBuf;

use crate::support::{Desk, is_updating, root};

fn pages() -> Vec<PathBuf> {
    let docs = root().join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    docs.filter(|path| path.extension().is_some_and(|ending| ending == "md"))
        .chain([root().join("README.md")])
        .collect()
}

#[test]
fn the_method_reference_is_current() {
    let desk = Desk::new();
    let ids = desk.method_ids();
    let folder = root().join("docs/methods");
    for id in ids.iter().map(String::as_str).map(Some).chain([None]) {
        let page = desk.run(["methods", "--markdown"].into_iter().chain(id)).expect(0).stdout;
        let file = folder.join(format!("{}.md", id.unwrap_or("README")));
        if is_updating() {
            fs::create_dir_all(&folder).and_then(|()| fs::write(&file, &page)).unwrap();
        }
        assert!(
            fs::read_to_string(&file).is_ok_and(|text| text == page),
            "{file:?} is stale: run the tests with HEATSHEET_UPDATE=1"
        );
    }
    assert_eq!(folder.read_dir().unwrap().count(), ids.len() + 1, "a page has no method");
}

#[test]
fn every_link_leads_to_a_file() {
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let prose: String = text.split("```").step_by(2).collect();
        for target in prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            assert!(
                target.starts_with("http") || page.parent().unwrap().join(target).exists(),
                "{page:?} links to {target}"
            );
        }
    }
}

/// The guide's commands, in their order, as a new user would type them.
#[test]
fn the_commands_of_the_guide_run() {
    let desk = Desk::new();
    let guide = fs::read_to_string(root().join("docs/guide.md")).unwrap();
    let commands: Vec<&str> = guide.lines().filter_map(|line| line.strip_prefix("    heatsheet ")).collect();
    assert!(commands.len() > 5);
    for command in commands.into_iter().filter(|command| !command.contains("--watch")) {
        desk.run(command.split(" #").next().unwrap().split_whitespace()).expect(0);
    }
}
