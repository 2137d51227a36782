//! An error, a warning or a note. It stays data until a translator words it for whoever reads it.

use std::sync::Arc;

use heatsheet_plugin::manifest::Manifest;
use heatsheet_plugin::rules::schema::Schema;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text};

use crate::input::Address;

/// Something to tell the user, in no language yet.
#[derive(Clone, Debug)]
pub struct Message {
    /// Whether it stops the job.
    pub severity: Severity,
    /// The cause; its entry among the translations also holds the remedy.
    pub text: Text,
    /// Sentences around the cause, from the innermost out. Each has the placeholder `{message}`.
    pub frames: Vec<Text>,
    /// Where the ids and labels of `text` are looked up.
    pub vocabulary: Vocabulary,
    /// The method that gave it.
    pub method: Option<String>,
    /// What it is about, in the input as typed.
    pub place: Option<Place>,
    /// The name of the row that `place` is in.
    pub row_name: Option<String>,
    /// Where the user finds that.
    pub address: Option<Address>,
}

/// What a text may name, beside the program's own texts.
#[derive(Clone, Default)]
pub struct Vocabulary {
    /// The plugin that wrote the text, for its translations.
    pub plugin: Option<Arc<Manifest>>,
    /// For the labels of tables, columns and choices.
    pub schema: Option<Arc<Schema>>,
}

// Derived, this would print every table of every method.
impl std::fmt::Debug for Vocabulary {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Vocabulary").field(&self.plugin.as_ref().map(|plugin| &plugin.name)).finish()
    }
}

/// A message in one language.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Worded {
    /// The cause.
    pub text: String,
    /// The remedy.
    pub hint: Option<String>,
}

impl Message {
    /// One of the program's own texts, about no cell.
    pub fn new(severity: Severity, text: Text) -> Self {
        Self {
            severity,
            text,
            frames: Vec::new(),
            vocabulary: Vocabulary::default(),
            method: None,
            place: None,
            row_name: None,
            address: None,
        }
    }

    /// The id of its text: the same for messages of one kind.
    pub fn id(&self) -> &str {
        self.text.id()
    }

    /// Puts the cause into the `{message}` of another text. The remedy stays.
    #[must_use]
    pub fn within(mut self, frame: Text) -> Self {
        self.frames.push(frame);
        self
    }

    /// True if it stops the job.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
