//! Figures as PNG files, laid out and lettered as in the report.

use heatsheet_engine::{Firm, Translator};
use heatsheet_plugin::figure::{Figure, Point};
use heatsheet_plugin::{Text, text};
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};
use rayon::prelude::*;
use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg;
use typst::foundations::{Dict, dict};
use typst_as_lib::TypstEngine;
use typst_layout::{Page, PagedDocument};

use super::Turn;
use crate::fonts::FONTS;
use crate::picture::{self, Look};

const SOURCE: &str = concat!(include_str!("../../../../templates/components/paint.typ"), include_str!("png.typ"));
/// In pixels a point. The finest is sharp in print, at 216 dpi, and small lettering can still be read at the coarsest.
const FINEST: f64 = 3.0;
const COARSEST: f64 = 1.5;
/// For all pictures together: the time and the file's size grow with it.
const PIXELS: f64 = 40e6;

/// A figure as a picture file.
pub struct Png {
    /// The file.
    pub bytes: Vec<u8>,
    /// Its width and height in points, at which its lettering has the report's size.
    pub size: Point,
}

/// The figure itself, or for a plan that is too crowded for one page, an overview and then its parts.
pub fn legible_parts(figure: &Figure, translator: &Translator) -> Vec<Figure> {
    let parts = picture::parts(figure, translator);
    if parts.is_empty() { vec![figure.clone()] } else { parts }
}

/// A picture of each figure, at most as large as `room` in points. The same figures give the same bytes.
pub fn pngs(figures: &[Figure], room: Point, firm: &Firm, translator: &Translator) -> Result<Vec<Png>, Text> {
    if figures.is_empty() {
        return Ok(Vec::new());
    }
    let look = Look { translator, accent: firm.colour(), palette: &[] };
    let drawn: Vec<Dict> = figures.iter().map(|figure| picture::draw(figure, room, &look)).collect();
    let document = set(drawn)?;
    let area: f64 = document.pages().iter().map(|page| page.frame.width().to_pt() * page.frame.height().to_pt()).sum();
    let resolution = (PIXELS / area).sqrt().clamp(COARSEST, FINEST);
    document.pages().par_iter().map(|page| png(page, resolution)).collect()
}

/// A page for each figure.
fn set(drawn: Vec<Dict>) -> Result<PagedDocument, Text> {
    let _turn = Turn::begin();
    let engine = TypstEngine::builder().fonts(FONTS.iter().cloned()).main_file(SOURCE);
    engine.comemo_evict_max_age(None).build().compile_with_input(dict! { "figures" => drawn }).output.map_err(failure)
}

fn png(page: &Page, resolution: f64) -> Result<Png, Text> {
    let size = [page.frame.width().to_pt(), page.frame.height().to_pt()];
    let [width, height] = size.map(|points| (points * resolution).round() as u32);
    // The letters are outlines by now, so no font is looked up.
    let svg = typst_svg::svg(page, &typst_svg::SvgOptions::default());
    let tree = usvg::Tree::from_str(&svg, &usvg::Options::default()).map_err(failure)?;
    let mut pixmap = Pixmap::new(width, height).ok_or_else(|| failure(format!("{width} × {height}")))?;
    pixmap.fill(Color::WHITE);
    let scale = Transform::from_scale(width as f32 / tree.size().width(), height as f32 / tree.size().height());
    resvg::render(&tree, scale, &mut pixmap.as_mut());

    // No pixel is transparent, so it does not matter that the pixmap's colours are multiplied by their alpha.
    let mut bytes = Vec::new();
    let encoder = PngEncoder::new_with_quality(&mut bytes, CompressionType::Level(2), FilterType::NoFilter);
    encoder.write_image(pixmap.data(), width, height, ExtendedColorType::Rgba8).map_err(failure)?;
    Ok(Png { bytes, size })
}

fn failure(reason: impl ToString) -> Text {
    text!("report.picture-failed", reason = reason.to_string())
}
