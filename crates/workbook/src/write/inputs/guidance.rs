//! What helps someone who types into a column: its tip, its drop-down and a warning at a wrong value.

use heatsheet_plugin::manifest::{ColumnSpec, Kind};
use heatsheet_plugin::rules::validate::range_text;
use heatsheet_plugin::text;
use rust_xlsxwriter::{ConditionalFormatFormula, DataValidation, DataValidationErrorStyle, DataValidationRule, Format};

use super::lists::Lists;
use super::sheet::SheetColumn;
use crate::write::file::Written;
use crate::write::fit::{clip, one_line};
use crate::write::look::{Look, MISSING};
use crate::write::page::{LONGEST_TIP, with_tip};

const LONGEST_TITLE: usize = 32;

/// The sentences that explain a column: its meaning, what a blank does, and its range.
pub fn tip(column: &ColumnSpec, look: &Look<'_>) -> Vec<String> {
    let help = Some(look.translator.pick(&column.help).to_owned()).filter(|help| !help.is_empty());
    let blank = match &column.default {
        _ if column.required => Some(text!("write.tip.required")),
        value if value.is_blank() => None,
        value => Some(text!("write.tip.default", value = look.translator.cell_with_unit(column, value))),
    };
    let range = range_text(column).map(|range| text!("write.tip.range", range = range));
    help.into_iter().chain([blank, range].into_iter().flatten().map(|text| look.say(text))).collect()
}

/// It warns and never forbids: the reader also takes `20 cm`, keys, and ids from a library.
pub fn validation(
    table: &str,
    shown: &SheetColumn<'_>,
    lists: &mut Lists<'_>,
    look: &Look<'_>,
) -> Written<DataValidation> {
    let column = &*shown.in_typed_unit();
    // A header that is kept as typed leaves the unit in doubt.
    let rule = if shown.other_header.is_none() || shown.other_unit.is_some() { number_rule(column) } else { None };
    let (validation, warning) = if let Some(list) = lists.drop_down(table, column)? {
        (list, (column.kind != Kind::Text).then(|| text!("write.tip.not-listed")))
    } else if let Some((rule, range)) = rule.zip(range_text(column)) {
        (DataValidation::new().allow_decimal_number(rule), Some(text!("write.tip.out-of-range", range = range)))
    } else {
        (DataValidation::new().allow_any_value(), None)
    };
    let title = one_line(column.label_in(look.language()), LONGEST_TITLE);
    let validation =
        (validation.set_error_style(DataValidationErrorStyle::Warning).show_error_message(warning.is_some()))
            .set_error_message(clip(&look.say(warning.unwrap_or_default()), LONGEST_TIP))?
            .set_input_title(title)?;
    with_tip(validation, &tip(column, look))
}

/// Colours a required cell while `rule` holds.
pub fn missing(rule: &str) -> ConditionalFormatFormula {
    ConditionalFormatFormula::new().set_rule(rule).set_format(Format::new().set_background_color(MISSING))
}

fn number_rule(column: &ColumnSpec) -> Option<DataValidationRule<f64>> {
    Some(match (column.min.or(column.above), column.max.or(column.below)) {
        (Some(lower), Some(upper)) => DataValidationRule::Between(lower, upper),
        (Some(lower), None) if column.above.is_some() => DataValidationRule::GreaterThan(lower),
        (Some(lower), None) => DataValidationRule::GreaterThanOrEqualTo(lower),
        (None, Some(upper)) => DataValidationRule::LessThanOrEqualTo(upper),
        (None, None) => return None,
    })
}
