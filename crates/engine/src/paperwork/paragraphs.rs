//! The job's own text, and where in the report each piece stands.

use heatsheet_plugin::manifest::ColumnSpec;
use heatsheet_plugin::names::nearest;
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Place, Text, text};

use super::findings::{is_used, severity_of_absence};
use super::wanted::hides_chapter;
use super::{HEADING, PARAGRAPHS, PLACE, REPORT, TEXT, Wanted};
use crate::input::{Address, Input};
use crate::job::Job;
use crate::message::Message;
use crate::outcome::{Outcome, Section};

/// A piece of the job's own text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Paragraph {
    /// If it names a chapter, the outcome has that method's section.
    pub position: Position,
    /// May be empty.
    pub heading: String,
    /// Plain, with its line breaks.
    pub text: String,
    /// The cell that places it.
    pub address: Option<Address>,
}

/// A place in the report.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Position {
    /// Ahead of all results.
    BeforeSummary,
    /// Between the summary and the first chapter.
    #[default]
    AfterSummary,
    /// Under the heading of the chapter of the method with this id.
    Start(String),
    /// At the end of that chapter.
    End(String),
    /// After the last chapter.
    BeforeSignature,
}

impl Position {
    /// By the key of its choice.
    pub(super) fn of(key: &str) -> Self {
        match key.split_once(':').unwrap_or((key, "")) {
            ("before_summary", _) => Self::BeforeSummary,
            ("start", method) => Self::Start(method.to_owned()),
            ("end", method) => Self::End(method.to_owned()),
            ("before_signature", _) => Self::BeforeSignature,
            _ => Self::AfterSummary,
        }
    }

    pub(super) fn key(&self) -> String {
        match self.chapter() {
            Some(method) => format!("{}:{method}", self.kind()),
            None => self.kind().to_owned(),
        }
    }

    /// What a template calls it, without the chapter.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::BeforeSummary => "before_summary",
            Self::AfterSummary => "after_summary",
            Self::Start(_) => "start",
            Self::End(_) => "end",
            Self::BeforeSignature => "before_signature",
        }
    }

    /// The id of the method in whose chapter it is.
    pub fn chapter(&self) -> Option<&str> {
        match self {
            Self::Start(method) | Self::End(method) => Some(method),
            _ => None,
        }
    }
}

impl Paragraph {
    /// Where it stands in a report without the parts `hidden`.
    pub fn position_without(&self, hidden: &[String]) -> &Position {
        match self.position.chapter() {
            Some(method) if hides_chapter(hidden, method) => &Position::BeforeSignature,
            _ => &self.position,
        }
    }
}

impl Outcome {
    /// Tells of the paragraphs that these choices move or leave unprinted, and of choices that leave no file at all.
    pub fn messages_on(&self, wanted: &Wanted) -> Vec<Message> {
        let mut messages = Vec::new();
        let hidden = wanted.hidden();
        for paragraph in &self.paragraphs {
            let text = if !wanted.has_document(REPORT) {
                text!("paperwork.paragraph.no-report")
            } else if *paragraph.position_without(&hidden) != paragraph.position {
                text!("paperwork.paragraph.chapter-hidden")
            } else {
                continue;
            };
            messages.push(Message { address: paragraph.address.clone(), ..Message::new(Severity::Note, text) });
        }
        if !self.input_refused && !self.document_keys().any(|key| wanted.has_document(key)) {
            messages.push(Message::new(Severity::Warning, text!("paperwork.nothing-wanted")));
        }
        messages
    }
}

/// The sheet's rows. One whose place the report lacks goes before the signature, with a message.
pub(crate) fn paragraphs(job: &Job<'_>, input: &Input, outcome: &mut Outcome) -> Vec<Paragraph> {
    let sheet = job.registry.paperwork_sheet(PARAGRAPHS).filter(|_| is_used(input));
    let Some(places) = sheet.and_then(|sheet| sheet.column(PLACE)) else { return Vec::new() };
    let (rows, mut paragraphs) = (input.table(PARAGRAPHS), Vec::new());
    for row in 0..rows.rows.len() {
        let [place, heading, text] = [PLACE, HEADING, TEXT].map(|key| rows.get(row, key).to_string());
        let address = |column: &'static str| input.address(&Place::table(PARAGRAPHS).row(row).column(column));
        let mut say = |column: &'static str, severity: Severity, text: Text| {
            outcome.messages.push(Message { address: address(column), ..Message::new(severity, text) });
        };
        if text.is_empty() {
            if !heading.is_empty() {
                say(TEXT, Severity::Warning, text!("paperwork.paragraph.no-text", heading = heading));
            }
            continue;
        }
        let position = match position(&place, places, job, &outcome.sections) {
            Ok(position) => position,
            Err((severity, cause)) => {
                say(PLACE, severity, cause);
                Position::BeforeSignature
            }
        };
        paragraphs.push(Paragraph { position, heading, text, address: address(PLACE) });
    }
    paragraphs
}

fn position(
    typed: &str,
    places: &ColumnSpec,
    job: &Job<'_>,
    sections: &[Section],
) -> Result<Position, (Severity, Text)> {
    if typed.is_empty() {
        return Ok(Position::default());
    }
    let Some(choice) = places.choice(typed) else {
        let near = nearest(typed, places.choice_spellings());
        let cause = match near.first() {
            Some(near) => text!("paperwork.paragraph.misspelt-place", near = *near),
            None => text!("paperwork.paragraph.unknown-place"),
        };
        return Err((Severity::Warning, cause.with("typed", typed)));
    };
    let position = Position::of(&choice.key);
    if position.chapter().is_some_and(|id| sections.iter().all(|section| section.method.id != id)) {
        let place = choice.label_in(job.translator.language());
        return Err((severity_of_absence(job), text!("paperwork.paragraph.no-chapter", place = place)));
    }
    Ok(position)
}
