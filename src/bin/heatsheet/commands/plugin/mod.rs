//! `heatsheet plugin`: what is loaded, and the user's plugin folder.

mod scaffold;

use std::env::consts::DLL_EXTENSION;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use heatsheet_engine::Registry;
use heatsheet_engine::loader::{PluginFile, plugin_files_in};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, text};

use crate::app::App;
use crate::args::PluginCommand;
use crate::exit::{Exit, Stop};
use crate::{files, folders, terminal};

const MAX_LIBRARY_BYTES: u64 = 1 << 30;

pub fn run(app: &App, command: &PluginCommand) -> Result<Exit, Stop> {
    match command {
        PluginCommand::New { dir } => scaffold::write(app, dir)?,
        PluginCommand::List => list(app),
        PluginCommand::Install { file } => install(app, file)?,
        PluginCommand::Remove { name } => remove(app, name)?,
    }
    Ok(Exit::Success)
}

fn list(app: &App) {
    let registry = app.load_plugins_aloud();
    for plugin in &registry.plugins {
        let (name, version) = (&plugin.manifest.name, &plugin.manifest.version);
        let heading = if plugin.is_stock { text!("plugins.stock") } else { text!("plugins.own") };
        app.tell(&heading.with("name", name).with("version", version).with("file", files::name(plugin.file.path())));
        let methods = registry.methods.iter().filter(|method| Arc::ptr_eq(&method.plugin, plugin));
        let ids: Vec<&str> = methods.map(|method| method.spec.id.as_str()).collect();
        terminal::print(&format!("    {}", ids.join(", ")));
    }
    folders::user_plugins().iter().for_each(|folder| app.tell(&text!("plugins.folder", folder = files::name(folder))));
}

fn user_folder() -> Result<PathBuf, Text> {
    folders::user_plugins().ok_or_else(|| text!("plugins.no-home"))
}

/// The file takes the plugin's name, so that a new version replaces the old whatever it was called.
fn install(app: &App, file: &Path) -> Result<(), Stop> {
    let bytes = files::read(file, MAX_LIBRARY_BYTES)?;
    let manifest = PluginFile::new(file, &app.workers).describe().map_err(|failure| failure.text(file))?;
    let folder = user_folder()?;
    let installed = folder.join(format!("{}.{DLL_EXTENSION}", manifest.name));

    let mut libraries = plugin_files_in(&folder).unwrap_or_default();
    libraries.retain(|library| *library != installed);
    libraries.push(file.to_owned());
    let (admitted, warnings) = try_out(app.load_plugins_from(&libraries), &manifest.name);
    app.remark(Severity::Warning, &warnings);
    if admitted.is_empty() {
        return Err(text!("plugins.nothing-usable", file = files::name(file)).into());
    }
    files::create(&[(installed.clone(), bytes)], true)?;
    app.tell(&text!(
        "plugins.installed",
        name = manifest.name,
        file = files::name(&installed),
        methods = Text::list(admitted)
    ));
    Ok(())
}

/// The methods that the named plugin adds, and all warnings. Ends the workers, which hold their files open.
fn try_out(registry: Registry, name: &str) -> (Vec<String>, Vec<Text>) {
    let own = registry.methods.iter().filter(|method| !method.plugin.is_stock && method.plugin.manifest.name == name);
    (own.map(|method| method.spec.id.clone()).collect(), registry.warnings.clone())
}

fn remove(app: &App, name: &str) -> Result<(), Stop> {
    let folder = user_folder()?;
    let libraries = plugin_files_in(&folder).unwrap_or_default();
    // By file first: a plugin that will not load has no other name.
    let by_file = libraries.iter().find(|path| [path.file_name(), path.file_stem()].contains(&Some(name.as_ref())));
    let declares_it =
        |path: &&PathBuf| PluginFile::new(path, &app.workers).describe().is_ok_and(|found| found.name == name);
    let Some(file) = by_file.or_else(|| libraries.iter().find(declares_it)) else {
        return Err(text!("plugins.not-installed", name = name, folder = files::name(&folder)).into());
    };
    std::fs::remove_file(file).map_err(|error| files::unwritable(file, &error))?;
    app.tell(&text!("plugins.removed", file = files::name(file)));
    Ok(())
}
