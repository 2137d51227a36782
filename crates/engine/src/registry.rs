//! The loaded plugins, their methods in running order, and their merged tables.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use heatsheet_plugin::host::schema::{Clash, Schema};
use heatsheet_plugin::manifest::{Manifest, MethodSpec, Suggestion, TableSpec};
use heatsheet_plugin::names::fold_word;
use heatsheet_plugin::{Text, text};

use crate::loader::{Library, Stock, StockPlugins, libraries_in};
use crate::{Words, order, scenarios};

pub struct Plugin {
    pub library: Library,
    /// Its name, version and texts; the methods and lists have moved to the registry.
    pub manifest: Manifest,
    pub is_stock: bool,
}

pub struct Method {
    pub spec: Arc<MethodSpec>,
    pub plugin: Arc<Plugin>,
    /// Why it cannot run, though its tables are known.
    pub obstacle: Option<Text>,
}

pub struct Registry {
    pub plugins: Vec<Arc<Plugin>>,
    /// Each comes after all whose results it reads.
    pub methods: Vec<Method>,
    pub schema: Arc<Schema>,
    pub lists: BTreeMap<String, Vec<Suggestion>>,
    /// The host's own table of scenarios, declared like a method.
    pub scenarios: Arc<MethodSpec>,
    /// Plugins and methods that are left out, and why.
    pub warnings: Vec<Text>,
    // Last, so that the workers have ended when it is deleted.
    _scratch: Option<tempfile::TempDir>,
}

impl Registry {
    /// Loads the stock plugins, then those in `folders`, where a file stands for itself. Where two disagree, the earlier one stays.
    pub fn load(stock: &Stock, folders: &[PathBuf], timeout: Duration, words: &Words) -> Self {
        let StockPlugins { loaded, problems, scratch } = stock.load(timeout);
        let scenarios = Arc::new(scenarios::spec(words));
        let mut registry = Self {
            plugins: Vec::new(),
            methods: Vec::new(),
            schema: Arc::new(Schema::of([&*scenarios])),
            lists: BTreeMap::new(),
            scenarios,
            warnings: problems,
            _scratch: scratch,
        };
        loaded.into_iter().for_each(|(library, manifest)| registry.add(library, manifest, true));
        for path in registry.find_libraries(folders) {
            let library = Library::new(&path, timeout);
            match library.describe() {
                Ok(manifest) => registry.add(library, manifest, false),
                Err(failure) => registry.warnings.push(failure.text(library.path())),
            }
        }
        registry.methods = order::sorted(std::mem::take(&mut registry.methods), &registry.schema);
        registry.warnings.extend(registry.methods.iter().filter_map(|method| method.obstacle.clone()));
        registry
    }

    pub fn method(&self, id: &str) -> Option<&Method> {
        self.methods.iter().find(|method| method.spec.id == id)
    }

    fn find_libraries(&mut self, folders: &[PathBuf]) -> Vec<PathBuf> {
        let mut paths: Vec<PathBuf> = Vec::new();
        for folder in folders {
            match if folder.is_file() { Ok(vec![folder.clone()]) } else { libraries_in(folder) } {
                Ok(found) => {
                    let is_new = |path: &PathBuf| !paths.iter().any(|known| is_same_file(known, path));
                    let found: Vec<_> = found.into_iter().filter(is_new).collect();
                    paths.extend(found);
                }
                Err(error) => {
                    let folder = folder.display().to_string();
                    self.warnings.push(text!("plugin.folder-unreadable", folder = folder, reason = error.to_string()));
                }
            }
        }
        paths
    }

    fn add(&mut self, library: Library, mut manifest: Manifest, is_stock: bool) {
        for (name, list) in std::mem::take(&mut manifest.lists) {
            self.lists.entry(name).or_insert(list);
        }
        let methods = std::mem::take(&mut manifest.methods);
        let plugin = Arc::new(Plugin { library, manifest, is_stock });
        for spec in methods {
            match self.admit(&spec, is_stock) {
                Ok(()) => {
                    self.methods.push(Method { spec: Arc::new(spec), plugin: Arc::clone(&plugin), obstacle: None })
                }
                Err(reason) => self.warnings.push(plugin.about(&spec, reason)),
            }
        }
        self.plugins.push(plugin);
    }

    fn admit(&mut self, spec: &MethodSpec, is_stock: bool) -> Result<(), Text> {
        if let Some(first) = self.method(&spec.id) {
            return Err(text!("plugin.repeated-method", first = first.plugin.library.path().display().to_string()));
        }
        if spec.id == self.scenarios.id {
            return Err(text!("plugin.repeated-method", first = "heatsheet"));
        }
        // A test does this for the stock methods, which spares every start the work.
        if let Some(label) = (!is_stock).then(|| taken_label(spec, &self.schema)).flatten() {
            return Err(text!("plugin.label-taken", label = label));
        }
        Arc::make_mut(&mut self.schema).add(spec).map_err(clash_text)
    }
}

impl Plugin {
    /// Adds the method and the file to a message about one of this plugin's methods.
    pub(crate) fn about(&self, method: &MethodSpec, text: Text) -> Text {
        text.with("method", &method.id).with("file", self.library.path().display().to_string())
    }
}

pub(crate) fn clash_text(clash: Clash) -> Text {
    match clash {
        Clash::Column { table, column } => text!("plugin.column-clash", column = format!("{table}.{column}")),
        Clash::Table { table } => text!("plugin.table-clash", table = table),
    }
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}

/// A label of the method that already names another sheet, or another column of the same sheet.
/// A reader could not tell the two apart.
pub fn taken_label<'a>(method: &'a MethodSpec, schema: &Schema) -> Option<&'a str> {
    fn find<'a, 'b>(mut own: impl Iterator<Item = &'a str>, others: impl Iterator<Item = &'b str>) -> Option<&'a str> {
        let taken: Vec<String> = others.map(fold_word).collect();
        own.find(|label| taken.contains(&fold_word(label)))
    }
    let of_sheet = |table: &'a TableSpec| {
        let others = schema.inputs().iter().chain(schema.results()).filter(|other| other.key != table.key);
        find(table.label.all().chain([&*table.key]), others.flat_map(|other| other.label.all().chain([&*other.key])))
    };
    let of_header = |table: &'a TableSpec| {
        let known = schema.input(&table.key)?;
        table.columns.iter().find_map(|column| {
            let others = known.columns.iter().filter(|other| other.key != column.key);
            find(
                column.label.all().chain([&*column.key]),
                others.flat_map(|other| other.label.all().chain([&*other.key])),
            )
        })
    };
    method.inputs.iter().chain(&method.results).find_map(of_sheet).or_else(|| method.inputs.iter().find_map(of_header))
}
