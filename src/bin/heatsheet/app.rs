//! What every command works with: the settings, the language and the plugins.

use std::path::PathBuf;
use std::sync::Arc;

use heatsheet_engine::loader::Workers;
use heatsheet_engine::{Input, Message, Registry, Translator, Words};
use heatsheet_plugin::catalog::ENGLISH;
use heatsheet_plugin::names::nearest;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, text};

use crate::args::Global;
use crate::exit::Stop;
use crate::settings::Settings;
use crate::{folders, terminal};

pub struct App {
    pub words: Arc<Words>,
    pub settings: Settings,
    /// Where the settings are looked for; `None` if there is no home folder.
    pub settings_file: Option<PathBuf>,
    /// Why the settings could not be read. They are then empty.
    pub settings_fault: Option<Text>,
    /// For all that concerns no particular workbook.
    pub translator: Translator,
    pub workers: Workers,
    /// From the command line or the settings.
    language: Option<String>,
    plugin_dirs: Vec<PathBuf>,
}

impl App {
    pub fn new(words: &Arc<Words>, global: Global) -> Self {
        let is_named = global.config.is_some();
        let settings_file = global.config.or_else(folders::settings_file);
        let read =
            settings_file.as_ref().filter(|file| is_named || file.exists()).map(|file| Settings::read(file, words));
        let (settings, settings_fault) = match read.transpose() {
            Ok(settings) => (settings.unwrap_or_default(), None),
            Err(fault) => (Settings::default(), Some(fault)),
        };
        let language = global.lang.or_else(|| settings.language.clone());
        Self {
            words: Arc::clone(words),
            translator: Translator::new(words, language.as_deref().unwrap_or(ENGLISH), &settings.currency),
            settings,
            settings_file,
            settings_fault,
            workers: Workers { program: None, timeout: global.plugin_timeout },
            language,
            plugin_dirs: global.plugin_dir,
        }
    }

    /// Speaks the workbook's language, unless the user chose one. The workbook's currency wins over the firm's.
    pub fn translator_for(&self, input: &Input, registry: &Registry) -> Translator {
        let language = self.language.as_deref().or(input.language.as_deref()).unwrap_or(ENGLISH);
        Translator::new(&self.words, language, input.currency(&registry.schema).unwrap_or(&self.settings.currency))
    }

    pub fn say(&self, text: &Text) -> String {
        self.translator.say(text)
    }

    /// Prints a line on standard output.
    pub fn tell(&self, text: &Text) {
        terminal::print(&terminal::plain(&self.say(text)));
    }

    /// Prints messages on standard error.
    pub fn remark(&self, severity: Severity, texts: &[Text]) {
        let messages: Vec<_> = texts.iter().map(|text| Message::new(severity, text.clone())).collect();
        terminal::messages::print("", &messages, &self.translator);
    }

    pub fn load_plugins(&self) -> Registry {
        self.load_plugins_from(&folders::plugin_folders(&self.plugin_dirs))
    }

    /// The stock plugins, and these libraries or folders of them.
    pub fn load_plugins_from(&self, places: &[PathBuf]) -> Registry {
        Registry::load(&folders::stock(), places, &self.workers, &self.words)
    }

    /// Loads the plugins, and says which were left out. A job carries those warnings in its outcome instead.
    pub fn load_plugins_aloud(&self) -> Registry {
        let registry = self.load_plugins();
        self.remark(Severity::Warning, &registry.warnings);
        self.remark(Severity::Note, &registry.notes);
        registry
    }
}

/// Refuses a name that is not among the known ones, and suggests the nearest.
pub fn require_known<'a>(typed: &str, known: impl Iterator<Item = &'a str> + Clone, unknown: Text) -> Result<(), Stop> {
    if known.clone().any(|name| name == typed) {
        return Ok(());
    }
    let (unknown, near) = (unknown.with("typed", typed), nearest(typed, known));
    Err(Stop::usage(if near.is_empty() {
        unknown
    } else {
        text!("usage.misspelt", what = unknown, near = Text::list(near))
    }))
}

/// Refuses an id that no loaded method has.
pub fn require_method(id: &str, registry: &Registry) -> Result<(), Stop> {
    let ids = registry.methods.iter().map(|method| method.spec.id.as_str());
    require_known(id, ids, text!("usage.unknown-method"))
}
