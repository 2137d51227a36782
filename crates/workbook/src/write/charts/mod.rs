//! Native charts, and the sheet that holds their numbers.

mod draw;
mod order;
mod plot;

use heatsheet_engine::Outcome;
use heatsheet_plugin::figure::{self, Body, Figure};
use heatsheet_plugin::text;
use rust_xlsxwriter::{Chart, Worksheet};

use super::file::Written;
use super::look::Look;
use super::page::Page;
pub use order::in_schema_order;
use plot::Plot;

/// In pixels.
pub const CHART_HEIGHT: u32 = 380;
const CHART_WIDTH: u32 = 620;
/// A chart's place on its sheet, with a gap: a row is 20 pixels high and a column 64 wide.
const PLACE: (u32, u16) = (20, 10);
/// Excel grows slow with more.
const MOST_CHARTS: usize = 60;
const MOST_IN_SUMMARY: usize = 3;
/// In per cent. Four charts then fit a page, also where a stand-in for the font makes columns a fifth wider.
/// Fitting to the page instead may make Excel ignore the page breaks.
const PRINT_SCALE: u16 = 60;
const FIRST_ROW: u32 = 2;

pub struct Charts<'a> {
    data: Page<'a>,
    next_row: u32,
}

impl<'a> Charts<'a> {
    pub fn new(look: &'a Look<'a>) -> Written<Self> {
        let (name, help) = look.pair(text!("sheet.chart-data"));
        let mut data = Page::new(look, &name, &[30, 18, 18, 18, 18, 18, 18, 18])?;
        data.introduce(&name, &help)?;
        Ok(Self { data, next_row: FIRST_ROW })
    }

    pub fn for_summary(&mut self, outcome: &Outcome) -> Written<Vec<Chart>> {
        let chosen = charts_of(outcome).filter(|(figure, _)| figure.summary).take(MOST_IN_SUMMARY);
        chosen.map(|(figure, chart)| self.add(figure, chart)).collect()
    }

    /// The charts, two abreast and four to a page.
    pub fn sheet(&mut self, outcome: &Outcome) -> Written<Option<Worksheet>> {
        let look = self.data.look;
        let mut all: Vec<_> = charts_of(outcome).collect();
        if all.is_empty() {
            return Ok(None);
        }
        let (name, mut help) = look.pair(text!("sheet.charts"));
        if all.len() > MOST_CHARTS {
            help = look.say(text!("write.chart.left-out", shown = MOST_CHARTS, count = all.len()));
            // One room's charts give way to those of the whole job.
            all.sort_by_key(|(figure, _)| figure.about.is_some());
            all.truncate(MOST_CHARTS);
        }
        let mut page = Page::new(look, &name, &[])?;
        page.introduce(&name, &help)?;
        for (number, (figure, chart)) in (0..).zip(&all) {
            let (row, column) = (FIRST_ROW + u32::from(number / 2) * PLACE.0, number % 2 * PLACE.1);
            page.sheet.insert_chart_with_offset(row, column, &self.add(figure, chart)?, 0, 10)?;
        }
        let breaks: Vec<u32> = (1..all.len().div_ceil(4) as u32).map(|page| FIRST_ROW + page * 2 * PLACE.0).collect();
        page.sheet.set_screen_gridlines(false).set_landscape().set_print_scale(PRINT_SCALE).set_page_breaks(&breaks)?;
        Ok(Some(page.sheet))
    }

    pub fn into_data(self) -> Option<Worksheet> {
        (self.next_row > FIRST_ROW).then_some(self.data.sheet)
    }

    fn add(&mut self, figure: &Figure, chart: &figure::Chart) -> Written<Chart> {
        let plot = Plot::new(&figure.title.to_string(), chart, self.data.look);
        let (mut drawn, next_row) = draw::chart(&plot, &mut self.data, self.next_row)?;
        self.next_row = next_row;
        drawn.set_width(CHART_WIDTH).set_height(CHART_HEIGHT);
        Ok(drawn)
    }
}

fn charts_of(outcome: &Outcome) -> impl Iterator<Item = (&Figure, &figure::Chart)> {
    outcome.sections.iter().flat_map(|section| &section.figures).filter_map(|figure| match &figure.body {
        Body::Chart(chart) if plot::has_points(chart) => Some((figure, &**chart)),
        _ => None,
    })
}
