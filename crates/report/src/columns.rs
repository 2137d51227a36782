//! Chooses the widths of a table's columns, and splits a table that is wider than the page.

use crate::fonts::{self, Weight};

/// Guards against a line that breaks for a rounding error.
const SLACK: f64 = 0.5;
/// A text narrower than this is never wrapped.
const SHORT_TEXT: f64 = 72.0;
/// A head is given the width to fit into so many lines.
const HEAD_LINES: f64 = 3.0;
/// At this share of its width a head takes two lines, wherever its words happen to break.
const TWO_LINES: f64 = 0.62;

/// How the template sets a table, in points.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sizes {
    pub body: f64,
    pub head: f64,
    /// Of a cell, left and right together.
    pub padding: f64,
}

impl Sizes {
    /// Templates from release 0.1 pass no sizes, and set their tables so.
    pub const UNLESS_GIVEN: Self = Self { body: 8.5, head: 7.5, padding: 8.0 };
}

/// The room that one column needs, in points.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Need {
    least: f64,
    /// With no cell wrapped.
    ideal: f64,
    /// With the head on one line too.
    pub most: f64,
}

/// The columns of one table on the page, with their widths.
pub(crate) type Part = Vec<(usize, f64)>;

impl Need {
    pub fn of_head(label: &str, unit: &str, Sizes { head, padding, .. }: Sizes) -> Self {
        let whole = fonts::width(label, head, Weight::Bold);
        let word = longest_word(label, head, Weight::Bold);
        let least = word.max(whole / HEAD_LINES).max(fonts::width(unit, head, Weight::Regular)) + padding + SLACK;
        Self { least, ideal: least.max(whole * TWO_LINES + padding), most: least.max(whole + padding + SLACK) }
    }

    pub fn indented(self, by: f64) -> Self {
        Self { least: self.least + by, ideal: self.ideal + by, most: self.most + by }
    }

    pub fn add_cell(&mut self, text: &str, weight: Weight, Sizes { body, padding, .. }: Sizes) {
        let whole = fonts::width(text, body, weight) + padding + SLACK;
        if whole > self.least {
            let word = longest_word(text, body, weight) + padding + SLACK;
            self.least = self.least.max(word).max(whole.min(SHORT_TEXT));
        }
        self.ideal = self.ideal.max(whole);
        self.most = self.most.max(whole);
    }
}

fn longest_word(text: &str, size: f64, weight: Weight) -> f64 {
    text.split([' ', '\n', '\u{200b}']).map(|word| fonts::width(word, size, weight)).fold(0.0, f64::max)
}

/// As few parts as fit into `width`, about equally full. Each starts with the first `keys` columns.
pub(crate) fn arrange(needs: &[Need], keys: usize, width: f64, sizes: Sizes) -> Vec<Part> {
    let keys = keys.min(needs.len());
    let room = width - needs[..keys].iter().map(|need| need.least).sum::<f64>();
    let fewest = fill(needs, keys, room);
    // The least room, from half of it up, that takes no further part spreads the columns most evenly.
    let mut tighter = (10..20).map(|twentieths| fill(needs, keys, room * f64::from(twentieths) / 20.0));
    let groups = tighter.find(|groups| groups.len() == fewest.len()).unwrap_or(fewest);
    groups.into_iter().map(|group| widen((0..keys).chain(group).collect(), needs, width, sizes)).collect()
}

/// The columns after the keys, in groups of as many as fit into `room`.
fn fill(needs: &[Need], keys: usize, room: f64) -> Vec<Vec<usize>> {
    let (mut groups, mut group, mut used) = (Vec::new(), Vec::new(), 0.0);
    for (column, need) in needs.iter().enumerate().skip(keys) {
        if used > 0.0 && used + need.least > room {
            groups.push(std::mem::take(&mut group));
            used = 0.0;
        }
        used += need.least;
        group.push(column);
    }
    groups.push(group);
    groups
}

/// Gives the spare width first to wrapped cells, then to wrapped heads, then to all alike.
fn widen(columns: Vec<usize>, needs: &[Need], width: f64, sizes: Sizes) -> Part {
    let mut widths: Vec<f64> = columns.iter().map(|&column| needs[column].least).collect();
    let goals: [fn(&Need) -> f64; 2] = [|need| need.ideal, |need| need.most];
    for goal in goals {
        let spare = (width - widths.iter().sum::<f64>()).max(0.0);
        let wants: Vec<f64> = columns.iter().zip(&widths).map(|(&at, has)| (goal(&needs[at]) - has).max(0.0)).collect();
        let share = (spare / wants.iter().sum::<f64>()).min(1.0);
        for (has, want) in widths.iter_mut().zip(wants) {
            *has += want * share;
        }
    }
    let spare = (width - widths.iter().sum::<f64>()) / widths.len() as f64;
    columns.into_iter().zip(widths.into_iter().map(|has| (has + spare).max(sizes.padding))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wide_table_is_split_evenly_and_repeats_its_key() {
        let needs = [Need { least: 50.0, ideal: 50.0, most: 50.0 }; 11];
        let parts = arrange(&needs, 1, 500.0, Sizes::UNLESS_GIVEN);
        let columns: Vec<Vec<usize>> = parts.iter().map(|part| part.iter().map(|column| column.0).collect()).collect();
        assert_eq!(columns, [[0, 1, 2, 3, 4, 5], [0, 6, 7, 8, 9, 10]]);
        assert!((parts[0].iter().map(|column| column.1).sum::<f64>() - 500.0).abs() < 1e-9);
    }
}
