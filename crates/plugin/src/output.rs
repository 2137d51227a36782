//! What a method hands back: rows, messages, assumptions and figures.

use crate::derived::CellWriter;
use crate::figure::Figure;
use crate::wire::{Assumption, Cure, Diagnostic, Headline, Origin, Reply, Severity};
use crate::{ColumnOf, Field, Place, Problem, Row, Table, Text, text};

/// Collects a method's results. A NaN or an infinity in any of them becomes an input error.
#[derive(Default)]
pub struct Output {
    reply: Reply,
    /// The input row that `each` is working on.
    current: Option<Place>,
    /// Where the last result that is no number was reported, so that a row gets one such error.
    overflow_reported: Option<Option<Place>>,
}

/// Where the value for a blank cell comes from, in words for the report.
#[derive(Clone, Debug)]
pub enum Source {
    /// A usual value, such as a room's temperature by its use.
    Default(Text),
    /// Worked out from other cells.
    Derived(Text),
    /// Taken from a shipped table; name its publication.
    LookedUp(Text),
}

impl Output {
    /// Works on each row in turn. An error in one is reported and the others still run.
    /// Gives the values of the rows that succeeded.
    pub fn each<'a, T: Table + 'a, R>(
        &mut self,
        rows: impl IntoIterator<Item = &'a Row<T>>,
        mut work: impl FnMut(&'a Row<T>, &mut Self) -> Result<R, Problem>,
    ) -> Vec<R> {
        let mut values = Vec::new();
        for row in rows {
            let outer = self.current.replace(row.place());
            match work(row, self) {
                Ok(value) => values.push(value),
                Err(problem) => self.report(problem),
            }
            self.current = outer;
        }
        values
    }

    /// Adds a row to its result table.
    pub fn row<T: Table>(&mut self, row: &T) {
        self.rows([row]);
    }

    pub fn rows<'a, T: Table + 'a>(&mut self, rows: impl IntoIterator<Item = &'a T>) {
        let mut keys = Vec::new();
        T::column_keys(&mut keys);
        let mut table = self.reply.tables.remove(T::KEY).unwrap_or_default();
        if table.columns.is_empty() {
            table.columns = keys.iter().map(|&key| key.to_owned()).collect();
        }
        for row in rows {
            let mut writer = CellWriter { cells: Vec::with_capacity(keys.len()), cures: Vec::new() };
            row.write(&mut writer);
            if let Some(at) = writer.cells.iter().position(|cell| !cell.is_finite()) {
                self.overflow(self.current.clone(), Text::column(T::KEY, keys[at]));
            }
            for (column, text) in writer.cures {
                self.reply.cures.push(Cure { place: Place::table(T::KEY).row(table.rows.len()).column(column), text });
            }
            table.rows.push(writer.cells);
        }
        self.reply.tables.insert(T::KEY.to_owned(), table);
    }

    /// Reports an error and goes on, to find more. No file will be written.
    pub fn error(&mut self, place: impl Into<Option<Place>>, text: Text) {
        self.reply.diagnostics.push(Diagnostic::new(Severity::Error, place, text));
    }

    pub fn warn(&mut self, place: impl Into<Option<Place>>, text: Text) {
        self.reply.diagnostics.push(Diagnostic::new(Severity::Warning, place, text));
    }

    pub fn note(&mut self, place: impl Into<Option<Place>>, text: Text) {
        self.reply.diagnostics.push(Diagnostic::new(Severity::Note, place, text));
    }

    /// Records a problem and goes on.
    pub fn report(&mut self, problem: Problem) {
        match problem {
            Problem::Input(error) => self.error(error.0, error.1),
            Problem::Reported => {}
            Problem::Fault(message) => self.reply.fault = Some(message),
        }
    }

    /// Reports every problem that is there, and ends the row, through `?`, if there was any.
    pub fn require(&mut self, problems: impl IntoIterator<Item = Option<Problem>>) -> Result<(), Problem> {
        let mut outcome = Ok(());
        for problem in problems.into_iter().flatten() {
            self.report(problem);
            outcome = Err(Problem::Reported);
        }
        outcome
    }

    /// Ends the method, through `?`, if any error has been reported.
    pub fn stop_on_errors(&self) -> Result<(), Problem> {
        if self.reply.has_errors() || self.reply.fault.is_some() { Err(Problem::Reported) } else { Ok(()) }
    }

    /// Gives the typed value; for a blank, gives `fallback` and records it for the report with its source.
    pub fn assume<F: Field>(&mut self, cell: Place, typed: Option<F>, fallback: F, source: Source) -> F {
        typed.unwrap_or_else(|| {
            self.assumed(cell, &fallback, source);
            fallback
        })
    }

    /// Records the value that was used for a blank cell.
    pub fn assumed<F: Field>(&mut self, cell: Place, value: &F, source: Source) {
        let (origin, source) = match source {
            Source::Default(text) => (Origin::Default, text),
            Source::Derived(text) => (Origin::Derived, text),
            Source::LookedUp(text) => (Origin::LookedUp, text),
        };
        let value = value.to_value();
        if value.is_finite() {
            self.reply.assumptions.push(Assumption { place: cell, value, origin, source });
        } else {
            let what = Text::column(&cell.table, cell.column.as_deref().unwrap_or_default());
            self.overflow(Some(Place { column: None, ..cell }), what);
        }
    }

    /// Says that the constant defaults of these cells had no effect, so the report does not list them.
    pub fn unused_defaults<T: Table>(&mut self, row: &Row<T>, columns: &[impl ColumnOf<T>]) {
        let blank = columns.iter().filter(|column| !row.has_typed(ColumnOf::<T>::column_key(column)));
        self.reply.unused_defaults.extend(blank.map(|column| row.at(column)));
    }

    pub fn figure(&mut self, figure: Figure) {
        if figure.is_finite() {
            self.reply.figures.push(figure);
        } else {
            self.overflow(self.current.clone(), figure.title);
        }
    }

    pub fn headline(&mut self, headline: Headline) {
        if headline.value.is_finite() {
            self.reply.headlines.push(headline);
        } else {
            self.overflow(self.current.clone(), headline.label);
        }
    }

    /// A sentence for the method's section of the report. The same one is kept once.
    pub fn remark(&mut self, text: Text) {
        if !self.reply.remarks.contains(&text) {
            self.reply.remarks.push(text);
        }
    }

    fn overflow(&mut self, place: Option<Place>, what: Text) {
        // Outside `each` there is no row to name, and an earlier error is the likely cause.
        let explained = self.overflow_reported.as_ref() == Some(&place) || (place.is_none() && self.reply.has_errors());
        if !explained {
            self.error(place.clone(), text!("method.not-finite", what = what));
            self.overflow_reported = Some(place);
        }
    }

    pub(crate) fn into_reply(self) -> Reply {
        match self.reply {
            Reply { fault: Some(message), .. } => Reply::fault(message),
            reply if reply.has_errors() => Reply { diagnostics: reply.diagnostics, ..Reply::default() },
            reply => reply,
        }
    }
}
