//! `heatsheet template`.

use heatsheet::{REPORT_TEMPLATE, Text, text};

use crate::app::App;
use crate::args::TemplateCommand;
use crate::exit::{Exit, Stop};
use crate::files;

pub fn run(app: &App, TemplateCommand::Export { dir, force }: &TemplateCommand) -> Result<Exit, Stop> {
    files::create(&files::unpacked(REPORT_TEMPLATE, dir), *force)?;
    app.tell(&text!("export.written", folder = Text::file(dir)));
    Ok(Exit::Success)
}
