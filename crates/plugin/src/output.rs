//! What a method hands back: rows, messages, assumptions and figures.

use crate::derived::CellWriter;
use crate::figure::Figure;
use crate::supply::{AddedRow, CopiedRow, Copies, FilledCell, Supply};
use crate::wire::{Assumption, Cure, Diagnostic, Failure, Headline, Origin, Reply, Severity, Wording};
use crate::{Column, ColumnOf, Field, Place, Problem, Record, Row, Table, Text, text};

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

    /// Adds rows to their result table, which then exists even if there are none.
    pub fn rows<'a, T: Table + 'a>(&mut self, rows: impl IntoIterator<Item = &'a T>) {
        let mut keys = Vec::new();
        T::column_keys(&mut keys);
        let mut table = self.reply.tables.remove(T::KEY).unwrap_or_default();
        if table.columns.is_empty() {
            table.columns = keys.iter().map(|&key| key.to_owned()).collect();
        }
        for row in rows {
            let mut writer = CellWriter { cells: Vec::with_capacity(keys.len()), ..CellWriter::default() };
            row.write(&mut writer);
            if let Some(at) = writer.cells.iter().position(|cell| !cell.is_finite()) {
                self.overflow(self.current.clone(), Text::column(T::KEY, keys[at]));
            }
            let cell = |column| Place::table(T::KEY).row(table.rows.len()).column(column);
            for (column, text) in writer.cures {
                self.reply.cures.push(Cure { place: cell(column), text });
            }
            for (column, failure) in writer.failures {
                self.reply.failures.push(Failure { place: Some(cell(column)), ..failure });
            }
            table.rows.push(writer.cells);
        }
        self.reply.tables.insert(T::KEY.to_owned(), table);
    }

    /// Has the host word a text cell of the row that was added last. Other methods and all files get the words.
    pub fn word<T: Table>(&mut self, column: Column<T>, text: Text) {
        let row_count = self.reply.tables.get(T::KEY).map_or(0, |table| table.rows.len());
        match row_count.checked_sub(1) {
            Some(row) => self.reply.wordings.push(Wording { place: column.place().row(row), text }),
            None => self.report(Problem::Fault(format!("`{}` has no row to word", T::KEY))),
        }
    }

    /// Reports an error and goes on, to find more. No file will be written.
    pub fn error(&mut self, place: impl Into<Option<Place>>, text: Text) {
        self.reply.diagnostics.push(Diagnostic::new(Severity::Error, place, text));
    }

    /// Says that a value is doubtful. The job is calculated, but fails under `--strict`.
    pub fn warn(&mut self, place: impl Into<Option<Place>>, text: Text) {
        self.reply.diagnostics.push(Diagnostic::new(Severity::Warning, place, text));
    }

    /// Says something that needs no action.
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

    /// Adds a chart or a drawing to the report and the results workbook.
    pub fn figure(&mut self, figure: Figure) {
        if figure.is_finite() {
            self.reply.figures.push(figure);
        } else {
            self.overflow(self.current.clone(), figure.title);
        }
    }

    /// Adds a figure to the summary, and to the comparison of scenarios.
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

    /// A sentence for the summary, which a reader of nothing else must not miss. The same one is kept once.
    pub fn summary_remark(&mut self, text: Text) {
        if !self.reply.summary_remarks.contains(&text) {
            self.reply.summary_remarks.push(text);
        }
    }

    /// Supplies a value for a cell, if it is blank. A message on the value points at `from`, which may be the cell.
    pub fn fill<T: Table, F: Field>(&mut self, row: &Row<T>, column: impl ColumnOf<T>, value: &F, from: Place) {
        let (column, value) = (column.column_key().to_owned(), value.to_value());
        if !value.is_finite() {
            self.overflow(Some(from.clone()), Text::column(T::KEY, &column));
        }
        self.supply_of::<T>().cells.push(FilledCell { row: row.index(), column, value, from });
    }

    /// Supplies a further row of an input table. A message on it points at `from`.
    pub fn supply<T: Table>(&mut self, cells: &T, from: Place) -> &mut AddedRow {
        self.add_row(None, cells, from)
    }

    /// Supplies a row that has the cells of `typed`, those of other methods too, wherever `changes` is blank.
    /// If `typed` is [removed](Self::remove), the new row stands in its place.
    pub fn supply_like<T: Table, Changes: Table>(&mut self, typed: &Row<T>, changes: &Changes) -> &mut AddedRow {
        if T::KEY != Changes::KEY {
            self.report(Problem::Fault(format!("a row of `{}` cannot be like one of `{}`", Changes::KEY, T::KEY)));
        }
        self.add_row(Some(typed.index()), changes, typed.place())
    }

    /// Keeps a typed row from the other methods. The results workbook still has it.
    pub fn remove<T: Table>(&mut self, typed: &Row<T>) {
        self.supply_of::<T>().removed.push(typed.index());
    }

    /// Repeats a group of rows, each given by its id and the cells in which its copy differs. The host repeats what
    /// belongs to them in tables that this method may never have heard of, as [`Copies`] describes.
    pub fn copy<T: Table>(&mut self, group: impl IntoIterator<Item = (String, T)>, suffix: &str, from: Place) {
        let mut rows = Vec::new();
        for (id, changes) in group {
            rows.push(CopiedRow { id, cells: self.supplied_cells(&changes, &from) });
        }
        self.supply_of::<T>().copies.push(Copies { suffix: suffix.to_owned(), rows, from });
    }

    fn supply_of<T: Table>(&mut self) -> &mut Supply {
        self.reply.supplies.entry(T::KEY.to_owned()).or_default()
    }

    fn add_row<T: Table>(&mut self, like: Option<usize>, cells: &T, from: Place) -> &mut AddedRow {
        let cells = self.supplied_cells(cells, &from);
        let rows = &mut self.supply_of::<T>().rows;
        let new = rows.len();
        rows.push(AddedRow { like, cells, from, cells_from: Default::default() });
        &mut rows[new]
    }

    /// The cells of a row that are not blank.
    fn supplied_cells<T: Table>(&mut self, row: &T, from: &Place) -> Record {
        let (mut keys, mut writer) = (Vec::new(), CellWriter::default());
        T::column_keys(&mut keys);
        row.write(&mut writer);
        if let Some(at) = writer.cells.iter().position(|cell| !cell.is_finite()) {
            self.overflow(Some(from.clone()), Text::column(T::KEY, keys[at]));
        }
        keys.into_iter().map(str::to_owned).zip(writer.cells).filter(|(_, cell)| !cell.is_blank()).collect()
    }

    fn overflow(&mut self, place: Option<Place>, what: Text) {
        // Outside `each` there is no row to name, and an earlier error is the likely cause.
        let explained = self.overflow_reported.as_ref() == Some(&place) || (place.is_none() && self.reply.has_errors());
        if !explained {
            self.error(place.clone(), text!("method.not-finite", what = what));
            self.overflow_reported = Some(place);
        }
    }

    /// The reply of a last call. Its messages on the input have been given already.
    pub(crate) fn into_figures(self) -> Reply {
        if self.overflow_reported.is_some() && self.reply.figures.is_empty() {
            return Reply::fault("a figure holds a number that is not finite");
        }
        Reply { figures: self.reply.figures, fault: self.reply.fault, ..Reply::default() }
    }

    pub(crate) fn into_reply(self) -> Reply {
        match self.reply {
            Reply { fault: Some(message), .. } => Reply::fault(message),
            reply if reply.has_errors() => Reply { diagnostics: reply.diagnostics, ..Reply::default() },
            reply => reply,
        }
    }
}
