//! What a failed check tells.

use heatsheet_plugin::{Check, Field, Text};

#[test]
fn a_figure_is_never_rounded_onto_its_limit() {
    let shown = |value, decimals| Text::rounded(value, "", decimals);
    assert_eq!(Text::apart(354.2, 697.4, "", 0), (shown(354.2, 0), shown(697.4, 0)));
    assert_eq!(Text::apart(-0.5032, -0.5, "", 2), (shown(-0.5032, 3), shown(-0.5, 2)));
    assert_eq!(Text::apart(696.8, 697.1, "", 0), (shown(696.8, 1), shown(697.1, 1)));
    assert_eq!(Text::apart(5.0004, 5.0, "", 1), (shown(5.0004, 4), shown(5.0, 1)));
    // A limit that must be stayed below is missed at the limit itself.
    assert_eq!(Text::apart(5.0, 5.0, "", 1), (shown(5.0, 1), shown(5.0, 1)));
}

#[test]
fn only_a_failure_is_told_and_its_shortfall_is_a_number() {
    assert_eq!(Check::that(true).against(2.0, 1.0, "W", 0).finds("cold", "a").failure(), None);
    let shortfall = |value, limit| Check::that(false).against(value, limit, "W", 0).failure().unwrap().shortfall;
    assert_eq!([shortfall(0.0, 400.0), shortfall(300.0, 400.0), shortfall(0.0, 0.0)], [1.0, 0.25, 0.0]);
}
