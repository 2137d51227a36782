//! Points a formula's references at the places where their cells have gone.

use std::collections::HashMap;

use rust_xlsxwriter::utility::check_name;

use super::cells::Cells;
use super::obstacle::Obstacle;
use super::reliance::Reliance;
use super::tokens::{Token, tokens};
use crate::carry::area::{Area, LAST_COLUMN, LAST_ROW, Shift};
use crate::carry::placement::Placement;
use crate::carry::stored::DefinedName;
use crate::write::names::prefix;

/// Excel's limit, in characters.
const LONGEST: usize = 8192;
/// How deep names may be defined by other names. Each level costs a pass over all that are left.
const DEEPEST_NAME: usize = 20;

/// One of the job's sheets, as references see it.
pub struct Target<'a> {
    /// In the job.
    pub name: &'a str,
    /// `None` if it is not carried.
    pub placement: Option<&'a Placement>,
    pub is_own: bool,
    /// A filter hides some of its rows.
    pub is_filtered: bool,
}

/// Where a cell's formula comes from.
#[derive(Clone, Copy)]
pub struct Origin {
    /// Its place among the targets.
    pub sheet: usize,
    /// From the cell for which a shared formula is stored, to this one.
    pub copied_by: Shift,
    /// From this cell to its new place.
    pub moved_by: Shift,
}

pub struct Mover<'a> {
    targets: Vec<Target<'a>>,
    /// The targets' places, by their names in lower case.
    by_name: HashMap<String, usize>,
    /// By the sheet that it belongs to, if any, and in lower case. `None` for a name that is not carried.
    names: HashMap<(Option<usize>, String), Option<Reliance>>,
    has_macros: bool,
}

/// A formula as it is being rewritten.
#[derive(Default)]
struct Draft {
    /// Each reference with the text before it, and how far its cells move.
    references: Vec<(String, Cells, Shift)>,
    /// After the last reference.
    text: String,
    reliance: Reliance,
}

impl<'a> Mover<'a> {
    pub fn new(targets: Vec<Target<'a>>, has_macros: bool) -> Self {
        let by_name = targets.iter().enumerate().map(|(at, target)| (target.name.to_lowercase(), at)).collect();
        Self { targets, by_name, names: HashMap::new(), has_macros }
    }

    /// The new formula of each name. From then on, formulas may use those that have one.
    pub fn move_names(&mut self, names: &[DefinedName]) -> Vec<Result<String, Obstacle>> {
        let keys: Vec<_> = names.iter().map(|name| (name.sheet, name.name.to_lowercase())).collect();
        self.names = keys.iter().map(|key| (key.clone(), None)).collect();
        let mut moved = vec![Err(Obstacle::Unusual); names.len()];
        for _ in 0..DEEPEST_NAME {
            let mut has_gained = false;
            for (at, name) in names.iter().enumerate() {
                if self.names[&keys[at]].is_some() {
                    continue;
                }
                match self.move_name(name) {
                    Ok((formula, reliance)) => {
                        self.names.insert(keys[at].clone(), Some(reliance));
                        (moved[at], has_gained) = (Ok(formula), true);
                    }
                    Err(obstacle) => moved[at] = Err(obstacle),
                }
            }
            if !has_gained {
                break;
            }
        }
        moved
    }

    /// The formula of a cell in its new place.
    pub fn move_formula(&self, formula: &str, origin: Origin) -> Result<String, Obstacle> {
        let mut draft = self.draft(formula, Some(origin.sheet), Some(origin.copied_by))?;
        draft.reliance.moves_down |= origin.moved_by.down != 0;
        draft.reliance.moves_across |= origin.moved_by.right != 0;
        draft.finish()
    }

    fn move_name(&self, name: &DefinedName) -> Result<(String, Reliance), Obstacle> {
        check_name(&name.name).map_err(|_| Obstacle::Unusual)?;
        if let Some(sheet) = name.sheet {
            self.placement(sheet)?;
        }
        let draft = self.draft(&name.formula, name.sheet, None)?;
        Ok((draft.finish()?, draft.reliance))
    }

    /// `copied_by` is `None` for the formula of a name, which stands in no cell.
    fn draft(&self, formula: &str, home: Option<usize>, copied_by: Option<Shift>) -> Result<Draft, Obstacle> {
        let (mut draft, mut named_sheet) = (Draft::default(), None);
        for token in tokens(formula)? {
            let sheet = named_sheet.take().or(home);
            match token {
                Token::Sheet(name) => named_sheet = Some(self.add_sheet(&name, &mut draft)?),
                Token::Cells(cells) => {
                    let cells = match copied_by {
                        Some(shift) => cells.copied(shift),
                        None if cells.is_fixed() => cells,
                        None => return Err(Obstacle::Unusual),
                    };
                    self.add_cells(cells, sheet.ok_or(Obstacle::Unusual)?, &mut draft)?;
                }
                Token::Name(name) => self.add_name(name, sheet, &mut draft)?,
                Token::Function(name) if self.name(name, sheet).is_some() => self.add_name(name, sheet, &mut draft)?,
                // Excel stores its own functions in capitals, or with a prefix.
                Token::Function(name) if self.has_macros && is_unlike_excels(name) => {
                    return Err(Obstacle::Macro(name.to_owned()));
                }
                Token::Function(text) | Token::Other(text @ ":") => {
                    draft.reliance.add_function(text);
                    draft.text.push_str(text);
                }
                Token::Other(text) => draft.text.push_str(text),
            }
        }
        Ok(draft)
    }

    fn place_of(&self, sheet: &str) -> Result<usize, Obstacle> {
        self.by_name.get(&sheet.to_lowercase()).copied().ok_or_else(|| Obstacle::LeftOut(sheet.to_owned()))
    }

    fn placement(&self, sheet: usize) -> Result<&'a Placement, Obstacle> {
        let target = &self.targets[sheet];
        target.placement.ok_or_else(|| Obstacle::LeftOut(target.name.to_owned()))
    }

    /// Returns the sheet's place. Of a run of sheets, only the user's own stay together and keep their cells in place.
    fn add_sheet(&self, name: &str, draft: &mut Draft) -> Result<usize, Obstacle> {
        let Some((first, last)) = name.split_once(':') else {
            let sheet = self.place_of(name)?;
            draft.text.push_str(&prefix(&self.placement(sheet)?.name));
            return Ok(sheet);
        };
        let (first, last) = (self.place_of(first)?, self.place_of(last)?);
        if !self.targets[first.min(last)..=first.max(last)].iter().all(|target| target.is_own) {
            return Err(Obstacle::Parted(name.to_owned()));
        }
        draft.text.push_str(&prefix(&format!("{}:{}", self.placement(first)?.name, self.placement(last)?.name)));
        Ok(first)
    }

    fn add_cells(&self, cells: Cells, sheet: usize, draft: &mut Draft) -> Result<(), Obstacle> {
        let (target, placement, area) = (&self.targets[sheet], self.placement(sheet)?, cells.area());
        let shift = placement.shift_of(&area).ok_or_else(|| Obstacle::Parted(format!("{}!{cells}", target.name)))?;
        let spans_header = placement.reworded.iter().any(|&header| area.contains(header));
        // A range down a table has the header by the way. One along the headers, or a form's labels, is searched.
        if spans_header && (area.top == area.bottom || !placement.is_whole()) {
            return Err(Obstacle::Headers);
        }
        let reliance = &mut draft.reliance;
        reliance.spans_header |= spans_header;
        reliance.moves_down |= shift.down != 0;
        reliance.moves_across |= shift.right != 0;
        reliance.is_rearranged |= !placement.is_whole();
        reliance.is_filtered |= target.is_filtered;
        draft.references.push((std::mem::take(&mut draft.text), cells, shift));
        Ok(())
    }

    /// A sheet's own name hides the workbook's.
    fn name(&self, name: &str, sheet: Option<usize>) -> Option<&Option<Reliance>> {
        let name = name.to_lowercase();
        self.names.get(&(sheet, name.clone())).or_else(|| self.names.get(&(None, name)))
    }

    fn add_name(&self, name: &str, sheet: Option<usize>, draft: &mut Draft) -> Result<(), Obstacle> {
        let Some(Some(reliance)) = self.name(name, sheet) else { return Err(Obstacle::Name(name.to_owned())) };
        draft.reliance.add(reliance);
        draft.text.push_str(name);
        Ok(())
    }
}

fn is_unlike_excels(function: &str) -> bool {
    !function.starts_with("_xlfn.") && function.contains(char::is_lowercase)
}

impl Draft {
    fn finish(&self) -> Result<String, Obstacle> {
        if let Some(obstacle) = self.reliance.obstacle() {
            return Err(obstacle);
        }
        // A range that runs to the end of the sheet loses rows there as it moves down. All such ranges lose
        // as many, since SUMIFS and its kin want ranges of one size.
        let open_ended = self.references.iter().filter(|(_, cells, _)| cells.area().bottom == LAST_ROW);
        let rows_lost = open_ended.map(|(.., shift)| shift.down.max(0) as u32).max().unwrap_or(0);
        let mut formula = String::new();
        for (before, cells, shift) in &self.references {
            let moved = cut_short(cells.area(), rows_lost, *shift).and_then(|area| area.shifted(*shift));
            let moved = moved.ok_or_else(|| Obstacle::Parted(cells.to_string()))?;
            formula.push_str(before);
            formula.push_str(&cells.pointed_at(moved).to_string());
        }
        formula.push_str(&self.text);
        if formula.encode_utf16().count() > LONGEST { Err(Obstacle::Unusual) } else { Ok(formula) }
    }
}

/// Without the blank rows and columns that fall off the sheet's end. `None` if nothing is left.
fn cut_short(mut area: Area, rows_lost: u32, shift: Shift) -> Option<Area> {
    if area.bottom == LAST_ROW {
        area.bottom = area.bottom.checked_sub(rows_lost)?;
    }
    if area.right == LAST_COLUMN {
        area.right = area.right.checked_sub(shift.right.max(0) as u32)?;
    }
    (area.top <= area.bottom && area.left <= area.right).then_some(area)
}
