//! Tells which things would print alike, and names many of them in few words.

mod ranges;

use heatsheet_plugin::figure::Figure;
use typst_utils::hash128;

pub(crate) use ranges::short_list;

/// Equal for figures that differ only in their titles, and by what is far too small to be seen.
pub(crate) fn figure_fingerprint(figure: &Figure) -> u128 {
    // The precision reaches every number of the body, whatever its shapes are.
    hash128(&(&figure.id, format!("{:.3?}", figure.body).replace("-0.000", "0.000")))
}

#[cfg(test)]
mod tests {
    use heatsheet_plugin::figure::{Anchor, Drawing, Style};

    use super::*;

    fn plan(title: &str, x: f64, label: &str) -> u128 {
        let mut drawing = Drawing::plan();
        drawing.rectangle([x, 1.0], [1.2, 0.6], Style::Accent).label([1.0, 1.0], label, Anchor::Centre);
        figure_fingerprint(&Figure::new("plan", title.into(), drawing).about(title))
    }

    #[test]
    fn figures_are_alike_despite_their_titles_and_rounding_errors() {
        assert_eq!(plan("a", 0.0, "panel 1"), plan("b", -1e-12, "panel 1"));
        assert_ne!(plan("a", 0.0, "panel 1"), plan("a", 0.002, "panel 1"));
        assert_ne!(plan("a", 0.0, "panel 1"), plan("a", 0.0, "panel 2"));
    }
}
