//! The cache of stock plugins, idle workers, and the libraries that a plugin needs.

use std::path::PathBuf;
use std::time::Duration;

use heatsheet::engine::Job;
use heatsheet::engine::loader::{Stock, Workers};
use heatsheet::{Registry, Severity, Translator};
use heatsheet_workbook::read::Book;

use crate::jobs::{room, room_with};
use crate::support::{Desk, Run, diagnostics, program, root, workbook_bytes};
use crate::toolchain::{compile_c, header_folder, include};

const MANIFEST: &str = r#"{"name": "small", "version": "453", "methods": [{"id": "odd",
    "inputs": [{"key": "project", "single": true, "columns": [{"key": "oddity"}]}],
    "triggers": [{"table": "rooms"}], "results": [{"key": "odd_results", "columns": [{"key": "value"}]}]}]}"#;
const REPLY: &str = r#"{"tables": {"odd_results": {"columns": ["value"], "rows": [[7]]}}}"#;

/// Returns the file's name in the desk's folder `plugins`.
fn compile_plugin(desk: &Desk, flags: &[&str]) -> String {
    desk.write("answers.h", format!("#define MANIFEST {MANIFEST:?}\n#define REPLY {REPLY:?}\n"));
    let mut all = vec![include(&header_folder()), include(&desk.path("."))];
    all.extend(flags.iter().map(ToString::to_string));
    compile_c(desk, &root().join("tests/fixtures/plugins/faulty.c"), "small", &all)
}

fn workers() -> Workers {
    Workers { program: Some(program()), timeout: Duration::from_secs(120) }
}

fn load_as_stock(library: Vec<u8>, cache: PathBuf) -> Registry {
    let libraries = vec![("small.library", &*library.leak())].leak();
    let words = heatsheet::words_with(&[]).unwrap();
    Registry::load(&Stock::Embedded { libraries, folders: vec![cache] }, &[], &workers(), &words)
}

#[test]
fn a_cached_manifest_that_has_changed_is_rebuilt() {
    let desk = Desk::new();
    let library = desk.read(&format!("plugins/{}", compile_plugin(&desk, &[])));
    load_as_stock(library.clone(), desk.path("cache"));
    assert_eq!(desk.read("cache/small.json"), MANIFEST.as_bytes());
    desk.write("cache/small.json", MANIFEST.replace("453", "346"));
    assert_eq!(load_as_stock(library, desk.path("cache")).plugins[0].manifest.version, "453");
    assert_eq!(desk.read("cache/small.json"), MANIFEST.as_bytes());
}

#[test]
fn stock_plugins_of_which_none_loads_are_a_fault() {
    let desk = Desk::new();
    assert!(load_as_stock(b"no library".to_vec(), desk.path("cache")).fault.is_some());
}

#[test]
fn while_a_stock_plugin_will_not_load_the_cell_that_may_be_its_switch_is_a_warning() {
    let desk = Desk::new();
    desk.write("broken.library", "no library");
    let stock = [format!("plugins/{}", compile_plugin(&desk, &[])), "broken.library".to_owned()];
    let words = heatsheet::words_with(&[]).unwrap();
    let translator = &Translator::new(&words, "en", "");
    let mut tables = room_with("project", "surfaces_from", "plan");
    tables["project"][0]["oddity"] = 1.into();
    let book = Book::from_bytes(&workbook_bytes(&tables)).unwrap();
    let is_warned_with = |files: &[String]| {
        let stock = Stock::Installed(files.iter().map(|file| desk.path(file)).collect());
        let registry = &Registry::load(&stock, &[], &workers(), &words);
        let job = Job { registry, translator, methods: &[], libraries: &[], draws: false, today: Default::default() };
        let messages = job.run("job.xlsx", book.to_input(&registry.schema, &words, None)).messages;
        let mut warnings = messages.iter().filter(|message| message.severity == Severity::Warning);
        warnings.any(|warning| translator.word(warning).text.contains("surfaces_from"))
    };
    assert!(is_warned_with(&stock));
    assert!(!is_warned_with(&stock[..1]));
}

/// No folder can be made below a file, which stands in for a full disk.
#[cfg(unix)]
#[test]
fn with_nowhere_to_unpack_that_is_the_only_message() {
    let desk = Desk::new();
    desk.workbook("job.xlsx", &room(0.25));
    let run = |arguments: &str| {
        let mut command = desk.command();
        for variable in ["HEATSHEET_CACHE_DIR", "XDG_CACHE_HOME", "TMPDIR"] {
            command.env(variable, desk.path("job.xlsx"));
        }
        Run::of(command.args(arguments.split(' '))).expect(1).says("no folder in which the program can unpack")
    };
    assert_eq!(run("run job.xlsx --json").json()["diagnostics"].as_array().unwrap().len(), 1);
    for arguments in ["run job.xlsx --method heat-loss", "new new.xlsx", "methods"] {
        run(arguments);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_idle_worker_that_was_killed_is_replaced() {
    use std::process::Command;

    let desk = Desk::new();
    let note_id = format!(
        "-DON_LOAD=FILE *note = fopen({:?}, \"w\"); fprintf(note, \"%d\", getpid()); fclose(note)",
        desk.path("worker")
    );
    let name = compile_plugin(&desk, &["-includeunistd.h", &note_id]);
    let plugin = heatsheet::engine::loader::PluginFile::new(&desk.path("plugins").join(name), &workers());
    plugin.describe().unwrap();

    let worker = String::from_utf8(desk.read("worker")).unwrap();
    Run::of(Command::new("sh").args(["-c", &format!("kill -9 {worker}")])).expect(0);
    let has_ended = |status: String| status.contains("State:\tZ") && status.contains("Threads:\t1\n");
    while !has_ended(std::fs::read_to_string(format!("/proc/{worker}/status")).unwrap()) {
        std::thread::yield_now();
    }
    plugin.describe().unwrap();
    assert_ne!(desk.read("worker"), worker.as_bytes());
}

#[cfg(target_os = "linux")]
#[test]
fn a_library_that_a_plugin_needs_draws_no_warning_and_is_installed_with_it() {
    let desk = Desk::new();
    desk.write("helper.c", "int help(void) { return 1; }");
    compile_c(&desk, &desk.path("helper.c"), "libhelper", &[]);
    let folder = format!("-L{}", desk.path("plugins").display());
    compile_plugin(&desk, &[&folder, "-Wl,--no-as-needed,-rpath,$ORIGIN", "-lhelper"]);
    desk.workbook("job.xlsx", &room(0.25));

    desk.run(["plugin", "install", "plugins/small.so"]).expect(0);
    std::fs::remove_dir_all(desk.path("plugins")).unwrap();
    let job = desk.run(["run", "job.xlsx", "--json", "--method", "odd"]).expect(0).json();
    assert_eq!(job["tables"]["odd_results"][0]["value"], 7);
    assert!(diagnostics(&job, "warning").is_empty(), "{job}");
    desk.run(["plugin", "remove", "small"]).expect(0).says("libhelper.so");
    assert_eq!(desk.home().join("heatsheet/plugins").read_dir().unwrap().count(), 0);
}
