//! `heatsheet new`: a workbook to fill in, blank or with an example.

use std::path::PathBuf;

use heatsheet_engine::{Input, Registry};
use heatsheet_plugin::manifest::MethodSpec;
use heatsheet_plugin::rules::examples::{self, Records};
use heatsheet_plugin::{Dir, Text, text};
use heatsheet_workbook::write::{self, Template};

use crate::app::{App, require_known, require_method};
use crate::args::NewArgs;
use crate::exit::{Exit, Stop};
use crate::files;

/// Whole jobs, as `NAME.toml`, or `NAME.LANGUAGE.toml` if they are not in English.
static JOBS: &Dir<'static> = heatsheet_plugin::embed!("$CARGO_MANIFEST_DIR/examples/jobs");

#[derive(Default)]
struct Example<'a> {
    rows: Records,
    language: Option<&'a str>,
    /// The method whose example it is.
    method: Option<&'a str>,
}

pub fn run(app: &App, args: &NewArgs) -> Result<Exit, Stop> {
    let file = with_ending(args)?;
    let registry = app.load_plugins_aloud();
    let scenarios = &*registry.scenarios;
    let mut asked: Vec<&str> = args.method.iter().map(String::as_str).filter(|&id| id != scenarios.id).collect();
    let has_scenarios = asked.len() < args.method.len();
    asked.iter().try_for_each(|id| require_method(id, &registry))?;

    let example = args.example.as_deref().map(|name| find_example(name, &registry)).transpose()?.unwrap_or_default();
    let language = example.language.map(str::to_owned);
    let input = Input { language, ..Input::from_tables(examples::to_tables(&example.rows)) };
    asked.extend(example.method);
    if asked.is_empty() {
        asked
            .extend(registry.methods.iter().filter(|method| method.spec.starter).map(|method| method.spec.id.as_str()));
    }
    asked.extend(registry.plan(&[], &input).iter().map(|method| method.spec.id.as_str()));
    let mut methods: Vec<&MethodSpec> = registry.with_needs(asked).iter().map(|method| &*method.spec).collect();
    if has_scenarios || example.rows.contains_key(heatsheet_engine::scenario_sheet::TABLE) {
        methods.push(scenarios);
    }

    let template =
        Template { methods: &methods, schema: &registry.schema, lists: &registry.lists, rows: &input.tables };
    let bytes = write::template(&template, &app.translator_for(&input, &registry))?;
    files::create(&[(file.clone(), bytes)], args.force)?;
    let done = match args.example {
        None => text!("new.template-written"),
        Some(_) if input.has_only_parts(&registry.schema) => text!("new.library-written"),
        Some(_) => text!("new.example-written"),
    };
    app.tell(&done.with("file", files::name(&file)));
    Ok(Exit::Success)
}

fn with_ending(args: &NewArgs) -> Result<PathBuf, Stop> {
    match args.file.extension() {
        None if !args.file.is_dir() => Ok(args.file.with_extension("xlsx")),
        _ if files::has_ending(&args.file, "xlsx") => Ok(args.file.clone()),
        _ => Err(Stop::usage(text!("new.not-xlsx", file = files::name(&args.file)))),
    }
}

/// Each job's name, language and text.
fn jobs() -> impl Iterator<Item = (&'static str, Option<&'static str>, &'static str)> {
    JOBS.files().filter_map(|file| {
        let stem = file.path().to_str()?.strip_suffix(".toml")?;
        let (name, language) = stem.split_once('.').map_or((stem, None), |(name, language)| (name, Some(language)));
        Some((name, language, file.contents_utf8()?))
    })
}

fn find_example<'a>(name: &'a str, registry: &'a Registry) -> Result<Example<'a>, Stop> {
    if let Some((_, language, written)) = jobs().find(|&(known, ..)| known == name) {
        return Ok(Example { rows: examples::parse(written).map_err(Text::from)?, language, method: None });
    }
    let job_names: Vec<&str> = jobs().map(|(name, ..)| name).collect();
    let known = job_names.iter().copied().chain(registry.methods.iter().map(|method| method.spec.id.as_str()));
    require_known(name, known, text!("new.unknown-example", jobs = Text::list(job_names.iter().copied())))?;
    let mut rows = Records::new();
    for method in registry.with_needs([name]) {
        examples::overlay(&mut rows, &method.spec.example, &registry.schema);
    }
    if rows.is_empty() {
        return Err(text!("new.no-example", method = name).into());
    }
    Ok(Example { rows, language: None, method: Some(name) })
}
