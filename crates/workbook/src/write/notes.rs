//! The sheets of messages and of assumptions.

use heatsheet_engine::{Assumed, Outcome};
use heatsheet_plugin::wire::{Origin, Severity};
use heatsheet_plugin::{Text, text};
use rust_xlsxwriter::{Format, Worksheet};

use super::file::Written;
use super::look::Look;
use super::page::{FIRST_ROW, MOST_ROWS, Page};

/// A row's texts, and the format of the first.
type Line<'a, const N: usize> = ([String; N], &'a Format);

pub fn messages(outcome: &Outcome, look: &Look<'_>) -> Written<Option<Worksheet>> {
    let messages = outcome.messages.iter().map(|message| {
        let format = match message.severity {
            Severity::Error => &look.failed,
            Severity::Warning => &look.warning,
            Severity::Note => &look.prose,
        };
        let worded = look.translator.word(message);
        let cells = [
            look.translator.severity(message.severity),
            message.address.as_ref().map(ToString::to_string).unwrap_or_default(),
            message.row_name.clone().unwrap_or_default(),
            worded.text,
            worded.hint.unwrap_or_default(),
        ];
        (cells, format)
    });
    let remarks = outcome.sections.iter().flat_map(|section| {
        let (kind, method) = (look.say(text!("write.notes.remark")), look.translator.pick(&section.method.title));
        let cells =
            move |remark: &String| [kind.clone(), String::new(), method.to_owned(), remark.clone(), String::new()];
        section.remarks.iter().map(cells).map(|cells| (cells, &look.prose))
    });
    let columns = [
        (text!("write.notes.kind"), 12),
        (text!("write.notes.cell"), 24),
        (text!("write.notes.concerns"), 26),
        (text!("write.notes.message"), 70),
        (text!("write.notes.remedy"), 44),
    ];
    sheet(text!("sheet.messages"), columns, messages.chain(remarks).collect(), look)
}

pub fn assumptions(outcome: &Outcome, look: &Look<'_>) -> Written<Option<Worksheet>> {
    let line = |assumed: &Assumed| {
        let table = outcome.schema.table(&assumed.table).map(|table| table.label_in(look.language()));
        let origin = match assumed.origin {
            Origin::Default => text!("write.notes.default"),
            Origin::Derived => text!("write.notes.derived"),
            Origin::LookedUp => text!("write.notes.looked-up"),
        };
        let cells = [
            table.unwrap_or(&assumed.table).to_owned(),
            assumed.label.clone(),
            assumed.value.clone(),
            look.say(origin),
            assumed.source.clone(),
            look.translator.list(assumed.row_names.iter().cloned()),
        ];
        (cells, &look.prose)
    };
    let columns = [
        (text!("write.notes.sheet"), 18),
        (text!("form.item"), 32),
        (text!("form.value"), 20),
        (text!("write.notes.origin"), 16),
        (text!("write.notes.source"), 46),
        (text!("write.notes.rows"), 46),
    ];
    sheet(text!("sheet.assumptions"), columns, outcome.assumptions.iter().map(line).collect(), look)
}

fn sheet<const N: usize>(
    name: Text,
    columns: [(Text, usize); N],
    mut lines: Vec<Line<'_, N>>,
    look: &Look<'_>,
) -> Written<Option<Worksheet>> {
    if lines.is_empty() {
        return Ok(None);
    }
    lines.truncate(MOST_ROWS);
    let (name, help) = look.pair(name);
    let (headers, widths): (Vec<String>, Vec<usize>) =
        columns.into_iter().map(|(text, width)| (look.say(text), width)).unzip();
    let mut page = Page::new(look, &name, &widths)?;
    page.introduce(&name, &help)?;
    page.header(headers.iter().map(|header| (header.as_str(), &look.header)))?;
    page.name_rows(lines.len(), N)?;
    page.filter(lines.len())?;

    for (row, (texts, format)) in (FIRST_ROW..).zip(&lines) {
        let mut cells = texts.each_ref().map(|text| (text.as_str(), &look.prose));
        cells[0].1 = format;
        page.paragraphs(row, &cells)?;
    }
    Ok(Some(page.sheet))
}
