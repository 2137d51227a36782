//! `heatsheet verify`: reference cases against the loaded methods.

use std::path::{Path, PathBuf};

use heatsheet_engine::{Job, Registry};
use heatsheet_plugin::rules::cases::{self, Case};
use heatsheet_plugin::rules::examples;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, text};
use heatsheet_workbook::read::{MAX_FILE_BYTES, from_tables};

use crate::app::App;
use crate::exit::{Exit, Stop};
use crate::{files, terminal};

const MISSES_SHOWN: usize = 5;

pub fn run(app: &App, paths: &[PathBuf]) -> Result<Exit, Stop> {
    let registry = app.load_plugins_aloud();
    let plugins = registry.plugins.iter().map(|plugin| format!("{} {}", plugin.manifest.name, plugin.manifest.version));
    app.tell(&text!("verify.heading", version = env!("CARGO_PKG_VERSION"), plugins = Text::list(plugins)));
    let (mut passed, mut failed) = (0, 0);
    for file in paths.iter().flat_map(|path| case_files(path)) {
        let cases = read_cases(&file).unwrap_or_else(|fault| {
            app.remark(Severity::Error, &[fault]);
            failed += 1;
            Vec::new()
        });
        for case in cases {
            let misses = misses(app, &registry, &case);
            let (count, verdict) = if misses.is_empty() {
                (&mut passed, text!("word.passed"))
            } else {
                (&mut failed, text!("word.failed"))
            };
            *count += 1;
            terminal::print(&terminal::plain(&format!(
                "{}  {}: {}",
                app.say(&verdict),
                files::short_name(&file),
                case.title
            )));
            misses
                .iter()
                .take(MISSES_SHOWN)
                .for_each(|miss| terminal::print(&format!("    {}", terminal::plain(miss))));
        }
    }
    // Scripts read this line, so it is the same in every language.
    terminal::print(&format!("{passed} passed, {failed} failed"));
    Ok(if failed == 0 { Exit::Success } else { Exit::Error })
}

/// A folder with no case file stands for itself, and so fails as no file.
fn case_files(path: &Path) -> Vec<PathBuf> {
    let mut found = files::list(path).unwrap_or_default();
    found.retain(|file| files::has_ending(file, "json"));
    if found.is_empty() { vec![path.to_owned()] } else { found }
}

fn read_cases(file: &Path) -> Result<Vec<Case>, Text> {
    let cases = cases::parse(&String::from_utf8_lossy(&files::read(file, MAX_FILE_BYTES)?))
        .map_err(|reason| text!("verify.faulty-file", file = files::name(file), reason = reason))?;
    if cases.is_empty() { Err(text!("verify.no-cases", file = files::name(file))) } else { Ok(cases) }
}

fn misses(app: &App, registry: &Registry, case: &Case) -> Vec<String> {
    if let Some(id) = case.methods.iter().find(|id| registry.method(id).is_none()) {
        return vec![app.say(&text!("usage.unknown-method", typed = id))];
    }
    if let Some(name) = examples::find_unknown(&case.input, &registry.schema) {
        return vec![app.say(&text!("verify.unknown-input", name = name))];
    }
    let input = from_tables(examples::to_tables(&case.input), &registry.schema, &app.words);
    let (translator, today) = (&app.translator, jiff::civil::Date::default());
    let outcome = Job { registry, translator, methods: &case.methods, libraries: &[], today }.run(&case.title, input);
    let errors = outcome.messages.iter().filter(|message| message.is_error());
    let errors: Vec<String> = errors.map(|error| translator.word(error).text).collect();
    if errors.is_empty() { case.misses(|key| outcome.result(key).map(|table| &table.data)) } else { errors }
}
