//! Chooses the widths of a table's columns, and splits a table that is wider than the page.

use crate::fonts::{self, Weight};

/// These three match components/tables.typ.
const BODY_SIZE: f64 = 8.5;
const HEAD_SIZE: f64 = 7.5;
pub(crate) const PADDING: f64 = 8.0;
/// Guards against a line that breaks for a rounding error.
const SLACK: f64 = 0.5;
/// A text narrower than this is never wrapped.
const SHORT_TEXT: f64 = 72.0;
const HEAD_LINES: f64 = 3.0;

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
    pub fn of_head(label: &str, unit: &str) -> Self {
        let whole = fonts::width(label, HEAD_SIZE, Weight::Bold);
        let word = longest_word(label, HEAD_SIZE, Weight::Bold);
        let least = word.max(whole / HEAD_LINES).max(fonts::width(unit, HEAD_SIZE, Weight::Regular)) + PADDING + SLACK;
        Self { least, ideal: least.max(whole * 0.62 + PADDING), most: least.max(whole + PADDING + SLACK) }
    }

    pub fn indented(self, by: f64) -> Self {
        Self { least: self.least + by, ideal: self.ideal + by, most: self.most + by }
    }

    pub fn add_cell(&mut self, text: &str, weight: Weight) {
        let whole = fonts::width(text, BODY_SIZE, weight) + PADDING + SLACK;
        if whole > self.least {
            let word = longest_word(text, BODY_SIZE, weight) + PADDING + SLACK;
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
pub(crate) fn arrange(needs: &[Need], keys: usize, width: f64) -> Vec<Part> {
    let keys = keys.min(needs.len());
    let room = width - needs[..keys].iter().map(|need| need.least).sum::<f64>();
    let fill = |room: f64| {
        let (mut groups, mut used) = (vec![Vec::new()], 0.0);
        for (column, need) in needs.iter().enumerate().skip(keys) {
            if used > 0.0 && used + need.least > room {
                groups.push(Vec::new());
                used = 0.0;
            }
            used += need.least;
            groups.last_mut().into_iter().for_each(|group| group.push(column));
        }
        groups
    };
    let fewest = fill(room);
    let even =
        (10..20).map(|twentieths| fill(room * f64::from(twentieths) / 20.0)).find(|even| even.len() == fewest.len());
    even.unwrap_or(fewest).into_iter().map(|group| widen((0..keys).chain(group).collect(), needs, width)).collect()
}

/// Gives the spare width first to wrapped cells, then to wrapped heads, then to all alike.
fn widen(columns: Vec<usize>, needs: &[Need], width: f64) -> Part {
    let mut widths: Vec<f64> = columns.iter().map(|&column| needs[column].least).collect();
    let goals: [fn(&Need) -> f64; 2] = [|need| need.ideal, |need| need.most];
    for goal in goals {
        let spare = (width - widths.iter().sum::<f64>()).max(0.0);
        let wants: Vec<f64> = columns.iter().zip(&widths).map(|(&at, has)| (goal(&needs[at]) - has).max(0.0)).collect();
        let share = (spare / wants.iter().sum::<f64>()).min(1.0);
        widths.iter_mut().zip(wants).for_each(|(has, want)| *has += want * share);
    }
    let spare = (width - widths.iter().sum::<f64>()) / widths.len() as f64;
    columns.into_iter().zip(widths.into_iter().map(|has| (has + spare).max(PADDING))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wide_table_is_split_evenly_and_repeats_its_key() {
        let needs = [Need { least: 50.0, ideal: 50.0, most: 50.0 }; 11];
        let parts = arrange(&needs, 1, 500.0);
        let columns: Vec<Vec<usize>> = parts.iter().map(|part| part.iter().map(|column| column.0).collect()).collect();
        assert_eq!(columns, [[0, 1, 2, 3, 4, 5], [0, 6, 7, 8, 9, 10]]);
        assert!((parts[0].iter().map(|column| column.1).sum::<f64>() - 500.0).abs() < 1e-9);
    }
}
