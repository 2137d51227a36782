//! `heatsheet run` and `heatsheet check`.

mod batch;
mod job;
mod json;
mod outputs;
mod summary;
mod targets;
mod watch;

use heatsheet_engine::Registry;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, text};

pub use json::printable;
pub use targets::has_workbook_ending;

use crate::app::{App, require_known, require_method};
use crate::args::{JobArgs, RunArgs};
use crate::exit::{Exit, Stop};
use outputs::{Products, ReportChoices};

/// The same on every system; a deeply nested template needs more than Windows gives a thread.
const STACK_BYTES: usize = 16 << 20;
/// More threads than this only cost memory.
const MAX_THREADS: usize = 256;

/// What the user asked for, checked and joined with the settings.
struct Order<'a> {
    app: &'a App,
    args: &'a JobArgs,
    registry: &'a Registry,
    /// Those of the command line first, since an earlier library wins.
    libraries: Vec<std::path::PathBuf>,
    products: Products,
}

pub fn run(app: &App, args: &RunArgs) -> Result<Exit, Stop> {
    let registry = app.load_plugins();
    let hidden = [&args.hide[..], &app.settings.hide[..]].concat();
    let methods = registry.methods.iter().map(|method| &method.spec).chain([&registry.scenarios]);
    let parts = heatsheet_report::PARTS.iter().copied().chain(methods.map(|method| method.id.as_str()));
    for part in &hidden {
        let unknown = text!("usage.unknown-part", parts = Text::list(heatsheet_report::PARTS.iter().copied()));
        require_known(part, parts.clone(), unknown)?;
    }
    let choices = ReportChoices {
        template: args.template.clone().or_else(|| app.settings.template.clone()),
        hidden,
        full: args.full_report || app.settings.full_report,
        attach: args.attach_workbook || app.settings.attach_workbook,
    };
    let writes = args.job.out.is_some() || !args.job.json;
    carry_out(app, &args.job, &registry, if writes { Products::Results(choices) } else { Products::Nothing })
}

pub fn check(app: &App, args: &JobArgs) -> Result<Exit, Stop> {
    carry_out(app, args, &app.load_plugins(), if args.out.is_some() { Products::MarkedCopy } else { Products::Nothing })
}

fn carry_out(app: &App, args: &JobArgs, registry: &Registry, products: Products) -> Result<Exit, Stop> {
    // A plugin that did not load may be why a method is unknown.
    let known = args.method.iter().try_for_each(|id| require_method(id, registry));
    known.inspect_err(|_| app.remark(Severity::Warning, &registry.warnings))?;
    // Typst works on this pool too, which is how --jobs caps it.
    let threads = args.jobs.map_or(0, |jobs| jobs.get().min(MAX_THREADS));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES).build_global();
    pool.map_err(|error| text!("job.no-threads", reason = error.to_string()))?;

    let libraries = [&args.library[..], &app.settings.libraries[..]].concat();
    let order = Order { app, args, registry, libraries, products };
    let (targets, skipped) = targets::find(&order);
    app.remark(Severity::Note, &skipped);
    if args.watch { watch::run(&order) } else { Ok(batch::run(&order, &targets)) }
}
