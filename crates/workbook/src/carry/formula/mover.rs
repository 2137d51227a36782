//! Points a formula's references at the places where their cells have gone.

use std::collections::HashMap;

use rust_xlsxwriter::utility::check_name;

use super::calls::{Calls, Spot};
use super::cells::Cells;
use super::draft::Draft;
use super::label_lookup::finds_same_item;
use super::obstacle::Obstacle;
use super::range::Range;
use super::tokens::{Token, tokens, unquoted};
use crate::carry::area::Shift;
use crate::carry::placement::Placement;
use crate::carry::stored::{DefinedName, StoredCell, StoredSheet};
use crate::write::names::prefix;

/// How deep names may be defined by other names. Each level costs a pass over all that are left.
const DEEPEST_NAME: usize = 20;

/// One of the job's sheets, as references see it.
pub struct Target<'a> {
    /// In the job.
    pub name: &'a str,
    /// `None` if it is not carried.
    pub placement: Option<&'a Placement>,
    pub is_own: bool,
    pub stored: &'a StoredSheet,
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
    pub is_array: bool,
}

pub struct Mover<'a> {
    targets: Vec<Target<'a>>,
    /// The targets' places, by their names in lower case.
    by_name: HashMap<String, usize>,
    /// By the sheet that it belongs to, if any, and in lower case. `None` for a name that is not carried.
    names: HashMap<(Option<usize>, String), Option<Draft<'a>>>,
    has_macros: bool,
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
                    Ok((formula, draft)) => {
                        self.names.insert(keys[at].clone(), Some(draft));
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
        if !origin.is_array && draft.bare_ranges.iter().any(|range| range.slides_past(origin.moved_by)) {
            return Err(Obstacle::Intersection);
        }
        if origin.is_array && draft.gives_header {
            return Err(Obstacle::Headers);
        }
        draft.finish()
    }

    fn move_name(&self, name: &DefinedName) -> Result<(String, Draft<'a>), Obstacle> {
        check_name(&name.name).map_err(|_| Obstacle::Unusual)?;
        if let Some(sheet) = name.sheet {
            self.placement(sheet)?;
        }
        let draft = self.draft(&name.formula, name.sheet, None)?;
        Ok((draft.finish()?, draft))
    }

    /// `copied_by` is `None` for the formula of a name, which stands in no cell.
    fn draft(&self, formula: &str, home: Option<usize>, copied_by: Option<Shift>) -> Result<Draft<'a>, Obstacle> {
        let (mut draft, mut named_sheet) = (Draft::default(), None);
        let tokens = tokens(formula)?;
        let calls = Calls::of(&tokens);
        for (at, token) in tokens.iter().enumerate() {
            let spot = calls.spot(at);
            let sheet = named_sheet.take().or(home);
            match *token {
                Token::Sheet(ref name) => named_sheet = Some(self.add_sheet(name, &mut draft)?),
                Token::Cells(cells) => {
                    let cells = match copied_by {
                        Some(shift) => cells.copied(shift),
                        None if cells.is_fixed() => cells,
                        None => return Err(Obstacle::Unusual),
                    };
                    self.add_cells(cells, sheet.ok_or(Obstacle::Unusual)?, spot, &mut draft)?;
                }
                Token::Name(name) => self.add_name(name, sheet, spot, &mut draft)?,
                Token::Function(name) if self.name(name, sheet).is_some() => {
                    self.add_name(name, sheet, spot, &mut draft)?
                }
                // Excel stores its own functions in capitals, or with a prefix.
                Token::Function(name) if self.has_macros && is_unlike_excels(name) => {
                    return Err(Obstacle::Macro(name.to_owned()));
                }
                Token::Function(text) | Token::Other(text @ ":") => {
                    draft.reliance.add_function(text);
                    draft.text.push_str(text);
                }
                Token::Other(text) => {
                    draft.reliance.texts.extend(unquoted(text).map(|text| text.to_lowercase()));
                    draft.text.push_str(text);
                }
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
    fn add_sheet(&self, name: &str, draft: &mut Draft<'_>) -> Result<usize, Obstacle> {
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

    fn add_cells(&self, cells: Cells, sheet: usize, spot: Spot<'_>, draft: &mut Draft<'a>) -> Result<(), Obstacle> {
        let (target, placement, area) = (&self.targets[sheet], self.placement(sheet)?, cells.area());
        if spot.argument.is_some_and(|argument| finds_same_item(argument, &area, placement, target.stored)) {
            draft.references.push((std::mem::take(&mut draft.text), cells, Shift::default()));
            return Ok(());
        }
        let Some(shift) = placement.shift_of_reference(&area) else {
            return Err(Obstacle::Parted(format!("{}!{cells}", target.name)));
        };
        draft.add_range(Range::new(placement, area, shift), spot)?;
        let reliance = &mut draft.reliance;
        if area.size() == 1 {
            let cell = target.stored.cell((area.top, area.left));
            reliance.texts.extend(cell.and_then(StoredCell::text).map(str::to_lowercase));
        }
        reliance.moves_down |= shift.down != 0;
        reliance.moves_across |= shift.right != 0;
        reliance.is_rearranged |= !placement.is_whole();
        reliance.is_filtered |= target.stored.is_filtered;
        draft.references.push((std::mem::take(&mut draft.text), cells, shift));
        Ok(())
    }

    /// A sheet's own name hides the workbook's.
    fn name(&self, name: &str, sheet: Option<usize>) -> Option<&Option<Draft<'a>>> {
        let name = name.to_lowercase();
        self.names.get(&(sheet, name.clone())).or_else(|| self.names.get(&(None, name)))
    }

    fn add_name(
        &self,
        name: &str,
        sheet: Option<usize>,
        spot: Spot<'_>,
        draft: &mut Draft<'a>,
    ) -> Result<(), Obstacle> {
        let Some(Some(named)) = self.name(name, sheet) else { return Err(Obstacle::Name(name.to_owned())) };
        draft.reliance.add(&named.reliance);
        for &range in &named.bare_ranges {
            draft.add_range(range, spot)?;
        }
        draft.text.push_str(name);
        Ok(())
    }
}

fn is_unlike_excels(function: &str) -> bool {
    !function.starts_with("_xlfn.") && function.contains(char::is_lowercase)
}
