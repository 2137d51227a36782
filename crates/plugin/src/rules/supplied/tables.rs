//! The input as the methods get it.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashSet};

use super::copies::Copier;
use super::draft::Draft;
use super::family::family;
use super::origin::{Base, Origin, Traced};
use crate::manifest::MethodSpec;
use crate::place::Place;
use crate::rules::schema::Schema;
use crate::supply::Supply;
use crate::text::Text;
use crate::value::{TableData, Tables};

/// As many as a sheet may have. Copies of copies multiply, and must not fill the memory.
const MOST_ROWS: usize = 200_000;

/// For each table that changed, the number that each row had before; `None` for a new row.
pub type Moves = BTreeMap<String, Vec<Option<usize>>>;

/// Why a supply is not taken.
#[derive(Debug)]
pub enum Refusal {
    /// The user asks for too much, at this place of the method's input.
    Input(Box<(Place, Text)>),
    /// A mistake in the plugin.
    Fault(String),
}

/// Typed tables, and whatever has been supplied so far.
pub struct Supplied<'a> {
    tables: Cow<'a, Tables>,
    /// One for each row of each table that is no longer as typed.
    origins: BTreeMap<String, Vec<Origin>>,
    /// Of all copies.
    suffixes: HashSet<String>,
}

impl<'a> Supplied<'a> {
    /// With nothing supplied yet. The tables are copied only once something is.
    pub fn new(typed: &'a Tables) -> Self {
        Self { tables: Cow::Borrowed(typed), origins: BTreeMap::new(), suffixes: HashSet::new() }
    }

    /// What the next method is triggered and validated on.
    pub fn tables(&self) -> &Tables {
        &self.tables
    }

    /// True while nothing has been supplied.
    pub fn is_as_typed(&self) -> bool {
        self.origins.is_empty()
    }

    /// The typed place behind a place of these tables.
    pub fn trace(&self, place: &Place) -> Traced {
        let origin = place.row.and_then(|row| self.origins.get(place.table.as_ref())?.get(row));
        match origin {
            Some(origin) => origin.trace(place),
            None => Traced { place: place.clone(), supplier: None },
        }
    }

    /// The typed row whose cells a row has, if there is one.
    pub fn typed_row(&self, table: &str, row: usize) -> Option<usize> {
        match self.origins.get(table).and_then(|origins| origins.get(row)).map(|origin| &origin.base) {
            Some(Base::Typed(typed)) => Some(*typed),
            Some(Base::Added(_)) => None,
            None => Some(row),
        }
    }

    /// Whether a table has rows that stem from none of its typed ones.
    pub fn has_added_rows(&self, table: &str) -> bool {
        self.origins.get(table).into_iter().flatten().any(|origin| matches!(origin.base, Base::Added(_)))
    }

    /// A name as its original has it: each word without the suffixes of copies.
    pub fn without_suffixes(&self, name: &str) -> String {
        let mut words: Vec<&str> = name.split(' ').collect();
        for word in &mut words {
            while let Some((at, _)) = word.char_indices().skip(1).find(|(at, _)| self.suffixes.contains(&word[*at..])) {
                *word = &word[..at];
            }
        }
        words.join(" ")
    }

    /// Works in what one method supplies, once its reply is known to conform. After a refusal nothing has changed.
    pub fn add(
        &mut self,
        method: &MethodSpec,
        supplies: &BTreeMap<String, Supply>,
        schema: &Schema,
    ) -> Result<Moves, Refusal> {
        let mut drafts = BTreeMap::new();
        for (key, supply) in supplies {
            let mut draft = self.draft(key);
            draft.change(supply, &|from| self.behind(from, method));
            if let Some(last) = supply.rows.last() {
                check_size(key, &draft, &last.from)?;
            }
            drafts.insert(key.clone(), draft);
        }
        for (key, supply) in supplies.iter().filter(|(_, supply)| !supply.copies.is_empty()) {
            self.copy(key, supply, method, schema, &mut drafts)?;
        }
        self.suffixes.extend(supplies.values().flat_map(|supply| &supply.copies).map(|copies| copies.suffix.clone()));
        let mut moves = Moves::new();
        for (key, draft) in drafts {
            let (table, origins, before) = draft.finish();
            self.tables.to_mut().insert(key.clone(), table);
            self.origins.insert(key.clone(), origins);
            moves.insert(key, before);
        }
        Ok(moves)
    }

    fn copy(
        &self,
        key: &str,
        supply: &Supply,
        method: &MethodSpec,
        schema: &Schema,
        drafts: &mut BTreeMap<String, Draft>,
    ) -> Result<(), Refusal> {
        let Some(head) = schema.input(key) else { return Ok(()) };
        let family = family(head, method, schema);
        for member in &family {
            drafts.entry(member.table.key.clone()).or_insert_with(|| self.draft(&member.table.key));
        }
        let mut copier = Copier::new(family, drafts);
        for copies in &supply.copies {
            copier
                .copy(copies, &self.behind(&copies.from, method), drafts)
                .map_err(|id| Refusal::Fault(format!("it copies the row `{id}`, which `{key}` does not have")))?;
            for (key, draft) in drafts.iter() {
                check_size(key, draft, &copies.from)?;
            }
        }
        Ok(())
    }

    fn draft(&self, key: &str) -> Draft {
        Draft::new(self.tables.get(key).unwrap_or(&TableData::default()), self.origins.get(key))
    }

    /// `from` may itself have been supplied by an earlier method.
    fn behind(&self, from: &Place, method: &MethodSpec) -> Traced {
        Traced { place: self.trace(from).place, supplier: Some(method.id.clone()) }
    }
}

fn check_size(key: &str, draft: &Draft, from: &Place) -> Result<(), Refusal> {
    if draft.lines.len() <= MOST_ROWS {
        return Ok(());
    }
    let text = crate::text!("method.too-many-rows", table = Text::table(key), limit = MOST_ROWS);
    Err(Refusal::Input(Box::new((from.clone(), text))))
}
