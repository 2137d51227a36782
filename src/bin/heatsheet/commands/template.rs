//! `heatsheet template`.

use heatsheet_plugin::text;

use crate::app::App;
use crate::args::TemplateCommand;
use crate::exit::{Exit, Stop};
use crate::files;

pub fn run(app: &App, TemplateCommand::Export { dir, force }: &TemplateCommand) -> Result<Exit, Stop> {
    files::create(&files::unpacked(heatsheet_report::TEMPLATE, dir), *force)?;
    app.tell(&text!("export.written", folder = files::name(dir)));
    Ok(Exit::Success)
}
