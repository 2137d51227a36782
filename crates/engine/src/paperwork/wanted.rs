//! Which documents, and which parts of the report, are wanted.

use std::collections::BTreeMap;

use heatsheet_plugin::manifest::MethodSpec;

use super::WANTED;
use crate::input::Input;
use crate::registry::Registry;

/// The parts of a report that can be left out, beside each method's section, which goes by the method's id.
pub const PARTS: &[&str] =
    &["cover", "summary", "contents", "sections", "assumptions", "messages", "methods", "signature"];
/// The part that stands for all methods' sections.
const SECTIONS: &str = "sections";
/// Names the design report among the documents.
pub const REPORT: &str = "report";
/// Names the results workbook among the documents.
pub const RESULTS: &str = "results";

const DOCUMENT_PREFIX: &str = "document_";
const CHAPTER_PREFIX: &str = "chapter_";
const LANGUAGE: &str = "language";
pub(super) const OWN_ROWS: &str = "own_rows";
const FULL_REPORT: &str = "full_report";

/// What a workbook or a client says of a job's outputs. Whatever it does not mention is left to the next in rank.
/// Fields may be added, so end a literal with `..Wanted::default()`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Wanted {
    /// By [`REPORT`], [`RESULTS`], or the key of a method's document.
    pub documents: BTreeMap<String, bool>,
    /// By a name from [`PARTS`], or a method's id.
    pub parts: BTreeMap<String, bool>,
    /// Print every detail, however large the job.
    pub full_report: Option<bool>,
    /// A code such as `cs`.
    pub language: Option<String>,
}

impl Wanted {
    /// What a workbook's form says. A faulty cell says nothing, and is an error of the job.
    pub fn of(input: &Input, registry: &Registry) -> Self {
        let mut wanted = Self::default();
        let Some(form) = registry.paperwork_sheet(WANTED) else { return wanted };
        for column in &form.columns {
            let cell = input.table(WANTED).get(0, &column.key);
            match (Choosable::of(&column.key), cell.as_bool()) {
                (Choosable::Document(key), Some(answer)) => wanted.documents.extend([(key.to_owned(), answer)]),
                (Choosable::Part(name) | Choosable::Chapter(name), Some(answer)) => {
                    wanted.parts.extend([(name.to_owned(), answer)])
                }
                (Choosable::FullReport, answer) => wanted.full_report = answer,
                (Choosable::Language, _) => {
                    wanted.language = cell.as_text().and_then(|typed| Some(column.choice(typed)?.key.clone()))
                }
                _ => {}
            }
        }
        wanted
    }

    /// These choices, and those of `lower` on all that these leave open.
    #[must_use]
    pub fn over(&self, mut lower: Self) -> Self {
        lower.documents.extend(self.documents.clone());
        lower.parts.extend(self.parts.clone());
        lower.full_report = self.full_report.or(lower.full_report);
        lower.language = self.language.clone().or(lower.language);
        lower
    }

    /// A document is made unless somebody says no.
    pub fn has_document(&self, key: &str) -> bool {
        self.documents.get(key).copied().unwrap_or(true)
    }

    /// The parts and the methods' ids that the report leaves out.
    pub fn hidden(&self) -> Vec<String> {
        self.parts.iter().filter(|(_, is_wanted)| !**is_wanted).map(|(name, _)| name.clone()).collect()
    }
}

/// Whether a report without the parts `hidden` lacks the chapter of this method.
pub(super) fn hides_chapter(hidden: &[String], method: &str) -> bool {
    hidden.iter().any(|part| part == method || part == SECTIONS)
}

/// What an item of the form decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choosable<'a> {
    /// Whether the file with this key is made.
    Document(&'a str),
    /// The language of all files.
    Language,
    /// Whether the report has this one of [`PARTS`].
    Part(&'a str),
    /// Whether the user's own rows of the project stand on the cover.
    OwnRows,
    /// Whether a large job's report has every detail.
    FullReport,
    /// Whether the report has the chapter of the method with this id.
    Chapter(&'a str),
}

impl<'a> Choosable<'a> {
    /// By the item's key.
    pub fn of(key: &'a str) -> Self {
        if let Some(document) = key.strip_prefix(DOCUMENT_PREFIX) {
            return Self::Document(document);
        }
        if let Some(method) = key.strip_prefix(CHAPTER_PREFIX) {
            return Self::Chapter(method);
        }
        match key {
            REPORT | RESULTS => Self::Document(key),
            LANGUAGE => Self::Language,
            OWN_ROWS => Self::OwnRows,
            FULL_REPORT => Self::FullReport,
            part => Self::Part(part),
        }
    }

    /// What plugins name has a prefix, so that it never meets a fixed key.
    pub(super) fn key(self) -> String {
        match self {
            Self::Document(key @ (REPORT | RESULTS)) | Self::Part(key) => key.to_owned(),
            Self::Document(key) => format!("{DOCUMENT_PREFIX}{key}"),
            Self::Chapter(method) => format!("{CHAPTER_PREFIX}{method}"),
            Self::Language => LANGUAGE.to_owned(),
            Self::OwnRows => OWN_ROWS.to_owned(),
            Self::FullReport => FULL_REPORT.to_owned(),
        }
    }

    /// Whether a job with these methods has anything to decide here.
    pub(super) fn is_offered_with(self, methods: &[&MethodSpec]) -> bool {
        match self {
            Self::Document(REPORT | RESULTS) => true,
            Self::Document(key) => methods.iter().flat_map(|method| &method.documents).any(|known| known.key == key),
            Self::Chapter(id) => methods.iter().any(|method| method.id == id),
            _ => true,
        }
    }
}
