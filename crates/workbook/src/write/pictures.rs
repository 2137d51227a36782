//! Figures that come as picture files: those of the start sheet, and the sheet of plans.

use heatsheet_plugin::text;
use rust_xlsxwriter::{Image, ObjectMovement, Worksheet};

use super::file::Written;
use super::fit::one_line;
use super::look::Look;
use super::page::Page;

/// The most that a picture on the start sheet may measure, in points.
pub const START_ROOM: [f64; 2] = [480.0, 230.0];
/// And a plan, which then fits an upright A4 under its heading.
pub const PLAN_ROOM: [f64; 2] = [490.0, 620.0];
/// A report's small lettering is read on paper; a screen needs it larger.
const START_ZOOM: f64 = 1.12;
const PLAN_ZOOM: u16 = 130;
/// In characters: a little wider than a plan.
const PLAN_WIDTH: usize = 95;
/// In per cent. It leaves room for a stand-in font, which makes columns wider.
const PLAN_PRINT_SCALE: u16 = 92;
const PIXELS_A_POINT: f64 = 96.0 / 72.0;
/// In points. LibreOffice fits rows of the usual 15 to its font, and a picture would then cover the next heading.
const ROW_HEIGHT: f64 = 15.75;
const GAP: f64 = 6.0;
/// Between the margins of an upright A4 at that scale, less the sheet's title.
const PAGE_HEIGHT: f64 = 720.0;
/// A heading's row counts as so many.
const HEADING_ROWS: u32 = 2;
const LONGEST_ALT_TEXT: usize = 255;

/// A figure, drawn by the caller.
pub struct Picture {
    /// Stands above it.
    pub title: String,
    /// What it shows, for a reader who cannot see it.
    pub description: String,
    /// The file.
    pub png: Vec<u8>,
    /// Its width and height in points.
    pub size: [f64; 2],
}

/// The plans of a job.
#[derive(Default)]
pub struct Plans {
    /// In their order.
    pub pictures: Vec<Picture>,
    /// How many more there are, for which the workbook has no room.
    pub left_out: usize,
}

impl Picture {
    fn image(&self, zoom: f64) -> Written<Image> {
        let [width, height] = self.size.map(|points| points * zoom * PIXELS_A_POINT);
        Ok(Image::new_from_buffer(&self.png)?
            .set_scale_to_size(width, height, false)
            .set_object_movement(ObjectMovement::MoveButDontSizeWithCells)
            .set_alt_text(one_line(&self.description, LONGEST_ALT_TEXT)))
    }

    /// Takes one high row of the start sheet, with its title at the top.
    pub(super) fn put_in_row(&self, page: &mut Page<'_>, row: u32) -> Written {
        page.paragraphs(row, &[(&self.title, &page.look.prose.clone().set_bold())])?;
        let top = ROW_HEIGHT + GAP;
        page.sheet.set_row_height(row, top + self.size[1] * START_ZOOM + GAP)?;
        page.sheet.insert_image_with_offset(row, 0, &self.image(START_ZOOM)?, 0, (top * PIXELS_A_POINT) as u32)?;
        Ok(())
    }
}

/// The plans one below another. None is cut by the end of a printed page.
pub(super) fn sheet(plans: &Plans, look: &Look<'_>) -> Written<Option<Worksheet>> {
    if plans.pictures.is_empty() {
        return Ok(None);
    }
    let (name, mut help) = look.pair(text!("sheet.plans"));
    if plans.left_out > 0 {
        let shown = plans.pictures.len();
        help = look.say(text!("write.plan.left-out", shown = shown, count = shown + plans.left_out));
    }
    let mut page = Page::new(look, &name, &[PLAN_WIDTH])?;
    page.introduce(&name, &help)?;
    let (mut row, mut rows_on_page, mut breaks) = (2, 0, Vec::new());
    for picture in &plans.pictures {
        let rows = ((picture.size[1] + 2.0 * GAP) / ROW_HEIGHT).ceil() as u32;
        if rows_on_page > 0 && f64::from(rows_on_page + HEADING_ROWS + rows) * ROW_HEIGHT > PAGE_HEIGHT {
            breaks.push(row);
            rows_on_page = 0;
        }
        page.heading(row, &picture.title)?;
        page.sheet.insert_image_with_offset(row + 1, 0, &picture.image(1.0)?, 0, (GAP * PIXELS_A_POINT) as u32)?;
        for covered in row + 1..=row + rows {
            page.sheet.set_row_height(covered, ROW_HEIGHT)?;
        }
        row += 1 + rows;
        rows_on_page += HEADING_ROWS + rows;
    }
    // Fitting to the page instead may make Excel ignore the page breaks.
    page.sheet.set_screen_gridlines(false).set_zoom(PLAN_ZOOM).set_print_scale(PLAN_PRINT_SCALE);
    page.sheet.set_print_area(0, 0, row - 1, 0)?.set_page_breaks(&breaks)?;
    Ok(Some(page.sheet))
}
