//! The trait that an author implements, and the declaration that it returns.

use std::collections::BTreeMap;

use crate::figure::Figure;
use crate::manifest::{DocumentSpec, MethodSpec, Suggestion, TableSpec, Trigger};
use crate::{Column, Date, Input, Output, Place, Problem, Table};

/// A calculation: tables in, tables out. It must use no clock, file or environment variable.
pub trait Method {
    /// Its id, its tables and what starts it.
    fn spec() -> Spec;

    /// Calculates. Whatever it has put into `out` is dropped if it reports an error.
    fn run(input: &Input, out: &mut Output) -> Result<(), Problem>;

    /// Called in place of `run` when a method that this one reads has failed, so that the user hears of
    /// all input errors in one run. Report those that need no other method's results.
    fn check(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Ok(())
    }

    /// Called after all other methods if the spec says [`draws_last`](Spec::draws_last), also when errors stopped
    /// the calculation. It gets the input of `run` less the faulty rows, and [`Input::messages`]. Only figures count.
    fn draw(_input: &Input, _out: &mut Output) -> Result<(), Problem> {
        Ok(())
    }
}

/// Project
/// The job's details, and values that hold for the whole of it.
#[derive(Table)]
#[table(key = "project", single)]
struct Cover {
    /// Project name
    /// The title of the report.
    #[column(cover)]
    name: Option<String>,
    /// Site address
    #[column(cover)]
    address: Option<String>,
    /// Client
    #[column(cover)]
    client: Option<String>,
    /// Designer
    /// Who signs the report.
    #[column(cover)]
    author: Option<String>,
    /// Date
    /// Printed on the report. Blank: the day of the run.
    #[column(cover)]
    date: Option<Date>,
    /// Revision
    #[column(cover)]
    revision: Option<String>,
    /// Currency
    /// Printed beside amounts of money, as EUR or Kč; nothing is converted. Blank: that of the firm's settings.
    #[column(cover, currency)]
    currency: Option<String>,
}

/// What a method reads and writes. Its words are in `texts/en/*.toml` under `[method.<id>]`.
#[must_use]
pub struct Spec {
    pub(crate) method: MethodSpec,
    pub(crate) lists: BTreeMap<String, Vec<Suggestion>>,
}

impl Spec {
    /// Every method has the table `project` with the cells of the report's cover.
    pub fn new(id: &str) -> Self {
        Self { method: MethodSpec { id: id.to_owned(), ..MethodSpec::default() }, lists: BTreeMap::new() }
            .input::<Cover>()
    }

    /// An input table whose rows start the method.
    pub fn trigger<T: Table>(self) -> Self {
        self.input::<T>().when(Trigger::rows(T::KEY))
    }

    /// A further reason to start the method.
    pub fn when(mut self, trigger: Trigger) -> Self {
        self.method.triggers.push(trigger);
        self
    }

    /// The choice on a form that starts the method, as in `Site::WALLS.trigger().one_of(&[Walls::Drawn])`.
    /// Without it, the sheets and columns that only this method owns are not read.
    pub fn switch(mut self, switch: Trigger) -> Self {
        self.method.switch = Some(switch.clone());
        self.when(switch)
    }

    /// An input table. Several structs may declare columns of one table.
    pub fn input<T: Table>(mut self) -> Self {
        declare::<T>(&mut self.method.inputs);
        self
    }

    /// Another method's result table; that method runs first.
    pub fn reads<T: Table>(mut self) -> Self {
        declare::<T>(&mut self.method.reads);
        self
    }

    /// Another method's result table, which is empty unless that method runs anyway.
    pub fn may_read<T: Table>(mut self) -> Self {
        declare::<T>(&mut self.method.optional_reads);
        self
    }

    /// A result table. Declare the one that matters most first.
    pub fn result<T: Table>(mut self) -> Self {
        declare::<T>(&mut self.method.results);
        self
    }

    /// Columns of an input table that the method fills in, or in which it adds rows. It then runs before the others.
    pub fn supplies<T: Table>(mut self) -> Self {
        declare::<T>(&mut self.method.supplies);
        self
    }

    /// A PDF of the method's own, `<job>-<key>.pdf`. Its title stands in the texts as `document.<key>`.
    pub fn document(mut self, key: &str) -> Self {
        self.method.documents.push(DocumentSpec { key: key.to_owned(), ..DocumentSpec::default() });
        self
    }

    /// Has [`Method::draw`] called. A check of the workbook writes the figures to `<job>-<key>.pdf`, whose title
    /// stands in the texts as `document.<key>`.
    pub fn draws_last(mut self, key: &str) -> Self {
        self.method.drawings.get_or_insert_default().document.key = key.to_owned();
        self
    }

    /// A result table for [`Method::draw`]. It is empty unless its method has given results.
    pub fn draws_from<T: Table>(mut self) -> Self {
        declare::<T>(&mut self.method.drawings.get_or_insert_default().reads);
        self
    }

    /// Input columns that [`Method::draw`] can do without: a faulty cell comes blank, and its row stays.
    pub fn draws_despite<T: Table>(mut self, columns: &[Column<T>]) -> Self {
        self.method.drawings.get_or_insert_default().despite.extend(columns.iter().map(|column| column.place()));
        self
    }

    /// A small picture for the start sheet of a template.
    pub fn picture(mut self, figure: Figure) -> Self {
        self.method.pictures.push(figure);
        self
    }

    /// Marks the method as new, so that it gives way to a plugin that already has one of its names.
    pub fn yields(mut self) -> Self {
        self.method.yields = true;
        self
    }

    /// A list for the drop-down of the columns that name it in `suggests`.
    pub fn list(mut self, name: &str, suggestions: impl IntoIterator<Item = Suggestion>) -> Self {
        self.lists.insert(name.to_owned(), suggestions.into_iter().collect());
        self
    }

    /// Puts the method's sheets into the default template.
    pub fn starter(mut self) -> Self {
        self.method.starter = true;
        self
    }

    /// True if the method has so far declared this table or column as its own, and not as a view.
    pub fn owns(&self, name: &Place) -> bool {
        let mut tables = self.method.inputs.iter().chain(&self.method.results).filter(|table| table.key == name.table);
        tables.any(|table| match name.column.as_deref() {
            Some(column) => table.column(column).is_some_and(|column| !column.view),
            None => !table.is_view(),
        })
    }
}

fn declare<T: Table>(tables: &mut Vec<TableSpec>) {
    match tables.iter_mut().find(|table| table.key == T::KEY) {
        Some(table) => table.absorb(T::declare()),
        None => tables.push(T::declare()),
    }
}
