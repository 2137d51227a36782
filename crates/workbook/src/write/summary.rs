//! The first sheet of the results workbook: the job, its main figures, what fails, and the way to every other sheet.

use std::collections::BTreeSet;

use heatsheet_engine::{Failure, Firm, Outcome};
use heatsheet_plugin::wire::Severity;
use heatsheet_plugin::{Text, Weight, text};
use rust_xlsxwriter::{Chart, Format, FormatAlign, Image, ObjectMovement, Worksheet};

use super::charts::CHART_HEIGHT;
use super::file::Written;
use super::look::{Look, indented, ruled};
use super::page::{Listed, Page};
use super::result_sheet::ResultSheet;

const WIDTHS: [usize; 3] = [42, 14, 40];
/// Beside those of the essential failures, which all get one.
const FAILURE_LINES: usize = 30;
/// In pixels.
const GAP: u32 = 16;
const LOGO_SIZE: [u32; 2] = [220, 64];

pub struct Summary<'a> {
    pub outcome: &'a Outcome,
    pub firm: &'a Firm,
    pub results: &'a [ResultSheet<'a>],
    /// The sheets of results and those of inputs.
    pub listed: &'a [Listed],
    pub inputs: &'a [Listed],
}

/// Writes down the sheet, line by line.
struct Lines<'a> {
    page: Page<'a>,
    row: u32,
}

impl Summary<'_> {
    pub fn write(&self, charts: &[Chart], look: &Look<'_>) -> Written<Worksheet> {
        let mut page = Page::new(look, &look.say(text!("sheet.summary")), &WIDTHS)?;
        page.sheet.set_screen_gridlines(false);
        let firm: Vec<&str> = self.firm.name.lines().chain(self.firm.address.lines()).collect();
        page.introduce(self.outcome.title(), &firm.join(", "))?;
        let mut lines = Lines { page, row: 2 };
        for line in self.outcome.cover.iter().skip(1).filter(|line| !line.value.is_empty()) {
            lines.add(&[(&line.label, &look.help), (&line.value, &look.prose)])?;
        }
        self.gaps(&mut lines)?;
        self.figures(&mut lines)?;
        self.checks(&mut lines)?;
        self.contents(&mut lines)?;
        self.pictures(&mut lines.page.sheet, charts)?;
        Ok(lines.page.sheet)
    }

    fn gaps(&self, lines: &mut Lines<'_>) -> Written {
        let look = lines.page.look;
        let gaps =
            self.outcome.sections.iter().filter_map(|section| Some((&section.method.title, section.gap.as_ref()?)));
        for (number, (title, gap)) in gaps.enumerate() {
            if number == 0 {
                lines.heading(text!("write.summary.gaps"))?;
            }
            let gap = look.translator.without_folders().word(gap).text;
            lines.add(&[(look.translator.pick(title), &look.failed), (&gap, &look.prose)])?;
        }
        Ok(())
    }

    fn figures(&self, lines: &mut Lines<'_>) -> Written {
        let look = lines.page.look;
        let plain = ruled(&look.prose);
        for (number, headline) in self.outcome.summary_headlines().into_iter().enumerate() {
            if number == 0 {
                lines.heading(text!("write.summary.figures"))?;
            }
            let mut unit = look.translator.unit(&headline.unit);
            let mut format =
                ruled(look.number(headline.value, headline.decimals)).set_bold().set_align(FormatAlign::Top);
            if let Some(rest) = look.translator.after_leading_currency(&unit) {
                format = format.set_num_format(behind_currency(look.translator.currency(), headline.decimals));
                unit = rest.to_owned();
            }
            if headline.estimate {
                unit = look.say(text!("write.summary.estimate", unit = unit));
            }
            lines.add(&[(&headline.label.to_string(), &plain), ("", &plain), (unit.trim(), &indented(&plain, 2))])?;
            lines.page.sheet.write_number_with_format(lines.row - 1, 1, headline.value, &format)?;
        }
        for remark in self.outcome.summary_remarks() {
            lines.add(&[(remark, &look.warning)])?;
        }
        Ok(())
    }

    fn checks(&self, lines: &mut Lines<'_>) -> Written {
        let look = lines.page.look;
        let verdict = self.outcome.verdict();
        let (count, failed) = (verdict.check_count, verdict.failures.len());
        let warnings = self.outcome.count(Severity::Warning);
        if count + warnings > 0 {
            lines.heading(text!("write.summary.checks"))?;
        }
        if failed > 0 {
            lines.say(text!("write.summary.some-failed", failed = failed, count = count), &look.failed)?;
        } else if count > 0 {
            lines.say(text!("write.summary.all-passed", count = count), &look.passed)?;
        }
        let essential = verdict.failures.iter().filter(|failure| failure.weight == Weight::Essential).count();
        let list = verdict.shortened(essential + FAILURE_LINES);
        for line in &list.lines {
            self.failure(lines, &line.first)?;
            if let Some(also) = line.also(look.translator) {
                lines.add(&[("", &look.prose), (&also, &look.prose)])?;
            }
        }
        if list.left_out > 0 {
            lines.say(text!("write.summary.more-failed", count = list.left_out), &look.help)?;
        }
        if warnings > 0 {
            lines.say(
                text!("write.summary.warnings", count = warnings, sheet = text!("sheet.messages")),
                &look.warning,
            )?;
        }
        Ok(())
    }

    fn failure(&self, lines: &mut Lines<'_>, failure: &Failure<'_>) -> Written {
        let (look, check) = (lines.page.look, failure.check);
        let Some(result) = self.results.iter().find(|result| result.table.spec.key == check.table) else {
            return lines.add(&[("", &look.prose), (&failure.with_cure(), &look.prose)]);
        };
        let sheet = &result.listed.name;
        let place = if check.row_name.is_empty() { sheet.clone() } else { format!("{sheet}: {}", check.row_name) };
        lines.add(&[(&place, &look.link), (&failure.with_cure(), &look.prose)])?;
        let cell = result.cell(check.row, result.table.data.position(&check.column).unwrap_or(0));
        lines.page.link(lines.row - 1, &place, sheet, cell)
    }

    fn contents(&self, lines: &mut Lines<'_>) -> Written {
        let look = lines.page.look;
        lines.row = lines.page.contents(lines.row, &look.say(text!("write.summary.results")), self.listed)?;
        if self.results.iter().flat_map(|result| &result.table.spec.columns).any(|column| column.formula.is_some()) {
            lines.say(text!("write.summary.formulas"), &look.help)?;
        }
        lines.row = lines.page.contents(lines.row, &look.say(text!("write.summary.inputs")), self.inputs)?;
        lines.say(text!("write.summary.rerun"), &look.help)?;
        lines.row += 1;
        let sections = self.outcome.sections.iter().filter(|section| !section.plugin.is_empty());
        let plugins: BTreeSet<String> =
            sections.map(|section| format!("{} {}", section.plugin, section.plugin_version)).collect();
        let (workbook, version) = (&self.outcome.workbook, env!("CARGO_PKG_VERSION"));
        lines.say(
            text!("write.summary.made", workbook = workbook, version = version, plugins = Text::list(plugins)),
            &look.help,
        )
    }

    /// The logo and the charts stand to the right of the text. Only an upright page is tall enough for all of them.
    fn pictures(&self, sheet: &mut Worksheet, charts: &[Chart]) -> Written {
        let (column, mut top) = (WIDTHS.len() as u16, GAP);
        // A logo in SVG is for the report alone.
        if let Some(logo) = self.firm.logo.as_ref().and_then(|bytes| Image::new_from_buffer(bytes).ok()) {
            let logo = logo
                .set_scale_to_size(LOGO_SIZE[0], LOGO_SIZE[1], true)
                .set_object_movement(ObjectMovement::DontMoveOrSizeWithCells);
            sheet.insert_image_with_offset(0, column, &logo, GAP, top)?;
            top += LOGO_SIZE[1] + GAP;
        }
        for chart in charts {
            sheet.insert_chart_with_offset(0, column, chart, GAP, top)?;
            top += CHART_HEIGHT + GAP;
        }
        Ok(())
    }
}

/// The number format of an amount whose currency stands first, as in £457.
fn behind_currency(currency: &str, decimals: Option<u8>) -> String {
    let fraction = match decimals.unwrap_or(2) {
        0 => String::new(),
        decimals => format!(".{}", "0".repeat(decimals.into())),
    };
    format!("\"{}\"#,##0{fraction}", currency.replace('"', ""))
}

impl Lines<'_> {
    fn add(&mut self, cells: &[(&str, &Format)]) -> Written {
        self.row += 1;
        self.page.paragraphs(self.row - 1, cells)
    }

    fn say(&mut self, text: Text, format: &Format) -> Written {
        self.add(&[(&self.page.look.say(text), format)])
    }

    fn heading(&mut self, text: Text) -> Written {
        self.row += 1;
        self.page.heading(self.row - 1, &self.page.look.say(text))
    }
}
