//! The shipped materials that an unknown name may mean, in the language that it was typed in.

use heatsheet_plugin::catalog::Localized;
use heatsheet_plugin::names::{fold, nearest};
use heatsheet_plugin::prelude::*;

use crate::KnownMaterial;
use crate::shelf::{SHIPPED, Shelf};

const MOST_NAMES: usize = 5;
/// Czech declines its words, so the last letters may differ: "cihla" is in "zdivo z cihel".
const ENDING: usize = 2;
const SHORTEST_STEM: usize = 3;

/// Names that hold every typed word; failing that, the ids or names that it is a slip for.
pub(crate) fn shipped_near(typed: &str) -> Vec<Text> {
    let materials = || SHIPPED.iter().flat_map(Shelf::materials);
    let typed_words = words(typed);
    // Only an id has underscores.
    if !typed.contains('_') && !typed_words.is_empty() {
        let mut found: Vec<_> = materials().filter_map(|material| best_name(&typed_words, material)).collect();
        found.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        if !found.is_empty() {
            return found.into_iter().take(MOST_NAMES).map(|(.., name)| quoted(name)).collect();
        }
    }
    let ids = || materials().map(|material| material.id.as_str());
    let names = materials().filter_map(KnownMaterial::names).flat_map(Localized::all);
    let shown = |near: &str| if ids().any(|id| id == near) { near.into() } else { quoted(near.into()) };
    nearest(typed, ids().chain(names)).into_iter().map(shown).collect()
}

/// Names have commas in them, so a list of them needs quotes.
fn quoted(name: Text) -> Text {
    text!("building.quoted", name = name)
}

/// The likeness, length and text of the name that fits best; the reader's language settles a tie.
fn best_name(typed: &[String], material: &KnownMaterial) -> Option<(f64, usize, Text)> {
    let mut fits: Vec<_> = material.names()?.all().filter_map(|name| Some((likeness(typed, name)?, name))).collect();
    fits.sort_by(|a, b| b.0.total_cmp(&a.0));
    let &(best, name) = fits.first()?;
    let is_tied = fits.get(1).is_some_and(|second| second.0 >= best);
    Some((best, name.chars().count(), if is_tied { material.label() } else { name.into() }))
}

/// None unless each typed word shares its stem with a word of the name.
fn likeness(typed: &[String], name: &str) -> Option<f64> {
    let known = words(name);
    let of_pair = |typed: &str, known: &str| {
        let shared = typed.bytes().zip(known.bytes()).take_while(|(a, b)| a == b).count();
        let is_stem = typed == known || shared >= typed.len().saturating_sub(ENDING).max(SHORTEST_STEM);
        is_stem.then(|| shared as f64 / typed.len().max(known.len()) as f64)
    };
    typed.iter().map(|typed| known.iter().filter_map(|known| of_pair(typed, known)).reduce(f64::max)).sum()
}

fn words(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(fold).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_offered_in_the_language_that_was_typed() {
        let offers = |typed, name: &str| shipped_near(typed).contains(&quoted(name.into()));
        assert!(offers("polystyren", "Extrudovaný polystyren"));
        assert!(offers("cihla plná", "Zdivo z plných cihel, 1700 kg/m³"));
        assert!(offers("solid brick", "Solid brick masonry, 1700 kg/m³"));
        assert!(offers("sadrokraton", "Sádrokarton"));
        assert_eq!(shipped_near("eps_facad")[0], Text::from("eps_facade"));
        assert!(shipped_near("qqqq").is_empty() && shipped_near("?").is_empty());
    }
}
